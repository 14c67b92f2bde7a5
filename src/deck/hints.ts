import type { CardImage, Columns, Diagnostic } from "../diagnostics/diagnostic.js";
import { printable } from "../diagnostics/render.js";
import { nearest } from "../diagnostics/wording.js";
import { columnsOf, type CardTable } from "./card-table.js";
import { keywordOf, parseCard } from "./parse-card.js";

const SEQUENCE_NUMBER = /^(.{72})\d{8}$/;

/** Looks for a move of one word, or of the rest of the card, by one column that would make the card right. */
export function slipHint(table: CardTable, image: CardImage): string | undefined {
  const text = image.text.replace(SEQUENCE_NUMBER, "$1").trimEnd();
  for (const { 0: word, index } of [...text.matchAll(/(?<= )\S+/g)].reverse()) {
    const [before, after] = [text.slice(0, index), text.slice(index + word.length)];
    const what = (alone: boolean) => (alone || after === "" ? `"${word}" is` : `From "${word}" on, the card is`);
    const repairs = [
      { card: `${before.slice(0, -1)}${word} ${after}`, hint: `${what(true)} one column too far right` },
      { card: `${before} ${word}${after.slice(1)}`, hint: `${what(true)} one column too far left` },
      { card: `${before.slice(0, -1)}${word}${after}`, hint: `${what(false)} one column too far right` },
      { card: `${before} ${word}${after}`, hint: `${what(false)} one column too far left` },
    ];
    const repair = repairs.find(
      ({ card }) =>
        joinsMakeSense(table, text, card) && parseCard(table, { ...image, text: card }).diagnostics.length === 0,
    );
    if (repair) return `${repair.hint}. Did you mean:\n${printable(repair.card.trimEnd())}`;
  }
  return undefined;
}

/** A repair may close a gap only after the keyword, or between two words that then have a field each. */
function joinsMakeSense(table: CardTable, typed: string, repaired: string): boolean {
  const fields = columnsOf(table.fields);
  const fieldOf = ([first, last]: Columns) => fields.find((field) => field[0] <= first && last <= field[1]);
  let reached = 0;
  const words = typed.split(/ +/).map((word): Columns => {
    const start = repaired.indexOf(word, reached);
    reached = start + word.length;
    return [start + 1, reached];
  });
  return words.slice(1).every((word, index) => {
    const before = words[index];
    if (before[1] + 1 < word[0] || before[1] === keywordOf(table, typed)?.length) return true;
    const [left, right] = [fieldOf(before), fieldOf(word)];
    return left !== undefined && right !== undefined && left !== right;
  });
}

/** The error for a card that no table claims, and the table that it was probably meant for. */
export function unknownKeyword(
  tables: readonly CardTable[],
  image: CardImage,
  program: string,
): { diagnostic: Diagnostic; meant?: CardTable } {
  const start = image.text.search(/\S/);
  const typed = image.text.slice(start);
  const word = typed.slice(0, 6).trimEnd().toUpperCase();
  const place = { card: image, columns: [start + 1, start + word.length] } as const;
  const indented = tables.find((table) => keywordOf(table, typed));
  if (indented)
    return { diagnostic: { id: "CRD001E", text: `${word} must start in column 1`, place }, meant: indented };

  // A keyword shorter than six letters is completed by the card's own columns, as FLC is by a priority.
  const spellings = new Map(
    tables.flatMap((table) => table.keywords.map((keyword) => [keyword + word.slice(keyword.length), table] as const)),
  );
  const plausible = [...spellings.keys()].filter(
    (spelling) => spelling.length > 3 && (spelling[0] === word[0] || spelling[1] === word[1]),
  );
  const spelling = nearest(word, plausible);
  const hint = spelling && `Did you mean ${spelling}?`;
  return {
    diagnostic: { id: "CRD001E", text: `${word} is not a card of ${program}`, place, hint },
    meant: spellings.get(spelling ?? ""),
  };
}
