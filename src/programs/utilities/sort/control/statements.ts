import { misshapenCard } from "../../../../deck/deck.js";
import type { CardImage, Place } from "../../../../diagnostics/diagnostic.js";
import { isMarkedContinued, LAST_COLUMN, RESUME_COLUMN } from "../../continuation.js";
import type { Tell } from "../failure.js";
import { CardText } from "./card-text.js";

/** One control statement, without its label, remarks and continuation marks. */
export interface Statement {
  readonly label: string;
  readonly operation: string;
  readonly place: Place;
  /** Absent when its cards are too wrong to read, which has been reported. */
  readonly operands?: CardText;
}

const bodyOf = ({ text }: CardImage) => text.slice(0, LAST_COLUMN).replaceAll("\t", " ").padEnd(LAST_COLUMN);
const isComment = (card: CardImage) => /^\*|^ *$/.test(card.text.slice(0, LAST_COLUMN));

/**
 * Yields the statements up to END. `operations` are the words that may begin one. DFSPARM, which `takesParms`, has no
 * labels, and a card of it that begins with another word is yielded as the operation PARM.
 */
export function* readStatements(
  images: readonly CardImage[],
  operations: readonly string[],
  tell: Tell,
  takesParms = false,
): Generator<Statement> {
  const cards = new Cards(images, tell, takesParms);
  const opening = takesParms ? /^()( *)([^ ]*) */ : /^([^ ]*)( *)([^ ]*) */;
  for (let card = cards.take(); card; card = cards.take()) {
    const faultsBefore = cards.faults - Number(misshapenCard(card) !== undefined);
    const [head = "", label = "", gap = "", word = ""] = opening.exec(bodyOf(card)) ?? [];
    if (word === "") continue;
    const isParm = takesParms && !operations.includes(word.toUpperCase());
    const operation = isParm ? "PARM" : word.toUpperCase();
    const column = label.length + gap.length + 1;
    const place: Place = { card, columns: [column, column + word.length - 1] };
    if (operation === "END") {
      cards.leaveUnread();
      return;
    }
    const operands = new CardText();
    skipContinuedRemark(
      gatherOperands(card, isParm ? gap.length : head.length, operands, cards),
      cards,
      operations,
      tell,
    );
    yield { label, operation, place, operands: cards.faults === faultsBefore ? operands : undefined };
  }
}

/** The cards that are not comments, one at a time. */
class Cards {
  faults = 0;
  private readonly waiting: CardImage[];

  constructor(
    images: readonly CardImage[],
    private readonly tell: Tell,
    private readonly usesColumn1: boolean,
  ) {
    this.waiting = images.filter((card) => !isComment(card)).reverse();
  }

  take(): CardImage | undefined {
    const card = this.waiting.pop();
    const misshapen = card && misshapenCard(card);
    if (misshapen) {
      this.faults++;
      this.tell(misshapen);
    }
    return card;
  }

  /** The card that continues `previous`, whose `column` asked for one. */
  takeContinuation(previous: CardImage, column: number): CardImage | undefined {
    const card = this.take();
    if (!card) this.refuse(previous, column, "the statement is continued, but no card follows");
    else if (!this.usesColumn1 && !bodyOf(card).startsWith(" "))
      this.refuse(card, 1, "column 1 of a continuation card must be blank");
    return card;
  }

  leaveUnread(): void {
    const card = this.waiting.at(-1);
    if (!card) return;
    const place: Place = { card, columns: [1, Math.max(1, bodyOf(card).trimEnd().length)] };
    this.tell({ id: "CRD013I", place, text: "the cards after END are not read" });
  }

  private refuse(card: CardImage, column: number, text: string): void {
    this.faults++;
    this.tell({ id: "SRT001E", place: { card, columns: [column, column] }, text });
  }
}

/** Returns the card on which the operands end, unless the deck ends first. */
function gatherOperands(first: CardImage, from: number, operands: CardText, cards: Cards): CardImage | undefined {
  let [card, start, quoted] = [first, from, false];
  for (;;) {
    const body = bodyOf(card);
    let end = start;
    for (; end < LAST_COLUMN && (quoted || body[end] !== " "); end++) if (body[end] === "'") quoted = !quoted;
    operands.append(card, start, end);

    const endsInSeparator = !quoted && end > start && ",;:".includes(body[end - 1]);
    if (!endsInSeparator && !(end === LAST_COLUMN && isMarkedContinued(card))) return card;
    const next = cards.takeContinuation(card, endsInSeparator ? end : LAST_COLUMN + 1);
    if (!next) return undefined;
    const firstTyped = Math.max(0, bodyOf(next).search(/[^ ]/));
    start = endsInSeparator || operands.text === "" ? firstTyped : Math.min(firstTyped, RESUME_COLUMN - 1);
    card = next;
  }
}

/** A remark that strays into column 72 swallows the next card, which is worth a warning if that is a statement. */
function skipContinuedRemark(last: CardImage | undefined, cards: Cards, operations: readonly string[], tell: Tell) {
  for (let card = last; card && isMarkedContinued(card);) {
    const next = cards.takeContinuation(card, LAST_COLUMN + 1);
    const word = next ? bodyOf(next).trim().split(" ")[0].toUpperCase() : "";
    if (operations.includes(word)) {
      tell({
        id: "CRD012W",
        place: { card, columns: [LAST_COLUMN + 1, LAST_COLUMN + 1] },
        text: `column 72 is not blank, so the ${word} card that follows is only a remark`,
      });
    }
    card = next;
  }
}
