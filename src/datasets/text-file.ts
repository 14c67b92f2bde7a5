import { isUtf8 } from "node:buffer";
import { readFileSync, statSync } from "node:fs";
import { Abend } from "../diagnostics/diagnostic.js";
import { holdTo, LIMITS, type Limit } from "../diagnostics/limits.js";
import { withCommas } from "../diagnostics/wording.js";
import { CARD_WIDTH, dataLength, isVariable, type StatedAttributes } from "./attributes.js";
import { memorySource } from "./byte-source.js";
import { Ccsid, decodeText, isEbcdic } from "./ccsids.js";
import { attempt } from "./file-errors.js";
import { countFixedRecords } from "./framing/fixed.js";
import { EBCDIC_LF, EBCDIC_NL, looksEbcdic, markedCcsid } from "./inspect.js";

/** Reads a file that is held whole. The limit stops a data file, named by mistake, from filling memory. */
export function readWhole(path: string, name: string, { most, hint }: Limit): Buffer {
  const { size } = attempt(`read ${name}`, () => statSync(path));
  if (size <= most) return attempt(`read ${name}`, () => readFileSync(path));
  throw new Abend({
    id: "DAT001E",
    text: `cannot read ${name}: it has ${withCommas(size)} bytes, and the most is ${withCommas(most)}`,
    hint,
  });
}

/** The lines of a deck or of JCL, however it was saved: EBCDIC cards, or text in any usual encoding. */
export function textLines(
  bytes: Uint8Array,
  stated: StatedAttributes = {},
  jobCcsid: number = Ccsid.windows,
  name = "the file",
): string[] {
  const ccsid = markedCcsid(bytes) ?? stated.ccsid ?? guessCcsid(bytes, jobCcsid);
  const width = (isVariable(stated) ? undefined : dataLength(stated)) ?? CARD_WIDTH;
  const mayBeCards = stated.filedata !== "TEXT";
  if (isEbcdic(ccsid) && mayBeCards && areEbcdicCards(bytes, width)) {
    const count = countFixedRecords(memorySource(bytes, name), width);
    return cardsOf(decodeText(bytes.subarray(0, count * width), ccsid), width);
  }
  const lineEnd = isEbcdic(ccsid) ? /(?<!\r)\r*[\n\u0085]|\r/ : /(?<!\r)\r*\n|\r/;
  // LIMITS holds floats, and with one for its limit V8 splits ten times as slowly.
  const enough = (LIMITS.jcl.lines.most + 2) | 0;
  // Files joined end to end keep their byte-order and end-of-file marks.
  const marked = withoutEndOfFileMark(decodeText(bytes, ccsid)).split(lineEnd, enough);
  holdTo(LIMITS.jcl.lines, marked.length - Number(marked.at(-1) === ""), name);
  const lines = marked.map((line) => line.replace(MARKS, ""));
  if (lines.at(-1) === "") lines.pop();
  const unbroken = mayBeCards && lines.length === 1 && lines[0].length > width && lines[0].length % width === 0;
  return unbroken ? cardsOf(lines[0], width) : lines;
}

/* eslint-disable no-control-regex -- X'1A' is the end-of-file mark. */
const MARKS = /^[\x1a\ufeff]+/;
const withoutEndOfFileMark = (text: string) => text.replace(/(?<!\x1a)\x1a+(\r?\n)?$/, "");
/* eslint-enable no-control-regex */

const cardsOf = (text: string, width: number): string[] => text.match(new RegExp(`.{${width}}`, "gs")) ?? [];

/** A card may hold X'15' or X'25' as data, so whole cards are lines only if the last one is ended too. */
function areEbcdicCards(bytes: Uint8Array, width: number): boolean {
  const isLineEnd = (byte: number) => byte === EBCDIC_NL || byte === EBCDIC_LF;
  if (bytes.length < width) return false;
  return bytes.length % width === 0 ? !isLineEnd(bytes[bytes.length - 1]) : !bytes.some(isLineEnd);
}

function guessCcsid(bytes: Uint8Array, jobCcsid: number): number {
  if (looksEbcdic(bytes)) return isEbcdic(jobCcsid) ? jobCcsid : Ccsid.ebcdic;
  return isUtf8(bytes) ? Ccsid.utf8 : Ccsid.windows;
}
