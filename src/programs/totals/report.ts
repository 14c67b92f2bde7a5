import { formatAttributes } from "../../datasets/attributes.js";
import { plural, withCommas } from "../../diagnostics/wording.js";
import { isOccurrence, withoutSubscripts } from "../../layouts/fields.js";
import { ROLES } from "../../layouts/layout.js";
import type { LaidOutFile } from "../../layouts/open.js";
import { wrap } from "../../print/edit.js";
import { LINE_WIDTH } from "../../print/print-line.js";
import type { Printer } from "../../print/printer.js";
import type { Fact } from "./facts.js";
import type { Faults } from "./faults.js";
import type { Account } from "./ledger.js";
import { printBalances, printSums } from "./tables.js";
import type { Tally } from "./tally.js";

const LABEL_WIDTH = 38;
const COUNT_WIDTH = 15;

export function printReport(printer: Printer, file: LaidOutFile, tally: Tally, faults: Faults): void {
  const { layout, form, attributes } = file;
  const count = (number: number, title = "") => `${withCommas(number).padStart(COUNT_WIDTH)}  ${title.toUpperCase()}`;
  const { filedata, ccsid } = attributes;
  printer.startReport("SUMMARY");
  section(printer, "FILE", [
    ["LAYOUT", [layout.name, layout.title, form.name && `${form.name} form`].filter(Boolean).join(", ").toUpperCase()],
    [
      "READ AS",
      formatAttributes(attributes.recfm.startsWith("F") ? attributes : { recfm: attributes.recfm, filedata, ccsid }),
    ],
    ...(layout.isBare ? notSummed(tally) : []),
  ]);
  section(printer, "HEADER", tally.facts);
  section(printer, "RECORDS", [
    ...inFileOrder(tally.accounts).map(({ type, count: number }): Fact => [
      type.role === "segment" ? `  ${type.name} SEGMENT` : type.name,
      count(number, type.title),
    ]),
    ...(tally.unknownRecords > 0 ? [["OF NO KNOWN TYPE", count(tally.unknownRecords)] as const] : []),
    ["ALL RECORDS", count(faults.record)],
  ]);
  printVerdict(printer, faults, tally.balances.all.length > 0);
  printSums(
    printer,
    tally.accounts.flatMap(({ totals, count: number }) => (number > 0 ? totals : [])),
  );
  printBalances(printer, tally.balances.all);
}

const inFileOrder = (accounts: readonly Account[]) =>
  ROLES.flatMap((role) => accounts.filter(({ type }) => type.role === role));

export function printVerdict(printer: Printer, { total }: Faults, hasFigures = true): void {
  const sound = hasFigures ? "IN BALANCE" : "IN BALANCE: NO ERRORS, AND NO STATED TOTALS TO COMPARE";
  printer.line(
    `${"VERDICT".padEnd(LABEL_WIDTH + 2)}${total === 0 ? sound : `OUT OF BALANCE: ${plural(total, "error").toUpperCase()}`}`,
    "0",
  );
}

function section(printer: Printer, title: string, rows: readonly Fact[]): void {
  if (rows.length === 0) return;
  const width = LINE_WIDTH - LABEL_WIDTH - 2;
  printer.line(title, "0");
  for (const [label, value] of rows) {
    const lines = value.length <= width ? [value] : wrap(value, width);
    printer.block(lines.map((line, index) => `  ${`${index === 0 ? label : ""} `.padEnd(LABEL_WIDTH)}${line}`));
  }
}

function notSummed({ form }: Tally): Fact[] {
  const names = form.types.flatMap(({ shape, sums, role }) =>
    shape.fields
      .filter(
        (field) =>
          role === "detail" &&
          field.isNumeric &&
          !field.isFiller &&
          !sums.some(({ name }) => isOccurrence(field, name)),
      )
      .map(({ name }) => withoutSubscripts(name)),
  );
  return names.length > 0 ? [["NUMBERS NOT SUMMED", [...new Set(names)].join(", ")]] : [];
}
