import { withDeckOptions, withInputOptions } from "../migration/options.js";
import { maxsavinOption } from "../options.js";
import type { Command } from "./command.js";

const record = (describe: string) => ({ type: "string", demandOption: true, describe }) as const;

export const why: Command = (yargs, choose) =>
  yargs.command(
    "why <first> <second>",
    "Show why CM30 does or does not match two records, and the card that would change it",
    (command) =>
      withInputOptions(withDeckOptions(command, "The CM30 deck (default: every algorithm at its default)"))
        .positional("first", record("NAME|ADDRESS[|ZIP[|CODE]][|POSITION=TEXT], or a record number: 12, or B12 on IB"))
        .positional("second", record("The other record"))
        .option("maxsavin", maxsavinOption("Limit memory loads, as for run"))
        .example('$0 why --deck spring.deck "NORA QUIMBY|41 LARCH ST|04101" "N QUIMBEY|41 LARCH|04101"', "")
        .example("$0 why --deck spring.jcl --input SORTED.LISTS --data data 17 42", ""),
    (args) => {
      choose(async () => (await import("../migration/why.js")).runWhy(args));
    },
  );
