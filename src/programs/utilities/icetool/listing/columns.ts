import { fillBytes } from "../../../../portable/bytes.js";
import { printableBytes } from "../../../../print/edit.js";
import { type Operand, soleValue } from "../../sort/control/operands.js";
import { Values } from "../../sort/control/values.js";
import { invalid } from "../../sort/failure.js";
import { moveBytes, type Row } from "../../sort/records.js";
import { fieldItem, type Item, numberItem } from "../../sort/reformat/item.js";
import { spelledOut } from "../../sort/reformat/translate.js";
import type { Scope } from "../../sort/scope.js";
import type { ClockText } from "../../sort/values/clock.js";
import type { NumberWriter } from "../../sort/values/edit.js";
import { type Exact, roomFor, USUAL_DIGITS } from "../../sort/values/exact.js";
import { BI, type TypedField } from "../../sort/values/formats.js";
import { type Call, onField } from "../operator.js";
import { type Formatting, numberEditor, parseFormatting, textOf } from "./formatting.js";

/** An ON or a BREAK. */
export interface ColumnPlan {
  /** Absent for NUM and VALCNT. */
  readonly field?: TypedField;
  readonly isHex?: boolean;
  readonly formatting: Formatting;
  readonly standardHeading: string;
  /** Absent where HEADER is not given, and empty for HEADER(NONE). */
  readonly heading?: readonly ClockText[];
}

/** How a column shows its values. */
export interface Cell extends Pick<Item, "length" | "write"> {
  /** Only for a number. */
  readonly number?: { readonly read: (row: Row) => Exact; readonly writer: NumberWriter };
}

const COUNTERS: Partial<Record<string, string>> = { NUM: "RECORD NUMBER", VALCNT: "VALUE COUNT" };

/** A line that is left out, as in HEADER(,'Item'), is blank. */
const headingLine = (value: Operand): ClockText => (value.word === "" ? () => "" : textOf(value));

export function parseColumn(operand: Operand, counter: string, header?: Operand): ColumnPlan {
  const values = new Values(operand);
  const heading = header && (soleValue(header)?.word === "NONE" ? [] : header.values?.map(headingLine));
  if (values.takeIf(counter))
    return { formatting: parseFormatting(values), standardHeading: COUNTERS[counter] ?? "", heading };
  const isLength = values.word() === "VLEN";
  const isHex = values.word(values.peek(2)?.implied ? 3 : 2) === "HEX";
  const field = isHex ? { ...values.bytes(), format: BI } : onField(values);
  values.takeIf("HEX");
  const formatting = parseFormatting(values);
  if ((isHex || !field.format.digits) && (formatting.picture || formatting.divisor > 1 || formatting.keepsZeros))
    throw invalid(field.place, "only L, F and T strings can go with characters");
  const standardHeading = isLength
    ? "RECORD LENGTH"
    : `(${field.position},${field.length},${isHex ? "HEX" : field.format.name})`;
  return { field, isHex, formatting, standardHeading, heading };
}

export function parseColumns(call: Call, counter: "NUM" | "VALCNT"): ColumnPlan[] {
  call.required("ON");
  call.oneOf("HEADER NOHEADER");
  const [fields, headers] = [call.all("ON"), call.all("HEADER")];
  if (headers.length > 0 && headers.length !== fields.length)
    throw invalid(headers[0].place, "there must be one HEADER for each ON");
  return fields.map((operand, index) => parseColumn(operand, counter, headers.at(index)));
}

export interface CellStyle {
  /** What BLANK or PLUS puts before a positive number. Without either, numbers have a sign and all their zeros. */
  readonly plus?: string;
  /** The column must hold a total. */
  readonly isTotalled?: boolean;
  /** The value of NUM or VALCNT. */
  readonly counter: (row: Row) => number;
}

export function cellOf(plan: ColumnPlan, scope: Scope, { plus, isTotalled, counter }: CellStyle): Cell {
  const { field, formatting, isHex } = plan;
  if (field && (isHex || !field.format.digits)) return textCell(field, plan, scope);
  const { digits, read } = field ? scope.quantity(field) : { digits: USUAL_DIGITS, read: counter };
  const isBare = plus === undefined && !formatting.isGiven;
  const usual = isBare || (isTotalled && formatting.hasStatistics) ? roomFor(digits) : digits;
  const sign = field || formatting.isGiven ? (plus ?? (isBare ? "+" : " ")) : "";
  const writer = numberEditor(
    { ...formatting, keepsZeros: formatting.keepsZeros || isBare },
    formatting.digits(usual, field ? digits : 1),
    sign,
    scope.context,
  );
  return { ...numberItem(writer, read), number: { read, writer } };
}

function textCell(field: TypedField, { isHex, formatting }: ColumnPlan, scope: Scope): Cell {
  const { page } = scope.context;
  const [leading, floating, trailing] = [formatting.leading, formatting.floating, formatting.trailing].map((text) =>
    page.encode(text),
  );
  const [plain, hex] = [fieldItem(field)(scope), isHex ? spelledOut(page, 4) : undefined];
  const length = hex?.lengthFor(plain.length) ?? plain.length;
  const start = leading.length + floating.length;
  const shown = printableBytes(page);
  return {
    length: start + length + trailing.length,
    write(row, to, at) {
      if (hex) hex.translate(row.bytes, row.start + field.position - 1, to, at + start, plain.length);
      else plain.write(row, to, at + start);
      for (let column = at + start; column < at + start + length; column++) to[column] = shown[to[column]];
      moveBytes(leading, 0, to, at, leading.length);
      moveBytes(trailing, 0, to, at + start + length, trailing.length);
      if (floating.length === 0) return;
      let blanks = 0;
      while (blanks < length && to[at + start + blanks] === page.blank) blanks++;
      fillBytes(to, at + leading.length, floating.length, page.blank);
      moveBytes(floating, 0, to, at + leading.length + blanks, floating.length);
    },
  };
}
