import fc from "fast-check";
import { encodeText } from "../../src/datasets/ccsids.js";
import { bodyOf, pagesOf } from "../de60/support.js";
import { at, lines } from "../support/cardrun.js";
import { fixed } from "../support/cm30.js";
import { exec } from "../support/step.js";

const printRecords = (rows: string[]) => rows.map((row) => row.padEnd(133)).join("");

/** "A B|C D" is two groups of two lines. */
const groups = (text: string) =>
  text
    .split("|")
    .filter(Boolean)
    .flatMap((group) => group.split(" ").map((line, index) => (index === 0 ? "0" : " ") + line));

async function compare(first: string[], second: string[] | undefined, cards: string[] = [], options = {}) {
  const run = await exec(
    "DE61",
    { a: printRecords(first), b: printRecords(second ?? []), deck: lines("TAPEIA", second ? ["TAPEIB"] : [], cards) },
    { SYS010: fixed("a", 133), SYS011: fixed("b", 133) },
    options,
  );
  const pages = pagesOf(run.report, "   UNMATCHED ")
    .map(bodyOf)
    .filter((body) => !body[0].includes("RECORDS READ"));
  const printed = pages.map((body) => body.join(" ").replaceAll("  ", "|")).join("|");
  return { ...run, pages, printed };
}

const difference = async (first: string, second: string, ...cards: string[]) =>
  (await compare(groups(first), groups(second), cards)).printed;

const SYNCHRONISED = "CONTRL 001 01";

test("prints the groups of IA that IB lacks, and none of IB's", async () => {
  const run = await compare(groups("A B|C D|E F G|H I|J K"), groups("X Y|A B|E F|H I Z|J K"));
  expect(run.printed).toBe("C D|E F G|H I");
  expect(run.step.totals).toMatchObject({ read: 11, secondRead: 11, groups: 5, matched: 2, unmatched: 3, printed: 7 });
  expect(run.cc).toBe(0);
});

test("the order of groups, and of the lines in one, is no difference", async () => {
  expect(await difference("A B C|D E", "E D|C A B")).toBe("");
  expect(await difference("A B|C D", "A C|B D")).toBe("A B|C D");
});

test("a group of IB answers for only one of IA", async () => {
  expect(await difference("A B|A B|A A", "A B|B B")).toBe("A B|A A");
});

test("all 132 positions are compared, unless CONTRL gives a substring", async () => {
  const [first, second] = ["1", "2"].map((score) => [at({ 1: "0xNAME", 133: score })]);
  expect((await compare(first, second)).step.totals.unmatched).toBe(1);
  expect((await compare(first, second, ["CONTRL        001 131"])).step.totals.unmatched).toBe(0);
  expect(await difference("1AB1 2CD2|3EF3 4GH4", "5AB5 6CD6|3EX3 4GH4", "CONTRL        002 002")).toBe("3EF3 4GH4");
});

test("X in column 31 compares single records, whatever their spacing", async () => {
  const run = await compare([" A", " B", "0C", " D"], ["0D", "?A", " C"], [at({ 1: "CONTRL", 31: "X" })]);
  expect([run.printed, run.step.totals.matched, run.cc]).toEqual(["B", 3, 0]);
});

test("files without groups are warned of when column 31 is blank", async () => {
  const run = await compare([" A", " B"], [" A"]);
  expect(run.warnings[0].id).toBe("MPG015W");
  expect([run.printed, run.warnings[0].hint]).toEqual(["A B", expect.stringContaining("column 31")]);
});

test("without IB all of IA is printed, with its own carriage control", async () => {
  const { pages } = await compare([" A", "0B", "-C", "+ D", "1E", " F"], undefined, ["HEAD1A TITLE"]);
  expect(pages).toEqual([
    ["TITLE", "", "A", "", "B", "", "", "CD"],
    ["TITLE", "", "E", "F"],
  ]);
});

describe("the synchronisation string", () => {
  test("is the lowest of a group's lines", async () => {
    const run = await compare(groups("3A 1B|2C 2D"), groups("1B 3A|2C 2E"), [SYNCHRONISED]);
    expect([run.printed, run.cc]).toEqual(["2C 2D", 0]);
  });

  test.each([
    ["SYS010 record 5", "1A 1B|3A 3B|2A 2B", "1A 1B"],
    ["SYS011 record 5", "1A 1B", "1A 1B|3A 3B|2A 2B"],
  ])("out of order at %s closes the run with 8", async (where, first, second) => {
    const run = await compare(groups(first), groups(second), [SYNCHRONISED]);
    expect([run.cc, run.errors[0].text]).toEqual([8, expect.stringMatching(`${where} is out of .*"2" follows "3"`)]);
  });

  test("follows --collate, and says when the other order would pass", async () => {
    const rows = groups("A A|1 1");
    expect((await compare(rows, rows, [SYNCHRONISED])).errors[0].hint).toContain("--collate ebcdic");
    expect((await compare(rows, rows, [SYNCHRONISED], { collate: "ebcdic" })).cc).toBe(0);
  });

  test("changes no result: both ways give the difference of two bags of groups", async () => {
    const group = fc.tuple(
      fc.integer({ min: 1, max: 4 }),
      fc.array(fc.constantFrom("A", "B"), { minLength: 1, maxLength: 3 }),
    );
    const file = fc
      .array(group, { maxLength: 15 })
      .map((list) => list.sort(([a], [b]) => a - b).map(([key, names]) => names.map((name) => key + name).join(" ")));
    const canonical = (text: string) => text.split(" ").sort().join();
    const property = fc.asyncProperty(file, file, async (first, second) => {
      const left = second.map(canonical);
      const expected = first.filter((each) => {
        const found = left.indexOf(canonical(each));
        if (found >= 0) left.splice(found, 1);
        return found < 0;
      });
      for (const card of ["CONTRL", SYNCHRONISED])
        expect(await difference(first.join("|"), second.join("|"), card)).toBe(expected.join("|"));
    });
    await fc.assert(property, { seed: 61, numRuns: 25 });
  });
});

test("thousands of unmatched groups in IB do not hide a later match", async () => {
  const many = Array.from({ length: 3000 }, (_, index) => `N${index} M`);
  expect(await difference("N2999 M|Q R|N0 M", many.join("|"))).toBe("Q R");
});

test("RECLIM limits IA alone, and may cut a group", async () => {
  const file = "1A 1B|2A 2B|3A 3B|4A 4B";
  expect(await difference(file, file, SYNCHRONISED, "RECLIM 000000001 000000004")).toBe("1B|3A");
});

test("NTHSEL counts the unmatched groups", async () => {
  expect(await difference("A A|B B|C C|D D|E E", "A A", "NTHSEL 002 INC")).toBe("C C|E E");
  expect(await difference("A A|B B|C C|D D|E E", "A A", "NTHSEL 002 EXC")).toBe("B B|D D");
});

test("a group that starts on the last page is finished, and no later one begins", async () => {
  const long = Array.from({ length: 30 }, (_, index) => `L${index}`).join(" ");
  const cards = [at({ 1: "CONTRL", 22: "0001", 27: "010" }), "PAGESZ 025", "HEAD1A MM/DD/YY"];
  const { pages, step } = await compare(groups(`${long}|${long}`), [], cards);
  expect(pages.map((body) => [body[0], body.at(-1)])).toEqual([
    ["MM/DD/YY     1", "L19"],
    ["MM/DD/YY     2", "L29"],
  ]);
  expect(step.totals).toMatchObject({ groupsPrinted: 1, pastPageLimit: 1 });
  const short = await compare(groups(`${long}|A B`), [], cards);
  expect(short.pages[1].at(-1)).toBe("L29");
});

test("an EBCDIC print is compared with one in lines that lost their blanks", async () => {
  const files = { a: encodeText(printRecords(groups("A B|Ç D")), 37), b: lines(groups("A B")) };
  const deck = lines("TAPEIA", "TAPEIB");
  const run = await exec("DE61", { ...files, deck }, { SYS010: fixed("a", 133, ",CCSID=37"), SYS011: "b" });
  expect(bodyOf(pagesOf(run.report, "UNMATCHED DUPLICATE GROUPS")[0])).toEqual(["Ç", "D"]);
});

test("a file that is no print file is named as such", async () => {
  const long = await exec("DE61", { a: " ".repeat(140), deck: lines("TAPEIA") }, { SYS010: fixed("a", 140) });
  expect([long.cc, long.errors[0].text]).toEqual([16, expect.stringMatching(/SYS010 is not a print file.* 140 bytes/)]);
  const names = await compare(groups("A B"), ["0A", "SMITH"]);
  expect([names.cc, names.errors[0].text]).toEqual([16, expect.stringMatching(/SYS011 is not a print file: record 2/)]);
});

test.each([
  ["CONTRL 001", "needs both"],
  ["CONTRL 130 04", "print position 133"],
  ["CONTRL            005", "needs both"],
  ["CONTRL        002 132", "print position 133"],
  ["MOVE   001 01 001", "not a card of DE61"],
])("%s is refused", async (card, cause) => {
  const run = await compare([], [], [card]);
  expect([run.cc, ...run.errors.map(({ text }) => text)]).toEqual([12, expect.stringContaining(cause)]);
});

test("a long group is compared and printed whole, with no control character", async () => {
  const long = Array.from({ length: 200 }, (_, index) => `L${index}`).join(" ");
  expect(await difference(long, long)).toBe("");
  expect((await difference(`${long} A\x1bZ`, long)).replaceAll("|", " ")).toBe(`${long} A.Z`);
});

test.each([[[]], [[SYNCHRONISED]], [[at({ 1: SYNCHRONISED, 31: "X" })]]])(
  "blank lines are no difference under %j",
  async (cards) => {
    const plain = groups("A B|C D|E F");
    const spaced = ["", ...plain.slice(0, 4), "", ...plain.slice(4), ""];
    for (const run of [await compare(spaced, plain, cards), await compare(plain, spaced, cards)])
      expect([run.cc, run.warnings, run.step.totals.unmatched]).toEqual([0, [], 0]);
  },
);

test("a line of text may have blanks past column 133, but nothing else", async () => {
  const against = (line: string) =>
    exec(
      "DE61",
      { a: lines("0A", line), b: lines("0A", " B"), deck: lines("TAPEIA", "TAPEIB") },
      { SYS010: "a", SYS011: "b" },
    );
  expect((await against(" B".padEnd(140))).step.totals).toMatchObject({ matched: 1, unmatched: 0 });
  expect((await against(" B".padEnd(133) + "X")).errors[0].text).toContain("record 2 runs past column 133");
});

test("an empty file IB gives a warning, unless it is DUMMY", async () => {
  expect((await compare(groups("A B"), [])).warnings).toMatchObject([
    { text: expect.stringContaining("IB (SYS011) is empty") },
  ]);
  const run = await exec("DE61", { a: lines("0A"), deck: lines("TAPEIA", "TAPEIB") }, { SYS010: "a", SYS011: "DUMMY" });
  expect([run.warnings, run.step.totals.unmatched]).toEqual([[], 1]);
});
