import type { RecordBatch } from "../../../../datasets/records.js";

/** Turns a record's key fields into one run of bytes, so that sorting and merging need know nothing of formats. */
export interface KeyWriter {
  /** A multiple of four, because keys are compared a word at a time. */
  readonly width: number;
  /** Writes the key of record `number` at `to[at]`. */
  write(bytes: Uint8Array, start: number, length: number, number: number, to: Uint8Array, at: number): void;
}

/** Records in order. Their keys are in the same buffer. */
export interface SortedBatch extends RecordBatch {
  readonly keyStarts: Int32Array;
}

/** Compares two keys from byte `from`, a word at a time. */
export function compareKeys(view: DataView, a: number, b: number, from: number, width: number): number {
  for (let at = from; at < width; at += 4) {
    const first = view.getUint32(a + at);
    const second = view.getUint32(b + at);
    if (first !== second) return first < second ? -1 : 1;
  }
  return 0;
}

/** The width of a key that holds so many bytes. */
export const keyWidthFor = (bytes: number): number => 4 * Math.ceil(bytes / 4);
