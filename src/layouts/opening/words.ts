import { RECORD_WORD } from "../../datasets/attributes.js";
import { CHUNK_SIZE, type ByteSource } from "../../datasets/byte-source.js";
import type { CodePage } from "../../datasets/code-page.js";
import { KEEP_RECORD_WORDS } from "../../datasets/framing/variable.js";
import { CR, EBCDIC_LF, EBCDIC_NL, END_OF_FILE_MARK, LF } from "../../datasets/inspect.js";
import { BATCH_RECORDS, type RecordBatch } from "../../datasets/records.js";
import { Abend } from "../../diagnostics/diagnostic.js";
import { withCommas } from "../../diagnostics/wording.js";
import { shownBytes } from "../codec.js";
import type { Field } from "../fields.js";

/** Records that carry their own length, in four digits or as an IBM record word, with or without block words. */

const NO_WORD = -1;
const LONGEST_WORDED = 1 << 16;

export const isBinaryWord = (bytes: Uint8Array, at: number): boolean => bytes[at + 2] === 0 && bytes[at + 3] === 0;

export function wordAt(bytes: Uint8Array, at: number, { zero }: CodePage): number {
  if (isBinaryWord(bytes, at)) return (bytes[at] << 8) | bytes[at + 1];
  let value = 0;
  for (let next = at; next < at + RECORD_WORD; next++) {
    const digit = bytes[next] - zero;
    if (!(digit >= 0 && digit <= 9)) return NO_WORD;
    value = value * 10 + digit;
  }
  return value;
}

/** In the page's digits, or with no page in binary. */
export function writeWord(bytes: Uint8Array, at: number, value: number, page?: CodePage): void {
  for (let place = RECORD_WORD - 1, rest = value; place >= 0; place--, rest = Math.floor(rest / 10))
    bytes[at + place] = page ? page.zero + (rest % 10) : place < 2 ? value >> (8 - 8 * place) : 0;
}

/** Counts blocks, and finds their words. Some writers give only the first block one. */
export class Blocks {
  count = 0;
  private left = 0;
  private hasWarned = false;

  constructor(
    readonly areCounted: boolean,
    private readonly word: Field,
    private readonly page: CodePage,
    private readonly warn: (cause: string) => void,
  ) {}

  /** The bytes of any block word before the record at `at`. The record is known to hold `least` bytes or more. */
  wordBefore(bytes: Uint8Array, at: number, least = 0): number {
    if (!this.areCounted || this.left >= Math.max(least, RECORD_WORD + 1)) return 0;
    const block = wordAt(bytes, at, this.page);
    const record = this.lengthAt(bytes, at + RECORD_WORD);
    if (record < Math.max(least, RECORD_WORD + 1) || block === NO_WORD) return 0;
    if (record + RECORD_WORD > block) {
      if (block >= least) return 0; // It is the record's own word, and digits follow it.
      if (!this.hasWarned)
        this.warn(`the word of block ${this.count + 1} says ${block}, but its first record takes ${record} bytes`);
      this.hasWarned = true;
    }
    this.count++;
    this.left = block - RECORD_WORD;
    return RECORD_WORD;
  }

  /** A prefix that stands before the word is not counted in it. */
  lengthAt(bytes: Uint8Array, at: number): number {
    const word = wordAt(bytes, at + this.word.start, this.page);
    return word <= RECORD_WORD ? NO_WORD : this.word.start + word;
  }

  pass(length: number): void {
    this.left -= length;
  }
}

/** Each record with its word. Blanks and line ends between records are passed over. */
export function* wordedRecords(
  source: ByteSource,
  word: Field,
  blocks: Blocks,
  page: CodePage,
): Generator<RecordBatch> {
  const buffer = new Uint8Array(Math.min(CHUNK_SIZE, source.size));
  const [starts, lengths] = [new Int32Array(BATCH_RECORDS), new Int32Array(BATCH_RECORDS)];
  const between = new Uint8Array(256);
  for (const byte of [page.blank, CR, LF, END_OF_FILE_MARK, ...(page.ebcdic ? [EBCDIC_NL, EBCDIC_LF] : [])])
    between[byte] = 1;

  for (let position = 0, records = 0; position < source.size;) {
    const bytes = buffer.subarray(0, source.read(buffer, position));
    // Short of the file's end, a record is begun only where the buffer must hold all of it.
    const last = position + bytes.length < source.size ? bytes.length - 2 * LONGEST_WORDED : bytes.length;
    let [at, count, fault] = [0, 0, undefined as Abend | undefined];
    while (at < last && count < BATCH_RECORDS && !fault) {
      if (between[bytes[at]] === 1 && !isBinaryWord(bytes, at)) {
        at++;
        continue;
      }
      at += blocks.wordBefore(bytes, at);
      const length = blocks.lengthAt(bytes, at);
      if (length === NO_WORD || at + length > bytes.length) {
        const record = `${source.name} record ${records + count + 1}`;
        fault = damage(record, length, bytes.subarray(at), position + at, word, page);
        continue;
      }
      // A character record that was written as a variable one has a binary word where its layout has digits.
      if (word.usage === "display" && isBinaryWord(bytes, at + word.start))
        writeWord(bytes, at + word.start, length - word.start, page);
      starts[count] = at;
      lengths[count++] = length;
      blocks.pass(length);
      at += length;
    }
    [position, records] = [position + at, records + count];
    if (count > 0) yield { bytes, count, starts, lengths };
    if (fault) throw fault;
  }
}

function damage(
  record: string,
  length: number,
  rest: Uint8Array,
  position: number,
  word: Field,
  page: CodePage,
): Abend {
  if (length !== NO_WORD || rest.length < word.start + RECORD_WORD) {
    const promised = length === NO_WORD ? "" : `, but its ${word.name} says ${length - word.start}`;
    return new Abend({
      id: "DAT003E",
      text: `${record} ends at column ${rest.length}${promised}`,
      hint: "The file is cut off.",
    });
  }
  return new Abend({
    id: "DAT003E",
    text: `${record} has no valid ${word.name}: byte ${withCommas(position + word.start + 1)} begins ${shownBytes(rest, word.start, RECORD_WORD, page)}`,
    hint:
      position === 0
        ? `A plain binary transfer drops the record words. ${KEEP_RECORD_WORDS}`
        : "The record before it is not as long as its own word says. A word is big-endian, and counts its own four bytes.",
  });
}
