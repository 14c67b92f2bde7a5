import { card } from "../../../deck/card-table.js";
import type { Deck } from "../../../deck/deck.js";
import { number, text } from "../../../deck/field-types.js";
import { printable } from "../../../diagnostics/render.js";
import { LINE_WIDTH } from "../../../print/print-line.js";
import type { Printer } from "../../../print/printer.js";
import { joinHalves, sideAt } from "../../group1/half-lines.js";
import type { Pages } from "../../group1/lines/paged-print.js";

const DATE_MARK = "MM/DD/YYYY";
const PAGE_DIGITS = 5;

/** List it after HEADER, whose keyword begins with its own. */
export const HEAD = card("HEADxx", {
  doc: `Half a line of the headings over the records. The first ${DATE_MARK} in them becomes the report's date.`,
  most: 6,
  fields: {
    line: { cols: [5, 5], type: number(1, 3), doc: "The line." },
    side: sideAt(6),
    text: { cols: [8, 73], type: text, blank: "", doc: "What to print." },
  },
  blankTo: 73,
});

/** The CONTRL field, less its columns. */
export const PAGE_NUMBER_POSITION = {
  type: number(1, LINE_WIDTH - PAGE_DIGITS + 1),
  blank: undefined,
  doc: "Where the five positions of a page number start in the first HEADxx line. The print's first page is 1.",
} as const;

export const PAGE_LIMIT = { type: number(1, 9999), blank: undefined } as const;

export interface Headings {
  readonly lines: readonly string[];
  readonly pageNumberPosition?: number;
}

export function planHeadings(deck: Deck, pageNumberPosition: number | undefined): Headings {
  const lines = joinHalves(deck, "HEAD", deck.all(HEAD));
  if (lines.length === 0 && pageNumberPosition !== undefined) lines.push(" ".repeat(LINE_WIDTH));
  return { lines, pageNumberPosition };
}

/** The headings of each page, with `legend` under the user's and a blank line to end them. */
export function pageHeadings(
  { lines, pageNumberPosition }: Headings,
  printer: Printer,
  legend: readonly string[] = [],
): Pages["headings"] {
  const dated = lines.length > 0 ? lines.map(printable).join("\n").replace(DATE_MARK, printer.date).split("\n") : [];
  const all = [...dated, ...legend];
  if (all.length > 0) all.push("");
  if (pageNumberPosition === undefined) return () => all;
  const before = all[0].slice(0, pageNumberPosition - 1);
  const after = all[0].slice(before.length + PAGE_DIGITS);
  return (page) => all.with(0, before + String(page).padStart(PAGE_DIGITS).slice(-PAGE_DIGITS) + after);
}
