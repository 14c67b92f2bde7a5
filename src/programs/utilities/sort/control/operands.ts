import type { Place } from "../../../../diagnostics/diagnostic.js";
import { LIMITS } from "../../../../diagnostics/limits.js";
import type { Tell } from "../failure.js";
import type { CardText } from "./card-text.js";

/** WORD, WORD=value, WORD=(values) or WORD(values). A bare list in parentheses has the word "", and "c:" is a word of its own. */
export interface Operand {
  /** In capitals, except between apostrophes. */
  readonly word: string;
  /** Of the word, or of the parenthesis that opens a bare list. */
  readonly place: Place;
  readonly values?: readonly Operand[];
  /** The word as it was typed, because symbols tell small letters from capitals. */
  readonly typed: string;
  /** The values as they were typed, for patterns in which a comma separates nothing. */
  readonly inner?: string;
  /** The number after the parenthesis in DATE1(-)+30. */
  readonly offset?: string;
  /** It is the format of a symbol, and is dropped where only a position and a length belong. */
  readonly implied?: boolean;
}

const WORD = /(?:'[^']*'|[^,;:()='])*:?/y;
const OFFSET = /[+-]\d+/y;
const { most: DEEPEST, hint: TOO_DEEP } = LIMITS.utilities.nesting;

/** The operands of a statement, or undefined when its punctuation is wrong, which is reported. */
export function parseOperands(source: CardText, tell: Tell): Operand[] | undefined {
  const { text } = source;
  let [at, depth] = [0, 0];
  let fault: { at: number; text: string; hint?: string } | undefined;

  function list(): Operand[] {
    const operands = [operand()];
    while (!fault && at < text.length && (",;".includes(text[at]) || followsColon())) {
      if (",;".includes(text[at])) at++;
      operands.push(operand());
    }
    return operands;
  }

  const followsColon = () =>
    (text[at - 1] === ":" && !")'=".includes(text[at])) ||
    (text.startsWith(":'", at - 1) && text.includes("'", at + 1));

  function take(pattern: RegExp): string {
    pattern.lastIndex = at;
    const taken = pattern.exec(text)?.[0] ?? "";
    at += taken.length;
    return taken;
  }

  function operand(): Operand {
    const start = at;
    const typed = take(WORD);
    const word = typed.replace(/'[^']*'|[^']+/g, (part) => (part.startsWith("'") ? part : part.toUpperCase()));
    const place = source.placeOf(start, at);
    const assigned = text[at] === "=";
    if (word.endsWith(":") || (!assigned && text[at] !== "(")) return { word, typed, place };
    if (++depth > DEEPEST) fault ??= { at, text: `operands are nested more than ${DEEPEST} deep`, hint: TOO_DEEP };
    if (fault) return { word, typed, place };
    if (assigned) at++;
    const [first, isList] = [at, text[at] === "("];
    const values = isList ? parenthesised() : [operand()];
    const inner = isList ? text.slice(first + 1, at - 1) : text.slice(first, at);
    depth--;
    return { word, typed, place, values, inner, offset: word.includes("DATE") ? take(OFFSET) : "" };
  }

  function parenthesised(): Operand[] {
    const opening = at++;
    const values = list();
    if (text[at] === ")") at++;
    else fault ??= at < text.length ? stray() : { at: opening, text: "this parenthesis is not closed" };
    return values;
  }

  function stray() {
    if (text[at] === "'") return { at, text: "this apostrophe is not closed" };
    return {
      at,
      text: text[at] === ")" ? "this parenthesis was never opened" : `a comma is needed before ${text[at]}`,
    };
  }

  if (text === "") return [];
  const operands = list();
  if (at < text.length) fault ??= stray();
  if (!fault) return operands;
  const hint =
    "What follows a blank is a remark. If a comma comes before the blank, the operands resume on the next card.";
  tell({
    id: "SRT001E",
    place: source.placeOf(fault.at),
    text: fault.text,
    hint: at < text.length ? fault.hint : hint,
  });
  return undefined;
}

/** The one plain value of WORD=value, or undefined if the operand has another shape. */
export function soleValue({ values }: Operand): Operand | undefined {
  return values?.length === 1 && !values[0].values ? values[0] : undefined;
}
