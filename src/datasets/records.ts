/** Some records that share one buffer. A batch holds until the next is asked for. */
export interface RecordBatch {
  readonly bytes: Uint8Array;
  readonly count: number;
  readonly starts: Int32Array;
  readonly lengths: Int32Array;
}

/** Bytes of a record: `start` counts from 0. */
export interface Span {
  readonly start: number;
  readonly length: number;
}

export const endOf = ({ start, length }: Span): number => start + length;

export const overlap = (a: Span, b: Span): boolean => a.start < endOf(b) && b.start < endOf(a);

/** The most records in a batch that a reader yields. */
export const BATCH_RECORDS = 8192;

/** `count` records of one length, end to end. */
export function fixedBatch(bytes: Uint8Array, length: number, count = bytes.length / length): RecordBatch {
  const starts = new Int32Array(count);
  for (let index = 1; index < count; index++) starts[index] = index * length;
  return { bytes, count, starts, lengths: new Int32Array(count).fill(length) };
}

export function batchOf(records: readonly Uint8Array[]): RecordBatch {
  const lengths = Int32Array.from(records, (record) => record.length);
  const starts = new Int32Array(records.length);
  for (let index = 1; index < records.length; index++) starts[index] = starts[index - 1] + lengths[index - 1];
  return { bytes: Buffer.concat(records), count: records.length, starts, lengths };
}

export const recordAt = ({ bytes, starts, lengths }: RecordBatch, index: number): Uint8Array =>
  bytes.subarray(starts[index], starts[index] + lengths[index]);

/** One record at a time, for what is not on a hot path. Each holds only as long as its batch. */
export function* eachRecord(batches: Iterable<RecordBatch>): Generator<Uint8Array> {
  for (const batch of batches) for (let index = 0; index < batch.count; index++) yield recordAt(batch, index);
}

/** Sees a file's records as they pass, and may put others in their place. */
export interface RecordTap {
  batch(batch: RecordBatch): RecordBatch;
  /** The last record has passed. */
  end(): void;
}
