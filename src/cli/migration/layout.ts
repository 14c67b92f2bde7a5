import { withCommas } from "../../diagnostics/wording.js";
import type { CardChange } from "../../programs/merge-purge/migration/card-changes.js";
import { aligned } from "../aligned.js";

export type Cell = string | number;

/** Aligned rows. A column that holds a number or a percentage stands to the right. */
export function tableLines(rows: readonly (readonly Cell[])[]): string[] {
  const texts = rows.map((row) => row.map((cell) => (typeof cell === "number" ? withCommas(cell) : cell)));
  const isFigure = (cell: Cell) => typeof cell === "number" || /^[\d.]+%$/.test(cell);
  return aligned(texts, (column) => rows.some((row) => isFigure(row[column])));
}

/** Rounded down, so that only all is 100%. */
export const percent = (part: number, whole: number): string =>
  `${(whole === 0 ? 100 : Math.floor((10_000 * part) / whole) / 100).toFixed(2)}%`;

/** Each card stands alone on its line from column 1, so that it can be copied into a deck. */
export function changeLines(changes: readonly CardChange[]): string[] {
  const added = changes.flatMap(({ card, replaces }) => (replaces ? [] : (card ?? [])));
  const edits = changes.flatMap(({ card, replaces }) => {
    if (!replaces) return [];
    const where = `${replaces.file} line ${replaces.line}`;
    return card === undefined ? [`  Take out ${where}.`] : [`  In place of ${where}:`, card];
  });
  return [...edits, ...(added.length > 0 ? ["  Add:", ...added] : [])];
}
