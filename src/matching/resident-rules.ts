import { ascii, holdsByte, intsOf } from "../portable/bytes.js";
import { Ascii } from "../portable/letters.js";
import { numberGrade, unitGrade } from "./grades/numbers.js";
import { sameStreetStart, streetGrade, suffixesConflict } from "./grades/street.js";
import { Fact, Profiles, Shape, Text } from "./profiles.js";
import { Grade, MatchSettings } from "./settings.js";

export const NUMBERED: i32 = Shape.House | Shape.PoBox | Shape.RouteBox | Shape.EitherBox;

/** The grade that units must have, by RESI's level. */
const UNIT_LEVEL = intsOf([Grade.Equal, Grade.Tight, Grade.Tight, Grade.Medium]);

/** RESI: the address alone decides, so a number that is one slip off is taken for a neighbour's. */
export function sameResidence(profiles: Profiles, a: i32, b: i32, settings: MatchSettings): boolean {
  const level = settings.resident;
  const counted = settings.residentIgnoresUnit ? ~Shape.Unit : ~0;
  const aShape = profiles.fact(a, Fact.Shape) & counted;
  const bShape = profiles.fact(b, Fact.Shape) & counted;
  const common = aShape & bShape;
  if ((common & NUMBERED) === 0) {
    if (aShape !== bShape || (common & (Shape.Street | Shape.Route)) === 0 || !profiles.same(a, b, Text.Street))
      return false;
    if (common === Shape.Route && settings.residentNeedsMoreThanRoute) return false;
  } else if (aShape !== bShape) {
    // A box or a floor adds to a street address, but a missing apartment or street leaves the dwelling open.
    const lacking = aShape ^ bShape;
    const lacksApartment = (lacking & Shape.Unit) !== 0 && !isFloor(profiles, a) && !isFloor(profiles, b);
    const isOpen = lacksApartment || ((common & Shape.House) !== 0 && (lacking & Shape.Street) !== 0);
    const leastLevel = isOpen ? Grade.Loose : Grade.Medium;
    if (level < leastLevel) return false;
  }

  const numbers = level === Grade.Loose ? Grade.Tight : Grade.Equal;
  // 120 is the door of 120-124, but 12A may be another than 12.
  const houses = level === Grade.Medium && (isRange(profiles, a) || isRange(profiles, b)) ? Grade.Tight : numbers;
  if ((common & Shape.House) !== 0 && numberGrade(profiles, a, Text.House, b, Text.House) > houses) return false;
  if ((common & Shape.PoBox) !== 0 && numberGrade(profiles, a, Text.PoBox, b, Text.PoBox) > numbers) return false;
  if ((common & Shape.RouteBox) !== 0 && numberGrade(profiles, a, Text.RouteBox, b, Text.RouteBox) > numbers)
    return false;
  if (profiles.conflict(a, b, Text.Route)) return false;
  if ((common & Shape.Unit) !== 0 && unitGrade(profiles, a, b) > UNIT_LEVEL[level]) return false;
  return (
    (common & Shape.Street) === 0 ||
    (residentStreetGrade(profiles, a, b) <= level &&
      (!settings.residentSameStreetStart || sameStreetStart(profiles, a, b, 4)))
  );
}

const FLOOR = ascii("FL");
const BUILDING = ascii("BLDG");
/** The letters of two street names together. */
const SHORT_NAMES = 10;

function isFloor(profiles: Profiles, row: i32): boolean {
  return profiles.holds(row, Text.UnitType, FLOOR) || profiles.holds(row, Text.UnitType, BUILDING);
}

function isRange(profiles: Profiles, row: i32): boolean {
  return holdsByte(profiles.bytes, profiles.start(row, Text.House), profiles.length(row, Text.House), Ascii.Hyphen);
}

function residentStreetGrade(profiles: Profiles, a: i32, b: i32): Grade {
  let name = streetGrade(profiles, a, b);
  // With no surname to confirm it, PINE may really be another street than VINE.
  if (name === Grade.Medium && profiles.length(a, Text.Street) + profiles.length(b, Text.Street) <= SHORT_NAMES)
    name = Grade.Loose;
  else if (name >= Grade.Loose) return Grade.Different;
  const unlikeSuffix = suffixesConflict(profiles, a, b);
  // N MAIN and S MAIN hold different houses of the same number.
  if (profiles.conflict(a, b, Text.Directional)) return Grade.Different;
  if (unlikeSuffix) return name === Grade.Equal ? Grade.Medium : Grade.Loose;
  const isWhole = profiles.same(a, b, Text.Suffix) && profiles.same(a, b, Text.Directional);
  return name === Grade.Equal && !isWhole ? Grade.Tight : name;
}
