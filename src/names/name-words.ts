import { ascii } from "../portable/bytes.js";
import { Bytes } from "../portable/primitives.js";
import { Lexicon } from "../words/lexicon.js";
import { wordsIn } from "../words/tables.js";
import {
  COMMON_AMBIGUOUS_NAMES,
  COMMON_FEMALE_NAMES,
  COMMON_MALE_NAMES,
  RARER_AMBIGUOUS_NAMES,
  RARER_FEMALE_NAMES,
  RARER_MALE_NAMES,
} from "./first-name-table.js";
import { NICKNAME_FAMILIES } from "./nicknames.js";

/** The gender and sex codes of the extract area, as their ASCII letters. */
export const enum Sex {
  Ambiguous = 0x41,
  Blank = 0x42,
  Company = 0x43,
  Dual = 0x44,
  Female = 0x46,
  Initials = 0x49,
  Male = 0x4d,
  Unrecognised = 0x55,
  Conflict = 0x58,
}

export function isKnown(sex: Sex): boolean {
  return sex === Sex.Male || sex === Sex.Female;
}

/** What a word can be in a name. Many words can be several things. */
export const enum NameKind {
  Given = 1,
  CommonGiven = 2,
  Title = 4,
  Generation = 8,
  /** A degree or an office, written after the name. */
  Profession = 16,
  Particle = 32,
  And = 64,
  /** Only a firm has it in its name. */
  Firm = 128,
  /** Says firm, unless it is somebody's surname. */
  FirmOrSurname = 256,
  /** Adds nothing to a firm's name. */
  Noise = 512,
  /** So many firms have it that it hardly tells them apart. */
  Generic = 1024,
  Resident = 2048,
  /** May stand beside RESIDENT without making it a name. */
  ResidentFiller = 4096,
  Household = 8192,
  Attention = 16384,
}

export class NameWord {
  kinds: i32 = 0;
  /** Of a given name. */
  gender: Sex = Sex.Unrecognised;
  /** Of a title. */
  titleSex: Sex = Sex.Blank;
  /** The usual spelling of a title, a generation or an abbreviated word of a firm's name. Empty for a given name. */
  standard: Bytes = NO_SPELLING;
  /** The formal names that a given name may stand for. Two names that share one of these arrays are one family. */
  formalNames: Bytes[] = NO_NAMES;
}

const NO_SPELLING = new Bytes(0);
const NO_NAMES: Bytes[] = [];

/** In these tables, STANDARD=OTHER=OTHER lists the spellings of one word. */
const MALE_TITLES = "MR=MISTER SIR FR=FATHER BRO=BROTHER MSGR=MONSIGNOR MESSRS MONSIEUR SENOR";
const FEMALE_TITLES = "MRS=MISSUS=MME=MADAME=SRA=SENORA MS MISS=MLLE=MADEMOISELLE=SRTA=SENORITA SISTER DAME";
const OTHER_TITLES = `DR=DOCTOR DRS REV=REVEREND=REVD PROF=PROFESSOR HON=HONORABLE=HONOURABLE JUDGE RABBI PASTOR DEACON IMAM MX
  CAPT=CAPTAIN=CPT COL=COLONEL GEN=GENERAL LT=LIEUTENANT=LIEUT LTC MAJ=MAJOR SGT=SERGEANT SSG SSGT MSGT CPL=CORPORAL
  PVT PFC SPC CDR=COMMANDER=CMDR LCDR ADM=ADMIRAL SEN=SENATOR REP=REPRESENTATIVE GOV=GOVERNOR MAYOR ATTY OFFICER`;
const GENERATIONS = "JR=JUNIOR=JNR SR=SENIOR=SNR II=2ND III=3RD IV=4TH VIII VII";
const PROFESSIONS = `MD DO DDS DMD DVM DPM OD DC PHD EDD PSYD JD LLM ESQ ESQUIRE CPA CFA CFP CLU RN LPN NP PE MBA MSW LCSW MPH RPH
  SJ OSB RET RETIRED USA USN USAF USMC TTEE TRUSTEE CHAIRMAN CHAIRWOMAN CHAIR PRESIDENT PRES VICE VP CEO CFO COO CTO OWNER
  PARTNER DIRECTOR DIR MANAGER MGR SECRETARY TREASURER SUPERVISOR SUPERINTENDENT PRINCIPAL ADMINISTRATOR CONTROLLER
  EXECUTIVE EXEC ASSISTANT ASST ENGINEER EDITOR AGENT BUYER ATTORNEY COORDINATOR`;
const PARTICLES =
  "VAN VON VANDER VANDEN DER DEN DE DEL DELA DELLA DES DI DA DOS DU LA LAS LE LOS MC MAC ST SAINT SAN SANTA TER TEN EL AL BIN IBN";

const LEGAL_FORMS =
  "INC=INCORPORATED CORP=CORPORATION CO=COMPANY LTD=LIMITED=LTEE LLC LLP LP PLC PLLC PC NFP GMBH FSB DBA OF FOR";
const GENERIC_FIRM_WORDS = `ASSOCIATION=ASSN=ASSOC ASSOCIATES AGENCY BROTHERS=BROS CENTER=CENTRE=CTR=CNTR COMMUNITY DEPARTMENT=DEPT
  ENTERPRISES=ENTERPRISE FOUNDATION=FDN GROUP=GRP HOLDINGS INDUSTRIES INSTITUTE=INST INTERNATIONAL=INTL NATIONAL=NATL
  ORGANIZATION PARTNERS PARTNERSHIP PRODUCTS PROGRAM PUBLIC SCHOOL=SCHOOLS=SCH SERVICES=SERVICE=SVC=SVCS SOCIETY SOLUTIONS
  SYSTEMS SONS ACADEMY COUNCIL COMMITTEE DEVELOPMENT MANAGEMENT=MGMT AMERICAN COUNTY`;
const TRADES = `ADVERTISING ADVISORS AIRLINES ALLIANCE APARTMENTS ARCHITECTS AUTHORITY AUTO AUTOMOTIVE BAKERY BANCORP BAPTIST
  BOUTIQUE BUILDERS BUREAU BUSINESS CAFE CAMPAIGN CAPITAL CATERING CATHOLIC CHAMBER CHARITIES CHEMICAL CHILDCARE CITIZENS CITY
  CLEANERS CLEANING CLINIC CLUB COALITION COLLEGE COMMISSION COMMUNICATIONS COMPANIES CONSTRUCTION CONSULTANTS CONSULTING
  CONTRACTING CONTRACTORS COOPERATIVE CREDIT DAIRY DAYCARE DELI DENTAL DESIGN DINER DISTRIBUTING DISTRIBUTORS DISTRICT DIVISION
  EDUCATION ELECTRIC ELECTRICAL ELECTRONICS ELEMENTARY ENERGY ENGINEERING ENGINEERS ENTERTAINMENT EQUIPMENT EXCAVATING
  EXPRESS FARM FARMS FEDERAL FEDERATION FINANCE FINANCIAL FITNESS FLORIST FOOD FOODS FRIENDS FUND FUNERAL FURNITURE GALLERY
  GARAGE GLOBAL GRAPHICS GRILL GROCERY HARDWARE HEALTH HEALTHCARE HEATING HOMES HOSPITAL=HOSP HOTEL IMPORTS INDUSTRIAL INN
  INSURANCE INVESTMENT INVESTMENTS JEWELERS LABORATORIES=LABS LANDSCAPING LEAGUE LEARNING LEASING LIBRARY LIQUORS LOCAL
  LOGISTICS LUMBER LUTHERAN MANUFACTURING=MFG MARKET MARKETING MECHANICAL MEDIA MEDICAL METHODIST MINISTRIES MORTGAGE MOTEL
  MOTOR MOTORS MUSEUM MUTUAL NETWORK NURSERY OFFICE OFFICES OIL PAC PAINTING PAVING PHARMACY PIZZA PLUMBING PRESBYTERIAN
  PRESCHOOL PRINTING PRODUCTIONS PROPERTIES PUBLISHING REALTORS REALTY RENTAL RENTALS REPAIR RESEARCH RESOURCES RESTAURANT
  ROOFING SALON SAVINGS SECURITIES SECURITY SHOP SOFTWARE STATE STORAGE STORES STUDIO STUDIOS SUPPLY TAVERN TECHNOLOGIES
  TECHNOLOGY THEATER=THEATRE TOWING TOWNSHIP TRANSPORT TRANSPORTATION TRAVEL TRUCKING TRUST UNION UNITED UNIVERSITY=UNIV
  VENTURES WHOLESALE WORKERS YMCA YWCA APPLIANCE ARTS ASPHALT BRANDS BREWING BROADCASTING BROKERAGE CABINET CABINETS CARPET
  CATHEDRAL CHEVROLET CHIROPRACTIC COFFEE CONCRETE CONGREGATION CPAS DRYWALL FLOORING FREIGHT HONDA LAUNDRY LIQUOR
  MACHINE MACHINERY MASONRY NATION NISSAN OPTICAL PACKAGING PETROLEUM PHOTOGRAPHY PLASTICS PRODUCTION PUB RADIO RAILROAD
  RECYCLING RESORT SHOES SPA SPORTS STAFFING SUPERMARKET SUPPLIES TELEPHONE TOYOTA TRAINING TRIBE TRIBES VETERINARY WELDING`;
const FIRM_OR_SURNAME =
  "BANK BAR BOARD BROTHERS CARE CHAPEL CHURCH COUNCIL ESTATE HOME HOUSE LAW LODGE MART NATION PARISH PRESS SALES STEEL STORE TEMPLE TIRE VILLAGE WORKS";

export const NAME_WORDS = new Lexicon<NameWord>(8000, new NameWord());

function entryOf(word: string, kinds: i32): NameWord {
  const spelling = ascii(word);
  let entry = NAME_WORDS.find(spelling, 0, spelling.length);
  if (entry === NAME_WORDS.unknown) {
    entry = new NameWord();
    NAME_WORDS.set(spelling, entry);
  }
  entry.kinds |= kinds;
  return entry;
}

function learn(table: string, kinds: i32, titleSex: Sex = Sex.Blank): void {
  const words = wordsIn(table);
  for (let word = 0; word < words.length; word++) {
    const spellings = words[word].split("=");
    for (let index = 0; index < spellings.length; index++) {
      const entry = entryOf(spellings[index], kinds);
      entry.titleSex = titleSex;
      entry.standard = ascii(spellings[0]);
    }
  }
}

function learnGivenNames(common: string, rarer: string, gender: Sex): void {
  const commonCount = wordsIn(common).length;
  const names = wordsIn(common + rarer);
  for (let index = 0; index < names.length; index++) {
    entryOf(names[index], NameKind.Given | (index < commonCount ? NameKind.CommonGiven : 0)).gender = gender;
  }
}

function learnNicknames(families: string[]): void {
  for (let family = 0; family < families.length; family++) {
    const names = wordsIn(families[family]);
    const formal = [ascii(names[0])];
    for (let index = 0; index < names.length; index++) {
      const entry = entryOf(names[index], NameKind.Given);
      entry.formalNames = entry.formalNames.concat(formal);
    }
  }
}

learnGivenNames(COMMON_FEMALE_NAMES, RARER_FEMALE_NAMES, Sex.Female);
learnGivenNames(COMMON_MALE_NAMES, RARER_MALE_NAMES, Sex.Male);
learnGivenNames(COMMON_AMBIGUOUS_NAMES, RARER_AMBIGUOUS_NAMES, Sex.Ambiguous);
learnNicknames(NICKNAME_FAMILIES.trim().split("\n"));
learn(MALE_TITLES, NameKind.Title, Sex.Male);
learn(FEMALE_TITLES, NameKind.Title, Sex.Female);
learn(OTHER_TITLES, NameKind.Title);
learn(GENERATIONS, NameKind.Generation);
learn(PROFESSIONS, NameKind.Profession);
learn(PARTICLES, NameKind.Particle);
learn("ST=SAINT MT=MOUNT", 0);
learn("&=AND OR", NameKind.And | NameKind.Noise);
learn(LEGAL_FORMS, NameKind.Firm | NameKind.Noise);
learn("THE AT IN", NameKind.Noise);
learn(GENERIC_FIRM_WORDS, NameKind.Firm | NameKind.Generic);
learn(TRADES, NameKind.Firm);
learn(FIRM_OR_SURNAME, NameKind.FirmOrSurname);
learn("RESIDENT RESIDENTS OCCUPANT OCCUPANTS BOXHOLDER HOMEOWNER HOUSEHOLDER CUSTOMER", NameKind.Resident);
learn("CURRENT PRESENT POSTAL LOCAL OUR THE OR", NameKind.ResidentFiller);
learn("FAMILY HOUSEHOLD RESIDENCE", NameKind.Household);
learn("ATTN ATTENTION", NameKind.Attention);
