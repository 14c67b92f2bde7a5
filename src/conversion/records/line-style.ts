import { LONGEST_RECORD } from "../../datasets/attributes.js";
import type { ByteSink } from "../../datasets/byte-sink.js";
import { readPart } from "../../datasets/byte-source.js";
import { Ccsid, isEbcdic, isUnicode, isUtf16 } from "../../datasets/ccsids.js";
import { examine } from "../../datasets/examine.js";
import { flag, object, text, wholeNumber } from "../../layouts/description/checks.js";
import type { LaidOutFile } from "../../layouts/open.js";

const SAMPLE_SIZE = 4 * LONGEST_RECORD;
const TAIL_SIZE = 256;

/** In whole UTF-16 code units. */
const even = (bytes: number) => bytes - (bytes % 2);

/** How a file's lines were saved. Its texts are the file's code units, whatever its code page. */
export const lineStyle = object(
  { mark: text, lineEnd: text, lastEnd: text, isCut: flag, shortest: wholeNumber(LONGEST_RECORD) },
  "mark",
  "lineEnd",
  "lastEnd",
);

export type LineStyle = ReturnType<typeof lineStyle>;

/* eslint-disable no-control-regex -- These are line ends and the end-of-file mark. */
const ASCII = { blank: " ", written: "\n", lineEnd: /\r*\n|\r(?=[^\n]*$)/, lastEnd: /[\r\n\x1a]*$/ };
const EBCDIC = { blank: "\x40", written: "\x15", lineEnd: /\r?\x15|\r?\x25(?=[^\x15]*$)/, lastEnd: /[\r\x15\x25]*$/ };
/* eslint-enable no-control-regex */

/** Text as it is stored, so that no byte is lost to decoding. */
function codeUnits(ccsid: number) {
  const isWide = isUtf16(ccsid);
  const encoding = isWide ? "utf16le" : "latin1";
  const ordered = (bytes: Buffer) => (ccsid === Ccsid.utf16be ? bytes.subarray(0, even(bytes.length)).swap16() : bytes);
  return {
    ...(isEbcdic(ccsid) ? EBCDIC : ASCII),
    mark: isWide ? "\ufeff" : isUnicode(ccsid) ? "\xef\xbb\xbf" : "",
    read: (bytes: Uint8Array) => ordered(Buffer.from(bytes)).toString(encoding),
    bytesOf: (units: string) => ordered(Buffer.from(units, encoding)),
  };
}

/** `isExact` is false where one style does not hold for every line, as when line ends are mixed. */
export function lineStyleOf(
  file: LaidOutFile,
  read: { count: number; bytes: number },
): { style: LineStyle; isExact: boolean; longest: number } {
  const { source, attributes } = file;
  const units = codeUnits(attributes.ccsid);
  const head = units.read(readPart(source, 0, SAMPLE_SIZE));
  const tail = units.read(readPart(source, even(Math.max(0, source.size - TAIL_SIZE)), SAMPLE_SIZE));
  const mark = head.startsWith(units.mark) ? units.mark : "";
  const lineEnd = units.lineEnd.exec(head)?.[0] ?? units.written;
  const lastEnd = units.lastEnd.exec(tail)?.[0] ?? "";
  const { columns, shortest, longest, longestPadded } = measured(file);
  const isCut = columns < read.bytes;
  const size = mark.length + columns + (read.count - 1) * lineEnd.length + lastEnd.length;
  return {
    style: { mark, lineEnd, lastEnd, ...(isCut && { isCut }), ...(isCut && longestPadded > 0 && { shortest }) },
    isExact:
      (isCut ? longestPadded <= shortest : columns === read.bytes) &&
      (isUnicode(attributes.ccsid) || size === source.size),
    longest,
  };
}

/** The lines as they stand, before their blanks are put back. */
function measured({ source, page }: LaidOutFile) {
  const asTheyStand = { recfm: "VB", lrecl: LONGEST_RECORD, filedata: "TEXT", ccsid: page.ccsid } as const;
  let [columns, shortest, longest, longestPadded] = [0, LONGEST_RECORD, 0, 0];
  for (const batch of examine(source, asTheyStand, {}, page.ccsid, () => undefined).records(page)) {
    for (let index = 0; index < batch.count; index++) {
      const length = batch.lengths[index];
      if (length === 0) continue;
      columns += length;
      shortest = Math.min(shortest, length);
      longest = Math.max(longest, length);
      if (batch.bytes[batch.starts[index] + length - 1] === page.blank) longestPadded = Math.max(longestPadded, length);
    }
  }
  return { columns, shortest, longest, longestPadded };
}

/** Takes whole lines as cardrun writes them, and passes them on in the style. */
export function inLineStyle(sink: ByteSink, style: LineStyle, ccsid: number): ByteSink {
  const { blank, written, read, bytesOf } = codeUnits(ccsid);
  const { isCut, shortest = 0 } = style;
  // In UTF-8 a column may take several bytes.
  const columnsIn = (line: string) => (ccsid === Ccsid.utf8 ? line.replace(/[\x80-\xbf]/g, "") : line).length;
  const cut = (line: string) => {
    const least = shortest + line.length - columnsIn(line);
    let end = line.length;
    while (end > least && line[end - 1] === blank) end--;
    return line.slice(0, end);
  };
  let hasBegun = false;
  return {
    name: sink.name,
    write(bytes) {
      const lines = read(bytes).split(written).slice(0, -1);
      sink.write(
        bytesOf((hasBegun ? style.lineEnd : style.mark) + (isCut ? lines.map(cut) : lines).join(style.lineEnd)),
      );
      hasBegun = true;
    },
    close() {
      if (hasBegun) sink.write(bytesOf(style.lastEnd));
      hasBegun = false;
      sink.close();
    },
  };
}
