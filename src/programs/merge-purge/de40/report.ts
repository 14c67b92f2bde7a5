import { withCommas } from "../../../diagnostics/wording.js";
import type { Printer } from "../../../print/printer.js";
import { figureColumn, printTable, staggered } from "../../../print/table.js";
import { COUNTS_NOTE, LIST_COLUMNS, listLabels, type CountLine } from "../count-columns.js";
import { outputOf, sumCounts, type Counts } from "../statistics-records.js";
import type { ListLine } from "./lines.js";

export interface Figures extends Counts {
  readonly conversionInput: number;
  readonly conversionRejects: number;
}

interface Row extends Pick<CountLine, "labels"> {
  readonly figures?: Figures;
}

const FIGURES: readonly [heading: string, figure: (figures: Figures) => number][] = [
  ["LIST|CONVERSN|INPUT", ({ conversionInput }) => conversionInput],
  ["LIST|CONVERSN|REJECTS", ({ conversionRejects }) => conversionRejects],
  ["DUPE-ELIM|INPUT", ({ input }) => input],
  ["PURGE|DROPS", ({ purgeDrops }) => purgeDrops],
  ["MULTI-|BUYER|DROPS", ({ multiDrops }) => multiDrops],
  ["SINGLE-|BUYER|DROPS", ({ singleDrops }) => singleDrops],
  ["SINGLE-|BUYER|OUT", ({ singleOut }) => singleOut],
  ["MULTI-|BUYER|OUT", ({ multiOut }) => multiOut],
  ["TOTAL|OUTPUT", outputOf],
];

/** Nine figures of this width are all that the line has room for. */
const WIDTH = 9;

/** A list with no conversion statistics went into the merge/purge as it came. */
export function totalOf(lines: readonly ListLine[]): Figures {
  return {
    ...sumCounts(lines.map(({ counts }) => counts)),
    conversionInput: lines.reduce((sum, { conversion, counts }) => sum + (conversion ?? counts).input, 0),
    conversionRejects: lines.reduce((sum, { conversion }) => sum + (conversion?.rejects ?? 0), 0),
  };
}

export function printSummary(printer: Printer, title: string, lines: readonly ListLine[]): void {
  const total = totalOf(lines);
  const totalsFit = (edit: (count: number) => string) => FIGURES.every(([, of]) => edit(of(total)).length <= WIDTH);
  const edit = totalsFit(withCommas) ? withCommas : String;
  const columns = [
    ...LIST_COLUMNS,
    ...FIGURES.map(([heading, of]) =>
      figureColumn(heading, WIDTH, ({ figures }: Row) => (figures ? edit(of(figures)) : "")),
    ),
  ];
  const rows = lines.map((line) => ({
    labels: line.conversionOnly ? [line.list.code, line.list.description] : listLabels(line.list),
    figures: totalOf([line]),
  }));
  const fits = totalsFit(edit);
  printTable<Row>(printer, title, columns, rows, { labels: ["TOTAL"], figures: fits ? total : undefined });
  if (!fits) printer.block(staggered<Row>(columns, { labels: [], figures: total }));
  printer.line(COUNTS_NOTE, "0");
}
