import { CARD_WIDTH } from "../../../../datasets/attributes.js";
import type { CardImage, Place } from "../../../../diagnostics/diagnostic.js";
import { holdTo, LIMITS } from "../../../../diagnostics/limits.js";

/** Text gathered from several cards, which remembers where each character was typed. */
export class CardText {
  text = "";
  private readonly origins: { card: CardImage; column: number }[] = [];

  /** Adds the card's characters from `start` up to `end`, both counted from 0. */
  append(card: CardImage, start: number, end: number): void {
    for (let at = start; at < end; at++) {
      this.text += card.text[at] ?? " ";
      this.origins.push({ card, column: at + 1 });
    }
    holdTo(LIMITS.utilities.statement, this.text.length, "the deck", { card, columns: [start + 1, start + 1] });
  }

  /** Adds a character that stands for the card's own at `at`. */
  appendInstead(character: string, card: CardImage, at: number): void {
    this.text += character;
    this.origins.push({ card, column: at + 1 });
  }

  /** A stretch that runs over several cards is shown on the first. One past the end is shown as the last character. */
  placeOf(start: number, end = start + 1): Place {
    const first = Math.min(start, this.origins.length - 1);
    const { card, column } = this.origins[first];
    const last = this.origins
      .slice(first, Math.min(end, first + Math.max(card.text.length, CARD_WIDTH)))
      .findLast((origin) => origin.card === card);
    return { card, columns: [column, last?.column ?? column] };
  }
}
