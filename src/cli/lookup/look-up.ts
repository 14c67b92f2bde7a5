import { parseFileSpec } from "../../datasets/attributes.js";
import { showRecords } from "../../datasets/show-records.js";
import { Code } from "../../diagnostics/diagnostic.js";
import { jsonText } from "../../diagnostics/render.js";
import type { Casing } from "../../postal/format.js";
import { openFinalist, type Finalist, type RangeEntry, type ZipEntry } from "../../programs/finalist/api/index.js";
import { MOST_LINES, type ListName, type Lookup } from "../commands/postal-lookup.js";
import { say, showDiagnostic, shownJson, shownLines, writePart } from "../terminal.js";
import { rangeLines, resultLines, statisticsLines, suggestionLines, summaryLine, zipLines } from "./lines.js";

const NO_STREETS = "No streets are known. Build a reference with cardrun postal build, and name it with --postal.";

interface Listed {
  readonly entries: readonly object[];
  readonly lines: readonly string[];
  readonly needsStreets: boolean;
}

const show = ({ json }: Lookup, answer: object, lines: readonly string[]) =>
  writePart(json ? shownJson(answer) : shownLines(lines));

/** Ends with 4 if an address is not found, or a list is empty. */
export async function lookUp(given: Lookup): Promise<number> {
  const finalist = openFinalist({ postal: given.postal, casing: given.case as Casing | undefined });
  try {
    if (given.list !== undefined) return await list(finalist, given);
    if (!finalist.info.hasStreets) say(NO_STREETS);
    return await (given.batch === undefined ? address(finalist, given) : batch(finalist, given.batch, given));
  } finally {
    finalist.close();
  }
}

async function address(finalist: Finalist, given: Lookup): Promise<number> {
  const { lines, firm, urbanization, city, state, zip, route } = given;
  const result = finalist.process({ lines, firm, urbanization, city, state, zip, carrierRoute: route });
  const suggestions = finalist.suggestions(result, given.suggestions);
  const cc = result.match.reason === "" ? Code.ok : Code.warning;
  await show(given, { cc, ...result, match: undefined, suggestions }, [
    ...resultLines(result),
    ...suggestionLines(suggestions),
  ]);
  return cc;
}

/** Each result is written as it comes, so the JSON is put together by hand. */
async function batch(finalist: Finalist, file: string, { json }: Lookup): Promise<number> {
  let cc: number = Code.ok;
  let before = '{"results":[\n';
  for (const records of showRecords({ kind: "file", ...parseFileSpec(file) }, false, undefined, showDiagnostic)) {
    for (const record of records.split("\n").slice(0, -1)) {
      // The last lines of a longer record are the address.
      const result = finalist.process({ lines: record.split("|").slice(-MOST_LINES) });
      if (result.match.reason !== "") cc = Code.warning;
      const brief = { ...result, match: undefined, meanings: undefined };
      await writePart(json ? before + jsonText(brief) : shownLines([summaryLine(result)]));
      before = ",\n";
    }
  }
  const statistics = finalist.statistics();
  const opening = statistics.totalProcessed === 0 ? before : "\n";
  if (json) await writePart(`${opening}],"statistics":${jsonText(statistics)},"cc":${cc}}\n`);
  else say("", ...statisticsLines(statistics));
  return cc;
}

async function list(finalist: Finalist, given: Lookup): Promise<number> {
  const { entries, lines, needsStreets } = listed(finalist, given);
  const cc = entries.length > 0 ? Code.ok : Code.warning;
  if (cc !== Code.ok) say(needsStreets && !finalist.info.hasStreets ? NO_STREETS : "Nothing was found.");
  await show(given, { cc, list: given.list, entries }, cc === Code.ok ? lines : []);
  return cc;
}

function listed(finalist: Finalist, { list, lines, zip, city = "", state, street, house }: Lookup): Listed {
  const area = zip === undefined ? { city, state: state ?? "" } : { zip };
  const zips = (entries: ZipEntry[]) => ({ entries, lines: zipLines(entries), needsStreets: false });
  const ranges = (entries: RangeEntry[]) => ({ entries, lines: rangeLines(entries), needsStreets: true });
  const lists: Record<ListName, () => Listed> = {
    cities: () => zips(finalist.cities(city, state)),
    zips: () => zips(zip === undefined ? finalist.zipsOfCity(city, state ?? "") : finalist.zips(zip)),
    "last-line": () => zips(finalist.lastLine(lines.join(" "))),
    streets() {
      const entries = finalist.streets(area, street);
      return { entries, lines: entries.map(({ text }) => text), needsStreets: true };
    },
    ranges: () => ranges(finalist.primaryRanges(area, street, house)),
    units: () => ranges(finalist.secondaryRanges(area, street, house)),
    firms: () => ranges(finalist.firms(area, street, house)),
    aliases: () => ranges(finalist.aliases(area, street)),
  };
  return lists[list as ListName]();
}
