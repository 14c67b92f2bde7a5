import { rmSync } from "node:fs";
import { fileSink } from "../../../../datasets/byte-sink.js";
import { fileSource, type ByteSource } from "../../../../datasets/byte-source.js";
import { copyRecord, viewOf } from "../../../../datasets/bytes.js";
import type { SortedBatch } from "./sorted-batch.js";

/** A run is a work file of entries in order. An entry is the length of the data, the key, and the data. */
const LENGTH_BYTES = 2;

export const workFileName = (path: string): string => `the sort's work file ${path}`;

/** `buffer` must hold the longest entry. */
export function writeRun(path: string, batches: Iterable<SortedBatch>, keyWidth: number, buffer: Uint8Array): void {
  const sink = fileSink(path, workFileName(path));
  const to = viewOf(buffer);
  let filled = 0;
  try {
    for (const { bytes, count, starts, lengths, keyStarts } of batches) {
      const from = viewOf(bytes);
      for (let index = 0; index < count; index++) {
        const size = LENGTH_BYTES + keyWidth + lengths[index];
        if (filled + size > buffer.length) {
          sink.write(buffer.subarray(0, filled));
          filled = 0;
        }
        to.setUint16(filled, lengths[index]);
        copyRecord(from, keyStarts[index], to, filled + LENGTH_BYTES, keyWidth);
        copyRecord(from, starts[index], to, filled + LENGTH_BYTES + keyWidth, lengths[index]);
        filled += size;
      }
    }
    sink.write(buffer.subarray(0, filled));
  } finally {
    sink.close();
  }
}

/** Reads a run through its own window of the memory that all the runs of a merge share. */
export class RunReader {
  /** Of the current entry, in the shared memory. */
  keyStart = 0;
  length = 0;
  private readonly source: ByteSource;
  private next: number;
  private end: number;
  private position = 0;

  constructor(
    private readonly path: string,
    private readonly keyWidth: number,
    private readonly memory: Uint8Array,
    private readonly windowStart: number,
    private readonly windowSize: number,
  ) {
    this.source = fileSource(path, workFileName(path));
    this.next = this.end = windowStart;
  }

  /** Moves to the next entry, if the whole of it is in the window. */
  advance(): boolean {
    const { memory, next, end } = this;
    if (next + LENGTH_BYTES > end) return false;
    const length = (memory[next] << 8) | memory[next + 1];
    const after = next + LENGTH_BYTES + this.keyWidth + length;
    if (after > end) return false;
    this.keyStart = next + LENGTH_BYTES;
    this.length = length;
    this.next = after;
    return true;
  }

  /** Overwrites the window with what comes next, and moves to its first entry. False at the end of the run. */
  refill(): boolean {
    const { memory, windowStart, windowSize } = this;
    this.position += this.next - windowStart;
    this.next = windowStart;
    this.end = windowStart + this.source.read(memory.subarray(windowStart, windowStart + windowSize), this.position);
    return this.advance();
  }

  /** A run is read once, so its disk space is given back at once. */
  discard(): void {
    this.source.close();
    rmSync(this.path, { force: true });
  }
}
