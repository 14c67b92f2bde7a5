import { allBytesAre } from "../../../../portable/bytes.js";
import type { Context } from "../context.js";
import type { Operand } from "../control/operands.js";
import type { Field } from "../control/values.js";

import type { Row } from "../records.js";
import { invalid, refused } from "../failure.js";
import type { Scope } from "../scope.js";
import { DAY, parseClockText, partsOf } from "./clock.js";
import { digitsIn, fullYear, layoutOf, WIDTHS, type DateLayout } from "./date-layout.js";
import { readerOf } from "./exact.js";
import { PD, ZD } from "./formats.js";

/** Days since 1970, or the character that fills a field with no date in it: "0", "9" or a blank. "" is an invalid date. */
export type Day = number | string;

export interface DateField extends Field {
  readonly format: Operand;
}

function dayOf(year: number, month: number, day: number, isJulian: boolean): Day {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  const isReal = year > 0 && date.getUTCFullYear() === year && (isJulian || date.getUTCMonth() === month - 1);
  return isReal ? date.getTime() / DAY : "";
}

export function dateReader(scope: Scope, field: DateField): (row: Row) => Day {
  const { page, firstYear } = scope.context;
  const { own, offset, length } = scope.locate(field);
  const { parts, isPacked } = layoutOf(field.format.word, length, field.place);
  const read = readerOf(isPacked ? PD : ZD, length, scope.context);
  const nines = 10 ** digitsIn(parts) - 1;

  const partOf = (number: number, part: string) =>
    Math.floor(number / 10 ** digitsIn(parts.slice(parts.indexOf(part) + 1))) % 10 ** WIDTHS[part];
  return (row) => {
    const { bytes, start } = own ?? row;
    if (allBytesAre(bytes, start + offset, length, page.blank)) return " ";
    const number = Math.abs(Number(read(bytes, start + offset)));
    if (number === 0 || number === nines) return String(number % 10);
    const year = parts.includes("4") ? partOf(number, "4") : fullYear(partOf(number, "Y"), firstYear);
    return parts.includes("J")
      ? dayOf(year, 1, partOf(number, "J"), true)
      : dayOf(year, partOf(number, "M"), partOf(number, "D"), false);
  };
}

/** "" for an invalid date, and for one outside the years 1 to 9999. */
export function dateText(day: Day, { parts, separator = "" }: DateLayout): string {
  if (day === "") return "";
  if (typeof day === "string")
    return Array.from(parts, (part) => day.repeat(WIDTHS[part])).join(day === " " && separator ? " " : separator);
  const date = new Date(day * DAY);
  return date.getUTCFullYear() >= 1 && date.getUTCFullYear() <= 9999 ? partsOf(date, parts).join(separator) : "";
}

/** Y'yymmdd', Y'DATE1'-30, Y'LOW' or Y'HIGH', as a number of so many digits that begins with its century. */
export function parseDateConstant(operand: Operand, digits: number): (context: Context) => number {
  const [, text = "", shift = ""] = /^Y'(.*)'([+-]\d+)?$/.exec(operand.word) ?? [];
  const today = text.startsWith("DATE") && parseClockText({ ...operand, word: text + shift });
  if (today && today(new Date(0)).length === digits) return ({ now }) => Number(today(now));
  if (/^(LOW|0+)$/.test(text)) return () => 0;
  if (/^(HIGH|9+)$/.test(text)) return () => 10 ** digits - 1;
  if (/^(BLANKS|ZEROS)$/.test(text)) throw refused(operand.place, operand.word);
  if (!/^\d+$/.test(text) || text.length !== digits - 2)
    throw invalid(operand.place, `${operand.word} is not a date of the field's form`);
  return ({ firstYear }) => Number(String(fullYear(Number(text.slice(0, 2)), firstYear)) + text.slice(2));
}
