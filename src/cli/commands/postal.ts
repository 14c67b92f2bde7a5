import type { Argv } from "yargs";
import { repeated } from "../options.js";
import type { Command } from "./command.js";
import { postalLookup } from "./postal-lookup.js";

const files = (describe: string) => repeated(`${describe}; repeat for several`, (paths) => paths);

const withFolder = <Given>(command: Argv<Given>) =>
  command
    .positional("folder", { type: "string", demandOption: true, describe: "The folder of the reference" })
    .option("json", { type: "boolean", describe: "Write the result to standard output as JSON" });

export const postal: Command = (yargs, choose) =>
  yargs.command("postal", "Build, check or look in the postal reference that address coding uses", (commands) =>
    postalLookup(commands, choose)
      .command(
        "build <folder>",
        "Compile postal data into a reference",
        (command) =>
          withFolder(command)
            .option("zip4", files("A USPS ZIP+4 file"))
            .option("city-state", files("A USPS City State file"))
            .option("points", files("A CSV file from OpenAddresses or the National Address Database"))
            .option("country", {
              type: "string",
              requiresArg: true,
              describe: "The two letters of the country that the points are in, for ICPM00",
              coerce: (given: string | string[]) => String([given].flat().at(-1)).toUpperCase(),
            })
            .check(
              ({ zip4, cityState, points }) =>
                Boolean(zip4 ?? cityState ?? points) || "Give --zip4, --city-state or --points",
            )
            .check(
              ({ zip4, cityState, country = "US" }) =>
                country === "US" || !(zip4 ?? cityState) || "--zip4 and --city-state are for the US only",
            )
            .example("$0 postal build reference --zip4 ZIP4.DAT --city-state CTYSTATE.DAT", ""),
        ({ folder, zip4, cityState, points, country, json = false }) => {
          const sources = { zip4, cityState, points };
          choose(async () =>
            (await import("../postal-at-terminal.js")).buildAtTerminal(folder, sources, country, json),
          );
        },
      )
      .command(
        "check <folder>",
        "Test every checksum of a reference, and say what it holds",
        (command) => withFolder(command).example("$0 postal check jcl-samples/postal", ""),
        ({ folder, json = false }) => {
          choose(async () => (await import("../postal-at-terminal.js")).checkAtTerminal(folder, json));
        },
      )
      .demandCommand(1, "Say what to do with the postal reference"),
  );
