import { LIMITS } from "../diagnostics/limits.js";
import { listOf } from "../diagnostics/wording.js";
import { jclError } from "./jcl-error.js";
import { OPERATORS, type CodeTest, type Condition } from "./job.js";
import { itemsOf, wordOf, type Operand } from "./operands.js";
import type { StepFinder } from "./step-names.js";

export const HIGHEST_CODE = 4095;

/** COND=(4,LT), COND=((0,NE,STEP),(8,LE),EVEN) or COND=ONLY. */
export function parseCondition(cond: Operand | undefined, findSteps: StepFinder): Condition {
  if (!cond) return { skipIf: [] };
  const items = itemsOf(cond.value);
  const terms = /^\d/.test(wordOf(items[0])) && !items[0].value.items ? [cond] : items;
  const { most, hint } = LIMITS.jcl.condTests;
  if (terms.length > most) throw jclError(cond.place, `COND takes at most ${most} tests`, hint);

  const skipIf: CodeTest[] = [];
  let afterAbend: Condition["afterAbend"];
  for (const term of terms) {
    const word = wordOf(term);
    if (word !== "EVEN" && word !== "ONLY") skipIf.push(parseTest(term, findSteps));
    else if (afterAbend) throw jclError(term.place, "COND takes only one of EVEN and ONLY");
    else afterAbend = word;
  }
  return { skipIf, afterAbend };
}

function parseTest({ value, place }: Operand, findSteps: StepFinder): CodeTest {
  const [code = "", relation = "", step = "", ...rest] = itemsOf(value).map(wordOf);
  const operator = OPERATORS.find((candidate) => candidate === relation);
  if (!/^\d+$/.test(code) || Number(code) > HIGHEST_CODE || !operator || rest.length > 0) {
    throw jclError(
      place,
      `a COND test is a code up to ${HIGHEST_CODE}, then ${listOf(OPERATORS, "or")}, then perhaps a step's name`,
    );
  }
  return { code: Number(code), operator, steps: step === "" ? undefined : findSteps(step, place, "COND") };
}
