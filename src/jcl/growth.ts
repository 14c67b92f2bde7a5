import { CARD_WIDTH } from "../datasets/attributes.js";
import type { CardImage, Place } from "../diagnostics/diagnostic.js";
import { LIMITS } from "../diagnostics/limits.js";
import { stopPast } from "./jcl-error.js";
import type { OperandText } from "./operand-text.js";

/** Counts what a job grows to as it is expanded, since a few cards can bring in any number of others. */
export class Growth {
  private characters = 0;
  private parameters = 0;

  addCharacters(count: number, place: Place): void {
    stopPast(LIMITS.jcl.expansion, (this.characters += count), "the job", place);
  }

  addCards(cards: readonly CardImage[], place: Place): void {
    const count = cards.reduce((sum, { text }) => sum + Math.max(text.length, CARD_WIDTH), 0);
    this.addCharacters(count, place);
  }

  addOperands({ text, isSubstituted }: OperandText, place: Place): void {
    if (isSubstituted) this.addCharacters(text.length, place);
    stopPast(LIMITS.jcl.parameters, (this.parameters += text.split(/[,(]/).length), "the job", place);
  }
}
