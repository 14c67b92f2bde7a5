import { join } from "node:path";
import { encodeText } from "../../src/datasets/ccsids.js";
import { formOf, pagesOf } from "../../src/print/documents/pages.js";
import { openReport, type Control } from "../../src/print/documents/report.js";
import { withWords } from "../datasets/support.js";
import { folder, lines } from "../support/cardrun.js";

function read(content: string | Uint8Array, stated = {}, control?: Control) {
  const file = { kind: "file", path: join(folder({ report: content }), "report"), stated } as const;
  const report = openReport("R", file, { jobCcsid: 1252, tell: () => undefined }, control);
  const form = formOf(report);
  const pages = [...pagesOf(report, form)];
  return { form, pages, texts: pages.map(({ rows }) => rows.map((row) => row.join("|"))) };
}

const numbered = (count: number) => Array.from({ length: count }, (_, index) => `LINE ${index + 1}`);

const CONTROLLED = ["1TITLE [É]", "+_____      RIGHT", "0TWO DOWN", "-THREE DOWN", " NEXT", "1PAGE 2"];
const LAID_OUT = [["TITLE [É]  RIGHT|_____", "", "TWO DOWN", "", "", "THREE DOWN", "NEXT"], ["PAGE 2"]];
const fixed = (ccsid: number) => encodeText(CONTROLLED.map((line) => line.padEnd(133)).join(""), ccsid);
const variable = withWords(CONTROLLED.map((line) => encodeText(line, 500)));

test.each([
  ["FBA in 1047", fixed(1047), { recfm: "FBA", lrecl: 133, ccsid: 1047 }],
  ["EBCDIC with nothing stated", fixed(37), {}],
  ["unbroken ASCII with nothing stated", fixed(1252), {}],
  ["VBA in 500", variable, { recfm: "VBA", ccsid: 500 }],
  ["UTF-8 lines", lines(CONTROLLED), {}],
  ["Windows lines", encodeText(CONTROLLED.join("\r\n"), 1252), { recfm: "FBA" }],
  ["UTF-16 lines", Buffer.from(`\ufeff${lines(CONTROLLED)}`, "utf16le"), {}],
])("carriage control is obeyed in %s", (_, content, stated) => {
  expect(read(content, stated).texts).toEqual(LAID_OUT);
});

test("column 1 is text unless it is said or seen to be control", () => {
  expect(read("0999 A\n1000 B\n").texts).toEqual([["0999 A", "1000 B"]]);
  expect(read("0999 A\n1000 B\n", {}, "asa").texts).toEqual([["", "999 A"], ["000 B"]]);
  expect(read("1 A\n  B\n", {}, "none").texts).toEqual([["1 A", "  B"]]);
  expect(() => read("A\n", { recfm: "FBM" })).toThrow(/machine carriage control/);
});

test("form feeds break pages, and make no empty ones", () => {
  expect(read("\fA\tB\r\n\n\x07\n\f\fC\fD\n\f").texts).toEqual([["A       B", "", "."], ["C"], ["D"]]);
  expect(read("").texts).toEqual([[]]);
});

test("a page holds 60 lines, unless the report's own pages are a little deeper", () => {
  const depths = (text: string) => read(text).texts.map((page) => page.length);
  expect(depths(lines(numbered(70)))).toEqual([60, 10]);
  expect(depths(`${lines(numbered(60))}\f${lines(numbered(60))}`)).toEqual([60, 60]);
  expect(depths(`${lines(numbered(66))}\f${lines(numbered(5))}`)).toEqual([66, 5]);
  expect(depths(`${lines(numbered(130))}\f${lines(numbered(5))}`)).toEqual([60, 60, 10, 5]);
});

test("no long line is cut", () => {
  expect(read(lines("X".repeat(150))).form).toEqual({ columns: 150, lines: 60 });
  expect(read(lines("X".repeat(300))).texts[0].map((line) => line.length)).toEqual([132, 132, 36]);
});

test("text may hold more characters than a code page could", () => {
  const rows = [0, 1, 2].map((row) => String.fromCodePoint(...numbered(100).map((_, at) => 0x4e00 + 100 * row + at)));
  expect(read(lines(rows)).texts).toEqual([rows]);
});
