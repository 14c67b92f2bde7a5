import { Code, severityOf, type Diagnostic } from "../diagnostics/diagnostic.js";
import { diagnosticAsJson } from "../diagnostics/render.js";
import type { Chart } from "../print/charts.js";
import type { Format } from "../print/documents/formats.js";

export interface FileUse {
  readonly dd: string;
  readonly path?: string;
  readonly read?: number;
  readonly written?: number;
}

export interface StepResult {
  readonly name: string;
  readonly program: string;
  readonly status: "ended" | "skipped" | "abended";
  /** The code that COND sees. Warnings do not lift it. */
  readonly cc: number;
  readonly totals: Readonly<Record<string, number>>;
  /** Exact amounts, as decimal text. */
  readonly sums?: Readonly<Record<string, string>>;
  readonly charts?: readonly Chart[];
  readonly files: readonly FileUse[];
  /** Where the report went, unless to standard output. */
  readonly report?: string;
}

export interface JobResult {
  readonly job: string;
  /** The exit status. */
  readonly cc: number;
  readonly steps: readonly StepResult[];
  readonly diagnostics: readonly Diagnostic[];
  /** Where the job log went. */
  readonly log?: string;
  /** Those of any further jobs in the file. */
  readonly laterLogs?: readonly string[];
  /** Where the reports were bound together. */
  readonly documents?: Readonly<Partial<Record<Format, string>>>;
}

const HIGHEST_STATUS = 255;

export const skippedStep = (name: string, program: string): StepResult => ({
  name,
  program,
  status: "skipped",
  cc: 0,
  totals: {},
  files: [],
});

/** `floor` is the code of a failure outside any step. */
export function jobResult(
  job: string,
  steps: readonly StepResult[],
  diagnostics: readonly Diagnostic[],
  floor: number = Code.ok,
): JobResult {
  const warned = diagnostics.some((diagnostic) => severityOf(diagnostic) === "warning");
  const highest = Math.max(floor, warned ? Code.warning : Code.ok, ...steps.map(({ cc }) => cc));
  return { job, cc: Math.min(highest, HIGHEST_STATUS), steps, diagnostics };
}

/** With what went wrong beside the job, such as a document that could not be written. */
export function withFailures(result: JobResult, failures: readonly Diagnostic[]): JobResult {
  if (failures.length === 0) return result;
  return { ...result, cc: Math.max(result.cc, Code.failed), diagnostics: [...result.diagnostics, ...failures] };
}

/** The results of several jobs as one, under the first's name. */
export function joinResults(results: readonly JobResult[]): JobResult {
  const laterLogs = results.slice(1).flatMap(({ log }) => log ?? []);
  return {
    ...results[0],
    ...(laterLogs.length > 0 && { laterLogs }),
    cc: results.reduce((highest, { cc }) => Math.max(highest, cc), 0),
    steps: results.flatMap(({ steps }) => steps),
    diagnostics: results.flatMap(({ diagnostics }) => diagnostics),
  };
}

export const codeText = (cc: number): string => `CC ${String(cc).padStart(4, "0")}`;

export const endingOf = ({ status, cc }: Pick<StepResult, "status" | "cc">): string =>
  ({ ended: codeText(cc), skipped: "skipped", abended: `ABEND ${cc}` })[status];

export const resultAsJson = (result: JobResult): object => ({
  ...result,
  diagnostics: result.diagnostics.map(diagnosticAsJson),
});
