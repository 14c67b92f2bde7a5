import { ascii } from "../portable/bytes.js";
import { Ascii, isDigit } from "../portable/letters.js";
import { Bytes } from "../portable/primitives.js";
import { Mark } from "../words/alphabet.js";
import { slips } from "../words/slips.js";
import { spellingsIn } from "../words/tables.js";
import { Words } from "../words/words.js";
import { AddressRole, AddressRoles } from "./address-roles.js";
import { ADDRESS_WORDS, AddressKind } from "./address-words.js";
import { isOrdinal } from "./ordinals.js";

const ROUTE = ascii("ROUTE");
const HIGHWAY = ascii("HIGHWAY");

/** Gives roles to the phrase that starts at `first`: directionals, the street's name, its suffix and a bare unit. */
export function takeStreet(address: AddressRoles, first: i32, hasUnit: boolean): void {
  let start = first;
  let end = first + 1;
  while (address.continues(end)) end++;

  // In WEST ST the directional is the name.
  while (
    end - start > 1 &&
    start - first < 2 &&
    address.is(start, AddressKind.Directional) &&
    !endsStreet(address, start + 1, end)
  ) {
    if (start > first && !formsCorner(address, first)) break;
    address.give(AddressRole.Directional, start++);
  }
  let rest = takeHighway(address, start, end);
  if (rest === start) rest = takePrefixed(address, start, end);
  if (rest === start) rest = takeSuffixed(address, start, end);

  if (isPostDirectional(address, rest, end)) {
    const isCorner = address.continues(rest + 1) && formsCorner(address, rest);
    const after = rest + (isCorner ? 2 : 1);
    address.giveAll(AddressRole.Directional, rest, after);
    rest = after;
  }
  if (!hasUnit && isUnlabelledUnit(address, rest, end)) address.giveNumber(AddressRole.Unit, rest);
}

/** The 4B of 12 ELM ST 4B. Two letters count only as the address's last word, in the street's own phrase. */
function isUnlabelledUnit(address: AddressRoles, word: i32, end: i32): boolean {
  const words = address.words;
  if (!address.isFree(word) || (address.continues(word + 1) && !words.isHyphenated(word + 1))) return false;
  return looksLikeUnit(address, word) || (words.length(word) === 2 && word === words.count - 1 && word < end);
}

/** A spelled-out one with more words after it starts a city: NORTH ADAMS. After a comma only NW and its like count. */
function isPostDirectional(address: AddressRoles, word: i32, end: i32): boolean {
  const words = address.words;
  if (!address.isFree(word) || !address.is(word, AddressKind.Directional)) return false;
  if (word < end) return word + 1 === end || words.length(word) <= 2 || words.has(word + 1, Mark.Digit);
  return (
    !words.has(word, Mark.Line) &&
    (words.length(word) === 2 || (words.length(word) === 1 && formsCorner(address, word)))
  );
}

function looksLikeUnit(address: AddressRoles, word: i32): boolean {
  const words = address.words;
  return words.has(word, Mark.Digit) ? words.length(word) < 5 : words.length(word) === 1;
}

/** N W, as N.W. is read, or SOUTH EAST. */
function formsCorner(address: AddressRoles, word: i32): boolean {
  if (
    !address.is(word + 1, AddressKind.Directional) ||
    (address.words.length(word) === 1) !== (address.words.length(word + 1) === 1)
  )
    return false;
  const first = address.entries[word].short;
  const second = address.entries[word + 1].short;
  return (
    first.length + second.length === 2 &&
    (first[0] === Ascii.N || first[0] === Ascii.S) &&
    (second[0] === Ascii.E || second[0] === Ascii.W)
  );
}

/** A common suffix with no name after it. */
function endsStreet(address: AddressRoles, word: i32, end: i32): boolean {
  if (!address.is(word, AddressKind.CommonSuffix)) return false;
  if (word + 1 === end) return true;
  if (
    address.is(word, AddressKind.Highway | AddressKind.Prefix) &&
    address.words.length(word + 1) <= 3 &&
    !address.is(word + 1, AddressKind.Suffix)
  )
    return false;
  return address.is(word + 1, AddressKind.Directional) || (word + 2 === end && looksLikeUnit(address, word + 1));
}

/** US HIGHWAY 7, COUNTY ROAD 12, VT RTE 22A. Returns the word after the number, or `start`. */
function takeHighway(address: AddressRoles, start: i32, end: i32): i32 {
  const words = address.words;
  for (let number = start + 1; number < end && number <= start + 4; number++) {
    if (!isDigit(words.initial(number)) && !isRoadLetter(address, start, number)) continue;
    const type = address.is(number - 1, AddressKind.NumberSign) && number - 1 > start ? number - 2 : number - 1;
    if (!isHighwayType(address, start, type, number)) break;
    // Words that name the road, as in OLD ROUTE 7, stay in its name; those that name its owner do not.
    for (let word = start; word < number; word++) {
      const isOwner =
        word >= type || words.length(word) <= 2 || address.is(word, AddressKind.HighwayOwner | AddressKind.Highway);
      address.give(isOwner ? AddressRole.Highway : AddressRole.Street, word);
    }
    const rest = address.giveNumber(AddressRole.Street, number);
    if (rest < end && address.is(rest, AddressKind.Suffix)) address.give(AddressRole.Suffix, rest);
    return address.isFree(rest) || rest >= end ? rest : rest + 1;
  }
  return start;
}

/** Wisconsin letters its county roads: COUNTY ROAD KK. */
function isRoadLetter(address: AddressRoles, start: i32, word: i32): boolean {
  return (
    word > start + 1 &&
    address.words.length(word) <= 2 &&
    address.is(word - 2, AddressKind.HighwayOwner) &&
    address.words.length(word - 2) > 2 &&
    !address.is(word, AddressKind.Suffix | AddressKind.NumberSign | AddressKind.Directional | AddressKind.Highway)
  );
}

/** Whether the word `type` makes a highway of `number`: ROUTE, the ROAD of COUNTY ROAD 12, or the VT of VT 7. */
function isHighwayType(address: AddressRoles, start: i32, type: i32, number: i32): boolean {
  const words = address.words;
  if (address.is(type, AddressKind.Highway)) return true;
  const isCountyRoad =
    (type === start || address.is(type - 1, AddressKind.HighwayOwner)) &&
    address.is(type, AddressKind.CommonSuffix) &&
    address.entries[type].short[0] === Ascii.R;
  const isOwnerAlone =
    type === start &&
    words.length(type) <= 2 &&
    !address.is(type, AddressKind.Suffix) &&
    !address.is(number + 1, AddressKind.Suffix);
  return isCountyRoad || isOwnerAlone || isNear(words, type, ROUTE) || isNear(words, type, HIGHWAY);
}

function isNear(words: Words, word: i32, spelling: Bytes): boolean {
  return slips(words.text, words.starts[word], words.length(word), spelling, 0, spelling.length, 1) <= 1;
}

/** RUE PRINCIPALE, AVENUE OF THE PINES, AVENUE B. Returns the word after the name, or `start`. */
function takePrefixed(address: AddressRoles, start: i32, end: i32): i32 {
  if (!address.is(start, AddressKind.Prefix) || end - start < 2) return start;
  const last = address.is(end - 1, AddressKind.Directional) && end - start > 2 ? end - 2 : end - 1;
  if (address.is(last, AddressKind.CommonSuffix)) return start;
  const words = address.words;
  const isLettered =
    address.entries[start].short[0] === Ascii.A &&
    words.length(start + 1) <= 2 &&
    (end === start + 2 || words.length(start + 1) === 1);
  let rest = isLettered ? start + 2 : end;
  if (rest > start + 2 && address.is(rest - 1, AddressKind.Directional)) rest--;
  address.give(isLettered ? AddressRole.Avenue : AddressRole.Suffix, start);
  address.giveAll(AddressRole.Street, start + 1, rest);
  return rest;
}

/** Returns the word after the suffix, or after the name if it has none. */
function takeSuffixed(address: AddressRoles, start: i32, end: i32): i32 {
  const words = address.words;
  let last = end - 1;
  while (last > start && (address.is(last, AddressKind.Directional) || looksLikeUnit(address, last))) last--;
  const suffix = findSuffix(address, start, last);
  if (suffix > start) {
    // Tampa writes SAINT JOHN W ST.
    const hasDirectional =
      suffix > start + 1 && address.is(suffix - 1, AddressKind.Directional) && words.length(suffix - 1) === 1;
    address.giveAll(AddressRole.Street, start, suffix);
    if (hasDirectional) address.give(AddressRole.Directional, suffix - 1);
    address.give(AddressRole.Suffix, suffix);
    return suffix + 1;
  }
  // With no suffix, 10TH is a whole name, and a small number stays in its name: CAMP 7.
  let rest = last + 1;
  if (words.has(start, Mark.Digit) && isOrdinal(address, start)) rest = start + 1;
  else if (rest + 1 === end && words.isNumber(rest) && words.length(rest) < 3) rest = end;
  address.giveAll(AddressRole.Street, start, rest);
  return rest;
}

/** Returns `start` if there is none. */
function findSuffix(address: AddressRoles, start: i32, last: i32): i32 {
  if (last === start || address.is(last, AddressKind.CommonSuffix)) return last;
  // A city may follow with no comma: it is the last of the first run of common suffixes, unless that is SAINT.
  for (let word = start + 1; word < last; word++) {
    if (!address.is(word, AddressKind.CommonSuffix)) continue;
    if (word === last - 1 && address.is(last, AddressKind.Suffix)) return last;
    if (!address.is(word + 1, AddressKind.CommonSuffix) || address.is(word + 1, AddressKind.HighwayOwner)) return word;
  }
  return address.is(last, AddressKind.Suffix) || mendSuffix(address, last) ? last : start;
}

const LONG_SUFFIXES = spellingsIn("STREET AVENUE BOULEVARD PARKWAY HIGHWAY CRESCENT TERRACE CIRCLE CIRCUIT");

/** Takes STERET or PAKWAY for the suffix that it is one slip from. */
function mendSuffix(address: AddressRoles, word: i32): boolean {
  for (let index = 0; index < LONG_SUFFIXES.length; index++) {
    const suffix = LONG_SUFFIXES[index];
    if (!isNear(address.words, word, suffix)) continue;
    address.entries[word] = ADDRESS_WORDS.find(suffix, 0, suffix.length);
    return true;
  }
  return false;
}
