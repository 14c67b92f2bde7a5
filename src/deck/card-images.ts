import { declaredAttributes, fileToRead, untilDummy, type Allocation } from "../datasets/allocation.js";
import { isVariable } from "../datasets/attributes.js";
import { openAlone } from "../datasets/input.js";
import { eachRecord } from "../datasets/records.js";
import { readWhole, textLines } from "../datasets/text-file.js";
import { Abend, Code, type CardImage } from "../diagnostics/diagnostic.js";
import { holdTo, LIMITS, pastLimit } from "../diagnostics/limits.js";

/** A no-break space comes with text pasted from a manual or a mail, and looks just like a blank. */
function imagesOf(file: string, lines: readonly string[], firstLine: number): CardImage[] {
  return lines.map((text, index) => ({ file, line: firstLine + index, text: text.replaceAll("\u00a0", " ") }));
}

/** The cards of a DD, each with the file and line that a user would edit. */
export function readCards(dd: string, allocations: readonly Allocation[], jobCcsid: number): CardImage[] {
  let count = 0;
  return untilDummy(allocations).flatMap((allocation) => {
    const { file, lines, firstLine } = partOf(dd, allocation, jobCcsid);
    holdTo(LIMITS.decks.cards, (count += lines.length), `${dd} (${file})`);
    const long = lines.findIndex(({ length }) => length > LIMITS.decks.line.most);
    if (long >= 0) throw new Abend(pastLimit(LIMITS.decks.line, `${file} line ${firstLine + long}`), Code.badCards);
    return imagesOf(file, lines, firstLine);
  });
}

function partOf(dd: string, allocation: Allocation, jobCcsid: number) {
  if (allocation.kind === "in-stream") return allocation;
  if (allocation.kind !== "file") return { file: "", lines: [], firstLine: 1 };
  const stated = declaredAttributes(allocation);
  const name = `${dd} (${allocation.path})`;
  const lines =
    isVariable(stated) && stated.filedata !== "TEXT"
      ? variableCards(dd, name, allocation, jobCcsid)
      : textLines(readWhole(fileToRead(allocation, name), name, LIMITS.decks.bytes), stated, jobCcsid, name);
  return { file: allocation.path, lines, firstLine: 1 };
}

function variableCards(dd: string, name: string, allocation: Allocation, jobCcsid: number): string[] {
  const input = openAlone(dd, allocation, { jobCcsid, tell: () => undefined });
  try {
    holdTo(LIMITS.decks.bytes, input.size, name);
    return Array.from(eachRecord(input), (record) => input.page.decode(record));
  } finally {
    input.close();
  }
}
