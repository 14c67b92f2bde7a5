import type { Refuse } from "./items.js";

/** The words up to a full stop. They are in capitals, but for literals, which keep their quotes. */
export interface Sentence {
  readonly where: string;
  readonly words: readonly string[];
}

/** The columns of a line, from 0, that hold its indicator and end its code. */
export interface SourceFormat {
  readonly indicator?: number;
  readonly end?: number;
}

const FIXED = { indicator: 6, end: 72 };
const TAB_STOP = 8;
const WORD = /\*>.*|[XNZG]?"(?:[^"]|"")*"?|[XNZG]?'(?:[^']|'')*'?|(?:[^\s.,;]|[.,;](?=[^\s"']))+|\./gi;
const LISTING_CONTROL = /^\s*((EJECT|SKIP[123])\s*\.?\s*$|>>|\$SET\b)/i;

/** The formats that the lines may be in, the likeliest first. Editors let fixed format run past column 72. */
export function likelyFormats(lines: readonly string[]): SourceFormat[] {
  const startsEarly = lines.some((line) => /^ {0,6}(\d\d?(\s+[A-Z]|\s*$)|COPY\s)/i.test(line));
  return startsEarly ? [{}, FIXED] : [FIXED, { indicator: FIXED.indicator }, {}];
}

export function sentencesOf(lines: readonly string[], name: string, format: SourceFormat, refuse: Refuse): Sentence[] {
  const sentences: Sentence[] = [];
  let open: { where: string; words: string[] } | undefined;
  for (const { line, code } of codeOf(lines, format)) {
    for (const word of code.match(WORD) ?? []) {
      if (word.startsWith("*>")) break;
      if (word !== ".") {
        open ??= { where: `${name} line ${line}`, words: [] };
        open.words.push(/["']/.test(word) ? word : word.toUpperCase());
      } else if (open) {
        sentences.push(open);
        open = undefined;
      }
    }
  }
  if (open) refuse(open.where, "the entry does not end with a full stop");
  return sentences;
}

/** The lines that are not comments, each with its continuations joined to it. */
function codeOf(lines: readonly string[], { indicator, end }: SourceFormat): { line: number; code: string }[] {
  const joined: { line: number; code: string }[] = [];
  lines.map(asTyped).forEach((text, index) => {
    const mark = indicator === undefined ? " " : text.charAt(indicator);
    const code = indicator === undefined ? text : text.slice(indicator + 1, end);
    if (/[*/D]/i.test(mark) || /^\s*(\*|$)/.test(code) || /^\s*\*/.test(text) || LISTING_CONTROL.test(code)) return;
    const last = joined.at(-1);
    if (mark !== "-" || !last) joined.push({ line: index + 1, code: mark.trim() + code });
    else if (/^\s*["']/.test(code)) last.code += code.trimStart().slice(1);
    else last.code = last.code.trimEnd() + code.trimStart();
  });
  return joined;
}

/** Without the tabs, no-break spaces and curled quotes that editors and word processors leave. */
function asTyped(line: string): string {
  return line
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replaceAll("\u00a0", " ")
    .split("\t")
    .reduce((left, right) => left + " ".repeat(TAB_STOP - (left.length % TAB_STOP)) + right);
}
