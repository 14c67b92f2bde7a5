import { encodeText } from "../../src/datasets/ccsids.js";
import { bodyOf, pagesOf } from "../de60/support.js";
import { at, latin1, lines } from "../support/cardrun.js";
import { contrl, fixed, mergePurge } from "../support/cm30.js";
import { exec } from "../support/step.js";

const LRECL = 248;
const NUMBER = "MOVE   001 04 209";

/** Extract records, each given as its file code and ZIP Code. The original record starts with its number. */
const extracts = (...rows: string[]) =>
  rows.map((row, index) => at({ 1: "A", 2: row.split(" ")[0], 11: row.split(" ")[1], 209: String(index + 1) }, LRECL));

async function print(file: string[] | Uint8Array, cards: string[], spec = fixed("ie", LRECL), options = {}) {
  const ie = Array.isArray(file) ? latin1(file.join("")) : file;
  const run = await exec("CM31", { ie, deck: lines("TAPEIE", cards) }, { SYS010: spec }, options);
  const pages = pagesOf(run.report, "EXTRACTED RECORD PRINT").map(bodyOf);
  const numbers = pages.flat().filter((line) => /^\d/.test(line));
  return { ...run, pages, numbers: numbers.join(" ") };
}

const SIX = extracts("A 04101", "B 05602", "A 05753", "A 05799", "B 05801", "A 05701");
const header = (range: string) => at({ 1: "HEADER", 60: range });

test.each([1252, 37])("prints the user's line, then each field of the manual's layout, in CCSID %d", async (ccsid) => {
  const record = at(
    {
      ...{
        1: "B",
        2: "FILECODE9",
        11: "K1A0B1",
        17: "\0".repeat(16),
        50: "1234567890",
        60: "NW",
        62: "STREETSTREET14",
      },
      ...{ 76: "BLVD", 80: "UNIT", 84: "12345678", 92: "POBOX67890", 102: "123", 105: "ROUTEBOX90" },
      ...{ 115: "SURNAME890123", 128: "FIR", 131: "MID", 134: "III", 137: "M", 138: "MR & MS", 145: "D" },
      ...{ 146: "F".repeat(30), 176: "xx", 178: "P".repeat(15), 209: "Original", 229: "\x01\x1b" },
    },
    LRECL,
  );
  const { pages } = await print(encodeText(record, ccsid), [], fixed("ie", LRECL, `,CCSID=${ccsid}`));
  const [addressLegend, nameLegend, , own, address, name] = pages[0];
  expect([own, address, name]).toEqual([
    at({ 1: "Original", 21: ".." }),
    "    FC FILECODE9   ZP K1A0B1   SA 1234567890 NW STREETSTREET14 BLVD   AP UNIT 12345678   PO POBOX67890   RR 123 ROUTEBOX90",
    `    IN SURNAME890123 FIR MID III M MR & MS D   PT ${"P".repeat(15)}   FN ${"F".repeat(30)}`,
  ]);
  expect(addressLegend.indexOf("STREET")).toBe(address.indexOf("STREET"));
  expect(nameLegend.indexOf("TITLE")).toBe(name.indexOf("MR"));
});

test("reads what a type X run of CM30 writes", async () => {
  const rows = [{ name: "MRS NORA QUIMBY", address: "41 N LARCH ST APT 2" }];
  const made = await mergePurge(rows, [contrl({ 18: "X" }), "-TAPEOD", "-DUPCTL", "-DUPREC", "-CLNREC"]);
  const cards = ["CONST1  /", "FORMAT   001 60 219 45 C01 03 264 35"];
  const { pages } = await print(latin1(made.file("om") ?? ""), cards, fixed("ie", 408));
  expect(pages[0].slice(3).map((line) => line.trim().replace(/ +/g, " "))).toEqual([
    "MRS NORA QUIMBY / 41 N LARCH ST APT 2",
    "FC A ZP 04101 SA 41 N LARCH ST AP APT 2 PO RR",
    "IN QUIMBY NOR F MRS F PT FN NORA QUIMBY",
  ]);
});

test("positions count the extract area, and a deck that seems to forget it is warned", async () => {
  const both = await print(SIX.slice(0, 1), [NUMBER, "MOVE   003 05 011"]);
  expect([both.numbers, both.warnings]).toEqual(["1 04101", []]);
  expect((await print(SIX, ["MOVE   001 40 009"])).warnings[0].hint).toContain("add 208");
});

test("UNPKxx prints a packed field", async () => {
  const record = at({ 1: "A", 220: "\x04\x10\x1c" }, LRECL);
  expect((await print([record], ["UNPK   001 05 220 03"])).numbers).toBe("04101");
});

test("HEADER's start code bypasses lower codes, and its stop code ends the file", async () => {
  expect((await print(SIX, [NUMBER, header("05753")])).numbers).toBe("3 4 5");
  const run = await print(SIX, [NUMBER, header("056   -057")]);
  expect(run.numbers).toBe("2 3 4");
  expect(run.step.totals).toMatchObject({ read: 4, bypassedBeforeStartCode: 1, printed: 3 });
  expect(run.report).toContain("READING ENDED AT THE STOP POSTAL CODE");
});

test("a stop code that has slipped into column 66 is refused", async () => {
  const run = await print(SIX, [header("      05799")]);
  expect([run.cc, run.errors[0].place?.columns]).toEqual([12, [66, 66]]);
});

test("RECLIM acts first, then the postal codes, FLCSEL or FLCREJ, and NTHSEL", async () => {
  expect((await print(SIX, [NUMBER, "RECLIM 000000001 000000003", header("057")])).numbers).toBe("3 4");
  expect((await print(SIX, [NUMBER, "FLCREJ 1 1 A"])).numbers).toBe("2 5");
  const run = await print(SIX, [NUMBER, "NTHSEL 002 INC", "FLCSEL 1 1 A", "RECLIM 000000001"]);
  expect(run.numbers).toBe("4");
  expect(run.step.totals).toMatchObject({
    read: 6,
    bypassedByRecordLimit: 1,
    bypassedByFileCode: 2,
    bypassedBySampling: 2,
  });
});

test("each page has the headings and its number, and a record's three lines stay together", async () => {
  const { pages } = await print(SIX, [NUMBER, "PAGESZ 025", "CONTRL 020", "HEAD1A RUN OF MM/DD/YYYY"]);
  // 25 lines less 3 of standard headings and 4 of these leave 18: four records and the gaps between them.
  expect(pages.map((body) => [body[0], body[4], body.length])).toEqual([
    ["RUN OF 02/03/2001      1", "1", 4 + 15],
    ["RUN OF 02/03/2001      2", "5", 4 + 7],
  ]);
});

test.each([
  [[at({ 1: "ANN" }, 140)], 140, "record 1 is 140 bytes long"],
  [[SIX[0], at({ 1: "0001" }, LRECL)], LRECL, "record 2 does not start with the A, B or C"],
])("a file that is no extract is named as such", async (records, lrecl, cause) => {
  const run = await print(records, [], fixed("ie", lrecl));
  expect([run.cc, run.errors[0].text]).toEqual([
    16,
    expect.stringContaining(`SYS010 is not an extract file: ${cause}`),
  ]);
});

test("a file too short for an extract is named before the cards are blamed", async () => {
  const run = await print([at({ 1: "ANN" }, 140)], [NUMBER], fixed("ie", 140));
  expect(run.errors.map(({ id }) => id)).toEqual(["MPG011E"]);
});

test("a field may pass the longest of lines that lost their blanks", async () => {
  const run = await print(Buffer.from(lines(SIX.map((record) => record.trimEnd()))), [NUMBER], "ie");
  expect([run.cc, run.numbers]).toEqual([0, "1 2 3 4 5 6"]);
});
