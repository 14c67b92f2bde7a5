import { formatOf, type Format } from "../../print/documents/formats.js";
import { redisOption, single, textOption, waitOption, withJclOptions, withRunOptions } from "../options.js";
import { runAtTerminal } from "../run-at-terminal.js";
import type { Command } from "./command.js";

/** The ending is required so that no job or data set is written over. */
const documentOption = (format: Format, what: string) => ({
  ...single(
    format,
    `After the job's name: also write ${what}, to this file or else to the spool`,
    `alone or followed by a file that ends in .${format}`,
    (path) => (path === "" || formatOf(path) === format ? path : undefined),
  ),
  requiresArg: false,
});

export const run: Command = (yargs, choose) =>
  yargs.command(
    "run <job>",
    "Run a JCL job",
    (command) =>
      withJclOptions(
        withRunOptions(command.positional("job", { type: "string", demandOption: true, describe: "The file of JCL" })),
      )
        .option("spool", textOption("spool", "Folder for SYSOUT and the job log (default: spool beside the job)"))
        .option("restart", textOption("restart", "Start at this STEP or STEP.PROCSTEP"))
        .option("redis", redisOption)
        .option("wait", waitOption)
        .option("pdf", documentOption("pdf", "the reports as a green-bar PDF"))
        .option("html", documentOption("html", "one page with the steps, charts and reports"))
        .example("$0 run monthly.jcl --set MONTH=APR --proclib procs --restart MERGE", "")
        .example("$0 run jcl-samples/merge-purge.jcl --pdf --html", ""),
    (args) => {
      choose(async () => {
        const { runJob } = await import("../../job/run-job.js");
        const { job, data, spool, set: symbols, proclib, restart, redis, wait, pdf, html } = args;
        return runAtTerminal(args, (options) =>
          runJob(job, { ...options, data, spool, symbols, proclib, restart, redis, wait, pdf, html }),
        );
      });
    },
  );
