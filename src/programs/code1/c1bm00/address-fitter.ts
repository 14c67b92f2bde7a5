import { addressLine, both, cased, mailboxLine, streetLine, unitLine } from "../../../postal/format.js";
import type { Found, Match, NormalLine } from "../../../postal/types.js";
import { SA2OUT } from "./cards/address-output.js";
import type { Coding } from "./coding.js";
import type { InputRecord } from "./input-record.js";

/** What goes into each field of SA OUT. A field that is undefined is left as it is. */
export interface FittedAddress {
  /** The return code. */
  code: string;
  whole: string | undefined;
  street: string | undefined;
  unit: string | undefined;
  /** For SA2OUT. */
  mailbox: string;
  mailboxCode: "" | "A" | "L" | "S";
  /** Under INP and INPA, for each input line. */
  lines: readonly (string | undefined)[];
}

const NO_LINES: readonly undefined[] = [];

export const normalized = ({ elements, dropped, kind }: NormalLine, { casing }: Coding): string =>
  both(
    both(addressLine(elements, casing), mailboxLine(elements, casing)),
    kind === "other" ? cased(dropped, casing) : "",
  );

export const isBoxOrRoute = ({ kind }: NormalLine): boolean =>
  kind === "box" || kind === "route" || kind === "general delivery";

/** Fits a standardized address into the fields of SA OUT. */
export class AddressFitter {
  private readonly card: Coding["addressCard"];
  private readonly isInPlace: boolean;
  private readonly hasMailboxField: boolean;

  constructor(private readonly coding: Coding) {
    this.card = coding.addressCard;
    this.isInPlace = typeof this.card.address === "string";
    this.hasMailboxField = (coding.deck.one(SA2OUT)?.mailbox ?? this.card.unit) !== undefined;
  }

  /** `refusal` is why the storage conditions do not let it be stored, or "". */
  fit(match: Match, refusal: string, input: InputRecord): FittedAddress {
    const { found } = match;
    if (refusal !== "" || !found) return this.unstored(match, refusal, input);
    const { card } = this;
    const { casing } = this.coding;
    const line = this.isInPlace ? this.lineFor(match, found.line) : -1;
    const room = this.roomOn(line);
    const street = streetLine(found.elements, casing);
    const unit = unitLine(found.elements, casing);
    const mailbox = mailboxLine(found.elements, casing);
    const isApart = mailbox !== "" && lineOf(match, found)?.elements.mailbox === "";
    const appended = isApart && this.hasMailboxField ? "" : mailbox;
    const address = both(street, unit);
    const fits = address.length <= room;
    const hasRoomForMailbox = both(address, appended).length <= room;
    const whole = this.withCareOf(hasRoomForMailbox ? both(address, appended) : address, match, found, room);

    const fitted = fits
      ? this.stored(whole, line, match)
      : this.overflowing(street, both(unit, appended), match, input);
    if (card.streetAlways) fitted.street = street;
    if (card.unitAlso === "X") fitted.unit = both(unit, mailbox);
    else if (isApart || (card.unitAlso === "P" && mailbox !== "" && !hasRoomForMailbox))
      fitted.unit = fits || fitted.code !== "" ? mailbox : both(unit, mailbox);
    fitted.mailbox = isApart ? mailbox : "";
    fitted.mailboxCode = mailbox === "" ? "" : isApart ? "S" : hasRoomForMailbox ? "A" : "L";
    return fitted;
  }

  private stored(whole: string, line: number, match: Match): FittedAddress {
    const lines = this.isInPlace ? this.otherLines(match).with(line, whole) : NO_LINES;
    return { code: "", whole, street: undefined, unit: undefined, mailbox: "", mailboxCode: "", lines };
  }

  /** The whole does not fit, or has no field. Its two parts may still fit two lines, or their own fields. */
  private overflowing(street: string, unit: string, match: Match, input: InputRecord): FittedAddress {
    const { card } = this;
    const [next, last] = [this.lastLineBefore(this.lastLine(match), match), this.lastLine(match)];
    const splits = this.isInPlace && !card.keepsInput && next >= 0;
    if (splits && street.length <= this.roomOn(last) && unit.length <= this.roomOn(next)) {
      const fitted = this.stored(street, last, match);
      return { ...fitted, lines: fitted.lines.with(next, unit) };
    }
    const fitted = this.unstored(match, card.address === undefined ? "T" : "L", input);
    if (card.street === undefined || (street.length > (card.streetLength ?? 0) && !card.streetAlways)) return fitted;
    const isUnitLost = card.address !== undefined && unit !== "" && card.unit === undefined;
    return { ...fitted, code: isUnitLost && !card.streetAlways ? "T" : "", street, unit };
  }

  private unstored(match: Match, code: string, input: InputRecord): FittedAddress {
    const { card } = this;
    const { primary } = match.input;
    const otherwise = card.disposition === "B" ? "" : undefined;
    const keepsInput = card.keepsInput && code !== "C" && code !== "D";
    const own = match.found?.line ?? primary?.index ?? -1;
    const normal = this.coding.extrasCard.onlyBoxes && !match.found && primary && isBoxOrRoute(primary);
    const whole = !keepsInput ? otherwise : normal ? normalized(primary, this.coding) : own < 0 ? "" : input.line(own);
    const line = keepsInput ? own : this.lineFor(match, own);
    const lines = this.isInPlace
      ? this.coding.layout.lines.map((_, index) => (index === line ? whole : undefined))
      : NO_LINES;
    return { code, whole, street: otherwise, unit: otherwise, mailbox: "", mailboxCode: "", lines };
  }

  private withCareOf(address: string, match: Match, found: Found, room: number): string {
    const { config, casing } = this.coding;
    if (config.appendsCareOf === "N") return address;
    const { primary, secondary } = match.input;
    const careOf = [lineOf(match, found), primary, secondary].find((line) => line?.careOf)?.careOf ?? "";
    const longer = both(address, cased(careOf.toUpperCase(), casing));
    return longer.length <= room ? longer : address;
  }

  private lineFor(match: Match, own: number): number {
    return this.card.address === "INP" ? own : this.lastLine(match);
  }

  /** The most significant line, unless the city is to stand there. */
  private lastLine(match: Match): number {
    return Math.max(0, this.lastLineBefore(this.coding.layout.lines.length, match));
  }

  private lastLineBefore(line: number, { input }: Match): number {
    const keepsCity = this.coding.cityCard.lastLine === "INP" || this.card.address === "INP";
    return keepsCity && input.cityLine === line - 1 ? line - 2 : line - 1;
  }

  private roomOn(line: number): number {
    const { address, addressLength = Infinity } = this.card;
    if (address === undefined) return 0;
    return this.isInPlace ? Math.min(addressLength, this.coding.layout.lines[line].length) : addressLength;
  }

  private otherLines({ input }: Match): (string | undefined)[] {
    return this.coding.layout.lines.map((_, index) =>
      this.card.blanksLines && index !== input.cityLine ? "" : undefined,
    );
  }
}

/** The input line that matched. */
const lineOf = ({ input: { primary, secondary } }: Match, { line }: Found) =>
  secondary?.index === line ? secondary : primary;
