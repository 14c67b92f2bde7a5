import { Abend } from "../../diagnostics/diagnostic.js";
import { withCommas } from "../../diagnostics/wording.js";
import { RECORD_WORD } from "../attributes.js";
import { CHUNK_SIZE, readPart, type ByteSource } from "../byte-source.js";
import { hexOf } from "../bytes.js";
import { BATCH_RECORDS, type RecordBatch } from "../records.js";

/** How a file of variable records counts their lengths. Transfer programs differ. */
export interface RecordWords {
  readonly blocked: boolean;
  readonly littleEndian: boolean;
  readonly countsItself: boolean;
  /** Set when the form is not IBM's. */
  readonly oddity?: string;
}

export const PLAIN_WORDS: RecordWords = { blocked: false, littleEndian: false, countsItself: true };

/** A blocked file also reads as an unblocked one, so it is tried first. */
const FORMS: readonly RecordWords[] = [
  { ...PLAIN_WORDS, blocked: true },
  PLAIN_WORDS,
  { ...PLAIN_WORDS, countsItself: false, oddity: "leave out their own four bytes" },
  { ...PLAIN_WORDS, littleEndian: true, oddity: "are little-endian" },
  {
    ...PLAIN_WORDS,
    littleEndian: true,
    countsItself: false,
    oddity: "are little-endian and leave out their own four bytes",
  },
];

export const KEEP_RECORD_WORDS = 'Download it again after "quote site rdw" in FTP.';

const INVALID = -1;
const SAMPLE_SIZE = 1 << 18;
/** The highest code in the third byte of a spanned record's words. */
const SPANNED = 3;

/** The length, word included, that the word at `at` announces. */
function announced(bytes: Uint8Array, at: number, form: RecordWords, highestCode = 0): number {
  if (bytes[at + 2] > highestCode || bytes[at + 3] !== 0) return INVALID;
  const stored = form.littleEndian ? bytes[at] | (bytes[at + 1] << 8) : (bytes[at] << 8) | bytes[at + 1];
  const length = form.countsItself ? stored : stored + RECORD_WORD;
  return length < RECORD_WORD ? INVALID : length;
}

/** How many words follow one another from `start`, and where the chain stops. */
function follow(bytes: Uint8Array, start: number, end: number, form: RecordWords, highestCode = 0) {
  let [words, at] = [0, start];
  for (; at + RECORD_WORD <= end; words++) {
    const length = announced(bytes, at, form, highestCode);
    if (length === INVALID) break;
    if (form.blocked && at + length <= end) {
      // Blocks of spanned records must be known for blocks, or each would pass for one record.
      const inside = follow(bytes, at + RECORD_WORD, at + length, PLAIN_WORDS, SPANNED);
      if (inside.words === 0 || inside.at !== at + length) break;
    }
    at += length;
  }
  return { words, at };
}

/** The form whose words lead cleanly through the start of the file. */
export function findRecordWords(source: ByteSource): RecordWords | undefined {
  const sample = readPart(source, 0, SAMPLE_SIZE);
  if (sample.length === 0) return PLAIN_WORDS;
  const fits = FORMS.map((form) => ({ form, ...follow(sample, 0, sample.length, form) })).filter(
    ({ form, words, at }) =>
      (sample.length === source.size ? at === source.size : at > sample.length - RECORD_WORD) &&
      (form.countsItself || at > words * RECORD_WORD), // Binary zeros alone are no sign of empty records.
  );
  // Little-endian words of one length also chain when read as big-endian, 256 records at a stride.
  return (fits.find(({ form }) => form.blocked) ?? fits.sort((a, b) => b.words - a.words).at(0))?.form;
}

/** For a file known to be variable but damaged: the form that gets furthest, so that the error names the right record. */
export function likeliestRecordWords(source: ByteSource, leastWords = 1): RecordWords | undefined {
  const sample = readPart(source, 0, SAMPLE_SIZE);
  const [blocked, plain] = FORMS;
  if (follow(sample, 0, sample.length, plain).words < leastWords) return undefined;
  const firstBlockEnd = Math.min(announced(sample, 0, plain), sample.length);
  const inside = follow(sample, RECORD_WORD, firstBlockEnd, plain);
  return inside.words > 0 && inside.at > firstBlockEnd - RECORD_WORD ? blocked : plain;
}

/** The records without their words. `lrecl` counts the word, as in JCL. */
export function* variableRecords(source: ByteSource, form: RecordWords, lrecl: number): Generator<RecordBatch> {
  const bytes = new Uint8Array(Math.min(CHUNK_SIZE, source.size));
  const [starts, lengths] = [new Int32Array(BATCH_RECORDS), new Int32Array(BATCH_RECORDS)];
  let [position, records, blockLeft] = [0, 0, 0];
  const refuse = (cause: string, hint: string) =>
    new Abend({ id: "DAT003E", text: `${source.name} record ${records + 1} ${cause}`, hint });

  while (position < source.size) {
    const filled = source.read(bytes, position);
    let [at, count] = [0, 0];
    while (at + RECORD_WORD <= filled && count < BATCH_RECORDS) {
      const length = announced(bytes, at, form);
      if (length === INVALID || (blockLeft > 0 && length > blockLeft)) {
        throw refuse(
          `has no valid record word: byte ${withCommas(position + at + 1)} begins X'${hexOf(bytes, at, RECORD_WORD)}'`,
          "The file is damaged, was transferred as text, or holds spanned records.",
        );
      }
      if (form.blocked && blockLeft === 0) {
        blockLeft = length - RECORD_WORD;
        at += RECORD_WORD;
        continue;
      }
      if (length > lrecl)
        throw refuse(`is ${length} bytes long with its record word, but LRECL is ${lrecl}`, "Raise LRECL.");
      if (at + length > filled) break;
      starts[count] = at + RECORD_WORD;
      lengths[count++] = length - RECORD_WORD;
      records++;
      at += length;
      if (form.blocked) blockLeft -= length;
    }
    if (at === 0) {
      const cause =
        filled < RECORD_WORD
          ? "ends inside its record word"
          : `ends at column ${filled - RECORD_WORD} of ${announced(bytes, 0, form) - RECORD_WORD}`;
      throw refuse(cause, "The file is cut off.");
    }
    position += at;
    if (count > 0) yield { bytes, count, starts, lengths };
  }
  if (blockLeft > 0) throw refuse(`is missing: its block lacks ${blockLeft} bytes`, "The file is cut off.");
}
