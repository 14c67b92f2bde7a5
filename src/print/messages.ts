import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { describeColumns, describeRoute, printable } from "../diagnostics/render.js";
import { wrap } from "./edit.js";
import { LINE_WIDTH } from "./print-line.js";

const INDENT = " ".repeat("CRD001E ".length);

/** A diagnostic as report lines. */
export function messageLines({ id, text, place, hint }: Diagnostic): string[] {
  const where = place ? `line ${place.card.line}, ${describeColumns(place.columns)}: ` : "";
  const paragraphs = [where + text + describeRoute(place), ...(hint?.split("\n") ?? [])].map(printable);
  // A paragraph that fits is left alone, because it may be a card whose blanks count.
  const lines = paragraphs.flatMap((paragraph) =>
    paragraph.length <= LINE_WIDTH - INDENT.length ? [paragraph] : wrap(paragraph, LINE_WIDTH - INDENT.length),
  );
  return lines.map((line, index) => (index === 0 ? `${id} ` : INDENT) + line);
}
