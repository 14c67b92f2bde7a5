import type { Deck } from "../../deck/deck.js";
import { oneOf } from "../../deck/field-types.js";
import type { CardImage, Place } from "../../diagnostics/diagnostic.js";
import { LINE_WIDTH } from "../../print/print-line.js";

/** A print line is wider than a card, so UHD, UFT and HEAD cards each give half of one. */

export const sideAt = (column: number) =>
  ({
    cols: [column, column],
    type: oneOf({ A: "print positions 1-66", B: "print positions 67-132" }),
    doc: "The half.",
  }) as const;

interface HalfLine {
  readonly line: number;
  readonly side: "A" | "B";
  readonly text: string;
  readonly image: CardImage;
  at(first: "line", last: "side"): Place;
}

/** The whole lines. One that is left out before a later one is blank. */
export function joinHalves(deck: Deck, keyword: string, cards: readonly HalfLine[]): string[] {
  const keyOf = (line: number, side: string) => `${keyword}${line}${side}`;
  const halves = deck.distinct(cards, (card) => ({ key: keyOf(card.line, card.side), place: card.at("line", "side") }));
  const half = (line: number, side: string) => (halves.get(keyOf(line, side))?.text ?? "").padEnd(LINE_WIDTH / 2);
  const length = Math.max(0, ...cards.map(({ line }) => line));
  return Array.from({ length }, (_, index) => half(index + 1, "A") + half(index + 1, "B"));
}
