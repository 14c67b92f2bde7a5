import type { Printer } from "../../print/printer.js";
import { MARGIN, partLine, totalLine } from "../group1/total-lines.js";

type Part = readonly [label: string, count: number];

/** A count, and what it is made of. */
export interface Total {
  readonly label: string;
  readonly count: number;
  /** Parts that are printed only when they are not zero. */
  readonly notes?: readonly Part[];
  readonly parts?: readonly Part[];
}

export const ENDED_AT = {
  recordLimit: "READING ENDED AT THE LIMIT OF THE RECLIM CARD.",
  pageLimit: "READING ENDED AT THE PAGE LIMIT OF THE CONTRL CARD.",
  stopCode: "READING ENDED AT THE STOP POSTAL CODE OF THE HEADER CARD.",
} as const;

/** `ending` says why the input was not read to its end. */
export function printTotals(printer: Printer, totals: readonly (Total | undefined)[], ending?: string): void {
  printer.startReport("CONTROL TOTALS");
  for (const { label, count, notes = [], parts = [] } of totals.filter((total) => total !== undefined)) {
    const details = [...notes.filter(([, part]) => part > 0), ...parts];
    printer.block([totalLine(label, count), ...details.map(([text, part]) => partLine(text, part))], "0");
  }
  if (ending !== undefined) printer.line(MARGIN + ending, "0");
}
