/**
 * What the matcher is asked and what it answers. Text is in ASCII capitals unless it is called "as typed", and text
 * that is absent is "". One-letter codes are those of CODE-1 Plus, with "" for its blank.
 */
import type { City, Coordinates, Place, Range, Span, StreetName } from "./reference/types.js";

/** Part of a record. `start` counts from 0. */
export interface Field {
  readonly start: number;
  readonly length: number;
}

/** Where a record holds its address. "lines" means somewhere among the address lines. */
export interface AddressLayout {
  /** Up to six, in the order of a label. */
  readonly lines: readonly Field[];
  /** The lines are fields of one line: number, street, suffix and so on. */
  readonly joined?: boolean;
  readonly firm?: Field | "lines";
  readonly urbanization?: Field | "lines";
  /** It also holds the state and the ZIP Code, unless they have fields of their own. */
  readonly city?: Field | "lines";
  readonly state?: Field;
  /** Characters, with or without the add-on. A packed or binary ZIP Code is passed to `match` instead. */
  readonly zip?: Field;
}

/** The same as text, for the library. With no city, state or ZIP Code, they are sought on the last line. */
export interface Address {
  readonly lines: readonly string[];
  readonly firm?: string;
  readonly urbanization?: string;
  readonly city?: string;
  readonly state?: string;
  readonly zip?: string;
}

/** Equal, tight, medium or loose. */
export type Strictness = "E" | "T" | "M" | "L";

export interface MatchOptions {
  readonly streetStrictness: Strictness;
  readonly firmStrictness: Strictness;
  /** Of directionals and suffixes. */
  readonly partStrictness: Strictness;
  /** "enhanced" also matches names by sound; "all" adds a wrong first letter in a short name. */
  readonly streetSearch: "plain" | "enhanced" | "all";
  /** Which of two addresses in one record is tried first. */
  readonly dualAddress: "position" | "street" | "box";
  /** Where an address may be found: in its own ZIP Code, in the ZIP Codes of its post office, or in its city's too. */
  readonly reach: "zip" | "locality" | "city";
  /** Keep a ZIP Code of one firm although the city is not its own. */
  readonly keepUniqueZip: boolean;
  /** Take a second unit written with # for a private mailbox. */
  readonly anyMailbox: boolean;
  /** Turn a building's alternate address, given with a unit, into its base address. */
  readonly highRiseBase: boolean;
  /** With several units in an address, try each. Otherwise the building's default serves. */
  readonly eachUnit: boolean;
  /** Try two lines as one, when neither is an address. */
  readonly joinSplitLines: boolean;
  /** Keep a city name that is known but is not a mailing name. */
  readonly vanityCity: boolean;
  /** The range's own last line, the City State file's, or always the ZIP Code's primary city. */
  readonly cityName: "range" | "mailing" | "primary";
  /** Return the base street for an alias of type O or A. */
  readonly baseStreet: boolean;
  readonly preferredAlias: boolean;
  /** Return an abbreviated alias for an address of more than 30 characters. */
  readonly abbreviatedAlias: boolean;
}

export const DEFAULT_OPTIONS: MatchOptions = {
  streetStrictness: "M",
  firmStrictness: "M",
  partStrictness: "M",
  streetSearch: "plain",
  dualAddress: "position",
  reach: "city",
  keepUniqueZip: false,
  anyMailbox: false,
  highRiseBase: true,
  eachUnit: true,
  joinSplitLines: true,
  vanityCity: false,
  cityName: "range",
  baseStreet: false,
  preferredAlias: false,
  abbreviatedAlias: false,
};

/** The parts of one address. `format.ts` makes lines of them. */
export interface Elements {
  readonly house: string;
  /** Empty for a box or a route. General delivery is a street of that name. */
  readonly street: StreetName;
  /** APT, STE or #. */
  readonly unitType: string;
  readonly unit: string;
  /** Any other unit, with its designator: BLDG 2. */
  readonly otherUnit: string;
  /** RR, HC, PSC, CMR or UNIT. */
  readonly routeType: string;
  readonly route: string;
  /** On the route if there is one, and otherwise at the post office. */
  readonly box: string;
  /** PMB or #. */
  readonly mailboxType: string;
  readonly mailbox: string;
}

/** An address line as it reads without a reference. */
export interface NormalLine {
  /** Its place in the layout's lines, from 0. */
  readonly index: number;
  readonly kind: "street" | "box" | "route" | "general delivery" | "unit" | "other";
  readonly elements: Elements;
  /** From C/O, ATTN or the like to the end of the phrase, as typed. */
  readonly careOf: string;
  /** Words that are no element. */
  readonly dropped: string;
}

/** What was found in the record, before any look-up. */
export interface Input {
  readonly primary: NormalLine | undefined;
  readonly secondary: NormalLine | undefined;
  /** For each line of the layout, its text as typed if it was put to no use. Empty when every line was used. */
  readonly extraLines: readonly string[];
  /** Which of the lines held the city, or -1. */
  readonly cityLine: number;
  /** These two are as typed. */
  readonly firm: string;
  readonly urbanization: string;
  readonly city: string;
  /** The abbreviation, if the state was recognised. */
  readonly state: string;
  /** Five digits, or "" if there were none or only zeros. */
  readonly zip: string;
  readonly plus4: string;
}

/** Apartment needed, blank or insufficient, house or box not found, multiple, street not found, ZIP Code not found. */
export type Reason = "A" | "B" | "H" | "M" | "S" | "Z";

/** An address that the reference holds. */
export interface Found {
  /** In the reference's spelling, under the alias or the base name as the options say. */
  readonly elements: Elements;
  readonly baseStreet: StreetName;
  readonly place: Place;
  readonly range: Range;
  readonly city: City;
  /** The city is the range's own, and not the ZIP Code's. */
  readonly cityIsOverride: boolean;
  /** "" if the reference has none, or the range is not deliverable. The carrier route is the range's. */
  readonly plus4: string;
  /** Two digits and one, or "" with no add-on. */
  readonly deliveryPoint: string;
  readonly checkDigit: string;
  /** The reference's spelling, if the firm matched. */
  readonly firm: string;
  /** The default record of a high-rise, a military unit, a rural route or a street. */
  readonly defaulted: "" | "H" | "M" | "R" | "S";
  /** Missing; in the wrong place or partly right; different. */
  readonly directionalCode: "" | "N" | "F" | "D";
  /** Missing; different. */
  readonly suffixCode: "" | "N" | "S";
  /** Missing; not in the reference; supplied by the firm's record. */
  readonly unitCode: "" | "N" | "A" | "F";
  /** Differs; the address has no firms. */
  readonly firmCode: "" | "F" | "M";
  /** Of several units: the first matched; another did. */
  readonly unitsCode: "" | "E" | "S";
  /** The type of the alias that the input matched. */
  readonly aliasType: "" | "A" | "C" | "O" | "P";
  /** The input was an alias; none was found; one is used. */
  readonly preferredAliasCode: "" | "A" | "N" | "Y";
  /** The base is used; short enough already; none was found; one is used. */
  readonly abbreviatedAliasCode: "" | "B" | "L" | "N" | "Y";
  /** E: an alternate high-rise address became its base. */
  readonly alternateScheme: "" | "E";
  /** The house number's letter is not in the reference. */
  readonly ignoredHouseLetter: boolean;
  /** Scores run from 0, exact, to 9. The firm's is undefined unless it matched. */
  readonly streetScore: number;
  readonly firmScore: number | undefined;
  readonly addressScore: number;
  readonly overallScore: number;
  /** The ZIP Code is the input's, or came from the city's other ZIP Codes, or from those of the same post office. */
  readonly zipSource: "input" | "city" | "finance";
  /** The primary line, the secondary line, or both. */
  readonly source: "P" | "S" | "M";
  /** The place in the layout's lines of the one that held the street or box. */
  readonly line: number;
  /** A street address, a box or route, or other words were dropped. */
  readonly droppedCode: "" | "A" | "R" | "W";
  /** The other address of a dual address, normalised. */
  readonly droppedAddress: string;
  /** Each phrase of the two address lines that the match did not use. */
  readonly unmatched: readonly string[];
}

/** What equally good candidates disagree on. */
export interface Disagreement {
  readonly address: boolean;
  readonly directional: boolean;
  readonly suffix: boolean;
  readonly zip: boolean;
  readonly plus4: boolean;
  readonly carrierRoute: boolean;
  readonly urbanization: boolean;
}

export interface Match {
  /** "" for a match. */
  readonly reason: Reason | "";
  readonly input: Input;
  /** For reason M, the last of the candidates. Undefined for any other reason. */
  readonly found: Found | undefined;
  /** For reason M: up to ten. */
  readonly candidates: readonly Found[];
  readonly disagreement: Disagreement | undefined;
  /** The matched ZIP Code, else the input's if it is kept, else "". */
  readonly zip: string;
  /** Altered, blank, confirmed, invalid, original kept without a match, or unique and not of this city. */
  readonly zipStatus: "A" | "B" | "C" | "I" | "O" | "U";
  /** The place of the input's ZIP Code, if that is a valid one. */
  readonly inputPlace: Place | undefined;
  /** The city that the input named, if it was recognised, and the first of its ZIP Codes. */
  readonly inputCity: City | undefined;
  readonly inputCityPlace: Place | undefined;
  /** The input's city is one of the names of the input's ZIP Code. */
  readonly cityFitsZip: boolean;
  /** Blank; not of this ZIP Code or unknown; its spelling was corrected. */
  readonly cityCode: "" | "B" | "C" | "S";
  /** Some ZIP Code that was searched has street data. */
  readonly hadStreets: boolean;
  /** With `streetSearch`: all-street matching succeeded or failed; enhanced matching did. */
  readonly searchCode: "" | "A" | "F" | "M" | "P";
}

export type { City, Coordinates, Place, Range, Span, StreetName };
