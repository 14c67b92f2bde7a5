/** Gives the words of a street line their parts. */
import { HousePlace, type Country } from "../countries.js";
import { ENGLISH, Sense } from "../text/vocabulary.js";
import { COMMA, cut, NOTHING, wordOf, type Phrase, type Word } from "../text/word.js";
import { isType, NUMBERED_ROADS, readName } from "./name.js";
import { Street, Weight } from "./parts.js";
import { takeBox, takeUnit } from "./units.js";

/** 4-120 is unit 4 of house 120 in Canada, as 4/120 is in Australia. */
export const UNIT_AND_HOUSE: Partial<Record<string, RegExp>> = {
  CA: /^([A-Z]?\d+[A-Z]?|[A-Z])-(\d+[A-Z]?)$/,
  AU: /^([A-Z]?\d+[A-Z]?)\/(\d.*)$/,
  NZ: /^([A-Z]?\d+[A-Z]?)\/(\d.*)$/,
};

const isSign = (word: Word, languages: number) => word.text === "#" || word.is(Sense.NumberSign, languages | ENGLISH);
const isHouse = (word: Word) =>
  word.hasDigit ? !word.isOrdinal && (word.startsWithDigit || /^[A-Z]{0,2}\d/.test(word.key)) : word.capitals === "S/N";

/** Where a house number that starts at `start` ends: 12 BIS, 5 A, 12 1/2, 10 - 12. */
function endOfHouse(words: Phrase, start: number, languages: number, isLast: boolean): number {
  const next = words.at(start + 1);
  if (next === undefined) return start + 1;
  if (next.text === "-" && words.at(start + 2)?.startsWithDigit) return start + 3;
  const isLetter = next.key.length === 1 && !next.hasDigit && next.text.length === 1;
  const standsApart = isLast
    ? !words.at(start + 2)?.hasDigit
    : next.direction === "" && !isType(next, languages) && words.length - start > 3;
  const isSuffix = next.is(Sense.HouseSuffix, languages) || next.text === "1/2" || (isLetter && standsApart);
  return start + (isSuffix ? 2 : 1);
}

/** The place of the number that follows a name, or -1. That of CALLE 5 and of STRASSE DES 17. JUNI is in the name. */
function placeOfLastHouse(words: Phrase, { languages, housePlace }: Country): number {
  let isNamed = false;
  for (let at = 0; at < words.length; at++) {
    const word = words[at];
    const next = words.at(at + 1);
    if (isNamed && isHouse(word)) {
      const isDate = next !== undefined && (next.is(Sense.Grammar, languages) || word.text.endsWith("."));
      if (!isDate || !words.slice(at + 1).some(isHouse)) return at;
    }
    const opens =
      at === 0 && (housePlace === HousePlace.Last ? word.is(Sense.LeadingType, languages) : isType(word, languages));
    isNamed ||= !opens && word.key !== "" && !word.is(Sense.Grammar, languages);
  }
  return -1;
}

function untilComma(words: Phrase, start: number): Phrase {
  const comma = words.indexOf(COMMA, start + 1);
  return cut(words, start, comma < 0 ? words.length : comma);
}

function readHouseFirst(street: Street, words: Phrase, start: number, country: Country): void {
  const end = endOfHouse(words, start, country.languages, false);
  const parts = UNIT_AND_HOUSE[country.code]?.exec(words[start].capitals);
  street.house = parts ? [wordOf(parts[2]), ...words.slice(start + 1, end)] : words.slice(start, end);
  if (parts) street.unit ??= { keyword: NOTHING, number: [wordOf(parts[1])] };
  readName(street, untilComma(words, end), country);
}

function readHouseLast(street: Street, words: Phrase, at: number, country: Country): void {
  const end = endOfHouse(words, at, country.languages, true);
  const nameEnd = at > 1 && isSign(words[at - 1], country.languages) ? at - 1 : at;
  const before = cut(words, 0, nameEnd);
  street.house = words[at].text.startsWith("#") ? [wordOf(words[at].text.slice(1))] : words.slice(at, end);
  readName(street, cut(before, before.lastIndexOf(COMMA) + 1), country);
  street.tail = cut(words, end);
  // CALLE MAYOR 5, 3º B.
  if (street.tail.length > 0 && street.tail[0].startsWithDigit && street.tail[0].key.length <= 3) {
    street.unit ??= { keyword: NOTHING, number: untilComma(street.tail, 0).slice(0, 2) };
    street.tail = NOTHING;
  }
}

/** The place of a number that starts the line, or a part of it after a comma, and that a name follows. */
function placeOfFirstHouse(words: Phrase, { languages, housePlace }: Country): number {
  for (let at = 0; at < words.length - 1; at++) {
    const follows = at === 0 ? undefined : words[at - 1];
    const opens =
      !follows || (follows === COMMA && housePlace !== HousePlace.Last) || (at === 1 && isSign(follows, languages));
    if (!opens || !words[at].hasDigit || !isHouse(words[at])) continue;
    // 5 DE MAYO 120 is a name, and so is the 8 of a bare 8 STREET.
    if (housePlace === HousePlace.Last && words.slice(at + 2).some(isHouse)) return -1;
    if (at + 2 < words.length || !isType(words[at + 1], languages)) return at;
  }
  return -1;
}

/** Only a line that is a street and a number, and nothing else, is turned round. */
function reorder(street: Street, words: Phrase, isFirst: boolean, { housePlace }: Country): void {
  if (housePlace !== (isFirst ? HousePlace.Last : HousePlace.First) || street.tail.length > 0) return;
  if (!street.isNative || street.weight < Weight.Sure) return;
  const count = street.house.length;
  const name = isFirst ? cut(words, count) : cut(words, 0, words.length - count);
  if (name.some((word) => word.hasDigit || word === COMMA) || name.at(-1)?.is(Sense.NumberSign, ENGLISH)) return;
  street.reordered = isFirst ? [...name, ...street.house] : [...street.house, ...name];
}

export function readStreet(line: Phrase, country: Country): Street {
  const street = new Street();
  const { languages } = country;
  const words = takeUnit(takeBox(line, languages, street), languages, street);
  if (words.length === 0) return street;
  const first = placeOfFirstHouse(words, country);
  let last = first < 0 ? placeOfLastHouse(words, country) : -1;
  if (last > 0 && NUMBERED_ROADS.has(words[last - 1].key)) last = -1;
  if (first >= 0) readHouseFirst(street, words, first, country);
  else if (last >= 0) readHouseLast(street, words, last, country);
  else readName(street, untilComma(words, 0), country);
  if (first >= 0 || last >= 0)
    street.weight += first < 0 && country.housePlace === HousePlace.First ? Weight.Doubtful : Weight.Type;
  if (words === line && (first === 0 || last > 0)) reorder(street, words, first === 0, country);
  return street;
}

export function isStreetOrBox(line: Phrase, country: Country, least: Weight): boolean {
  const { weight, box } = readStreet(line, country);
  return weight >= least || box !== undefined;
}
