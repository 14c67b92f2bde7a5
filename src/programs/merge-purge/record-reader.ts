import type { Input } from "../../datasets/input.js";
import { fixedBatch, type RecordBatch } from "../../datasets/records.js";
import type { Operator } from "../program.js";

export interface RecordLimits {
  readonly skip: number;
  readonly limit: number;
}

export const WHOLE_FILE: RecordLimits = { skip: 0, limit: Infinity };

/** The current record of an input, within the limits of RECLIM. */
export class RecordReader {
  bytes: Uint8Array = new Uint8Array(0);
  start = 0;
  length = 0;
  /** Counts from 1, skipped records too. */
  number = 0;
  reachedLimit = false;
  private batch: RecordBatch = fixedBatch(this.bytes, 1);
  private next = 0;

  constructor(
    readonly input: Input,
    private readonly limits = WHOLE_FILE,
    private readonly operator?: Operator,
  ) {}

  get skipped(): number {
    return Math.min(this.number, this.limits.skip);
  }

  /** False when there are no more. */
  advance(): boolean {
    const { skip, limit } = this.limits;
    do {
      if (!this.hasNext()) return false;
      this.reachedLimit = this.number >= skip + limit;
      if (this.reachedLimit) return false;
      this.start = this.batch.starts[this.next];
      this.length = this.batch.lengths[this.next++];
    } while (++this.number <= skip);
    return true;
  }

  /** Past the end of a short record it is a blank. */
  byteAt(offset: number): number {
    return offset < this.length ? this.bytes[this.start + offset] : this.input.page.blank;
  }

  copy(): Uint8Array {
    return new Uint8Array(this.bytes.subarray(this.start, this.start + this.length));
  }

  private hasNext(): boolean {
    const { input } = this;
    while (this.next === this.batch.count) {
      const batch = input.next();
      if (!batch) return false;
      this.batch = batch;
      this.bytes = batch.bytes;
      this.next = 0;
      this.operator?.progress(input.bytesRead / (input.size || 1));
    }
    return true;
  }
}
