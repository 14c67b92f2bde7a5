/** What Finalist's PBCS functions list. Names may be given in any case, and come back in capitals. */
import { lookUpCity } from "../../../postal/city-lookup.js";
import { aliasesOf, hasUnits, sortedBy, streetsOf } from "../../../postal/directory.js";
import { lastLineOf } from "../../../postal/reading/last-line.js";
import { wholeWordsOf } from "../../../postal/reading/street-name.js";
import { joined } from "../../../postal/reading/word.js";
import { cityNameOf, isNamed } from "../../../postal/reference/cities.js";
import type { Reference } from "../../../postal/reference/reference.js";
import { nameWords } from "../../../postal/reading/firm-words.js";
import { holds, withoutLeadingZeros } from "../../../postal/spans.js";
import { stateOf } from "../../../postal/states.js";
import type { City, Place, Range, StreetName } from "../../../postal/types.js";
import type { AliasEntry, Area, RangeEntry, ZipEntry } from "./types.js";

const CITY_INDICATORS = { P: "P", S: "A", V: "N" } as const;
const ZIP_TYPES = { "": "standard", U: "unique", P: "po box", M: "military" } as const;

const capitals = (text: string) => text.trim().toUpperCase();
const stateCode = (text: string) => stateOf(capitals(text).replace(/[^A-Z]/g, ""));
const keyOf = (text: string) => joined(wholeWordsOf(capitals(text)), "key");

function zipEntries(places: Iterable<Place>, takes: (city: City) => boolean = () => true): ZipEntry[] {
  return [...places].flatMap(({ zip, cities, county, zipClass }) =>
    cities.filter(takes).map(({ name, state, type }) => ({
      zip,
      city: name,
      state,
      county: county.name,
      cityIndicator: CITY_INDICATORS[type],
      zipType: ZIP_TYPES[zipClass],
    })),
  );
}

/** A range of houses or boxes, or a building's own record. */
export const isPrimary = (range: Range): boolean => range.type !== "F" && !hasUnits(range);

export function rangeEntry(zip: string, street: StreetName, range: Range): RangeEntry {
  const { type, houses, unitType, units, name, plus4Low, plus4High, carrierRoute, urbanization } = range;
  return { zip, street, type, houses, unitType, units, name, plus4Low, plus4High, carrierRoute, urbanization };
}

/** A street may be named in full, or by its name alone. With no name, every street is meant. */
function isStreet(wanted: string | undefined): (street: StreetName) => boolean {
  if (wanted === undefined) return () => true;
  const key = keyOf(wanted);
  return ({ name, suffix, text }) => [name, `${name} ${suffix}`, text].some((form) => keyOf(form) === key);
}

export class Lists {
  constructor(protected readonly reference: Reference) {}

  /** The cities whose names start so, each with its ZIP Codes. */
  cities(start: string, state?: string): ZipEntry[] {
    const [letters, code] = [capitals(start), state === undefined ? undefined : stateCode(state)];
    const places = code === undefined ? this.reference.places() : this.reference.state(code).places;
    const entries = zipEntries(places, (city) => city.name.startsWith(letters) && city.state === (code ?? city.state));
    return sortedBy(entries, (entry) => `${entry.city}\t${entry.state}`);
  }

  /** The ZIP Codes that start with these digits, under each of their names. */
  zips(start: string): ZipEntry[] {
    const digits = start.trim().replace(/\*$/, "");
    return /^\d{0,5}$/.test(digits)
      ? zipEntries(this.reference.places(digits.padEnd(5, "0"), digits.padEnd(5, "9")))
      : [];
  }

  zipsOfCity(city: string, state: string): ZipEntry[] {
    const name = cityNameOf(nameWords(city));
    return zipEntries(this.placesIn({ city, state }), (each) => isNamed(each, name));
  }

  /** What a last line may mean: the names of its ZIP Code, then the ZIP Codes of its city, which may be misspelled. */
  lastLine(text: string): ZipEntry[] {
    const line = lastLineOf(nameWords(text), true);
    const ofZip = line.zip === "" ? [] : this.zips(line.zip);
    if (ofZip.some(({ city, state }) => keyOf(city) === keyOf(line.city) && state === (line.state || state)))
      return ofZip;
    const states = line.state === "" ? this.reference.stateCodes() : [line.state];
    const named = states.flatMap((state) => this.zipsOfCity(line.city, state));
    const near = named.length > 0 ? undefined : lookUpCity(this.reference, { city: `${line.city} ${line.state}` }).city;
    const ofCity = near ? this.zipsOfCity(near.name, near.state) : named;
    return [...ofZip, ...ofCity.filter(({ zip }) => zip !== line.zip)];
  }

  /** The streets whose names start so. Boxes and routes are streets named PO BOX and RR 2. */
  streets(area: Area, start = ""): StreetName[] {
    const letters = capitals(start);
    const streets = this.placesIn(area).flatMap(({ zip }) => this.reference.streets(zip).map(({ street }) => street));
    const distinct = new Map(streets.filter(({ name }) => name.startsWith(letters)).map((each) => [each.text, each]));
    return sortedBy([...distinct.values()], ({ name, text }) => `${name}\t${text}`);
  }

  /** The ranges of house or box numbers, with the buildings' own records. */
  primaryRanges(area: Area, street?: string, house?: string): RangeEntry[] {
    return this.ranges(area, street, house, isPrimary);
  }

  /** The ranges of apartments and suites. */
  secondaryRanges(area: Area, street?: string, house?: string): RangeEntry[] {
    return this.ranges(area, street, house, (range) => range.type !== "F" && hasUnits(range));
  }

  firms(area: Area, street?: string, house?: string): RangeEntry[] {
    return this.ranges(area, street, house, ({ type }) => type === "F");
  }

  /** The other names of a street, each with the ranges that it applies to. `street` may itself be an alias. */
  aliases(area: Area, street?: string): AliasEntry[] {
    const isWanted = isStreet(street);
    return this.placesIn(area).flatMap(({ zip }) =>
      aliasesOf(this.reference, zip)
        .filter(({ alias }) => isWanted(alias.base) || isWanted(alias.street))
        .flatMap(({ alias, ranges }) =>
          ranges
            .filter(isPrimary)
            .map((range) => ({ ...rangeEntry(zip, alias.street, range), base: alias.base, aliasType: alias.type })),
        ),
    );
  }

  private ranges(area: Area, name: string | undefined, house: string | undefined, takes: (range: Range) => boolean) {
    const isWanted = isStreet(name);
    const number = house === undefined ? undefined : withoutLeadingZeros(capitals(house));
    return this.placesIn(area).flatMap(({ zip }) =>
      streetsOf(this.reference, zip)
        .filter(({ street }) => isWanted(street))
        .flatMap(({ street, ranges }) =>
          ranges
            .filter((range) => takes(range) && (number === undefined || holds(range.houses, number)))
            .map((range) => rangeEntry(zip, street, range)),
        ),
    );
  }

  private placesIn(area: Area): readonly Place[] {
    if (!("zip" in area)) return this.reference.placesOfCity(area.city, stateCode(area.state));
    const place = this.reference.place(area.zip.trim().slice(0, 5));
    return place ? [place] : [];
  }
}
