import type { Reject } from "../../../deck/card-table.js";
import { number, Refusal, text, type FieldType } from "../../../deck/field-types.js";
import type { Place } from "../../../diagnostics/diagnostic.js";
import { LINE_WIDTH } from "../../../print/print-line.js";

/** What the MOVE, FORMAT and UNPK cards of different programs have in common, whatever their columns. */

/** A position in the record, or the name of a constant. */
export type CardSource = number | `C0${number}`;

export const printPosition = number(1, LINE_WIDTH);

export function positionOrConstant(position: FieldType<number>, constants: number): FieldType<CardSource> {
  const names = `C01 to C0${constants}`;
  return {
    takes: `${position.takes}, or ${names}`,
    parse(value, context) {
      if (!/^ *C/i.test(value)) return position.parse(value, context);
      const digit = Number(/^ *C0([1-9])$/i.exec(value)?.[1]);
      if (digit <= constants) return `C0${digit}`;
      return new Refusal(`must be ${names}, ending in column ${context.firstColumn + value.length - 1}`);
    },
  };
}

export const labelAt = (first: number) =>
  ({
    cols: [first, first + 1],
    type: text,
    blank: "",
    doc: "Anything.",
    meaningless: "it only tells the cards apart",
  }) as const;

/** `what` starts at print position `first`. */
export function checkWithinLine(reject: Reject, place: Place, what: string, first: number, length: number): void {
  if (first + length - 1 > LINE_WIDTH)
    reject(place, `${what} ends at print position ${first + length - 1}, past the ${LINE_WIDTH} of a line`);
}

export interface Sourced {
  readonly source: CardSource;
  readonly length: number;
  at(first?: "source" | "length", last?: "source" | "length"): Place;
}

export function checkFormatParts(reject: Reject, parts: readonly Sourced[], moveCard: string): void {
  if (typeof parts[0].source === "string")
    reject(parts[0].at("source"), "FORMAT must start with a field of the record, not a constant");
  if (parts.length < 2) reject(parts[0].at(), "FORMAT needs at least two fields", `${moveCard} prints one.`);
}
