import { isAscii, isUtf8 } from "node:buffer";
import { createRequire } from "node:module";
import type Iconv from "iconv-lite";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { readPart, type ByteSource } from "../byte-source.js";
import { Ccsid, decodeText, isEbcdic, isUnicode, streamDecoder } from "../ccsids.js";
import { END_OF_FILE_MARK, looksEbcdic, markedCcsid } from "../inspect.js";
import { unreadable } from "./list.js";

export interface TextOptions {
  readonly tell: (diagnostic: Diagnostic) => void;
  readonly ccsid?: number;
  /** Any encoding that iconv-lite knows, such as cp850 or macroman. A byte-order mark outranks it. */
  readonly encoding?: string;
}

type Decode = (bytes: Buffer) => string;

/** Small enough for the strings of a piece to die young. */
export const PIECE_SIZE = 1 << 16;
const EBCDIC_BLANK = 0x40;
const REPLACEMENT = "\ufffd";
const NAME_THE_ENCODING = "Save it as UTF-8, or name its encoding (convert takes --encoding cp1250, cp850, macroman…).";
const OTHER_FILES = [
  ["504b0304", "a zip archive or a workbook"],
  ["d0cf11e0", "an old (.xls) or password-protected workbook"],
  ["1f8b08", "compressed with gzip"],
  ["255044462d", "a PDF document"],
];

const iconv = () => createRequire(import.meta.url)("iconv-lite") as typeof Iconv;

/** The number of the line on which the text of this piece, so far, ends. */
type LineAfter = (text: string) => number;

/** Settles the encoding of a list, and decodes it a piece at a time. */
export function decoderFor(source: ByteSource, { ccsid, encoding, tell }: TextOptions) {
  const sample = readPart(source, 0, PIECE_SIZE);
  const opening = sample.toString("hex", 0, 8);
  const other = OTHER_FILES.find(([start]) => opening.startsWith(start));
  if (other) throw unreadable(`${source.name} is ${other[1]}, not text`, "Unpack it, or save it as CSV.");
  const named = /^(fffe0000|0000feff)/.test(opening) ? "utf-32" : markedCcsid(sample, ccsid) ? undefined : encoding;
  const guessed =
    named === undefined && looksEbcdic(sample) && sample.includes(EBCDIC_BLANK) ? Ccsid.ebcdic : undefined;
  const known = markedCcsid(sample, ccsid) ?? ccsid ?? guessed;
  const lineEnds = isEbcdic(known ?? 0) ? /(?<!\r)\r*[\n\u0085]|\r/g : /(?<!\r)\r+\n|\r/g;
  if (named === undefined && (known ?? Ccsid.utf8) === Ccsid.utf8)
    return { lineEnds, decode: utf8OrWindows(source, known !== undefined, tell) };
  if (known !== undefined && isUnicode(known) && named === undefined && source.size % 2 === 1 && !endsWithMark(source))
    throw unreadable(`${source.name} ends inside a UTF-16 character`, "The file is cut off.");
  const decode = named === undefined ? streamDecoder(known ?? Ccsid.utf8) : namedDecoder(named);
  return {
    lineEnds,
    decode(position: number, lineAfter: LineAfter): string {
      const text = decode(readPart(source, position, PIECE_SIZE));
      if (named === undefined || !text.includes(REPLACEMENT)) return text;
      const line = lineAfter(text.slice(0, text.indexOf(REPLACEMENT)));
      throw unreadable(`${source.name} line ${line} is not text in ${named}`, NAME_THE_ENCODING);
    },
  };
}

const endsWithMark = (source: ByteSource) => readPart(source, source.size - 1, 1)[0] === END_OF_FILE_MARK;

function namedDecoder(encoding: string): Decode {
  if (!iconv().encodingExists(encoding))
    throw unreadable(`there is no encoding named ${String(encoding)}`, NAME_THE_ENCODING);
  const decoder = iconv().getDecoder(encoding);
  return (bytes) => decoder.write(bytes);
}

const isContinuation = (byte: number) => (byte & 0xc0) === 0x80;

/** The first piece that is not plain ASCII settles the encoding, so that a huge file is read only once. */
function utf8OrWindows(source: ByteSource, isDeclared: boolean, tell: TextOptions["tell"]) {
  let ccsid = isDeclared ? Ccsid.utf8 : (undefined as number | undefined);
  let overrun = 0;
  return (position: number, lineAfter: LineAfter): string => {
    // Read on to the end of a character that the piece would cut.
    const around = readPart(source, position, PIECE_SIZE + 3);
    const start = overrun;
    for (overrun = 0; overrun < 3 && isContinuation(around[PIECE_SIZE + overrun]);) overrun++;
    const bytes = around.subarray(start, PIECE_SIZE + overrun);
    if (isAscii(bytes)) return bytes.toString("latin1");
    if (ccsid !== Ccsid.windows && isUtf8(bytes)) {
      ccsid = Ccsid.utf8;
      return bytes.toString();
    }
    const asUtf8 = bytes.toString();
    const lineOf = (text: string, at: number) => `${source.name} line ${lineAfter(text.slice(0, at))}`;
    if (ccsid === Ccsid.utf8 || holdsUtf8Lines(asUtf8)) {
      const where = lineOf(asUtf8, asUtf8.search(ccsid === Ccsid.windows ? /[^\0-\x7f\ufffd]/ : REPLACEMENT));
      throw unreadable(
        `${where} is not in the encoding of the other lines: the file is only partly UTF-8`,
        NAME_THE_ENCODING,
      );
    }
    const text = decodeText(bytes, Ccsid.windows);
    if (text.includes(REPLACEMENT))
      throw unreadable(
        `${lineOf(text, text.indexOf(REPLACEMENT))} is neither UTF-8 nor Windows-1252`,
        NAME_THE_ENCODING,
      );
    if (ccsid === undefined) {
      const at = text.search(/[^\0-\x7f]/);
      const word = /[a-z]*[^\0-\x7f][^\s,;|"]*/i.exec(text.slice(Math.max(0, at - 20), at + 20))?.[0] ?? "";
      const doubt = "if that is wrong, name the encoding with --encoding";
      tell({
        id: "CNV004I",
        text: `${lineOf(text, at)} is not UTF-8, and is read as Windows-1252 ("${word}"); ${doubt}`,
      });
    }
    ccsid = Ccsid.windows;
    return text;
  };
}

/** A line whose characters beyond ASCII are all well formed, and are accented Latin letters, is no accident. */
const holdsUtf8Lines = (text: string): boolean =>
  text.split("\n").some((line) => /[\xa0-\u017f]/.test(line) && !line.includes(REPLACEMENT));
