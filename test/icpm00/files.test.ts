import { readFileSync } from "node:fs";
import { join } from "node:path";
import { CodePage } from "../../src/datasets/code-page.js";
import { at, cardrun, cols, contents, folder, latin1, lines } from "../support/cardrun.js";
import { exec } from "../support/step.js";
import { AMERICAN, CANADIAN, DANE, field, FRENCH, icpm00, MISCODED, NOWHERE, numbered, record } from "./support.js";

const MIXED = [DANE, AMERICAN, NOWHERE, CANADIAN, { ...CANADIAN, id: "CANBAD", postcode: "123" }, MISCODED];
const SPLIT = ["FILEDF ICPMUSA  L 0600", "FILEDF ICPMCAN  L 0600"];

describe("where a record goes", () => {
  test("to one of four files", async () => {
    const run = await icpm00(SPLIT, MIXED);
    expect(["COK", "NCO", "USA", "CAN"].map(run.ids)).toEqual([["DANE"], ["LOST", "BAD"], ["USA"], ["CAN", "CANBAD"]]);
    expect(run.totals).toMatchObject({ read: 6, writtenCoded: 1, writtenNotCoded: 2, writtenUsa: 1, writtenCanada: 2 });
    expect(run.rows("COK")).toEqual([record(DANE).padEnd(600)]);
  });

  test("with no file for its country, by its status", async () => {
    const run = await icpm00([], MIXED);
    expect(["COK", "NCO"].map(run.ids)).toEqual([
      ["DANE", "USA", "CAN"],
      ["LOST", "CANBAD", "BAD"],
    ]);
  });

  test("with no ICPMNCO, to ICPMCOK", async () => {
    expect((await icpm00([], MIXED, { without: ["FILEDF ICPMNCO"] })).ids("COK")).toEqual(MIXED.map(({ id }) => id));
  });

  test("with no ICPMCOK, nowhere, which is said", async () => {
    const run = await icpm00([], MIXED, { without: ["FILEDF ICPMCOK"] });
    expect(run.information.at(-1)?.text).toBe("3 records went to no file, for want of a FILEDF card");
  });

  test("to ICPMNCO if it cannot be decoded, but low values are blanks", async () => {
    const input = [
      { ...DANE, id: "JUNK", street: "vester\x01\x02gade" },
      { ...DANE, state: "\0\0\0" },
    ];
    const run = await icpm00(["AM OUT 201", at({ 1: "PC OUT 211 10", 72: "I" })], input);
    expect(run.rows("NCO")).toEqual([at({ 1: record(input[0]), 201: "3333333", 211: "8600" }, 600)]);
    expect(run.ids("COK")).toEqual(["DANE"]);
    expect(run.report).toContain("NOT VALIDATED - THE RECORD CANNOT BE DECODED: INPUT RECORD 1\n");
  });

  test("to ICPMCOK, unchanged, if SELECT leaves out its country", async () => {
    const run = await icpm00(
      ["SELECT DK,NO", "SELECT CA", "AM OUT 201", "PC OUT 091 10"],
      [MISCODED, CANADIAN, NOWHERE],
    );
    expect(run.rows("COK").map((row) => [field(row, 91, 10), cols(row, 202)])).toEqual([
      ["69x", "4"],
      ["S7N 0B3", "1"],
    ]);
    expect(run.totals).toMatchObject({ processed: 3, notSelected: 1, attempted: 2, notValidated: 1 });
    expect((await icpm00(["SELECT *"], [MISCODED])).ids("NCO")).toEqual(["BAD"]);
  });

  test.each([
    ["EQ", ["DANE   8600", "LOST  Vx1", "BAD   V69x"]],
    ["NE", ["DANE  V8600"]],
  ])("to ICPMCOK if CONFRM %s holds", async (test, rows) => {
    const card = at({ 1: "CONFRM 007", 18: `001 4 ${test} LOST`, 57: "BAD" });
    const run = await icpm00([card, "PC OUT 091 10"], [DANE, NOWHERE, MISCODED]);
    expect(run.rows("COK").map((row) => cols(row, 1, 7) + field(row, 91, 10))).toEqual(rows);
  });
});

describe("which records are taken", () => {
  const input = (columns: Record<number, string>) => at({ 1: "FILEDF ICPMNAM  L", ...columns });
  test.each([
    [[input({ 50: "0000003", 66: "0000002" })], "4 5"],
    [[input({ 58: "2000000" })], "3 8"],
    [[input({ 58: "8000000" })], "1 2 4 5 6 7 9 10"],
    [["NTHSEL 003 INC"], "3 6 9"],
    [["NTHSEL 002 EXC"], "1 3 5 7 9"],
    [["NTHSEL         5000000", input({ 58: "5000000" })], "1 5 9"],
    [[at({ 1: "FILEDF ICPMCOK  L 0600", 50: "0000001", 66: "0000002" })], "2 3"],
  ])("%j", async (cards, ids) => {
    expect((await icpm00(cards, numbered(10))).ids("COK").join(" ")).toBe(ids);
  });

  test.each([
    ["B", "15", 3],
    ["C", "15324", 2],
    ["I", "15324", 1],
    ["E", "15", 1],
  ])("SEQCHK %s", async (treatment, ids, errors) => {
    // The check comes before MOVE I, which here wipes out the key.
    const cards = [`SEQCHK ${treatment} 007 01`, "MOVE I SPC 01 007"];
    const run = await icpm00(
      cards,
      ["1", "5", "3", "2", "4"].map((id) => ({ ...DANE, id, name: id })),
    );
    expect([run.ids("COK").join(""), run.totals.sequenceErrors]).toEqual([ids, errors]);
    expect([run.step.cc, run.cc, run.warnings[0].id]).toEqual([0, 4, "ICP002W"]);
  });

  test("SEQCHK takes the manual's packed segments of ten bytes", async () => {
    const row = (id: string, last: number) =>
      Buffer.concat([latin1(record({ ...DANE, id })), Buffer.alloc(9), Buffer.of(last)]);
    const input = Buffer.concat([row("A", 0x2c), row("B", 0x1c), row("C", 0x3c)]);
    const run = await icpm00(["FILEDF ICPMNAM  F 0130", "FILEDF ICPMCOK  F 0001", "SEQCHK B 121P10"], input);
    expect(run.file("COK")).toBe("AC");
  });
});

test("MOVE I comes before the match, MOVE O after it, and both take constants", async () => {
  const cards = ["CONS01CDenmark", "CONS99H2A2d", "MOVE I C01 20 101", "PC OUT 201 04", "MOVE O 201 04 001"];
  const run = await icpm00(
    [...cards, "MOVE O C99 03 211", "MOVE O ZRO 02 214", "MOVE O C01 03 216", "MOVE O X00 01 219"],
    [{ ...DANE, country: "Ruritania" }],
  );
  expect(run.rows("COK")).toEqual([at({ 1: record({ ...DANE, id: "8600" }), 201: "8600", 211: "*- 00Den\0" }, 600)]);
});

describe("code pages", () => {
  const cards = ["FORMAT Y", "CS OUT 121 20 141 10"];
  test("EBCDIC, with a packed field that passes through", async () => {
    const page = new CodePage(37);
    const input = Buffer.concat([Buffer.of(0x12, 0x5c), page.encode(record(FRENCH).slice(2))]);
    const run = await icpm00([...cards, "FILEDF ICPMNAM  F 0120", "FILEDF ICPMCOK  F 0150"], input);
    expect(readFileSync(join(run.dir, "COK"))).toEqual(Buffer.concat([input, page.encode("ORLÉANS", 30)]));
  });

  test("UTF-8, with capitals that the input lacks", async () => {
    const pole = { street: "ul. Długa 5", city: "łódź", postcode: "90-001", country: "Polska" };
    const run = await icpm00(cards, Buffer.from(lines(record(pole))));
    expect(readFileSync(join(run.dir, "COK"), "utf8").trimEnd()).toBe(`${record(pole)}ŁÓDŹ`);
  });

  test("a record that is not the UTF-8 it is said to be goes to ICPMNCO", async () => {
    const input = Buffer.concat([
      latin1(lines(record({ ...FRENCH, id: "LATIN" }))),
      Buffer.from(lines(record(FRENCH))),
    ]);
    const run = await icpm00([], input, { dds: { ICPMNAM: "in,CCSID=1208" } });
    expect([run.cc, run.ids("COK"), run.ids("NCO")]).toEqual([0, ["FRENCH"], ["LATIN"]]);
  });

  test("a varying record grows as far as the cards store", async () => {
    const run = await icpm00(
      ["FILEDF ICPMNAM  U 0120", "FILEDF ICPMCOK  U 0200", "PC OUT 121 05"],
      [record(DANE).trimEnd()],
    );
    expect(run.rows("COK")).toEqual([`${record(DANE)}8600 `]);
  });
});

describe("delimited files", () => {
  const LOCATIONS = ["ADDRDF M 002 30", "CS PCD S 004 10 003 20", "CNTRYI 005 20"];
  const files = (delimiters: string, length = "0200") =>
    ["NAM", "COK", "NCO"].map((name) => at({ 1: `FILEDF ICPM${name}  U ${length}`, 37: delimiters }));
  const CSV = files('C ,       C "');

  test("a location is a field's number", async () => {
    const input = [
      '"A ""1""","vestergade 26, 2",silkeborg,DK-8600,Denmark,kept',
      "B,9 Palace Sq,Strelsau,,Ruritania",
      'C,"open,Oslo',
    ];
    const run = await icpm00([...CSV, ...LOCATIONS, "PC OUT 004 10", "AM OUT 008", "MOVE O 001 01 009"], input);
    expect(run.rows("COK")).toEqual(['"A ""1""","vestergade 26, 2",silkeborg,8600,Denmark,kept,,2155455,A']);
    expect(run.rows("NCO")).toEqual(["B,9 Palace Sq,Strelsau,,Ruritania,,,3333333,B", 'C,"open,Oslo",,,,,,3333333,C']);
    expect(run.totals).toMatchObject({ unknownCountry: 1, undecodable: 1 });
  });

  test("in hexadecimal, with a second delimiter, and a count to skip beside the data delimiter", async () => {
    const [input, ...outputs] = files("X 09 C ;  X 27");
    const rows = ["id\tstreet", "A\t'vestergade; 26';silkeborg\t8600\tDenmark"];
    const run = await icpm00([`${input}000001`, ...outputs, ...LOCATIONS], rows);
    expect([run.rows("COK"), run.rows("NCO")]).toEqual([["A\t'vestergade; 26'\tsilkeborg\t8600\tDenmark"], []]);
  });

  test("SEQCHK, MOVE I, CONFRM and L CODE count fields too", async () => {
    const cards = ["SEQCHK B 001 02", "MOVE I 006 10 005", "CONFRM 007       001 2 EQ C", "L CODE 006 10"];
    const input = ["B,vej 1,Vejle,7100,,Denmark", "A,,,,,", "C,,,,,x"];
    const run = await icpm00([...CSV, ...LOCATIONS, ...cards], input);
    expect(run.rows("COK")).toEqual(["B,vej 1,Vejle,7100,Denmark,Denmark,", "C,,,,x,x,V"]);
    expect(run.report).toMatch(/BY LIST CODE[^]*\nDenmark +1 /);
  });

  test("a fixed output takes the line, with the results at their positions", async () => {
    const line = "A,vej 1,Vejle,7100,Denmark";
    const run = await icpm00([CSV[0], ...LOCATIONS, "PC OUT 201 10"], [line]);
    expect(run.rows("COK")).toEqual([at({ 1: line, 201: "7100" }, 600)]);
  });

  test("a record that outgrows its output is not cut", async () => {
    const run = await icpm00([...files("C ,", "0030"), ...LOCATIONS, "AM OUT 006"], ["A,vej 1,Vejle,7100,Denmark"]);
    expect([run.cc, run.file("COK")]).toEqual([99, undefined]);
    expect(run.errors[0].text).toBe("with its results, ICPMNAM record 1 is 34 bytes long, but ICPMCOK holds 30");
  });
});

describe("exits", () => {
  const withExits = (scripts: Record<string, string>) => ({ options: { steplib: [folder(scripts)] } });

  test("EXITIN may change a record, blank its street, reject it or drop it", async () => {
    const script = `export function I(record, flag, card) {
      record.setText(7, 4, card.text(18, 4));
      flag.setText(1, 1, record.text(1, 1));
    }`;
    const input = ["A", "B", "R", "X"].map((id) => ({ ...DANE, id }));
    const cards = ["EXITIN SIEVE     NOTE", "MOVE I 007 04 011", "SA OUT 121 20"];
    const run = await icpm00(cards, input, withExits({ "SIEVE.mjs": script }));
    const seen = (name: string) => run.rows(name).map((row) => [field(row, 1, 20), field(row, 121, 20)]);
    expect(seen("COK")).toEqual([
      ["A     NOTENOTE", "VESTERGADE 26"],
      ["B     NOTENOTE", ""],
    ]);
    expect(seen("NCO")).toEqual([["R     NOTE", ""]]);
    expect(run.totals).toMatchObject({ read: 4, processed: 2, rejectedByExit: 1, droppedByExit: 1 });
  });

  test("EXITOP is told the file", async () => {
    const script = "export const W = (record, card, file) => record.setText(1, 9, file.activator + card.text(17, 2));";
    const run = await icpm00(["EXITOP STAMP    OK"], [DANE, NOWHERE], withExits({ "STAMP.mjs": script }));
    expect(["COK", "NCO"].map((name) => field(run.rows(name)[0], 1, 9))).toEqual(["ICPMCOKOK", "ICPMNCOOK"]);
  });
});

describe("code 99", () => {
  test.each([
    ["an input that is cut off", ["FILEDF ICPMNAM  F 0125"], { dds: { ICPMNAM: "in,FILEDATA=BINARY" } }],
    ["an input that is missing", [], { dds: { ICPMNAM: "absent" } }],
  ])("is for %s", async (_, cards, extras) => {
    const run = await icpm00(cards, [DANE], extras);
    expect([run.cc, run.step.status, run.file("COK")]).toEqual([99, "abended", undefined]);
  });
});

test("an empty input gives empty outputs and reports of zeros", async () => {
  const run = await icpm00([], []);
  expect([run.cc, run.file("COK"), run.totals.read]).toEqual([0, "", 0]);
  expect(run.report).not.toMatch(/NaN|undefined/);
});

test("threads change no byte", async () => {
  const rows = Array.from({ length: 9000 }, (_, index) => record({ ...MIXED[index % MIXED.length], id: `${index}` }));
  const deck = [
    "HEADER",
    "FILEDF ICPMNAM  F 1000",
    "FILEDF ICPMCOK  F 0200",
    "FILEDF ICPMNCO  F 0200",
    "L CODE 001 01",
  ];
  const files = {
    deck: lines(deck, "AB INP 031 30 061 40 101 20", "AB OUT EN 121 20 141 20 161 20", "AM OUT 181"),
    // Long records make the file large enough for a second thread.
    in: rows.map((row) => row.padEnd(1000)).join(""),
  };
  const outputsIn = (dir: string) => ["ok", "no"].map((name) => contents(dir, name) ?? "");
  const here = await exec("ICPM00", files, { ICPMNAM: "in", ICPMCOK: "ok", ICPMNCO: "no" });
  const alone = [here.report, ...outputsIn(here.dir)];
  expect(alone[1].length + alone[2].length).toBe(9000 * 200);
  const dir = folder(files);
  const dds = ["ICPMNAM=in", "ICPMCOK=ok", "ICPMNCO=no"].flatMap((dd) => ["--dd", dd]);
  const { stdout } = cardrun(dir, "exec", "ICPM00", "--deck", "deck", ...dds, "--threads", "2", "--date", "2001-02-03");
  expect([stdout, ...outputsIn(dir)].map((text, index) => text === alone[index])).toEqual([true, true, true]);
});
