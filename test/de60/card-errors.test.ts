import { at, lines } from "../support/cardrun.js";
import { fixed } from "../support/cm30.js";
import { exec } from "../support/step.js";
import { duplicates, GROUPED, print } from "./support.js";

const RECORDS = duplicates("0A", " B");

test.each([
  [["MOVE   130 04 001"], [8, 13], "ends at print position 133"],
  [["MOVE   001 00 001"], [12, 13], "from 1 to 99"],
  [["MOVE   001 02 040"], [12, 17], "ends at position 41, past the 40 bytes"],
  [["MOVE   001 02 C10"], [14, 17], "C01 to C09"],
  [["MOVE   001 02 C03"], [12, 17], "no CONST3 card"],
  [["CONST1 A", "MOVE   001 11 C01"], [12, 17], "at most 10"],
  [["CONST1 A", "CONST1 B"], [6, 6], "already given"],
  [["CONST0 A"], [6, 6], "from 1 to 9"],
  [Array(101).fill("MOVE   001 01 001"), [1, 6], "at most 100"],
  [["CONST1 A", "FORMAT   001 10 C01 01 001 01"], [17, 19], "not a constant"],
  [["FORMAT   001 10 001 01"], [17, 23], "at least two"],
  [["FORMAT   001 10 001 01 000 01"], [24, 26], "not 0"],
  [["FORMAT   001 10 001 01 002 011"], [30, 30], "no position follows"],
  [["FORMAT   125 10 001 01 002 01"], [10, 15], "print position 134"],
  [["UNPK   001 17 001 03"], [12, 13], "from 1 to 16"],
  [["UNPK   001 05 001 17"], [19, 20], "from 1 to 16"],
  [["HEAD4A X"], [5, 5], "from 1 to 3"],
  [["HEAD1A X", "HEAD1A Y"], [5, 6], "already given"],
  [["NTHSEL 001 INC"], [8, 14], "from 2 to 999"],
  [["NTHSEL 010"], [8, 14], "010 INC"],
  [["NTHSEL 0000000"], [8, 14], "above zero"],
])("%j is refused", async (cards, columns, cause) => {
  const { cc, errors } = await print(RECORDS, [GROUPED, ...cards]);
  expect([cc, ...errors.map(({ place, text }) => [place?.columns, text])]).toEqual([
    12,
    [columns, expect.stringContaining(cause)],
  ]);
});

test.each([
  [[], "CONTRL card is required"],
  [["CONTRL 002 4 001"], "needs a value in column 18"],
  [[at({ 1: GROUPED, 24: "129" })], "from 1 to 128"],
  [[GROUPED, "FLCSEL 1 1 A", "FLCREJ 1 1 B"], "FLCREJ"],
  [[GROUPED, "FLCSEL 5 6 A"], "9"],
  [[GROUPED, ...Array(17).fill(`FLCSEL 1 1 ${"A         ".repeat(6)}`)], "100"],
])("the deck %j is refused", async (cards, cause) => {
  const { cc, errors } = await print(RECORDS, cards);
  expect([cc, ...errors.map(({ text }) => text)]).toEqual([12, expect.stringContaining(cause)]);
});

test("file IN must be activated, and file OP must have records of 133 bytes", async () => {
  const run = await exec("DE60", { deck: lines("TAPEOP", GROUPED) }, { SYS015: fixed("op", 132) });
  expect(run.errors.map(({ text }) => text)).toEqual([
    expect.stringContaining("must be 133 bytes, but SYS015 is given 132"),
    expect.stringContaining("IN"),
  ]);
});

test("a field may pass the longest of lines that lost their blanks, but not a stated LRECL", async () => {
  const files = { in: lines("0A   ANN", " B   BERT"), deck: lines("TAPEIN", "TAPEOP", GROUPED, "MOVE   001 30 006") };
  const run = await exec("DE60", files, { SYS010: "in", SYS015: "op" });
  expect([run.cc, run.file("op")?.split(/\s+/)]).toEqual([0, ["0ANN", "BERT", ""]]);
  const stated = await exec("DE60", files, { SYS010: "in,LRECL=34", SYS015: "op" });
  expect([stated.cc, stated.errors[0].id]).toEqual([12, "CRD009E"]);
});

test("eight digits after a FORMAT card's eighth field are its sequence number", async () => {
  const run = await print(RECORDS, [GROUPED, `FORMAT01 001 20 ${"002 01 ".repeat(8)}00000030`]);
  expect([run.cc, run.errors]).toEqual([0, []]);
  expect(run.report).toContain("\nA A A A A A A A\n");
});

test("fields that disagree get no hint of a slip", async () => {
  const run = await print(RECORDS, [GROUPED, "FORMAT01 120 25 001 10 031 10"]);
  expect(run.errors.map(({ id, hint }) => [id, hint])).toEqual([["CRD008E", undefined]]);
});

test("what has no effect is pointed out", async () => {
  const cards = [at({ 1: "CONTRL 002 4", 18: "0", 28: "X" }), "CONST4 A", "FORMAT   001 10 001 01 002*01"];
  const { information, warnings } = await print(RECORDS, cards);
  expect(information.map(({ place }) => place?.columns[0])).toEqual([18, 28, 6]);
  expect(warnings.map(({ place }) => place?.columns[0])).toEqual([27]);
});
