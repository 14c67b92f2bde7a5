import type { Reference } from "../../../postal/reference/reference.js";
import type { Found, Place } from "../../../postal/types.js";
import type { Bypass } from "./bypass.js";
import type { Coding } from "./coding.js";
import { inputPlus4, requestsOf } from "./posting/postal-codes.js";
import type { Verdict } from "./verdict.js";

/** What is counted of a record. Each is a byte that holds a one-letter code, or 0 where it does not apply. */
export const enum Note {
  /** The general return code, or the lower-case letter of a bypass. */
  Outcome,
  /** Of a match: a blank if the value was stored, and else the return code. */
  Address,
  City,
  Zip,
  Plus4,
  Route,
  /** C, N or I: the file that it belongs in. */
  File,
  /** As AM OUT has it, or M for several ZIP Codes. */
  ZipStatus,
  /** Of an altered ZIP Code: C from the city's, F from the post office's. */
  ZipSource,
  /** None now, and N none or P one before; or one now, and W none, E the same, S the same sector or D another before. */
  Plus4Change,
  RouteChange,
  RecordType,
  RouteType,
  Directional,
  Suffix,
  /** Y if the input has a unit. */
  HasUnit,
  Unit,
  /** The firm's return code, or O if the input has no firm. */
  Firm,
  AddressScore,
  OverallScore,
  /** The default's code, or X for an exact high-rise record and Y for an exact route. */
  Default,
  /** L for a LACS mark, A for an alias, Y for a private mailbox. */
  Converted,
  Alias,
  HasMailbox,
  Mailbox,
  Search,
  /** These two take two bytes, and say where the record is counted. */
  State,
  StateEnd,
  Prefix,
  PrefixEnd,
  Width,
}

/** How many of the notes are counted for the whole file, and how many also by state, list code and ZIP prefix. */
export const COUNTED: number = Note.State;
export const GROUPED: number = Note.File;

const BLANK = 0x20;
const ZERO = 0x30;
const byteOf = (code: string) => (code.length === 0 ? BLANK : code.charCodeAt(0));

function changeOf(before: string, now: string): string {
  if (now === "") return before === "" ? "N" : "P";
  return before === "" ? "W" : before === now ? "E" : before.startsWith(now.slice(0, 2)) ? "S" : "D";
}

const exactnessOf = ({ defaulted, range: { type } }: Found) =>
  defaulted || (type === "H" ? "X" : type === "R" ? "Y" : "");

export class Noter {
  private readonly requests: ReturnType<typeof requestsOf>;

  constructor(
    coding: Coding,
    private readonly reference: Reference,
  ) {
    this.requests = requestsOf(coding);
  }

  noteBypass(bypass: Bypass, zip: string, notes: Uint8Array, at: number): void {
    notes[at + Note.Outcome] = byteOf(bypass.toLowerCase());
    if (bypass !== "R") notes[at + Note.File] = byteOf("C");
    notePlace(zip, this.reference.place(zip), notes, at);
  }

  note(verdict: Verdict, notes: Uint8Array, at: number): void {
    const { match, found, input } = verdict;
    const isSettled = found !== undefined && verdict.zip !== "M";
    notePlace(isSettled ? found.place.zip : match.input.zip, isSettled ? found.place : match.inputPlace, notes, at);
    notes[at + Note.Outcome] = byteOf(match.reason);
    notes[at + Note.File] = verdict.file.charCodeAt("C1BM".length);
    notes[at + Note.ZipStatus] = byteOf(match.disagreement?.zip ? "M" : match.zipStatus);
    if (match.zipStatus === "A") notes[at + Note.ZipSource] = byteOf(found?.zipSource === "city" ? "C" : "F");
    notes[at + Note.Plus4Change] = byteOf(
      changeOf(inputPlus4(verdict), found && verdict.plus4 === "" ? found.plus4 : ""),
    );
    notes[at + Note.RouteChange] = byteOf(
      changeOf(input.route, found && verdict.route === "" ? found.range.carrierRoute : ""),
    );
    notes[at + Note.Search] = byteOf(match.searchCode);
    if (found) this.noteMatch(verdict, found, notes, at);
  }

  private noteMatch(verdict: Verdict, found: Found, notes: Uint8Array, at: number): void {
    const { requests } = this;
    const { fitted, match } = verdict;
    const { primary, secondary, firm } = match.input;
    notes[at + Note.Address] = byteOf(fitted.code);
    notes[at + Note.City] = byteOf(verdict.city || (requests.city ? "" : "N"));
    notes[at + Note.Zip] = byteOf(verdict.zip || (requests.zip ? "" : "N"));
    notes[at + Note.Plus4] = byteOf(verdict.plus4 || (requests.plus4 ? "" : "N"));
    notes[at + Note.Route] = byteOf(verdict.route || (requests.route ? "" : "N"));
    notes[at + Note.RecordType] = byteOf(found.range.type);
    if (notes[at + Note.Route] === BLANK) notes[at + Note.RouteType] = byteOf(found.range.carrierRoute);
    notes[at + Note.Directional] = byteOf(found.directionalCode);
    notes[at + Note.Suffix] = byteOf(found.suffixCode);
    if (primary?.elements.unitType || secondary?.elements.unitType) notes[at + Note.HasUnit] = byteOf("Y");
    notes[at + Note.Unit] = byteOf(found.unitCode);
    notes[at + Note.Firm] = byteOf(firm === "" ? "O" : found.firmCode);
    notes[at + Note.AddressScore] = ZERO + found.addressScore;
    notes[at + Note.OverallScore] = ZERO + found.overallScore;
    notes[at + Note.Default] = byteOf(exactnessOf(found));
    if (found.range.isConverted) notes[at + Note.Converted] = byteOf("L");
    if (found.aliasType !== "") notes[at + Note.Alias] = byteOf("A");
    if (found.elements.mailbox !== "") notes[at + Note.HasMailbox] = byteOf("Y");
    notes[at + Note.Mailbox] = byteOf(fitted.mailboxCode);
  }
}

/** A record with no ZIP Code counts under 000. */
function notePlace(zip: string, place: Place | undefined, notes: Uint8Array, at: number): void {
  const prefix = Math.floor(Number(zip) / 100);
  notes[at + Note.Prefix] = prefix >> 8;
  notes[at + Note.PrefixEnd] = prefix;
  if (!place) return;
  notes[at + Note.State] = place.city.state.charCodeAt(0);
  notes[at + Note.StateEnd] = place.city.state.charCodeAt(1);
}
