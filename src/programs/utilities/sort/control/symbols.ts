import { CARD_WIDTH } from "../../../../datasets/attributes.js";
import type { CardImage, Place } from "../../../../diagnostics/diagnostic.js";
import { attempt, Failure, invalid, type Tell } from "../failure.js";
import { isFormatWord } from "../values/formats.js";
import { type Operand, soleValue } from "./operands.js";
import { numberIn, words } from "./values.js";

/** Their values are the names of DDs, or words of their own, which a symbol may share. */
const LITERAL = words(
  "FNAMES FILES FILE F1 F2 FROM TO USING LIST DISCARD WRITE TASKID SHIFT HIT PAIR TRAN OVERRUN TYPE SKIP",
);
const isLiteral = (operand: Operand) =>
  LITERAL.includes(operand.word) || (operand.word === "WHEN" && soleValue(operand));
const RESERVED =
  /^(A|D|E|X|Z|H|F|ALL|NONE|AND|OR|COPY|COUNT|PAGE|HEX|NUM|SEQNUM|DATE[1-5]?|TIME[1-3]?|M\d\d?|ADD|SUB|MUL|DIV|MOD|MIN|MAX|VLEN|VALCNT)$/;
const HIGHEST_POSITION = 32_752;
const JCL_SYMBOL = /(?:^|,)(JP\d)"([^"]*)"/g;
/** The bytes of a halfword, a fullword and a doubleword. */
export const ALIGNMENTS: Partial<Record<string, number>> = { H: 2, F: 4, D: 8 };

/** Each name with the words that stand for it: a constant, a %nn, or a position with any length and format. */
export type SymbolTable = ReadonlyMap<string, readonly string[]>;

/** The names that SYMNAMES and the PARM's JPn give to fields and constants. */
export class Symbols {
  readonly table = new Map<string, readonly string[]>();
  /** The PARM without its JPn. */
  readonly parm: string;
  private next = 1;
  private previous: Partial<Record<"position" | "length" | "format", string>> = {};

  constructor(images: readonly CardImage[], parm: string, tell: Tell) {
    for (const [, name, text] of parm.matchAll(JCL_SYMBOL)) this.table.set(name, [`S'${text.replaceAll("'", "''")}'`]);
    this.parm = parm.replace(JCL_SYMBOL, "").replace(/^,/, "");
    for (const card of images) {
      const [head = "", text = ""] = /^ *((?:'[^']*'|[^ ])*)/.exec(card.text.slice(0, CARD_WIDTH)) ?? [];
      if (/^(\*| {72}| *$)/.test(card.text)) continue;
      const parts = [...text.matchAll(/(?:^|[,;])((?:'[^']*'|[^,;])*)/g)].map((match) => match[1]);
      attempt(tell, () => {
        this.define(parts, { card, columns: [head.length - text.length + 1, head.length] });
      });
    }
  }

  /** The operands of a statement, with each symbol among their values replaced. */
  expand(operands: readonly Operand[]): Operand[] {
    return operands.map((operand) =>
      operand.values && !isLiteral(operand)
        ? { ...operand, values: this.expand(operand.values).flatMap((value) => this.replace(value)) }
        : operand,
    );
  }

  private replace(operand: Operand): Operand[] {
    const isColumn = operand.typed.endsWith(":");
    const meaning = this.table.get(isColumn ? operand.typed.slice(0, -1) : operand.typed);
    if (!meaning || (operand.values && !meaning[0].startsWith("%"))) return [operand];
    if (isColumn) return [{ ...operand, word: `${meaning[0]}:` }];
    return meaning.map((word, index) => ({ ...operand, word, implied: index === 2 }));
  }

  private define([name, ...parts]: readonly string[], place: Place): void {
    const number = (word: string, what: string) => numberIn({ word, typed: word, place }, what, 1, HIGHEST_POSITION);
    if (parts.length === 0 || parts.length > 3) throw invalid(place, "a symbol is name,constant or name,p,m,f");
    if (name === "POSITION") {
      this.next = number(this.table.get(parts[0])?.[0] ?? parts[0], "POSITION");
      this.previous.position = String(this.next);
    } else if (name === "SKIP") this.next += number(parts[0], "SKIP");
    else if (name === "ALIGN") {
      const unit = ALIGNMENTS[parts[0].toUpperCase()];
      if (!unit) throw invalid(place, "ALIGN takes H, F or D");
      this.next = Math.ceil((this.next - 1) / unit) * unit + 1;
    } else {
      if (!/^[A-Za-z#$@_][\w#$@-]{0,49}$/.test(name)) throw invalid(place, `"${name}" cannot be the name of a symbol`);
      if (RESERVED.test(name) || isFormatWord(name)) throw invalid(place, `${name} is a reserved word`);
      if (this.table.has(name)) throw new Failure({ id: "CRD007E", place, text: `${name} is already defined` });
      this.table.set(name, constantIn(parts) ?? this.fieldIn(parts, number, place));
    }
  }

  private fieldIn(parts: readonly string[], number: (word: string, what: string) => number, place: Place): string[] {
    const meaning = (["position", "length", "format"] as const).slice(0, parts.length).map((what, index) => {
      const typed = what === "position" && parts[0] === "*" ? String(this.next) : parts[index].toUpperCase();
      const word = typed === "=" ? this.previous[what] : typed;
      if (word === undefined) throw invalid(place, `= has no earlier ${what} to stand for`);
      if (what !== "format") number(word, what);
      else if (!isFormatWord(word)) throw invalid(place, `"${word}" is not a format`);
      return (this.previous[what] = word);
    });
    this.next = Number(meaning[0]) + Number(meaning.at(1) ?? 1);
    return meaning;
  }
}

function constantIn(parts: readonly string[]): string[] | undefined {
  const [text] = parts;
  if (parts.length > 1) return undefined;
  if (/^([+-]\d+|%\d+)$/.test(text)) return [text];
  if (!/^[CXBSY]?'.*'$/i.test(text)) return undefined;
  return [text.startsWith("'") ? `C${text}` : text[0].toUpperCase() + text.slice(1)];
}
