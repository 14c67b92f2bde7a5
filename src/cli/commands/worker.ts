import { Code } from "../../diagnostics/diagnostic.js";
import { plural } from "../../diagnostics/wording.js";
import { jobResult } from "../../job/results.js";
import { jsonOption, logOptions, redisOption, textOption, threadsOption } from "../options.js";
import { loggerFor, writeJson } from "../run-at-terminal.js";
import { showDiagnostic } from "../terminal.js";
import type { Command } from "./command.js";

const STOP_SIGNALS = ["SIGINT", "SIGTERM"] as const;

export const worker: Command = (yargs, choose) =>
  yargs.command(
    "worker",
    "Do CM30's and C1BM00's work for jobs that are run with --redis",
    (command) =>
      command
        .options({
          redis: { ...redisOption, demandOption: true },
          data: textOption("data", "The jobs' folder of data sets, as this machine sees it (default: data)"),
          postal: textOption("postal", "This machine's own copy of the jobs' postal reference"),
          threads: threadsOption,
          json: jsonOption,
          ...logOptions,
        })
        .example("$0 worker --redis redis://queue:6379 --data /mnt/mail/data", ""),
    (args) => {
      choose(async () => {
        const { startWorker } = await import("../../programs/tasks/shards/service.js");
        const { redis, data = "data", postal, threads } = args;
        const log = await loggerFor(args);
        const stopped = stopSignal();
        const running = await startWorker({ redis, data, postal, threads, log, onDiagnostic: showDiagnostic });
        await stopped;
        const farewell = { id: "WRK004I", text: `stopped after ${plural(await running.stop(), "shard")}` } as const;
        showDiagnostic(farewell);
        if (args.json) writeJson(jobResult("", [], [farewell]));
        return Code.ok;
      });
    },
  );

/** A second signal finds no listener, and so ends the process at once. */
function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    const stop = () => {
      for (const signal of STOP_SIGNALS) process.off(signal, stop);
      resolve();
    };
    for (const signal of STOP_SIGNALS) process.on(signal, stop);
  });
}
