import type { List, Row } from "../../datasets/lists/list.js";
import { isFloat } from "../../layouts/copybook/items.js";
import type { Field } from "../../layouts/fields.js";
import { amountOf, expanded, isRounded, ROUNDED } from "../cells/amounts.js";
import { dateFormIn, dateOf, isDayCount, mayBeDate, namesDate, USUAL_DATE_FORM } from "../cells/dates.js";
import { unguarded } from "../cells/formula.js";
import { Habits } from "../cells/habits.js";
import {
  ADD_ON_LENGTH,
  addOnOf,
  canadianCodeOf,
  isDomestic,
  namesAddOn,
  namesZipCode,
  zipCodeOf,
} from "../cells/zip-codes.js";
import type { Conversion } from "../conversion.js";
import { Misfit, quoted } from "../misfit.js";
import type { Value } from "../records/area-writer.js";
import { BLANK_CELL } from "../records/entry.js";
import { roleOf } from "../starter/roles.js";
import { columnTitle } from "./open.js";

/** Gives a field's value from its cell. */
export type CellReader = (row: Row) => Value | Misfit;

export interface Manner {
  /** The list is as `convert` wrote it, so leading blanks are data. */
  readonly isVerbatim: boolean;
  readonly keepsLineBreaks: boolean;
}

const PLAIN_TEXT = /^[ -~]*$/;
const INVISIBLE = /[\0\u200b\u2060\ufeff]/g;
const ODD_BLANKS = / *[\t\r\n]+ *|[\xa0\u202f]/g;

const DAY_COUNT = new Misfit(
  "looks like a spreadsheet's count of days, not a date",
  "Give the column a date format, and save it again.",
);
const UNKNOWN_DATE_FORM = new Misfit(
  "is a date, and the layout does not say how its field spells one",
  "Say --date-form MMDDYYYY, or whatever the form is.",
);

/** A cell as a person would read it. */
export function textOfCell(cell: string): string {
  const text = unguarded(cell.trim());
  return PLAIN_TEXT.test(text) ? text : text.replace(INVISIBLE, "").replace(ODD_BLANKS, " ").normalize("NFC").trim();
}

/** Undoes what spreadsheets do to the values of one list. */
export class CellValues {
  private readonly habits: Habits;
  private readonly country: number;
  private readonly noted = new Set<string>();

  constructor(
    private readonly list: List,
    private readonly manner: Manner,
    private readonly conversion: Conversion,
  ) {
    this.habits = new Habits(list, conversion.options);
    this.country = list.header.cells.findIndex((cell) => roleOf(cell) === "country");
  }

  readerOf(column: number, field: Field): CellReader {
    const header = this.list.header.cells[column];
    const names = [field.name, header];
    const width = field.isNumeric ? (field.item.picture?.digits ?? 0) : field.length;
    const zipCode = names.some(namesZipCode) ? this.zipReader(column, field, width, names.some(namesAddOn)) : undefined;
    const isDate = width >= USUAL_DATE_FORM.length && names.some(namesDate);
    return (row) => {
      const text = this.textAt(row, column, field);
      if (text === "") return this.nothing(row, column, field);
      const value = zipCode ? zipCode(text, row) : (this.date(text, row, column, field, width) ?? text);
      if (value instanceof Misfit) return value;
      const doubt = isDate && isDayCount(value) ? DAY_COUNT : isRounded(value) ? ROUNDED : undefined;
      if (field.isNumeric) return doubt === DAY_COUNT ? doubt : this.number(value, column, field);
      if (doubt) this.note(row, column, `${quoted(value)} ${doubt.cause}`, doubt.hint);
      return value;
    };
  }

  private textAt(row: Row, column: number, { isNumeric }: Field): string {
    const cell = row.cells[column];
    const { isVerbatim, keepsLineBreaks } = this.manner;
    const isBroken = !keepsLineBreaks && cell.includes("\n");
    if (isBroken) this.note(row, column, "a line break becomes a blank");
    if (!isVerbatim || isNumeric || isBroken) return textOfCell(cell);
    return unguarded(PLAIN_TEXT.test(cell) ? cell.trimEnd() : cell.normalize("NFC"));
  }

  /** Packed and binary numbers are not left blank, which would stop a program that reads them. */
  private nothing(row: Row, column: number, { usage, name, isRedefinition, isInDoubt }: Field): Value {
    if (usage === "display") return "";
    if (!isRedefinition && !isInDoubt && !name.endsWith(")")) this.note(row, column, `an empty cell is stored as zero`);
    return undefined;
  }

  private zipReader(column: number, { isNumeric }: Field, width: number, mayBeAddOn: boolean) {
    const { copybook, layout } = this.conversion.options;
    const isForStarter = (copybook ?? layout) === undefined;
    return (text: string, row: Row): string => {
      const canadian = isForStarter ? canadianCodeOf(text) : undefined;
      if (canadian !== undefined && canadian.length <= width) {
        if (canadian !== text) this.note(row, column, `a postal code is respelled as ${canadian}`);
        return canadian;
      }
      if (this.country >= 0 && !isDomestic(row.cells[this.country])) return text;
      const bare = text.trim();
      const zip =
        mayBeAddOn && (width === ADD_ON_LENGTH || bare.length <= ADD_ON_LENGTH)
          ? addOnOf(bare)
          : zipCodeOf(bare, width, isNumeric);
      if (zip.startsWith("0") && !bare.startsWith("0")) this.note(row, column, `the ZIP Code ${bare} becomes ${zip}`);
      return zip;
    };
  }

  /** A date is respelled only where it cannot go in as it is, or a form is asked for. */
  private date(text: string, row: Row, column: number, field: Field, width: number): string | Misfit | undefined {
    const { dateForm, layout } = this.conversion.options;
    if (!mayBeDate(text)) return undefined;
    const form = dateForm ?? dateFormIn(field.name);
    const isTooLong = text.length > width && width === USUAL_DATE_FORM.length;
    if (form === undefined && !field.isNumeric && !isTooLong) return undefined;
    const date = dateOf(text, form ?? USUAL_DATE_FORM, () => this.habits.dayOrder(column));
    if (typeof date !== "string" || form !== undefined) return date;
    if (layout !== undefined) return UNKNOWN_DATE_FORM;
    this.note(row, column, `the date ${text} becomes ${date}, unless --date-form gives another form`);
    return date;
  }

  private number(text: string, column: number, { usage, item }: Field): Value | Misfit {
    if (text === BLANK_CELL) return null;
    if (isFloat(usage) && /E/i.test(text)) return expanded(text, true);
    const decimals = item.picture?.scale ?? Infinity;
    return amountOf(text, () => this.habits.decimalMark(column, text, decimals));
  }

  /** Tells of the first such cell in a column. With a hint, it is a warning. */
  private note({ line }: Row, column: number, what: string, hint?: string): void {
    const kind = `${column} ${what.replace(/[^a-z]/g, "")}`;
    if (this.noted.has(kind)) return;
    this.noted.add(kind);
    const text = `${this.list.name} line ${line}, ${columnTitle(this.list, column)}: ${what} (told once for the column)`;
    this.conversion.tell({ id: hint === undefined ? "CNV004I" : "CNV005W", text, hint });
  }
}
