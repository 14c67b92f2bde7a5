import type { Place } from "../../../../diagnostics/diagnostic.js";
import { invalid, refused } from "../failure.js";

export interface DateLayout {
  /** In order: 4 or Y for the year, M and D, or J for the day of the year. */
  readonly parts: string;
  readonly separator?: string;
  readonly isPacked?: boolean;
}

export const WIDTHS: Record<string, number> = { 4: 4, Y: 2, M: 2, D: 2, J: 3 };
export const digitsIn = (parts: string) => Array.from(parts).reduce((sum, part) => sum + WIDTHS[part], 0);

export const isDateFormat = (word: string): boolean => /^Y[24][T-Y]$/.test(word);

/** T, U and V have the year first, and W, X and Y have it last. T and W are characters, and the rest are packed. */
export function layoutWith(format: string, day: "J" | "MD"): DateLayout {
  const [year, kind] = [format[1] === "4" ? "4" : "Y", format[2]];
  return { parts: "TUV".includes(kind) ? year + day : day + year, isPacked: !"TW".includes(kind) };
}

/** U and X count the day of the year, and V and Y that of the month. In T and W, the length tells which. */
export function layoutOf(format: string, length: number, place?: Place): DateLayout {
  const days = (["J", "MD"] as const).filter((day) => (day === "J" ? "TWUX" : "TWVY").includes(format[2]));
  const layout = days
    .map((day) => layoutWith(format, day))
    .find(({ parts, isPacked }) => (isPacked ? (digitsIn(parts) >> 1) + 1 : digitsIn(parts)) === length);
  if (layout) return layout;
  if (format[1] === "2" && place && length < 5) throw refused(place, `a ${format} date with no day`);
  throw invalid(place, `${length} is not the length of a ${format} date`);
}

/** The year with these last two digits, among the hundred from `firstYear`. */
export const fullYear = (lastDigits: number, firstYear: number): number =>
  firstYear + ((lastDigits + 100 - (firstYear % 100)) % 100);
