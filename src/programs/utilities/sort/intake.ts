import { BATCH_RECORDS, type RecordBatch } from "../../../datasets/records.js";
import { Row } from "./records.js";
import type { Test } from "./select/comparison.js";

/** SKIPREC, then INCLUDE or OMIT, then STOPAFT. */
export class Intake {
  read = 0;
  skipped = 0;
  accepted = 0;

  constructor(
    private readonly skip: number,
    private readonly stopAfter: number,
    private readonly tests: readonly Test[],
  ) {}

  *take(batches: Iterable<RecordBatch>): Generator<RecordBatch> {
    const kept = { starts: new Int32Array(BATCH_RECORDS), lengths: new Int32Array(BATCH_RECORDS) };
    for (const batch of batches) {
      const first = Math.min(batch.count, this.skip - this.skipped);
      this.skipped += first;
      this.read += first;
      const count = this.choose(batch, first, kept.starts, kept.lengths);
      if (count > 0) yield { bytes: batch.bytes, count, ...kept };
      if (this.accepted === this.stopAfter) return;
    }
  }

  private choose(batch: RecordBatch, first: number, starts: Int32Array, lengths: Int32Array): number {
    const { tests } = this;
    const row = new Row(batch.bytes);
    const most = Math.min(batch.count, this.stopAfter - this.accepted);
    let count = 0;
    for (let index = first; index < batch.count && count < most; index++) {
      row.start = starts[count] = batch.starts[index];
      row.length = lengths[count] = batch.lengths[index];
      row.number = ++this.read;
      let passed = 0;
      while (passed < tests.length && tests[passed](row)) passed++;
      if (passed === tests.length) count++;
    }
    this.accepted += count;
    return count;
  }
}
