import { isVariable } from "../../../datasets/attributes.js";
import { CHUNK_SIZE } from "../../../datasets/byte-source.js";
import { copyRecord, viewOf } from "../../../datasets/bytes.js";
import type { Output } from "../../../datasets/output.js";
import { fixedBatch, type RecordBatch } from "../../../datasets/records.js";
import { Selector, type DefinedFile } from "./file-definitions.js";
import type { RecordTask } from "./record-task.js";
import { copyRun } from "./runs.js";

/** One output, which takes those records of each task that are marked for it and that its FILEDF selects. */
export class RecordWriter {
  readonly selector: Selector;
  private starts = new Int32Array(0);
  private lengths = new Int32Array(0);
  private chunk?: RecordBatch;

  constructor(
    readonly file: DefinedFile,
    readonly output: Output,
    private readonly mark: number,
    /** A variable record grows as far as the cards store. */
    private readonly leastLength: number,
  ) {
    this.selector = new Selector(file.selection);
  }

  write(task: RecordTask): void {
    if (this.starts.length < task.count) [this.starts, this.lengths] = [0, 0].map(() => new Int32Array(task.count));
    const batch = { bytes: task.records, count: this.select(task), starts: this.starts, lengths: this.lengths };
    if (2 * batch.count > task.count && this.isPlain(task)) this.writeClosedUp(batch);
    else if (batch.count > 0) this.output.write(batch);
  }

  /** Puts its records in `starts` and `lengths`, and returns how many they are. */
  private select(task: RecordTask): number {
    const { starts, lengths, output, mark, selector } = this;
    const least = isVariable(output.attributes) ? this.leastLength : output.length;
    let count = 0;
    for (let index = 0; index < task.count; index++) {
      if ((task.marks[index] & mark) === 0 || !selector.takesNext()) continue;
      starts[count] = index * task.width;
      lengths[count++] = Math.min(output.length, Math.max(least, task.lengths[index]));
    }
    return count;
  }

  private isPlain({ width }: RecordTask): boolean {
    const { attributes, length } = this.output;
    return length === width && !isVariable(attributes) && attributes.filedata !== "TEXT";
  }

  /** The output would copy records that have gaps between them one by one. */
  private writeClosedUp(batch: RecordBatch): void {
    const { length } = this.output;
    const room = Math.ceil(CHUNK_SIZE / length);
    const chunk = (this.chunk ??= fixedBatch(new Uint8Array(room * length), length));
    const [from, to] = [viewOf(batch.bytes), viewOf(chunk.bytes)];
    for (let first = 0; first < batch.count; first += room) {
      const count = Math.min(room, batch.count - first);
      for (let done = 0; done < count;) {
        const copied = copyRun(batch, first + done, count - done, chunk.bytes, done * length, length);
        if (copied === 0) copyRecord(from, batch.starts[first + done], to, done * length, length);
        done += copied || 1;
      }
      this.output.write({ ...chunk, count });
    }
  }
}
