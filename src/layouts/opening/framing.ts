import {
  isVariable,
  LONGEST_RECORD,
  RECORD_WORD,
  type Attributes,
  type StatedAttributes,
} from "../../datasets/attributes.js";
import { readPart, type ByteSource } from "../../datasets/byte-source.js";
import { isUnicode } from "../../datasets/ccsids.js";
import { CodePage } from "../../datasets/code-page.js";
import { examine, type ExaminedFile, type Expectation } from "../../datasets/examine.js";
import { fixedRecords } from "../../datasets/framing/fixed.js";
import { findRecordWords, KEEP_RECORD_WORDS, likeliestRecordWords } from "../../datasets/framing/variable.js";
import type { InputContext } from "../../datasets/input.js";
import { CR, holdsBinary, lineEndOf, looksEbcdic, looksLikeLines, markedCcsid } from "../../datasets/inspect.js";
import type { RecordBatch } from "../../datasets/records.js";
import { Abend } from "../../diagnostics/diagnostic.js";
import { itemsIn } from "../copybook/items.js";
import type { Field } from "../fields.js";
import { firstType, holdsBinaryFields, type Form } from "../layout.js";
import { restoredLines } from "./lines.js";
import type { Reading } from "./recognise.js";
import { Blocks, isBinaryWord, wordAt, wordedRecords } from "./words.js";

export interface Opening {
  readonly source: ByteSource;
  readonly sample: Buffer;
  readonly stated: StatedAttributes;
  readonly reading: Reading;
  readonly context: InputContext;
}

export interface Framed {
  readonly attributes: Attributes;
  readonly page: CodePage;
  /** Present where the records carry their own length. */
  readonly blocks?: Blocks;
  batches(): Generator<RecordBatch>;
}

/** Settles how a file's records are framed, with what its layout knows of them. */
export function framed(opening: Opening): Framed {
  const word = firstType(opening.reading.form).lengthWord;
  if (areLines(opening, word)) return asLines(opening, word);
  if (word && !isWrapped(opening, word)) return asWorded(opening, word);
  return asEndedRecords(opening) ?? (areCutLines(opening) ? asLines(opening, word) : asExamined(opening));
}

/** Lines of text that lost their trailing blanks, under a header whose binary fields hide that they are lines. */
function areCutLines({ source, sample, stated, reading: { form, page, isRecognised } }: Opening): boolean {
  if (stated.filedata || !isRecognised || page.ebcdic || source.size % form.length === 0) return false;
  const rest = sample.subarray(sample.indexOf(lineEndOf(sample, false)) + 1);
  return rest.length < sample.length && !holdsBinary(rest, false) && looksLikeLines(rest, false, form.length);
}

function areLines({ source, sample, stated, reading }: Opening, word: Field | undefined): boolean {
  if (stated.filedata) return stated.filedata === "TEXT";
  if (markedCcsid(sample, stated.ccsid) !== undefined || isUnicode(stated.ccsid ?? 0)) return true;
  const { form } = reading;
  const ebcdic = looksEbcdic(sample);
  if (holdsBinaryFields(form) || isBinaryWord(sample, 0) || !looksLikeLines(sample, ebcdic, form.length)) return false;
  const lineEnd = lineEndOf(sample, ebcdic);
  if (ebcdic) return readPart(source, source.size - 1, 1)[0] === lineEnd;
  // An editor may have put one line end after records that have none.
  const firstLine = sample.indexOf(lineEnd) - Number(sample.includes("\r\n"));
  const isOnlyLine = source.size - firstLine <= 3;
  return !(isOnlyLine && firstLine > form.length && (word !== undefined || firstLine % form.length === 0));
}

function examined(
  { source, stated, context }: Opening,
  expected: Expectation,
  known = stated,
): [ExaminedFile, CodePage] {
  const file = examine(source, known, expected, context.jobCcsid, context.tell);
  const page = new CodePage(file.attributes.ccsid);
  page.admit(file.codePoints, source.name);
  return [file, page];
}

function asLines(opening: Opening, word: Field | undefined): Framed {
  const { layout, form } = opening.reading;
  const known = { ...opening.stated, recfm: "VB", lrecl: LONGEST_RECORD, filedata: "TEXT" } as const;
  const [file, page] = examined(opening, {}, known);
  const blocks = word && blocksOf(opening, word, page);
  const rules = { length: form.length, blank: page.blank, blocks, keepsEmpty: layout.isBare };
  const attributes = word ? file.attributes : { ...file.attributes, recfm: "FB", lrecl: form.length };
  return { attributes, page, blocks, batches: () => restoredLines(file.records(page), rules) };
}

/** Whether records that carry their length are also fixed, or have another word put before their own. */
function isWrapped({ sample, stated, reading: { page } }: Opening, word: Field): boolean {
  if (!isBinaryWord(sample, 0)) return stated.lrecl !== undefined && !isVariable(stated);
  const wraps = (at: number) =>
    wordAt(sample, at, page) === RECORD_WORD + word.start + wordAt(sample, at + RECORD_WORD + word.start, page);
  const inner = isBinaryWord(sample, RECORD_WORD) ? 2 * RECORD_WORD : RECORD_WORD;
  return wraps(inner - RECORD_WORD);
}

function blocksOf({ source, reading, context }: Opening, word: Field, page: CodePage): Blocks {
  return new Blocks(reading.offset > 0, word, page, (cause) => {
    context.tell({ id: "DAT008W", text: `${source.name}: ${cause}` });
  });
}

function asWorded(opening: Opening, word: Field): Framed {
  const { source } = opening;
  const { page } = opening.reading;
  const blocks = blocksOf(opening, word, page);
  const attributes = { recfm: "VB", lrecl: LONGEST_RECORD, filedata: "BINARY", ccsid: page.ccsid } as const;
  return { attributes, page, blocks, batches: () => wordedRecords(source, word, blocks, page) };
}

/** Records with packed fields may hold the bytes of a line end, so a line end after each is found by its column. */
function asEndedRecords({ source, sample, stated, reading: { form, page } }: Opening): Framed | undefined {
  const { length } = form;
  const ending = sample[length] === CR ? 2 : 1;
  const lineEnd = lineEndOf(sample.subarray(length, length + ending), page.ebcdic);
  const stride = length + ending;
  if (stated.filedata !== undefined || source.size === 0 || source.size % stride !== 0) return undefined;
  for (let at = stride - 1; at < sample.length; at += stride) if (sample[at] !== lineEnd) return undefined;
  return {
    attributes: { recfm: "FB", lrecl: length, filedata: "BINARY", ccsid: page.ccsid },
    page,
    *batches() {
      for (const batch of fixedRecords(source, stride)) yield { ...batch, lengths: batch.lengths.fill(length) };
    },
  };
}

const variesInLength = ({ types, length }: Form) =>
  types.some(({ item, shape }) => shape.length !== length || itemsIn(item).some(({ occurs }) => occurs?.dependingOn));

function asExamined(opening: Opening): Framed {
  const { source, stated, reading } = opening;
  const { form } = reading;
  const isWhole = source.size % (stated.lrecl ?? form.length) === 0;
  const hasWords = isVariable(stated) || (stated.recfm === undefined && hasRecordWords(source, reading, isWhole));
  const isBinary = hasWords || (isWhole && holdsBinaryFields(form));
  const card = {
    recfm: hasWords ? "VB" : "FB",
    lrecl: hasWords ? undefined : form.length,
    ...(isBinary && ({ filedata: "BINARY", ccsid: reading.page.ccsid } as const)),
  };
  try {
    const [file, page] = examined(opening, { card });
    return { attributes: file.attributes, page, batches: () => file.records(page) };
  } catch (error) {
    if (!(error instanceof Abend) || hasWords || isWhole || !variesInLength(form)) throw error;
    const hint = `Its records vary in length, so it may have lost its record words. ${KEEP_RECORD_WORDS}`;
    throw new Abend(error.diagnostics.map((diagnostic) => ({ ...diagnostic, hint })));
  }
}

/** Binary fields at the start of fixed records can pass for record words, so whole records need the layout's word too. */
function hasRecordWords(source: ByteSource, { form, offset }: Reading, isWhole: boolean): boolean {
  if (source.size === 0) return false;
  if (isWhole) return (offset > 0 || variesInLength(form)) && findRecordWords(source) !== undefined;
  return (findRecordWords(source) ?? (offset > 0 ? likeliestRecordWords(source) : undefined)) !== undefined;
}
