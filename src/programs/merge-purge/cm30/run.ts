import { Code } from "../../../diagnostics/diagnostic.js";
import type { Outcome, Step } from "../../program.js";
import { STATE_SHAPE, SUMMARY_SHAPE } from "../statistics-records.js";
import { ENDED_AT } from "../totals-page.js";
import { eliminate } from "./eliminate.js";
import { ProcessingExit } from "./exit.js";
import { TAPE_IDS, type Plan } from "./plan.js";
import { openInputs } from "./reading/inputs.js";
import { Loader } from "./reading/loader.js";
import { printReports } from "./reports/index.js";
import { writeStateCounts, writeSummaries } from "./statistics-files.js";
import { Tally } from "./tally.js";
import { isInBalance, totalsOf } from "./totals.js";
import { tellOfOddities } from "./warnings.js";
import { Writer } from "./writer.js";

export async function runCm30(plan: Plan, step: Step): Promise<Outcome> {
  const inputs = openInputs(plan, step);
  const { page } = inputs[0];
  const writers = plan.outputs.map((output) => new Writer(output, plan, page, step));
  const summaries = plan.summaryFile && step.write(plan.summaryFile.dd, SUMMARY_SHAPE);
  const stateCounts = plan.stateFile && step.write(plan.stateFile.dd, STATE_SHAPE);

  const exit = plan.exit && new ProcessingExit(await step.loadExit(plan.exit.name), plan.exit, page);
  const loader = new Loader(plan, inputs, step, exit);
  const tally = new Tally(plan.work.posts.length);
  await eliminate({ plan, inputs, loader, writers, tally, exit }, step);
  for (const writer of writers) writer.tellOfWrap();

  const { fileCodes } = loader.admission;
  if (summaries) writeSummaries(summaries, fileCodes.lists, tally, page);
  if (stateCounts) writeStateCounts(stateCounts, fileCodes.lists, tally, page);
  const totals = totalsOf(plan, loader, tally);
  const read = loader.merge.counts;
  inputs.forEach((input, index) => (input.recordsRead = read[index]));
  const written = [
    ...writers.map(({ layout, output }, index) => ({
      activator: layout.activator,
      file: plan.outputs[index].file,
      output,
    })),
    { activator: "OT", file: plan.summaryFile, output: summaries },
    { activator: "OX", file: plan.stateFile, output: stateCounts },
  ];
  const facts = {
    totals,
    inputs: plan.inputs.map(({ tape, dd }, index) => ({ activator: `I${TAPE_IDS[tape]}`, dd, count: read[index] })),
    outputs: written.flatMap(({ activator, file, output }) =>
      file && output ? [{ activator, dd: file.dd, count: output.recordsWritten }] : [],
    ),
    endedEarly: whyEndedEarly(loader),
    seed: step.settings.seed,
  };
  const charts = printReports(step, plan, facts, fileCodes, tally, page);
  exit?.printLines(step.printer);
  tellOfOddities(plan, loader, tally, totals, step);
  const code = loader.merge.isClosed || loader.admission.haltedBy || !isInBalance(totals) ? Code.cutShort : Code.ok;
  return { code, totals, charts };
}

function whyEndedEarly({ merge, admission, reachedStopCode }: Loader): string | undefined {
  if (merge.isClosed)
    return "*** PROCESSING WAS TERMINATED BY A SEQUENCE ERROR. THE OUTPUTS HOLD ONLY WHAT WAS READ BEFORE IT. ***";
  if (admission.haltedBy) return `*** THE OPERATOR HALTED THE READING WITH THE REPLY ${admission.haltedBy}. ***`;
  if (reachedStopCode) return ENDED_AT.stopCode;
  return admission.hasEnough ? ENDED_AT.recordLimit : undefined;
}
