/** Compiles CSV files of one country's address points into the postal reference's folder. */
import { basename } from "node:path";
import { fileSource } from "../../datasets/byte-source.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { closing, replaceInFolder } from "../../postal/build/folder.js";
import { openPointList, type PointRow } from "../../postal/build/point-list.js";
import type { Spill } from "../../postal/build/spill.js";
import { noCounts, type Intake } from "../../postal/build/tally.js";
import { unusable } from "../../postal/build/usps-file.js";
import { grouped } from "../../postal/grouped.js";
import { ContainerWriter } from "../../postal/reference/container.js";
import { countryCoded, type Country } from "../countries.js";
import { UNIT_AND_HOUSE } from "../street/street.js";
import { keyOf } from "../text/accents.js";
import { asTyped, phraseOf } from "../text/word.js";
import * as format from "./format.js";
import type { ListedStreet, PointsManifest, Town } from "./format.js";

export interface PointsResult {
  readonly counts: PointsManifest["counts"] & { readonly leftOut: number };
  readonly diagnostics: readonly Diagnostic[];
}

/** A line of the work file: an entry's key, and one point's share of the entry. */
type Share = [entry: string, city: string, state: string, street?: string, house?: string, postcode?: string];

const SHARES_IN_MEMORY = 200_000;
const STREET_COLUMNS = [
  "preModifier",
  "preDirectional",
  "preType",
  "separator",
  "name",
  "suffix",
  "postDirectional",
  "postModifier",
] as const;
/** Countries whose postcodes are like no other's. */
const SELF_EVIDENT = ["CA", "GB", "NL"];

/** The work file holds single bytes. */
const lineOf = (share: Share) => Buffer.from(JSON.stringify(share)).toString("latin1");
const shareOf = (line: string) => JSON.parse(Buffer.from(line, "latin1").toString()) as Share;

function postcodeOf({ raw }: PointRow, { postcodes }: Country): string {
  const words = phraseOf(raw("zip"));
  return words.length === 0 ? "" : (postcodes?.read(words)?.key ?? "");
}

function stateOf({ raw }: PointRow, postcode: string, { provinces, needsProvince }: Country): string {
  const holders = needsProvince ? (provinces?.ofPostcode(postcode) ?? []) : [];
  const province = provinces?.named(keyOf(raw("state"))) ?? (holders.length === 1 ? holders[0] : undefined);
  return province ? asTyped(province.name) : "";
}

/** Returns why the point cannot be used, if it cannot. */
function addPoint(row: PointRow, country: Country, add: (share: Share) => void): string | undefined {
  const { raw } = row;
  const number = (raw("number") || raw("numberPrefix") + raw("plainNumber") + raw("numberSuffix")).replace(/\.0$/, "");
  const house = format.houseKey(phraseOf(UNIT_AND_HOUSE[country.code]?.exec(number.toUpperCase())?.[2] ?? number));
  const street = asTyped(phraseOf(raw("name") === "" ? raw("street") : STREET_COLUMNS.map(raw).join(" ")));
  const name = format.nameKey(format.partsOf(street, country), country);
  const postcode = postcodeOf(row, country);
  const [city, state] = [asTyped(phraseOf(raw("city"))), stateOf(row, postcode, country)];
  const cityKey = format.placeKey(phraseOf(city), country);
  if (!/[1-9]/.test(house)) return "having no house number";
  if (name === "") return "having no street";
  if (cityKey === "" && postcode === "") return `having no city, and no postcode of ${country.row.names[0]}`;
  if (postcode !== "") add([format.entryKey("postcode", postcode), city, state]);
  if (cityKey !== "") add([format.entryKey("city", cityKey), city, state, name]);
  add([format.entryKey("street", format.streetKey(cityKey, keyOf(state), name)), "", "", street, house, postcode]);
  return undefined;
}

function readFile(path: string, country: Country, spill: Spill, intake: Pick<Intake, "counts" | "tell">): void {
  closing(fileSource(path, path), (source) => {
    const { rows, omissions } = openPointList(source, intake);
    let points = 0;
    for (const row of rows) {
      const fault = addPoint(row, country, (share) => {
        spill.add(format.sectionOf(share[0]), lineOf(share));
      });
      if (fault === undefined) points++;
      else omissions.note(fault, row.line);
    }
    omissions.report(intake);
    if (points === 0) throw unusable(`${path} has no point with a number, a street, and a city or a postcode`);
  });
}

function townsOf(shares: readonly Share[], country: Country): (Town & { streets: string[] })[] {
  const groups = grouped(shares, ([, city, state]) => `${format.placeKey(phraseOf(city), country)} ${state}`);
  return Array.from(groups.values(), (same) => ({
    city: same[0][1],
    state: same[0][2],
    streets: [...new Set(same.flatMap(([, , , name]) => name ?? []))],
  }));
}

/** MAIN ST and Main Street are one street. */
function streetsOf(shares: readonly Share[], country: Country): ListedStreet[] {
  const streets: ListedStreet[] = [];
  for (const [text, points] of grouped(shares, ([, , , street = ""]) => street)) {
    const parts = format.partsOf(text, country);
    let street = streets.find((other) => format.changesBetween(parts, format.partsOf(other.text, country)) === 0);
    if (!street) streets.push((street = { text, houses: {} }));
    for (const [, , , , house = "", postcode = ""] of points) {
      const known = (street.houses[house] ??= []);
      if (postcode !== "" && !known.includes(postcode)) known.push(postcode);
    }
  }
  return streets;
}

function write(spill: Spill, path: string, country: Country, sources: readonly string[]): PointsManifest["counts"] {
  const counts = { postcodes: 0, towns: 0, streets: 0, points: 0 };
  const entryOf = (key: string, shares: readonly Share[]) => {
    if (key.startsWith("street")) {
      const streets = streetsOf(shares, country);
      counts.streets += streets.length;
      for (const { houses } of streets) counts.points += Object.keys(houses).length;
      return streets;
    }
    const towns = townsOf(shares, country);
    if (key.startsWith("city")) counts.towns += towns.length;
    else counts.postcodes++;
    return towns;
  };
  closing(new ContainerWriter(path), (writer) => {
    for (const [section, lines] of spill.groups()) {
      const groups = grouped([...new Set(lines)].map(shareOf), ([key]) => key);
      const entries = Array.from(groups, ([key, shares]) => [key, entryOf(key, shares)]);
      writer.add(section, Buffer.from(JSON.stringify(Object.fromEntries(entries))));
    }
    writer.finish({ version: format.POINTS_VERSION, country: country.code, sources, counts } satisfies PointsManifest);
  });
  return counts;
}

/** The country that the first postcode of a file gives away, if it does. */
function evidentCountry(path: string): string | undefined {
  return closing(fileSource(path, path), (source) => {
    for (const row of openPointList(source, { tell: () => undefined }).rows) {
      if (row.raw("zip") === "") continue;
      return SELF_EVIDENT.find((code) => countryCoded(code)?.postcodes?.read(phraseOf(row.raw("zip"))));
    }
    return undefined;
  });
}

/** The United States, unless every file is plainly of one other country. */
export function countryOfPoints(paths: readonly string[]): string {
  const [first = "US", ...others] = paths.map((path) => evidentCountry(path) ?? "US");
  return others.every((other) => other === first) ? first : "US";
}

/** Replaces the country's earlier points, and leaves the rest of the folder alone. */
export function buildPoints(folder: string, code: string, paths: readonly string[]): PointsResult {
  const country = countryCoded(code);
  if (!country) throw unusable(`no country has the code ${code}`, "--country takes two letters, such as CA.");
  // A file that cannot be opened is refused before any is read.
  for (const path of paths) fileSource(path, path).close();
  const diagnostics: Diagnostic[] = [];
  const intake = { counts: noCounts(), tell: (diagnostic: Diagnostic) => void diagnostics.push(diagnostic) };
  return replaceInFolder(folder, format.pointsFileOf(country.code), SHARES_IN_MEMORY, (spill, fresh) => {
    for (const path of paths) readFile(path, country, spill, intake);
    const sources = paths.map((path) => basename(path));
    const counts = write(spill, fresh, country, sources);
    return { counts: { ...counts, leftOut: intake.counts.leftOut }, diagnostics };
  });
}
