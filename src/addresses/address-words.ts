import { ascii } from "../portable/bytes.js";
import { Bytes } from "../portable/primitives.js";
import { Lexicon } from "../words/lexicon.js";
import { wordsIn } from "../words/tables.js";
import { SUFFIX_TABLE } from "./suffix-table.js";

/** What a word can be in an address. */
export const enum AddressKind {
  Directional = 1,
  Suffix = 2,
  /** A suffix that is seldom part of a street's own name, as HILL and MILL often are. */
  CommonSuffix = 4,
  /** A type that comes before the name: RUE, CALLE. */
  Prefix = 8,
  Highway = 16,
  /** May stand before a highway word: US, STATE, COUNTY. */
  HighwayOwner = 32,
  Unit = 64,
  /** A unit that needs no number: REAR, BASEMENT. */
  BareUnit = 128,
  /** Holds many units, so any other unit says more. */
  Building = 256,
  Box = 512,
  /** Part of the words before a box number: P, O, POST, OFFICE. */
  BoxLead = 1024,
  Route = 2048,
  /** Part of the words before a route number: RURAL, STAR, CONTRACT. */
  RouteLead = 4096,
  NumberSign = 8192,
  /** ONE to TEN. */
  Cardinal = 16384,
  /** FIRST to TWELFTH. */
  Ordinal = 32768,
  French = 65536,
}

export class AddressWord {
  kinds: i32 = 0;
  /** The standard abbreviation, as a suffix or a directional. */
  short: Bytes = NO_SPELLING;
  unitType: Bytes = NO_SPELLING;
  /** How the word is spelled inside a street's name, or empty if as it was typed. */
  inName: Bytes = NO_SPELLING;
  /** The digits of ONE or FIRST, and so on. */
  digits: Bytes = NO_SPELLING;
}

const NO_SPELLING = new Bytes(0);

/** Which of a word's spellings a table gives. */
const enum Gives {
  Nothing,
  Short,
  UnitType,
  InName,
  Digits,
}

/** In these tables, STANDARD=OTHER=OTHER lists the spellings of one word. */
const DIRECTIONALS =
  "N=NORTH=NORD=NTH S=SOUTH=SO=SUD=STH E=EAST=EST W=WEST=OUEST NE=NORTHEAST NW=NORTHWEST SE=SOUTHEAST SW=SOUTHWEST";
const COMMON_SUFFIXES = "ST AVE RD DR LN BLVD CT PL CIR TER PKWY HWY WAY TRL CRES PLZ SQ TPKE EXPY FWY ALY CCT CL PIKE";
const MORE_SUFFIXES =
  "CCT=CIRCUIT CL=CLOSE PDE=PARADE BLVD=BOULEVARD=BL=BLV ST=STREET=STRE=STREE HWY=HIGHWAY=HGWY=HWAY GLCH=GULCH GRD=GRADE WYND=WYND";
const FRENCH_TYPES = "RUE CH=CHEMIN RANG MONTEE COTE IMP=IMPASSE ALLEE PROM=PROMENADE";
const SPANISH_TYPES = "CALLE AVENIDA CAMINO PASEO";
const UNITS = `APT=APARTMENT=APP=APPT=APPARTEMENT=AP STE=SUITE=SUIT=BUREAU UNIT=UNITE RM=ROOM LOT SPC=SPACE=SP TRLR=TRAILER
  DEPT=DEPARTMENT OFC SLIP PMB HNGR=HANGAR FLAT MS=MSC=MAILSTOP`;
const BUILDINGS = "BLDG=BUILDING=BLD FL=FLOOR=FLR=ETAGE FILE BIN";
const BARE_UNITS = "REAR FRNT=FRONT BSMT=BASEMENT UPPR=UPPER LOWR=LOWER LBBY=LOBBY PH=PENTHOUSE";
const CARDINALS = "1=ONE 2=TWO 3=THREE 4=FOUR 5=FIVE 6=SIX 7=SEVEN 8=EIGHT 9=NINE 10=TEN";
const ORDINALS = `1=FIRST 2=SECOND 3=THIRD 4=FOURTH 5=FIFTH 6=SIXTH 7=SEVENTH 8=EIGHTH 9=NINTH 10=TENTH 11=ELEVENTH 12=TWELFTH`;

export const ADDRESS_WORDS = new Lexicon<AddressWord>(1000, new AddressWord());

function entryOf(word: string): AddressWord {
  const spelling = ascii(word);
  if (ADDRESS_WORDS.find(spelling, 0, spelling.length) === ADDRESS_WORDS.unknown)
    ADDRESS_WORDS.set(spelling, new AddressWord());
  return ADDRESS_WORDS.find(spelling, 0, spelling.length);
}

function learn(table: string, kinds: i32, gives: Gives = Gives.Nothing): void {
  const words = wordsIn(table);
  for (let word = 0; word < words.length; word++) {
    const spellings = words[word].split("=");
    const standard = ascii(spellings[0]);
    for (let index = gives === Gives.Digits ? 1 : 0; index < spellings.length; index++) {
      const entry = entryOf(spellings[index]);
      entry.kinds |= kinds;
      if (gives === Gives.Short) entry.short = standard;
      else if (gives === Gives.UnitType) entry.unitType = standard;
      else if (gives === Gives.InName) entry.inName = standard;
      else if (gives === Gives.Digits) entry.digits = standard;
    }
  }
}

function learnSuffixes(rows: string[]): void {
  const common = wordsIn(COMMON_SUFFIXES);
  for (let row = 0; row < rows.length; row++) {
    const spellings = rows[row].split("=");
    learn(rows[row], AddressKind.Suffix | (common.includes(spellings[0]) ? AddressKind.CommonSuffix : 0), Gives.Short);
    // Inside a name, a full word survives a typing slip better than its abbreviation.
    learn(`${spellings[1]}=${rows[row]}`, 0, Gives.InName);
  }
}

learnSuffixes(wordsIn(MORE_SUFFIXES + SUFFIX_TABLE));
learn(FRENCH_TYPES, AddressKind.Prefix | AddressKind.French, Gives.Short);
learn("BOUL", AddressKind.Prefix | AddressKind.French);
learn(SPANISH_TYPES, AddressKind.Prefix, Gives.Short);
learn("AVE AV AVENUE BLVD BOULEVARD PLACE", AddressKind.Prefix);
learn(DIRECTIONALS, AddressKind.Directional, Gives.Short);
learn("ROUTE RTE RT HIGHWAY HWY HIWAY INTERSTATE SR CR FM IH", AddressKind.Highway);
learn("US U S STATE ST COUNTY CO CNTY TOWN TOWNSHIP TWP FARM RANCH UNITED STATES", AddressKind.HighwayOwner);
learn(UNITS, AddressKind.Unit, Gives.UnitType);
learn(BUILDINGS, AddressKind.Unit | AddressKind.Building, Gives.UnitType);
learn(BARE_UNITS, AddressKind.BareUnit, Gives.UnitType);
learn("BOX BX POB POBOX POBX LOCKBOX DRAWER CALLER CP POSTALE", AddressKind.Box);
learn("P O PO POST OFFICE LOCK CASE C", AddressKind.BoxLead);
learn("RR RFD HC HCR PSC CMR", AddressKind.Route);
learn("RURAL STAR CONTRACT HIGHWAY HWY ROUTE RTE RT R H C F D RD", AddressKind.RouteLead);
learn("NO NUM NUMBER NBR", AddressKind.NumberSign);
learn(CARDINALS, AddressKind.Cardinal, Gives.Digits);
learn(ORDINALS, AddressKind.Ordinal, Gives.Digits);
learn("MOUNT=MT FORT=FT DR=DOCTOR", 0, Gives.InName);
