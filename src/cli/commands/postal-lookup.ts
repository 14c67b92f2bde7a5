import type { Argv } from "yargs";
import { listOf } from "../../diagnostics/wording.js";
import { jsonOption, textOption, wholeNumber } from "../options.js";
import type { Command } from "./command.js";

export const MOST_LINES = 6;
const OF_AREA = ["zip", "city", "state"] as const;
const OF_RANGES = [...OF_AREA, "street", "house"] as const;

/** The options that each kind of look-up acts on. */
const TAKES = {
  address: [...OF_AREA, "firm", "urbanization", "route", "case", "suggestions"],
  batch: ["batch", "case"],
  cities: ["city", "state"],
  zips: OF_AREA,
  "last-line": [],
  streets: [...OF_AREA, "street"],
  ranges: OF_RANGES,
  units: OF_RANGES,
  firms: OF_RANGES,
  aliases: [...OF_AREA, "street"],
} as const;

export type ListName = Exclude<keyof typeof TAKES, "address" | "batch">;
const LISTS = Object.keys(TAKES).filter((kind) => kind !== "address" && kind !== "batch") as ListName[];

const withOptions = (command: Argv) =>
  command
    .positional("lines", { type: "string", array: true, default: [], describe: "The lines of the address" })
    .options({
      postal: textOption("postal", "Folder of the postal reference (default: ZIP Codes and cities only)"),
      list: { ...textOption("list", "List these, and look up no address"), choices: LISTS },
      batch: textOption("batch", "FILESPEC of addresses, one a record, with | between their lines"),
      firm: textOption("firm", "The firm"),
      urbanization: textOption("urbanization", "The urbanization, in Puerto Rico"),
      city: textOption("city", "The city, or for --list cities the start of its name"),
      state: textOption("state", "The state"),
      zip: textOption("zip", "The ZIP Code, or for --list zips its first digits"),
      route: textOption("route", "The carrier route on file"),
      street: textOption("street", "The street to list, or for --list streets the start of its name"),
      house: textOption("house", "List only the ranges that hold this number"),
      case: { ...textOption("case", "The case of the address (default: upper)"), choices: ["upper", "mixed", "lower"] },
      suggestions: wholeNumber("suggestions", "The most suggestions to give (default 10)", 0, 9999),
      json: jsonOption,
    });

export type Lookup = Awaited<ReturnType<typeof withOptions>["argv"]>;

/** What is wrong with the arguments, if anything. */
function faultIn(given: Lookup): string | undefined {
  const { lines, batch, zip, city, state } = given;
  const kind = (given.list as ListName | undefined) ?? (batch === undefined ? "address" : "batch");
  const named = kind === "address" ? "an address" : kind === "batch" ? "--batch" : `--list ${kind}`;
  const taken: readonly string[] = TAKES[kind];
  const stray = [...new Set(Object.values(TAKES).flat())].filter((name) => name in given && !taken.includes(name));
  if (stray.length > 0)
    return `${listOf(
      stray.map((name) => `--${name}`),
      "and",
    )} cannot be used with ${named}`;
  if (lines.length > MOST_LINES) return `an address has at most ${MOST_LINES} lines: put each in quotes`;
  if (kind === "address") return lines.length > 0 || zip || city ? undefined : "give an address, --batch or --list";
  if (kind === "last-line") return lines.length > 0 ? undefined : `${named} needs a city, state or ZIP Code after it`;
  if (lines.length > 0) return `${named} takes no address, but "${lines[0]}" is given`;
  if (kind === "batch") return undefined;
  if (kind === "cities") return city || state ? undefined : `${named} needs --city or --state`;
  return (zip ? !city && !state : city && state) ? undefined : `${named} needs either --zip, or --city and --state`;
}

export const postalLookup: Command = (yargs, choose) =>
  yargs.command(
    "lookup [lines..]",
    "Code an address, or list cities, ZIP Codes, streets and ranges",
    (command) =>
      withOptions(command)
        .check((given) => faultIn(given) ?? true)
        .example('$0 postal lookup "12 Main St" "Middlebury VT" --postal reference', "")
        .example("$0 postal lookup --list ranges --zip 05753 --street MAIN --postal reference", ""),
    (given) => {
      choose(async () => (await import("../lookup/look-up.js")).lookUp(given));
    },
  );
