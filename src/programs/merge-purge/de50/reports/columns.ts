import { textColumn, type Column } from "../../../../print/table.js";
import { DESCRIPTION_LENGTH } from "../../cards.js";
import { FILE_CODE_LENGTH } from "../../extract-area.js";

/** A line of counts for one file code, or their total. */
export interface Line {
  readonly code: string;
  readonly description: string;
  readonly counts: readonly number[];
}

export const CODE = textColumn("FILE CODE", FILE_CODE_LENGTH, ({ code }: { code: string }) => code);

export const NAME_COLUMNS: readonly Column<Omit<Line, "counts">>[] = [
  CODE,
  textColumn("DESCRIPTION", DESCRIPTION_LENGTH, ({ description }) => description),
];

export function totalOf(lines: readonly Line[], width: number): Line {
  const counts = Array.from({ length: width }, (_, at) => lines.reduce((sum, { counts }) => sum + counts[at], 0));
  return { code: "TOTAL", description: "", counts };
}
