import type { CardImage, Place } from "../../../diagnostics/diagnostic.js";
import { listOf, suggestion } from "../../../diagnostics/wording.js";
import { isMarkedContinued, LAST_COLUMN, RESUME_COLUMN } from "../continuation.js";
import { Fault, invalid, unsupported } from "./faults.js";
import { type Operand, parseOperands } from "./operands.js";

/** The cards that a statement may go on to. */
export interface CardQueue {
  peek(): CardImage | undefined;
  skip(): void;
}

/** A utility control statement: an optional label, an operation, operands and a comment. */
export class Statement {
  readonly label: string;
  /** In capitals. Empty for a blank card, or a comment. */
  readonly operation: string;
  readonly place: Place;
  private text = "";
  private readonly places: Place[] = [];
  private inLiteral = false;
  private fault?: Fault;

  /** Takes its continuations from `rest`. Each card starts with `prefix`, which is "./" for IEBUPDTE. */
  constructor(
    card: CardImage,
    rest: CardQueue,
    private readonly prefix = "",
  ) {
    const body = card.text.slice(prefix.length, LAST_COLUMN);
    const [head = "", label = "", word = ""] = /^(\S*)\s*([^\s=]*) */.exec(body) ?? [];
    // IEBCOPY's INDD= is an operand that stands for its own operation.
    const isOperand = body[head.length] === "=";
    const start = prefix.length + body.indexOf(word, label.length);
    this.label = label.toUpperCase();
    this.operation = label.startsWith("*") ? "" : word.toUpperCase();
    this.place = { card, columns: word ? [start + 1, start + word.length] : [1, prefix.length + label.length] };
    if (this.operation) this.gather(card, isOperand ? start : prefix.length + head.length, rest);
  }

  get isComment(): boolean {
    return this.label.startsWith("*") || (this.label === "" && this.operation === "");
  }

  /** The operation in full. `short` has the abbreviations. */
  operationAmong<Name extends string>(names: readonly Name[], short: Readonly<Record<string, Name>> = {}): Name {
    const name = inFull(this.operation, names, short);
    if (name !== undefined) return name;
    if (this.label.startsWith("~RAW")) throw unsupported(this.place, "a card in the SimH simulator's ~raw notation");
    if (inFull(this.label.split("=")[0], names, short))
      throw invalid(this.place, `${this.label} is read as a label`, "Put a blank before the operation.");
    const text = this.operation
      ? `${this.operation} is not ${listOf(names, "or")}`
      : "the label has no operation after it";
    throw invalid(this.place, text, suggestion(this.operation, names));
  }

  /** Its operands, which must be among `keywords`. Only the `repeatable` ones may come twice. */
  operands<Keyword extends string>(
    keywords: readonly Keyword[],
    {
      short = {},
      repeatable = [],
    }: { short?: Readonly<Record<string, Keyword>>; repeatable?: readonly Keyword[] } = {},
  ): Operands<Keyword> {
    if (this.fault) throw this.fault;
    const operands = new Operands<Keyword>(this);
    for (const operand of parseOperands({ text: this.text, places: this.places })) {
      const keyword = inFull(operand.keyword, keywords, short);
      if (keyword === undefined) {
        const text = `${operand.keyword} is not an operand of ${this.operation}`;
        throw invalid(operand.place, text, suggestion(operand.keyword, keywords));
      }
      if (operands.one(keyword) && !repeatable.includes(keyword))
        throw invalid(operand.place, `${keyword} is given twice`);
      operands.given.push({ ...operand, keyword });
    }
    return operands;
  }

  private gather(first: CardImage, start: number, rest: CardQueue): void {
    let card = first;
    let reachesEdge = this.scan(card, start);
    while ((reachesEdge && isMarkedContinued(card)) || (!this.inLiteral && this.text.endsWith(","))) {
      const next = rest.peek();
      const indent = next ? this.indentOf(next) : 0;
      if (!next || indent <= this.prefix.length) {
        this.fault ??= invalid(this.places.at(-1), "the statement is continued, but no continuation follows");
        return;
      }
      rest.skip();
      card = next;
      reachesEdge = this.scan(card, this.inLiteral ? Math.min(indent, RESUME_COLUMN - 1) : indent);
    }
    if (this.inLiteral) this.fault ??= invalid(this.places.at(-1), "the literal has no closing apostrophe");
    this.skipComment(card, rest);
  }

  /** Once the operands have ended, what column 72 continues is the comment. */
  private skipComment(last: CardImage, rest: CardQueue): void {
    let card = last;
    while (isMarkedContinued(card)) {
      const next = rest.peek();
      if (!next || this.indentOf(next) < RESUME_COLUMN - 1) return;
      rest.skip();
      card = next;
    }
  }

  /** Adds the card's operands, and is true if they run through column 71. */
  private scan(card: CardImage, start: number): boolean {
    const tab = card.text.indexOf("\t");
    if (tab >= 0) this.fault ??= new Fault({ id: "CRD005E", text: "the card holds a tab", place: columnOf(card, tab) });
    for (let at = start; at < LAST_COLUMN; at++) {
      const character = card.text.charAt(at) || " ";
      if (character === " " && !this.inLiteral) return false;
      if (character === "'") this.inLiteral = !this.inLiteral;
      this.text += character;
      this.places.push(columnOf(card, at));
    }
    return true;
  }

  /** The index of the card's first character after the prefix. */
  private indentOf({ text }: CardImage): number {
    return this.prefix.length + text.slice(this.prefix.length).search(/\S|$/);
  }
}

export class Operands<Keyword extends string> {
  readonly given: (Operand & { readonly keyword: Keyword })[] = [];

  constructor(private readonly statement: Statement) {}

  all(...keywords: Keyword[]): Operand[] {
    return this.given.filter(({ keyword }) => keywords.includes(keyword));
  }

  one(...keywords: Keyword[]): Operand | undefined {
    return this.all(...keywords).at(0);
  }

  required(keyword: Keyword): Operand {
    const operand = this.one(keyword);
    if (!operand) throw invalid(this.statement.place, `${this.statement.operation} needs ${keyword}=`);
    return operand;
  }
}

/** The statements of a deck that holds nothing else. */
export function statementsOf(cards: readonly CardImage[]): Statement[] {
  let next = 0;
  const rest = { peek: () => cards.at(next), skip: () => next++ };
  const statements: Statement[] = [];
  while (next < cards.length) statements.push(new Statement(cards[next++], rest));
  return statements.filter(({ isComment }) => !isComment);
}

export const inFull = <Name extends string>(
  word: string,
  names: readonly Name[],
  short: Readonly<Record<string, Name>>,
): Name | undefined => names.find((name) => name === word || name === short[word]);

const columnOf = (card: CardImage, index: number): Place => ({ card, columns: [index + 1, index + 1] });
