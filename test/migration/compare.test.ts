import { join } from "node:path";
import fc from "fast-check";
import { compareAsDuplicates } from "../../src/programs/merge-purge/migration/compare/duplicates.js";
import { ComparedFile } from "../../src/programs/merge-purge/migration/compare/compared-file.js";
import { contextOf, fileOf } from "../../src/programs/merge-purge/migration/studied-deck.js";
import { ebcdic } from "../datasets/support.js";
import { folder, latin1, lines } from "../support/cardrun.js";
import { deck, mergePurge } from "../support/cm30.js";
import { compare } from "./support.js";

const word = (seed: number) => (Math.imul(seed + 1, 0x9e3779b1) >>> 0).toString(36).toUpperCase().padEnd(8);
const people = (count: number) =>
  Array.from({ length: count }, (_, index) => word(index) + word(index + 1e6) + word(index + 2e6));

describe("records", () => {
  test("agree across code pages and framings", () => {
    const rows = ["ZOË [1]", "ANN"];
    const fixed = ebcdic(rows.map((row) => row.padEnd(7)).join(""));
    const variable = Buffer.concat(rows.flatMap((row) => [Buffer.of(0, row.length + 4, 0, 0), ebcdic(row)]));
    expect(compare(fixed, lines(rows))).toMatchObject({
      kind: "records",
      agree: true,
      equal: 2,
      files: { old: { lrecl: 7, ccsid: 37 } },
    });
    expect(compare(variable, fixed)).toMatchObject({ agree: true, equal: 2 });
    expect(compare(fixed, lines(rows), {}, [",CCSID=1047", ""])).toMatchObject({ agree: false, changed: 1 });
    expect(compare("", "").agree).toBe(true);
    expect(compare("", lines(rows)).onlyIn).toEqual({ old: 0, new: 2 });
  });

  test("a changed, a missing and an added record are each one difference", () => {
    const old = people(8600);
    const young = old
      .with(4, `${old[4].slice(0, 9)}**${old[4].slice(11)}`)
      .toSpliced(8500, 0, "NEWCOMER")
      .toSpliced(100, 700);
    const found = compare(lines(old), lines(young));
    expect(found).toMatchObject({
      equal: 7899,
      changed: 1,
      onlyIn: { old: 700, new: 1 },
      columns: [{ columns: [10, 11], records: 1 }],
    });
    expect(found.examples.slice(0, 2)).toMatchObject([
      { old: { number: 5 }, new: { number: 5 } },
      { old: { number: 101 }, new: undefined },
    ]);
  });

  test("the step is kept when a sequence number changes every record after a missing one", () => {
    const numbered = (rows: string[]) => lines(rows.map((row, index) => row + String(index).padStart(4, "0")));
    const [old, young] = [numbered(people(300)), numbered(people(300).toSpliced(10, 102))];
    expect(compare(old, young)).toMatchObject({ equal: 10, changed: 188, onlyIn: { old: 102, new: 0 } });
    expect(compare(old, young, { ignore: [[25, 28]] })).toMatchObject({ equal: 198, changed: 0 });
  });

  test("every record is accounted for, and only equal files agree", () => {
    const rows = fc.array(fc.constantFrom("A", "B", "AB", "C"), { maxLength: 8 });
    fc.assert(
      fc.property(rows, rows, (old, young) => {
        const found = compare(lines(old), lines(young));
        expect([found.records, found.agree]).toEqual([
          { old: old.length, new: young.length },
          old.join() === young.join(),
        ]);
      }),
      { numRuns: 20 },
    );
  });

  test("packed fields are compared as bytes where a copybook says they are", () => {
    const amount = (last: number) => Buffer.of(0x12, 0x45, last);
    const old = Buffer.concat([ebcdic("ANN "), amount(0x6c), ebcdic("BEN "), amount(0x6c), ebcdic("CAL    ")]);
    const young = Buffer.concat([latin1("ANN "), amount(0x6c), latin1("BEN "), amount(0x7c), latin1("CAL    ")]);
    const copybook = join(folder({ book: "01 SALE.\n 05 BUYER PIC X(4).\n 05 AMOUNT PIC S9(5) COMP-3.\n" }), "book");
    const specs = [",CCSID=37", ",CCSID=1252,FILEDATA=BINARY"];
    const found = compare(old, young, { copybook }, specs);
    expect(found).toMatchObject({ equal: 2, columns: [{ name: "AMOUNT", columns: [5, 7], records: 1 }] });
    expect(found.examples[0].columns).toEqual([{ columns: [7, 7], hex: { old: "6C", new: "7C" } }]);

    const blind = compare(old, young, {}, [`${specs[0]},LRECL=7`, specs[1]]);
    expect([blind.equal, blind.heard.at(-1).text]).toEqual([1, expect.stringContaining("--copybook")]);
  });
});

describe("duplicate files", () => {
  const grouped = (groups: string) =>
    lines(groups.split(" ").flatMap((group) => [...group].map((id, index) => id + (index ? " " : "0"))));
  const marked = { mark: { column: 2 }, key: [[1, 1]] };
  const [old, young] = [grouped("AB CDEF GH IJ KLM NO PQ RST"), grouped("BA CD EF GHIJ KN LMO UV RS")];
  const expected = {
    agree: false,
    groups: {
      old: { same: 1, split: 2, joined: 2, regrouped: 2, only: 1 },
      new: { same: 1, split: 3, joined: 1, regrouped: 2, only: 1 },
    },
    // AB, CD, EF, GH, IJ, LM and RS are in both.
    ...{ oldPairs: 17, newPairs: 15, commonPairs: 7, agreement: 14 / 32 },
  };

  test("groups are the same, split, joined, regrouped or on one side", () => {
    const found = compare(old, young, marked);
    expect(found).toMatchObject(expected);
    const spelt = (groups) =>
      groups
        .map((group) => group.records.map(({ text, shared }) => (shared ? text[0] : text[0].toLowerCase())).join(""))
        .join(" ");
    expect(found.examples.map((example) => `${example.fate} ${spelt(example.old)}>${spelt(example.new)}`)).toEqual([
      ...["split CDEF>CD EF", "split RSt>RS", "joined GH IJ>GHIJ", "regrouped KLM>Kn LMo", "regrouped NO>kN lmO"],
      ...["only pq>", "only >uv"],
    ]);
  });

  test("work files change nothing", () => {
    const dir = folder({ old, young });
    const open = (name: string) => ComparedFile.open(name, fileOf(join(dir, name)), [], contextOf({}));
    const rules = { binary: [], ignored: [], only: [{ start: 0, length: 1 }], names: [] };
    expect(compareAsDuplicates({ old: open("old"), new: open("young") }, marked.mark, rules, 10, 7)).toMatchObject(
      expected,
    );
  });

  test("order does not count, and twins are paired off", () => {
    expect(compare(grouped("AAB CD"), grouped("DC ABA"), marked).agree).toBe(true);
    expect(compare(grouped("AAB"), grouped("AB"), marked).agree).toBe(false);
  });

  test("what is missing or wrong is named", () => {
    expect(() => compare(old, young, { mark: marked.mark })).toThrow("which columns identify");
    expect(() => compare(old, young, { as: "duplicates" })).toThrow("where the groups are marked");
    expect(() => compare(old, young, { ...marked, mark: { column: 1 } })).toThrow(
      "record 1 lacks the group mark 0 in column 1",
    );
    expect(() => compare(old, young, { ...marked, key: [[9, 9]] })).toThrow("past the end");
  });
});

describe("CM30's outputs", () => {
  const rows = ["ANN SMITH", "BEN SMYTH", "CAL SMITH", "DEE HALL", "DEE HALL", "EVE OKAFOR"].map((name, index) => ({
    name,
    code: "AB"[index % 2],
  }));
  const options = { deck: deck().split("\n") };
  let usual, mainframe, strict;
  beforeAll(async () => {
    const dds = Object.fromEntries(
      Object.entries({ SYS015: "od", SYS017: "om", SYS018: "ot", SYS019: "ox" }).map(([dd, name]) => [
        dd,
        `${name},CCSID=37`,
      ]),
    );
    const run = async (cards: string[], more = {}) => {
      const { file } = await mergePurge(rows, ["TAPEOT", "TAPEOX", ...cards], more);
      return (name: string) => latin1(file(name));
    };
    [usual, mainframe, strict] = [await run([]), await run([], { dds }), await run(["ALGSEL SURN E"])];
  });

  test.each([
    ["od", "duplicates"],
    ["om", "records"],
    ["ot", "statistics"],
    ["ox", "statistics"],
  ])("file %s is known as %s, with no attributes given", (name, kind) => {
    expect(compare(mainframe(name), usual(name), options)).toMatchObject({ kind, agree: true });
    expect(compare(mainframe(name), strict(name), options)).toMatchObject({ kind, agree: false });
  });

  test("statistics need no deck, and differ by file code and state", () => {
    // BEN SMYTH of list B is no longer dropped, so the SMITHs of list A are no longer a multi-buyer.
    const found = compare(mainframe("ox"), strict("ox"));
    expect(found.codes).toMatchObject([
      { code: "A", old: { multiOut: 2, singleOut: 0 }, new: { multiOut: 1, singleOut: 1 } },
      { code: "B", old: { multiDrops: 2, singleOut: 1 }, new: { multiDrops: 1, singleOut: 2 } },
    ]);
    expect(found.states.map(({ state, code }) => state + code)).toEqual(["MEA", "MEB"]);
    expect(compare(mainframe("ot"), usual("ox")).agree).toBe(true);
  });
});
