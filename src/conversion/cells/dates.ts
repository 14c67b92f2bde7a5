import { isCalendarDate } from "../../deck/field-types.js";
import { Misfit } from "../misfit.js";
import { isDateForm } from "../options.js";

export type DayOrder = "mdy" | "dmy";

const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/;
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)$/;
const NAMED_MONTH = /^(?:(\d\d?)[-. ]+([A-Z]{3,9})|([A-Z]{3,9})\.? (\d\d?))[-,. ]+(\d{4}|\d\d)$/i;
const MONTH_NAMES = "JANUARY FEBRUARY MARCH APRIL MAY JUNE JULY AUGUST SEPTEMBER OCTOBER NOVEMBER DECEMBER".split(" ");
const MIDNIGHT = /[ T](?:0?0:00(?::00(?:\.0+)?)?Z?|12:00(?::00)? AM)$/;
const FORM_PARTS = /YYYY|CCYY|YY|MM|DD/g;
const MONTHS = MONTH_NAMES.length;

export const USUAL_DATE_FORM = "YYYYMMDD";

/** The form that a field's name spells out, as in OPENED-MMDDYY. */
export const dateFormIn = (name: string): string | undefined => name.toUpperCase().split(/[-_]/).find(isDateForm);

/** A count of days since 1900, for the years 1927 to 2091, as a date cell shows when it has lost its format. */
export const isDayCount = (cell: string): boolean => /^[1-6]\d{4}$/.test(cell);

export const namesDate = (name: string): boolean => /(?<![a-z])(?:date|dt|dob)(?![a-z])|date$/i.test(name);

export const mayBeDate = (cell: string): boolean => /^\d+[-/.]\d+[-/.]/.test(cell) || NAMED_MONTH.test(cell);

export function orderShownBy(cell: string): DayOrder | undefined {
  const [, first, separator, second] = YEAR_LAST.exec(cell.replace(MIDNIGHT, "")) ?? [];
  if (Number(second) > MONTHS) return "mdy";
  return Number(first) > MONTHS || separator === "." ? "dmy" : undefined;
}

/** The date in `form`, or undefined if the cell is not written as a date. */
export function dateOf(
  cell: string,
  form: string,
  usualOrder: () => DayOrder | undefined,
): string | Misfit | undefined {
  const parts = partsOf(cell.replace(MIDNIGHT, ""), usualOrder);
  if (parts === undefined || parts instanceof Misfit) return parts;
  const [year, month, day] = parts.map((part) => part.padStart(2, "0"));
  if (!isCalendarDate(`${year.padStart(4, "20")}-${month}-${day}`)) return new Misfit("is no date in the calendar");
  if (year.length < 4 && /YYYY|CCYY/.test(form))
    return new Misfit("is a date with no century", "Give the column a date format with a four-digit year.");
  return form.replace(FORM_PARTS, (part) => (part === "MM" ? month : part === "DD" ? day : year.slice(-part.length)));
}

function partsOf(cell: string, usualOrder: () => DayOrder | undefined): string[] | Misfit | undefined {
  const yearFirst = YEAR_FIRST.exec(cell);
  if (yearFirst) return [yearFirst[1], yearFirst[3], yearFirst[4]];
  const yearLast = YEAR_LAST.exec(cell);
  if (!yearLast) return partsWithName(cell);
  const [, first, , second, year] = yearLast;
  const order = Number(first) === Number(second) ? "mdy" : usualOrder();
  if (order === undefined)
    return new Misfit(
      "is a date whose day and month cannot be told apart",
      "Say --date-order mdy or --date-order dmy.",
    );
  return order === "mdy" ? [year, first, second] : [year, second, first];
}

function partsWithName(cell: string): string[] | undefined {
  const match = NAMED_MONTH.exec(cell);
  if (!match) return undefined;
  // 2 JAN 2026 fills the first two groups, and JAN 2, 2026 the next two.
  const [, dayFirst, nameSecond, name = nameSecond, day = dayFirst, year] = match;
  const month = MONTH_NAMES.findIndex((whole) => whole.startsWith(name.toUpperCase())) + 1;
  return month === 0 ? undefined : [year, String(month), day];
}
