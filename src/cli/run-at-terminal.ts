import { openSync } from "node:fs";
import { attempt } from "../datasets/file-errors.js";
import { escapeControls } from "../diagnostics/render.js";
import type { RunOptions } from "../job/environment.js";
import { resultAsJson, type JobResult } from "../job/results.js";
import type { Logger } from "../programs/program.js";
import { TerminalOperator } from "./operator.js";
import type { RunArguments } from "./options.js";
import { showDiagnostic, showEnd, shownJson, showStep } from "./terminal.js";

/** Runs a job with the terminal as its operator, shows how it went, and returns the exit status. */
export async function runAtTerminal(
  args: RunArguments,
  run: (options: RunOptions) => Promise<JobResult>,
): Promise<number> {
  const operator = new TerminalOperator();
  const afterBar =
    <Shown>(show: (shown: Shown) => void) =>
    (shown: Shown) => {
      operator.clearProgress();
      show(shown);
    };
  // Standard output belongs to the JSON, so a report that has no DD goes to standard error rather than nowhere.
  const print = afterBar((text: string) => (args.json ? process.stderr : process.stdout).write(text));
  const listeners = { print, onDiagnostic: afterBar(showDiagnostic), onStep: afterBar(showStep) };
  const result = await run({
    ...settingsOf(args),
    operator,
    log: await loggerFor(args),
    ...listeners,
  });
  showEnd(result);
  if (args.json) writeJson(result);
  return result.cc;
}

export function settingsOf({
  threads,
  ccsid,
  collate,
  seed,
  date,
  maxsavin,
  steplib,
  postal,
  resume,
}: RunArguments): RunOptions {
  return { threads, ccsid, collate, seed, date, maxsavin, steplib, postal, resume };
}

/** A command may add to the result. */
export function writeJson(result: JobResult & { readonly dataSets?: unknown }): void {
  process.stdout.write(shownJson(resultAsJson(result)));
}

export async function loggerFor({
  logLevel,
  logFile,
}: Pick<RunArguments, "logLevel" | "logFile">): Promise<Logger | undefined> {
  if (logLevel === undefined && logFile === undefined) return undefined;
  const { default: pino } = await import("pino");
  const dest =
    logFile === undefined ? process.stderr.fd : attempt(`write the log ${logFile}`, () => openSync(logFile, "a"));
  const logger: Logger = pino(
    { level: logLevel ?? "info", base: undefined, hooks: { streamWrite: escapeControls } },
    pino.destination({ dest, sync: true }),
  );
  return logger;
}
