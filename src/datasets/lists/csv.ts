import { createRequire } from "node:module";
import type Papa from "papaparse";
import { Abend } from "../../diagnostics/diagnostic.js";
import { LIMITS, pastLimit } from "../../diagnostics/limits.js";
import { withCommas } from "../../diagnostics/wording.js";
import type { ByteSource } from "../byte-source.js";
import type { TextOptions } from "./list-decoding.js";
import { countLines, textOf } from "./list-text.js";
import {
  commonest,
  listOfRows,
  once,
  OPENING_ROWS,
  unreadable,
  type List,
  type ListOptions,
  type Row,
} from "./list.js";

export interface CsvOptions extends ListOptions, TextOptions {
  /** By default a `sep=` line gives it, or it is worked out from the first rows. */
  readonly delimiter?: string;
}

/** On a tie the first wins: a comma is the likeliest to be part of a value. */
const DELIMITERS = ["\t", ";", "|", ","];
const SEPARATOR_LINE = /^"?sep=(.)"?[,; \t]*\n/i;
const QUOTING = 'A value that starts with " must end with one, and a " inside it is written twice.';

const papa = () => createRequire(import.meta.url)("papaparse") as typeof Papa;

/** Opens delimited text of any size, however it was saved. The caller closes `source`. */
export function openCsv(source: ByteSource, given: CsvOptions): List {
  const options = { ...given, tell: once(given.tell) };
  const text = () => textOf(source, options, LIMITS.lists.row);
  const [opening = ""] = text();
  const declared = SEPARATOR_LINE.exec(opening)?.[1];
  const delimiter = options.delimiter ?? declared ?? likeliestDelimiter(opening, options);
  function* read(): Generator<Row> {
    for (const row of rowsOf(text(), delimiter, source.name)) if (declared === undefined || row.line > 1) yield row;
  }
  return { ...listOfRows(source.name, read, options), delimiter };
}

function parse(text: string, delimiter: string, isPartial: boolean): Papa.ParseResult<string[]> {
  const parser = new (papa().Parser)({ delimiter, newline: "\n" });
  return parser.parse(text, 0, isPartial) as Papa.ParseResult<string[]>;
}

/** The one that uncovers the most known names, and then the one that gives the most rows the same width. */
function likeliestDelimiter(opening: string, { recognises = () => false }: CsvOptions): string {
  const trials = DELIMITERS.map((delimiter) => {
    const rows = parse(opening, delimiter, false).data.slice(0, OPENING_ROWS);
    const widths = rows.map((cells) => cells.length).filter((width) => width > 1);
    const width = commonest(widths);
    const known = Math.max(0, ...rows.map((cells) => cells.filter((cell) => recognises(cell.trim())).length));
    return { delimiter, known, width, alike: widths.filter((other) => other === width).length };
  });
  const [best] = trials.sort((a, b) => b.known - a.known || b.alike - a.alike || b.width - a.width);
  return best.alike === 0 ? "," : best.delimiter;
}

function* rowsOf(pieces: Iterable<string>, delimiter: string, name: string): Generator<Row> {
  let line = 1;
  let rest = "";
  const unclosed = (within = "") =>
    unreadable(`${name} line ${line} has a double quote that is never closed${within}`, QUOTING);
  function* rowsIn(text: string): Generator<Row> {
    const { data, errors, meta } = parse(text, delimiter, true);
    const faulty = errors.at(0)?.row;
    const hasQuotes = text.includes('"');
    for (const cells of data.slice(0, faulty)) {
      if (cells.length > LIMITS.lists.columns.most)
        throw new Abend(pastLimit(LIMITS.lists.columns, `${name} line ${line}`));
      yield { line, cells: hasQuotes ? withLateQuotes(cells, delimiter) : cells };
      line += hasQuotes ? cells.reduce((lines, cell) => lines + countLines(cell), 1) : 1;
    }
    if (faulty !== undefined) throw unreadable(`${name} line ${line} has a double quote out of place`, QUOTING);
    rest = text.slice(meta.cursor);
    if (rest.length > LIMITS.lists.row.most) throw unclosed(` within ${withCommas(LIMITS.lists.row.most)} characters`);
  }
  for (const piece of pieces) yield* rowsIn(rest + piece);
  if (rest !== "") yield* rowsIn(`${rest}\n`);
  if (rest !== "") throw unclosed();
}

/** People type a blank between a comma and an opening quote, which the parser then takes for part of the value. */
function withLateQuotes(cells: string[], delimiter: string): string[] {
  for (let first = 0; first < cells.length; first++) {
    if (!cells[first].startsWith(' "')) continue;
    // The value ends in the first cell with a quote that is not doubled.
    const closes = (at: number) =>
      cells[at]
        .slice(at === first ? 2 : 0)
        .replaceAll('""', "")
        .includes('"');
    let last = first;
    while (last < cells.length - 1 && !closes(last)) last++;
    const inside = /^ "([^"]*(?:""[^"]*)*)" *$/.exec(cells.slice(first, last + 1).join(delimiter))?.[1];
    if (inside !== undefined) cells.splice(first, last - first + 1, inside.replaceAll('""', '"'));
  }
  return cells;
}
