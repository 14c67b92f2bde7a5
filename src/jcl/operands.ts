import type { Place } from "../diagnostics/diagnostic.js";
import { LIMITS } from "../diagnostics/limits.js";
import { jclError } from "./jcl-error.js";
import type { OperandText } from "./operand-text.js";

/** A word, a quoted string without its quotes, or a list in parentheses. */
export interface Value {
  /** For a list, what stands between its parentheses. */
  readonly text: string;
  readonly items?: readonly Operand[];
  readonly quoted?: boolean;
  readonly place: Place;
}

export interface Operand {
  /** Absent for a positional parameter. */
  readonly keyword?: string;
  readonly value: Value;
  readonly place: Place;
}

/** Up to the first blank outside quotes. */
export const OPERAND_FIELD = /^(?:[^' ]|'[^']*'?)*/;

/** A lone value may stand without its parentheses. */
export const itemsOf = (value: Value): readonly Operand[] => value.items ?? [{ value, place: value.place }];

export const wordOf = (operand: Operand | undefined): string => operand?.value.text.toUpperCase() ?? "";

/** `KEYWORD=` with nothing after it, which takes the parameter away. */
export const isNull = ({ value }: Operand): boolean => value.text === "" && !value.quoted && !value.items;

/** *.DD or *.STEP.DD, which means an earlier DD. */
export const isReferback = (operand: Operand | undefined): boolean => wordOf(operand).startsWith("*.");

export const operandNamed = (operands: readonly Operand[], ...keywords: string[]): Operand | undefined =>
  operands.find(({ keyword }) => keyword !== undefined && keywords.includes(keyword));

/** The parts of DCB=(A=1,B=2), or of DCB=A=1. */
export function subparametersOf(operand: Operand): readonly Operand[] {
  const [, keyword, text = ""] = /^(\w+)=(.*)$/.exec(operand.value.items ? "" : operand.value.text) ?? [];
  if (!keyword) return itemsOf(operand.value);
  return [{ ...operand, keyword: keyword.toUpperCase(), value: { ...operand.value, text } }];
}

export function parseOperands(source: OperandText): Operand[] {
  // A blank in a symbol's value ends the parameters, as any other does.
  const text = source.text.slice(0, OPERAND_FIELD.exec(source.text)?.[0].length);
  let at = 0;
  const refuse = (cause: string, start = at, hint?: string) => jclError(source.placeOf(start, start + 1), cause, hint);
  const take = (pattern: RegExp) => {
    pattern.lastIndex = at;
    const found = pattern.exec(text);
    at += found?.[0].length ?? 0;
    return found;
  };

  function list(depth: number): Operand[] {
    const operands = [operand(depth)];
    while (take(/,/y)) operands.push(operand(depth));
    // A symbol with no value leaves its comma behind.
    const firstKeyword = operands.findIndex(({ keyword }) => keyword !== undefined);
    const isGap = (each: Operand, index: number) =>
      !each.keyword && isNull(each) && (depth === 0 || (firstKeyword >= 0 && index > firstKeyword));
    return source.isSubstituted ? operands.filter((each, index) => !isGap(each, index)) : operands;
  }

  function operand(depth: number): Operand {
    const start = at;
    const keyword = take(/([A-Z@#$][A-Z0-9@#$._]*)=/iy)?.[1].toUpperCase();
    return { keyword, value: value(depth), place: source.placeOf(start, at) };
  }

  function value(depth: number): Value {
    const start = at;
    const quoted = take(/'((?:[^']|'')*)'(?=[,)]|$)/y);
    if (quoted) return { text: quoted[1].replaceAll("''", "'"), quoted: true, place: source.placeOf(start, at) };
    if (take(/\(/y)) {
      const { most, hint } = LIMITS.jcl.parentheses;
      if (depth === most) throw refuse(`parentheses are nested too deeply: the most is ${most}`, start, hint);
      const items = list(depth + 1);
      if (!take(/\)/y)) throw refuse("this parenthesis is never closed", start);
      return { text: text.slice(start + 1, at - 1), items, place: source.placeOf(start, at) };
    }
    // A word may hold parentheses and quotes of its own, as in LIB(MEMBER) and SER=(A,B).
    for (let open = 0; at < text.length;) {
      const [token] = take(/'[^']*'|[^'(),]+|[(),]/y) ?? [];
      if (token === undefined) throw refuse("a quoted string is never closed");
      if (token === "(") open++;
      else if (token === ")" && open > 0) open--;
      else if (token === ")" || (token === "," && open === 0)) {
        at--;
        break;
      }
      if (open > 0 && at === text.length) throw refuse("this parenthesis is never closed", text.indexOf("(", start));
    }
    return { text: text.slice(start, at), place: source.placeOf(start, at) };
  }

  const operands = text === "" ? [] : list(0);
  if (at < text.length) throw refuse(`"${text[at]}" is out of place here`);
  return operands;
}
