import { LONGEST_RECORD, RECORD_WORD } from "../../datasets/attributes.js";
import { CHUNK_SIZE } from "../../datasets/byte-source.js";
import { copyRecord, viewOf } from "../../datasets/bytes.js";
import { BATCH_RECORDS, type RecordBatch } from "../../datasets/records.js";
import { allBytesAre, fillBytes } from "../../portable/bytes.js";
import type { Blocks } from "./words.js";

export interface LineRules {
  /** The least length of a record. */
  readonly length: number;
  readonly blank: number;
  /** Present when each line says how long it was. */
  readonly blocks?: Blocks;
  /** An empty or short blank line is a blank record, unless only such lines follow it. Otherwise no blank line is a record. */
  readonly keepsEmpty: boolean;
}

/** Lines as records, with the blanks that were cut from them put back. */
export function* restoredLines(batches: Iterable<RecordBatch>, rules: LineRules): Generator<RecordBatch> {
  const wanted = new Int32Array(BATCH_RECORDS);
  const padded = new PaddedBatch(rules.blank);
  let emptyLines = 0;
  for (const batch of batches) {
    if (measure(batch, wanted, rules) && emptyLines === 0) {
      yield batch;
      continue;
    }
    const { count, starts, lengths } = batch;
    const from = viewOf(batch.bytes);
    for (let index = 0; index < count; index++) {
      if (lengths[index] === 0) {
        emptyLines += Number(rules.keepsEmpty);
        continue;
      }
      for (; emptyLines > 0; emptyLines--) if (padded.add(from, 0, 0, rules.length)) yield padded.take();
      if (padded.add(from, starts[index], lengths[index], wanted[index])) yield padded.take();
    }
    if (padded.count > 0) yield padded.take();
  }
}

/** Drops block words, sets the length that each line should have, and says whether all of them have it. */
function measure(
  { bytes, count, starts, lengths }: RecordBatch,
  wanted: Int32Array,
  { length, blocks, blank, keepsEmpty }: LineRules,
): boolean {
  let areWhole = true;
  for (let index = 0; index < count; index++) {
    let least = length;
    const mayBeEmpty = !keepsEmpty || lengths[index] < length;
    if (mayBeEmpty && allBytesAre(bytes, starts[index], lengths[index], blank)) lengths[index] = 0;
    if (blocks && lengths[index] > 0) {
      let filled = lengths[index];
      while (blocks.areCounted && filled > 0 && bytes[starts[index] + filled - 1] === blank) filled--;
      const skipped = filled > 2 * RECORD_WORD ? blocks.wordBefore(bytes, starts[index], filled - RECORD_WORD) : 0;
      starts[index] += skipped;
      lengths[index] -= skipped;
      least = Math.min(Math.max(length, blocks.lengthAt(bytes, starts[index])), LONGEST_RECORD);
      blocks.pass(Math.max(least, lengths[index]));
    }
    wanted[index] = Math.max(least, lengths[index]);
    if (lengths[index] < least) areWhole = false;
  }
  return areWhole;
}

class PaddedBatch {
  count = 0;
  private used = 0;
  private readonly bytes = new Uint8Array(CHUNK_SIZE + 2 * LONGEST_RECORD);
  private readonly view = viewOf(this.bytes);
  private readonly starts = new Int32Array(BATCH_RECORDS);
  private readonly lengths = new Int32Array(BATCH_RECORDS);

  constructor(private readonly blank: number) {}

  /** True when the batch is full. */
  add(from: DataView, start: number, length: number, wanted: number): boolean {
    copyRecord(from, start, this.view, this.used, length);
    fillBytes(this.bytes, this.used + length, wanted - length, this.blank);
    this.starts[this.count] = this.used;
    this.lengths[this.count++] = wanted;
    this.used += wanted;
    return this.used >= CHUNK_SIZE || this.count === BATCH_RECORDS;
  }

  take(): RecordBatch {
    const { bytes, count, starts, lengths } = this;
    this.count = this.used = 0;
    return { bytes, count, starts, lengths };
  }
}
