import fc from "fast-check";
import { CodePage } from "../../src/datasets/code-page.js";
import { codecOf } from "../../src/layouts/codec.js";
import { parseCopybook } from "../../src/layouts/copybook.js";
import { shapeOf } from "../../src/layouts/fields.js";
import { ebcdic, withWords } from "../datasets/support.js";
import { cardrun, folder, lines } from "../support/cardrun.js";
import { balance } from "./support.js";

const sums = (totals) => Object.fromEntries(Object.entries(totals).filter(([key]) => key.startsWith("sum:")));

test("amounts are summed, and dates, codes and identifiers are not", async () => {
  const names = "ORDER-DATE ACCT-NO ZIP STATUS-CD ACCT-BALANCE NUMBER-OF-ITEMS WEIGHT".split(" ");
  const copybook = names.map((name) => `05 ${name} PIC 9.`).join("\n");
  const { totals, report } = await balance(lines("1234567", "1234567"), { copybook });
  expect(sums(totals)).toEqual({
    "sum:RECORD.ACCT-BALANCE": "10",
    "sum:RECORD.NUMBER-OF-ITEMS": "12",
    "sum:RECORD.WEIGHT": "14",
  });
  expect(report).toMatch(/NOT SUMMED +ORDER-DATE, ACCT-NO, ZIP, STATUS-CD/);
  expect(sums((await balance("1234567\n", { copybook, cards: ["SUMFLD zip"] })).totals)).toEqual({
    "sum:RECORD.ZIP": "3",
  });
  expect((await balance("", { copybook, cards: ["SUMFLD WIEGHT"] })).said[0]).toContain("did you mean WEIGHT?");
});

test("sums are exact, whatever the usage and the number of digits", async () => {
  const clauses = ["", "SIGN LEADING", "SIGN TRAILING SEPARATE", "COMP-3", "COMP"];
  const values = fc.array(fc.bigInt(-(10n ** 31n), 10n ** 31n), { minLength: 1, maxLength: 6 });
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: 31 }), values, async (size, wide) => {
      const copybook = `01 R. 05 A PIC X(9). ${clauses.map((clause, index) => `05 AMT${index} PIC S9(${size}) ${clause}.`).join(" ")}`;
      const { fields, length } = shapeOf(parseCopybook([copybook], "").records[0]);
      const numbers = wide.map((value) => value % 10n ** BigInt(size));
      const bytes = Buffer.alloc(length * numbers.length, 0x40);
      const codecs = fields.slice(1).map((field) => codecOf(field, new CodePage(37)));
      for (const [index, number] of numbers.entries())
        for (const codec of codecs) codec.write(bytes, index * length, String(number));
      const { totals } = await balance(bytes, { copybook });
      expect(Object.values(sums(totals))).toEqual(clauses.map(() => String(numbers.reduce((a, b) => a + b))));
    }),
    { numRuns: 25, seed: 1 },
  );
});

test("signs after a text transfer, edited numbers, and sums too wide for the table", async () => {
  const copybook = "01 R. 05 AMOUNT PIC S9(5). 05 FEE PIC $$9.99CR. 05 HUGE PIC 9(40).";
  const { totals, report } = await balance(lines(`0012}$10.25CR${"9".repeat(40)}`, `0050{ $0.05  ${"9".repeat(40)}`), {
    copybook,
  });
  expect(totals).toMatchObject({ "debits:R.AMOUNT": "120", "credits:R.AMOUNT": "500", "sum:R.FEE": "-10.20" });
  expect(report).toContain(`1${"9".repeat(39)}8`);
});

const TABLE = "01 R. 05 N PIC 9. 05 AMOUNT PIC 99 OCCURS 1 TO 3 DEPENDING ON N. 05 FEE PIC 9.";
const variable = (...records: string[]) => withWords(records.map((record) => ebcdic(record)));

test("what follows a table moves with its count", async () => {
  for (const content of [lines("1105", "30102037"), variable("1105", "30102037")]) {
    const { cc, totals } = await balance(content, { copybook: TABLE });
    expect([cc, totals["sum:R.AMOUNT"], totals["sum:R.FEE"]]).toEqual([0, "16", "12"]);
  }
});

test.each([
  [variable("4105"), /record 1 \(R\): N \(column 1\) is 4, but AMOUNT occurs 1 to 3 times/],
  [variable("2105"), /ends at column 4, but R runs to column 6/],
  [variable("X105"), /N \(column 1\) holds "X"/],
  [ebcdic("110530102037"), /quote site rdw/],
])("a damaged variable file %# is named", async (content, message) => {
  const { cc, errors } = await balance(content, { copybook: TABLE });
  expect([cc, `${errors[0].text} ${errors[0].hint}`]).toEqual([8, expect.stringMatching(message)]);
});

test("several 01s are told apart by their values, or else by their lengths", async () => {
  const marked = "01 FILE-HDR. 05 K PIC X VALUE 'H'. 01 A. 05 K PIC X. 88 OK VALUE 'A' 'B'. 05 AMT PIC 9.";
  expect((await balance(lines("H", "A1", "B2"), { copybook: marked })).totals).toMatchObject({
    "count:FILE-HDR": 1,
    "sum:A.AMT": "3",
  });
  const unmarked = "01 A. 05 AMT PIC 9. 01 B. 05 AMT PIC 99.";
  expect(sums((await balance(variable("1", "20", "3"), { copybook: unmarked })).totals)).toEqual({
    "sum:A.AMT": "4",
    "sum:B.AMT": "20",
  });
});

test("a redefined group's numbers are no error, unless a description chooses it", async () => {
  const copybook = "01 R. 05 MONEY. 10 AMOUNT PIC 99. 05 WORDS REDEFINES MONEY PIC XX.";
  expect((await balance(lines("12", "AB"), { copybook })).totals).toMatchObject({ errors: 0, "sum:R.AMOUNT": "12" });
  const description = { records: { record: "R", using: "MONEY" } };
  expect((await balance(lines("12", "AB"), { copybook, description })).totals.errors).toBe(1);
});

test("the command gives exact sums in its JSON, and refuses a layout that it lacks", () => {
  const dir = folder({ "r.cpy": "01 R. 05 CODE-NO PIC 9(18)V99.", data: lines("9".repeat(20), "9".repeat(20)) });
  const { cc, stdout } = cardrun(dir, "totals", "data", "--copybook", "r.cpy", "--sum", "code-no", "--json");
  expect([cc, JSON.parse(stdout).steps[0].sums["sum:R.CODE-NO"]]).toEqual([0, "1999999999999999999.98"]);
  expect(cardrun(dir, "totals", "data", "--layout", "metor2")).toMatchObject({
    cc: 12,
    stderr: expect.stringContaining("did you mean metro2?"),
  });
}, 30_000);

test("a few blanks after the last line are no record", async () => {
  const { cc, totals } = await balance("0012\n  \n", { copybook: "01 R. 05 AMOUNT PIC 9(4)." });
  expect([cc, totals.records]).toEqual([0, 1]);
});

test("SUMFLD says when it cannot add up its field", async () => {
  const copybook = `01 HEADER. 05 K PIC X VALUE 'H'. 05 BATCH-AMOUNT PIC 99.
01 SALE. 05 K PIC X VALUE 'S'. 05 AMOUNT PIC 9. 05 FILLER PIC 9.`;
  const sum = (field: string) => balance(lines("H05", "S57"), { copybook, cards: [`SUMFLD ${field}`] });
  expect((await sum("AMOUNT")).report).not.toContain("CRD012W");
  expect((await sum("BATCH-AMOUNT")).report).toMatch(/CRD012W .*BATCH-AMOUNT is not added up/);
  expect((await sum("FILLER")).said).toEqual([expect.stringContaining("no number named FILLER")]);
});
