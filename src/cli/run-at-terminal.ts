import { fileSink, nullSink } from "../datasets/byte-sink.js";
import { asAbend, type Diagnostic } from "../diagnostics/diagnostic.js";
import { escapeControls } from "../diagnostics/render.js";
import type { RunOptions } from "../job/environment.js";
import { resultAsJson, withFailures, type JobResult } from "../job/results.js";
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
  const logFailures: Diagnostic[] = [];
  const log = await loggerFor(args, (failure) => logFailures.push(failure));
  const ran = await run({ ...settingsOf(args), operator, log, ...listeners });
  logFailures.forEach(listeners.onDiagnostic);
  const result = withFailures(ran, logFailures);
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

export async function loggerFor(
  { logLevel, logFile }: Pick<RunArguments, "logLevel" | "logFile">,
  tell: (failure: Diagnostic) => void = showDiagnostic,
): Promise<Logger | undefined> {
  if (logLevel === undefined && logFile === undefined) return undefined;
  const { default: pino } = await import("pino");
  const stream = logFile === undefined ? process.stderr : logStream(logFile, tell);
  const logger: Logger = pino(
    { level: logLevel ?? "info", base: undefined, hooks: { streamWrite: escapeControls } },
    stream,
  );
  return logger;
}

/** A log that cannot be written is given up, and the job is not. */
function logStream(path: string, tell: (failure: Diagnostic) => void) {
  let sink = fileSink(path, `the log ${path}`, "a");
  return {
    write(line: string) {
      try {
        sink.write(Buffer.from(line));
      } catch (error) {
        sink = nullSink(path);
        asAbend(error).diagnostics.forEach(tell);
      }
    },
  };
}
