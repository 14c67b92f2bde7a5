import type { CodePage } from "../../datasets/code-page.js";
import { Alphabet, Mark } from "../../words/alphabet.js";
import { alphabetOf } from "../../words/page-alphabet.js";
import type { Field } from "../types.js";
import { careOfIn } from "./care-of.js";
import { LinePatterns } from "./line-patterns.js";
import { inOrderOfExactness, NO_ELEMENTS, NO_UNIT, NO_UNITS, withUnits, type Line } from "./line.js";
import { ParsedLine } from "./parsed-line.js";
import { plainTarget, targetsOf } from "./targets.js";

const PERCENT = 0x25;
const HOUSE_AND_UNIT = /^(\s*\d+[\s,]+)[A-Z]*[\s.#]*[A-Z0-9-]+[\s,]+/i;

/** The percent sign leads care-of data, so it must leave a mark. */
function alphabetFor(page: CodePage): Alphabet {
  const alphabet = alphabetOf(page);
  alphabet.classes[page.byteOf(PERCENT)] = Mark.Open;
  return alphabet;
}

/** A field as typed, one character for each byte. */
export function textAt(page: CodePage, bytes: Uint8Array, start: number, length: number): string {
  let text = "";
  for (let at = start; at < start + length; at++) {
    const codePoint = page.codePoints[bytes[at]];
    text += codePoint < 0x20 ? " " : String.fromCharCode(codePoint > 0xffff ? 0xfffd : codePoint);
  }
  return text;
}

/** Reads address lines from the bytes of records. */
export class LineReader {
  readonly alphabet: Alphabet;
  private readonly parsed: ParsedLine;
  private readonly patterns: LinePatterns;

  constructor(
    private readonly page: CodePage,
    private readonly anyMailbox: boolean,
  ) {
    this.alphabet = alphabetFor(page);
    this.parsed = new ParsedLine(this.alphabet);
    this.patterns = new LinePatterns(page, this.alphabet, this.parsed, (text, length) =>
      this.parse(text, 0, [{ start: 0, length }], 0),
    );
  }

  /** Reads fields as one line. Undefined if they hold no word. */
  read(bytes: Uint8Array, at: number, fields: readonly Field[], index: number): Line | undefined {
    const known =
      fields.length === 1 ? this.patterns.read(bytes, at + fields[0].start, fields[0].length, index) : undefined;
    return known ?? this.parse(bytes, at, fields, index);
  }

  private parse(bytes: Uint8Array, at: number, fields: readonly Field[], index: number): Line | undefined {
    const { words } = this.parsed;
    words.truncate(0);
    for (const { start, length } of fields) words.add(bytes, at + start, length, Mark.Blank);
    if (words.count === 0) return undefined;
    this.parsed.parse();
    const reordered = fields.length === 1 && this.parsed.hasUnitAfterHouse() && this.withUnitLast(bytes, at, fields[0]);
    if (reordered) return this.parse(bytes, at, reordered, index);
    return this.mayHaveCareOf() ? this.withoutCareOf(bytes, at, fields, index) : this.lineOf(index, "");
  }

  /** The house, the street and the unit of 1045 APT 6 SW 3RD AVE. */
  private withUnitLast(bytes: Uint8Array, at: number, { start, length }: Field): Field[] | undefined {
    const parts = HOUSE_AND_UNIT.exec(textAt(this.page, bytes, at + start, length));
    if (!parts) return undefined;
    const [{ length: both }, { length: house }] = parts;
    return [
      { start, length: house },
      { start: start + both, length: length - both },
      { start: start + house, length: both - house },
    ];
  }

  private mayHaveCareOf(): boolean {
    const { words, list } = this.parsed;
    for (let word = 0; word < words.count; word++)
      if (list[word].mayLeadCareOf || words.has(word, Mark.Open)) return true;
    return false;
  }

  private withoutCareOf(bytes: Uint8Array, at: number, fields: readonly Field[], index: number): Line {
    const { words } = this.parsed;
    const blank = Uint8Array.of(this.page.blank);
    const line = Buffer.concat(
      fields.flatMap(({ start, length }) => [bytes.subarray(at + start, at + start + length), blank]),
    );
    const text = textAt(this.page, line, 0, line.length);
    const found = careOfIn(text);
    if (!found) return this.lineOf(index, "");
    words.truncate(0);
    words.add(line.fill(this.page.blank, ...found), 0, line.length, Mark.Blank);
    this.parsed.parse();
    return this.lineOf(index, text.slice(...found).replace(/[\s,]+$/, ""));
  }

  private lineOf(index: number, careOf: string): Line {
    const plain = plainTarget(this.parsed);
    if (!plain) return this.fullLineOf(index, careOf);
    const { kind, elements } = plain;
    return { index, kind, elements, careOf, dropped: "", targets: [plain], units: NO_UNITS, mailbox: NO_UNIT };
  }

  private fullLineOf(index: number, careOf: string): Line {
    const targets = this.parsed.list.length === 0 ? [] : targetsOf(this.parsed);
    const all = this.parsed.units(0, 0);
    const second = this.anyMailbox ? all.slice(1).findLast(({ type }) => type === "#") : undefined;
    const mailbox = all.find(({ type }) => type === "PMB") ?? second ?? NO_UNIT;
    const units = inOrderOfExactness(all.filter((unit) => unit !== mailbox));
    const first = targets.at(0);
    const elements = withUnits(first?.elements ?? NO_ELEMENTS, units, mailbox);
    const isNameOnly = first?.kind === "street" && (elements.house === "" || first.phrases.length === 0);
    const kind = first && !isNameOnly ? first.kind : all.length > 0 && elements.street.suffix === "" ? "unit" : "other";
    return { index, kind, elements, careOf, dropped: this.parsed.others(0, 0), targets, units, mailbox };
  }
}
