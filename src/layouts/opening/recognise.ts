import { RECORD_WORD, type StatedAttributes } from "../../datasets/attributes.js";
import { Ccsid, decodeText, encodeText, isEbcdic, isUnicode } from "../../datasets/ccsids.js";
import { CodePage } from "../../datasets/code-page.js";
import { holdsBinary, looksEbcdic, markedCcsid } from "../../datasets/inspect.js";
import { isBlank } from "../codec.js";
import { isScannable, NumberScanner, Scan } from "../codec/scanner.js";
import type { Field } from "../fields.js";
import { firstType, type Form, type Layout, type RecordType } from "../layout.js";
import { builtInLayoutsFor } from "../library.js";
import { Matcher } from "../matcher.js";
import { WholeNumber } from "../whole-number.js";
import { isBinaryWord, wordAt } from "./words.js";

/** One reading of the start of a file. */
export interface Reading {
  readonly layout: Layout;
  readonly form: Form;
  readonly page: CodePage;
  /** The bytes of block and record words before the first record. */
  readonly offset: number;
  /** The record holds what the form's `recognise` asks for. */
  readonly isRecognised: boolean;
  readonly score: number;
}

/** The start of a file in single bytes, and the code pages that it may be in, the likeliest first. */
export interface Head {
  readonly bytes: Buffer;
  readonly pages: readonly CodePage[];
}

const MARKED_BYTES = 1024;
/** What each kind of evidence adds to a reading's score. The offset only breaks a tie. */
const WEIGHT = { recognised: 200, typeTold: 100, length: 30, numbers: 30, text: 10, offset: 0.01 };

export function headOf(sample: Buffer, stated: StatedAttributes, jobCcsid: number): Head {
  const marked = stated.filedata === "BINARY" ? undefined : markedCcsid(sample, stated.ccsid);
  const bytes = withoutEmptyLines(
    marked === undefined ? sample : encodeText(decodeText(sample, marked), Ccsid.windows),
  );
  return { bytes, pages: likelyCcsids(bytes, marked ?? stated.ccsid, jobCcsid).map((ccsid) => new CodePage(ccsid)) };
}

/** The reading of the first record that fits best. Of equals, the earliest stands. */
export function bestReading(layout: Layout, forms: readonly Form[], { bytes, pages }: Head): Reading {
  const readings = forms.flatMap((form) =>
    pages.flatMap((page) =>
      offsetsIn(bytes, form, page).map((offset) => ({
        layout,
        form,
        page,
        offset,
        ...judge(form, bytes, offset, page),
      })),
    ),
  );
  return readings.reduce(better);
}

/** The built-in layout that the file's first record belongs to, if any. */
export function recognise(head: Head): Reading | undefined {
  const text = head.pages.map((page) => page.decode(head.bytes.subarray(0, MARKED_BYTES))).join();
  const readings = builtInLayoutsFor(text).map((layout) => bestReading(layout, layout.forms, head));
  const recognised = readings.filter(({ isRecognised }) => isRecognised);
  return recognised.length > 0 ? recognised.reduce(better) : undefined;
}

const better = (best: Reading, other: Reading) => (other.score > best.score ? other : best);

const withoutEmptyLines = (head: Buffer) =>
  holdsBinary(head, false) ? head : head.subarray(/^( *[\r\n])*/.exec(head.toString("latin1"))?.[0].length);

function likelyCcsids(head: Buffer, known: number | undefined, jobCcsid: number): number[] {
  if (known !== undefined) return [isUnicode(known) ? Ccsid.windows : known];
  const ebcdic = isEbcdic(jobCcsid) ? jobCcsid : Ccsid.ebcdic;
  const ascii = isEbcdic(jobCcsid) || isUnicode(jobCcsid) ? Ccsid.windows : jobCcsid;
  return looksEbcdic(head) ? [ebcdic, ascii] : [ascii, ebcdic];
}

function offsetsIn(head: Buffer, form: Form, page: CodePage): number[] {
  if (isBinaryWord(head, 0)) return [0, RECORD_WORD, ...(isBinaryWord(head, RECORD_WORD) ? [2 * RECORD_WORD] : [])];
  return firstType(form).lengthWord && wordAt(head, 0, page) > 0 ? [0, RECORD_WORD] : [0];
}

function judge(form: Form, head: Buffer, offset: number, page: CodePage): Pick<Reading, "isRecognised" | "score"> {
  const record = new Uint8Array(form.length).fill(page.blank);
  record.set(head.subarray(offset, offset + form.length));
  const isRecognised = form.recognise.length > 0 && new Matcher(form.recognise, page).matches(record, 0);
  const scores = form.types
    .filter(({ role, when }) => role !== "segment" && new Matcher(when, page).matches(record, 0))
    .map(
      (type) =>
        (type.when.length > 0 ? WEIGHT.typeTold : 0) +
        WEIGHT.length * wordFit(type, record, page) +
        WEIGHT.length * Number(statesLength(type, form, record, page)) +
        WEIGHT.numbers * validShare(type, record, page) +
        WEIGHT.text * textShare(type, record, page),
    );
  return {
    isRecognised,
    score: (isRecognised ? WEIGHT.recognised : 0) + Math.max(0, ...scores) - WEIGHT.offset * offset,
  };
}

function wordFit({ lengthWord, shape }: RecordType, record: Uint8Array, page: CodePage): number {
  if (!lengthWord || (lengthWord.usage === "binary" && !isBinaryWord(record, lengthWord.start))) return 0;
  const [word, least] = [wordAt(record, lengthWord.start, page), shape.length - lengthWord.start];
  // Segments lengthen a record, so a word that is longer tells little. One that is shorter rules the type out.
  return word < least ? -1 : word === least ? 1 : 0.5 + least / word / 10;
}

const statesLength = ({ figures }: RecordType, { length }: Form, record: Uint8Array, page: CodePage) =>
  figures.some(({ field, equals }) => equals === "length" && new WholeNumber(field, page).read(record, 0) === length);

function validShare({ shape, lengthWord }: RecordType, record: Uint8Array, page: CodePage): number {
  const numbers = shape.fields.filter(
    (field) => isScannable(field) && field.usage !== "binary" && field !== lengthWord,
  );
  const worth = (field: Field) =>
    new NumberScanner(field, page).scan(record, 0) !== Scan.Invalid ? 1 : isBlank(field, record, 0, page) ? 0.5 : 0;
  return numbers.reduce((sum, field) => sum + worth(field), 0) / Math.max(numbers.length, 1);
}

function textShare({ shape }: RecordType, record: Uint8Array, page: CodePage): number {
  const texts = shape.fields.filter(({ usage, isRedefinition }) => usage === "display" && !isRedefinition);
  const text = texts.map(({ start, length }) => page.decode(record, start, start + length)).join("");
  return (text.match(/[A-Z\d ]/gi)?.length ?? 0) / Math.max(text.length, 1);
}
