import type { Deck } from "../../../deck/deck.js";
import { reclimCard } from "../cards.js";
import type { RecordLimits } from "../record-reader.js";

export const RECLIM = reclimCard(
  "Limits the records that are read, before any other card selects among them. In DE61 it applies to file IA.",
);

export function planRecordLimits(deck: Deck): RecordLimits {
  const card = deck.one(RECLIM);
  return { skip: card?.skip ?? 0, limit: card?.process ?? Infinity };
}
