import { AddressKind } from "../../addresses/address-words.js";
import { HASH_SEED, hashStep } from "../../portable/bytes.js";
import { stateName } from "../states.js";
import type { StreetName } from "../types.js";
import { HIGHEST_SPOKEN, spokenCardinal, spokenOrdinal } from "./spoken-numbers.js";
import { joined, withWholeNumbers, wordsOf, type Word } from "./word.js";

export function streetName(preDirectional: string, name: string, suffix: string, postDirectional: string): StreetName {
  let text = preDirectional === "" ? name : `${preDirectional} ${name}`;
  if (suffix !== "") text += ` ${suffix}`;
  if (postDirectional !== "") text += ` ${postDirectional}`;
  return { preDirectional, name, suffix, postDirectional, text };
}

export const NO_STREET = streetName("", "", "", "");

/** The directional that `count` words from `first` spell, or "". Two spell one in N W and SOUTH EAST. */
export function directionalIn(words: readonly Word[], first: number, count: number): string {
  if (first < 0 || first + count > words.length || !words[first].is(AddressKind.Directional)) return "";
  if (count === 1) return words[first].short;
  const corner = words[first + 1].is(AddressKind.Directional) ? words[first].short + words[first + 1].short : "";
  return /^[NS][EW]$/.test(corner) ? corner : "";
}

/** Where the name starts and ends, and where the suffix ends, as far as the words alone can tell. */
export function boundsOf(words: readonly Word[]): [start: number, end: number, suffixEnd: number] {
  let suffixEnd = words.length;
  if (suffixEnd > 3 && directionalIn(words, suffixEnd - 2, 2) !== "") suffixEnd -= 2;
  else if (suffixEnd > 1 && words[suffixEnd - 1].is(AddressKind.Directional) && !isLettered(words)) suffixEnd--;
  const end = suffixEnd > 1 && words[suffixEnd - 1].is(AddressKind.Suffix) ? suffixEnd - 1 : suffixEnd;
  const start = end > 2 && directionalIn(words, 0, 2) !== "" ? 2 : end > 1 && directionalIn(words, 0, 1) !== "" ? 1 : 0;
  return [start, end, suffixEnd];
}

/** AVENUE E, N ROAD E and COUNTY ROAD N end in a letter, not a directional. */
function isLettered(words: readonly Word[]): boolean {
  const [type, letter] = words.slice(-2);
  if (letter.text.length > 1 || !(type.key === "AVE" || type.key === "RD" || type.is(AddressKind.Highway)))
    return false;
  const before = words.at(-3);
  return !before || before.key === "COUNTY" || (type.text.length > 3 && before.text.length === 1);
}

/** The elements of a street, with the usual abbreviations. */
export function standardStreet(words: readonly Word[]): StreetName {
  const [start, end, suffixEnd] = boundsOf(words);
  return streetName(
    start > 0 ? directionalIn(words, 0, start) : "",
    joined(words.slice(start, end), "text", " "),
    suffixEnd > end ? words[end].short : "",
    suffixEnd < words.length ? directionalIn(words, suffixEnd, words.length - suffixEnd) : "",
  );
}

export const wholeWordsOf = (text: string): readonly Word[] => withWholeNumbers(wordsOf(text));

/** Of the words closed up. That of their keys is equal for a street however its words are abbreviated. */
export function hashOf(words: readonly Word[], form: "key" | "text"): number {
  let hash = HASH_SEED;
  for (const word of words) {
    const text = form === "key" ? word.key : word.text;
    for (let at = 0; at < text.length; at++) hash = hashStep(hash, text.charCodeAt(at));
  }
  return hash ^ (hash >>> 15);
}

/** A name in full and closed up. */
export function longSpelling(name: readonly Word[]): string {
  const isSaint = name.length > 1 && name[0].key === "ST";
  return isSaint ? `SAINT${joined(name.slice(1), "long")}` : joined(name, "long");
}

const OWNERS: Partial<Record<string, string>> = {
  US: "US",
  U: "US",
  UNITED: "US",
  STATE: "STATE",
  ST: "STATE",
  SR: "STATE",
  COUNTY: "COUNTY",
  CR: "COUNTY",
  TOWN: "TOWN",
  TOWNSHIP: "TOWN",
  FM: "FARM",
  FARM: "FARM",
  RANCH: "FARM",
  I: "INTERSTATE",
  IH: "INTERSTATE",
  INTERSTATE: "INTERSTATE",
};

/** Who keeps the numbered road that `name` is: "" for plain ROUTE 7, and undefined if it is no such road. */
export function highwayOwner(name: readonly Word[]): string | undefined {
  if (name.length < 2 || !name[name.length - 1].startsWithDigit || name[name.length - 1].isOrdinal) return undefined;
  const owner = OWNERS[name[0].key] ?? (stateName(name[0].text) === "" ? "" : "STATE");
  const kinds = AddressKind.Highway | AddressKind.HighwayOwner | AddressKind.NumberSign;
  return name.slice(owner === "" ? 0 : 1, -1).every((word) => word.is(kinds) || word.key === "RD") ? owner : undefined;
}

export const highwaySpelling = (name: readonly Word[]): string => `#${name[name.length - 1].key}`;

/** The spellings under which a reference files a name, so that a slip in any of them is found. */
export function spellingsOf(name: readonly Word[]): string[] {
  const spoken = name.map(({ key, text, isOrdinal }) => {
    const value = Number(key);
    if (!(value >= 1 && value <= HIGHEST_SPOKEN && /^\d+$/.test(key))) return text;
    return isOrdinal ? spokenOrdinal(value) : spokenCardinal(value);
  });
  const highway = highwayOwner(name) === undefined ? [spoken.join("")] : [highwaySpelling(name)];
  return [...new Set([longSpelling(name), joined(name, "text"), ...highway])];
}

/** A bit for each letter that a spelling has. */
export function lettersOf(spelling: string): number {
  let letters = 0;
  for (let at = 0; at < spelling.length; at++) letters |= 1 << (spelling.charCodeAt(at) & 31);
  return letters;
}

/** Whether spellings with these letters could be within so many slips. */
export function mayBeNear(letters: number, others: number, slips: number): boolean {
  let differing = letters ^ others;
  // RN for M is one slip, and changes three.
  for (let count = slips === 0 ? 0 : 2 * slips + 1; count > 0; count--) differing &= differing - 1;
  return differing === 0;
}
