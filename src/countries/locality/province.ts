/** Finds the province, and tells it from a city of the same name. */
import { HousePlace } from "../countries.js";
import { LONGEST_PROVINCE_CODE, type Province } from "../provinces.js";
import { Sense } from "../text/vocabulary.js";
import { cut, hasDigit, keyOfPhrase, type Phrase } from "../text/word.js";
import type { Pieces } from "./pieces.js";

const MOST_WORDS = 6;
const SHORTEST_MISSPELLED = 6;
const CITY_QUALIFIERS = new Set("NEW NAVI GREATER PORT MOUNT MT ST SAINT NORTH SOUTH EAST WEST".split(" "));

interface Taken {
  readonly words: Phrase;
  readonly isCity: boolean;
}

/** Whether a piece that is a province's name is the city of that name. */
function isCity(pieces: Pieces, province: Province, index: number, postcode: string): boolean {
  const { all, anchor, country } = pieces;
  if (anchor >= 0 && index > anchor) {
    if (index === anchor + 1 && country.layout.postcodeBeforeCity) return true;
    const hasAfter = index > anchor + 1 && pieces.hasWords(anchor + 1);
    if (hasAfter || (pieces.hasWords(anchor) && !hasDigit(all[anchor].words))) return false;
  }
  const previous = pieces.before(index);
  // WASHINGTON 20001 is not in the state of that name.
  if (previous < 0 || !pieces.mayBeCity(previous))
    return province.isCity || !province.isCode || !country.provinces?.mayHold(province, postcode);
  if (keyOfPhrase(all[previous].words) === keyOfPhrase(all[index].words)) return false;
  // What comes before it is then a district, in the countries that write one.
  const hasDistricts = country.housePlace !== HousePlace.First;
  return province.isCity && hasDistricts && (all[previous].line !== all[index].line || !province.isCode);
}

/** MOUNT VICTORIA is not in Victoria, nor is ALCALÁ DE MADRID two places. */
function mayFollow({ country }: Pieces, words: Phrase, start: number): boolean {
  const before = words[start - 1];
  return !before.is(Sense.Grammar, country.languages) && !(start === 1 && CITY_QUALIFIERS.has(before.key));
}

function takeFrom(pieces: Pieces, index: number, postcode: string): Taken | undefined {
  const { provinces } = pieces.country;
  const { words } = pieces.all[index];
  if (!provinces || (pieces.hasStreet && index === 0 && words.length === 1)) return undefined;
  for (let start = Math.max(0, words.length - MOST_WORDS); start < words.length; start++) {
    if (words[start].hasDigit || words[start].key === "") continue;
    const key = keyOfPhrase(words, start);
    const province = provinces.named(key);
    if (!province) continue;
    const isName = key.length > LONGEST_PROVINCE_CODE;
    if (start > 0 && isName && !(mayFollow(pieces, words, start) && provinces.mayHold(province, postcode))) continue;
    const taken = {
      words: cut(words, start),
      isCity: start === 0 && isName && isCity(pieces, province, index, postcode),
    };
    pieces.use(index, cut(words, 0, start));
    return taken;
  }
  return undefined;
}

/** TORONTO ONTARO: a misspelling counts only after a city, and if the postcode bears it out. */
function takeMisspelled(pieces: Pieces, index: number, postcode: string): Taken | undefined {
  const { provinces, needsProvince } = pieces.country;
  const { words } = pieces.all[index];
  const start = words.length - 1;
  const { key } = words[start];
  if (!provinces || !needsProvince || key.length < SHORTEST_MISSPELLED) return undefined;
  const previous = pieces.before(index);
  if (start > 0 ? !mayFollow(pieces, words, start) : previous < 0 || !pieces.mayBeCity(previous)) return undefined;
  const holders = provinces.ofPostcode(postcode);
  if (!holders.some((holder) => provinces.near(key).includes(holder) && provinces.named(key) !== holder))
    return undefined;
  pieces.use(index, cut(words, 0, start));
  return { words: cut(words, start), isCity: false };
}

/** Looks from the end, as far as the piece before the postcode. */
export function takeProvince(pieces: Pieces, postcode: string): Taken | undefined {
  for (let index = pieces.before(pieces.all.length); index >= 0; index = pieces.before(index)) {
    const taken = takeFrom(pieces, index, postcode);
    if (taken) return taken;
    if (pieces.anchor < 0 || index <= pieces.anchor) return takeMisspelled(pieces, index, postcode);
  }
  return undefined;
}
