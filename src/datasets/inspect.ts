import { isUtf8 } from "node:buffer";
import { Ccsid, isEbcdic } from "./ccsids.js";

/** What the first bytes of a file give away. */

export const LF = 0x0a;
export const CR = 0x0d;
export const END_OF_FILE_MARK = 0x1a;
export const EBCDIC_NL = 0x15;
export const EBCDIC_LF = 0x25;

/** The encoding that a byte-order mark declares, or that UTF-16's zero bytes betray. */
export function markedCcsid(sample: Uint8Array, statedCcsid?: number): number | undefined {
  if (statedCcsid !== undefined && isEbcdic(statedCcsid)) return undefined; // X'FFFE' is then a binary -2.
  if (sample[0] === 0xef && sample[1] === 0xbb && sample[2] === 0xbf) return Ccsid.utf8;
  if (sample[0] === 0xff && sample[1] === 0xfe) return Ccsid.utf16le;
  if (sample[0] === 0xfe && sample[1] === 0xff) return Ccsid.utf16be;
  const head = sample.subarray(0, 32);
  const textAt = (parity: number) =>
    head.length >= 8 && head.every((byte, at) => (at % 2 === parity ? !isBinaryByte(byte, false) : byte === 0));
  if (textAt(0)) return Ccsid.utf16le;
  return textAt(1) ? Ccsid.utf16be : undefined;
}

const within = (byte: number, low: number, high: number) => byte >= low && byte <= high;

/** Whether more of the bytes are blanks, letters and digits in EBCDIC than in ASCII. */
export function looksEbcdic(sample: Uint8Array): boolean {
  // EBCDIC letters and digits side by side are never valid UTF-8.
  const wholeLines = sample.includes(LF) ? sample.subarray(0, sample.lastIndexOf(LF)) : undefined;
  const mayBeUtf8 = wholeLines ? isUtf8(wholeLines) : isUtf8(sample) && !sample.includes(0x40);
  if (mayBeUtf8 && !holdsBinary(sample, false)) return false;
  let lead = 0;
  for (const byte of sample.subarray(0, 8192)) {
    if (byte === 0x20 || byte === LF)
      lead -= 4; // Text in any language has these, and neither is an EBCDIC character.
    else if (within(byte, 0x30, 0x39) || within(byte | 0x20, 0x61, 0x7a)) lead--;
    else if (
      byte === 0x40 ||
      within(byte, 0xf0, 0xf9) ||
      (within(byte | 0x40, 0xc1, 0xe9) && byte > 0x80 && within(byte & 15, 1, 9))
    )
      lead++;
  }
  return lead > 0;
}

export function lineEndOf(sample: Uint8Array, ebcdic: boolean): number {
  if (ebcdic) return sample.includes(EBCDIC_NL) || !sample.includes(EBCDIC_LF) ? EBCDIC_NL : EBCDIC_LF;
  return sample.includes(LF) || !sample.includes(CR) ? LF : CR;
}

const EBCDIC_TEXT_CONTROLS = [0x05, 0x0c, CR, EBCDIC_NL, EBCDIC_LF, 0x3f];
const ASCII_TEXT_CONTROLS = [0x09, LF, 0x0c, CR, END_OF_FILE_MARK];

function isBinaryByte(byte: number, ebcdic: boolean): boolean {
  return ebcdic
    ? byte < 0x40 && !EBCDIC_TEXT_CONTROLS.includes(byte)
    : byte < 0x20 && !ASCII_TEXT_CONTROLS.includes(byte);
}

/** Whether the sample holds control bytes that no text has, as packed and binary fields do. */
export function holdsBinary(sample: Uint8Array, ebcdic: boolean): boolean {
  for (let at = 0; at < sample.length; at++) if (isBinaryByte(sample[at], ebcdic)) return true;
  return false;
}

/** Whether a line end comes often enough for lines to be the records. A stray X'0A' in a binary field is not one. */
export function looksLikeLines(sample: Uint8Array, ebcdic: boolean, lrecl?: number): boolean {
  const lineEnd = lineEndOf(sample, ebcdic);
  const stride = sample.indexOf(lineEnd) + 1;
  if (stride === 0) return false;
  if (!holdsBinary(sample, ebcdic)) return true;
  // Lines with odd bytes in them still count when they all have one length, or far outnumber those bytes.
  const lineEnds = sample.filter((byte) => byte === lineEnd).length;
  if (lineEnds < 2) return false;
  if (sample.every((byte, at) => (byte === lineEnd) === ((at + 1) % stride === 0))) return stride !== lrecl;
  return lineEnd === LF && lineEnds > 2 * sample.filter((byte) => isBinaryByte(byte, false)).length;
}
