import { isUtf8 } from "node:buffer";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { firstStated, formatAttributes, isVariable, LONGEST_RECORD } from "./attributes.js";
import type { Attributes, StatedAttributes } from "./attributes.js";
import { readPart, type ByteSource } from "./byte-source.js";
import { Ccsid, isEbcdic, isUnicode, isUtf16 } from "./ccsids.js";
import type { CodePage } from "./code-page.js";
import { asBinary } from "./examine-binary.js";
import { asLines } from "./examine-lines.js";
import { holdsBinary, LF, lineEndOf, looksEbcdic, looksLikeLines, markedCcsid } from "./inspect.js";
import type { RecordBatch } from "./records.js";

const SAMPLE_SIZE = 1 << 16;

/** What a program can say about a file whose own DD and neighbour are silent. */
export interface Expectation {
  /** From its card, such as TAPExx. */
  readonly card?: StatedAttributes;
  /** The record length that the program's other cards imply. */
  readonly likelyLength?: number;
  /** The program sets bad records aside, so bytes that are not the UTF-8 they are said to be are read as U+FFFD. */
  readonly marksMalformed?: boolean;
}

/** A file whose attributes are all known. */
export interface ExaminedFile {
  readonly source: ByteSource;
  readonly attributes: Attributes;
  /** A Unicode file's characters beyond ASCII. */
  readonly codePoints: ReadonlySet<number>;
  /** Plain ASCII with no stated CCSID suits any ASCII-based page. */
  readonly anyAsciiPage: boolean;
  /** Its records. A Unicode file's come in `unicodePage`, which must have admitted its characters. */
  records(unicodePage: CodePage): Generator<RecordBatch>;
}

export type Tell = (diagnostic: Diagnostic) => void;

/** Completes a file's attributes from its card and then by inspection, and says what it had to infer. */
export function examine(
  source: ByteSource,
  stated: StatedAttributes,
  expected: Expectation,
  jobCcsid: number,
  tell: Tell,
): ExaminedFile {
  const known = firstStated(stated, expected.card ?? {});
  const sample = readPart(source, 0, SAMPLE_SIZE);
  const marked = known.filedata === "BINARY" ? undefined : markedCcsid(sample, known.ccsid);
  const ebcdic = marked === undefined && (known.ccsid === undefined ? looksEbcdic(sample) : isEbcdic(known.ccsid));
  const usual = ebcdic ? Ccsid.ebcdic : Ccsid.windows;
  const likelyCcsid = isEbcdic(jobCcsid) === ebcdic && !isUnicode(jobCcsid) ? jobCcsid : usual;
  const clues = { source, sample, known, marked, ebcdic, likelyCcsid, likelyLength: expected.likelyLength, tell };

  const file = isText(clues) ? asLines(clues, expected.marksMalformed) : asBinary(clues);
  const inferred = Object.entries(file.attributes).filter(([name]) => !(name in known));
  if (inferred.length > 0 && source.size > 0) {
    tell({
      id: "DAT006I",
      text: `${source.name} is read as ${formatAttributes(Object.fromEntries(inferred))}, by inspection`,
    });
  }
  doubtStatedCcsid(clues);
  return file;
}

export interface Clues {
  readonly source: ByteSource;
  readonly sample: Buffer;
  readonly known: StatedAttributes;
  readonly marked: number | undefined;
  readonly ebcdic: boolean;
  readonly likelyCcsid: number;
  readonly likelyLength: number | undefined;
  readonly tell: Tell;
}

function doubtStatedCcsid({ source, sample, known: { ccsid }, marked, ebcdic, tell }: Clues): void {
  if (ccsid === undefined || isUtf16(ccsid) || marked !== undefined || source.size === 0) return;
  if (looksEbcdic(sample) === ebcdic || holdsBinary(sample, !ebcdic)) return;
  const text = `${source.name} is said to be CCSID ${ccsid}, but looks like ${ebcdic ? "ASCII" : "EBCDIC"}`;
  tell({ id: "DAT008W", text });
}

function isText(clues: Clues): boolean {
  const { source, sample, known, marked, ebcdic, likelyLength } = clues;
  if (known.filedata) return known.filedata === "TEXT";
  if (marked !== undefined || isUnicode(known.ccsid ?? 0)) return true;
  const length = known.lrecl ?? likelyLength;
  if (looksLikeLines(sample, ebcdic, length)) return !lineEndsAreStray(clues, length);
  if (ebcdic || holdsBinary(sample, ebcdic)) return false;
  if (source.size === 0) return !known.recfm;
  // One line with no line end is text too, unless it is exactly a record.
  const mayBeUtf8 = known.ccsid === undefined && source.size === sample.length && isUtf8(sample);
  const columns = mayBeUtf8 ? sample.toString().length : source.size;
  return columns < source.size ? columns <= (length ?? LONGEST_RECORD) : columns < (length ?? LONGEST_RECORD);
}

/** Whether what pass for line ends are bytes of packed fields, or one that an editor put after fixed records. */
function lineEndsAreStray({ source, sample, known, ebcdic }: Clues, length: number | undefined): boolean {
  const lineEnd = lineEndOf(sample, ebcdic);
  if (lineEnd === LF) {
    const firstLine = sample.indexOf(LF) - Number(sample.includes("\r\n"));
    const { lrecl = Infinity } = known;
    const isOnlyLine = source.size === sample.length && !sample.subarray(firstLine).some((byte) => byte >= 0x20);
    return !isVariable(known) && firstLine > lrecl && firstLine % lrecl === 0 && isOnlyLine;
  }
  // X'15', X'25' and X'0D' are everyday packed bytes, so they count only in a file that ends as lines do.
  if (readPart(source, source.size - 1, 1)[0] === lineEnd && (ebcdic || sample.indexOf(lineEnd) + 1 !== length))
    return false;
  return ebcdic || (length !== undefined && source.size % length === 0);
}
