import { CountryStatus, type CodedAddress, type Failure } from "../../countries/types.js";
import { viewOf } from "../../datasets/bytes.js";
import { Ascii } from "../../portable/letters.js";

/** What is noted of each record for the reports: one character at each of these places. */
export const enum Note {
  /** A `Fate`, or for a record that was matched, its status. */
  Record,
  Country,
  City,
  State,
  Postcode,
  Street,
  PostcodeCity,
  Category,
  Gender,
  /** The first letter of the `Pattern`. */
  Pattern,
  /** The notes before this one are counted for each list code too. */
  Reason,
  /** The block had more lines than AB OUT. */
  IsCut,
  /** The first of ten. */
  Elements,
  /** The notes before this one are counted. Two letters. */
  CountryCode = 22,
  /** A `Wish`, from the thread that reads. */
  Wish = 24,
  /** The record did not fit a delimited output. */
  IsTooLong = 25,
  /** Four bytes: its place in the input. */
  Number = 26,
  Width = 30,
}

/** Why a record has no status. */
export const enum Fate {
  Confirmed = "V",
  NotSelected = "S",
  Rejected = "R",
  Dropped = "X",
}

/** The fates of the records that pass without a match. */
export const PASSED = Fate.Confirmed + Fate.NotSelected;

/** What EXITIN asks for a record, or that it could not be split. */
export const enum Wish {
  None,
  BlankStreet,
  Reject,
  Drop,
  Undecodable,
}

export type Reason = Failure | "undecodable";

/** A reason's note is the letter of its place here. */
export const REASONS: Readonly<Record<Reason, string>> = {
  undecodable: "The record cannot be decoded",
  "no country": "No country is named",
  "unknown country": "Unknown country",
  "no address": "No address",
  "no postcode": "No postal code",
  "invalid postcode": "Invalid postal code",
  "unknown city": "Unknown city",
  "multiple matches": "Multiple matches",
};

export const REASON_NAMES = Object.keys(REASONS) as readonly Reason[];

export const noteOfReason = (reason: Reason): number => Ascii.A + REASON_NAMES.indexOf(reason);
export const reasonOfNote = (note: number): Reason => REASON_NAMES[note - Ascii.A];

export const YES = "Y";

export function noteResult(coded: CodedAddress, reason: Reason | undefined, notes: Uint8Array, at: number): void {
  const { status, country, elementCodes } = coded;
  if (country) {
    notes[at + Note.CountryCode] = country.iso.charCodeAt(0);
    notes[at + Note.CountryCode + 1] = country.iso.charCodeAt(1);
  }
  notes[at + Note.Country] = Ascii.Zero + status.country;
  if (status.country === CountryStatus.NotLicensed) {
    notes[at + Note.Record] = Fate.NotSelected.charCodeAt(0);
    return;
  }
  notes[at + Note.Record] = Ascii.Zero + status.record;
  notes[at + Note.City] = Ascii.Zero + status.city;
  notes[at + Note.State] = Ascii.Zero + status.state;
  notes[at + Note.Postcode] = Ascii.Zero + status.postcode;
  notes[at + Note.Street] = Ascii.Zero + status.street;
  notes[at + Note.PostcodeCity] = Ascii.Zero + status.postcodeCity;
  notes[at + Note.Category] = (coded.category || " ").charCodeAt(0);
  notes[at + Note.Gender] = (coded.addressee.gender || " ").charCodeAt(0);
  notes[at + Note.Pattern] = coded.pattern.charCodeAt(0);
  if (reason) notes[at + Note.Reason] = noteOfReason(reason);
  for (let index = 0; index < elementCodes.length; index++)
    notes[at + Note.Elements + index] = elementCodes.charCodeAt(index);
}

export function noteNumber(number: number, notes: Uint8Array, at: number): void {
  for (let index = 0; index < 4; index++) notes[at + Note.Number + index] = number >>> (8 * index);
}

export const numberNoted = (notes: Uint8Array, at: number): number => viewOf(notes).getUint32(at + Note.Number, true);
