import { Transaction } from "../datasets/atomic/transaction.js";
import { abandon, fileSink } from "../datasets/byte-sink.js";
import { severityOf, type Diagnostic } from "../diagnostics/diagnostic.js";
import { withoutRecordData } from "../diagnostics/discretion.js";
import { plural, withCommas } from "../diagnostics/wording.js";
import type { Dd, Job, JobStep } from "../jcl/job.js";
import { headingDate } from "../print/edit.js";
import { messageLines } from "../print/messages.js";
import { LINE_WIDTH } from "../print/print-line.js";
import { Printer } from "../print/printer.js";
import { Utf8Device } from "../print/text-device.js";
import { nameOf, type Use } from "./dispositions.js";
import { endingOf, type StepResult } from "./results.js";
import type { Spool } from "./spool.js";

const NAME_WIDTH = 54;
const STEP_WIDTH = 26;
const FULL_LINES = new RegExp(`.{1,${LINE_WIDTH}}`, "gs");

type Summarised = Pick<StepResult, "name" | "program" | "status" | "cc">;

/** What happened to one job, for its spool: each step's code, the JCL as expanded, then the steps in detail. */
export class JobLog {
  private readonly summary: string[] = [];
  private readonly details: string[][] = [[]];

  constructor(
    private readonly job: Job,
    private readonly spool: Spool,
    private readonly date: string,
  ) {}

  /** Information stays out, as it does of a report. */
  message(diagnostic: Diagnostic): void {
    if (severityOf(diagnostic) !== "information")
      this.add(...messageLines(withoutRecordData(diagnostic)).map((line) => `  ${line}`));
  }

  startStep({ name, program, parm }: JobStep): void {
    this.details.push([`${name}  PGM=${program}${parm && `  PARM='${parm}'`}`]);
  }

  allocated({ dds }: JobStep, uses: readonly Use[]): void {
    for (const [dd, parts] of dds) {
      const dataSets = uses.filter((use) => use.dd === dd && !use.isBareUnit);
      const rows = [
        ...dataSets.map((use) => `${nameOf(use).padEnd(NAME_WIDTH)} ${use.status}`),
        ...parts.flatMap(describe),
      ];
      this.add(...rows.map((row, index) => `  ALLOCATED ${(index === 0 ? dd : "").padEnd(8)}  ${row}`));
    }
  }

  disposed(name: string, fate: string): void {
    this.add(`  DISPOSED  ${"".padEnd(8)}  ${name.padEnd(NAME_WIDTH)} ${fate}`);
  }

  endStep(result: StepResult, whySkipped = ""): void {
    const { status, files } = result;
    this.summary.push(summaryOf(result, whySkipped));
    if (status === "skipped") return;
    for (const { dd, read, written = 0 } of files)
      this.add(`  ${read === undefined ? "WRITTEN  " : "READ     "} ${dd.padEnd(8)}  ${withCommas(read ?? written)}`);
    this.add(`  ${endingOf(result).toUpperCase()}`);
  }

  /** It is committed with the outputs of `step`, so that after a kill it says just which steps were done. */
  writeSoFar(step: Summarised, changes: Transaction): void {
    this.print(changes, (printer) => {
      printer.line(summaryOf(step));
      printer.line("THE JOB HAS NOT ENDED. NO LATER STEP HAS REPLACED AN OUTPUT.", "0");
    });
  }

  write(cc: number): void {
    const changes = new Transaction();
    try {
      this.print(changes, (printer) => {
        printer.line(`THE JOB ENDED WITH CODE ${cc}`, "0");
        this.printDetails(printer);
      });
      changes.commit();
    } finally {
      changes.discard();
    }
  }

  private print(changes: Transaction, printRest: (printer: Printer) => void): void {
    const path = this.spool.logPath;
    const sink = fileSink(changes.stage(path), `the job log ${path}`);
    try {
      const printer = new Printer(
        new Utf8Device(sink),
        { name: this.job.name, title: "Job log" },
        headingDate(this.date),
      );
      printer.startReport("STEPS AND CODES", [`${"STEP".padEnd(STEP_WIDTH)} PROGRAM   ENDING`]);
      for (const line of this.summary) printer.line(line);
      printRest(printer);
      printer.close();
    } finally {
      abandon(sink);
    }
  }

  private printDetails(printer: Printer): void {
    const [beforeSteps, ...steps] = this.details;
    if (beforeSteps.length > 0) printer.block(beforeSteps, "0");
    printer.startReport("EXPANDED JCL");
    for (const line of this.job.listing) for (const part of line.match(FULL_LINES) ?? []) printer.line(part);
    if (steps.length > 0) printer.startReport("ALLOCATIONS AND DISPOSITIONS");
    for (const lines of steps) printer.block(lines, "0");
  }

  private add(...lines: readonly string[]): void {
    this.details[this.details.length - 1].push(...lines);
  }
}

function summaryOf(step: Summarised, whySkipped = ""): string {
  const ending = endingOf(step).toUpperCase();
  return `${step.name.padEnd(STEP_WIDTH)} ${step.program.padEnd(8)}  ${ending.padEnd(9)} ${whySkipped.toUpperCase()}`;
}

function describe(dd: Dd): string[] {
  if (dd.kind === "in-stream") return [`IN-STREAM, ${plural(dd.lines.length, "card").toUpperCase()}`];
  return dd.kind === "data set" ? [] : [dd.kind.toUpperCase()];
}
