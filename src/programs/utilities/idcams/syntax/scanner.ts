import type { CardImage, Columns, Diagnostic, Place } from "../../../../diagnostics/diagnostic.js";
import { holdTo, LIMITS } from "../../../../diagnostics/limits.js";

export interface Token {
  readonly kind: "word" | "quoted" | "hex" | "(" | ")";
  /** As typed, but without its quotes. */
  readonly text: string;
  readonly place: Place;
  /** No separator comes before it. */
  readonly joined: boolean;
}

/** The cards up to one that is not continued. With no tokens, it is a null command. */
export interface Sentence {
  readonly tokens: readonly Token[];
  readonly cards: readonly CardImage[];
  readonly fault?: Diagnostic;
}

/** The word in capitals, or "" for any other token. */
export const wordOf = (token?: Token): string => (token?.kind === "word" ? token.text.toUpperCase() : "");

/** Reads one sentence at a time, because a PARM command moves the margins of the cards after it. */
export class Scanner {
  margins: Columns = [2, 72];
  private position = 0;

  constructor(private readonly images: readonly CardImage[]) {}

  next(): Sentence | undefined {
    if (this.position >= this.images.length) return undefined;
    const sentence = new SentenceReader(this.margins);
    while (this.position < this.images.length && sentence.read(this.images[this.position++]));
    return sentence.finish();
  }

  /** Text outside the margins is dropped in silence, and so is the usual cause of a puzzling error. */
  marginHint(cards: readonly CardImage[]): string | undefined {
    const [left, right] = this.margins;
    const isCut = ({ text }: CardImage) => /[^ /*]/.test(text.slice(0, left - 1)) || /[^\d ]/.test(text.slice(right));
    const card = cards.find(isCut);
    return card && `Only columns ${left}-${right} are read, and line ${card.line} has text outside them.`;
  }
}

class SentenceReader {
  private readonly tokens: Token[] = [];
  private readonly cards: CardImage[] = [];
  private fault?: Diagnostic;
  private open?: { kind: Token["kind"]; text: string; card: CardImage; first: number; last: number; joined: boolean };
  private within: "comment" | "quotes" | undefined;
  private joined = false;
  private length = 0;
  /** A plus sign continues a field, from the next card's first character that is not a blank. */
  private afterPlus = false;

  constructor(private readonly margins: Columns) {}

  /** Returns whether the sentence goes on. */
  read(card: CardImage): boolean {
    this.cards.push(card);
    const [left, right] = this.margins;
    if (left > 1 && card.text.startsWith("*")) return this.cards.length > 1;
    const line = card.text.slice(0, right).trimEnd();
    holdTo(LIMITS.utilities.statement, (this.length += line.length), "the deck", { card, columns: [left, left] });
    const mark = line.length >= left && /[-+]$/.test(line) ? line.slice(-1) : "";
    const text = line.slice(0, line.length - mark.length);
    const tab = line.indexOf("\t") + 1;
    if (tab > 0)
      this.fault ??= {
        id: "CRD005E",
        text: "a tab hides the columns; use blanks",
        place: { card, columns: [tab, tab] },
      };

    // Members of libraries often start their comments in column 1, where in-stream data cannot.
    let at = text.startsWith("/*") ? 0 : left - 1;
    while (this.afterPlus && text[at] === " ") at++;
    while (at < text.length) {
      if (text[at] === ";" && !this.within) return false;
      at += this.take(card, text, at);
    }
    this.afterPlus = mark === "+";
    if (mark === "-" && this.within !== "quotes") this.separate();
    return mark !== "";
  }

  finish(): Sentence {
    const isUnclosed = this.within === "quotes";
    this.separate();
    if (isUnclosed) this.fault ??= { id: "AMS001E", text: "the quote is not closed", place: this.tokens.at(-1)?.place };
    return { tokens: this.tokens, cards: this.cards, fault: this.fault };
  }

  /** Returns the number of characters that it took. */
  private take(card: CardImage, text: string, at: number): number {
    const character = text[at];
    if (this.within === "comment") {
      if (!text.startsWith("*/", at)) return 1;
      this.within = undefined;
      return 2;
    }
    if (this.within === "quotes") {
      const isDoubled = text.startsWith("''", at);
      const closes = character === "'" && !isDoubled;
      this.extend("quoted", closes ? "" : character, card, at);
      if (closes) {
        this.within = undefined;
        this.close();
      }
      return isDoubled ? 2 : 1;
    }
    if (text.startsWith("/*", at)) {
      this.separate();
      this.within = "comment";
      return 2;
    }
    if (character === " " || character === ",") this.separate();
    else if (character === "'") this.openQuotes(card, at);
    else if (character === "(" || character === ")") {
      this.close();
      this.extend(character, character, card, at);
      this.close();
    } else this.extend("word", character, card, at);
    return 1;
  }

  private openQuotes(card: CardImage, at: number): void {
    if (this.open?.text.toUpperCase() === "X") this.open = { ...this.open, kind: "hex", text: "" };
    else this.close();
    this.extend("quoted", "", card, at);
    this.within = "quotes";
  }

  private extend(kind: Token["kind"], text: string, card: CardImage, at: number): void {
    this.open ??= { kind, text: "", card, first: at + 1, last: at + 1, joined: this.joined };
    this.open.text += text;
    if (card === this.open.card) this.open.last = at + 1;
  }

  private close(): void {
    if (!this.open) return;
    const { kind, text, card, first, last, joined } = this.open;
    this.tokens.push({ kind, text, joined, place: { card, columns: [first, last] } });
    this.open = undefined;
    this.joined = true;
  }

  private separate(): void {
    this.close();
    this.joined = false;
  }
}
