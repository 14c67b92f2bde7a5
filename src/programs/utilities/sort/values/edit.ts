import type { CodePage } from "../../../../datasets/code-page.js";
import { fillBytes } from "../../../../portable/bytes.js";
import { spreadValue, type Exact } from "./exact.js";

/** Puts numbers into fields of one length. */
export interface NumberWriter {
  readonly length: number;
  readonly binary?: boolean;
  readonly write: (value: Exact, to: Uint8Array, at: number) => void;
}

/** In a pattern, these stand for a digit that is blank while it is a leading zero, and for one that always shows. */
export const [OPTIONAL, SHOWN] = ["\u0001", "\u0002"];

/** How a number is edited. */
export interface Picture {
  /** What comes before its first digit floats to the first that shows. */
  readonly pattern: string;
  /** What goes before a positive and a negative number, and then what goes after them. "" where there is no sign. */
  readonly signs: readonly string[];
  /** Where it is not that of the pattern and its signs. */
  readonly length?: number;
}

export const NO_SIGNS = ["", "", "", ""];
export const LEADING_MINUS = [" ", "-", "", ""];
export const TRAILING_MINUS = ["", "", " ", "-"];
export const LEADING_SIGN = ["+", "-", "", ""];
export const PARENTHESES = [" ", "(", " ", ")"];

export const patternOf = (text: string, optional = "I", shown = "T"): string =>
  Array.from(text, (mark) => (mark === optional ? OPTIONAL : mark === shown ? SHOWN : mark)).join("");

/** So many digits, with `separator` between the thousands and `point` before any decimals. */
export function groupedPattern(digits: number, separator = "", point = "", decimals = 0): string {
  const units = Math.max(1, digits - decimals);
  const marks = Array.from({ length: units }, (_, index) => {
    const toTheRight = units - 1 - index;
    return toTheRight === 0 ? SHOWN : OPTIONAL + (toTheRight % 3 === 0 ? separator : "");
  });
  return marks.join("") + point + SHOWN.repeat(decimals);
}

type Mask = (digits: number) => Picture;

const integer =
  (separator: string, signs: readonly string[]): Mask =>
  (digits) => ({ pattern: groupedPattern(digits, separator), signs });
const unsuppressed =
  (signs: readonly string[]): Mask =>
  (digits) => ({ pattern: SHOWN.repeat(digits), signs });
const fixed =
  (text: string): Mask =>
  () => ({ pattern: patternOf(text), signs: NO_SIGNS });
const money =
  ([separator, point]: string, signs: readonly string[]): Mask =>
  (digits) => ({
    pattern: groupedPattern(digits, separator, point, 2),
    signs,
    length: digits + Math.floor(digits / 3) + signs[1].length + signs[3].length,
  });

export const MASKS: Partial<Record<string, Mask>> = {
  M0: integer("", TRAILING_MINUS),
  M1: unsuppressed(TRAILING_MINUS),
  M2: money(",.", TRAILING_MINUS),
  M3: money(",.", ["", "", "  ", "CR"]),
  M4: money(",.", LEADING_SIGN),
  M5: money(",.", PARENTHESES),
  M6: fixed("III-TTT-TTTT"),
  M7: fixed("TTT-TT-TTTT"),
  M8: fixed("IT:TT:TT"),
  M9: fixed("IT/TT/TT"),
  M10: integer("", NO_SIGNS),
  M11: unsuppressed(NO_SIGNS),
  M12: integer(",", LEADING_MINUS),
  M13: integer(".", LEADING_MINUS),
  M14: integer(" ", PARENTHESES),
  M15: integer(" ", TRAILING_MINUS),
  M16: integer(" ", LEADING_MINUS),
  M17: integer("'", LEADING_MINUS),
  M18: money(",.", LEADING_MINUS),
  M19: money(".,", LEADING_MINUS),
  M20: money(" ,", PARENTHESES),
  M21: money(" ,", TRAILING_MINUS),
  M22: money(" ,", LEADING_MINUS),
  M23: money("'.", LEADING_MINUS),
  M24: money("',", LEADING_MINUS),
  M25: integer("", LEADING_MINUS),
  M26: unsuppressed(LEADING_SIGN),
};

const isDigit = (mark?: string) => mark === OPTIONAL || mark === SHOWN;

/** A `length` other than the picture's own cuts or pads the result on the left. */
export function editor({ pattern, signs, length: ownLength }: Picture, page: CodePage, wanted?: number): NumberWriter {
  const marks = Array.from(pattern);
  const [first, last] = [Math.max(0, marks.findIndex(isDigit)), marks.findLastIndex(isDigit)];
  const prefix = marks.slice(0, first);
  const body = marks.slice(first, last + 1);
  const suffix = marks.slice(last + 1);
  const before = [0, 1].map((sign) => page.encode(signs[sign] + prefix.join("")));
  const after = [2, 3].map((sign) => page.encode(suffix.join("") + signs[sign]));
  const literals = page.encode(body.map((mark) => (isDigit(mark) ? " " : mark)).join(""));
  const digitCells = Int32Array.from(body.flatMap((mark, cell) => (isDigit(mark) ? [cell] : [])));
  const alwaysFrom = body.findIndex((mark, cell) => mark === SHOWN || (mark === "." && body[cell + 1] === SHOWN));

  const digits = new Uint8Array(digitCells.length);
  const fullLength = before[0].length + body.length + after[0].length;
  const length = wanted ?? ownLength ?? fullLength;
  const line = new Uint8Array(Math.max(length, fullLength));
  const bodyStart = line.length - after[0].length - body.length;

  function write(value: Exact, to: Uint8Array, at: number): void {
    const sign = value < 0 ? 1 : 0;
    let shownFrom = alwaysFrom < 0 ? body.length : alwaysFrom;
    spreadValue(value, digits);
    line.set(literals, bodyStart);
    for (let i = 0; i < digits.length; i++) {
      line[bodyStart + digitCells[i]] = page.zero + digits[i];
      if (digits[i] > 0 && digitCells[i] < shownFrom) shownFrom = digitCells[i];
    }
    fillBytes(line, 0, bodyStart + shownFrom, page.blank);
    if (shownFrom < body.length) line.set(before[sign], bodyStart + shownFrom - before[sign].length);
    line.set(after[sign], bodyStart + body.length);
    for (let i = 0, cut = line.length - length; i < length; i++) to[at + i] = line[cut + i];
  }
  return { length, write };
}
