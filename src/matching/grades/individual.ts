import { isKnown, NAME_WORDS, Sex } from "../../names/name-words.js";
import { ascii } from "../../portable/bytes.js";
import { min, sameBytes } from "../../portable/primitives.js";
import { Flag, Profiles, Text } from "../profiles.js";
import { Grade, MatchSettings } from "../settings.js";
import { givenNameGrade } from "./given-name.js";
import { better, wordEnd, worse } from "./spelling.js";

const MRS = ascii("MRS");
const MISS = ascii("MISS");
const JR = ascii("JR");
const II = ascii("II");

export function isCompany(profiles: Profiles, row: i32): boolean {
  return profiles.is(row, Flag.Firm | Flag.LoneWord);
}

/** How surely two people of one surname are the same person. `aFirst` and `bFirst` say where their first names are. */
export function personGrade(profiles: Profiles, a: i32, aFirst: Text, b: i32, bFirst: Text): Grade {
  let grade = Grade.Equal;
  if (!profiles.same(a, b, Text.Generation)) {
    if (profiles.bothHave(a, b, Text.Generation) && !(isSecond(profiles, a) && isSecond(profiles, b)))
      return Grade.Different;
    grade = Grade.Medium;
  }
  const aLength = profiles.length(a, aFirst);
  const bLength = profiles.length(b, bFirst);
  if (aLength === 0 || bLength === 0) grade = worse(grade, aLength === bLength ? Grade.Equal : Grade.Medium);
  else {
    let first = givenNameGrade(profiles, a, aFirst, b, bFirst);
    if (first > Grade.Medium) {
      if (isPartner(profiles, a, b) || isPartner(profiles, b, a)) return worse(grade, Grade.Medium);
      first = better(first, better(middleAsFirst(profiles, a, b), middleAsFirst(profiles, b, a)));
    } else grade = worse(grade, middleGrade(profiles, a, b));
    grade = worse(grade, first);
  }
  // Where both first names are written out, they have spoken. Otherwise MS J SMITH is not JOHN SMITH.
  const isTurned = aFirst !== Text.First || bFirst !== Text.First;
  const sexesDiffer = (aLength < 2 || bLength < 2) && !isTurned && differ(sexOf(profiles, a), sexOf(profiles, b));
  return sexesDiffer || differ(titleSex(profiles, a), titleSex(profiles, b)) ? Grade.Different : grade;
}

function isSecond(profiles: Profiles, row: i32): boolean {
  return profiles.holds(row, Text.Generation, JR) || profiles.holds(row, Text.Generation, II);
}

function differ(a: Sex, b: Sex): boolean {
  return a !== b && isKnown(a) && isKnown(b);
}

function titleSex(profiles: Profiles, row: i32): Sex {
  if (profiles.length(row, Text.Title) === 0) return Sex.Blank;
  const start = profiles.start(row, Text.Title);
  const end = wordEnd(profiles.bytes, start, profiles.end(row, Text.Title));
  return NAME_WORDS.find(profiles.bytes, start, end - start).titleSex;
}

function sexOf(profiles: Profiles, row: i32): Sex {
  return profiles.sex(row) === Sex.Conflict ? titleSex(profiles, row) : profiles.sex(row);
}

function middleGrade(profiles: Profiles, a: i32, b: i32): Grade {
  if (profiles.same(a, b, Text.Middle)) return Grade.Equal;
  if (!profiles.bothHave(a, b, Text.Middle)) return Grade.Tight;
  if (profiles.initial(a, Text.Middle) !== profiles.initial(b, Text.Middle)) return Grade.Loose;
  return min(profiles.length(a, Text.Middle), profiles.length(b, Text.Middle)) === 1 ? Grade.Tight : Grade.Medium;
}

/** MARY, of JOHN AND MARY SMITH. */
function isPartner(profiles: Profiles, couple: i32, row: i32): boolean {
  return (
    profiles.length(couple, Text.Partner) > 0 &&
    profiles.length(row, Text.First) > 0 &&
    givenNameGrade(profiles, couple, Text.Partner, row, Text.First) <= Grade.Medium
  );
}

/** J ROBERT SMITH goes by ROBERT; JOHN ROBERT SMITH might. */
function middleAsFirst(profiles: Profiles, row: i32, other: i32): Grade {
  const length = profiles.length(row, Text.Middle);
  if (length < 3 || profiles.length(other, Text.First) < length) return Grade.Different;
  const bytes = profiles.bytes;
  if (!sameBytes(bytes, profiles.start(row, Text.Middle), bytes, profiles.start(other, Text.First), length))
    return Grade.Different;
  return profiles.length(row, Text.First) === 1 ? Grade.Medium : Grade.Loose;
}

/** What INDV says of MRS, and its options G, M and C. */
export function titlesAllow(profiles: Profiles, a: i32, b: i32, settings: MatchSettings): boolean {
  if (isCompany(profiles, a) || isCompany(profiles, b))
    return !settings.firmIsNotPerson || isCompany(profiles, a) === isCompany(profiles, b);
  const aIsMrs = profiles.holds(a, Text.Title, MRS);
  if (aIsMrs === profiles.holds(b, Text.Title, MRS)) return true;
  const wife = aIsMrs ? a : b;
  const other = aIsMrs ? b : a;
  if (profiles.holds(other, Text.Title, MISS)) return !settings.missIsNotMrs;
  // MRS A B SMITH may be written with her husband's initials, and MRS JOHN SMITH certainly is.
  if (sexOf(profiles, other) === Sex.Female || profiles.sex(other) === Sex.Dual || profiles.gender(wife) === Sex.Female)
    return true;
  return settings.mrsMayMatch && profiles.gender(wife) !== Sex.Male;
}
