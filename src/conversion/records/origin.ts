import { existsSync, readFileSync } from "node:fs";
import {
  formatAttributes,
  isVariable,
  LONGEST_RECORD,
  parseAttributes,
  RECORD_WORD,
  type Attributes,
} from "../../datasets/attributes.js";
import type { ByteSink } from "../../datasets/byte-sink.js";
import { readPart } from "../../datasets/byte-source.js";
import type { CodePage } from "../../datasets/code-page.js";
import { attempt } from "../../datasets/file-errors.js";
import { Abend } from "../../diagnostics/diagnostic.js";
import { object, oneOf, text, wholeNumber } from "../../layouts/description/checks.js";
import { firstType } from "../../layouts/layout.js";
import type { LaidOutFile } from "../../layouts/open.js";
import { isBinaryWord } from "../../layouts/opening/words.js";
import { blocking, blockingOf, inBlocks, type Blocking } from "./blocking.js";
import { inLineStyle, lineStyle, lineStyleOf, type LineStyle } from "./line-style.js";

const VERSION = 1;
// eslint-disable-next-line no-control-regex -- X'15' and X'25' end lines in EBCDIC.
const LINE_END = /^\r?[\n\x15\x25]$/;
const WORD_STYLES = ["own", "binary", "wrapped"] as const;

/** How records were framed and coded, which JSON Lines do not say. It is kept beside them for the way back. */
export interface Origin {
  readonly attributes: Attributes;
  /** Of a layout with a length word: records end to end, or with that word in binary, or with another before it. */
  readonly words?: (typeof WORD_STYLES)[number];
  readonly lines?: LineStyle;
  readonly blocks?: Blocking;
  /** The line end after each fixed record that holds packed fields. */
  readonly recordEnd?: string;
}

const stored = object(
  {
    version: wholeNumber(VERSION),
    attributes: text,
    words: oneOf(WORD_STYLES),
    lines: lineStyle,
    blocks: blocking,
    recordEnd: text,
  },
  "version",
  "attributes",
);

export const originPath = (path: string): string => `${path}.origin`;

export function originOf(file: LaidOutFile): Origin {
  const { attributes, form, source } = file;
  const word = firstType(form).lengthWord;
  if (!word || !isVariable(attributes) || attributes.filedata === "TEXT") return { attributes };
  if (attributes.lrecl < LONGEST_RECORD) return { attributes, words: "wrapped" };
  const start = word.start + (file.blocksRead() === undefined ? 0 : RECORD_WORD);
  return { attributes, words: isBinaryWord(readPart(source, start, word.length), 0) ? "binary" : "own" };
}

/** The origin of a file that has been read, with what lies between its records, and whether that is the whole story. */
export function fullOriginOf(
  file: LaidOutFile,
  read: { count: number; bytes: number },
): { origin: Origin; isExact: boolean } {
  const origin = originOf(file);
  const { attributes, words = "wrapped" } = origin;
  if (read.count === 0) return { origin, isExact: file.source.size === 0 };
  if (attributes.filedata === "TEXT") {
    const { style, isExact, longest } = lineStyleOf(file, read);
    // A line that runs past its layout is kept whole, so it could not come back as a fixed record.
    const fitting = longest > attributes.lrecl ? { ...attributes, recfm: "VB", lrecl: LONGEST_RECORD } : attributes;
    return { origin: { ...origin, attributes: fitting, lines: style }, isExact };
  }
  const recordWords = isVariable(attributes) && words === "wrapped" ? read.count * RECORD_WORD : 0;
  const spare = file.source.size - read.bytes - recordWords;
  if (!isVariable(attributes) && (spare === read.count || spare === 2 * read.count)) {
    const recordEnd = readPart(file.source, attributes.lrecl, spare / read.count).toString("latin1");
    if (LINE_END.test(recordEnd)) return { origin: { ...origin, recordEnd }, isExact: true };
  }
  const blocks =
    spare > 0 && isVariable(attributes) ? blockingOf(file.source, file.page, spare / RECORD_WORD) : undefined;
  return { origin: { ...origin, blocks }, isExact: spare === 0 || blocks !== undefined };
}

/** Gives records their old line ends or blocks, unless they are going to another framing or code page. */
export function asOriginally(sink: ByteSink, origin: Origin, attributes: Attributes, page: CodePage): ByteSink {
  const { lines, blocks, recordEnd, attributes: old } = origin;
  if (old.filedata !== attributes.filedata || old.ccsid !== attributes.ccsid) return sink;
  if (lines && old.lrecl === attributes.lrecl) return inLineStyle(sink, lines, old.ccsid);
  if (recordEnd && old.lrecl === attributes.lrecl && !isVariable(attributes))
    return withRecordEnds(sink, old.lrecl, recordEnd);
  return blocks && isVariable(attributes) ? inBlocks(sink, blocks, page) : sink;
}

function withRecordEnds(sink: ByteSink, lrecl: number, recordEnd: string): ByteSink {
  const record = new RegExp(`.{${lrecl}}`, "gs");
  const ended = (bytes: Uint8Array) =>
    Buffer.from(bytes)
      .toString("latin1")
      .replace(record, (found) => found + recordEnd);
  return {
    ...sink,
    write: (bytes) => {
      sink.write(Buffer.from(ended(bytes), "latin1"));
    },
  };
}

export const formatOrigin = (origin: Origin): string =>
  `${JSON.stringify({ version: VERSION, ...origin, attributes: formatAttributes(origin.attributes) })}\n`;

export function readOrigin(linesPath: string): Origin | undefined {
  const path = originPath(linesPath);
  if (!existsSync(path)) return undefined;
  const origin = parsed(attempt(`read ${path}`, () => readFileSync(path, "utf8")));
  const { recfm, lrecl, filedata, ccsid } = parseAttributes(origin?.attributes ?? "", path);
  if (recfm && lrecl && filedata && ccsid) return { ...origin, attributes: { recfm, lrecl, filedata, ccsid } };
  const hint = "Delete it, and state the attributes of the output.";
  throw new Abend({ id: "DAT002E", text: `${path} is damaged, or of a later version`, hint });
}

function parsed(json: string) {
  try {
    return stored(JSON.parse(json), "");
  } catch {
    return undefined;
  }
}
