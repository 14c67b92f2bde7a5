import { Abend, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { plural } from "../../diagnostics/wording.js";

export interface Row {
  /** Where it starts, from 1: a line of a text file, or a row of a sheet. */
  readonly line: number;
  readonly cells: readonly string[];
}

/** A table with a header, as a spreadsheet saves it. */
export interface List {
  readonly name: string;
  /** The names of the columns, trimmed. */
  readonly header: Row;
  /** Whether there were blanks round those names. */
  readonly isPadded: boolean;
  /** Absent for a workbook, whose numbers are not written in any country's way. */
  readonly delimiter?: string;
  /** The rows below the header, each as wide as it, and none empty. Cells are not trimmed. May be called again. */
  rows(reject?: ListOptions["reject"]): Generator<Row>;
}

export interface ListOptions {
  readonly tell: (diagnostic: Diagnostic) => void;
  /** Whether a cell names a column that the caller knows. It helps to tell the header from a title. */
  readonly recognises?: (cell: string) => boolean;
  /** Is given each row that has more cells than the header, which is left out. By default, such a row abends. */
  readonly reject?: (fault: Diagnostic) => void;
}

/** The header is looked for among so many rows. */
export const OPENING_ROWS = 50;

export const unreadable = (text: string, hint?: string): Abend => new Abend({ id: "CNV001E", text, hint });

/** The file is read more than once, and what is odd about it is told the first time. */
export function once(tell: (diagnostic: Diagnostic) => void): typeof tell {
  const told = new Set<string>();
  return (diagnostic) => {
    if (!told.has(diagnostic.text)) tell(diagnostic);
    told.add(diagnostic.text);
  };
}

const isFilled = (cell: string) => cell.trim() !== "";

/** The number of cells up to the last that is filled. */
export const extentOf = ({ cells }: Row): number => cells.findLastIndex(isFilled) + 1;

/** The commonest of the numbers, and the greater on a tie. */
export function commonest(numbers: readonly number[]): number {
  const count = (value: number) => numbers.filter((other) => other === value).length;
  return [...new Set(numbers)].sort((a, b) => count(b) - count(a) || b - a).at(0) ?? 0;
}

/** Finds the header of the rows that `read` yields, and holds the rest to it. */
export function listOfRows(name: string, read: () => Iterable<Row>, options: ListOptions): List {
  const opening = openingRows(read());
  const top = headerAmong(opening, options);
  if (!top) throw unreadable(`${name} is empty: a list needs a row that names its columns`);
  if (top !== opening[0]) {
    const title = opening[0].cells.filter(isFilled).join(" ").trim().slice(0, 60);
    options.tell({
      id: "CNV004I",
      text: `${name} has its header on line ${top.line}; what is above it ("${title}") is taken as a title`,
    });
  }
  const header = { line: top.line, cells: top.cells.map((cell) => cell.trim()) };
  const isPadded = header.cells.some((cell, index) => cell !== top.cells[index]);
  return {
    name,
    header,
    isPadded,
    rows: (reject = options.reject) => rowsBelow(name, header, read(), { ...options, reject }),
  };
}

function openingRows(rows: Iterable<Row>): Row[] {
  const opening: Row[] = [];
  for (const row of rows) if (extentOf(row) > 0 && opening.push(row) === OPENING_ROWS) break;
  return opening;
}

/** The row that names the most known columns; failing that, the first that is about as full as the table. */
function headerAmong(rows: readonly Row[], { recognises = () => false }: ListOptions): Row | undefined {
  const width = commonest(rows.map(extentOf));
  const firstFull = rows.findIndex(({ cells }) => 2 * cells.filter(isFilled).length > width);
  const known = rows.map(({ cells }) => new Set(cells.filter((cell) => recognises(cell.trim()))).size);
  const most = Math.max(0, ...known);
  const best = known.indexOf(most);
  // One known word further down may as well be data.
  return rows.at(most > 1 || (most === 1 && best <= firstFull) ? best : Math.max(firstFull, 0));
}

function* rowsBelow(name: string, header: Row, rows: Iterable<Row>, options: ListOptions): Generator<Row> {
  const { tell, reject = abend } = options;
  const width = header.cells.length;
  const short = new Oddity();
  const lone = new Oddity();
  const repeated = new Oddity();
  for (const row of rows) {
    const { line, cells } = row;
    if (line <= header.line) continue;
    if (!cells.some(isFilled)) continue;
    if (width > 1 && header.cells.every((cell, index) => cells.at(index)?.trim() === cell)) repeated.note(line);
    else if (cells.length === width) yield row;
    else if (extentOf(row) > width) reject(tooWide(name, row, width));
    else {
      if (cells.length < width) (cells.length === 1 && width > 2 ? lone : short).note(line);
      yield { line, cells: header.cells.map((_, index) => cells.at(index) ?? "") };
    }
  }
  const fewer = `fewer cells than the header's ${width}`;
  if (short.count > 0)
    tell({ id: "CNV004I", text: `${name} has ${short.rows} with ${fewer}; the last are taken as empty` });
  if (repeated.count > 0)
    tell({ id: "CNV004I", text: `${name} repeats its header in ${repeated.rows}, not read as data` });
  if (lone.count > 0) {
    tell({
      id: "CNV005W",
      text: `${name} has ${lone.rows} with one cell, where the header has ${width}; the others are taken as empty`,
      hint: "If that is a note, a total or the rest of a broken line, remove it or mend the line.",
    });
  }
}

function abend(fault: Diagnostic): never {
  throw new Abend(fault);
}

const tooWide = (name: string, row: Row, width: number): Diagnostic => ({
  id: "CNV001E",
  text: `${name} line ${row.line} has ${extentOf(row)} cells, but the header has ${width}`,
  hint: "A value that holds the delimiter must be in double quotes.",
});

/** Rows that are odd in one way, to be told of once. */
class Oddity {
  count = 0;
  private firstLine = 0;

  note(line: number): void {
    if (this.count++ === 0) this.firstLine = line;
  }

  get rows(): string {
    return `${plural(this.count, "row")} (${this.count > 1 ? "first on " : ""}line ${this.firstLine})`;
  }
}
