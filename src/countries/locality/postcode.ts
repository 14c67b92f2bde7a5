/** Finds the postcode among the last pieces of an address, and tells it from a house or a box. */
import { HousePlace } from "../countries.js";
import { unfitPostcode, type Postcode } from "../postcodes.js";
import { Weight } from "../street/parts.js";
import { isStreetOrBox } from "../street/street.js";
import { ENGLISH, Sense } from "../text/vocabulary.js";
import { cut, hasDigit, keyOfPhrase, type Phrase } from "../text/word.js";
import { parted, type Piece, type Pieces } from "./pieces.js";

/** Tries the word at `at` of a piece, which has a digit. */
type Attempt = (pieces: Pieces, index: number, at: number) => Postcode | undefined;

/** 8001 ST GALLEN and 1200 GRAND RUE differ in whether a street has come before. */
function isOnlyStreet({ all, country }: Pieces, index: number): boolean {
  const isSure = ({ words }: Piece) => isStreetOrBox(words, country, Weight.Sure);
  return isSure(all[index]) && !all.slice(0, index).some(isSure);
}

function isHouseOrBox(pieces: Pieces, index: number, start: number, end: number): boolean {
  const { all, country, hasStreet } = pieces;
  const { words, line } = all[index];
  if (!hasStreet || !words[start].startsWithDigit) return false;
  if (start > 0) {
    const before = words[start - 1];
    if (before.is(Sense.Box, country.languages | ENGLISH)) return !country.postcodes?.isCaption(before.key);
    if (before.is(Sense.Unit, country.languages)) return !country.provinces?.named(before.key);
    const endsStreet = end === words.length && !hasDigit(words.slice(0, start));
    return endsStreet && (index === 0 || (index < all.length - 1 && isOnlyStreet(pieces, index)));
  }
  // RUA AUGUSTA, 1500.
  if (end === words.length) return index === 1 && line === 0 && all.length > 2 && !hasDigit(all[0].words);
  return country.housePlace !== HousePlace.Last && (index === 0 || isOnlyStreet(pieces, index));
}

function take(pieces: Pieces, postcode: Postcode, index: number, start: number, end: number): Postcode {
  const { all, country } = pieces;
  const { words, line } = all[index];
  const previous = start > 0 ? words[start - 1].key : "";
  const hasCaption = country.postcodes?.isCaption(previous) === true && !country.provinces?.named(previous);
  all[index].words = parted(cut(words, 0, start - Number(hasCaption)), country);
  all.splice(index + 1, 0, { words: cut(words, end), line });
  pieces.anchor = index;
  pieces.start = index + 1;
  return postcode;
}

/** Whether a postcode that takes in the word at `at` may start earlier, at `start`. */
function mayOpen(words: Phrase, start: number, at: number, startsWithLetters: boolean): boolean {
  const { hasDigit, key } = words[start];
  if (at - start > 1) return hasDigit && words[start + 1].key === "";
  // The 5 of HAUPTSTR 5 1010 is no part of a postcode of five digits.
  return key.length > 1 && (hasDigit || (startsWithLetters && key.length <= 4));
}

/** Tries the runs of words that end with this one or the next, longest first. */
const takeValid: Attempt = (pieces, index, at) => {
  const { words } = pieces.all[index];
  const { postcodes } = pieces.country;
  const hasLetters = at + 1 < words.length && !words[at + 1].hasDigit && words[at + 1].key.length === 2;
  for (let end = at + (hasLetters ? 2 : 1); postcodes && end > at; end--) {
    for (let start = Math.max(0, end - 3); start <= at; start++) {
      if (start < at && !mayOpen(words, start, at, postcodes.startsWithLetters)) continue;
      const postcode = postcodes.read(words, start, end);
      if (postcode && !isHouseOrBox(pieces, index, start, end)) return take(pieces, postcode, index, start, end);
    }
  }
  return undefined;
};

/** A number where the postcode should be is a wrong postcode, and no part of the city. */
const takeInvalid: Attempt = (pieces, index, at) => {
  const { words } = pieces.all[index];
  let start = at;
  while (start > 0 && words[start - 1].hasDigit) start--;
  if ((start > 0 && at < words.length - 1) || keyOfPhrase(words, start, at + 1).length < 3) return undefined;
  const isAddress = (piece: Piece, place: number) => hasDigit(piece.words) || pieces.isStreet(place, Weight.Type);
  // TORONTO ON M5H 2N looks like a street, but nothing follows it that could be the city.
  const isSure = () =>
    index === pieces.all.length - 1 ? isOnlyStreet(pieces, index) : pieces.isStreet(index, Weight.Sure);
  const isStreet = () => isSure() || !pieces.all.slice(0, index).some(isAddress);
  if ((pieces.hasStreet && words.length > at + 1 - start && isStreet()) || isHouseOrBox(pieces, index, start, at + 1))
    return undefined;
  return take(pieces, unfitPostcode(words.slice(start, at + 1), pieces.country.postcodes), index, start, at + 1);
};

function search(pieces: Pieces, reach: number, attempt: Attempt): Postcode | undefined {
  const { all } = pieces;
  for (let index = all.length - 1; index >= Math.max(0, all.length - reach); index--) {
    const { words } = all[index];
    for (let at = words.length - 1; at >= 0; at--) {
      const postcode = words[at].hasDigit ? attempt(pieces, index, at) : undefined;
      if (postcode) return postcode;
    }
  }
  return undefined;
}

/** How many pieces from the end a postcode may be. */
const enum Reach {
  Valid = 4,
  Invalid = 2,
}

export const takePostcode = (pieces: Pieces): Postcode | undefined =>
  search(pieces, Reach.Valid, takeValid) ?? search(pieces, Reach.Invalid, takeInvalid);
