import { declaredAttributes, type FileAllocation } from "../../datasets/allocation.js";
import type { InputContext } from "../../datasets/input.js";
import { Abend } from "../../diagnostics/diagnostic.js";
import { printable } from "../../diagnostics/render.js";
import { isCarriage, type PrintLine } from "../print-line.js";
import type { Control } from "./formats.js";
import { reportLines } from "./report-lines.js";

/** Something that was printed. It may be read any number of times. */
export interface Report {
  readonly title: string;
  /** The index of the step that printed it. */
  readonly step?: number;
  lines(): Iterable<PrintLine>;
}

const LINES_INSPECTED = 500;
const TAB_STOP = 8;

export function openReport(title: string, file: FileAllocation, context: InputContext, control?: Control): Report {
  const { recfm = "" } = declaredAttributes(file);
  if (recfm.endsWith("M") && control === undefined) {
    const text = `${file.path} has machine carriage control (RECFM=${recfm}), and only ASA control is read`;
    throw new Abend({ id: "MIG001E", text, hint: "--control none prints its records as they are." });
  }
  const records = reportLines(file, context);
  const isInferred = control === undefined && !recfm.endsWith("A") && looksControlled(records());
  if (isInferred)
    context.tell({ id: "DAT006I", text: `column 1 of ${file.path} is read as carriage control, by inspection` });
  const isAsa = control === undefined ? recfm.endsWith("A") || isInferred : control === "asa";
  return { title, lines: () => (isAsa ? asaLines(records()) : textLines(records())) };
}

export const textReport = (title: string, lines: readonly string[]): Report => ({
  title,
  lines: () => textLines(lines),
});

/** A list of numbers may start with 1 and 0 too, but then no line of it starts with a blank. */
function looksControlled(records: Iterable<string>): boolean {
  const seen = new Set<string>();
  let count = 0;
  for (const record of records) {
    if (record.includes("\f") || !isCarriage(record.at(0) ?? " ")) return false;
    seen.add(record.charAt(0));
    if (++count === LINES_INSPECTED) break;
  }
  return seen.has("1") && seen.has(" ");
}

/** A skip to any other channel than 1 depends on the printer's own tape, and is taken as a single space. */
function* asaLines(records: Iterable<string>): Generator<PrintLine> {
  for (const record of records) {
    const control = record.charAt(0);
    yield { carriage: isCarriage(control) ? control : " ", text: printable(record.slice(1)).trimEnd() };
  }
}

function* textLines(lines: Iterable<string>): Generator<PrintLine> {
  for (const line of lines) {
    const [first, ...afterFeeds] = line.split("\f");
    if (first !== "" || afterFeeds.length === 0) yield { carriage: " ", text: shown(first) };
    for (const text of afterFeeds) yield { carriage: "1", text: shown(text) };
  }
}

function shown(text: string): string {
  const spaced = text.split("\t").reduce((line, part) => line + " ".repeat(TAB_STOP - (line.length % TAB_STOP)) + part);
  return printable(spaced).trimEnd();
}
