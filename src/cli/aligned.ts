import { withCommas } from "../diagnostics/wording.js";

const COUNT_WIDTH = 13;

/** Rows as lines. Each column is as wide as its cells, and stands to the right if it `isFigure`. */
export function aligned(
  rows: readonly (readonly string[])[],
  isFigure: (column: number) => boolean = () => false,
): string[] {
  const columns = rows[0].map((_, column) => ({
    width: rows.reduce((widest, row) => Math.max(widest, row.at(column)?.length ?? 0), 0),
    isRight: isFigure(column),
  }));
  const padded = (text: string, at: number) =>
    columns[at].isRight ? text.padStart(columns[at].width) : text.padEnd(columns[at].width);
  return rows.map((row) => row.map(padded).join("  "));
}

export const countLine = (count: number, name: string): string => `${withCommas(count).padStart(COUNT_WIDTH)}  ${name}`;
