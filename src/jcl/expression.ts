import { LIMITS } from "../diagnostics/limits.js";
import { HIGHEST_CODE } from "./condition.js";
import { jclError } from "./jcl-error.js";
import { OPERATORS, type Expression, type Term } from "./job.js";
import type { OperandText } from "./operand-text.js";
import type { StepFinder } from "./step-names.js";
import { requireValues } from "./symbols.js";

/** The not sign arrives as any of these, by the code page of the transfer. */
const TOKEN = /[¬^!~][=<>]?|[<>]=?|[A-Z0-9@#$.]+|\S/gi;
const SPELLINGS: Partial<Record<string, string>> = {
  ...{ "=": "EQ", ">": "GT", "<": "LT", ">=": "GE", "<=": "LE", NG: "LE", NL: "GE" },
  ...{ "¬=": "NE", "¬>": "LE", "¬<": "GE", "¬": "NOT", "&": "AND", "|": "OR", "¦": "OR" },
};

const TYPES = {
  code: { pattern: /^\d+$|(^|\.)RC$/, name: "a return code" },
  truth: { pattern: /^(TRUE|FALSE)$|(^|\.)ABEND$|\.RUN$/, name: "TRUE or FALSE" },
  abend: { pattern: /^(S[0-9A-F]{3}|U\d{4})$|(^|\.)ABENDCC$/, name: "an abend code such as S0C7 or U0016" },
};
const KEYWORDS = ["RC", "ABEND", "ABENDCC", "RUN"] as const;

/** What stands between IF and THEN. As on z/OS, AND and OR rank alike and are taken from the left. */
export function parseExpression(source: OperandText, findSteps: StepFinder): Expression {
  const whole = source.placeOf(0, source.text.trimEnd().length);
  requireValues({ text: source.text, place: whole }, whole);
  const tokens = [...source.text.matchAll(TOKEN)].map(({ 0: text, index }) => {
    const word = text.toUpperCase().replace(/^[\^!~]/, "¬");
    return { word: SPELLINGS[word] ?? word, place: source.placeOf(index, index + text.length) };
  });
  const { most, hint } = LIMITS.jcl.ifWords;
  if (tokens.length > most) throw jclError(whole, `an IF has at most ${most} words and signs`, hint);
  let at = 0;
  const expected = (what: string) => jclError(tokens.at(at)?.place ?? whole, `IF needs ${what} here`);
  const take = <Word extends string>(...words: readonly Word[]) => {
    const found = words.find((word) => word === tokens.at(at)?.word);
    if (found) at++;
    return found;
  };

  function series(): Expression {
    let left = factor();
    for (let joint = take("AND", "OR"); joint; joint = take("AND", "OR"))
      left = { kind: joint === "AND" ? "and" : "or", left, right: factor() };
    return left;
  }

  function factor(): Expression {
    if (take("NOT")) return { kind: "not", operand: factor() };
    if (!take("(")) return comparison();
    const inner = series();
    if (!take(")")) throw expected("a closing parenthesis");
    return inner;
  }

  /** Either side may be a constant, since z/OS lets a symbol switch steps on and off, as in IF &FULL = 1. */
  function comparison(): Expression {
    const nextIs = ({ pattern }: { pattern: RegExp }) => pattern.test(tokens.at(at)?.word ?? "");
    const type = Object.values(TYPES).find(nextIs);
    if (!type) throw expected("RC, ABEND, ABENDCC, a step's RUN or a number");
    const left = term();
    const operator = type === TYPES.code ? take(...OPERATORS) : take("EQ", "NE");
    if (!operator && type === TYPES.truth) return { kind: "compare", left, operator: "EQ", right: { value: true } };
    if (!operator) throw expected("a comparison such as =");
    if (!nextIs(type)) throw expected(type.name);
    return { kind: "compare", left, operator, right: term() };
  }

  function term(): Term {
    const { word, place } = tokens[at++];
    const dot = word.lastIndexOf(".");
    const of = KEYWORDS.find((keyword) => keyword === word.slice(dot + 1));
    if (of) return { of, steps: dot < 0 ? undefined : findSteps(word.slice(0, dot), place, "IF") };
    if (TYPES.abend.pattern.test(word)) return { value: word };
    if (TYPES.truth.pattern.test(word)) return { value: word === "TRUE" };
    if (Number(word) > HIGHEST_CODE) throw jclError(place, `a return code is at most ${HIGHEST_CODE}`);
    return { value: Number(word) };
  }

  const expression = series();
  if (at < tokens.length) throw expected("AND, OR or THEN");
  return expression;
}
