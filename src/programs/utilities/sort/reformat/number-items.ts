import { LIMITS } from "../../../../diagnostics/limits.js";
import { typedField } from "../control/fields.js";
import { Keywords } from "../control/keywords.js";
import type { Operand } from "../control/operands.js";
import { choiceOf, numberIn, parseWhole, type Values } from "../control/values.js";
import { failPast, invalid } from "../failure.js";
import type { Quantity, Scope } from "../scope.js";
import { parseClockNumber } from "../values/clock.js";
import { decimalOf } from "../values/constants.js";
import { CONVERSIONS } from "../values/convert.js";
import {
  add,
  divide,
  type Exact,
  greatest,
  least,
  magnitudeOf,
  MOST_DIGITS,
  multiply,
  type Operation,
  remainder,
  roomFor,
  subtract,
  USUAL_DIGITS,
  wrapped,
} from "../values/exact.js";
import { digitsOf, isFormatWord, PD, type TypedField, ZD } from "../values/formats.js";
import { isPresentation, parsePresentation } from "../values/presentation.js";
import { changeDetector, type ItemPlan, numberItem } from "./item.js";

export type Term = (scope: Scope) => Quantity;

/** Those that bind least come first. */
const OPERATORS: readonly Partial<Record<string, Operation>>[] = [
  { ADD: add, SUB: subtract },
  { MUL: multiply, DIV: divide, MOD: remainder },
  { MIN: least, MAX: greatest },
];

const isOperator = (word: string) => OPERATORS.some((level) => Object.hasOwn(level, word));

export function numericField(values: Values): TypedField {
  const field = typedField(values);
  const { format, length, place } = field;
  if (!format.digits) throw invalid(place, `a ${format.name} field holds no number`);
  const isDecimal = format === ZD || format === PD;
  const isTooLong = format.spreader ? isDecimal && digitsOf(field) > MOST_DIGITS : length > 8;
  if (isTooLong)
    throw invalid(
      place,
      `this ${format.name} field is too long: a number has at most ${MOST_DIGITS} digits or 8 binary bytes`,
    );
  return field;
}

/** A symbol's format counts only if something follows that needs a number. */
function startsNumber(values: Values): boolean {
  if (/^[+-]\d+$/.test(values.word()) || values.isList()) return true;
  if (!values.isSource()) return false;
  const formatAt = values.isNumber() ? 2 : 1;
  if (!values.peek(formatAt)?.implied) return isFormatWord(values.word(formatAt));
  const next = values.word(formatAt + 1);
  return isPresentation(values.peek(formatAt + 1)) || isOperator(next) || isFormatWord(next);
}

/** A numeric field, a decimal constant or an expression, with its editing. Undefined if none comes next. */
export function parseNumberItem(values: Values): ItemPlan | undefined {
  const next = values.peek();
  const date = next && parseClockNumber(next);
  if (date) {
    values.take("a date");
    return ({ context }) => {
      const text = date(context.now);
      return numberItem(CONVERSIONS.PD(text.length, context.page), () => Number(text));
    };
  }
  if (!startsNumber(values)) return undefined;
  const term = parseExpression(values);
  const presentation = parsePresentation(values);
  return (scope) => {
    const { digits, read } = term(scope);
    return numberItem(presentation(digits, scope.context.page), read);
  };
}

/** Each operator is one more call on the stack, so `seen` counts those of the whole expression. */
function parseExpression(values: Values, seen = { operators: 0 }, level = 0): Term {
  if (level === OPERATORS.length) return parseTerm(values, seen);
  let term = parseExpression(values, seen, level + 1);
  for (let operation; (operation = OPERATORS[level][values.word()]);) {
    failPast(LIMITS.utilities.terms, ++seen.operators, "the statement", values.take("an operator").place);
    term = combined(term, operation, parseExpression(values, seen, level + 1));
  }
  return term;
}

export function parseTerm(values: Values, seen?: { operators: number }): Term {
  if (values.isList()) return parseWhole(values.take("an expression"), (inner) => parseExpression(inner, seen));
  if (/^[+-]/.test(values.word())) {
    const value = decimalOf(values.take("a number"));
    const digits = roomFor(magnitudeOf(value).length);
    return () => ({ digits, read: () => value });
  }
  const field = numericField(values);
  return (scope) => scope.quantity(field);
}

function combined(left: Term, operation: Operation, right: Term): Term {
  return (scope) => {
    const [a, b] = [left(scope), right(scope)];
    return {
      digits: roomFor(Math.max(a.digits, b.digits)),
      read: (row) => wrapped(operation(a.read(row), b.read(row))),
    };
  };
}

/** What follows SEQNUM: a length, a format, and any START, INCR and RESTART. */
export function parseSequenceNumber(values: Values): ItemPlan {
  const length = numberIn(values.take("the length of SEQNUM"), "the length of SEQNUM", 1, 16);
  const format = values.take("a format");
  const convert =
    CONVERSIONS[choiceOf({ ...format, word: "SEQNUM", values: [format] }, ["ZD", "PD", "BI", "FS", "CSF"])];
  const given: Operand[] = [];
  for (let operand; (operand = values.takeIf(/^(START|INCR|RESTART)$/));) given.push(operand);
  const options = new Keywords("SEQNUM", given, { valued: "START INCR RESTART" });
  const first = options.number("START", 0, 100_000_000_000) ?? 1;
  const step = options.number("INCR", 1, 10_000_000) ?? 1;
  const key = options.read("RESTART", (restart) => parseWhole(restart, (value) => value.bytes()));
  return (scope) => {
    const restarts = key && changeDetector(scope, key);
    let last: Exact = first - step;
    return numberItem(
      convert(USUAL_DIGITS, scope.context.page, length),
      (row) => (last = restarts?.(row) ? first : add(last, step)),
    );
  };
}
