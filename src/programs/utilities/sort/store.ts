import { rmSync } from "node:fs";
import { join } from "node:path";
import { type ByteSink, fileSink } from "../../../datasets/byte-sink.js";
import { fileSource } from "../../../datasets/byte-source.js";
import type { RecordBatch } from "../../../datasets/records.js";
import { workFileName } from "./engine/run-file.js";
import { Packer, type Row } from "./records.js";

let filesMade = 0;

/** Records that are to be read again, any number of times. All but the last batch of them lie in a work file. */
export class Store {
  count = 0;
  private readonly last = new Packer();
  private file?: { readonly path: string; readonly sink: ByteSink };

  constructor(private readonly scratchFolder: () => string) {}

  add(row: Row): void {
    this.count++;
    if (!this.last.add(row)) return;
    const { filled } = this.last;
    const { bytes, count, lengths } = this.last.take();
    const { sink } = (this.file ??= this.open());
    sink.write(new Uint8Array(Int32Array.of(count, filled).buffer));
    sink.write(new Uint8Array(lengths.buffer, 0, 4 * count));
    sink.write(bytes.subarray(0, filled));
  }

  *[Symbol.iterator](): Generator<RecordBatch> {
    if (this.file) yield* readBack(this.file.path, this.file.sink.name);
    yield this.last.peek();
  }

  /** Also removes the work file. */
  clear(): void {
    this.count = 0;
    this.last.take();
    this.file?.sink.close();
    if (this.file) rmSync(this.file.path, { force: true });
    this.file = undefined;
  }

  private open() {
    const path = join(this.scratchFolder(), `store-${++filesMade}`);
    return { path, sink: fileSink(path, workFileName(path)) };
  }
}

function* readBack(path: string, name: string): Generator<RecordBatch> {
  const source = fileSource(path, name);
  const { bytes, starts, lengths } = new Packer().peek();
  const head = new Int32Array(2);
  try {
    for (let position = 0; position < source.size;) {
      position += source.read(new Uint8Array(head.buffer), position);
      const [count, filled] = head;
      position += source.read(new Uint8Array(lengths.buffer, 0, 4 * count), position);
      position += source.read(bytes.subarray(0, filled), position);
      for (let index = 1; index < count; index++) starts[index] = starts[index - 1] + lengths[index - 1];
      yield { bytes, count, starts, lengths };
    }
  } finally {
    source.close();
  }
}
