import { Abend } from "../diagnostics/diagnostic.js";
import { LIMITS } from "../diagnostics/limits.js";
import { Ccsid, decodeText, isEbcdic, isUnicode } from "./ccsids.js";

/** What a worker thread needs to rebuild a page. */
export interface CodePageData {
  readonly ccsid: number;
  readonly codePoints: Int32Array;
}

export const NO_BYTE = -1;

/**
 * The meaning of each byte of a record. A Unicode file is held in a page of its own, so that a column is still one
 * byte: it starts as CCSID 1252, and a character from elsewhere borrows a byte that the step's text does not use.
 */
export class CodePage implements CodePageData {
  readonly ebcdic: boolean;
  readonly blank: number;
  /** The digit 0; the other digits follow it. */
  readonly zero: number;
  private readonly bytes = new Map<number, number>();
  private readonly inUse = new Set<number>();

  constructor(
    readonly ccsid: number,
    readonly codePoints = codePointsOf(ccsid),
  ) {
    codePoints.forEach((codePoint, byte) => this.bytes.set(codePoint, byte));
    this.ebcdic = isEbcdic(ccsid);
    this.blank = this.ebcdic ? 0x40 : 0x20;
    this.zero = this.ebcdic ? 0xf0 : 0x30;
  }

  toData(): CodePageData {
    return { ccsid: this.ccsid, codePoints: this.codePoints };
  }

  byteOf(codePoint: number): number {
    return this.bytes.get(codePoint) ?? NO_BYTE;
  }

  /** Makes room in a Unicode page for these characters. Any other page is fixed. */
  admit(codePoints: Iterable<number>, owner: string): void {
    if (!isUnicode(this.ccsid)) return;
    const wanted = [...new Set(codePoints)];
    for (const codePoint of wanted) this.inUse.add(this.byteOf(codePoint));
    for (const codePoint of wanted.filter((wish) => !this.bytes.has(wish)).sort((a, b) => a - b)) {
      let byte = 0x80;
      while (this.inUse.has(byte)) byte++;
      if (byte > 0xff) {
        const { most, of, hint } = LIMITS.data.characters;
        throw new Abend({ id: "DAT004E", text: `${owner} brings the step's text to more than ${most} ${of}`, hint });
      }
      this.bytes.delete(this.codePoints[byte]);
      this.bytes.set(codePoint, byte);
      this.codePoints[byte] = codePoint;
      this.inUse.add(byte);
    }
  }

  decode(bytes: Uint8Array, start = 0, end = bytes.length): string {
    let text = "";
    for (let at = start; at < end; at++) text += String.fromCodePoint(this.codePoints[bytes[at]]);
    return text;
  }

  /** A constant, cut or padded with blanks to `width`. */
  encode(text: string, width?: number): Uint8Array {
    const codePoints = codePointsIn(text).slice(0, width);
    this.admit(codePoints, `the text "${text}"`);
    const encoded = new Uint8Array(width ?? codePoints.length).fill(this.blank);
    codePoints.forEach((codePoint, index) => {
      const byte = this.byteOf(codePoint);
      if (byte === NO_BYTE) {
        const character = describeCharacter(codePoint);
        throw new Abend({
          id: "DAT004E",
          text: `CCSID ${this.ccsid} has no ${character}, needed for "${text.trim()}"`,
        });
      }
      encoded[index] = byte;
    });
    return encoded;
  }

  /** For each of this page's bytes, the same character in `target`, or NO_BYTE. */
  translationTo(target: CodePage): Int16Array {
    return Int16Array.from(this.codePoints, (codePoint) => target.byteOf(codePoint));
  }
}

export const codePointsIn = (text: string): number[] => Array.from(text, (character) => character.codePointAt(0) ?? 0);

export const isControl = (codePoint: number): boolean => codePoint < 0x20 || (codePoint >= 0x7f && codePoint < 0xa0);

export function describeCharacter(codePoint: number): string {
  const number = `U+${codePoint.toString(16).toUpperCase().padStart(4, "0")}`;
  return `"${String.fromCodePoint(codePoint)}" (${number})`;
}

function codePointsOf(ccsid: number): Int32Array {
  const everyByte = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const characters = codePointsIn(decodeText(everyByte, isUnicode(ccsid) ? Ccsid.windows : ccsid));
  // Five bytes of CCSID 1252 have no character. Like Windows, take them as controls, so that they survive a round trip.
  return Int32Array.from(characters, (codePoint, byte) => (codePoint === 0xfffd ? byte : codePoint));
}
