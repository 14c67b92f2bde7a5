import { packageVersion } from "../../../../datasets/package-files.js";
import { FORMAT_VERSION } from "../../../../postal/reference/container.js";
import type { Printer } from "../../../../print/printer.js";
import { printTable, textColumn } from "../../../../print/table.js";

type Row = readonly [program: string, job: string];

export function printBuildReport(printer: Printer, matcher: string): void {
  const release = `CARDRUN ${packageVersion()}`;
  const rows: Row[] = [
    ["C1BM00", "BATCH DRIVER"],
    [matcher, `MATCHER, FOR POSTAL REFERENCES UP TO VERSION ${FORMAT_VERSION}`],
    ["C1ANZADR", "ADDRESS ANALYZER"],
  ];
  const columns = [
    textColumn<Row>("PROGRAM", 10, ([program]) => program),
    textColumn<Row>("VERSION", 20, () => release),
    textColumn<Row>("FUNCTION", 50, ([, job]) => job),
  ];
  printTable(printer, "BUILD REPORT: PROGRAM VERSIONS", columns, rows);
}
