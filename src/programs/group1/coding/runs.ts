import type { RecordBatch } from "../../../datasets/records.js";

/** A shorter run is copied sooner record by record. */
const LEAST_RUN = 4;

/**
 * Copies at one stroke up to `most` records that lie end to end from `first`, each of `width` bytes. Returns how many,
 * which is 0 if they are too few.
 */
export function copyRun(batch: RecordBatch, first: number, most: number, to: Uint8Array, at: number, width: number) {
  const { bytes, starts, lengths } = batch;
  const start = starts[first];
  const limit = Math.min(most, batch.count - first);
  let count = 0;
  while (count < limit && lengths[first + count] === width && starts[first + count] === start + count * width) count++;
  if (count < LEAST_RUN) return 0;
  to.set(bytes.subarray(start, start + count * width), at);
  return count;
}
