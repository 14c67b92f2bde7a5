import { Code, severityOf } from "../diagnostics/diagnostic.js";
import type { Sources } from "../postal/build/build.js";
import { countLine } from "./aligned.js";
import { say, showDiagnostic, shownJson } from "./terminal.js";

const printJson = (result: object) => process.stdout.write(shownJson(result));

const countLines = <Name extends string>(counts: Record<Name, number>, names: Record<Name, string>) =>
  (Object.keys(counts) as Name[])
    .filter((name) => counts[name] > 0)
    .map((name) => countLine(counts[name], names[name]));

async function compile(folder: string, sources: Sources, given: string | undefined) {
  const { buildPoints, countryOfPoints } = await import("../countries/points/build.js");
  const { COUNT_NAMES } = await import("../postal/build/tally.js");
  const { points = [], zip4, cityState } = sources;
  const country = given ?? ((zip4 ?? cityState) ? "US" : countryOfPoints(points));
  if (country === "US") {
    const { buildReference } = await import("../postal/build/build.js");
    const result = await buildReference(folder, sources);
    return { ...result, country, lines: countLines(result.counts, COUNT_NAMES) };
  }
  const result = buildPoints(folder, country, points);
  const names = { ...COUNT_NAMES, postcodes: `postcodes of ${country}`, towns: "towns" };
  return { ...result, country, lines: countLines<keyof typeof result.counts>(result.counts, names) };
}

export async function buildAtTerminal(
  folder: string,
  sources: Sources,
  given: string | undefined,
  json: boolean,
): Promise<number> {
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

export async function checkAtTerminal(folder: string, json: boolean): Promise<number> {
  const { describeReference, Reference } = await import("../postal/reference/reference.js");
  const { checkPoints, holdsAmerican } = await import("../countries/points/references.js");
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
