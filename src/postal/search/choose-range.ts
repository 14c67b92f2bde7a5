/** Of the records that hold a house, the most exact: the firm's, the unit's, the building's, then the street's. */
import { hasUnits } from "../directory.js";
import { appended, NONE } from "../lists.js";
import { nameWords } from "../reading/firm-words.js";
import { isOuter, type Unit } from "../reading/line.js";
import { joined } from "../reading/word.js";
import { holds } from "../spans.js";
import type { Found, Range } from "../types.js";
import { firmScore } from "./firms.js";
import type { Context } from "./search.js";

export interface Wanted {
  readonly units: readonly Unit[];
  readonly firm: string;
  readonly urbanization: string;
  readonly town: string;
}

export interface Choice extends Pick<Found, "unitCode" | "firmCode" | "unitsCode" | "firmScore"> {
  /** None if a unit or a firm is needed; several if they are equally good. */
  readonly ranges: readonly Range[];
  /** The one that matched comes first, with the reference's designator. */
  readonly units: readonly Unit[];
  readonly isUnitMatched: boolean;
  /** The building has units, and none was matched. */
  readonly isHighRiseDefault: boolean;
}

/** Those that pass, unless none does. */
function preferring(ranges: readonly Range[], test: (range: Range) => boolean): readonly Range[] {
  const passing = ranges.length > 1 && !ranges.every(test) ? ranges.filter(test) : ranges;
  return passing.length > 0 ? passing : ranges;
}

const urbanizationKey = (text: string) => joined(nameWords(text.replace(/^URB\S*\s/i, "")), "key");

function narrowed(all: readonly Range[], { urbanization, town }: Wanted): readonly Range[] {
  let ranges = preferring(all, ({ isPoint }) => !isPoint);
  if (ranges[0].isPoint) ranges = preferring(ranges, (range) => range.town === town);
  if (urbanization === "") return ranges;
  return preferring(ranges, (range) => urbanizationKey(range.urbanization) === urbanizationKey(urbanization));
}

function mostExact(all: readonly Range[]): readonly Range[] {
  let ranges = preferring(all, ({ isAlternate }) => !isAlternate);
  ranges = preferring(ranges, ({ houses }) => houses.low === houses.high);
  return preferring(ranges, ({ units }) => units.low === units.high);
}

const holdsUnit = (range: Range, { type, number }: Unit) =>
  number === "" ? range.unitType === type : range.units.low !== "" && holds(range.units, number);

/** A floor is no apartment, although the Postal Service corrects APT to STE. */
const takesType = ({ unitType }: Range, type: string) =>
  unitType === type || type === "#" || isOuter(unitType) === isOuter(type);

function rangesOfUnit(ranges: readonly Range[], unit: Unit): readonly Range[] {
  let holding: readonly Range[] = NONE;
  for (const range of ranges)
    if (range.type === "H" && holdsUnit(range, unit) && takesType(range, unit.type)) holding = appended(holding, range);
  return holding.length < 2 ? holding : ofUnitType(holding, unit.type);
}

const ofUnitType = (ranges: readonly Range[], type: string) =>
  mostExact(preferring(ranges, ({ unitType }) => unitType === type));

function choiceOf(ranges: readonly Range[], units: readonly Unit[], firmCode: Found["firmCode"]): Choice {
  return {
    ranges,
    units,
    isUnitMatched: false,
    isHighRiseDefault: false,
    unitCode: "",
    firmCode,
    unitsCode: "",
    firmScore: undefined,
  };
}

export function chooseRange(all: readonly Range[], wanted: Wanted, context: Context): Choice {
  const { units, firm } = wanted;
  if (all.length === 1 && all[0].type !== "H" && all[0].type !== "F")
    return choiceOf(all, units, firm === "" ? "" : "M");
  const ranges = narrowed(all, wanted);
  const firms = firm === "" ? NONE : ranges.filter(({ type }) => type === "F");
  const firmCode = firm === "" ? "" : firms.length > 0 ? "F" : "M";
  return (
    (firmCode === "F" ? byFirm(firms, wanted, context) : undefined) ??
    byUnit(ranges, units, firmCode, context) ??
    byDefault(ranges, units, firmCode)
  );
}

function byFirm(firms: readonly Range[], { firm, units }: Wanted, { options, effort }: Context): Choice | undefined {
  effort.firmAttempts++;
  const scores = firms.map(({ name }) => firmScore(firm, name, options.firmStrictness) ?? Infinity);
  const best = Math.min(...scores);
  const isAtUnit = (range: Range) => units.length === 0 || !hasUnits(range) || holdsUnit(range, units[0]);
  const ranges = firms.filter((range, at) => scores[at] === best && best < Infinity && isAtUnit(range));
  if (ranges.length === 0) return undefined;
  effort.firmMatches++;
  const chosen = mostExact(preferring(ranges, (range) => hasUnits(range) === units.length > 0));
  const choice = { ...choiceOf(chosen, units, ""), firmScore: best };
  const [own] = chosen;
  if (!hasUnits(own) || chosen.length > 1) return choice;
  if (units.length > 0) return { ...choice, units: units.with(0, withDesignator(units[0], own)) };
  if (own.units.low !== own.units.high) return { ...choice, unitCode: "N" };
  return { ...choice, units: [{ type: own.unitType || "#", number: own.units.low }], unitCode: "F" };
}

const withDesignator = ({ type, number }: Unit, { unitType }: Range): Unit => ({ type: unitType || type, number });

function byUnit(
  ranges: readonly Range[],
  units: readonly Unit[],
  firmCode: Found["firmCode"],
  { options, effort }: Context,
): Choice | undefined {
  if (units.length === 0 || (units.length > 1 && !options.eachUnit)) return undefined;
  effort.unitAttempts++;
  for (let index = 0; index < units.length; index++) {
    const holding = rangesOfUnit(ranges, units[index]);
    if (holding.length === 0) continue;
    effort.unitMatches++;
    const matched = withDesignator(units[index], holding[0]);
    const ordered = units.length === 1 ? [matched] : [matched, ...units.toSpliced(index, 1)];
    const unitsCode = units.length === 1 ? "" : index === 0 ? "E" : "S";
    return {
      ranges: holding,
      units: ordered,
      isUnitMatched: true,
      isHighRiseDefault: false,
      unitCode: "",
      firmCode,
      unitsCode,
      firmScore: undefined,
    };
  }
  return undefined;
}

function byDefault(ranges: readonly Range[], units: readonly Unit[], firmCode: Found["firmCode"]): Choice {
  const whole = ranges.filter((range) => range.type !== "F" && !hasUnits(range));
  // The points of its units show that a building exists.
  const usable = whole.length === 0 && ranges[0].isPoint ? ranges.slice(0, 1) : whole;
  const chosen = mostExact(preferring(usable, ({ type }) => type === "H"));
  const isHighRise = ranges.some((range) => range.type === "H" && hasUnits(range));
  const isHighRiseDefault = isHighRise || chosen.at(0)?.type === "H";
  const unitCode = !isHighRise ? "" : units.length === 0 ? "N" : "A";
  return {
    ranges: chosen,
    units,
    isUnitMatched: false,
    isHighRiseDefault,
    unitCode,
    firmCode,
    unitsCode: "",
    firmScore: undefined,
  };
}
