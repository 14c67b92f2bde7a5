import { ascii, holdsByte } from "../portable/bytes.js";
import { Ascii, isDigit } from "../portable/letters.js";
import { Mark } from "../words/alphabet.js";
import { Words } from "../words/words.js";
import { AddressRole, AddressRoles, NO_WORD } from "./address-roles.js";
import { AddressKind } from "./address-words.js";
import { isOrdinal } from "./ordinals.js";

const WIDEST_RANGE = 50;
const AND = ascii("AND");
const COMPASS = ascii("NSEW");

/** The first house number of the last line that has one. On a label, the line nearest the city is the address. */
export function findHouse(address: AddressRoles, hasBox: boolean): i32 {
  const words = address.words;
  let found = NO_WORD;
  let lineHasOne = false;
  for (let word = 0; word < words.count; word++) {
    const startsLine = word === 0 || words.has(word, Mark.Line);
    if (startsLine) lineHasOne = false;
    if (lineHasOne || !address.isFree(word)) continue;
    const isNumber = words.has(word, Mark.Digit) || (startsLine && address.is(word, AddressKind.Cardinal));
    if (!isNumber || !standsAsHouse(address, word, startsLine)) continue;
    if (hasBox && !startsLine && !suffixFollows(address, word)) continue; // An account or a lock box.
    found = word;
    lineHasOne = true;
  }
  return found;
}

/** A street follows the number, which is neither a highway's nor an ordinal. */
function standsAsHouse(address: AddressRoles, word: i32, startsLine: boolean): boolean {
  const words = address.words;
  const leadsStreet =
    address.isFree(word + 1) &&
    !words.has(word + 1, Mark.Line) &&
    !(address.is(word + 1, AddressKind.CommonSuffix) && !address.isFree(word + 2) && !startsLine);
  if (!leadsStreet && words.count > 1) return false;
  const followsHighway = !startsLine && address.is(word - 1, AddressKind.Highway) && address.isFree(word - 1);
  return !followsHighway && !(words.has(word, Mark.Letter) && isOrdinal(address, word));
}

function suffixFollows(address: AddressRoles, start: i32): boolean {
  for (let word = start + 1; address.continues(word); word++)
    if (address.is(word, AddressKind.CommonSuffix)) return true;
  return false;
}

/** Takes the house number at `word` with its fraction, letter or range, and returns the word after them. */
export function takeHouse(address: AddressRoles, word: i32, canadian: boolean): i32 {
  const words = address.words;
  let house = word;
  if (
    words.isNumber(house + 1) &&
    words.has(house + 1, Mark.Hyphen | Mark.Slash) &&
    address.isFree(house + 2) &&
    isUnitBeforeHouse(address, house, canadian)
  ) {
    address.give(AddressRole.Unit, house++);
  }
  mendScanning(words, house);
  let end = house + 1;
  if (address.isFree(end) && words.isHyphenated(end) && (words.isNumber(end) || words.length(end) === 1)) end++;
  else if (words.isNumber(end) && words.isNumber(end + 1) && words.has(end + 1, Mark.Slash)) end += 2;
  else if (endsRange(address, house)) words.marks[end++] = Mark.Digit | Mark.Hyphen;
  else if (isHouseLetter(address, end) || (isGridNumber(address, house) && isGridNumber(address, end))) end++;
  address.giveAll(AddressRole.House, house, end);
  return end;
}

/** Canada writes 4-120 for unit 4 at number 120. Elsewhere 120-124 is a range, and 37-12 or 94-210 is one number. */
function isUnitBeforeHouse(address: AddressRoles, word: i32, canadian: boolean): boolean {
  const words = address.words;
  if (canadian || address.is(word + 2, AddressKind.French)) return true;
  if (words.has(word + 1, Mark.Slash | Mark.Blank)) return words.length(word) !== words.length(word + 1);
  return words.length(word + 1) >= words.length(word) + 2;
}

/** 723 725 E 75TH ST and 3012 16 E 92ND ST are ranges that have lost their hyphens. */
function endsRange(address: AddressRoles, house: i32): boolean {
  const words = address.words;
  if (
    !words.isNumber(house + 1) ||
    !words.isNumber(house) ||
    !address.continues(house + 2) ||
    !address.continues(house + 3) ||
    address.is(house + 2, AddressKind.Suffix)
  )
    return false;
  const digits = words.length(house + 1);
  if (digits < 2 || digits > words.length(house) || words.length(house) > 6) return false;
  let place = 1;
  for (let digit = 0; digit < digits; digit++) place *= 10;
  const span = words.value(house + 1) - (words.value(house) % place);
  return span > 0 && span <= WIDEST_RANGE && span % 2 === 0;
}

/** Half of a Wisconsin number such as W211 N16601. */
function isGridNumber(address: AddressRoles, word: i32): boolean {
  const words = address.words;
  return (
    address.isFree(word) && words.has(word, Mark.Digit) && holdsByte(COMPASS, 0, COMPASS.length, words.initial(word))
  );
}

/** The B of 12 B MAIN ST, but not of 12 B ST or 12 J F KENNEDY DR. */
function isHouseLetter(address: AddressRoles, word: i32): boolean {
  const words = address.words;
  if (
    !address.continues(word) ||
    words.length(word) > 1 ||
    words.initial(word) > Ascii.D ||
    isDigit(words.initial(word))
  )
    return false;
  return (
    address.continues(word + 1) &&
    address.continues(word + 2) &&
    words.length(word + 1) > 1 &&
    !words.is(word + 1, AND) &&
    !address.is(word + 1, AddressKind.Suffix)
  );
}

/** 1O5 and l23: a scanner's O, I or l among digits is a 0 or a 1. */
function mendScanning(words: Words, word: i32): void {
  if (!words.has(word, Mark.Letter) || !words.has(word, Mark.Digit)) return;
  const text = words.text;
  const starts = words.starts;
  for (let at = starts[word]; at < starts[word + 1]; at++) {
    if (text[at] === Ascii.O) text[at] = Ascii.Zero;
    else if (text[at] === Ascii.I || text[at] === Ascii.L) text[at] = Ascii.One;
  }
  words.reclassify(word);
}
