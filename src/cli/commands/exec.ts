import { PROGRAM_NAMES } from "../../programs/registry.js";
import { ddOption, parmOption, redisOption, textOption, waitOption, withRunOptions } from "../options.js";
import { runAtTerminal } from "../run-at-terminal.js";
import type { Command } from "./command.js";

export const exec: Command = (yargs, choose) =>
  yargs.command(
    "exec <program>",
    "Run one program without JCL",
    (command) =>
      withRunOptions(
        command.positional("program", { type: "string", demandOption: true, describe: PROGRAM_NAMES.join(", ") }),
      )
        .option("deck", textOption("deck", "The program's parameter cards"))
        .option("dd", ddOption)
        .option("parm", parmOption)
        .option(
          "data",
          textOption("data", "Folder of the data sets that IDCAMS names, which workers share (default: data)"),
        )
        .option("redis", redisOption)
        .option("wait", { ...waitOption, describe: "Seconds to wait for a worker (default 15)" })
        .example("$0 exec CM30 --deck spring.deck --dd SYS010=lists,LRECL=160,CCSID=37 --dd SYS017=mail", ""),
    (args) => {
      choose(async () => {
        const { runProgram } = await import("../../job/run-program.js");
        const { program, deck, dd: dds, parm, data, redis, wait } = args;
        return runAtTerminal(args, (options) =>
          runProgram(program, { ...options, deck, dds, parm, data, redis, wait }),
        );
      });
    },
  );
