import { CARD_WIDTH } from "../../../../datasets/attributes.js";
import { ruler } from "../../../../diagnostics/render.js";
import type { Printer } from "../../../../print/printer.js";
import { countColumn, printTable } from "../../../../print/table.js";
import { labelColumn } from "../../count-columns.js";
import { TAPE_IDS, type Change, type Post } from "../plan.js";

/** A card, and how often it acted. */
interface Line {
  readonly labels: readonly string[];
  readonly count: number;
}

const totalOf = (counts: readonly number[]): Line => ({
  labels: ["TOTAL"],
  count: counts.reduce((sum, count) => sum + count, 0),
});

export function printChanges(printer: Printer, changes: readonly Change[], counts: readonly number[]): void {
  const lines = changes.map(({ tape, from = "ALL OTHERS", to }, card): Line => ({
    labels: [`I${TAPE_IDS[tape]}`, from, to],
    count: counts[card],
  }));
  const columns = [
    labelColumn("INPUT", 7, 0),
    labelColumn("ORIGINAL|FILE CODE", 12, 1),
    labelColumn("CORRECTED|FILE CODE", 12, 2),
    countColumn("RECORDS|CHANGED", ({ count }: Line) => count, 13),
  ];
  printTable(printer, "FILE CODES CHANGED BY CHANGE CARDS", columns, lines, totalOf(counts));
}

export function printPostings(printer: Printer, posts: readonly Post[], counts: readonly number[]): void {
  const lines = posts.map(({ card }, index): Line => ({ labels: [card], count: counts[index] }));
  const columns = [
    labelColumn(`POST CARD|${ruler(CARD_WIDTH)}`, CARD_WIDTH, 0),
    countColumn("POSTINGS", ({ count }: Line) => count, 13),
  ];
  printTable(printer, "POSTING OPERATIONS BY POST CARD", columns, lines, totalOf(counts));
}
