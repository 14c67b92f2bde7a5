/** The records of one output, each in a slot as long as the longest may be. */
export interface BuiltRecords {
  bytes: Uint8Array;
  lengths: Int32Array;
  count: number;
}

/**
 * A task: whole memory loads, and room for what they become. It is plain data, so any thread can work on it, and its
 * buffers go round again once it has been written.
 */
export interface Batch {
  records: Uint8Array;
  tags: Uint8Array;
  count: number;
  /** The record after the last of each load. */
  loadEnds: number[];
  outputs: BuiltRecords[];
  summary?: BatchSummary;
}

export interface BatchSummary {
  /** The uniqueness numbers used, which the batch counts from 1. */
  uniques: number;
  groups: number;
  largestGroup: number;
  /** For each POST card. */
  postings: number[];
}

export const newBatch = (): Batch => ({
  records: new Uint8Array(0),
  tags: new Uint8Array(0),
  count: 0,
  loadEnds: [],
  outputs: [],
});
