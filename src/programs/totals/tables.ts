import { difference, formatDecimal, type Decimal } from "../../layouts/codec/decimal.js";
import { wrap } from "../../print/edit.js";
import { LINE_WIDTH } from "../../print/print-line.js";
import type { Printer } from "../../print/printer.js";
import { figureColumn, printTable, textColumn, type Column } from "../../print/table.js";
import { edited } from "./amounts.js";
import type { Balance } from "./balances.js";
import type { Total } from "./ledger.js";

/** A figure too wide for its commas gives them up. */
function amountColumn<Row>(heading: string, width: number, amount: (row: Row) => Decimal | undefined) {
  return figureColumn(heading, width, (row: Row) => {
    const value = amount(row);
    if (value === undefined) return "";
    return edited(value).length > width ? formatDecimal(value) : edited(value);
  });
}

export function printSums(printer: Printer, totals: readonly Total[]): void {
  if (totals.length === 0) return;
  const name = ({ type, sum }: Total) =>
    (totals.every((other) => other.type === type) ? sum.title : `${type.name} ${sum.title}`).toUpperCase();
  const amounts = [
    amountColumn<Total>("DEBITS", 26, (total) => (total.isSigned ? total.debits : undefined)),
    amountColumn<Total>("CREDITS", 26, (total) => (total.isSigned ? total.credits : undefined)),
    amountColumn<Total>("NET OR TOTAL", 27, (total) => total.net),
  ];
  const names = [textColumn("FIELD", 44, name), textColumn("DEBIT|SIGN", 5, debitSign)];
  printUncut(printer, "SUMS", names, amounts, totals);
}

function debitSign({ isSigned, sum }: Total): string {
  if (!isSigned) return "";
  return sum.sign?.[sum.debit].find((code) => code !== "") ?? (sum.debit === "plus" ? "+" : "-");
}

export function printBalances(printer: Printer, balances: readonly Balance[]): void {
  if (balances.length === 0) return;
  const discrepancy = ({ stated, computed, result }: Balance) =>
    stated && computed && result === "DIFFERS" ? difference(stated, computed) : undefined;
  const role = textColumn<Balance>("RECORD", 7, ({ type }) => type.role.toUpperCase());
  const field = textColumn<Balance>("FIELD", 34, ({ figure }) => figure.field.name);
  const figures = [
    amountColumn<Balance>("STATED", 26, ({ stated }) => stated),
    amountColumn<Balance>("COMPUTED", 26, ({ computed }) => computed),
    amountColumn<Balance>("DIFFERENCE", 25, discrepancy),
    textColumn<Balance>("RESULT", 9, ({ result = "MISSING" }) => result),
  ];
  printUncut(printer, "STATED AND COMPUTED FIGURES", [role, field], figures, balances);
}

/** No digit is ever cut: a row that is too wide for the table takes a line for its names, and one for each figure. */
function printUncut<Row>(
  printer: Printer,
  title: string,
  names: readonly Column<Row>[],
  figures: readonly Column<Row>[],
  rows: readonly Row[],
): void {
  const columns = [...names, ...figures];
  const across = (row: Row, some: readonly Column<Row>[]) =>
    some
      .map(({ cell, width, align }) => (align === "left" ? cell(row).padEnd(width) : cell(row).padStart(width)))
      .join(" ");
  const down = (row: Row) =>
    figures
      .filter(({ cell }) => cell(row) !== "")
      .flatMap(({ heading, cell }) => wrap(`${heading.join()} ${cell(row)}`, LINE_WIDTH))
      .map((line) => line.padStart(LINE_WIDTH));
  printTable(printer, title, columns, []);
  for (const row of rows) {
    const fits = columns.every(({ cell, width }) => cell(row).length <= width);
    printer.block(fits ? [across(row, columns)] : [across(row, names), ...down(row)]);
  }
}
