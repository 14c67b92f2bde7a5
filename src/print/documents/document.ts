import { accessSync, constants, existsSync, realpathSync, statSync } from "node:fs";
import { Transaction } from "../../datasets/atomic/transaction.js";
import { fileSink, type ByteSink } from "../../datasets/byte-sink.js";
import { attempt } from "../../datasets/file-errors.js";
import { Abend, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { printable } from "../../diagnostics/render.js";
import type { Chart } from "../charts.js";
import type { Format } from "./formats.js";
import type { Report } from "./report.js";

/** Reports to be bound into one file. */
export interface Document {
  readonly title: string;
  /** YYYY-MM-DD. */
  readonly date: string;
  /** At least one. */
  readonly reports: readonly Report[];
  readonly job?: JobSummary;
}

export interface Ending {
  /** Such as "CC 0004". */
  readonly text: string;
  readonly tone: "good" | "warning" | "bad" | "idle";
}

export interface StepSummary {
  readonly name: string;
  readonly program: string;
  readonly ending: Ending;
  readonly files: readonly { readonly dd: string; readonly read?: number; readonly written?: number }[];
  readonly charts?: readonly Chart[];
}

export interface JobSummary {
  readonly ending: Ending;
  readonly steps: readonly StepSummary[];
  readonly diagnostics: readonly Diagnostic[];
}

const WRITERS: Record<Format, () => Promise<(document: Document, sink: ByteSink) => Promise<number> | number>> = {
  pdf: async () => (await import("./pdf.js")).writePdf,
  html: async () => (await import("./html.js")).writeHtml,
};

/** Returns the number of pages. An old file at `path` is replaced only by a whole new one. */
export async function writeDocument(document: Document, format: Format, path: string): Promise<number> {
  const write = await WRITERS[format]();
  const transaction = new Transaction();
  let sink: ByteSink | undefined;
  try {
    const staged = attempt(`write ${path}`, () => transaction.stage(path, replaceable(path)));
    const pages = await write(withPrintableNames(document), (sink = fileSink(staged, path)));
    sink.close();
    transaction.commit();
    return pages;
  } finally {
    sink?.close();
    transaction.discard();
  }
}

/** Titles come from file names, and a DOS job names its steps freely. */
function withPrintableNames({ title, reports, job, ...rest }: Document): Document {
  const named = (step: StepSummary) => ({ ...step, name: printable(step.name), program: printable(step.program) });
  return {
    ...rest,
    title: printable(title),
    reports: reports.map((report) => ({ ...report, title: printable(report.title) })),
    job: job && { ...job, steps: job.steps.map(named) },
  };
}

/** The file that `path` leads to. Renaming would replace even one that its owner has write-protected. */
function replaceable(path: string): string {
  if (!existsSync(path)) return path;
  if (!statSync(path).isFile())
    throw new Abend({ id: "DAT001E", text: `cannot write ${path}: it is not a plain file` });
  accessSync(path, constants.W_OK);
  return realpathSync(path);
}
