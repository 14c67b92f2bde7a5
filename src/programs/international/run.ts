import { basename, resolve } from "node:path";
import { isUnicode } from "../../datasets/ccsids.js";
import { codePointsIn, type CodePage } from "../../datasets/code-page.js";
import { Abend, Code } from "../../diagnostics/diagnostic.js";
import { plural, withCommas } from "../../diagnostics/wording.js";
import { wrap } from "../../print/edit.js";
import { givenOrBlank } from "../group1/coding/card-deck.js";
import { ExecutionLog } from "../group1/coding/execution-log.js";
import { Intake } from "../group1/coding/intake.js";
import { fillerOf } from "../group1/coding/moves.js";
import { openFiles, type OpenFiles } from "../group1/coding/open-files.js";
import { passRecords } from "../group1/coding/record-pass.js";
import type { Outcome, Step } from "../program.js";
import { REPORT } from "./cards/run.js";
import type { Coding } from "./coding.js";
import { Delimiters, type Slots } from "./delimited.js";
import { failedFor, findingsOf, type Findings } from "./figures.js";
import { REASON_NAMES, REASONS } from "./notes.js";
import type { Plan } from "./plan.js";
import { Preparer, slotsOf } from "./preparation.js";
import { printReports } from "./reports/index.js";
import { Tally } from "./tally.js";
import { TASKS } from "./tasks.js";
import { CodingWorker, type WorkerSetup } from "./worker.js";

const capitals = (text: string) => text.toUpperCase();
const LOG_WIDTH = 120;

export async function runCoding(plan: Plan, step: Step): Promise<Outcome> {
  const { coding } = plan;
  const { postal } = step.settings;
  const log = new ExecutionLog(step, plan.pages.log, capitals);
  // A report names no path, which would make two runs of one job differ.
  log.note(`Postal reference: ${postal === undefined ? "none" : basename(resolve(postal))}`);
  const opened = await openFiles(plan.files, withOwnMessages(step));
  const slots = slotsOf(coding, opened.width);
  const setup = setupOf(coding, opened, postal);
  const files = { ...opened, width: slots.end };
  const intake = await openIntake(plan, files, slots, log, step);
  const tally = new Tally(files.writers, coding.listCode !== undefined);
  const work = { kind: TASKS, setup, inline: new CodingWorker(structuredClone(setup)) };
  try {
    await passRecords({ plan: plan.files, files, intake, log, work, counter: tally, dataIdentity: "" }, step);
  } finally {
    work.inline.close();
  }

  logFailures(tally, log);
  const findings = findingsOf(tally, intake, files.writers, files.input.page);
  tellOfLosses(findings, step);
  printReports({ printer: step.printer, lettering: capitals }, coding, findings);
  return { code: Code.ok, totals: findings.totals };
}

const withOwnMessages = (step: Step): Step => ({
  ...step,
  tell(diagnostic) {
    step.tell(diagnostic.id === "C1P005I" ? { ...diagnostic, id: "ICP003I" } : diagnostic);
  },
});

function setupOf(coding: Coding, { input: { page }, writers, width }: OpenFiles, postal?: string): WorkerSetup {
  // Every thread has a copy of the page, so a Unicode page must hold all that is stored before it is copied.
  for (const { text } of coding.flagRule?.values ?? []) page.encode(text);
  for (const { source, length } of [...coding.inputMoves, ...coding.outputMoves])
    if (typeof source !== "number") fillerOf(source, length, page);
  for (const card of [coding.input ?? [], coding.outputs].flat()) new Delimiters(card, page);
  if (coding.options.accents && isUnicode(page.ccsid)) admitOtherCases(page);
  const outputLengths = writers.map(({ output }) => output.length);
  return { images: coding.deck.images, page: page.toData(), postal, recordWidth: width, outputLengths };
}

/** A result may hold Ł where the input has only ł. Once the page is full, such a letter keeps the case that it had. */
function admitOtherCases(page: CodePage): void {
  const letters = [...page.codePoints].filter((code) => code > 0xff).map((code) => String.fromCodePoint(code));
  const cased = letters.filter((letter) => letter.toUpperCase() !== letter.toLowerCase());
  try {
    for (const letter of cased) page.admit(codePointsIn(letter.toUpperCase() + letter.toLowerCase()), "a result");
  } catch (error) {
    if (!(error instanceof Abend)) throw error;
  }
}

async function openIntake(plan: Plan, { input }: OpenFiles, slots: Slots, log: ExecutionLog, step: Step) {
  const { coding, inputExit } = plan;
  const { sequence, listCode } = coding;
  const exit = inputExit && { routine: await step.loadExit(inputExit.name), card: inputExit.card };
  const files = {
    ...plan.files,
    inputMoves: [], // The preparer carries them out, after SEQCHK and EXITIN.
    sequence: sequence && { ...sequence, fields: sequence.fields.map(slots.locate) },
    listCode: listCode && slots.locate(listCode),
  };
  const { logInterval } = givenOrBlank(coding.deck, REPORT);
  return new Intake(files, input, log, logInterval, step, new Preparer(coding, input, slots, exit));
}

function logFailures({ all, failures }: Tally, log: ExecutionLog): void {
  for (const reason of REASON_NAMES) {
    const numbers = failures.get(reason);
    if (!numbers) continue;
    const more = failedFor(reason, all) - numbers.length;
    const records = `input record${numbers.length > 1 ? "s" : ""} ${numbers.join(", ")}`;
    const text = `Not validated - ${REASONS[reason]}: ${records}${more > 0 ? ` and ${withCommas(more)} more` : ""}`;
    for (const [index, line] of wrap(text, LOG_WIDTH).entries()) log.note(index === 0 ? line : `    ${line}`);
  }
}

function tellOfLosses({ totals: { unwritten, blocksCut } }: Findings, step: Step): void {
  if (unwritten > 0)
    step.tell({ id: "ICP003I", text: `${plural(unwritten, "record")} went to no file, for want of a FILEDF card` });
  if (blocksCut > 0)
    step.tell({
      id: "ICP003I",
      text: `the last lines of ${plural(blocksCut, "address block")} were not stored, because AB OUT has too few`,
      hint: "A block has up to eight lines, and ends with the country.",
    });
}
