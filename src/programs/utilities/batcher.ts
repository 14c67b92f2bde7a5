import { copyRecord, viewOf } from "../../datasets/bytes.js";
import type { Output } from "../../datasets/output.js";
import { BATCH_RECORDS, type RecordBatch, type Span } from "../../datasets/records.js";

const BUFFER_SIZE = 1 << 18;

/** A record in someone else's buffer. */
interface ViewedRecord extends Span {
  readonly view: DataView;
}

/** Gathers records into batches. The last one is held until another starts, so it can still be added to or dropped. */
export class Batcher implements RecordBatch {
  readonly bytes = new Uint8Array(BUFFER_SIZE);
  readonly view = viewOf(this.bytes);
  readonly starts = new Int32Array(BATCH_RECORDS);
  readonly lengths = new Int32Array(BATCH_RECORDS);
  count = 0;
  private filled = 0;

  constructor(private readonly take: (batch: RecordBatch) => void) {}

  static into(output: Output): Batcher {
    return new Batcher(output.write.bind(output));
  }

  /** Starts a record, which may grow to a quarter of the buffer. */
  begin(): void {
    if (this.count === BATCH_RECORDS || this.filled > BUFFER_SIZE * 0.75) this.flush();
    this.starts[this.count] = this.filled;
    this.lengths[this.count++] = 0;
  }

  /** Lengthens the last record, and returns where its new bytes go. */
  grow(length: number): number {
    this.lengths[this.count - 1] += length;
    return (this.filled += length) - length;
  }

  append(from: ViewedRecord, offset: number, length: number): void {
    copyRecord(from.view, from.start + offset, this.view, this.grow(length), length);
  }

  add(record: ViewedRecord): void {
    this.begin();
    this.append(record, 0, record.length);
  }

  addBytes(record: Uint8Array): void {
    this.begin();
    this.bytes.set(record, this.grow(record.length));
  }

  dropLast(): void {
    this.filled = this.starts[--this.count];
  }

  flush(): void {
    if (this.count > 0) this.take(this);
    this.count = this.filled = 0;
  }
}
