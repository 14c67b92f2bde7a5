import { Ascii, isDigit } from "../portable/letters.js";

/** The delivery point of a default record, and of an address with no number. */
export const DEFAULT_POINT = "99";

/** 00 to 99. */
export const PAIRS = Array.from({ length: 100 }, (_, value) => String(value).padStart(2, "0"));
const FIRST_LETTER_POINT = 73;

/** The last two digits of a house or box number, leaving out any fraction or letter after them. */
export function pointOfHouse(number: string): string {
  let end = 0;
  while (end < number.length && number.charCodeAt(end) !== Ascii.Blank) end++;
  while (end > 0 && !isDigit(number.charCodeAt(end - 1))) end--;
  if (end === 0) return DEFAULT_POINT;
  const tens = end > 1 && isDigit(number.charCodeAt(end - 2)) ? number.charCodeAt(end - 2) - Ascii.Zero : 0;
  return PAIRS[10 * tens + number.charCodeAt(end - 1) - Ascii.Zero];
}

/** In a high-rise the unit gives the delivery point. It is "" for a unit of both letters and digits. */
export function pointOfUnit(unit: string): string {
  if (unit === "") return DEFAULT_POINT;
  const last = unit.charCodeAt(unit.length - 1);
  if (unit.length === 1 && last >= Ascii.A && last <= Ascii.Z) return PAIRS[FIRST_LETTER_POINT + last - Ascii.A];
  if (!isDigit(last) || !/^\d+$/.test(unit)) return "";
  const value = Number(unit.slice(-4));
  return PAIRS[value < 100 ? value : 25 * (Math.floor(value / 100) % 4) + ((value % 100) % 25)];
}

function digitSum(digits: string): number {
  let sum = 0;
  for (let at = 0; at < digits.length; at++) sum += digits.charCodeAt(at) - Ascii.Zero;
  return sum;
}

/** What brings the sum of the eleven digits to a multiple of ten. */
export const checkDigitOf = (zip: string, plus4: string, point: string): string =>
  "0987654321"[(digitSum(zip) + digitSum(plus4) + digitSum(point)) % 10];
