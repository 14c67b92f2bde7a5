import { formatAttributes } from "../../datasets/attributes.js";
import { plural, withCommas } from "../../diagnostics/wording.js";
import { isOccurrence, withoutSubscripts } from "../../layouts/fields.js";
import { ROLES, typesOf, type Form } from "../../layouts/layout.js";
import type { LaidOutFile } from "../../layouts/open.js";
import { wrap } from "../../print/edit.js";
import { LINE_WIDTH } from "../../print/print-line.js";
import type { Printer } from "../../print/printer.js";
import type { Fact } from "./facts.js";
import type { Faults } from "./faults.js";
import { printBalances, printSums } from "./tables.js";
import type { Tally } from "./tally.js";

const INDENT = "  ";
const LABEL_WIDTH = 38;
const COUNT_WIDTH = 15;

export function printReport(printer: Printer, file: LaidOutFile, tally: Tally, faults: Faults): void {
  printer.startReport("SUMMARY");
  section(printer, "FILE", fileFacts(file));
  section(printer, "HEADER", tally.facts);
  section(printer, "RECORDS", recordCounts(tally, faults.record));
  printVerdict(printer, faults, tally.balances.all.length > 0);
  const totals = tally.accounts.filter(({ count }) => count > 0).flatMap((account) => account.totals);
  printSums(printer, totals);
  printBalances(printer, tally.balances.all);
}

export function printVerdict(printer: Printer, { total }: Faults, hasFigures = true): void {
  const sound = hasFigures ? "IN BALANCE" : "IN BALANCE: NO ERRORS, AND NO STATED TOTALS TO COMPARE";
  const verdict = total === 0 ? sound : `OUT OF BALANCE: ${plural(total, "error").toUpperCase()}`;
  printer.line("VERDICT".padEnd(INDENT.length + LABEL_WIDTH) + verdict, "0");
}

function section(printer: Printer, title: string, rows: readonly Fact[]): void {
  if (rows.length === 0) return;
  const width = LINE_WIDTH - INDENT.length - LABEL_WIDTH;
  printer.line(title, "0");
  for (const [label, value] of rows) {
    const lines = value.length <= width ? [value] : wrap(value, width);
    printer.block(lines.map((line, index) => INDENT + `${index === 0 ? label : ""} `.padEnd(LABEL_WIDTH) + line));
  }
}

function fileFacts({ layout, form, attributes }: LaidOutFile): Fact[] {
  const { recfm, filedata, ccsid } = attributes;
  const unsummed = layout.isBare ? unsummedNumbers(form) : [];
  return [
    ["LAYOUT", [layout.name, layout.title, form.name && `${form.name} form`].filter(Boolean).join(", ").toUpperCase()],
    ["READ AS", formatAttributes(recfm.startsWith("F") ? attributes : { recfm, filedata, ccsid })],
    ...(unsummed.length > 0 ? [["NUMBERS NOT SUMMED", unsummed.join(", ")] as const] : []),
  ];
}

function unsummedNumbers(form: Form): string[] {
  const fields = typesOf(form, "detail").flatMap(({ shape, sums }) =>
    shape.fields.filter(
      (field) => field.isNumeric && !field.isFiller && !sums.some(({ name }) => isOccurrence(field, name)),
    ),
  );
  return [...new Set(fields.map(({ name }) => withoutSubscripts(name)))];
}

function recordCounts({ accounts, unknownRecords }: Tally, records: number): Fact[] {
  const counted = (label: string, count: number, title = ""): Fact => [
    label,
    `${withCommas(count).padStart(COUNT_WIDTH)}  ${title.toUpperCase()}`,
  ];
  const inFileOrder = ROLES.flatMap((role) => accounts.filter(({ type }) => type.role === role));
  return [
    ...inFileOrder.map(({ type: { role, name, title }, count }) =>
      counted(role === "segment" ? `${INDENT}${name} SEGMENT` : name, count, title),
    ),
    ...(unknownRecords > 0 ? [counted("OF NO KNOWN TYPE", unknownRecords)] : []),
    counted("ALL RECORDS", records),
  ];
}
