import type { Argv } from "yargs";
import { Code, severityOf } from "../../diagnostics/diagnostic.js";
import { withCommas } from "../../diagnostics/wording.js";
import type { Sources } from "../../postal/build/build.js";
import { say, showDiagnostic, shownJson } from "../terminal.js";
import type { Command } from "./command.js";
import { postalLookup } from "./postal-lookup.js";

const files = (describe: string) =>
  ({
    type: "string",
    requiresArg: true,
    describe: `${describe}; repeat for several`,
    coerce: (given: string | string[]) => [given].flat(),
  }) as const;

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
          choose(() => build(folder, { zip4, cityState, points }, country, json));
        },
      )
      .command(
        "check <folder>",
        "Test every checksum of a reference, and say what it holds",
        (command) => withFolder(command).example("$0 postal check jcl-samples/postal", ""),
        ({ folder, json = false }) => {
          choose(() => check(folder, json));
        },
      )
      .demandCommand(1, "Say what to do with the postal reference"),
  );

const printJson = (result: object) => process.stdout.write(shownJson(result));
const countLine = (count: number, name: string) => `${withCommas(count).padStart(13)}  ${name}`;

const countLines = <Name extends string>(counts: Record<Name, number>, names: Record<Name, string>) =>
  (Object.keys(counts) as Name[])
    .filter((name) => counts[name] > 0)
    .map((name) => countLine(counts[name], names[name]));

async function compile(folder: string, sources: Sources, given: string | undefined) {
  const { buildPoints, countryOfPoints } = await import("../../countries/points/build.js");
  const { COUNT_NAMES } = await import("../../postal/build/tally.js");
  const { points = [], zip4, cityState } = sources;
  const country = given ?? ((zip4 ?? cityState) ? "US" : countryOfPoints(points));
  if (country === "US") {
    const { buildReference } = await import("../../postal/build/build.js");
    const result = await buildReference(folder, sources);
    return { ...result, country, lines: countLines(result.counts, COUNT_NAMES) };
  }
  const result = buildPoints(folder, country, points);
  const names = { ...COUNT_NAMES, postcodes: `postcodes of ${country}`, towns: "towns" };
  return { ...result, country, lines: countLines<keyof typeof result.counts>(result.counts, names) };
}

async function build(folder: string, sources: Sources, given: string | undefined, json: boolean): Promise<number> {
  const { counts, diagnostics, country, lines } = await compile(folder, sources, given);
  const cc = diagnostics.some((diagnostic) => severityOf(diagnostic) === "warning") ? Code.warning : Code.ok;
  diagnostics.forEach(showDiagnostic);

  say(`Built the postal reference in ${folder}. Name it with --postal ${folder}`, ...lines);
  if (json)
    printJson({
      folder,
      cc,
      country,
      counts,
      diagnostics: diagnostics.map((each) => ({ ...each, severity: severityOf(each) })),
    });
  return cc;
}

async function check(folder: string, json: boolean): Promise<number> {
  const { describeReference, Reference } = await import("../../postal/reference/reference.js");
  const { checkPoints, holdsAmerican } = await import("../../countries/points/references.js");
  const countries = checkPoints(folder);
  for (const { country, counts } of countries)
    say(`Every checksum is right in the address points of ${country}`, countLine(counts.points, "points"));
  if (!holdsAmerican(folder)) {
    if (json) printJson({ cc: Code.ok, folder, countries });
    return Code.ok;
  }
  const reference = Reference.open(folder);
  reference.verify();
  reference.close();
  const { summary } = reference;
  const total = (name: "zips" | "streets" | "ranges") => summary.states.reduce((sum, state) => sum + state[name], 0);
  say(
    `Every checksum is right in ${describeReference(summary)}`,
    countLine(total("zips"), "ZIP Codes"),
    countLine(total("streets"), "streets"),
    countLine(total("ranges"), "ranges and points"),
    countLine(summary.bytes, "bytes"),
  );
  if (json) printJson({ cc: Code.ok, ...summary, countries });
  return Code.ok;
}
