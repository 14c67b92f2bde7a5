import { Abend } from "../../diagnostics/diagnostic.js";
import { LIMITS } from "../../diagnostics/limits.js";
import { withCommas } from "../../diagnostics/wording.js";
import { allBytesAre, fillBytes } from "../../portable/bytes.js";
import { CHUNK_SIZE } from "../byte-source.js";
import { copyRecord, viewOf } from "../bytes.js";
import { CR, END_OF_FILE_MARK } from "../inspect.js";
import { BATCH_RECORDS, type RecordBatch } from "../records.js";

export interface LineFormat {
  readonly name: string;
  /** LF, or NL in most EBCDIC text. A CR before it belongs to it. */
  readonly lineEnd: number;
  readonly blank: number;
  /** The most data that a record holds. */
  readonly width: number;
  readonly padded: boolean;
}

/** The lines of single-byte text as they stand, in batches that point into `chunks`. */
export function* splitLines(chunks: Iterable<Buffer>, name: string, lineEnd: number): Generator<RecordBatch> {
  const [starts, lengths] = [new Int32Array(BATCH_RECORDS), new Int32Array(BATCH_RECORDS)];
  const bytes = Buffer.allocUnsafe(2 * CHUNK_SIZE);
  let [carried, lines] = [0, 0];
  for (const chunk of chunks) {
    const text = bytes.subarray(0, carried + chunk.copy(bytes, carried));
    let [start, count] = [0, 0];
    for (let end = text.indexOf(lineEnd); end >= 0; start = end + 1, end = text.indexOf(lineEnd, start)) {
      let length = end - start;
      while (length > 0 && bytes[start + length - 1] === CR) length--;
      if (length === 1 && bytes[start] === END_OF_FILE_MARK) continue; // An editor has ended the mark's own line.
      starts[count] = start;
      lengths[count] = length;
      if (++count < BATCH_RECORDS) continue;
      yield { bytes, count, starts, lengths };
      lines += count;
      count = 0;
    }
    lines += count;
    if (count > 0) yield { bytes, count, starts, lengths };
    carried = text.copy(bytes, 0, start);
    if (carried > CHUNK_SIZE / 2) {
      const { most, hint } = LIMITS.data.record;
      const text = `${name} has a line too long to be a record: line ${withCommas(lines + 1)} passes ${withCommas(most)} bytes`;
      throw new Abend({ id: "DAT003E", text, hint });
    }
  }
  while (carried > 0 && bytes[carried - 1] === END_OF_FILE_MARK) carried--;
  if (carried > 0 && bytes[carried - 1] === CR) carried--;
  if (carried > 0) yield { bytes, count: 1, starts: Int32Array.of(0), lengths: Int32Array.of(carried) };
}

/** Lines as records: none longer than the format's width, and short ones padded if the format is fixed. */
export function* lineRecords(chunks: Iterable<Buffer>, format: LineFormat): Generator<RecordBatch> {
  const { name, blank, width } = format;
  let before = 0;
  const padded = format.padded ? padder(width, blank) : undefined;
  for (const batch of splitLines(chunks, name, format.lineEnd)) {
    const { bytes, count, starts, lengths } = batch;
    let anyShort = false;
    for (let index = 0; index < count; index++) {
      if (lengths[index] < width) anyShort = true;
      else if (allBytesAre(bytes, starts[index] + width, lengths[index] - width, blank)) lengths[index] = width;
      else {
        throw new Abend({
          id: "DAT003E",
          text: `${name} record ${before + index + 1} runs to column ${lengths[index]}, but its LRECL allows ${width}`,
          hint:
            lengths[index] > LIMITS.data.record.most
              ? `No record has more than ${withCommas(LIMITS.data.record.most)} bytes. ${LIMITS.data.record.hint}`
              : "LRECL is wrong, or the file is not in the CCSID that is stated for it.",
        });
      }
    }
    before += count;
    if (anyShort && padded) yield* padded(batch);
    else yield batch;
  }
}

function padder(width: number, blank: number): (batch: RecordBatch) => Generator<RecordBatch> {
  const most = Math.min(BATCH_RECORDS, Math.ceil(CHUNK_SIZE / width));
  const bytes = new Uint8Array(most * width);
  const starts = new Int32Array(most).map((_, index) => index * width);
  const lengths = new Int32Array(most).fill(width);
  return function* (batch) {
    const [from, to] = [viewOf(batch.bytes), viewOf(bytes)];
    for (let first = 0; first < batch.count; first += most) {
      const count = Math.min(most, batch.count - first);
      for (let index = 0; index < count; index++) {
        const length = batch.lengths[first + index];
        copyRecord(from, batch.starts[first + index], to, starts[index], length);
        fillBytes(bytes, starts[index] + length, width - length, blank);
      }
      yield { bytes, count, starts, lengths };
    }
  };
}
