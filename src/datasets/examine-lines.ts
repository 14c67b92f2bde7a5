import { Abend } from "../diagnostics/diagnostic.js";
import { plural } from "../diagnostics/wording.js";
import { dataLength, isVariable, LONGEST_RECORD, RECORD_WORD } from "./attributes.js";
import { chunksOf, readPart, type ByteSource } from "./byte-source.js";
import { Ccsid, decodeText, isUnicode, isUtf16 } from "./ccsids.js";
import { CodePage } from "./code-page.js";
import type { Clues, ExaminedFile } from "./examine.js";
import { lineRecords, splitLines } from "./framing/lines.js";
import { END_OF_FILE_MARK, LF, lineEndOf } from "./inspect.js";
import { singleByteChunks, surveyText } from "./unicode-text.js";

const TAIL_SIZE = 4096;

const isCombiningAccent = (codePoint: number) => codePoint >= 0x300 && codePoint <= 0x36f;

/** Settles the encoding and the length of a file of lines. */
export function asLines(
  { source, sample, known, marked, ebcdic, likelyCcsid, likelyLength, tell }: Clues,
  marksMalformed = false,
): ExaminedFile {
  const declared = marked ?? known.ccsid;
  if (isUtf16(declared ?? 0) && source.size % 2 === 1 && readPart(source, source.size - 1, 1)[0] !== END_OF_FILE_MARK)
    throw new Abend({
      id: "DAT003E",
      text: `${source.name} ends inside a UTF-16 character`,
      hint: "The file is cut off.",
    });
  const candidate = declared ?? (ebcdic ? likelyCcsid : Ccsid.utf8);
  const survey = isUnicode(candidate) ? surveyText(source, candidate) : { codePoints: new Set<number>(), valid: true };
  if (!survey.valid && declared !== undefined && !marksMalformed) {
    throw new Abend({
      id: "DAT002E",
      text: `${source.name} is said to be UTF-8, but is not`,
      hint: "Text from Windows is usually CCSID=1252.",
    });
  }
  if (!survey.valid && declared === undefined && survey.codePoints.size > 1) {
    tell({
      id: "DAT008W",
      text: `${source.name} is partly UTF-8 and partly not; read as CCSID ${likelyCcsid}, some of its columns will be shifted`,
      hint: "It may be cut off, or joined from files in two encodings. If it is all in one code page, state the CCSID.",
    });
  }
  const ccsid = declared ?? (survey.valid && survey.codePoints.size > 0 ? Ccsid.utf8 : likelyCcsid);
  const codePoints = isUnicode(ccsid) ? survey.codePoints : new Set<number>();
  const lineEnd = isUtf16(ccsid) ? LF : lineEndOf(sample, ebcdic);
  if ([...codePoints].some(isCombiningAccent)) {
    tell({
      id: "DAT008W",
      text: `${source.name} has accents stored apart from their letters, and each takes a column of its own`,
      hint: "If its fields then stand too far right, save it in composed form (NFC).",
    });
  }
  // Where framing and code page are both stated, as for in-stream cards, even one blank was meant.
  const shortestBlankRecord = known.filedata && known.ccsid ? 1 : (known.lrecl ?? likelyLength);
  const body = isVariable(known) ? source : withoutEmptyLastLines(source, ccsid, shortestBlankRecord, tell);
  const chunks = (page: CodePage) => (isUnicode(ccsid) ? singleByteChunks(body, ccsid, page) : chunksOf(body));

  function longestLine(): number {
    const page = new CodePage(ccsid);
    page.admit(codePoints, source.name);
    let longest = likelyLength ?? 1;
    for (const { count, lengths } of splitLines(chunks(page), source.name, lineEnd)) {
      for (let index = 0; index < count; index++) longest = Math.max(longest, lengths[index]);
    }
    return Math.min(longest + (isVariable(known) ? RECORD_WORD : 0), LONGEST_RECORD);
  }

  const attributes = {
    recfm: known.recfm ?? "FB",
    lrecl: known.lrecl ?? longestLine(),
    filedata: "TEXT",
    ccsid,
  } as const;
  const format = {
    name: source.name,
    lineEnd,
    blank: ebcdic ? 0x40 : 0x20,
    width: dataLength(attributes),
    padded: !isVariable(attributes),
  };
  const anyAsciiPage = declared === undefined && !ebcdic && survey.valid && survey.codePoints.size === 0;
  return { source, attributes, codePoints, anyAsciiPage, records: (page) => lineRecords(chunks(page), format) };
}

/**
 * Editors and exports leave empty lines at the end, or a few blanks, which would be padded into blank records. A line
 * of blanks as long as a record was written as one.
 */
function withoutEmptyLastLines(
  source: ByteSource,
  ccsid: number,
  shortestBlankRecord: number | undefined,
  tell: Clues["tell"],
): ByteSource {
  const lines = decodeText(readPart(source, Math.max(0, source.size - TAIL_SIZE), TAIL_SIZE), ccsid).split(/(?<=\n)/);
  /* eslint-disable no-control-regex -- X'1A' is the end-of-file mark. */
  const widths = lines.map((line) => line.replace(/[\r\n\x1a]/g, "").length);
  const width = shortestBlankRecord ?? Math.max(1, ...widths);
  const last = lines.findLastIndex((line, at) => at === 0 || widths[at] >= width || /[^ \t\r\n\x1a]/.test(line));
  const empty = lines.slice(last + 1);
  const count = empty.filter((line) => /[^\x1a]/.test(line)).length;
  /* eslint-enable no-control-regex */
  if (count === 0) return source;
  tell({ id: "DAT006I", text: `${source.name} ends with ${plural(count, "empty line")}, not read as records` });
  const size = source.size - empty.join("").length * (isUtf16(ccsid) ? 2 : 1);
  return { ...source, size, read: (into, position) => source.read(into.subarray(0, size - position), position) };
}
