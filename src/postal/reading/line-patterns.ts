/**
 * A file has many houses on each street, the same units in many buildings, and few ways to write a box. So each of
 * these is parsed once, with a stand-in for the rest of its line, and most lines are put together from such patterns.
 */
import { AddressRole } from "../../addresses/address-roles.js";
import { AddressKind } from "../../addresses/address-words.js";
import type { CodePage } from "../../datasets/code-page.js";
import { trimmedEnd } from "../../portable/primitives.js";
import type { Alphabet } from "../../words/alphabet.js";
import { NONE } from "../lists.js";
import { ByteMemo } from "./byte-memo.js";
import { capitalsOf } from "./capitals.js";
import { atBox, atHouse, NO_UNIT, type Line, type Unit } from "./line.js";
import { ROOMS, type ParsedLine } from "./parsed-line.js";

interface StreetPattern {
  readonly line: Line;
  /** The designators that can only start a unit when they follow it. */
  readonly unitTypes: readonly string[];
}

const MOST_DIGITS = 9;
const LONGEST = 64;
const ANY_NUMBER = "0";
const ANY_STREET = "OAK ST";
const ROOMS_AND_SIGN = [...ROOMS, "#"];
/** Such a word could take the next for its number. */
const LABELS = AddressKind.Unit | AddressKind.BareUnit | AddressKind.Box | AddressKind.Route | AddressKind.NumberSign;

const hasOneTarget = (line: Line | undefined): line is Line => line?.targets.length === 1;
const hasNoExtras = ({ careOf, dropped, mailbox }: Line) => careOf === "" && dropped === "" && mailbox === NO_UNIT;

export class LinePatterns {
  /** Each has false for text whose reading could depend on the rest of the line. */
  private readonly streets = new ByteMemo(1 << 8, (...text) => this.streetPattern(...text));
  private readonly units = new ByteMemo(1 << 11, (...text) => this.unitPattern(...text));
  private readonly boxes = new ByteMemo(1 << 10, (...text) => this.boxPattern(...text));
  private readonly text = new Uint8Array(2 * LONGEST);
  private readonly inCapitals = new Uint8Array(LONGEST);
  private readonly capitals: Uint8Array;
  private readonly blank: number;
  private readonly zero: number;
  private readonly numberSign: number;

  /** `parse` leaves the words of the line in `parsed`. */
  constructor(
    page: CodePage,
    private readonly alphabet: Alphabet,
    private readonly parsed: ParsedLine,
    private readonly parse: (bytes: Uint8Array, length: number) => Line | undefined,
  ) {
    [this.blank, this.zero, this.numberSign] = [page.blank, page.zero, page.byteOf("#".charCodeAt(0))];
    this.capitals = capitalsOf(page);
  }

  /** Undefined for a line that follows no pattern. */
  read(bytes: Uint8Array, start: number, length: number, index: number): Line | undefined {
    const end = trimmedEnd(bytes, start, start + length, this.blank);
    if (end === start || end - start > LONGEST) return undefined;
    const { capitals, inCapitals } = this;
    for (let at = start; at < end; at++) inCapitals[at - start] = capitals[bytes[at]];
    const line = this.lineIn(inCapitals, 0, end - start, index);
    // Only care-of data is kept as it was typed.
    return line && line.careOf !== "" ? this.lineIn(bytes, start, end, index) : line;
  }

  private lineIn(bytes: Uint8Array, start: number, end: number, index: number): Line | undefined {
    return this.isDigit(bytes[start]) ? this.street(bytes, start, end, index) : this.box(bytes, start, end, index);
  }

  private street(bytes: Uint8Array, start: number, end: number, index: number): Line | undefined {
    let at = start;
    while (at < end && bytes[at] !== this.blank) at++;
    const house = at < end ? this.numberIn(bytes, start, at) : "";
    if (house === "") return undefined;
    const unitStart = this.startOfUnit(bytes, at, end);
    const units = unitStart > at && this.units.of(bytes, unitStart, end - unitStart);
    if (units) {
      const pattern = this.streets.of(bytes, at, unitStart - at);
      if (pattern && pattern.unitTypes.includes(units[0].type)) return atHouse(pattern.line, house, index, units);
    }
    const pattern = this.streets.of(bytes, at, end - at);
    return pattern ? atHouse(pattern.line, house, index) : undefined;
  }

  private box(bytes: Uint8Array, start: number, end: number, index: number): Line | undefined {
    const at = this.blankBefore(bytes, start, end) + 1;
    const box = this.numberIn(bytes, at, end);
    const pattern = box !== "" && this.boxes.of(bytes, start, at - start);
    return pattern ? atBox(pattern, box, index) : undefined;
  }

  /** The blank before what may be APT 4B, APT B or #4B, or else `start`. */
  private startOfUnit(bytes: Uint8Array, start: number, end: number): number {
    const last = this.blankBefore(bytes, start, end);
    if (bytes[last + 1] === this.numberSign) return last;
    const mayBeNumber = end - last === 2 || this.isDigit(bytes[last + 1]) || this.isDigit(bytes[end - 1]);
    return mayBeNumber ? this.blankBefore(bytes, start, last) : start;
  }

  private blankBefore(bytes: Uint8Array, start: number, end: number): number {
    let at = end - 1;
    while (at > start && bytes[at] !== this.blank) at--;
    return Math.max(at, start);
  }

  private isDigit(byte: number): boolean {
    return byte >= this.zero && byte < this.zero + 10;
  }

  /** "" unless it is all digits. */
  private numberIn(bytes: Uint8Array, start: number, end: number): string {
    if (end === start || end - start > MOST_DIGITS) return "";
    let value = 0;
    for (let at = start; at < end; at++) {
      if (!this.isDigit(bytes[at])) return "";
      value = 10 * value + bytes[at] - this.zero;
    }
    return String(value);
  }

  private streetPattern(bytes: Uint8Array, start: number, length: number): StreetPattern | false {
    const line = this.parseBetween(ANY_NUMBER, bytes, start, length, "");
    const { parsed } = this;
    const isHouseAlone = parsed.find(AddressRole.House) === 0 && parsed.endOfRun(0) === 1 && !parsed.words.isNumber(1);
    if (!hasOneTarget(line) || line.kind !== "street" || line.elements.house !== ANY_NUMBER || !isHouseAlone)
      return false;
    return { line, unitTypes: this.unitTypesAfter(line) };
  }

  private unitTypesAfter(line: Line): readonly string[] {
    const { phrases } = line.targets[0];
    if (!hasNoExtras(line) || line.units.length > 0 || phrases.length !== 1) return NONE;
    const { words } = phrases[0].wording;
    if (words.some((word) => word.is(LABELS))) return NONE;
    // FOREST RD #12 and CAMP #7 may be numbered roads.
    const { suffix } = line.elements.street;
    return suffix === "" || suffix === "RD" || suffix === "HWY" ? ROOMS : ROOMS_AND_SIGN;
  }

  private unitPattern(bytes: Uint8Array, start: number, length: number): readonly Unit[] | false {
    const line = this.parseBetween(`${ANY_NUMBER} ${ANY_STREET}`, bytes, start, length, "");
    if (!hasOneTarget(line) || !hasNoExtras(line) || line.elements.street.text !== ANY_STREET) return false;
    const { units } = line;
    const isSigned = bytes[start + 1] === this.numberSign;
    return units.length === 1 && units[0].number !== "" && isSigned === (units[0].type === "#") && units;
  }

  private boxPattern(bytes: Uint8Array, start: number, length: number): Line | false {
    const line = this.parseBetween("", bytes, start, length, ANY_NUMBER);
    const last = this.parsed.words.count - 1;
    const role = this.parsed.roleOf(last);
    const isBoxLast = role === AddressRole.PoBox || role === AddressRole.RouteBox;
    if (!isBoxLast || this.parsed.find(role) !== last || !hasOneTarget(line)) return false;
    return hasNoExtras(line) && line.units.length === 0 && line.elements.box === ANY_NUMBER && line;
  }

  private parseBetween(before: string, bytes: Uint8Array, start: number, length: number, after: string) {
    const { text } = this;
    const { toPage } = this.alphabet;
    let end = 0;
    for (let at = 0; at < before.length; at++) text[end++] = toPage[before.charCodeAt(at)];
    for (let at = 0; at < length; at++) text[end++] = bytes[start + at];
    for (let at = 0; at < after.length; at++) text[end++] = toPage[after.charCodeAt(at)];
    return this.parse(text, end);
  }
}
