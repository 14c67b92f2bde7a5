import { parseCondition } from "./condition.js";
import type { DraftStep } from "./drafts.js";
import { jclError, unsupported } from "./jcl-error.js";
import type { Job } from "./job.js";
import { itemsOf, wordOf, type Operand } from "./operands.js";
import { choiceOf, type Keywords } from "./parameters.js";
import { StepNames } from "./step-names.js";

type JobSettings = Pick<Job, "endIf" | "restart" | "scanOnly" | "codeFrom" | "generationsByStep">;

export function jobSettings(
  keywords: Keywords,
  steps: readonly DraftStep[],
  isWhole: boolean,
  idle: Set<string>,
): JobSettings {
  const cond = keywords.get("COND");
  const { skipIf, afterAbend } = parseCondition(cond, new StepNames().finder([], true));
  if (cond && afterAbend) throw jclError(cond.place, `${afterAbend} belongs on EXEC, not on JOB`);
  const typrun = choiceOf(keywords.get("TYPRUN"), "TYPRUN", ["SCAN", "COPY", "HOLD", "JCLHOLD"]);
  if (typrun?.endsWith("HOLD")) idle.add(`TYPRUN=${typrun}`);
  return {
    endIf: skipIf,
    restart: restartOf(keywords.get("RESTART")),
    scanOnly: typrun === "SCAN" || typrun === "COPY",
    codeFrom: codeFromOf(keywords.get("JOBRC"), steps, isWhole),
    generationsByStep: choiceOf(keywords.get("GDGBIAS"), "GDGBIAS", ["JOB", "STEP"]) === "STEP",
  };
}

function restartOf(restart: Operand | undefined): Job["restart"] {
  if (!restart) return undefined;
  const [step, checkpoint] = itemsOf(restart.value) as [Operand, Operand?];
  if (checkpoint)
    throw unsupported(checkpoint.place, "a checkpoint in RESTART", "cardrun run --resume goes on from one.");
  return wordOf(step) === "*" ? undefined : { step: wordOf(step), place: restart.place };
}

function codeFromOf(jobrc: Operand | undefined, steps: readonly DraftStep[], isWhole: boolean): Job["codeFrom"] {
  if (!jobrc) return undefined;
  const [kind, step] = itemsOf(jobrc.value) as [Operand, Operand?];
  const choice = choiceOf(kind, "JOBRC", ["MAXRC", "LASTRC", "STEP"]);
  if (choice === "STEP") return new StepNames(steps).finder([], isWhole)(wordOf(step), jobrc.place, "JOBRC");
  return choice === "LASTRC" ? steps.map((_, index) => index) : undefined;
}
