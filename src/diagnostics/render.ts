import { severityOf, type Columns, type Diagnostic, type Place } from "./diagnostic.js";

export function ruler(width: number): string {
  return Array.from({ length: Math.ceil(width / 10) }, (_, tens) => `----+----${(tens + 1) % 10}`)
    .join("")
    .slice(0, width);
}

/** Whatever moves the cursor or the paper, ends a line, or turns the direction of the text around it. */
const CONTROLS = /[^ -~\xa0-\uffff]|[\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;

/** Shows each control character as a full stop, so that no column moves. */
export const printable = (text: string): string => text.replace(CONTROLS, ".");

/** JSON.stringify leaves some controls raw, and a byte-order mark, which editors hide. Its own line breaks stay. */
export const escapeControls = (json: string): string =>
  json.replace(/[\x7f-\x9f\u061c-\ufeff]/g, (character) =>
    character === "\ufeff" || printable(character) !== character
      ? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`
      : character,
  );

/** JSON that may be shown at a terminal, and loses nothing. */
export const jsonText = (value: object, indent?: number): string =>
  escapeControls(JSON.stringify(value, undefined, indent));

export function describeColumns([first, last]: Columns): string {
  return first === last ? `column ${first}` : `columns ${first}-${last}`;
}

/** A line with `mark` under each of the columns. */
export function underline(spans: readonly Columns[], mark: string): string {
  const line = Array.from({ length: Math.max(...spans.map(([, last]) => last)) }, () => " ");
  for (const [first, last] of spans) line.fill(mark, first - 1, last);
  return line.join("");
}

export function headline({ id, text, place }: Diagnostic): string {
  const where = place ? `${place.card.file} line ${place.card.line}, ${describeColumns(place.columns)}: ` : "";
  return printable(`${id} ${where}${text}${describeRoute(place)}`);
}

/** How a card came into its job. Of a deep nest, only the two ends. */
export function describeRoute(place: Place | undefined): string {
  if (!place?.card.via) return "";
  const stages = place.card.via.map(({ what, card }) => `in the ${what}, from ${card.file} line ${card.line}`);
  return ` (${(stages.length > 3 ? [stages[0], "...", ...stages.slice(-1)] : stages).join("; ")})`;
}

export function diagnosticAsJson(diagnostic: Diagnostic): Record<string, unknown> {
  const { id, text, place, hint } = diagnostic;
  const where = place && { file: place.card.file, line: place.card.line, columns: place.columns };
  return { id, severity: severityOf(diagnostic), text: text + describeRoute(place), ...where, hint };
}
