import { fileSink } from "../datasets/byte-sink.js";
import { severityOf, type Diagnostic } from "../diagnostics/diagnostic.js";
import { withoutRecordData } from "../diagnostics/discretion.js";
import { plural, withCommas } from "../diagnostics/wording.js";
import type { Dd, Job, JobStep } from "../jcl/job.js";
import { headingDate } from "../print/edit.js";
import { messageLines } from "../print/messages.js";
import { Printer } from "../print/printer.js";
import { Utf8Device } from "../print/text-device.js";
import { nameOf, type Use } from "./dispositions.js";
import { endingOf, type StepResult } from "./results.js";

const NAME_WIDTH = 54;

/** What happened to one job, for its spool: each step's code, the JCL as expanded, then the steps in detail. */
export class JobLog {
  private readonly summary: string[] = [];
  private readonly details: string[][] = [[]];

  constructor(private readonly job: Job) {}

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
    const { name, program, status, files } = result;
    const ending = endingOf(result).toUpperCase();
    this.summary.push(`${name.padEnd(26)} ${program.padEnd(8)}  ${ending.padEnd(9)} ${whySkipped.toUpperCase()}`);
    if (status === "skipped") return;
    for (const { dd, read, written = 0 } of files)
      this.add(`  ${read === undefined ? "WRITTEN  " : "READ     "} ${dd.padEnd(8)}  ${withCommas(read ?? written)}`);
    this.add(`  ${ending}`);
  }

  write(path: string, date: string, cc: number): void {
    const device = new Utf8Device(fileSink(path, `the job log ${path}`));
    const printer = new Printer(device, { name: this.job.name, title: "Job log" }, headingDate(date));
    printer.startReport("STEPS AND CODES", [`${"STEP".padEnd(26)} PROGRAM   ENDING`]);
    for (const line of this.summary) printer.line(line);
    printer.line(`THE JOB ENDED WITH CODE ${cc}`, "0");
    const [beforeSteps, ...steps] = this.details;
    if (beforeSteps.length > 0) printer.block(beforeSteps, "0");
    printer.startReport("EXPANDED JCL");
    for (const line of this.job.listing) for (const part of line.match(/.{1,132}/gs) ?? []) printer.line(part);
    if (steps.length > 0) printer.startReport("ALLOCATIONS AND DISPOSITIONS");
    for (const lines of steps) printer.block(lines, "0");
    printer.close();
  }

  private add(...lines: readonly string[]): void {
    this.details[this.details.length - 1].push(...lines);
  }
}

function describe(dd: Dd): string[] {
  if (dd.kind === "in-stream") return [`IN-STREAM, ${plural(dd.lines.length, "card").toUpperCase()}`];
  return dd.kind === "data set" ? [] : [dd.kind.toUpperCase()];
}
