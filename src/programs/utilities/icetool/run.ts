import { Abend, type Place } from "../../../diagnostics/diagnostic.js";
import type { Outcome, Step } from "../../program.js";
import { Failure } from "../sort/failure.js";
import { withoutProgress } from "../sort/flow.js";
import { printSymbols, printTotals } from "../sort/report.js";
import { FAILED, type Result, type Work } from "./operator.js";
import type { Mode, ToolPlan } from "./plan.js";

export function runTool({ instructions, symbols }: ToolPlan, step: Step): Outcome {
  const { printer } = step;
  const totals = { operationsRun: 0, operationsFailed: 0, operationsSkipped: 0 };
  let [mode, code, hasCompletedAny]: [Mode, number, boolean] = ["STOP", 0, false];
  printSymbols(step, symbols);
  printer.startReport("OPERATIONS");
  for (const [index, { name, place, work, mode: newMode }] of instructions.entries()) {
    const heading = `LINE ${String(place.card.line).padStart(5)}  ${place.card.text.slice(0, 72).trim()}`;
    mode = newMode ?? mode;
    if (newMode || (work && mode === "SCAN")) {
      totals.operationsSkipped += Number(!newMode);
      printer.block([heading, `ICE630I 0 MODE IN EFFECT:  ${mode}`], "0");
      continue;
    }
    const completed = work && perform(work, name, place, step);
    const result = completed ?? { code: FAILED, lines: work ? [] : ["THE STATEMENT IS WRONG: SEE THE LISTING"] };
    printer.block(
      [heading, ...result.lines, `ICE602I 0 OPERATION RETURN CODE:  ${String(result.code).padStart(2, "0")}`],
      "0",
    );
    if (completed?.totals && step.dds.has("DFSMSG"))
      printTotals(step.report("DFSMSG"), completed.totals, `${name} ON LINE ${place.card.line}`);
    hasCompletedAny ||= completed !== undefined;
    totals.operationsRun += Number(work !== undefined);
    totals.operationsFailed += Number(result.code === FAILED);
    if (result.code === FAILED && mode === "STOP") mode = "SCAN";
    code = Math.max(code, result.code);
    step.operator.progress((index + 1) / instructions.length);
  }
  return { code, totals, failed: code === FAILED && !hasCompletedAny };
}

/** An operation that fails leaves its own outputs as they were. Those of the operations before it are kept. */
function perform(work: Work, name: string, place: Place, step: Step): Result | undefined {
  try {
    return step.operation((operation) => work(withoutProgress(operation)));
  } catch (error) {
    if (!(error instanceof Abend)) throw error;
    if (!(error instanceof Failure) && error.diagnostics.some(({ id }) => id !== "DAT005E")) throw error;
    for (const diagnostic of error.diagnostics) step.tell(diagnostic);
    step.tell({ id: "SRT004E", place, text: `${name} failed, and wrote nothing` });
    return undefined;
  }
}
