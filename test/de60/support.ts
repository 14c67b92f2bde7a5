import { pagesOf as allPagesOf } from "../chain/printed.js";
import { at, latin1, lines, split } from "../support/cardrun.js";
import { fixed } from "../support/cm30.js";
import { exec } from "../support/step.js";

/** The pages of a report that bear `title`, each as its lines. */
export const pagesOf = (report: string, title: string) =>
  allPagesOf(report).filter((page) => page.slice(0, 7).some((line) => line.includes(title)));

/** What follows the two standard headings and the blank line under them. */
export const bodyOf = (page: string[]) => page.slice(3);

/** Records of 40 bytes: "0A1" is the first of a group, with file code A1. Its number is in positions 11-14. */
export const duplicates = (...rows: string[]) => rows.map((row, index) => at({ 1: row, 11: String(index + 1) }, 40));

export const GROUPED = "CONTRL 002 4 001 0";
export const UNGROUPED = "CONTRL 002 4";
export const NUMBER = "MOVE   001 04 011";

/** Runs DE60 to its report. */
export async function print(records: string[], cards: string[], spec = fixed("in", records[0]?.length ?? 40)) {
  const run = await exec("DE60", { in: latin1(records.join("")), deck: lines("TAPEIN", cards) }, { SYS010: spec });
  return { ...run, pages: pagesOf(run.report, "DUPLICATE RECORD PRINT") };
}

/** Runs DE60 to file OP. `written` has each record without its trailing blanks. */
export async function write(records: string[], cards: string[], more = "") {
  const run = await exec(
    "DE60",
    { in: latin1(records.join("")), deck: lines("TAPEIN", "TAPEOP", cards) },
    { SYS010: fixed("in", records[0].length) + more, SYS015: "op" },
  );
  return { ...run, written: split(run.file("op") ?? "", 133).map((record) => record.trimEnd()) };
}
