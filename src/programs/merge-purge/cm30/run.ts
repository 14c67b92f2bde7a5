import type { Input } from "../../../datasets/input.js";
import { Code } from "../../../diagnostics/diagnostic.js";
import { LIMITS } from "../../../diagnostics/limits.js";
import { listOf, plural, withCommas } from "../../../diagnostics/wording.js";
import type { Outcome, Step } from "../../program.js";
import { refuseFieldsPastEnd } from "../field-checks.js";
import { STATE_SHAPE, SUMMARY_SHAPE } from "../statistics-records.js";
import { ENDED_AT } from "../totals-page.js";
import { eliminate } from "./eliminate.js";
import { ProcessingExit } from "./exit.js";
import { TAPE_IDS, type Plan } from "./plan.js";
import { Loader } from "./reading/loader.js";
import { printReports } from "./reports/index.js";
import { writeStateCounts, writeSummaries } from "./statistics-files.js";
import { Trait, UNKNOWN_LIST } from "./tag.js";
import { Tally } from "./tally.js";
import { totalsOf, type Totals } from "./totals.js";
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
  const inBalance = totals.read === totals.bypassed + totals.purgeFileRecords + totals.dropped + totals.kept;
  const code = loader.merge.isClosed || loader.admission.haltedBy || !inBalance ? Code.cutShort : Code.ok;
  return { code, totals, charts };
}

export function openInputs({ inputs: files, inputFields, work }: Plan, step: Step): Input[] {
  const inputs = step.read(
    files.map(({ dd, card }) => ({ dd, card, likelyLength: work.areaLength + work.usefulLength })),
  );
  const shortest = inputs
    .filter(({ isEmpty }) => !isEmpty)
    .sort((a, b) => a.length - b.length)
    .at(0);
  if (shortest) refuseFieldsPastEnd(inputFields, shortest.length, shortest.dd);
  return inputs;
}

function whyEndedEarly({ merge, admission, reachedStopCode }: Loader): string | undefined {
  if (merge.isClosed)
    return "*** PROCESSING WAS TERMINATED BY A SEQUENCE ERROR. THE OUTPUTS HOLD ONLY WHAT WAS READ BEFORE IT. ***";
  if (admission.haltedBy) return `*** THE OPERATOR HALTED THE READING WITH THE REPLY ${admission.haltedBy}. ***`;
  if (reachedStopCode) return ENDED_AT.stopCode;
  return admission.hasEnough ? ENDED_AT.recordLimit : undefined;
}

function tellOfOddities(plan: Plan, { merge, admission }: Loader, tally: Tally, totals: Totals, step: Step): void {
  merge.tellOfUnshownErrors();
  const unknown = tally.countsOf([UNKNOWN_LIST]).input + totals.bypassedWithUnknownCode;
  if (unknown > 0) {
    step.tell({
      id: "MPG004I",
      text: `no FLC card defines the file code of ${plural(unknown, "record")}, such as ${listOf(
        [...admission.unknownCodes].map((code) => `"${code}"`),
        "and",
      )}`,
    });
  }
  if (tally.having(Trait.Rebuilt) > 0) {
    step.tell({
      id: "MPG005W",
      text: `the extract areas of ${plural(tally.having(Trait.Rebuilt), "record")} lack this release's version mark, so their internal bytes were rebuilt from the documented fields`,
      hint: "Those fields hold less of long names and streets. For the best matching, extract the original records again.",
    });
  }
  if (totals.overflows > 0) {
    step.tell({
      id: "MPG007I",
      text: `${plural(totals.overflows, "memory load")} overflowed; duplicates on either side of an overflow are not compared`,
    });
  }
  tellOfStoppedCounts(plan, totals.largestGroup, step);
}

function tellOfStoppedCounts({ outputs }: Plan, largestGroup: number, step: Step): void {
  const stored = [
    ["them", LIMITS.counts.group, outputs.some(({ layout }) => layout.marks.groupSize !== undefined)],
    ["their extract areas", LIMITS.counts.areaGroup, outputs.some(({ layout }) => layout.withArea)],
  ] as const;
  for (const [where, { most }, isStored] of stored) {
    const text = `a group has ${withCommas(largestGroup)} records, but the count stored in ${where} stops at ${most}`;
    if (isStored && largestGroup > most) step.tell({ id: "MPG008W", text });
  }
}
