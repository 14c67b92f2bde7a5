import type { CodePage } from "../../../datasets/code-page.js";
import { packedDigit } from "../../../datasets/numbers.js";
import type { Span } from "../../../datasets/records.js";
import type { RecordField } from "../../group1/coding/record-fields.js";
import type { RecordTask } from "../../group1/coding/record-task.js";
import type { Coding } from "./coding.js";

/** The number in a field, or NaN. A packed sign is not looked at. */
export function numberIn({ start, length, format }: RecordField, bytes: Uint8Array, at: number, zero: number): number {
  let value = 0;
  const places = format === "packed" ? 2 * length - 1 : length;
  for (let place = 0; place < places; place++) {
    const byte = bytes[at + start + place];
    const digit = format === "packed" ? packedDigit(bytes, at + start, place) : byte - zero;
    value = format === "binary" ? 256 * value + byte : digit >= 0 && digit <= 9 ? 10 * value + digit : NaN;
  }
  return value;
}

/** "" for zeros, and for what is no number of that many digits. */
const asDigits = (value: number, width: number) =>
  value > 0 && value < 10 ** width ? String(value).padStart(width, "0") : "";

const isNineDigits = ({ format, length }: RecordField) => format === "binary" && length === 4;

/** Five digits, or nine from a field that holds the add-on too, or "". */
export const zipIn = (field: RecordField, bytes: Uint8Array, at: number, page: CodePage): string =>
  asDigits(numberIn(field, bytes, at, page.zero), isNineDigits(field) ? 9 : 5);

/** A packed add-on may be the end of a nine-digit number, and so start with the ZIP Code's last digit. */
export function plus4In(field: RecordField, bytes: Uint8Array, at: number, page: CodePage): string {
  const value = numberIn(field, bytes, at, page.zero);
  return asDigits(field.format === "packed" ? value % 10_000 : value, 4);
}

/** The fields of the record in hand, until the results are stored in it. */
export class InputRecord {
  /** Some of its text has been asked for as it was typed. */
  isQuoted = false;
  private bytes: Uint8Array = new Uint8Array(0);
  private at = 0;
  private readonly justified: readonly Span[];

  constructor(
    private readonly coding: Coding,
    private readonly page: CodePage,
    leftJustifies: boolean,
  ) {
    const { lines, firm, urbanization } = coding.layout;
    this.justified = leftJustifies ? [...lines, firm, urbanization].filter((field) => typeof field === "object") : [];
  }

  open({ records, width, count }: RecordTask): void {
    this.bytes = records;
    for (const { start, length } of this.justified)
      for (let at = start; at < count * width; at += width) this.justify(records, at, at + length);
  }

  moveTo(at: number): void {
    this.at = at;
    this.isQuoted = false;
  }

  /** Undefined if the ZIP Code is text, which the matcher reads for itself. */
  get numericZip(): string | undefined {
    const { zip } = this.coding.codeFields;
    return zip && zip.format !== "text" ? zipIn(zip, this.bytes, this.at, this.page) : undefined;
  }

  /** Undefined if it has no field of its own. */
  get plus4(): string | undefined {
    const { plus4 } = this.coding.codeFields;
    return plus4 && plus4In(plus4, this.bytes, this.at, this.page);
  }

  get route(): string {
    const { route } = this.coding.codeFields;
    return route ? this.decode(route) : "";
  }

  /** An address line as it was typed. Fields are joined into one. */
  line(index: number): string {
    const { lines, joined } = this.coding.layout;
    if (!joined) return this.text(lines.at(index));
    const parts = lines.map((field) => this.text(field).trimStart());
    return parts.filter((part) => part !== "").join(" ");
  }

  text(field: Span | undefined): string {
    if (!field) return "";
    this.isQuoted = true;
    return this.decode(field);
  }

  private decode({ start, length }: Span): string {
    return this.page.decode(this.bytes, this.at + start, this.at + start + length).trimEnd();
  }

  private justify(records: Uint8Array, start: number, end: number): void {
    const { blank } = this.page;
    let first = start;
    while (first < end && records[first] === blank) first++;
    if (first > start) records.copyWithin(start, first, end).fill(blank, end - (first - start), end);
  }
}
