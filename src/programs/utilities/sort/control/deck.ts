import { tooManyErrors } from "../../../../deck/deck.js";
import { type CardImage, type Diagnostic, isError, type Place } from "../../../../diagnostics/diagnostic.js";
import { LIMITS } from "../../../../diagnostics/limits.js";
import { suggestion } from "../../../../diagnostics/wording.js";
import type { PlanContext } from "../../../program.js";
import type { Tell } from "../failure.js";
import { CardText } from "./card-text.js";
import { type Operand, parseOperands } from "./operands.js";
import { readStatements, type Statement } from "./statements.js";
import { Symbols } from "./symbols.js";
import { words } from "./values.js";

const OPERATIONS = words(`SORT MERGE OPTION INCLUDE OMIT INREC OUTREC SUM OUTFIL JOINKEYS JOIN REFORMAT ALTSEQ RECORD
  INPFIL DEBUG MODS DUPKEYS END`);

/** A statement whose symbols are replaced. */
export interface Command {
  readonly operation: string;
  readonly place: Place;
  /** Absent if it is too wrong to read, which has been told. */
  readonly operands?: readonly Operand[];
}

/** All the cards that a step reads, from however many DDs, and what is said about them. */
export class Deck {
  readonly images: CardImage[] = [];
  readonly symbols: Symbols;
  /** The errors so far, counting one each time that it is met. */
  errorsMet = 0;
  private readonly told = new Map<string, Diagnostic>();
  private readonly cardsByDd = new Map<string, CardImage[]>();

  constructor(readonly context: PlanContext) {
    this.symbols = new Symbols(this.cards("SYMNAMES"), context.parm, this.tell);
  }

  /** A DD that ICETOOL uses twice is parsed twice, but its faults are told once. */
  readonly tell: Tell = (diagnostic) => {
    const { text, place } = diagnostic;
    this.errorsMet += Number(isError(diagnostic));
    this.told.set([text, place?.card.file, place?.card.line, place?.columns].join(), diagnostic);
    if (Math.min(this.errorsMet, this.told.size) > LIMITS.decks.errors.most) throw tooManyErrors(this.diagnostics);
  };

  /** A PARM is on no card of the listing, so its messages belong to the deck as a whole. */
  readonly tellOfParm: Tell = ({ id, text, hint }) => {
    this.tell({ id, text: `PARM: ${text}`, hint });
  };

  /** In the order of the cards. */
  get diagnostics(): Diagnostic[] {
    const indexes = new Map(this.images.map((image, index) => [image, index]));
    const cardIndex = ({ place }: Diagnostic) => (place && indexes.get(place.card)) ?? indexes.size;
    const column = ({ place }: Diagnostic) => place?.columns[0] ?? 0;
    return [...this.told.values()].sort((a, b) => cardIndex(a) - cardIndex(b) || column(a) - column(b));
  }

  cards(dd: string): CardImage[] {
    const known = this.cardsByDd.get(dd);
    if (known) return known;
    const cards = this.context.cards(dd);
    this.cardsByDd.set(dd, cards);
    for (const card of cards) this.images.push(card);
    return cards;
  }

  require(dd: string, place?: Place): void {
    if (!this.context.has(dd)) this.tell({ id: "CRD010E", place, text: `the step has no ${dd} DD` });
  }

  operandsOf(text: CardText, tell = this.tell): Operand[] | undefined {
    const operands = parseOperands(text, tell);
    return operands && this.symbols.expand(operands);
  }

  parm(): Operand[] {
    const source = new CardText();
    const text = this.symbols.parm.trim();
    source.append({ file: "PARM", line: 1, text }, 0, text.length);
    return this.operandsOf(source, this.tellOfParm) ?? [];
  }

  commands(dd: string, takesParms = false): Command[] {
    return Array.from(readStatements(this.cards(dd), OPERATIONS, this.tell, takesParms), (statement) => {
      const { operation, place } = statement;
      if (!OPERATIONS.includes(operation) && !(takesParms && operation === "PARM")) {
        this.tell(unknown(statement));
        return { operation, place };
      }
      const operands = statement.operands && this.operandsOf(statement.operands);
      if (operands?.length !== 0) return { operation, place, operands };
      this.tell({ id: "SRT001E", place, text: `${operation} has no operands` });
      return { operation, place };
    });
  }
}

function unknown({ label, operation, place }: Statement): Diagnostic {
  if (OPERATIONS.includes(label.toUpperCase())) {
    return {
      id: "SRT001E",
      place: { card: place.card, columns: [1, label.length] },
      text: `${label} starts in column 1, which makes it a label`,
      hint: "Start the statement in column 2 or later.",
    };
  }
  const hint =
    suggestion(operation, OPERATIONS) ?? "To continue a statement, end the operands on the card before with a comma.";
  return { id: "SRT001E", place, text: `${operation} is not a SORT control statement`, hint };
}
