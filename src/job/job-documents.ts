import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { attempt } from "../datasets/file-errors.js";
import { makeFolder } from "../datasets/make-folder.js";
import { asAbend, Code, type Diagnostic } from "../diagnostics/diagnostic.js";
import { writeDocument, type Document, type Ending } from "../print/documents/document.js";
import { FORMATS, type Format } from "../print/documents/formats.js";
import { openReport, textReport, type Report } from "../print/documents/report.js";
import { messageLines } from "../print/messages.js";
import { environmentOf, type Environment } from "./environment.js";
import { codeText, endingOf, withFailures, type JobResult, type StepResult } from "./results.js";
import type { JobOptions } from "./run-job.js";
import { documentName, spoolFiles, spoolFolderOf } from "./spool.js";

/** Binds what the job in `file` has printed, however it ended. The result gains the paths, or why they are missing. */
export async function withDocuments(result: JobResult, file: string, options: JobOptions): Promise<JobResult> {
  if (!existsSync(file)) return result;
  const environment = environmentOf(options, true);
  const folder = result.log === undefined ? join(spoolFolderOf(file, options.spool), result.job) : dirname(result.log);
  const documents: Partial<Record<Format, string>> = {};
  const failures: Diagnostic[] = [];
  for (const format of FORMATS) {
    if (options[format] === undefined) continue;
    const path = options[format] || join(folder, documentName(result.job, format));
    try {
      if (!options[format]) attempt(`write ${path}`, () => makeFolder(folder));
      await writeDocument(documentOf(result, environment), format, path);
      documents[format] = path;
    } catch (error) {
      failures.push(...asAbend(error).diagnostics);
    }
  }
  failures.forEach(environment.onDiagnostic);
  return { ...withFailures(result, failures), documents };
}

function documentOf(result: JobResult, environment: Environment): Document {
  const { job, cc, diagnostics } = result;
  const reports = reportsOf(result, environment);
  const steps = result.steps.map((step) => ({ ...step, ending: { text: endingOf(step), tone: toneOf(step) } }));
  return {
    title: job,
    date: environment.date,
    reports: reports.length > 0 ? reports : [textReport("MESSAGES", diagnostics.flatMap(messageLines))],
    job: { ending: { text: codeText(cc), tone: toneOf({ status: "ended", cc }) }, steps, diagnostics },
  };
}

function toneOf({ status, cc }: Pick<StepResult, "status" | "cc">): Ending["tone"] {
  if (status === "skipped") return "idle";
  return status === "abended" || cc > Code.warning ? "bad" : cc > Code.ok ? "warning" : "good";
}

/** The job log, and then by step all SYSOUT, and each report that went to a data set which is still there. */
function reportsOf({ log, laterLogs = [], steps }: JobResult, { settings }: Environment): Report[] {
  const context = { jobCcsid: settings.ccsid, tell: () => undefined };
  const folders = new Set([log ?? [], laterLogs].flat().map((path) => dirname(path)));
  const spooled = [...folders].flatMap(spoolFiles);
  const kept = steps.flatMap(({ report }) => (report !== undefined && existsSync(report) ? report : []));
  const reports = [...new Set([...spooled, ...kept])].map((path) => {
    const isSpooled = spooled.includes(path);
    const name = isSpooled ? basename(path, ".txt") : basename(path);
    const title = isSpooled && folders.size > 1 ? `${basename(dirname(path))} ${name}` : name;
    const stated = isSpooled ? ({ filedata: "TEXT" } as const) : {};
    const report = openReport(title, { kind: "file", path, stated }, context, isSpooled ? "none" : undefined);
    return { ...report, step: stepThatWrote(path, steps) };
  });
  return reports.sort((a, b) => (a.step ?? -1) - (b.step ?? -1));
}

/** A program's further reports are known only by their names: STEP.DD.txt, or STEP-2.DD.txt. */
function stepThatWrote(path: string, steps: readonly StepResult[]): number | undefined {
  const writer = steps.findIndex(({ report, files }) => report === path || files.some((use) => use.path === path));
  if (writer >= 0) return writer;
  const [, name, repeat = "1"] = /^(.+?)(?:-(\d+))?\.[^.]+\.txt$/.exec(basename(path)) ?? [];
  const namesakes = steps.flatMap((step, index) => (step.name === name && step.status !== "skipped" ? index : []));
  return namesakes.at(Number(repeat) - 1);
}
