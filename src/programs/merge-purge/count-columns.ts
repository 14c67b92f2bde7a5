import type { Region } from "../../addresses/regions.js";
import { percent } from "../../print/edit.js";
import { countColumn, figureColumn, textColumn, type Column } from "../../print/table.js";
import { outputOf, type Counts, type ListFacts } from "./statistics-records.js";

/** A line's own columns, then its counts. */
export interface CountLine {
  readonly labels: readonly string[];
  readonly counts: Counts;
}

export const labelColumn = (heading: string, width: number, index: number) =>
  textColumn(heading, width, ({ labels }: Pick<CountLine, "labels">) => labels.at(index) ?? "");

export const LIST_COLUMNS = [
  labelColumn("FILE CODE", 9, 0),
  labelColumn("DESCRIPTION", 20, 1),
  labelColumn("PRIO|RITY", 4, 2),
  labelColumn("FLAG", 4, 3),
];

export function listLabels({ code, description, priority, flags }: ListFacts): string[] {
  return [code, description, String(priority).padStart(4, "0"), flags];
}

export const REGION_COLUMNS = [
  labelColumn("STATE OR PROVINCE", 25, 0),
  labelColumn("CODE", 4, 1),
  labelColumn("POSTAL|PREFIXES", 9, 2),
];

export function regionLabels({ low, high, abbreviation, name }: Region): string[] {
  return [name, abbreviation, low === "" ? "" : `${low}-${high.trim()}`];
}

export const COUNT_COLUMNS: readonly Column<CountLine>[] = [
  countColumn("INPUT", ({ counts }) => counts.input, 11),
  countColumn("PURGE|DROPS", ({ counts }) => counts.purgeDrops, 11),
  countColumn("MULTI-BUYER|DROPS", ({ counts }) => counts.multiDrops, 11),
  countColumn("SINGLE-|BUYER DROPS", ({ counts }) => counts.singleDrops, 11),
  countColumn("SINGLE-|BUYER OUT", ({ counts }) => counts.singleOut, 11),
  countColumn("MULTI-BUYER|OUT", ({ counts }) => counts.multiOut, 11),
  countColumn("TOTAL|OUTPUT", ({ counts }) => outputOf(counts), 11),
  figureColumn("% OF|INPUT", 6, ({ counts }) => percent(outputOf(counts), counts.input)),
];

export const COUNTS_NOTE =
  "SINGLE-BUYER OUT INCLUDES THE RECORDS THAT MATCHED NOTHING. PURGE DROPS INCLUDE THE PURGE FILES' OWN RECORDS.";
