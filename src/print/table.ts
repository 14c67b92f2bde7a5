import { withCommas } from "../diagnostics/wording.js";
import { LINE_WIDTH } from "./print-line.js";
import type { Printer } from "./printer.js";

export interface Column<Row> {
  /** One string a heading line. */
  readonly heading: readonly string[];
  readonly width: number;
  readonly align: "left" | "right";
  readonly cell: (row: Row) => string;
}

const headingLines = (heading: string) => heading.split("|");

/** `heading` takes "|" between its lines. */
export function textColumn<Row>(heading: string, width: number, cell: (row: Row) => string): Column<Row> {
  return { heading: headingLines(heading), width, align: "left", cell };
}

export function figureColumn<Row>(heading: string, width: number, cell: (row: Row) => string): Column<Row> {
  return { heading: headingLines(heading), width, align: "right", cell };
}

/** A count with commas. One too large for that gives them up before it would move the columns beside it. */
export function countColumn<Row>(heading: string, count: (row: Row) => number, width = 10): Column<Row> {
  return figureColumn(heading, width, (row) => {
    const edited = withCommas(count(row));
    return edited.length > width ? String(count(row)) : edited;
  });
}

/** What `cell` gives for each column, in its width and one blank apart. */
export const alignedLine = <Row>(columns: readonly Column<Row>[], cell: (column: Column<Row>) => string): string =>
  columns
    .map((column) =>
      column.align === "left" ? cell(column).padEnd(column.width) : cell(column).padStart(column.width),
    )
    .join(" ");

/** A report that is one table, with its headings on every page and any total under a rule. */
export function printTable<Row>(
  printer: Printer,
  title: string,
  columns: readonly Column<Row>[],
  rows: readonly Row[],
  total?: Row,
): void {
  const line = (cell: (column: Column<Row>) => string) => alignedLine(columns, cell);
  const depth = Math.max(...columns.map(({ heading }) => heading.length));
  const headings = Array.from({ length: depth }, (_, index) => line(({ heading }) => heading.at(index - depth) ?? ""));
  const rule = line(({ width }) => "-".repeat(width));

  printer.startReport(title, [...headings, rule]);
  const linesOf = (row: Row) => {
    const whole = line(({ cell }) => cell(row));
    return whole.trimEnd().length > LINE_WIDTH && rule.length <= LINE_WIDTH ? staggered(columns, row) : [whole];
  };
  for (const row of rows) for (const text of linesOf(row)) printer.line(text);
  if (total !== undefined) printer.block([rule, ...linesOf(total)]);
}

/** Figures wider than their columns take turns on two lines, so that each is whole and still ends under its heading. */
export function staggered<Row>(columns: readonly Column<Row>[], row: Row): string[] {
  const lines = ["", ""];
  let [end, figures] = [-1, 0];
  for (const { width, align, cell } of columns) {
    const text = cell(row);
    const at = align === "left" ? 0 : figures++ % 2;
    end += width + 1;
    lines[at] = lines[at].padEnd(end - (align === "left" ? width : text.length)) + text;
  }
  return lines;
}
