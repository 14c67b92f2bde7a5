import { pagesOf } from "../chain/printed.js";
import { at } from "../support/cardrun.js";
import { contrl, flc, mergePurge } from "../support/cm30.js";
import { LISTS, ROWS } from "./campaign.js";
import { inZips, onLists, post, tableOf, threeInputs, type Run } from "./support.js";

const titlesOf = ({ report }: Run) => pagesOf(report).map((page) => page[1].slice(41).trim());
const figureOf = ({ report }: Run, label: string) => new RegExp(`^ +${label}[ .]+([\\d,]+)`, "m").exec(report)?.[1];

const USUAL_TITLES = [
  "PARAMETER LISTING",
  "CONTROL TOTALS",
  "INPUT/OUTPUT BY FILE CODE",
  "INPUT/OUTPUT BY STATE AND PROVINCE",
  "MISSING ELEMENT ANALYSIS",
];

test("the CHANGE and POST reports are printed only with their cards", async () => {
  expect(titlesOf(await mergePurge(ROWS))).toEqual(USUAL_TITLES);
  expect(titlesOf(await mergePurge(ROWS, ["CHANGE Q         A A", post("M")]))).toEqual([
    ...USUAL_TITLES,
    expect.stringContaining("CHANGE"),
    expect.stringContaining("POST"),
  ]);
});

describe("Control Totals", () => {
  test("shows every outcome, and cross-foots", async () => {
    const run = await mergePurge([{ code: "Z" }, ...ROWS], [...LISTS, contrl({ 28: "I" })]);
    const expected = {
      ...{ "RECORDS READ": "15", BYPASSED: "1", "PURGE-FILE RECORDS": "2", DROPPED: "8", KEPT: "4" },
      ...{ "MATCHED A PURGE FILE": "2", "MULTI-BUYER DROPS": "2", "SINGLE-BUYER DROPS": "4" },
      ...{ "MATCHED NOTHING": "1", "MULTI-BUYER SURVIVORS": "1", "SINGLE-BUYER SURVIVORS": "2" },
      ...{ "FILE OD  SYS015  DUPLICATES": "12", "FILE OM  SYS017  MAIL FILE": "4" },
      ...{ "DUPLICATE GROUPS": "4", "MEMORY LOADS": "2", "MEMORY LOAD OVERFLOWS": "0" },
    };
    expect(Object.fromEntries(Object.keys(expected).map((label) => [label, figureOf(run, label)]))).toEqual(expected);
    expect(run.report).toMatch(/ 15 = +1 \+ +2 \+ +8 \+ +4 +IN BALANCE/);
    expect(run.report).toContain("ARE CARDRUN'S OWN");
  });

  test("counts each input, and each reason for a bypass", async () => {
    const b = [...inZips("00300", "00100"), { zip: "00400", code: "Z" }];
    const cards = [
      ...["SEQERR B", "RECLIM 000000001", at({ 1: "HEADER", 60: "00200" })],
      ...[contrl({ 28: "I" }), flc("001", "A", { 20: "IC" })],
    ];
    const run = await threeInputs(inZips("00001", "00002"), b, inZips("00500"), cards);
    const inputs = ["FILE IA  SYS010", "FILE IB  SYS011", "FILE IC  SYS012"];
    const reasons = [
      "OUT OF SEQUENCE",
      "SKIPPED BY RECLIM",
      "BELOW THE START POSTAL CODE",
      "FILE CODE WITH NO FLC CARD",
    ];
    expect([...inputs, ...reasons, "IGNORED BY FLC COLUMNS 20-21"].map((label) => figureOf(run, label)).join(" ")).toBe(
      "2 3 1 1 1 1 1 1",
    );
    expect(run.report).toMatch(/ 6 = +5 \+ +0 \+ +0 \+ +1 +IN BALANCE/);
  });
});

describe("the tables", () => {
  test("by file code", async () => {
    expect(tableOf(await mergePurge(ROWS, LISTS), "BY FILE CODE")).toEqual([
      "A TWENTY CHARACTERS OK 0010 7 1 0 3 2 1 3 42.9",
      "B LIST B 0020 RC 5 1 2 1 1 0 1 20.0",
      "P LIST P 0000 PX 2 2 0 0 0 0 0 0.0",
      "TOTAL 14 4 2 4 3 1 4 28.6",
    ]);
  });

  test("by state, with the same total", async () => {
    expect(tableOf(await mergePurge(ROWS, LISTS), "BY STATE")).toEqual([
      "MAINE ME 039-049 6 0 2 1 2 1 3 50.0",
      "VERMONT VT 050-059 8 4 0 3 1 0 1 12.5",
      "TOTAL 14 4 2 4 3 1 4 28.6",
    ]);
  });

  test("a record with no postal code is still counted by state", async () => {
    expect(tableOf(await mergePurge(inZips("")), "BY STATE")[0]).toBe("UNKNOWN 1 0 0 0 1 0 1 100.0");
  });

  test("of missing elements", async () => {
    const rows = [
      { name: "", address: "", zip: "" },
      { name: "ACME TOOL CO", address: "PO BOX 7", code: "B" },
      { name: "MR J SMITH", address: "MAIN ST", code: "C" },
      { name: "MR JOHN SMITH PRESIDENT", address: "1 ELM ST APT 2", code: "D" },
    ];
    expect(tableOf(await mergePurge(rows), "MISSING ELEMENT")).toEqual([
      "A 1 1 0 1 0 1 1 1 1 1 1",
      "B 1 0 1 0 0 0 0 0 0 1 0",
      "C 1 0 0 0 1 0 1 0 1 1 0",
      "D 1 0 0 0 0 0 0 0 0 0 0",
      "TOTAL 4 1 1 1 1 1 2 1 2 3 1",
    ]);
  });

  const ORDERED = [
    flc("002", "D", { 23: "BUYERS" }),
    flc("001", "C", { 23: "DONORS" }),
    flc("003", "A", { 23: "BUYERS" }),
    flc("002", "B", { 23: "BUYERS" }),
    flc("004", "E", { 23: "ALUMNI" }),
  ];

  test.each([
    [{}, "D C A B"],
    [{ 26: "A" }, "A B C D"],
    [{ 26: "P" }, "C B D A"],
    [{ 26: "D" }, "B D A C"],
    [{ 36: "X" }, "D C A B E"],
    [{ 26: "D", 36: "X" }, "E B D A C"],
  ])("CONTRL %j lists the codes %s", async (columns, codes) => {
    const run = await mergePurge(onLists("A B C D"), [...ORDERED, contrl(columns)]);
    expect(
      tableOf(run, "BY FILE CODE")
        .map((line) => line.split(" ")[0])
        .join(" "),
    ).toBe(`${codes} TOTAL`);
  });

  test("order P follows the priorities that PRIORT gives", async () => {
    const run = await mergePurge(onLists("A B C D"), [...ORDERED, contrl({ 26: "P" }), "PRIORT P"]);
    expect(
      tableOf(run, "BY FILE CODE")
        .map((line) => line[0])
        .join(""),
    ).toBe("BACDT");
  });
});

describe("pages", () => {
  const MANY_LISTS = Array.from({ length: 90 }, (_, index) => flc("001", `L${index}`));

  test.each([
    ["-PAGESZ", 60],
    ["PAGESZ", 60],
    ["PAGESZ 025", 25],
    ["PAGESZ 080", 80],
  ])("%s gives at most %i lines of 132 columns, and loses none", async (card, length) => {
    const run = await mergePurge(ROWS, [...MANY_LISTS, contrl({ 36: "X" }), card]);
    const pages = pagesOf(run.report);
    expect(Math.max(...pages.map((page) => page.length))).toBe(length);
    expect(pages.flat().filter((line) => line.length > 132)).toEqual([]);
    expect(pages.map(([heading]) => Number(/PAGE +(\d+)/.exec(heading)?.[1]))).toEqual(
      pages.map((_, index) => index + 1),
    );
    expect(tableOf(run, "BY FILE CODE")).toHaveLength(92);
  });

  test.each([
    ["Y", "SPRING SALE"],
    ["N", "Spring sale"],
    ["", "Spring sale"],
  ])("%j in PAGESZ column 12 prints %s", async (translation, printed) => {
    const run = await mergePurge([], [at({ 1: "HEADER", 19: "Spring sale" }), at({ 1: "PAGESZ", 12: translation })]);
    expect(pagesOf(run.report)[1][1].slice(0, 11)).toBe(printed);
  });

  test("UHD lines stand above every page's headings, and UFT lines end every page", async () => {
    const [left, right] = ["L".repeat(66), "R".repeat(66)];
    const cards = ["PAGESZ 030", `UHD1B ${right}`, `UHD1A ${left}`, "UHD2B RIGHT", "UFT1A FIRST", "UFT2A   SECOND"];
    const pages = pagesOf((await mergePurge(ROWS, cards)).report);
    expect(pages.length).toBeGreaterThan(4);
    for (const page of pages) {
      expect(page.slice(0, 4)).toEqual([left + right, at({ 67: "RIGHT" }), "", expect.stringContaining("CM30")]);
      expect(page.slice(27)).toEqual(["", "FIRST", "  SECOND"]);
    }
  });
});
