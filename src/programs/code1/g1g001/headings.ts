import type { Deck } from "../../../deck/deck.js";
import { LINE_WIDTH } from "../../../print/print-line.js";
import { spread } from "../../../print/printer.js";
import { joinHalves } from "../../group1/half-lines.js";
import type { Pages } from "../../group1/lines/paged-print.js";
import { HEAD } from "./cards.js";

const PAGE_NUMBER_WIDTH = 8;
const BLANK_LINES = { S: 0, D: 1, T: 2 };

export interface Headings {
  readonly description: string;
  readonly headings: readonly string[];
  readonly isNumbered: boolean;
}

/** The HEADxx lines, with the blank ones that they ask for. */
export function planHeadings(deck: Deck): string[] {
  const cards = deck.all(HEAD);
  return joinHalves(deck, "HEAD", cards).flatMap((text, index) => {
    const asked = cards.filter(({ line }) => line === index + 1).map(({ spacing }) => BLANK_LINES[spacing]);
    return [...new Array<string>(Math.max(0, ...asked)).fill(""), text];
  });
}

function dated(line: string, date: string): string {
  const short = date.replace(/^(\d\d\D\d\d\D)\d\d(\d\d)$/, "$1$2");
  return line.replace(/MM\/DD\/YY(YY)?/g, (mark) =>
    (mark.length < date.length ? short : date).padEnd(mark.length).slice(0, mark.length),
  );
}

/** HEADER's line, the HEADxx lines, and a blank line to end them. */
export function pageHeadings({ description, headings, isNumbered }: Headings, date: string): Pages["headings"] {
  const top = spread(date, description, "").slice(0, LINE_WIDTH - PAGE_NUMBER_WIDTH);
  const others = [...headings.map((line) => dated(line, date)), ""];
  if (!isNumbered) return () => [top, ...others];
  return (page) => [top + `PAGE${String(page).padStart(4)}`.slice(-PAGE_NUMBER_WIDTH), ...others];
}
