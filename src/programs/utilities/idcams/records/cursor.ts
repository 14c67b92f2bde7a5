import { viewOf } from "../../../../datasets/bytes.js";
import type { Cluster } from "../../../../datasets/definitions.js";
import { batchOf, type RecordBatch } from "../../../../datasets/records.js";

/** Steps through records one at a time, and makes no object for any. */
export class Cursor {
  bytes: Uint8Array = new Uint8Array(0);
  view = viewOf(this.bytes);
  start = 0;
  length = 0;
  /** From 1. In a NUMBERED cluster it is the slot's. */
  number = 0;
  /** The bytes of the records before this one. */
  address = 0;
  count = 0;
  private readonly batches: Iterator<RecordBatch, unknown>;
  private batch = batchOf([]);
  private index = 0;
  private gapsPassed = 0;

  constructor(
    batches: Iterable<RecordBatch>,
    private readonly gaps: NonNullable<Cluster["gaps"]> = [],
  ) {
    this.batches = batches[Symbol.iterator]();
  }

  /** Moves to the next record, if there is one. */
  next(): boolean {
    while (this.index === this.batch.count) {
      const result = this.batches.next();
      if (result.done) return false;
      this.batch = result.value;
      this.bytes = this.batch.bytes;
      this.view = viewOf(this.bytes);
      this.index = 0;
    }
    this.address += this.length;
    this.start = this.batch.starts[this.index];
    this.length = this.batch.lengths[this.index++];
    this.count++;
    this.number++;
    if (this.gapsPassed < this.gaps.length && this.gaps[this.gapsPassed][0] === this.number)
      this.number = this.gaps[this.gapsPassed++][1] + 1;
    return true;
  }

  /** Some bytes of the record, for showing. */
  part(offset = 0, length = this.length): Uint8Array {
    return this.bytes.subarray(this.start + offset, this.start + Math.min(offset + length, this.length));
  }
}
