/**
 * A country's address points are a file of their own in the postal reference's folder, in the same container.
 * Each section is a JSON object that holds the entries whose keys have its number for a hash.
 */
import { crc32 } from "node:zlib";
import type { Country } from "../countries.js";
import { readName } from "../street/name.js";
import { Street } from "../street/parts.js";
import { sharedEntryOf } from "../text/meaning.js";
import { memo } from "../text/memo.js";
import { keyOfPhrase, phraseOf, type Phrase, type Word } from "../text/word.js";

export const POINTS_VERSION = 1;
export const POINTS_FILE = /^points-([A-Z]{2})\.ref$/;
export const pointsFileOf = (code: string): string => `points-${code}.ref`;

export interface PointsManifest {
  readonly version: number;
  readonly country: string;
  readonly sources: readonly string[];
  readonly counts: {
    readonly points: number;
    readonly streets: number;
    readonly towns: number;
    readonly postcodes: number;
  };
}

export interface Town {
  readonly city: string;
  readonly state: string;
}

/** One spelling of a street's name, type and directions, with the postcodes of each house. */
export interface ListedStreet {
  readonly text: string;
  readonly houses: Partial<Record<string, string[]>>;
}

/** What is filed under each kind of key. A town's entry lists the keys of its streets' names. */
export interface Entries {
  postcode: Town[];
  city: (Town & { readonly streets: string[] })[];
  street: ListedStreet[];
}

const SECTIONS = 1 << 16;

export const entryKey = (kind: keyof Entries, key: string): string => `${kind} ${key}`;
export const sectionOf = (entry: string): number => crc32(entry) % SECTIONS;

const shortKey = ({ key }: Word) => (key === "SAINT" || key === "SANKT" ? "ST" : key === "SAINTE" ? "STE" : key);

/** KOELN and KÖLN have one key. */
export function placeKey(words: Phrase, country: Country): string {
  const key = words.map(shortKey).join("");
  return country.spellsOutUmlauts ? key.replace(/([AOU])E/g, "$1") : key;
}

/** HAUPTSTR is HAUPTSTRASSE, and 2ND is 2. */
export const nameKey = ({ name }: Street, country: Country): string =>
  placeKey(name, country).replace(/(?<=..STR)(?:ASSE|AAT)$|(?<=^\d+)(?:ST|ND|RD|TH|E|RE|EME)$/, "");

export const streetKey = (city: string, state: string, name: string): string => `${city} ${state} ${name}`;
export const houseKey = (house: Phrase): string => keyOfPhrase(house).replace(/^0+(?=\d)/, "");

/** Reads a street's name as it would be read beside a house number. */
export function partsOf(text: string, country: Country): Street {
  const street = new Street();
  street.house = phraseOf("1");
  readName(street, phraseOf(text), country);
  return street;
}

/** Whether two street types are one: by the usual abbreviation, or because one is the other with letters left out. */
const isSameType = memo(5000, (pair) => {
  const shortOf = (key: string) => String.fromCharCode(...sharedEntryOf(key).short);
  const [short, long] = pair.split(" ").sort((a, b) => a.length - b.length);
  if (shortOf(short) !== "" && shortOf(long) !== "") return shortOf(short) === shortOf(long);
  return new RegExp(`^${short.replace(/./g, "$&.*")}`).test(long);
});

const LEFT_OUT = 1;
const OTHER_TYPE = 2;
const OTHER_DIRECTION = 3;
/** With more, it is another street. */
export const MOST_CHANGES = 2;

export function changesBetween(a: Street, b: Street): number {
  const [aWay, bWay] = [a.leadingDirection + a.trailingDirection, b.leadingDirection + b.trailingDirection];
  const ofWay = aWay === bWay ? 0 : aWay && bWay ? OTHER_DIRECTION : LEFT_OUT;
  if (!a.type || !b.type) return ofWay + (a.type === b.type ? 0 : LEFT_OUT);
  return ofWay + (a.type.key === b.type.key || isSameType(`${a.type.key} ${b.type.key}`) ? 0 : OTHER_TYPE);
}
