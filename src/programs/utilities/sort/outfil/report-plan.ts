import type { Keywords } from "../control/keywords.js";
import type { Operand } from "../control/operands.js";
import { type Field, numberIn, valueOf, Values } from "../control/values.js";
import { invalid } from "../failure.js";
import { type Entry, parseLines } from "../reformat/items.js";
import { parseFigure, parsePage } from "./figures.js";

/** A header or trailer. A line with no entries is one that "/" skips. */
export interface BlockPlan {
  readonly operand: Operand;
  readonly lines: readonly Entry[][];
}

export interface SectionPlan {
  readonly field: Field;
  /** Between sections: so many blank lines, or a new page. */
  readonly skip: number | "page";
  readonly header?: BlockPlan;
  readonly trailer?: BlockPlan;
  /** PAGEHEAD: the header is repeated on each page of the section. */
  readonly headsPages: boolean;
}

export interface ReportPlan {
  readonly pageLines: number;
  readonly blocks: Readonly<Partial<Record<"HEADER1" | "HEADER2" | "TRAILER1" | "TRAILER2", BlockPlan>>>;
  /** The outermost comes first. */
  readonly sections: readonly SectionPlan[];
  readonly has: (flag: "NODETAIL" | "REMOVECC" | "BLKCCH1" | "BLKCCH2" | "BLKCCT1") => boolean;
}

export const REPORTING = {
  valued: "LINES HEADER1 HEADER2 TRAILER1 TRAILER2 SECTIONS",
  flags: "NODETAIL REMOVECC BLKCCH1 BLKCCH2 BLKCCT1",
};

const USUAL_PAGE_LINES = 60;

const parseBlock = (operand: Operand): BlockPlan => ({
  operand,
  lines: parseLines(new Values(operand), operand.word.startsWith("HEADER") ? parsePage : parseFigure),
});

/** Undefined unless some operand makes the output a report. */
export function parseReport(keywords: Keywords): ReportPlan | undefined {
  if (keywords.all(...REPORTING.valued.split(" "), "NODETAIL").length === 0) return undefined;
  const blocks = keywords
    .all("HEADER1", "HEADER2", "TRAILER1", "TRAILER2")
    .map((operand) => [operand.word, parseBlock(operand)] as const);
  return {
    pageLines: keywords.number("LINES", 1, 255) ?? USUAL_PAGE_LINES,
    blocks: Object.fromEntries(blocks),
    sections: keywords.read("SECTIONS", (operand) => new Values(operand).each(parseSection)) ?? [],
    has: (flag) => keywords.has(flag),
  };
}

function parseSection(values: Values): SectionPlan {
  const field = values.bytes();
  const given = new Map<string, Operand>();
  for (let operand; (operand = values.takeIf(/^(SKIP|HEADER3|TRAILER3|PAGEHEAD)$/));) {
    if (given.has(operand.word)) throw invalid(operand.place, `${operand.word} is already given for this section`);
    given.set(operand.word, operand);
  }
  const [skip, header, trailer] = ["SKIP", "HEADER3", "TRAILER3"].map((name) => given.get(name));
  return {
    field,
    skip: skip ? parseSkip(valueOf(skip)) : 0,
    header: header && parseBlock(header),
    trailer: trailer && parseBlock(trailer),
    headsPages: given.has("PAGEHEAD"),
  };
}

function parseSkip(value: Operand): SectionPlan["skip"] {
  if (value.word === "P") return "page";
  if (!/^\d*L$/.test(value.word)) throw invalid(value.place, "SKIP takes P, L or a number of lines such as 2L");
  return numberIn({ ...value, word: value.word.slice(0, -1) || "1" }, "SKIP", 0, 255);
}
