import type { Span } from "../../datasets/records.js";
import type { Deck } from "../../deck/deck.js";
import { MLTLIM } from "./cards.js";
import { FILE_CODE_LENGTH } from "./extract-area.js";

/** Of a list that makes no group a multi-buyer. */
export const NO_BUYER = -1;

/** The part of a file code that tells buyers apart. */
export function planBuyerPart(deck: Deck): Span {
  const { position, length } = deck.one(MLTLIM) ?? { position: 1, length: FILE_CODE_LENGTH };
  return { start: position - 1, length };
}

/** For each list, the index of the first that counts as the same buyer. */
export function buyersOf(lists: readonly { readonly code: string }[], { start, length }: Span): number[] {
  const parts = lists.map(({ code }) => code.padEnd(FILE_CODE_LENGTH).slice(start, start + length));
  return parts.map((part) => parts.indexOf(part));
}
