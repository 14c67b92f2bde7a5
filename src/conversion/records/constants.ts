import { hexOf } from "../../datasets/bytes.js";
import { isUnicode } from "../../datasets/ccsids.js";
import { codePointsIn, NO_BYTE, type CodePage } from "../../datasets/code-page.js";

/** Bytes written as SORT writes constants: C'AB' X'0F' 12X'00'. Text stays text, so that it suits any code page. */

const CONSTANT = / *(\d{0,5})(?:X'((?:[0-9A-F]{2})+)'|C'((?:[^']|'')+)')/giy;
const SHORTEST_RUN = 10;
export const HIGH_VALUE = 0xff;

export function constantsOf(bytes: Uint8Array, page: CodePage, isBinary: boolean): string {
  const isHex = (byte: number) => isBinary || byte === 0 || (byte === HIGH_VALUE && !isUnicode(page.ccsid));
  const constant = (start: number, end: number) =>
    isHex(bytes[start])
      ? `X'${hexOf(bytes, start, end - start)}'`
      : `C'${page.decode(bytes, start, end).replaceAll("'", "''")}'`;
  const runAt = (start: number) => {
    let end = start + 1;
    while (bytes[end] === bytes[start]) end++;
    return end - start;
  };
  const constants: string[] = [];
  for (let start = 0, end; start < bytes.length; start = end) {
    const run = runAt(start);
    end = start + run;
    if (run < SHORTEST_RUN)
      while (end < bytes.length && isHex(bytes[end]) === isHex(bytes[start]) && runAt(end) < SHORTEST_RUN) end++;
    constants.push(run < SHORTEST_RUN ? constant(start, end) : `${run}${constant(start, start + 1)}`);
  }
  return constants.join(" ");
}

/** Undefined if the text is not such constants, holds a character that the page lacks, or makes more than `most` bytes. */
export function bytesOf(constants: string, page: CodePage, most: number): Uint8Array | undefined {
  const bytes: number[] = [];
  let read = 0;
  for (const [whole, times, hex = "", text = ""] of constants.matchAll(CONSTANT)) {
    const characters = codePointsIn(text.replaceAll("''", "'"));
    page.admit(characters, "a line");
    const once = [...Buffer.from(hex, "hex"), ...characters.map((character) => page.byteOf(character))];
    if (once.includes(NO_BYTE) || bytes.length + Number(times || 1) * once.length > most) return undefined;
    for (let time = 0; time < Number(times || 1); time++) bytes.push(...once);
    read += whole.length;
  }
  return read === constants.length ? Uint8Array.from(bytes) : undefined;
}
