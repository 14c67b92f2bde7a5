import { holdsByte } from "../portable/bytes.js";
import { Bytes } from "../portable/primitives.js";

/**
 * How far apart two elements are, and how far an ALGSEL level lets them be. A grade never depends on the level, so a
 * looser level accepts whatever a tighter one does.
 */
export const enum Grade {
  Equal,
  Tight,
  Medium,
  Loose,
  /** As a level: X, not compared. */
  Different,
}

/** The letter of each level, by Grade. */
export const LEVELS = "ETMLX";

export const enum Algorithm {
  Zip,
  Surname,
  Individual,
  House,
  Street,
  PoBox,
  Route,
  Unit,
  Address,
  Household,
  Total,
  Resident,
}

/** A table of selections has a row for each algorithm: its level's letter, then those of its options. */
export const enum SelectionRow {
  Size = 9,
}

function level(table: Bytes, algorithm: Algorithm): Grade {
  return LEVELS.indexOf(String.fromCharCode(table[algorithm * SelectionRow.Size]));
}

function option(table: Bytes, algorithm: Algorithm, letter: string): boolean {
  return holdsByte(table, algorithm * SelectionRow.Size + 1, SelectionRow.Size - 1, letter.charCodeAt(0));
}

/** The levels and options of the twelve algorithms. */
export class MatchSettings {
  readonly zip: Grade;
  readonly sameZipArea: boolean;
  readonly nameAndZipSuffice: boolean;
  readonly surname: Grade;
  readonly sameSurnameInitial: boolean;
  readonly residentIsAName: boolean;
  readonly allResidents: boolean;
  readonly individual: Grade;
  readonly mrsMayMatch: boolean;
  readonly missIsNotMrs: boolean;
  readonly firmIsNotPerson: boolean;
  readonly house: Grade;
  readonly sameHouseLength: boolean;
  readonly street: Grade;
  readonly sameHighway: boolean;
  readonly sameStreetInitial: boolean;
  readonly sameStreetStart: boolean;
  readonly sameDirectional: boolean;
  readonly poBox: Grade;
  readonly separateBoxes: boolean;
  readonly route: Grade;
  readonly unit: Grade;
  readonly unitOnBoth: boolean;
  readonly address: Grade;
  readonly similarNamesSuffice: boolean;
  readonly needsCommonElement: boolean;
  readonly alwaysCompareStreet: boolean;
  readonly household: Grade;
  readonly total: Grade;
  readonly resident: Grade;
  readonly residentIgnoresUnit: boolean;
  readonly residentNeedsMoreThanRoute: boolean;
  readonly residentSameStreetStart: boolean;

  constructor(table: Bytes) {
    this.zip = level(table, Algorithm.Zip);
    this.sameZipArea = option(table, Algorithm.Zip, "3");
    this.nameAndZipSuffice = option(table, Algorithm.Zip, "N");
    this.surname = level(table, Algorithm.Surname);
    this.sameSurnameInitial = option(table, Algorithm.Surname, "I");
    this.residentIsAName = option(table, Algorithm.Surname, "N");
    this.allResidents = option(table, Algorithm.Surname, "X");
    this.individual = level(table, Algorithm.Individual);
    this.mrsMayMatch = option(table, Algorithm.Individual, "G");
    this.missIsNotMrs = option(table, Algorithm.Individual, "M");
    this.firmIsNotPerson = option(table, Algorithm.Individual, "C");
    this.house = level(table, Algorithm.House);
    this.sameHouseLength = option(table, Algorithm.House, "L");
    this.street = level(table, Algorithm.Street);
    this.sameHighway = option(table, Algorithm.Street, "H");
    this.sameStreetInitial = option(table, Algorithm.Street, "I");
    this.sameStreetStart = option(table, Algorithm.Street, "4");
    this.sameDirectional = option(table, Algorithm.Street, "D");
    this.poBox = level(table, Algorithm.PoBox);
    this.separateBoxes = option(table, Algorithm.PoBox, "P");
    this.route = level(table, Algorithm.Route);
    this.unit = level(table, Algorithm.Unit);
    this.unitOnBoth = option(table, Algorithm.Unit, "A");
    this.address = level(table, Algorithm.Address);
    this.similarNamesSuffice = option(table, Algorithm.Address, "U") && !option(table, Algorithm.Address, "X");
    this.needsCommonElement = option(table, Algorithm.Address, "X");
    this.alwaysCompareStreet = option(table, Algorithm.Address, "Y");
    this.household = level(table, Algorithm.Household);
    this.total = level(table, Algorithm.Total);
    this.resident = level(table, Algorithm.Resident);
    this.residentIgnoresUnit = option(table, Algorithm.Resident, "A");
    this.residentNeedsMoreThanRoute = option(table, Algorithm.Resident, "R");
    this.residentSameStreetStart = option(table, Algorithm.Resident, "4");
  }
}
