import type { Range } from "../../../postal/types.js";
import type { Assignment } from "./assignment.js";
import { codeOf } from "./code-table.js";
import { isContractRoute } from "./information-codes.js";
import { CITY, SUFFIX_AND_DIRECTIONAL, UNIT_NUMBER } from "./reason-codes.js";
import type { FinalistResult } from "./types.js";

type Test = (assignment: Assignment, result: FinalistResult) => unknown;

const all =
  (...tests: readonly Test[]): Test =>
  (...facts) =>
    tests.every((test) => test(...facts));
const not =
  (test: Test): Test =>
  (...facts) =>
    !test(...facts);

const assigned: Test = ({ plus4 }) => plus4 !== "";
const coded = (type: Range["type"]) => all(assigned, ({ found }) => found?.range.type === type);
const onRoute =
  (letters: RegExp): Test =>
  ({ carrierRoute }) =>
    letters.test(carrierRoute);
const failed =
  (reason: string, ...kinds: readonly string[]): Test =>
  ({ match, line }) =>
    match.reason === reason && (kinds.length === 0 || kinds.includes(line?.kind ?? ""));
const suffixCodeIn =
  (codes: string): Test =>
  (each) =>
    codes.includes(codeOf(SUFFIX_AND_DIRECTIONAL, each).code);

const isDefault: Test = (_, result) => result.isDefault;
const hasCity: Test = ({ match }) => match.input.city;
const hasState: Test = ({ match }) => match.input.state;
const hasZip: Test = ({ match }) => match.input.zip;
const badCity = all(hasCity, ({ match }) => !match.inputCity);
const badZip = all(hasZip, ({ match }) => !match.inputPlace);

/** The counters of PBFNStatsDef, under its names. Those that need licensed data are left out. */
const COUNTERS = {
  totalProcessed: all(),
  totalNotAssigned: not(assigned),
  totalAssigned: assigned,
  totalZipsAssigned: ({ place }) => place,
  totalZ4Assigned: assigned,
  totalCorrected: all(assigned, ({ found }, { selection }) => selection === "change" || found?.addressScore),
  totalDpbcAssigned: (_, { deliveryPointBarcode }) => deliveryPointBarcode,
  totalLacs: ({ found }) => found?.range.isConverted,

  cityStateZipMatches: all(hasCity, hasState, hasZip),
  stateOrZipMatches: all(not(hasCity), ({ match }) => match.input.state || match.input.zip),
  cityStateMatches: all(hasCity, hasState, not(hasZip)),
  stateAndZipMatches: all(not(hasCity), hasState, hasZip),
  blankCityLineData: all(not(hasCity), not(hasState), not(hasZip)),
  noCityZipData: all(not(hasCity), not(hasZip)),
  noStateZipData: all(not(hasState), not(hasZip)),
  badZipNoCity: all(badZip, not(hasCity)),
  badCityNoZip: all(badCity, not(hasZip)),
  badZipBadCity: all(badZip, badCity),
  zipNotInDataBase: badZip,
  totalCityErrors: all(hasCity, (each) => "59".includes(codeOf(CITY, each).code)),
  totalStateErrors: all(hasState, ({ match, city }) => city && city.state !== match.input.state),
  totalZipErrors: all(hasZip, ({ match, place }) => place?.zip !== match.input.zip),

  totalStreetLevel: coded("S"),
  totalFirm: coded("F"),
  totalPoBox: coded("P"),
  totalNonDeliverable: ({ isUndeliverable }) => isUndeliverable,
  totalGenDelPostMaster: coded("G"),
  totalMilitary: all(assigned, ({ place }) => place?.zipClass === "M"),
  totalCrrt: onRoute(/./),
  toCrrtNorm: onRoute(/^[^BRH]/),
  toCrrtBox: onRoute(/^B/),
  toCrrtRr: onRoute(/^R/),
  toCrrtHc: onRoute(/^H/),
  totalHr: coded("H"),
  toHrDefault: all(coded("H"), isDefault),
  toHrSecondary: all(coded("H"), not(isDefault)),
  totalRrhc: coded("R"),
  toRrhcDefault: all(coded("R"), isDefault),
  toRrhcSecondary: all(coded("R"), not(isDefault)),
  toRrBox: all(coded("R"), not(isContractRoute), not(isDefault)),
  toRrDefault: all(coded("R"), not(isContractRoute), isDefault),
  toHcBox: all(coded("R"), isContractRoute, not(isDefault)),
  toHcDefault: all(coded("R"), isContractRoute, isDefault),

  noStreetDataFound: all(failed("S"), ({ match }) => !match.hadStreets),
  blankAddressLineData: ({ line }) => !line,
  noRangeProvided: failed("B", "street", "other"),
  streetNameNotFound: all(failed("S"), ({ match }) => match.hadStreets),
  invalidRangeForStreet: failed("H", "street"),
  suffixError: suffixCodeIn("14"),
  directionalError: suffixCodeIn("25"),
  sufxDirError: suffixCodeIn("3"),
  multipleChoiceFailure: failed("M"),
  invalidBoxNum: failed("H", "box", "route"),
  missingBoxNum: failed("B", "box", "route"),
  r777Fail: ({ isPhantom }) => isPhantom,
  firmFail: ({ found, match }) => found?.range.type === "F" && match.input.firm === "",
  secFail: (each) => codeOf(UNIT_NUMBER, each).code === "3",
  uniqueZip: ({ match, place }) => !place && match.zipStatus === "U",
} satisfies Record<string, Test>;

export type FinalistStatistics = Record<keyof typeof COUNTERS, number>;

const NAMES = Object.keys(COUNTERS) as (keyof FinalistStatistics)[];

export const noStatistics = (): FinalistStatistics =>
  Object.fromEntries(NAMES.map((name) => [name, 0])) as FinalistStatistics;

export function count(statistics: FinalistStatistics, assignment: Assignment, result: FinalistResult): void {
  const tests: Record<keyof FinalistStatistics, Test> = COUNTERS;
  for (const name of NAMES) if (tests[name](assignment, result)) statistics[name]++;
}
