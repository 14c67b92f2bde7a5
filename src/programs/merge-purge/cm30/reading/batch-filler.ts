import { copyRecord, viewOf } from "../../../../datasets/bytes.js";
import { Abend } from "../../../../diagnostics/diagnostic.js";
import { LIMITS, pastLimit } from "../../../../diagnostics/limits.js";
import { withCommas } from "../../../../diagnostics/wording.js";
import { newBatch, type Batch } from "../batch.js";
import { Tag } from "../tag.js";
import type { Cursor } from "./cursor.js";

/** Room that is not used costs no memory, so a batch grows in large steps. */
const GROWTH = 4;

/** Adds records to a batch. Those that lie side by side in the input are copied together, on `flush`. */
export class BatchFiller {
  private batch = newBatch();
  private tags = viewOf(this.batch.tags);
  private records = viewOf(this.batch.records);
  private run = this.records;
  private runStart = 0;
  private runCount = 0;

  constructor(
    private readonly stride: number,
    private readonly usualCount: number,
  ) {}

  start(batch: Batch): void {
    batch.count = 0;
    batch.loadEnds = [];
    this.open(batch);
  }

  add(cursor: Cursor, tag: DataView): void {
    const { view, start } = cursor;
    const { batch } = this;
    if (start !== this.runStart + this.runCount * this.stride) this.flush();
    if (batch.count * Tag.Size === batch.tags.length) this.grow(cursor);
    if (this.runCount++ === 0) {
      this.run = view;
      this.runStart = start;
    }
    copyRecord(tag, 0, this.tags, batch.count++ * Tag.Size, Tag.Size);
  }

  /** Must be called before a cursor moves to another buffer, and before the batch is used. */
  flush(): void {
    const { batch, run, runStart, runCount, stride } = this;
    const at = (batch.count - runCount) * stride;
    if (runCount === 1) copyRecord(run, runStart, this.records, at, stride);
    else if (runCount > 1)
      batch.records.set(new Uint8Array(run.buffer, run.byteOffset + runStart, runCount * stride), at);
    this.runCount = 0;
  }

  private grow({ input, number }: Cursor): void {
    const { batch } = this;
    const { loadRecords, loadBytes } = LIMITS.programs;
    // The loads before the last are one batch's worth, which must not count against it.
    const loadStart = batch.loadEnds.at(-1) ?? 0;
    const capacity = Math.min(
      GROWTH * Math.max(batch.count, this.usualCount),
      loadStart + loadRecords.most,
      Math.floor(loadBytes.most / this.stride),
    );
    if (capacity <= batch.count) {
      const limit = batch.count - loadStart >= loadRecords.most ? loadRecords : loadBytes;
      throw new Abend(pastLimit(limit, `the input, at ${input.dd} record ${withCommas(number)},`));
    }
    const [records, tags] = [new Uint8Array(capacity * this.stride), new Uint8Array(capacity * Tag.Size)];
    records.set(batch.records);
    tags.set(batch.tags);
    this.open(Object.assign(batch, { records, tags }));
  }

  private open(batch: Batch): void {
    this.batch = batch;
    this.tags = viewOf(batch.tags);
    this.records = viewOf(batch.records);
  }
}
