import { formatDecimal, type Decimal } from "../../layouts/codec/decimal.js";
import { wrap } from "../../print/edit.js";
import { LINE_WIDTH } from "../../print/print-line.js";
import type { Printer } from "../../print/printer.js";
import { figureColumn, printTable, textColumn } from "../../print/table.js";
import { difference, edited } from "./amounts.js";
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
  const columns = [textColumn("FIELD", 44, name), textColumn<Total>("DEBIT|SIGN", 5, debitSign), ...amounts];
  const fits = (total: Total) => columns.every(({ cell, width }) => cell(total).length <= width);
  printTable(printer, "SUMS", columns, []);
  for (const total of totals) {
    if (fits(total)) {
      printer.line(
        columns
          .map(({ cell, width, align }) => (align === "left" ? cell(total).padEnd(width) : cell(total).padStart(width)))
          .join(" "),
      );
      continue;
    }
    // No digit is ever cut: what is too wide for the table takes a line for each figure.
    const filled = amounts.filter(({ cell }) => cell(total) !== "");
    const lines = filled.flatMap(({ heading, cell }) =>
      wrap(`${heading.join()} ${cell(total)}`, LINE_WIDTH).map((line) => line.padStart(LINE_WIDTH)),
    );
    printer.block([name(total), ...lines]);
  }
}

function debitSign({ isSigned, sum }: Total): string {
  if (!isSigned) return "";
  return sum.sign?.[sum.debit].find((code) => code !== "") ?? (sum.debit === "plus" ? "+" : "-");
}

export function printBalances(printer: Printer, balances: readonly Balance[]): void {
  if (balances.length === 0) return;
  const discrepancy = ({ stated, computed, result }: Balance) =>
    stated && computed && result === "DIFFERS" ? difference(stated, computed) : undefined;
  printTable<Balance>(
    printer,
    "STATED AND COMPUTED FIGURES",
    [
      textColumn("RECORD", 7, ({ type }) => type.role.toUpperCase()),
      textColumn("FIELD", 34, ({ figure }) => figure.field.name),
      amountColumn("STATED", 26, ({ stated }) => stated),
      amountColumn("COMPUTED", 26, ({ computed }) => computed),
      amountColumn("DIFFERENCE", 25, discrepancy),
      textColumn("RESULT", 9, ({ result = "MISSING" }) => result),
    ],
    balances,
  );
}
