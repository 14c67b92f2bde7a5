import type { CardImage, Place } from "../diagnostics/diagnostic.js";
import { LIMITS } from "../diagnostics/limits.js";
import { stopPast } from "./jcl-error.js";

interface Part {
  /** Where it starts in the joined text, and on its card. */
  readonly at: number;
  readonly card: CardImage;
  readonly index: number;
  readonly length: number;
  /** For a symbol's value, the columns of the symbol. */
  readonly symbolWidth?: number;
}

/** A statement's operand field, joined from its cards, in which each character remembers where it was. */
export class OperandText {
  text = "";
  isSubstituted = false;
  private readonly parts: Part[] = [];

  append(card: CardImage, index: number, text: string, symbolWidth?: number): this {
    this.parts.push({ at: this.text.length, card, index, length: text.length, symbolWidth });
    this.text += text;
    stopPast(LIMITS.jcl.statement, this.text.length, "the job", { card: this.parts[0].card, columns: [1, 2] });
    return this;
  }

  /** As much of the range as lies on the card where it starts. */
  placeOf(start: number, end: number): Place {
    const { parts } = this;
    let index = this.partAt(start);
    const from = parts[index];
    while (parts.at(index + 1)?.card === from.card && parts[index + 1].at < end) index++;
    const onCard = parts[index];
    const first = from.index + 1 + (from.symbolWidth ? 0 : start - from.at);
    const last = onCard.index + (onCard.symbolWidth ?? Math.min(end - onCard.at, onCard.length));
    return { card: from.card, columns: [first, Math.max(first, last)] };
  }

  /** A copy in which each match has the value that `valueOf` gives it, if it gives one. */
  replace(pattern: RegExp, valueOf: (match: RegExpExecArray) => string | undefined): OperandText {
    const copy = new OperandText();
    for (const { at, card, index, length } of this.parts) {
      const text = this.text.slice(at, at + length);
      let done = 0;
      for (const match of text.matchAll(pattern)) {
        const value = valueOf(match);
        if (value === undefined) continue;
        copy.append(card, index + done, text.slice(done, match.index));
        copy.append(card, index + match.index, value, match[0].length);
        copy.isSubstituted = true;
        done = match.index + match[0].length;
      }
      copy.append(card, index + done, text.slice(done));
    }
    return copy;
  }

  /** The last part that starts at or before the position. */
  private partAt(position: number): number {
    let [low, high] = [0, this.parts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.parts[middle].at <= position) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
