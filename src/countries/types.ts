/** The languages in which a country is named. AB OUT calls them EN, FR, GR and SP. */
export type Language = "en" | "fr" | "de" | "es";

/** Plain data, so that it can be sent to a thread. */
export interface CoderOptions {
  /** CONFIG column 8: take the first of several matches. */
  readonly firstMatch?: boolean;
  /** CONFIG column 10: look in the label for what a separate field lacks or has wrong. */
  readonly searchLabel?: boolean;
  /** FORMAT column 8: keep accents. Otherwise they are folded to plain letters. */
  readonly accents?: boolean;
  /** FORMAT column 10: mixed case, not capitals. The block is always cased as its country has it. */
  readonly mixedCase?: boolean;
  /** The language of the block's country line. English unless given. */
  readonly language?: Language;
  /** No card stores the block, so it need not be written. */
  readonly skipsBlock?: boolean;
  /** CNTRYI: the code of the country of a record that names none. */
  readonly defaultCountry?: string;
  /** SELECT: the codes of the countries to code. The others come back `NotLicensed`. All unless given. */
  readonly selected?: readonly string[];
  /** The folder of the postal reference, whose address points are used for the countries that it holds. */
  readonly postalFolder?: string;
}

/**
 * One record's text, padded or not. Leave out a field that no card defines, and it is sought in the label.
 * One that is defined but blank is sought there only under `searchLabel`.
 */
export interface AddressRequest {
  /** AB INP. */
  readonly label?: readonly string[];
  /** ADDRDF. Format F's pieces are joined into one line by the caller. */
  readonly street?: readonly string[];
  /** CS PCD S. */
  readonly city?: string;
  readonly state?: string;
  /** CS PCD S, M and P. */
  readonly postcode?: string;
  /** CS PCD M and X: city and state in one string, with the postcode if `postcode` is left out. */
  readonly cityLine?: string;
  /** CNTRYI. */
  readonly country?: string;
  /** FIRMNM. */
  readonly firm?: string;
  /** NAMEDF S, one for each field; or F, joined into one by the caller. The first that is not blank is split. */
  readonly names?: readonly string[];
  /** NAMEDF X. */
  readonly firstName?: string;
  readonly lastName?: string;
}

export const enum RecordStatus {
  /** Quality level 1: everything that a category A or B country holds was matched. */
  Validated = 1,
  /** Quality level 2: category A without its street, or category C. */
  PartlyValidated = 2,
  NotValidated = 3,
  Multiple = 6,
}

export const enum CountryStatus {
  Confirmed = 1,
  Corrected = 2,
  Indeterminate = 3,
  /** Not among those selected. Only `country` and `category` are filled in. */
  NotLicensed = 4,
}

export const enum Status {
  Confirmed = 1,
  Corrected = 2,
  Indeterminate = 3,
  /** Of a postcode. */
  Reformatted = 4,
  NoData = 5,
  Multiple = 6,
}

/** The street's status 4, which only the United Kingdom and Japan have. */
export const HOUSE_OUT_OF_RANGE = Status.Reformatted;

/** Whether an address has extra text, as AM OUT says it. */
export const enum ExtraStatus {
  None = 1,
  Some = 2,
  /** There is no street data to tell by. */
  NoData = 5,
}

/** In the order of AM OUT's seven characters. */
export interface Statuses {
  readonly record: RecordStatus;
  readonly country: CountryStatus;
  readonly city: Status;
  readonly state: Status;
  readonly postcode: Status;
  readonly street: Status;
  readonly postcodeCity: Status;
}

/** A has streets, B cities or postcodes, and C only the form of its addresses. */
export type Category = "A" | "B" | "C";

/** Why a record's status is 3 or 6. */
export type Failure =
  | "no country"
  | "unknown country"
  | "no address"
  | "no postcode"
  | "invalid postcode"
  | "unknown city"
  | "multiple matches";

/** A country as CT OUT posts it, in FORMAT's case and accents. */
export interface CountryNames extends Readonly<Record<Language, string>> {
  /** Two letters, as in the manual's table. */
  readonly iso: string;
  /** Three letters. */
  readonly upu: string;
}

/** AE OUT. What was not found is empty. */
export interface StreetElements {
  readonly house: string;
  readonly name: string;
  readonly type: string;
  readonly leadingDirection: string;
  readonly trailingDirection: string;
  readonly unitKeyword: string;
  readonly unit: string;
  readonly boxKeyword: string;
  readonly box: string;
  /** The words between type and name: DE LA in RUE DE LA PAIX. */
  readonly grammar: string;
}

/** NM OUT, and AM OUT's gender. */
export interface Addressee {
  readonly firm: string;
  readonly title: string;
  readonly firstName: string;
  readonly lastName: string;
  /** Empty when the record names no person. */
  readonly gender: "F" | "M" | "A" | "";
}

/** What read the street: its country's own words and order, those of any country, or nothing. */
export type Pattern = "country" | "generic" | "default";

/** The text that was read for each output, trimmed and otherwise unchanged, for posting option I. */
export interface AddressInput {
  readonly block: readonly string[];
  readonly streetLines: readonly string[];
  readonly city: string;
  readonly state: string;
  readonly postcode: string;
  readonly country: string;
  readonly firm: string;
  readonly title: string;
  readonly firstName: string;
  readonly lastName: string;
}

export const BLOCK_LINES = 8;
export const STREET_LINES = 4;

/** Filled in as far as it can be whatever the status, for posting option S. What was not found is empty. */
export interface CodedAddress {
  readonly status: Statuses;
  readonly failure: Failure | undefined;
  /** The same object for each record of a country. */
  readonly country: CountryNames | undefined;
  readonly category: Category | "";
  /** AB OUT: at most eight lines, from the addressee to the country. The ninth is `extra`. */
  readonly block: readonly string[];
  /** SA OUT: at most four. */
  readonly streetLines: readonly string[];
  /** Text that belongs to no part of the address. */
  readonly extra: string;
  readonly extraStatus: ExtraStatus;
  readonly city: string;
  readonly state: string;
  readonly postcode: string;
  readonly elements: StreetElements;
  /** AM OUT's ten digits, one for each of `elements`. */
  readonly elementCodes: string;
  readonly pattern: Pattern;
  readonly addressee: Addressee;
  readonly input: AddressInput;
}

/** Each thread opens one of its own. */
export interface AddressCoder {
  code(request: AddressRequest): CodedAddress;
  /** Closes the files of the postal reference. */
  close(): void;
}
