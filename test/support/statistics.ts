import { encodeText } from "../../src/datasets/ccsids.js";
import { at, digits } from "./cardrun.js";

/** Statistics records built from the manual's layouts, and report pages taken apart. */

const figures = (counts: number[]) => counts.map((count) => digits(count, 8)).join("");

/** `counts` are input; purge, multi-buyer and single-buyer drops; multi-buyers out. */
export const summary = (
  code: string,
  counts = [0, 0, 0, 0, 0],
  { priority = "0001", flags = "", name = `LIST ${code}` } = {},
) => at({ 1: "DE ", 4: priority, 8: code, 17: flags, 21: name, 41: figures(counts) });

/** `counts` are input, rejects and output. */
export const conversion = (code: string, counts: number[], name = `CONVERTED ${code}`) =>
  at({ 1: "LC ", 4: code, 13: name, 33: figures(counts) }, 80);

/** `where` is positions 1-27. `counts` are the seven of the layout, or one number of records that all went out. */
export function stateCount(where: string, code: string, counts: number | number[], { flags = "", ccsid = 1252 } = {}) {
  const binary = Buffer.alloc(28);
  const all = typeof counts === "number" ? [counts, 0, 0, 0, counts, 0, counts] : counts;
  all.forEach((count, index) => binary.writeInt32BE(count, 4 * index));
  const text = at({ 1: where, 28: code, 37: "0007", 41: flags, 45: `LIST ${code}` }, 64);
  return Buffer.concat([encodeText(text, ccsid), binary]);
}

/** The pages after the Parameter Listing. A row is a line of the table, with single blanks between its cells. */
export function pagesOf(report: string) {
  expect(report.split(/[\n\f]/).filter((line) => line.length > 132)).toEqual([]);
  return report
    .split("\f")
    .map((page) => page.split("\n"))
    .filter((lines) => !/PARAMETER LISTING|MESSAGES/.test(lines[1]))
    .map((lines) => {
      const body = lines.slice(lines.findIndex((line) => line.startsWith("---")) + 1);
      const table = body.slice(0, body.indexOf("")).filter((line) => !line.startsWith("---"));
      const rows = table.map((line) => line.replace(/ +/g, " "));
      return { lines, title: lines[1].slice(40).trim(), rows, keys: rows.map((row) => row.split(" ")[0]).join(" ") };
    });
}
