import { LONGEST_RECORD } from "../../../../datasets/attributes.js";
import { Keywords } from "../control/keywords.js";
import { type Operand, soleValue } from "../control/operands.js";
import { invalid } from "../failure.js";
import { dataStart, type Row, type Shape } from "../records.js";
import { Scope } from "../scope.js";
import type { Condition, Test } from "../select/comparison.js";
import { parseCondition } from "../select/condition.js";
import { type Action, BUILDS, parseAction, type Setting } from "./action.js";
import { parseGroup } from "./group.js";
import { type Edit, fitter } from "./layout.js";
import { blankFields } from "./parse-fields.js";

/** What INREC, OUTREC or OUTFIL does to each record. */
export type Reformat = (shape: Shape, setting: Omit<Setting, "parsed">) => Edit;

export const REFORMATTING = { valued: "BUILD OVERLAY FINDREP PARSE IFOUTLEN", repeated: "IFTHEN" };

const KINDS = ["INIT", "GROUP", "ANY", "NONE"] as const;

interface Clause {
  readonly kind: (typeof KINDS)[number] | "TEST";
  readonly condition?: Condition;
  readonly action: Action;
  /** HIT=NEXT */
  readonly goesOn: boolean;
}

const alwaysRuns = ({ kind }: Clause) => kind === "INIT" || kind === "GROUP";
const rankOf = (clause: Clause) => (alwaysRuns(clause) ? 0 : clause.kind === "NONE" ? 2 : 1);

/** Undefined if the operands ask for no change. */
export function parseReformat(keywords: Keywords, takesLines = false): Reformat | undefined {
  const chosen = keywords.oneOf(`${BUILDS} OVERLAY FINDREP IFTHEN`);
  keywords.oneOf("PARSE IFTHEN");
  const [outputLength, parse] = [keywords.get("IFOUTLEN"), keywords.get("PARSE")];
  if (outputLength && chosen?.word !== "IFTHEN") throw invalid(outputLength.place, "IFOUTLEN needs IFTHEN");
  if (parse && !chosen) throw invalid(parse.place, "PARSE needs BUILD or OVERLAY");
  if (!chosen) return undefined;
  const length = keywords.number("IFOUTLEN", 1, LONGEST_RECORD);
  const action =
    chosen.word === "IFTHEN"
      ? inTurn(parseClauses(keywords.all("IFTHEN"), takesLines))
      : parseAction(keywords, takesLines);

  return (input, setting) => {
    const parsed = new Map<number, Row>();
    const { shape: made, apply } = action(input, { ...setting, parsed, length });
    const shape = { ...made, name: setting.name, length: Math.min(length ?? made.length, LONGEST_RECORD) };
    if (shape.length <= dataStart(shape)) throw invalid(chosen.place, "the records would hold no data");
    const { blank } = setting.context.page;
    const [fields, fit] = [[...parsed.values()], fitter(shape, blank)];
    return {
      shape,
      apply(row) {
        blankFields(fields, blank);
        return fit(apply(row));
      },
    };
  };
}

function parseClauses(operands: readonly Operand[], takesLines: boolean): Clause[] {
  const clauses = operands.map((operand) => parseClause(operand, takesLines));
  const late = clauses.findIndex((clause, index) => index > 0 && rankOf(clause) < rankOf(clauses[index - 1]));
  if (late >= 0) throw invalid(operands[late].place, "WHEN=INIT and WHEN=GROUP come first, and WHEN=NONE comes last");
  return clauses;
}

function parseClause(operand: Operand, takesLines: boolean): Clause {
  const when = operand.values?.at(0);
  if (when?.word !== "WHEN") throw invalid(operand.place, "IFTHEN begins with WHEN");
  const kind = KINDS.find((word) => word === soleValue(when)?.word) ?? "TEST";
  if (kind === "GROUP") {
    const keywords = Keywords.of(operand, { valued: "WHEN BEGIN KEYBEGIN END RECORDS PUSH" });
    return { kind, action: parseGroup(operand, keywords), goesOn: true };
  }
  const keywords = Keywords.of(operand, { valued: "WHEN PARSE BUILD OVERLAY FINDREP HIT" });
  const goesOn = keywords.choice("HIT", ["NEXT"]) !== undefined || kind === "INIT" || kind === "NONE";
  const condition = kind === "TEST" ? parseCondition(when) : undefined;
  return { kind, condition, action: parseAction(keywords, takesLines && kind !== "INIT"), goesOn };
}

const widest = (a: Shape, b: Shape): Shape => ({
  ...a,
  length: Math.max(a.length, b.length),
  binary: [...new Set([...a.binary, ...b.binary])],
});

function testOf(condition: Condition, shape: Shape, { context, parsed }: Setting): Test {
  const scope = new Scope(context, shape, parsed, true);
  const test = condition(scope);
  const whole = scope.guard(context.page.blank);
  return (row) => test(whole(row));
}

/** IFTHEN. The records are as long as the longest that any path through the clauses can make. */
const inTurn =
  (clauses: readonly Clause[]): Action =>
  (input, setting) => {
    // What reaches the next test, what no test has changed, and what each test that is met makes.
    let [current, untouched] = [input, input];
    const outcomes: Shape[] = [];
    const steps = clauses.map((clause) => {
      const { kind, condition, action, goesOn } = clause;
      const from = kind === "NONE" ? untouched : current;
      const test = condition && testOf(condition, from, setting);
      const { shape, apply } = action(from, { ...setting, isClause: true });
      if (rankOf(clause) !== 1) current = untouched = shape;
      else outcomes.push(shape);
      if (rankOf(clause) === 1 && goesOn) current = widest(current, shape);
      return { kind, test, apply, goesOn };
    });
    return {
      shape: outcomes.reduce(widest, untouched),
      apply(record) {
        let row = record;
        let [isHit, isHitSinceAny] = [false, false];
        for (let index = 0; index < steps.length; index++) {
          const { kind, test, apply, goesOn } = steps[index];
          if (test ? !test(row) : kind === "ANY" ? !isHitSinceAny : kind === "NONE" && isHit) continue;
          isHit ||= test !== undefined;
          isHitSinceAny = test !== undefined;
          row = apply(row);
          if (!goesOn || row.more.length > 0) break;
        }
        return row;
      },
    };
  };
