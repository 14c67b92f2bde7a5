import { basename, resolve } from "node:path";
import type { CodePage } from "../../../datasets/code-page.js";
import { Code } from "../../../diagnostics/diagnostic.js";
import { plural } from "../../../diagnostics/wording.js";
import { describeReference, Reference } from "../../../postal/reference/reference.js";
import { stateName } from "../../../postal/states.js";
import { headingDate } from "../../../print/edit.js";
import { givenOrBlank } from "../../group1/coding/card-deck.js";
import type { Counts } from "../../group1/coding/counts.js";
import { ExecutionLog } from "../../group1/coding/execution-log.js";
import { inputReach } from "../../group1/coding/file-plan.js";
import { Intake } from "../../group1/coding/intake.js";
import type { ListCodes } from "../../group1/coding/list-codes.js";
import { openFiles, type OpenFiles } from "../../group1/coding/open-files.js";
import { passRecords } from "../../group1/coding/record-pass.js";
import type { Outcome, Step } from "../../program.js";
import { REPORT } from "./cards/run.js";
import { recordsToOrder } from "./coding-order.js";
import { groupFigures, totalsOf, type Findings, type Group } from "./figures.js";
import { Note } from "./notes.js";
import type { Plan } from "./plan.js";
import { printReports } from "./reports/index.js";
import { openStatistics, writeStatistics } from "./statistics/write.js";
import { Tally } from "./tally.js";
import { TASKS } from "./tasks.js";
import { CodingWorker, type WorkerSetup } from "./worker.js";

/**
 * Each thread compiles the matcher anew, which keeps a core busy. Of two cores, the second is so used already, and only
 * a long run gains from a thread there.
 */
const bytesAThread = (threads: number, { fitsCache }: Reference) =>
  threads === 2 && fitsCache ? 256 << 20 : undefined;

export async function runCoding(plan: Plan, step: Step): Promise<Outcome> {
  const reference = Reference.openForSweeps(step.settings.postal);
  try {
    return await codeWith(reference, plan, step);
  } finally {
    reference.close();
  }
}

async function codeWith(reference: Reference, plan: Plan, step: Step): Promise<Outcome> {
  const { coding } = plan;
  const { summary } = reference;
  const switches = givenOrBlank(coding.deck, REPORT);
  const lettering = (text: string) => (switches.capitals === "Y" ? text.toUpperCase() : text);
  // A report names no path, which would make two runs of one job differ.
  const data = describeReference({
    ...summary,
    folder: summary.folder && `folder ${basename(resolve(summary.folder))}`,
  });
  const hint = summary.hasStreets
    ? undefined
    : "No street can match. `cardrun postal build` makes a reference for --postal.";
  step.tell({ id: "PST004I", text: `addresses are coded against ${describeReference(summary)}`, hint });

  const files = await openFiles(plan.files, step);
  const statistics = plan.statistics && openStatistics(plan.statistics, step);
  const log = new ExecutionLog(step, plan.pages.log, lettering);
  log.note(`Coding against ${data}`);
  const intake = new Intake(plan.files, files.input, log, 1000 * (coding.config.logInterval || 10), step);
  const setup = { ...setupOf(plan, files, step), identity: summary.identity };
  const work = { kind: TASKS, setup, inline: new CodingWorker(setup, reference) };
  const tally = new Tally();
  const sizes = {
    recordsATask: recordsToOrder(reference),
    bytesAThread: bytesAThread(step.settings.threads, reference),
  };
  await passRecords(
    { plan: plan.files, files, intake, log, work, counter: tally, dataIdentity: summary.identity, ...sizes },
    step,
  );

  const findings = findingsOf(tally, files, intake, reference);
  const { totals } = findings;
  if (statistics) writeStatistics(statistics, findings, setup.date);
  const unwritten = tellOfUnwritten(tally.all, setup.outputs, step);
  const facts = { data, summary, files, unwritten, isCutShort: intake.isClosed };
  printReports({ printer: step.printer, lettering }, coding, findings, facts);
  return { code: Code.ok, totals };
}

function setupOf({ images, coding, files: plan }: Plan, { input: { page } }: OpenFiles, step: Step): WorkerSetup {
  // Every thread has a copy of the page, so a Unicode page must hold the cards' constants before it is copied.
  for (const { text } of [{ text: coding.extrasCard.separator }, ...(coding.flagRule?.values ?? [])]) page.encode(text);
  return {
    images,
    page: page.toData(),
    outputs: plan.outputs.map(({ name }) => name),
    reach: inputReach(plan),
    date: headingDate(step.date),
  };
}

function findingsOf(tally: Tally, { input, writers }: OpenFiles, intake: Intake, reference: Reference): Findings {
  const { all, effort, groups } = tally;
  const written = new Map(writers.map(({ file, output }) => [file.name, output.recordsWritten]));
  const inOrder = (counts: Map<number, Counts>) => [...counts].sort(([a], [b]) => a - b);
  const states = inOrder(groups.states).map(([letters, counts]) => {
    const key = letters === 0 ? "" : String.fromCharCode(letters >> 8, letters & 0xff);
    return { key, detail: key === "" ? "No valid ZIP Code" : stateName(key), figures: groupFigures(counts) };
  });
  const prefixes = inOrder(groups.prefixes).map(([prefix, counts]) => {
    const key = String(prefix).padStart(3, "0");
    return { key, detail: reference.stateOfPrefix(prefix), figures: groupFigures(counts) };
  });
  const totals = totalsOf(all, { read: intake.read, sequenceErrors: intake.sequenceErrors, written });
  return { totals, counts: all, effort, states, prefixes, lists: listsOf(groups.lists, intake.listCodes, input.page) };
}

const listsOf = (groups: Map<number, Counts>, codes: ListCodes | undefined, page: CodePage): Group[] =>
  codes
    ?.withCounts(groups, page)
    .map(({ code, counts }) => ({ key: code, detail: "", figures: groupFigures(counts) })) ?? [];

/** The records that belong in a file that the deck does not define. */
function tellOfUnwritten(counts: Counts, outputs: readonly string[], step: Step): number {
  const lacking = ["C1BMCOK", "C1BMNCO", "C1BMIZP"].filter((name) => !outputs.includes(name));
  if (lacking.join() === "C1BMNCO,C1BMIZP") return 0;
  let unwritten = 0;
  for (const name of lacking) {
    const count = counts.of(Note.File, name["C1BM".length]);
    if (count > 0)
      step.tell({
        id: "C1P005I",
        text: `no FILEDF card defines ${name}, which would have had ${plural(count, "record")}`,
      });
    unwritten += count;
  }
  return unwritten;
}
