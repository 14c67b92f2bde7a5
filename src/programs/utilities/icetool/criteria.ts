import { valueOf } from "../sort/control/values.js";
import { decimalOf } from "../sort/values/constants.js";
import type { Exact } from "../sort/values/exact.js";
import type { Call } from "./operator.js";

export type Criterion = (value: Exact) => boolean;

const CRITERIA: Record<string, (value: Exact, limit: Exact) => boolean> = {
  HIGHER: (value, limit) => value > limit,
  LOWER: (value, limit) => value < limit,
  EQUAL: (value, limit) => value === limit,
  NOTEQUAL: (value, limit) => value !== limit,
  EMPTY: (count) => count === 0,
  NOTEMPTY: (count) => count > 0,
  ALLDUPS: (count) => count > 1,
  NODUPS: (count) => count === 1,
};

/** All of the tests of a count or a value that the statement gives. Undefined if it gives none. */
export function criterionOf(call: Call): Criterion | undefined {
  const tests = call.all(...Object.keys(CRITERIA)).map((operand): Criterion => {
    const test = CRITERIA[operand.word];
    const limit = operand.values ? decimalOf(valueOf(operand)) : 0;
    return (value) => test(value, limit);
  });
  return tests.length > 0 ? tests.reduce((first, second) => (value) => first(value) && second(value)) : undefined;
}
