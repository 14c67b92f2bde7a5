import { ADDRESS_WORDS, AddressKind } from "../../addresses/address-words.js";
import { Ascii, isDigit } from "../../portable/letters.js";
import { Bytes, max, min, sameBytes } from "../../portable/primitives.js";
import { slips } from "../../words/slips.js";
import { AVENUE, HIGHWAY } from "../profile-address.js";
import { Fact, Profiles, Text } from "../profiles.js";
import { Grade } from "../settings.js";
import { better, lastWord, sameButForBlanks, sameLetters, spellingGrade, wordEnd, worse } from "./spelling.js";

/** Street names alone, without directional or suffix. */
export function streetGrade(profiles: Profiles, a: i32, b: i32): Grade {
  if (!shareAnEnd(profiles, a, b)) return Grade.Different;
  if (profiles.same(a, b, Text.Street)) return Grade.Equal;
  if (sameButForBlanks(profiles, a, b, Text.Street)) return Grade.Tight;
  const bytes = profiles.bytes;
  const aStart = profiles.start(a, Text.Street);
  const bStart = profiles.start(b, Text.Street);
  const aLength = profiles.length(a, Text.Street);
  const bLength = profiles.length(b, Text.Street);

  // In 51ST, RT 28 and AV B one character is the whole difference between two streets.
  if (isSerial(profiles, a) && isSerial(profiles, b) && !sameSerial(profiles, a, b)) {
    return slips(bytes, aStart, aLength, bytes, bStart, bLength, 3) <= (isDigit(bytes[aStart]) ? 3 : 1)
      ? Grade.Loose
      : Grade.Different;
  }
  // E ST may be EAST ST.
  if (aLength === 1 || bLength === 1)
    return bytes[aStart] === bytes[bStart] && isDirectional(profiles, a) && isDirectional(profiles, b)
      ? Grade.Medium
      : Grade.Different;
  // The house number has matched already, so a street bears more slips than a surname of its length.
  const spelling = spellingGrade(bytes, aStart, aLength, bStart, bLength);
  const most = min(aLength, bLength) >= 4 && max(aLength, bLength) >= 5 ? 2 : 1;
  const whole =
    spelling === Grade.Loose && slips(bytes, aStart, aLength, bytes, bStart, bLength, most) <= most
      ? Grade.Medium
      : spelling;
  return whole <= Grade.Medium
    ? whole
    : better(whole, better(gradeLessAWord(profiles, a, b), gradeLessAWord(profiles, b, a)));
}

/** One slip can touch both ends of a name this short. */
export const SHORT_STREET = 5;

/** Alike names share their first two letters or their last two, or if both are short their first. The index relies on it. */
function shareAnEnd(profiles: Profiles, a: i32, b: i32): boolean {
  const headDifference = profiles.fact(a, Fact.StreetHead) ^ profiles.fact(b, Fact.StreetHead);
  if (headDifference === 0 || profiles.fact(a, Fact.StreetTail) === profiles.fact(b, Fact.StreetTail)) return true;
  return (
    headDifference >> 8 === 0 && max(profiles.length(a, Text.Street), profiles.length(b, Text.Street)) <= SHORT_STREET
  );
}

/** Compares `short` with `long` less its last or first word. */
function gradeLessAWord(profiles: Profiles, short: i32, long: i32): Grade {
  const bytes = profiles.bytes;
  const start = profiles.start(long, Text.Street);
  const end = start + profiles.length(long, Text.Street);
  const last = lastWord(bytes, start, end);
  if (last === start) return Grade.Different;
  const shortStart = profiles.start(short, Text.Street);
  const shortLength = profiles.length(short, Text.Street);

  // The extra word is explained if it is a mistyped suffix or directional, or was taken for the suffix in the other.
  const lastExplained =
    !profiles.bothHave(short, long, Text.Suffix) || profiles.initial(short, Text.Suffix) === bytes[last];
  const withoutLast = worse(
    spellingGrade(bytes, shortStart, shortLength, start, last - 1 - start),
    lastExplained ? Grade.Medium : Grade.Loose,
  );
  const second = wordEnd(bytes, start, end) + 1;
  const firstExplained =
    profiles.length(short, Text.Directional) > 0 && profiles.initial(short, Text.Directional) === bytes[start];
  const withoutFirst = worse(
    spellingGrade(bytes, shortStart, shortLength, second, end - second),
    firstExplained ? Grade.Medium : Grade.Loose,
  );
  // A street named after somebody goes by the surname too: MARTIN LUTHER KING DR is KING DR.
  const isSurname =
    last > second &&
    sameLetters(bytes, shortStart, shortStart + shortLength, last, end) &&
    !profiles.conflict(short, long, Text.Suffix);
  return isSurname ? Grade.Medium : better(withoutLast, withoutFirst);
}

/** STONY ISLAND has no suffix to set against that of STONY ISLAND AVE, though its last word reads as one. */
export function suffixesConflict(profiles: Profiles, a: i32, b: i32): boolean {
  if (!profiles.conflict(a, b, Text.Suffix)) return false;
  const short = profiles.length(a, Text.Street) < profiles.length(b, Text.Street) ? a : b;
  const long = a + b - short;
  const start = profiles.start(long, Text.Street);
  const last = lastWord(profiles.bytes, start, start + profiles.length(long, Text.Street));
  return (
    last - start < profiles.length(short, Text.Street) || profiles.bytes[last] !== profiles.initial(short, Text.Suffix)
  );
}

function startsWith(profiles: Profiles, row: i32, prefix: Bytes): boolean {
  return (
    profiles.length(row, Text.Street) > 3 &&
    sameBytes(profiles.bytes, profiles.start(row, Text.Street), prefix, 0, 2) &&
    profiles.bytes[profiles.start(row, Text.Street) + 2] === Ascii.Blank
  );
}

function isDirectional(profiles: Profiles, row: i32): boolean {
  return (
    (ADDRESS_WORDS.find(profiles.bytes, profiles.start(row, Text.Street), profiles.length(row, Text.Street)).kinds &
      AddressKind.Directional) !==
    0
  );
}

function isHighway(profiles: Profiles, row: i32): boolean {
  return startsWith(profiles, row, HIGHWAY);
}

function isNumbered(profiles: Profiles, row: i32): boolean {
  return isDigit(profiles.initial(row, Text.Street));
}

/** Where the word that numbers or letters the street starts, or 0. */
function serialOf(profiles: Profiles, row: i32): i32 {
  const start = profiles.start(row, Text.Street);
  if (isNumbered(profiles, row)) return start;
  const end = start + profiles.length(row, Text.Street);
  const last = lastWord(profiles.bytes, start, end);
  return last > start && (isDigit(profiles.bytes[last]) || end - last === 1 || startsWith(profiles, row, AVENUE))
    ? last
    : 0;
}

function isSerial(profiles: Profiles, row: i32): boolean {
  return serialOf(profiles, row) > 0;
}

function sameSerial(profiles: Profiles, a: i32, b: i32): boolean {
  const bytes = profiles.bytes;
  const aStart = serialOf(profiles, a);
  const bStart = serialOf(profiles, b);
  const aEnd = wordEnd(bytes, aStart, profiles.end(a, Text.Street));
  return sameLetters(bytes, aStart, aEnd, bStart, wordEnd(bytes, bStart, profiles.end(b, Text.Street)));
}

/** The first `count` characters of two streets, or of their numbers if both are highways. */
export function sameStreetStart(profiles: Profiles, a: i32, b: i32, count: i32): boolean {
  const skipped = isHighway(profiles, a) && isHighway(profiles, b) ? HIGHWAY.length + 1 : 0;
  return profiles.sameStart(a, b, Text.Street, skipped + count);
}

/** STNM option I. */
export function sameStreetInitial(profiles: Profiles, a: i32, b: i32): boolean {
  const byNumber =
    isNumbered(profiles, a) || isNumbered(profiles, b) || (isHighway(profiles, a) && isHighway(profiles, b));
  return sameStreetStart(profiles, a, b, byNumber ? 3 : 1);
}

/** STNM option H: highway numbers, numbered streets and streets that begin AV. */
export function sameHighway(profiles: Profiles, a: i32, b: i32): boolean {
  if (isHighway(profiles, a) && isHighway(profiles, b)) return profiles.same(a, b, Text.Street);
  const applies =
    (isNumbered(profiles, a) && isNumbered(profiles, b)) || (beginsAv(profiles, a) && beginsAv(profiles, b));
  return !applies || profiles.sameStart(a, b, Text.Street, 4);
}

function beginsAv(profiles: Profiles, row: i32): boolean {
  return (
    profiles.length(row, Text.Street) > 1 && sameBytes(profiles.bytes, profiles.start(row, Text.Street), AVENUE, 0, 2)
  );
}
