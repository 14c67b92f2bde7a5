/** What the directory of a ZIP Code says under each name. */
import { aliasesOf, hasUnits, numberKey, sortedBy, spanText, streetsOf } from "../../../postal/directory.js";
import { grouped } from "../../../postal/grouped.js";
import { spellingsOf, wholeWordsOf } from "../../../postal/reading/street-name.js";
import { joined } from "../../../postal/reading/word.js";
import type { Reference } from "../../../postal/reference/reference.js";
import type { Alias, StreetListing } from "../../../postal/reference/types.js";
import type { Range, StreetName } from "../../../postal/types.js";
import { addressRow, rangeRow } from "./rows.js";
import { alone, onItsSides, stretchesOf, type Stretch } from "./sides.js";

export interface Entry {
  readonly name: string;
  readonly type: "PRIME" | "FIRM" | "HIRS" | `VAR OF ${string}`;
  readonly rows: readonly string[];
}

/** Rows that stay together, and where they go among those of their name. */
interface Rows {
  readonly order: string;
  readonly rows: readonly string[];
}

const SHORTEST_PLURAL = 6;

export function entriesOf(reference: Reference, zip: string, withVariations: boolean): Entry[] {
  const streets = streetsOf(reference, zip);
  const byName = new Map<string, Rows[]>();
  const add = (listing: StreetListing, aliasCode: string) => {
    const { name } = listing.street;
    byName.set(name, [...(byName.get(name) ?? []), ...rowsOf(listing, aliasCode)]);
  };
  for (const listing of streets) add(listing, "");
  for (const listing of aliasesOf(reference, zip, streets)) add(listing, aliasCodeOf(listing.alias));

  const primes = [...byName].map<Entry>(([name, all]) => ({
    name,
    type: "PRIME",
    rows: sortedBy(all, ({ order }) => order).flatMap(({ rows }) => rows),
  }));
  const variations = withVariations ? variationsOf(streets).filter(({ name }) => !byName.has(name)) : [];
  return [...primes, ...variations, ...streets.flatMap(namedPremises)];
}

function aliasCodeOf({ type, street, base }: Alias): string {
  if (type !== "P") return "K";
  return joined(wholeWordsOf(street.text), "key") === joined(wholeWordsOf(base.text), "key") ? "T" : "P";
}

const isBuilding = (range: Range) => range.type === "H";

function rowsOf({ street, ranges }: StreetListing, aliasCode: string): Rows[] {
  const plain = stretchesOf(ranges.filter((range) => !isBuilding(range) && range.type !== "F"));
  const buildings = grouped(ranges.filter(isBuilding), ({ houses }) => spanText(houses));
  return [
    ...plain.map((stretch) => ({
      order: orderOf(street, stretch, 0),
      rows: [rangeRow(street.suffix, aliasCode, directionsOf(street), stretch)],
    })),
    ...[...buildings.values()].map((records) => buildingRows(street, aliasCode, records)),
  ];
}

/** By the low number, the longest stretch first, with a building after the stretches that start at its number. */
function orderOf(street: StreetName, { low, high }: Stretch, level: number): string {
  const descending = numberKey(high).replace(/\d/g, (digit) => String(9 - Number(digit)));
  return [numberKey(low), level, descending, directionsOf(street), street.suffix].join("\t");
}

const directionsOf = ({ preDirectional, postDirectional }: StreetName) => preDirectional.padEnd(2) + postDirectional;

/** A building with no default record has no codes of its own. */
function buildingRows(street: StreetName, aliasCode: string, records: readonly Range[]): Rows {
  const { houses } = records[0];
  const defaults = records.filter((range) => !hasUnits(range)).map(alone);
  const heads = (defaults.length > 0 ? defaults : [houses]).map((stretch) =>
    rangeRow(street.suffix, aliasCode, directionsOf(street), stretch, "HIRS"),
  );
  const units = records
    .filter(hasUnits)
    .map((range) => rangeRow(street.suffix, aliasCode, range.unitType || "UNIT", onItsSides(range, range.units)));
  return { order: orderOf(street, houses, 1), rows: [...heads, ...units] };
}

/** Firms and named buildings stand among the streets, under their own names. */
function namedPremises({ street, ranges }: StreetListing): Entry[] {
  return ranges
    .filter((range) => range.name !== "" && (range.type === "F" || (isBuilding(range) && !hasUnits(range))))
    .map((range) => {
      const houses = spanText(range.houses);
      const line = /^(PO BOX|RR|HC)\b/.test(street.text) ? [street.text, houses] : [houses, street.text];
      const address = [...line, range.unitType, spanText(range.units)].filter(Boolean).join(" ");
      const rows = [addressRow(address, alone(range))];
      return { name: range.name, type: range.type === "F" ? "FIRM" : "HIRS", rows };
    });
}

/** The spellings that the matcher files a name under, and the name without a plural's S. */
function variationsOf(streets: readonly StreetListing[]): Entry[] {
  // Boxes and routes have no other spelling, and 13 1/2 has none that anyone would write.
  const named = streets.filter(
    ({ street, ranges }) => !street.name.includes("/") && ranges.some(({ type }) => "SH".includes(type)),
  );
  return [...new Set(named.map(({ street }) => street.name))].flatMap((name) => {
    const singular = name.length >= SHORTEST_PLURAL && /[^S]S$/.test(name) ? [name.slice(0, -1)] : [];
    const spellings = spellingsOf(wholeWordsOf(name)).filter((spelling) => !spelling.startsWith("#"));
    return [...spellings, ...singular].map<Entry>((spelling) => ({ name: spelling, type: `VAR OF ${name}`, rows: [] }));
  });
}
