import { intsOf } from "../portable/bytes.js";
import { boxOf, unitOf } from "./facts.js";
import { initialOfName } from "./grades/firm.js";
import { isCompany, personGrade, titlesAllow } from "./grades/individual.js";
import { numberGrade, unitGrade, zipGrade } from "./grades/numbers.js";
import { worse } from "./grades/spelling.js";
import { sameHighway, sameStreetInitial, sameStreetStart, streetGrade, suffixesConflict } from "./grades/street.js";
import { equalNames, shareFamilyKey, SurnameGrader } from "./grades/surname.js";
import { Fact, Flag, Profiles, Shape, Text } from "./profiles.js";
import { NUMBERED, sameResidence } from "./resident-rules.js";
import { Grade, MatchSettings } from "./settings.js";
import { Verdict } from "./verdict.js";

/** Points off the score of 100, by grade. They are cardrun's own; docs/matching.md explains them. */
const ELEMENT_COST = intsOf([0, 3, 8, 18, 0]);
const PERSON_COST = intsOf([0, 1, 2, 4, 6]);
const enum Cost {
  PartMissing = 1,
  OtherSuffix = 5,
  OtherDirectional = 9,
  NoNumberInCommon = 10,
}

/** The most that ADDR and TOTL let a pair lose, by level. */
const ADDRESS_LIMIT = intsOf([0, 10, 20, 40]);
const TOTAL_LIMIT = intsOf([0, 16, 28, 50]);

/** What DUPCTL columns 20-22 store, by grade. */
const PERSON_SCORE = intsOf([9, 7, 5, 2]);

/** The elements that two addresses of these shapes can be compared on. */
export function commonElements(aShape: i32, bShape: i32, settings: MatchSettings): i32 {
  const common = aShape & bShape;
  const boxes = Shape.PoBox | Shape.RouteBox;
  const crossed = (common & boxes) === 0 && (aShape & boxes) !== 0 && (bShape & boxes) !== 0 && !settings.separateBoxes;
  return crossed ? common | Shape.EitherBox : common;
}

/** Decides whether two records are duplicates, by the twelve ALGSEL algorithms. */
export class PairRules {
  /** Of the last pair found to be duplicates: 1 to 9, or 0 if they were not compared as individuals. */
  individualScore: i32 = 0;
  private readonly surnames: SurnameGrader;
  private addressCost: i32 = 0;
  /** The best grade of any house, unit or box number that both have. */
  private bestNumber: Grade = Grade.Different;

  constructor(
    readonly profiles: Profiles,
    readonly settings: MatchSettings,
  ) {
    this.surnames = new SurnameGrader(profiles);
  }

  compare(a: i32, b: i32): Verdict {
    const profiles = this.profiles;
    const settings = this.settings;
    this.individualScore = 0;
    if (profiles.is(a, Flag.ComparedAsResident) || profiles.is(b, Flag.ComparedAsResident)) {
      return sameResidence(profiles, a, b, settings) ? Verdict.AsResidents : Verdict.Resident;
    }
    if (settings.sameZipArea && !profiles.sameStart(a, b, Text.Zip, 3)) return Verdict.Zip;
    const zip = settings.zip === Grade.Different ? Grade.Equal : zipGrade(profiles, a, b);
    if (zip > settings.zip) return Verdict.Zip;
    const common = commonElements(profiles.fact(a, Fact.Shape), profiles.fact(b, Fact.Shape), settings);
    return equalNames(profiles, a, b) ? this.compareEqualNames(a, b, common) : this.compareUnequalNames(a, b, common);
  }

  private compareEqualNames(a: i32, b: i32, common: i32): Verdict {
    const profiles = this.profiles;
    const settings = this.settings;
    if (settings.individual !== Grade.Different) {
      if (!titlesAllow(profiles, a, b, settings)) return Verdict.Individual;
      this.individualScore = PERSON_SCORE[Grade.Equal];
    }
    const aShape = profiles.fact(a, Fact.Shape);
    const bShape = profiles.fact(b, Fact.Shape);
    // SURN option N makes two blank names equal, but they are no reason to look past the address.
    const isBlank = profiles.length(a, Text.Formatted) === 0;
    if (aShape === bShape && this.equalAddresses(a, b))
      return isBlank && (aShape & ~Shape.Unit) === 0 ? Verdict.Address : Verdict.Equal;
    if (isBlank && (common & NUMBERED) === 0) return Verdict.Address;
    if (!isBlank && settings.nameAndZipSuffice && profiles.length(a, Text.Zip) > 0 && profiles.same(a, b, Text.Zip))
      return Verdict.NameAndZip;
    if (common === 0 && settings.needsCommonElement && aShape !== 0 && bShape !== 0) return Verdict.Address;
    const failure = this.compareElements(a, b, common === Shape.Street && !settings.alwaysCompareStreet ? 0 : common);
    return failure === Verdict.Undecided ? Verdict.EqualNames : failure;
  }

  private compareUnequalNames(a: i32, b: i32, common: i32): Verdict {
    const profiles = this.profiles;
    const settings = this.settings;
    const surnames = this.surnames;
    const failure = this.compareElements(a, b, common);
    if (failure !== Verdict.Undecided) return failure;
    const hasNumber = (common & NUMBERED) !== 0;
    const neitherHasAddress = profiles.fact(a, Fact.Shape) === 0 && profiles.fact(b, Fact.Shape) === 0;
    if (common === 0 && !neitherHasAddress && !settings.similarNamesSuffice) return Verdict.Address;
    const addressCost = this.addressCost + (hasNumber ? 0 : Cost.NoNumberInCommon);
    if (addressCost > ADDRESS_LIMIT[settings.address]) return Verdict.Address;

    const surname = surnames.grade(a, b);
    // With no number to go by, the names must at least sound alike. The candidate index relies on it.
    if (surname > settings.surname || (!hasNumber && !shareFamilyKey(profiles, a, b))) return Verdict.Surname;
    if (settings.sameSurnameInitial && initialOfName(profiles, a) !== initialOfName(profiles, b))
      return Verdict.Surname;
    const aFirst = surnames.aReversed ? Text.Surname : Text.First;
    const bFirst = surnames.bReversed ? Text.Surname : Text.First;
    const person =
      isCompany(profiles, a) || isCompany(profiles, b) ? Grade.Tight : personGrade(profiles, a, aFirst, b, bFirst);
    if (settings.individual !== Grade.Different) {
      if (person > settings.individual || !titlesAllow(profiles, a, b, settings)) return Verdict.Individual;
      this.individualScore = PERSON_SCORE[person];
    }
    if (this.bestNumber !== Grade.Equal && this.householdGrade(a, b, surname, person) > settings.household)
      return Verdict.Household;

    const cost = addressCost + ELEMENT_COST[surname] + PERSON_COST[person];
    return cost > TOTAL_LIMIT[settings.total] ? Verdict.Total : Verdict.BestScore - cost;
  }

  /** HHLD: how well the names alone show one household, where no number of the address is equal. */
  private householdGrade(a: i32, b: i32, surname: Grade, person: Grade): Grade {
    const profiles = this.profiles;
    // Two firms are one if their words agree, and not just some of them.
    const isSame = isCompany(profiles, a)
      ? isCompany(profiles, b) && surname <= Grade.Tight
      : !isCompany(profiles, b) && person <= Grade.Medium;
    if (isSame) return worse(Grade.Tight, worse(surname, person));
    if (surname > Grade.Medium) return Grade.Different;
    return this.bestNumber <= Grade.Medium ? Grade.Medium : Grade.Loose;
  }

  private equalAddresses(a: i32, b: i32): boolean {
    const profiles = this.profiles;
    return (
      profiles.same(a, b, Text.House) &&
      profiles.same(a, b, Text.Street) &&
      profiles.same(a, b, Text.Directional) &&
      profiles.same(a, b, Text.Suffix) &&
      profiles.same(a, b, unitOf(profiles, a)) &&
      profiles.length(a, Text.Unit) === profiles.length(b, Text.Unit) &&
      profiles.same(a, b, Text.PoBox) &&
      profiles.same(a, b, Text.Route) &&
      profiles.same(a, b, Text.RouteBox)
    );
  }

  /** Holds each of the `common` elements to its own algorithm, and adds up what they cost. */
  private compareElements(a: i32, b: i32, common: i32): Verdict {
    const profiles = this.profiles;
    const settings = this.settings;
    this.addressCost = 0;
    this.bestNumber = Grade.Different;
    if ((common & Shape.House) !== 0) {
      if (!this.admitsNumber(numberGrade(profiles, a, Text.House, b, Text.House), settings.house)) return Verdict.House;
      if (settings.sameHouseLength && profiles.length(a, Text.House) !== profiles.length(b, Text.House))
        return Verdict.House;
    }
    if ((common & Shape.Street) !== 0 && !this.admitsStreet(a, b)) return Verdict.Street;
    if ((common & (Shape.PoBox | Shape.EitherBox)) !== 0) {
      const box = numberGrade(profiles, a, boxOf(profiles, a), b, boxOf(profiles, b));
      if (!this.admitsNumber(box, settings.poBox)) return Verdict.PoBox;
    }
    if ((common & (Shape.Route | Shape.RouteBox)) !== 0 && !this.admitsRoute(a, b, common)) return Verdict.Route;

    if ((common & Shape.Unit) !== 0)
      return this.admitsUnit(unitGrade(profiles, a, b)) ? Verdict.Undecided : Verdict.Unit;
    if (((profiles.fact(a, Fact.Shape) | profiles.fact(b, Fact.Shape)) & Shape.Unit) === 0) return Verdict.Undecided;
    this.addressCost += Cost.PartMissing;
    return settings.unitOnBoth || settings.unit === Grade.Equal ? Verdict.Unit : Verdict.Undecided;
  }

  private admits(grade: Grade, level: Grade): boolean {
    this.addressCost += ELEMENT_COST[grade];
    return grade <= level;
  }

  private admitsNumber(grade: Grade, level: Grade): boolean {
    if (grade < this.bestNumber) this.bestNumber = grade;
    return this.admits(grade, level);
  }

  private admitsUnit(grade: Grade): boolean {
    if (grade === Grade.Equal) this.bestNumber = grade;
    return this.settings.unit === Grade.Different || this.admits(grade, this.settings.unit);
  }

  private admitsStreet(a: i32, b: i32): boolean {
    const profiles = this.profiles;
    const settings = this.settings;
    if (!this.admits(streetGrade(profiles, a, b), settings.street)) return false;
    if (!profiles.same(a, b, Text.Suffix))
      this.addressCost += suffixesConflict(profiles, a, b) ? Cost.OtherSuffix : Cost.PartMissing;
    if (!profiles.same(a, b, Text.Directional)) {
      const conflict = profiles.bothHave(a, b, Text.Directional);
      if (conflict && settings.sameDirectional) return false;
      this.addressCost += conflict ? Cost.OtherDirectional : Cost.PartMissing;
    }
    return (
      (!settings.sameHighway || sameHighway(profiles, a, b)) &&
      (!settings.sameStreetInitial || sameStreetInitial(profiles, a, b)) &&
      (!settings.sameStreetStart || sameStreetStart(profiles, a, b, 4))
    );
  }

  private admitsRoute(a: i32, b: i32, common: i32): boolean {
    const profiles = this.profiles;
    const settings = this.settings;
    const otherRoute = profiles.conflict(a, b, Text.Route);
    if ((common & Shape.RouteBox) === 0) {
      const oneHasBox = profiles.length(a, Text.RouteBox) + profiles.length(b, Text.RouteBox) > 0;
      return !otherRoute && (!oneHasBox || this.admits(Grade.Tight, settings.route));
    }
    const box = numberGrade(profiles, a, Text.RouteBox, b, Text.RouteBox);
    return this.admitsNumber(otherRoute ? (box === Grade.Equal ? Grade.Loose : Grade.Different) : box, settings.route);
  }
}
