import type { Deck } from "../../deck/deck.js";
import type { Place } from "../../diagnostics/diagnostic.js";

/** The part of a card's value that a field of `length` is compared with. */
export function comparand(deck: Deck, place: Place, value: string, length: number): string {
  const compared = value.slice(0, length).trimEnd();
  if (compared !== value)
    deck.report(
      "CRD012W",
      place,
      `"${value}" is longer than the ${length} it is compared for, so it means "${compared}"`,
    );
  return compared;
}
