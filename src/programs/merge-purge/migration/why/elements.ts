import { boxOf } from "../../../../matching/facts.js";
import { isCompany, personGrade } from "../../../../matching/grades/individual.js";
import { numberGrade, unitGrade, zipGrade } from "../../../../matching/grades/numbers.js";
import { streetGrade } from "../../../../matching/grades/street.js";
import { equalNames, SurnameGrader } from "../../../../matching/grades/surname.js";
import { commonElements } from "../../../../matching/pair-rules.js";
import { Fact, Flag, Shape, Text, type Profiles } from "../../../../matching/profiles.js";
import { ALGORITHMS, selectionOf, type AlgorithmName, type Level } from "../../../../matching/selections.js";
import { Grade, LEVELS } from "../../../../matching/settings.js";
import { levelsOf } from "../card-changes.js";
import { settingsOf } from "../workbench.js";
import { deciderOf, type Pair } from "./pair.js";

/** By Grade. */
const GRADES = ["equal", "tight", "medium", "loose", "different"] as const;

export interface ElementResult {
  readonly algorithm: AlgorithmName;
  readonly level: Level;
  readonly options: string;
  /** The tightest level that accepts the pair, or `different`. Absent when there is nothing to grade. */
  readonly grade?: (typeof GRADES)[number];
  readonly result:
    | "passes"
    | "fails"
    | "fails on another rule"
    | "would fail"
    | "not in both"
    | "not compared"
    | "not needed"
    | "not reached";
}

/** The order in which the pair rules apply them. */
const ORDER = ["ZIPC", "HSNR", "STNM", "POBX", "RRBX", "APNR", "ADDR", "SURN", "INDV", "HHLD", "TOTL", "RESI"] as const;

/** These have no element of their own, so their grades are found by trying their levels. */
const SCORES: readonly AlgorithmName[] = ["ADDR", "HHLD", "TOTL", "RESI"];

/** What each algorithm makes of the pair, whether or not a card settles it first. */
export function elementResults(pair: Pair): ElementResult[] {
  const decider = deciderOf(pair.verdictUnder(pair.selections));
  const asResidents = isResidentPair(pair.rows.profiles);
  const elements = elementGrades(pair.rows.profiles, pair);
  const namesSuffice = equalNames(pair.rows.profiles, 0, 1);

  function resultOf(algorithm: AlgorithmName, level: Level, grade: Grade | undefined): ElementResult["result"] {
    const passes = grade !== undefined && grade <= LEVELS.indexOf(level);
    if (algorithm === decider) return passes ? "fails on another rule" : "fails";
    if (asResidents !== (algorithm === "RESI")) return "not needed";
    if (level === "X") return "not compared";
    if (grade !== undefined) return passes ? "passes" : decider ? "would fail" : "not needed";
    return !SCORES.includes(algorithm) ? "not in both" : namesSuffice ? "not needed" : "not reached";
  }

  return ORDER.map((algorithm) => {
    const { level, options } = selectionOf(pair.selections, algorithm);
    const isScored = algorithm === "RESI" ? asResidents : SCORES.includes(algorithm) && !asResidents && !namesSuffice;
    const grade = isScored ? triedGrade(pair, algorithm) : elements[algorithm];
    const result = resultOf(algorithm, level, grade);
    return { algorithm, level, options, grade: grade === undefined ? undefined : GRADES[grade], result };
  });
}

function elementGrades(profiles: Profiles, pair: Pair): Partial<Record<AlgorithmName, Grade>> {
  const [first, second] = [0, 1].map((row) => profiles.fact(row, Fact.Shape));
  const common = commonElements(first, second, settingsOf(pair.selections));
  const ifShared = (shapes: number, grade: () => Grade) => ((common & shapes) === 0 ? undefined : grade());
  const number = (a: Text, b = a) => numberGrade(profiles, 0, a, 1, b);
  return {
    ZIPC: zipGrade(profiles, 0, 1),
    HSNR: ifShared(Shape.House, () => number(Text.House)),
    STNM: ifShared(Shape.Street, () => streetGrade(profiles, 0, 1)),
    POBX: ifShared(Shape.PoBox | Shape.EitherBox, () => number(boxOf(profiles, 0), boxOf(profiles, 1))),
    RRBX: ifShared(Shape.Route | Shape.RouteBox, () => routeGrade(pair, common)),
    APNR: ifShared(Shape.Unit, () => unitGrade(profiles, 0, 1)),
    ...nameGrades(profiles),
  };
}

/** The rules weigh a route and its box together, so they are asked if they get that far. */
function routeGrade(pair: Pair, common: number): Grade {
  const { profiles } = pair.rows;
  const tried = isResidentPair(profiles) ? undefined : triedGrade(pair, "RRBX");
  if (tried !== undefined) return tried;
  if (profiles.conflict(0, 1, Text.Route)) return Grade.Different;
  return (common & Shape.RouteBox) === 0 ? Grade.Equal : numberGrade(profiles, 0, Text.RouteBox, 1, Text.RouteBox);
}

const isResidentPair = (profiles: Profiles) => [0, 1].some((row) => profiles.is(row, Flag.ComparedAsResident));

function nameGrades(profiles: Profiles): Partial<Record<AlgorithmName, Grade>> {
  if (isResidentPair(profiles)) return {};
  if (equalNames(profiles, 0, 1)) return { SURN: Grade.Equal, INDV: Grade.Equal };
  const surnames = new SurnameGrader(profiles);
  const SURN = surnames.grade(0, 1);
  if (isCompany(profiles, 0) || isCompany(profiles, 1)) return { SURN };
  const [a, b] = [surnames.aReversed, surnames.bReversed].map((isReversed) => (isReversed ? Text.Surname : Text.First));
  return { SURN, INDV: personGrade(profiles, 0, a, 1, b) };
}

/** The others are at their loosest meanwhile. Undefined if one of them rejects the pair even so, and first. */
function triedGrade(pair: Pair, algorithm: AlgorithmName): Grade | undefined {
  const at = (name: AlgorithmName, level: Level) => [name, { ...selectionOf(pair.selections, name), level }] as const;
  const loosest = ALGORITHMS.map((name) => at(name, levelsOf(name)[levelsOf(name).length - 1]));
  for (const level of levelsOf(algorithm)) {
    const decider = deciderOf(pair.verdictUnder(Object.fromEntries([...loosest, at(algorithm, level)])));
    if (decider === algorithm) continue;
    return decider && ORDER.indexOf(decider) < ORDER.indexOf(algorithm) ? undefined : LEVELS.indexOf(level);
  }
  return Grade.Different;
}
