import { NAME_WORDS, NameKind } from "../../names/name-words.js";
import { Ints } from "../../portable/primitives.js";
import { soundOf } from "../../words/sound.js";
import { Fact, Flag, Profiles, Text } from "../profiles.js";
import { Grade } from "../settings.js";
import { firmGrade } from "./firm.js";
import { givenNameGrade } from "./given-name.js";
import { better, sameButForBlanks, spellingGrade, wordEnd, worse } from "./spelling.js";

/** The same words, title and generation. */
export function equalNames(profiles: Profiles, a: i32, b: i32): boolean {
  if (profiles.fact(a, Fact.Name) !== profiles.fact(b, Fact.Name) || !profiles.same(a, b, Text.Generation))
    return false;
  if (!sameButForBlanks(profiles, a, b, Text.Formatted)) return false;
  if (profiles.is(a, Flag.Firm) || profiles.is(b, Flag.Firm)) return true;
  return profiles.same(a, b, Text.Title) && profiles.same(a, b, Text.Surname);
}

/** Grades two surnames, and remembers whether either name had to be read last name first. */
export class SurnameGrader {
  aReversed: boolean = false;
  bReversed: boolean = false;

  constructor(private readonly profiles: Profiles) {}

  grade(a: i32, b: i32): Grade {
    const profiles = this.profiles;
    this.aReversed = this.bReversed = false;
    if (profiles.is(a, Flag.Firm) || profiles.is(b, Flag.Firm)) return firmGrade(profiles, a, b);
    if (profiles.same(a, b, Text.Surname)) return Grade.Equal;
    let grade = this.spelling(a, Text.Surname, b, Text.Surname);
    if (grade <= Grade.Medium) return grade;
    if (this.bothReversed(a, b)) {
      this.aReversed = this.bReversed = true;
      return Grade.Medium;
    }

    const aTurned = this.spelling(a, Text.First, b, Text.Surname);
    const bTurned = this.spelling(a, Text.Surname, b, Text.First);
    if (aTurned <= Grade.Medium || bTurned <= Grade.Medium) {
      const aGrade = this.reversedGrade(a, b, aTurned);
      const bGrade = this.reversedGrade(b, a, bTurned);
      if (better(aGrade, bGrade) < grade) {
        this.aReversed = aGrade === bGrade ? this.isLikelierReversed(a, b) : aGrade < bGrade;
        this.bReversed = !this.aReversed;
        return better(aGrade, bGrade);
      }
    }
    // With the same first name, a second surname gained or lost, or one slip more, still makes one person.
    const sameFirst = profiles.length(a, Text.First) > 1 && profiles.same(a, b, Text.First);
    if (sameFirst && grade === Grade.Loose) grade = Grade.Medium;
    return better(grade, better(this.compoundGrade(a, b, sameFirst), this.compoundGrade(b, a, sameFirst)));
  }

  /** Where nothing tells, any choice will do that is the same whichever record drives. */
  private isLikelierReversed(a: i32, b: i32): boolean {
    const profiles = this.profiles;
    const aMayBe = profiles.is(a, Flag.MayBeReversed);
    return aMayBe === profiles.is(b, Flag.MayBeReversed)
      ? profiles.fact(a, Fact.Name) < profiles.fact(b, Fact.Name)
      : aMayBe;
  }

  /** KING JEN and KING BOB, but not MARY THOMAS and MARY JAMES. */
  private bothReversed(a: i32, b: i32): boolean {
    const profiles = this.profiles;
    if (!profiles.is(a, Flag.MayBeReversed) || !profiles.is(b, Flag.MayBeReversed) || !profiles.same(a, b, Text.First))
      return false;
    return (
      (NAME_WORDS.find(profiles.bytes, profiles.start(a, Text.First), profiles.length(a, Text.First)).kinds &
        NameKind.CommonGiven) ===
      0
    );
  }

  private spelling(a: i32, aText: Text, b: i32, bText: Text): Grade {
    const profiles = this.profiles;
    const aLength = profiles.length(a, aText);
    const bLength = profiles.length(b, bText);
    if (aLength === 0 || bLength === 0) return Grade.Different;
    return spellingGrade(profiles.bytes, profiles.start(a, aText), aLength, profiles.start(b, bText), bLength);
  }

  /** `turned` is how near the first word of `row` is to the surname of `other`. */
  private reversedGrade(row: i32, other: i32, turned: Grade): Grade {
    const profiles = this.profiles;
    if (turned > Grade.Medium || profiles.length(row, Text.First) < 2) return Grade.Different;
    const crosswise =
      profiles.length(other, Text.First) > 0 &&
      givenNameGrade(profiles, row, Text.Surname, other, Text.First) <= Grade.Medium;
    if (crosswise || profiles.is(row, Flag.MayBeReversed)) return worse(turned, Grade.Medium);
    // A lone word may be a first name that has lost its surname.
    return turned === Grade.Equal && profiles.is(other, Flag.LoneWord) ? Grade.Loose : Grade.Different;
  }

  /** Looks for the surname of `row` among the later words of `other`: SMITH in ANN SMITH-JONES or ANN SMITH JONES. */
  private compoundGrade(row: i32, other: i32, sameFirst: boolean): Grade {
    const profiles = this.profiles;
    const bytes = profiles.bytes;
    const text = sameFirst ? Text.Formatted : Text.Surname;
    const start = profiles.start(other, text);
    const end = start + profiles.length(other, text);
    const length = profiles.length(row, Text.Surname);
    const firstEnd = wordEnd(bytes, start, end);
    if (firstEnd === end || length < 3) return Grade.Different;
    for (let at = sameFirst ? firstEnd + 1 : start; at < end; at = wordEnd(bytes, at, end) + 1) {
      if (
        spellingGrade(bytes, profiles.start(row, Text.Surname), length, at, wordEnd(bytes, at, end) - at) <= Grade.Tight
      )
        return Grade.Medium;
    }
    return Grade.Different;
  }
}

/** More than a profile has words. */
export const MOST_FAMILY_KEYS = 24;

/** The sounds of the words that could be the family's or the firm's name. Returns the new count. */
export function addFamilyKeys(profiles: Profiles, row: i32, into: Ints, count: i32): i32 {
  const bytes = profiles.bytes;
  const isFirm = profiles.is(row, Flag.Firm);
  const text = isFirm ? Text.Formatted : Text.Surname;
  const end = profiles.end(row, text);
  let filled = count;
  for (let at = profiles.start(row, text); at < end; at = wordEnd(bytes, at, end) + 1) {
    const length = wordEnd(bytes, at, end) - at;
    if (!isFirm || (NAME_WORDS.find(bytes, at, length).kinds & (NameKind.Noise | NameKind.Firm)) === 0)
      into[filled++] = soundOf(bytes, at, length);
  }
  if (profiles.is(row, Flag.MayBeReversed))
    into[filled++] = soundOf(bytes, profiles.start(row, Text.First), profiles.length(row, Text.First));
  return filled;
}

const keys = new Ints(2 * MOST_FAMILY_KEYS);

export function shareFamilyKey(profiles: Profiles, a: i32, b: i32): boolean {
  const split = addFamilyKeys(profiles, a, keys, 0);
  const count = addFamilyKeys(profiles, b, keys, split);
  for (let i = 0; i < split; i++) for (let j = split; j < count; j++) if (keys[i] === keys[j]) return true;
  return false;
}
