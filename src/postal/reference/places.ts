/** The ZIP Codes that share their first three digits are one section of deflated JSON. */
import { deflateRawSync, inflateRawSync } from "node:zlib";
import type { Container } from "./container.js";
import { arrayOf, isNumber, isText, optional, rowOf, textLike } from "./shapes.js";
import type { City, Place } from "./types.js";

/** Sections with lower keys hold the streets of the ZIP Code of that number. */
const FIRST_KEY = 100_000;

export const prefixOf = (zip: string): number => Number(zip.slice(0, 3));
export const placesKey = (prefix: number): number => FIRST_KEY + prefix;

const SHORT_NAME_LENGTH = 13;

export function cityOf(name: string, state: string, type: City["type"], key = "", shortName = ""): City {
  return { name, shortName: name.length <= SHORT_NAME_LENGTH ? name : shortName, state, type, key };
}

type CityRow = [name: string, state: string, type: City["type"], key: string, shortName: string];
type PlaceRow = [
  zip: string,
  cities: CityRow[],
  county: [number: string, name: string],
  zipClass: Place["zipClass"],
  isGovernment: number,
  finance: string,
  seasons: string,
  centre?: [latitude: number, longitude: number],
];

export function encodePlaces(places: readonly Place[]): Buffer {
  const rows = places.map(({ zip, cities, county, zipClass, isGovernment, finance, seasons, centre }): PlaceRow => {
    const names = cities.map(({ name, state, type, key, shortName }): CityRow => [
      name,
      state,
      type,
      key,
      shortName === name ? "" : shortName,
    ]);
    const row: PlaceRow = [zip, names, [county.number, county.name], zipClass, Number(isGovernment), finance, seasons];
    if (centre) row[7] = [centre.latitude, centre.longitude];
    return row;
  });
  return deflateRawSync(JSON.stringify(rows), { level: 9 });
}

const ROW = rowOf(
  textLike(/^\d{5}$/),
  arrayOf(rowOf(isText, isText, textLike(/^[PSV]$/), isText, isText), 1),
  rowOf(isText, isText),
  textLike(/^[MPU]?$/),
  isNumber,
  isText,
  isText,
  optional(rowOf(isNumber, isNumber)),
);

/** Far more than a hundred ZIP Codes take. */
const LARGEST_TEXT = 64 << 20;

const partOf = (prefix: number) => `the list of ZIP Codes that start with ${String(prefix).padStart(3, "0")}`;

/** Between two rows. A quotation mark inside a name would have a backslash before it. */
const ROW_END = /,(?=\["\d{5}",\[)/;

/** Each ZIP Code's row, still as text: a run may need few of them. */
export function rowsIn(container: Container, prefix: number): string[] {
  const section = container.section(placesKey(prefix));
  if (!section) return [];
  const text = container.decoded(partOf(prefix), () => inflateRawSync(section, { maxOutputLength: LARGEST_TEXT }));
  const rows = text.toString().slice(1, -1).split(ROW_END);
  if (rows.some((row) => prefixOf(zipOfRow(row)) !== prefix)) throw container.malformed(partOf(prefix));
  return rows;
}

export const zipOfRow = (row: string): string => row.slice(2, 7);

export function decodePlace(container: Container, row: string): Place {
  const values = container.json(partOf(prefixOf(zipOfRow(row))), ROW, row) as PlaceRow;
  const [zip, names, [number, name], zipClass, isGovernment, finance, seasons, centre] = values;
  const cities = names.map((city) => cityOf(...city));
  return {
    zip,
    city: cities[0],
    cities,
    county: { number, name },
    zipClass,
    isGovernment: isGovernment === 1,
    finance,
    seasons,
    centre: centre && { latitude: centre[0], longitude: centre[1] },
  };
}
