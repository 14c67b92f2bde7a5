/** Some selected records, as plain data. A worker stores its results in them, and says where each is to go. */
export interface RecordTask<Summary = unknown> {
  count: number;
  /** Each record has this many bytes of `records`, and is padded with blanks. */
  readonly width: number;
  readonly records: Uint8Array;
  /** The length that each had on the input. */
  readonly lengths: Uint16Array;
  /** The number of each one's list code. */
  readonly lists: Uint16Array;
  /** From the worker: bit n sends the record to the plan's output n. */
  readonly marks: Uint8Array;
  /** From the worker: the same number of bytes for each record, for the program to count. */
  readonly notes: Uint8Array;
  summary?: Summary;
}

export const MOST_RECORDS_A_TASK = 1 << 17;
const USUAL_RECORDS = 4096;
/** Wider records come fewer to a task. */
const USUAL_WIDTH = 256;

export function newTask<Summary>(width: number, noteWidth: number, records = USUAL_RECORDS): RecordTask<Summary> {
  const room = Math.min(records, Math.ceil((records * USUAL_WIDTH) / width));
  return {
    count: 0,
    width,
    records: new Uint8Array(room * width),
    lengths: new Uint16Array(room),
    lists: new Uint16Array(room),
    marks: new Uint8Array(room),
    notes: new Uint8Array(room * noteWidth),
  };
}

export const buffersOf = ({ records, lengths, lists, marks, notes }: RecordTask): ArrayBuffer[] =>
  [records, lengths, lists, marks, notes].map(({ buffer }) => buffer as ArrayBuffer);

/** The task without its spare room. */
export function filledPart<Summary>(task: RecordTask<Summary>): RecordTask<Summary> {
  const { count, width, records, lengths, lists, marks, notes } = task;
  return {
    ...task,
    records: records.subarray(0, count * width),
    lengths: lengths.subarray(0, count),
    lists: lists.subarray(0, count),
    marks: marks.subarray(0, count),
    notes: notes.subarray(0, count && count * (notes.length / marks.length)),
  };
}
