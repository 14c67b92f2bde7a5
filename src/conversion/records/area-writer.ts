import { isUnicode } from "../../datasets/ccsids.js";
import { codePointsIn, type CodePage } from "../../datasets/code-page.js";
import { overlap } from "../../datasets/records.js";
import { Fault } from "../../layouts/codec.js";
import { difference, parseDecimal } from "../../layouts/codec/decimal.js";
import type { Field } from "../../layouts/fields.js";
import type { RecordType, Test } from "../../layouts/layout.js";
import { valueOf, type Area, type Areas, type Slot } from "./areas.js";
import { HIGH_VALUE } from "./constants.js";

/** Null is a number that is not there. Undefined is a field that is not mentioned. */
export type Value = string | null | undefined;

type Complain = (field: Field, cause: string, hint?: string) => void;

const BEYOND_ASCII = /[^\0-\x7f]/;
const FIGURATIVE_BYTES = new Map([
  ["LOW-VALUE", 0],
  ["LOW-VALUES", 0],
  ["HIGH-VALUE", HIGH_VALUE],
  ["HIGH-VALUES", HIGH_VALUE],
]);

const canBeBlank = ({ usage }: Field) => usage === "display" || usage === "packed";

/** Text and binary numbers settle every bit of their bytes, so they go before the numbers that have several spellings. */
const precedence = ({ field }: Slot) => (!field.isNumeric ? 0 : field.usage === "binary" ? 1 : 2);

/** Puts values into the areas of a record that begins at `at`. */
export class AreaWriter {
  private readonly page: CodePage;

  constructor(
    private readonly areas: Areas,
    private readonly complain: Complain,
  ) {
    this.page = areas.page;
  }

  /** Among fields that share bytes, an empty one gives way. */
  fill(area: Area, type: RecordType, bytes: Uint8Array, at: number, given: (slot: Slot) => Value): void {
    const { slots, start, length } = area;
    bytes.fill(this.page.blank, at + start, at + start + length);
    if (slots.every((slot) => given(slot) === undefined)) this.initialise(area, type, bytes, at);
    else if (slots.length === 1) this.write(slots[0], bytes, at, given(slots[0]));
    else this.writeTogether(slots.filter(given), bytes, at, given);
  }

  /** `patch` is what the area once held. It stays as it is wherever it still gives the value. */
  amend({ slots, start }: Area, patch: Uint8Array, bytes: Uint8Array, at: number, given: (slot: Slot) => Value): void {
    bytes.set(patch, at + start);
    const edited = slots.filter((slot) => !holds(slot, bytes, at, given(slot)));
    this.writeTogether(edited, bytes, at, given);
  }

  /** A field that is not mentioned takes what its layout says of it, or else zero or blanks. */
  private initialise({ fields }: Area, type: RecordType, bytes: Uint8Array, at: number): void {
    for (const field of fields) {
      if (field.isRedefinition) continue;
      const value = constantOf(field, type) ?? (field.isNumeric ? "0" : "");
      const byte = FIGURATIVE_BYTES.get(value);
      if (byte !== undefined) bytes.fill(byte, at + field.start, at + field.start + field.length);
      else if (value !== "") this.areas.codecOf(field).write(bytes, at, value);
    }
  }

  private writeTogether(slots: Slot[], bytes: Uint8Array, at: number, given: (slot: Slot) => Value): void {
    const written = slots
      .sort((a, b) => precedence(a) - precedence(b))
      .filter((slot) => holds(slot, bytes, at, given(slot)) || this.write(slot, bytes, at, given(slot)));
    for (const slot of written) {
      const rival = written.findLast((other) => other !== slot && overlap(other.field, slot.field));
      if (!rival || holds(slot, bytes, at, given(slot))) continue;
      const hint = "Of fields that redefine one another, give one and leave the others empty.";
      this.complain(slot.field, `disagrees with ${rival.field.name}, which shares its bytes`, hint);
      return;
    }
  }

  private write({ field, codec }: Slot, bytes: Uint8Array, at: number, value: Value): boolean {
    if (value === undefined) return true;
    if (!value && canBeBlank(field)) {
      bytes.fill(this.page.blank, at + field.start, at + field.start + field.length);
      return true;
    }
    const fault = value
      ? codec.write(bytes, at, this.admitted(value))
      : new Fault("unfit", "is binary, and needs a number");
    if (fault) this.complain(field, fault.cause);
    return !fault;
  }

  /** A single-byte page has accented letters, but no accents of their own. */
  private admitted(text: string): string {
    if (!BEYOND_ASCII.test(text)) return text;
    this.page.admit(codePointsIn(text), `the value "${text}"`);
    return isUnicode(this.page.ccsid) ? text : text.normalize("NFC");
  }
}

function holds(slot: Slot, bytes: Uint8Array, at: number, value: Value): boolean {
  if (value === undefined) return true;
  const held = valueOf(slot, bytes, at);
  if (held instanceof Fault) return value === null;
  if (held === value || value === null || !slot.field.isNumeric) return held === value;
  // A tool that passes JSON through may respell 12.50 as 12.5.
  const [a, b] = [parseDecimal(held), parseDecimal(value)];
  return a !== undefined && b !== undefined && difference(a, b).units === 0n;
}

/** The field's VALUE, or its share of a constant that marks its record's type. */
export function constantOf(field: Field, { when, expect }: RecordType): string | undefined {
  const isFixed = ({ isNegated, values, field: span }: Test) =>
    !isNegated && values.length === 1 && overlap(span, field);
  const test = when.find(isFixed) ?? expect.find(isFixed);
  if (!test) return field.item.value;
  const offset = field.start - test.field.start;
  return offset < 0
    ? " ".repeat(-offset) + test.values[0]
    : test.values[0].slice(offset, field.isNumeric ? undefined : offset + field.length);
}
