import type { Printer } from "../../../print/printer.js";
import { countColumn, printTable, textColumn } from "../../../print/table.js";
import type { Step } from "../../program.js";
import type { SymbolTable } from "./control/symbols.js";

const LABELS = {
  recordsIn: "RECORDS IN",
  recordsSkipped: "RECORDS SKIPPED",
  recordsOmitted: "RECORDS OMITTED",
  recordsOut: "RECORDS OUT",
  recordsTruncated: "RECORDS TRUNCATED",
  runsSpilled: "RUNS SPILLED",
  mergePasses: "MERGE PASSES",
} as const;

type Total = keyof typeof LABELS;

export interface Totals {
  readonly counts: Record<Total, number>;
  /** Where they may differ from the records out. */
  readonly outputs: readonly { readonly dd: string; readonly written: number }[];
}

export function printTotals(printer: Printer, { counts, outputs }: Totals, title = "CONTROL TOTALS"): void {
  type Line = readonly [string, number];
  const lines = [
    ...(Object.keys(LABELS) as Total[]).map((total): Line => [LABELS[total], counts[total]]),
    ...outputs.map(({ dd, written }): Line => [`WRITTEN TO ${dd}`, written]),
  ];
  const columns = [
    textColumn<Line>("TOTAL", 20, ([label]) => label),
    countColumn<Line>("COUNT", ([, count]) => count, 15),
  ];
  printTable(printer, title, columns, lines);
}

/** SYMNOUT, if the step has one. */
export function printSymbols(step: Step, symbols: SymbolTable): void {
  if (!step.dds.has("SYMNOUT")) return;
  type Line = readonly [string, readonly string[]];
  const columns = [
    textColumn<Line>("SYMBOL", 50, ([name]) => name),
    textColumn<Line>("VALUE", 70, ([, value]) => value.join(",")),
  ];
  printTable(step.report("SYMNOUT"), "SYMBOL TABLE", columns, [...symbols]);
}
