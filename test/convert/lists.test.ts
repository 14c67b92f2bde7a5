import { lines, listing } from "../support/cardrun.js";
import { copybook, workshop } from "./support.js";
import { workbook, zip } from "../support/workbook.js";

/** The records that one column makes, beside a second that settles the delimiter. */
async function column(entry: string, cells: string[], { delimiter = ";", ...options } = {}) {
  const rows = [entry.split(" ")[0].toLowerCase(), ...cells].map(
    (cell, row) => `"${cell.replaceAll('"', '""')}"${delimiter}${row ? "|" : "end"}`,
  );
  const run = await workshop({ cpy: copybook(entry, "END PIC X"), "a.csv": lines(rows) }).convert(
    "a.csv",
    "-",
    options,
  );
  return run.failed ? run.said : run.out.split("|\n").slice(0, -1);
}

const AMOUNT = "AMOUNT PIC S9(5)V99 SIGN LEADING SEPARATE";

test.each([
  ["$1,234.50", "+0123450"],
  ["1.234,5 €", "+0123450"],
  ["1\u202f234,50", "+0123450"],
  ["1'234.50", "+0123450"],
  ["($20.00)", "-0002000"],
  ["-$20", "-0002000"],
  ["20,00-", "-0002000"],
  ["\u22120.5", "-0000050"],
  [" $ -   ", "+0000000"],
  ["$1,234", "+0123400"],
  ["2.5E-1", "+0000025"],
  ["", "        "],
])("the amount %s is %s", async (cell, stored) => {
  expect(await column(AMOUNT, [cell])).toEqual([stored]);
});

test("1,234 is settled by its column, the delimiter or --decimal, and otherwise refused", async () => {
  expect(await column(AMOUNT, ["1.234", "0,5"])).toEqual(["+0123400", "+0000050"]);
  expect(await column(AMOUNT, ["1,234"], { delimiter: "," })).toEqual(["+0123400"]);
  expect(await column(AMOUNT, ["1,230"], { decimal: "comma" })).toEqual(["+0000123"]);
  expect(await column(AMOUNT, ["1,234"])).toMatch(/line 2, column A \(amount\): "1,234" may have either/);
});

test.each([
  [AMOUNT, "123456", /line 2, column A \(amount\): AMOUNT .* too large/],
  [AMOUNT, "0.125", /more decimal places/],
  [AMOUNT, "12,34,5", /is not a number/],
  ["ID PIC 9(12)", "1.23E+11", /last digits are lost/],
  ["ID PIC 9(3)", "-1", /has no sign/],
  ["NAME PIC X(3)", "Anne", /holds 3 characters, and "Anne" has 4/],
  ["ZIP PIC X(5)", "05753-1234", /holds 5 characters/],
  ["DUE-DATE PIC 9(8)", "46024", /count of days/],
  ["DUE-DATE PIC 9(8)", "1/2/2026", /day and month cannot be told apart/],
  ["DUE-DATE PIC 9(8)", "12/25/26", /no century/],
  ["DUE-DATE PIC 9(8)", "2026-02-30", /no date in the calendar/],
])("%s refuses %s", async (entry, cell, message) => {
  expect(await column(entry, [cell])).toMatch(message);
});

test.each([
  [
    "ZIP PIC X(10)",
    ["501", "5753-1234", "57531234", "K1A 0B1", '="05753"'],
    ["00501     ", "05753-1234", "057531234 ", "K1A 0B1   ", "05753     "],
  ],
  ["CUST-ZIP PIC 9(9)", ["5753", "05753-1234", "5011234"], ["057530000", "057531234", "005011234"]],
  ["ZIP4 PIC X(4)", ["12"], ["0012"]],
  ["ZIPPER PIC X(5)", ["501"], ["501  "]],
  [
    "DUE PIC 9(8)",
    ["1/2/2026", "25/12/2026", "2026-03-04 00:00:00", "4-Mar-2026", "March 4, 2026"],
    ["20260201", "20261225", "20260304", "20260304", "20260304"],
  ],
  ["DUE-MMDDYY PIC X(6)", ["2026-03-04"], ["030426"]],
  ["DUE PIC X(10)", ["1/2/2026"], ["1/2/2026  "]],
  ["NAME PIC X(5)", [" Zoe\u0308", "A\nB", "A\xa0B"], ["Zoë  ", "A B  ", "A B  "]],
])("%s stores %j", async (entry, cells, stored) => {
  expect(await column(entry, cells)).toEqual(stored);
});

const PEOPLE = copybook("FULL-NAME PIC X(4)", "ZIP PIC X(5)");

test("a foreign postal code keeps its length", async () => {
  const shop = workshop({ cpy: PEOPLE, "a.csv": "Zip,Country\n2000,Australia\n2108,USA\n" });
  expect((await shop.convert("a.csv", "-")).out).toBe(lines("    2000 ", "    02108"));
});

test("columns match by name or by --map, and those without a partner are named", async () => {
  const shop = workshop({ cpy: PEOPLE, "a.txt": "full_name\tPostal\tNotes\nAnn\t16501\tx\n" });
  const map = [
    ["postal", "zip"],
    ["C", ""],
  ];
  expect(await shop.convert("a.txt", "-", { map })).toMatchObject({ out: "Ann 16501\n", warned: false });
  expect((await shop.convert("a.txt", "-", { from: "tsv" })).said).toMatch(
    /W .*"Postal".*\n.*"Notes".*\n.*nothing for ZIP/,
  );
  expect((await shop.convert("a.txt", "-", { map: [["Notes", "ZIPP"]] })).said).toMatch(/did you mean ZIP/);
  expect((await shop.convert("a.txt", "-", { map: [["Notes", "FULL-NAME"]] })).said).toMatch(/both for FULL-NAME/);
});

test.each([
  ["Full name,Zip\nAnn,1E+11\n", /W .*line 2, column B \(Zip\).*last digits are lost/],
  ["Full name,Zip\nAnn,16501\nSum:,\n", /W .*line 3 looks like a row of totals/],
  ["Full name,Zip,\nAnn,16501,x\n", /W .*column C has a value but no header/],
])("a doubt is a warning: %#", async (list, message) => {
  expect((await workshop({ cpy: PEOPLE, "a.csv": list }).convert("a.csv", "-")).said).toMatch(message);
});

test("every fault is told in one run, and nothing is replaced", async () => {
  const shop = workshop({ cpy: PEOPLE, "a.csv": "Full name,Zip\nAnnette,1\nBo,2,3\nŁuk,3\nCy,4\n", out: "old" });
  const { said } = await shop.convert("a.csv", "out,CCSID=37");
  expect(said).toMatch(/line 2, column A.*\n.*line 3 has 3 cells.*\n.*line 4, column A.*"Ł".*\n.*3 faults/);
  expect([shop.text("out"), listing(shop.dir)]).toEqual(["old", ["a.csv", "cpy", "out"]]);
});

test("a list is not replaced when the output was forgotten", async () => {
  const list = "Full name,Zip\nAnn,16501\n";
  const shop = workshop({ cpy: PEOPLE, "a.csv": list, "b.csv": list, "c.txt": list });
  for (const last of ["b.csv", "c.txt"])
    expect([(await shop.convert("a.csv", last)).failed, shop.text(last)]).toEqual([true, list]);
});

describe("a workbook", () => {
  const cpy = copybook("ZIP PIC X(5)", "GIFT PIC 9V99", "DAY PIC 9(8)", "ID PIC 9(12)");
  const header = ["Zip", "Gift", "Day", "Id"];
  // A spreadsheet counts from 30 December 1899, so 2 January 2026 is 2 + 126 * 365 + 31 leap days + 1.
  const row = ["><v>5753</v>", "><v>0.30000000000000004</v>", ' s="1"><v>46024</v>', "><v>1.23E+11</v>"];
  const read = (content: Buffer, options?) => workshop({ cpy, "a.xlsx": content }).convert("a.xlsx", "-", options);

  test("gives numbers and dates as it shows them", async () => {
    expect((await read(workbook({ Gifts: [["Spring"], [], header, row] }))).out).toBe("0575303020260102123000000000\n");
  });

  test("has its other sheets named, and --sheet picks one", async () => {
    const content = workbook({ Old: [header], New: [header, row] });
    expect(await read(content)).toMatchObject({ out: "", said: expect.stringContaining('"Old" and "New"') });
    expect((await read(content, { sheet: "new" })).out).toMatch(/^05753/);
  });

  test.each([
    [workbook({ A: [header, row.with(1, ' t="e"><v>#N/A</v>')] }), /W .*#N\/A.*first B2/],
    [workbook({ A: [header, [], row.with(0, "123456")] }), /line 3, column A \(Zip\)/],
    [workbook({ A: [header] }, () => 2 ** 30), /expands to 4,294,967,296 bytes/],
    [workbook({ A: [header] }, () => 10), /damaged/],
    [workbook({ A: [header, ['><v>1</v></c><c r="XFD1000000"><v>1</v>']] }), /spans 16,384,000,000 cells/],
    [workbook({ A: [header] }).subarray(0, 300), /cut-off/],
    [zip({ "content.xml": "" }), /no xlsx workbook/],
  ])("has its fault named: %#", async (content, message) => {
    expect((await read(content)).said).toMatch(message);
  });
});
