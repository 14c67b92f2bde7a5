import type { Context } from "../context.js";
import { soleValue, type Operand } from "../control/operands.js";
import { Values } from "../control/values.js";
import type { Row, Shape } from "../records.js";
import { Scope } from "../scope.js";
import { parseComparison, type Condition, type Test } from "./comparison.js";

/** A logical expression, ALL or NONE. `format` is the value of FORMAT=. */
export function parseCondition(operand: Operand, format?: Operand): Condition {
  const word = soleValue(operand)?.word;
  if (word === "ALL" || word === "NONE") return () => () => word === "ALL";
  const values = new Values(operand);
  const term = () =>
    values.isList() ? parseCondition(values.take("a condition"), format) : parseComparison(values, format);
  const chain = (joiner: RegExp, part: () => Condition, settledBy: boolean) => {
    const parts = [part()];
    while (values.takeIf(joiner)) parts.push(part());
    return parts.length === 1 ? parts[0] : joined(parts, settledBy);
  };
  const condition = chain(/^(OR|[|¦!])$/, () => chain(/^(AND|&)$/, term, false), true);
  values.end();
  return condition;
}

/** OR is settled by the first part that is true, and AND by the first that is false. */
function joined(parts: readonly Condition[], settledBy: boolean): Condition {
  return (scope, shortIsFalse) => {
    const tests = parts.map((part) => part(scope, shortIsFalse));
    return (row) => {
      for (let index = 0; index < tests.length; index++) if (tests[index](row) === settledBy) return settledBy;
      return !settledBy;
    };
  };
}

/** Which records INCLUDE or OMIT lets through. */
export type Selection = (context: Context, shape: Shape) => Test;

export function parseSelection(verb: string, operand: Operand, format?: Operand): Selection {
  const condition = parseCondition(operand, format);
  const wanted = verb === "INCLUDE";
  return (context, shape) => {
    const { VLSCMP, VLSHRT } = context.settings.on;
    const scope = new Scope(context, shape);
    const test = condition(scope, VLSHRT && !VLSCMP);
    const whole = scope.guard(VLSCMP || VLSHRT ? 0 : undefined);
    return (row: Row) => test(whole(row)) === wanted;
  };
}
