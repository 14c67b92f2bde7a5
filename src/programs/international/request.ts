import type { AddressRequest } from "../../countries/types.js";
import { isControl, type CodePage } from "../../datasets/code-page.js";
import type { Span } from "../../datasets/records.js";
import { ADDRDF, NAMEDF } from "./cards/input.js";
import type { Coding } from "./coding.js";
import type { Slots } from "./delimited.js";

const BLANK = 0x20;
const REPLACEMENT = 0xfffd;
/** Low values, a tab and a space that does not break. */
const LIKE_BLANKS = [0x00, 0x09, 0xa0];

type Part = keyof Coding["address"];

const joined = (pieces: readonly string[]) =>
  pieces
    .map((piece) => piece.trimStart())
    .filter((piece) => piece !== "")
    .join(" ");

/** Turns the fields of a record into what the coder is asked. */
export class RequestReader {
  /** The last record held a byte that is no character. */
  isUndecodable = false;
  private readonly fields: readonly Span[];
  /** Where each part's fields start and end in `fields`. */
  private readonly parts: Record<Part, readonly [number, number]>;
  /** For each byte: its character if that is in ISO 8859-1 and printable, and otherwise 0. */
  private readonly plain: Uint8Array;
  private readonly gathered: Buffer;
  private readonly ends: Int32Array;
  private readonly texts: string[];
  private readonly joinsStreet: boolean;
  private readonly nameFormat: "F" | "S" | "X" | undefined;

  constructor(
    { address, deck }: Coding,
    slots: Slots,
    private readonly page: CodePage,
  ) {
    let count = 0;
    const ranges = Object.entries(address).map(([part, { length }]) => {
      count += length;
      return [part, [count - length, count]];
    });
    this.parts = Object.fromEntries(ranges) as typeof this.parts;
    this.fields = Object.values(address).flatMap((fields) => fields.map(slots.locate));
    this.plain = Uint8Array.from(page.codePoints, (code) =>
      LIKE_BLANKS.includes(code) ? BLANK : code > 0xff || isControl(code) ? 0 : code,
    );
    this.gathered = Buffer.alloc(this.fields.reduce((sum, { length }) => sum + length, 0));
    this.ends = new Int32Array(count + 1);
    this.texts = this.fields.map(() => "");
    this.joinsStreet = deck.one(ADDRDF)?.format === "F";
    this.nameFormat = deck.one(NAMEDF)?.format;
  }

  read(bytes: Uint8Array, record: number, hasBlankStreet: boolean): AddressRequest {
    this.decode(bytes, record);
    const { parts, nameFormat } = this;
    const street = hasBlankStreet ? [] : this.all(parts.street);
    const names = this.all(parts.names);
    return {
      label: this.all(parts.label),
      street: street && this.joinsStreet ? [joined(street)] : street,
      city: this.one(parts.city),
      state: this.one(parts.state),
      postcode: this.one(parts.postcode),
      cityLine: this.one(parts.cityLine),
      country: this.one(parts.country),
      firm: this.one(parts.firm),
      names: nameFormat === "X" ? undefined : names && nameFormat === "F" ? [joined(names)] : names,
      lastName: nameFormat === "X" ? names?.[0] : undefined,
      firstName: nameFormat === "X" ? (names?.at(1) ?? "") : undefined,
    };
  }

  private all(range: readonly [number, number]): string[] | undefined {
    return range[0] === range[1] ? undefined : this.texts.slice(range[0], range[1]);
  }

  private one(range: readonly [number, number]): string | undefined {
    return range[0] === range[1] ? undefined : this.texts[range[0]];
  }

  /** The fields are gathered without their padding, since one string for them all costs far less than one each. */
  private decode(bytes: Uint8Array, record: number): void {
    const { fields, plain, gathered, ends, texts } = this;
    let [filled, isPlain] = [0, true];
    for (let index = 0; index < fields.length; index++) {
      const start = record + fields[index].start;
      let end = start + fields[index].length;
      while (end > start && plain[bytes[end - 1]] === BLANK) end--;
      for (let at = start; at < end; at++) if ((gathered[filled++] = plain[bytes[at]]) === 0) isPlain = false;
      ends[index + 1] = filled;
    }
    const all = gathered.toString("latin1", 0, filled);
    for (let index = 0; index < fields.length; index++) texts[index] = all.slice(ends[index], ends[index + 1]);
    this.isUndecodable = false;
    if (!isPlain)
      fields.forEach(({ start }, index) => {
        texts[index] = texts[index].replace(/\0/g, (_, at: number) => this.rareCharacter(bytes[record + start + at]));
      });
  }

  private rareCharacter(byte: number): string {
    const code = this.page.codePoints[byte];
    this.isUndecodable ||= code === REPLACEMENT || isControl(code);
    return String.fromCodePoint(code);
  }
}
