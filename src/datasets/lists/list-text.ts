import type { Limit } from "../../diagnostics/limits.js";
import { withCommas } from "../../diagnostics/wording.js";
import type { ByteSource } from "../byte-source.js";
import { decoderFor, PIECE_SIZE, type TextOptions } from "./list-decoding.js";
import { unreadable } from "./list.js";

/** The file's text in pieces that end where lines do, with LF for every line end and without marks. */
export function* textOf(source: ByteSource, options: TextOptions, longestLine: Limit): Generator<string> {
  let line = 1;
  let rest = "";
  const { decode, lineEnds } = decoderFor(source, options);
  const finished = (raw: string) => {
    const text = raw.replace(lineEnds, "\n").replace(MARKS, "");
    line += countLines(text);
    return text;
  };
  for (let position = 0; position < source.size; position += PIECE_SIZE) {
    const fresh = decode(position, (before) => line + countLines((rest + before).replace(lineEnds, "\n")));
    // A CR at the very end may be half of a CRLF.
    const end = Math.max(fresh.lastIndexOf("\n"), fresh.search(/[\r\u0085][^\r\n\u0085]+$/)) + 1;
    if (end > 0) yield finished(rest + fresh.slice(0, end));
    rest = end > 0 ? fresh.slice(end) : rest + fresh;
    const { most, hint } = longestLine;
    if (rest.length > most)
      throw unreadable(`${source.name} line ${line} has no end within ${withCommas(most)} characters`, hint);
  }
  if (rest !== "") yield finished(rest);
}

// eslint-disable-next-line no-control-regex -- X'1A' is the end-of-file mark. Files joined end to end keep theirs.
const MARKS = /^[\ufeff\x1a]+|(?<!\x1a)\x1a+(?![^\n])/gm;

export function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}
