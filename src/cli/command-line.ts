import yargs from "yargs";
import { packageVersion } from "../datasets/package-files.js";
import { Abend, asAbend, Code } from "../diagnostics/diagnostic.js";
import { jobResult } from "../job/results.js";
import { cat } from "./commands/cat.js";
import { check } from "./commands/check.js";
import type { Action } from "./commands/command.js";
import { compare } from "./commands/compare.js";
import { convert } from "./commands/convert.js";
import { exec } from "./commands/exec.js";
import { explain } from "./commands/explain.js";
import { init } from "./commands/init.js";
import { ls } from "./commands/ls.js";
import { postal } from "./commands/postal.js";
import { print } from "./commands/print.js";
import { run } from "./commands/run.js";
import { totals } from "./commands/totals.js";
import { tune } from "./commands/tune.js";
import { why } from "./commands/why.js";
import { worker } from "./commands/worker.js";
import { guardProcess } from "./process-guard.js";
import { writeJson } from "./run-at-terminal.js";
import { showDiagnostic } from "./terminal.js";

const COMMANDS = [run, exec, check, ls, cat, convert, totals, postal, explain, why, compare, tune, print, init, worker];
const HELP_HINT = "cardrun --help lists the commands and their options.";

/** Runs one command, and returns its exit status. */
export async function runCommandLine(args: readonly string[]): Promise<number> {
  const fail = (error: unknown) => {
    const { diagnostics, code } = asAbend(error);
    for (const diagnostic of diagnostics) showDiagnostic(diagnostic);
    if (args.includes("--json")) writeJson(jobResult("", [], diagnostics, code));
    return code;
  };
  guardProcess(args, fail);
  try {
    return await (
      await parseCommandLine(args)
    )();
  } catch (error) {
    return fail(error);
  }
}

/** What the arguments ask for, not yet done. Wrong ones throw. */
export async function parseCommandLine(args: readonly string[]): Promise<Action> {
  let action: Action = () => Code.ok; // As for --help, which yargs answers itself.
  const misuse = (text: string) => new Abend({ id: "RUN001E", text, hint: HELP_HINT }, Code.misuse);
  await COMMANDS.reduce((commands, add) => add(commands, (chosen) => (action = chosen)), yargs(args))
    .scriptName("cardrun")
    .usage("$0 <command>\n\nRuns mainframe mailing jobs: their JCL, 80-column decks and EBCDIC files.")
    .version(packageVersion())
    .completion("completion", "Print a completion script for bash or zsh")
    .locale("en")
    .parserConfiguration({ "dot-notation": false })
    // yargs lays out the help on every run, and wrapping it takes longer than a small job does.
    .wrap(args.some((arg) => /^(--)?help$/.test(arg)) ? Math.min(120, process.stdout.columns || 120) : null)
    .demandCommand(1, "name a command")
    .recommendCommands()
    .strict()
    .exitProcess(false)
    .fail((message: string | null, error) => {
      throw message === null ? error : misuse(message);
    })
    .parseAsync();
  return action;
}
