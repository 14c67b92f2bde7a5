/** Makes one ZIP Code's place, streets and aliases of all that the sources say about it. */
import { compareText, sortedBy } from "../directory.js";
import { wholeWordsOf } from "../reading/street-name.js";
import { joined } from "../reading/word.js";
import { isNamed, knownName } from "../reference/cities.js";
import { cityOf } from "../reference/places.js";
import type { Alias, City, County, Place, Range, StreetListing, StreetName } from "../reference/types.js";
import { isMilitary } from "../states.js";
import type { CityEntry, Entry, RangeEntry } from "./entries.js";
import type { Counts } from "./tally.js";

export interface Assembled {
  readonly place: Place;
  readonly streets: readonly StreetListing[];
  readonly aliases: readonly Alias[];
}

/** Fills in a county's name from its number, or its number from its name. */
export type CompleteCounty = (state: string, county: County) => County;

/** Ranges with the same identity are one, and the later stands. */
function identityOf({ street, range }: RangeEntry): string {
  const { type, houses, unitType, units, name, plus4Low, town, urbanization } = range;
  const numbers = `${houses.low}|${houses.high}|${houses.parity}|${unitType}|${units.low}|${units.high}`;
  return `${street.text}|${type}|${numbers}|${name}|${plus4Low}|${town}|${urbanization}`;
}

/** A delete record removes the earlier range that it repeats, or else the one with its update key. */
function standingRanges(entries: readonly RangeEntry[], counts: Counts): RangeEntry[] {
  const standing = new Map<string, RangeEntry>();
  const byUpdateKey = new Map<string, string | undefined>();
  for (const entry of entries) {
    const { isDelete, updateKey } = entry;
    const identity = identityOf(entry);
    if (!isDelete) {
      if (standing.has(identity)) counts.duplicates++;
      standing.set(identity, entry);
      const isShared = standing.has(byUpdateKey.get(updateKey) ?? identity) && byUpdateKey.has(updateKey);
      if (updateKey !== "") byUpdateKey.set(updateKey, isShared ? undefined : identity);
    } else if (standing.delete(identity) || standing.delete(byUpdateKey.get(updateKey) ?? "")) counts.deleted++;
    else counts.idleDeletes++;
  }
  return [...standing.values()];
}

/** The filled values, the commonest first. */
function byFrequency(values: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const value of values) if (value !== "") counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([a, m], [b, n]) => n - m || compareText(a, b)).map(([value]) => value);
}

function citiesOf(named: readonly CityEntry[], ranges: readonly RangeEntry[], known: Place | undefined): City[] {
  const state = byFrequency(ranges.map((entry) => entry.state)).at(0) ?? known?.city.state ?? "";
  const cities = named
    .map(({ city }) => city)
    .sort((a, b) => compareText(a.type, b.type) || compareText(a.name, b.name));
  if (named.length > 0 && cities[0].type !== "P")
    cities.unshift(cityOf(named[0].preferred.name, cities[0].state, "P", named[0].preferred.key));
  if (named.length === 0 && known)
    cities.push({ ...known.city, key: byFrequency(ranges.map(({ range }) => range.cityKey)).at(0) ?? "" });
  for (const town of byFrequency(ranges.map(({ range }) => range.town)))
    if (!cities.some((city) => isNamed(city, knownName(town))))
      cities.push(cityOf(town, state, cities.length === 0 ? "P" : "S"));
  const distinct = cities.filter(({ name }, at) => at === cities.findIndex((other) => other.name === name));
  return distinct.length > 0 ? distinct : [cityOf("", state, "P")];
}

const orderOf = ({ name, suffix, preDirectional, postDirectional }: StreetName) =>
  [name, suffix, preDirectional, postDirectional].join("\0");

/** Where points and ZIP+4 ranges spell one street differently, the Postal Service's spelling stands. */
function streetsOf(entries: readonly RangeEntry[], finish: (entry: RangeEntry) => Range): StreetListing[] {
  const streets = new Map<string, { street: StreetName; ranges: Range[] }>();
  const postal = new Map<string, { street: StreetName; ranges: Range[] }>();
  for (const entry of entries.toSorted((a, b) => Number(a.range.isPoint) - Number(b.range.isPoint))) {
    let listing = streets.get(entry.street.text);
    if (!listing) {
      const key = joined(wholeWordsOf(entry.street.text), "key");
      listing = (entry.range.isPoint ? postal.get(key) : undefined) ?? { street: entry.street, ranges: [] };
      streets.set(entry.street.text, listing);
      if (!entry.range.isPoint) postal.set(key, listing);
    }
    listing.ranges.push(finish(entry));
  }
  return sortedBy([...new Set(streets.values())], ({ street }) => orderOf(street));
}

function aliasesOf(entries: readonly Entry[], streets: readonly StreetListing[], counts: Counts): Alias[] {
  const names = new Set(streets.map(({ street }) => street.text));
  const given = entries.flatMap((entry) => (entry.kind === "alias" ? [entry.alias] : []));
  const distinct = [...new Map(given.map((alias) => [JSON.stringify(alias), alias])).values()];
  const aliases = distinct.filter(({ base }) => names.has(base.text));
  counts.duplicates += given.length - distinct.length;
  counts.idleAliases += distinct.length - aliases.length;
  counts.aliases += aliases.length;
  return sortedBy(aliases, ({ street }) => orderOf(street));
}

/** `known` is the embedded directory's place. Undefined if the entries leave nothing to say of the ZIP Code. */
export function assemble(
  zip: string,
  entries: readonly Entry[],
  known: Place | undefined,
  completeCounty: CompleteCounty,
  counts: Counts,
): Assembled | undefined {
  const ranges = standingRanges(
    entries.filter((entry) => entry.kind === "range"),
    counts,
  );
  const named = entries.filter((entry) => entry.kind === "city");
  const seasons = entries.findLast((entry) => entry.kind === "seasons")?.seasons ?? "";
  const cities = citiesOf(named, ranges, known);
  const streets = streetsOf(ranges, ({ range, state }) => {
    counts[range.isPoint ? "points" : "ranges"]++;
    if (range.isPoint && range.type === "H") counts.unitPoints++;
    const county = completeCounty(state || cities[0].state, range.county);
    const urbanization = range.urbanization && (cities.find(({ key }) => key === range.urbanization)?.name ?? "");
    return Object.assign(range, { county, urbanization });
  });
  const aliases = aliasesOf(entries, streets, counts);
  if (ranges.length + named.length === 0 && !(known && seasons !== "")) return undefined;
  counts.zips++;
  counts.streets += streets.length;
  counts.cities += named.length;

  const office = named.find(({ city }) => city.type === "P") ?? named.at(0);
  const counties = [office?.county, known?.county, ranges.at(0)?.range.county];
  const place: Place = {
    zip,
    city: cities[0],
    cities,
    county: counties.find((county) => county && county.number + county.name !== "") ?? { number: "", name: "" },
    zipClass: office?.zipClass ?? (isMilitary(cities[0].state) ? "M" : ""),
    isGovernment: ranges.length > 0 && ranges.every(({ range }) => /[ABCEFG]/.test(range.governmentCode)),
    finance: office?.finance ?? byFrequency(ranges.map(({ range }) => range.finance)).at(0) ?? "",
    seasons,
    centre: known?.centre,
  };
  return { place, streets, aliases };
}
