import { located } from "../deck/support.js";
import { at, lines } from "../support/cardrun.js";
import { exec } from "../support/step.js";
import { sort, sortedLines, sortFiles } from "./support.js";

const INPUT = ["B1", "A1", "B2", "A2"];
const KEYS = "FIELDS=(1,1,CH,A,2,1,CH,D)";

describe("ways to write one sort", () => {
  const brokenAt71 = " SORT".padEnd(71 - "FIELDS=(1,1,C".length) + "FIELDS=(1,1,CX";
  test.each<[string, string[]]>([
    ["a label and a remark", [`BYNAME SORT ${KEYS} it's a remark, (really`]],
    ["comments, blank cards and a lone label", ["* SORT FIELDS=COPY", "", "HERE", ` SORT ${KEYS}`]],
    ["a sequence number", [at({ 2: `SORT ${KEYS}`, 73: "00010000" })]],
    ["lower case", [` sort ${KEYS.toLowerCase()},equals`]],
    ["no equals sign", [" SORT FIELDS(1,1,CH,A,2,1,CH,D),NOEQUALS"]],
    ["semicolons", [" SORT FIELDS=(1,1,CH,A;2,1,CH,D);EQUALS"]],
    ["FORMAT", [" SORT FORMAT=CH,FIELDS=(1,1,A,2,1,D)"]],
    ["FORMAT for some keys", [" SORT FIELDS=(1,1,CH,A,2,1,D),FORMAT=ZD"]],
    ["bytes with no bits", [" SORT FIELDS=(1.0,1.,BI,A,2,1,CH,D)"]],
    ["comma and blank", [" SORT FIELDS=(1,1,CH,A,  first", "* between", "                      2,1,CH,D)"]],
    ["column 72, resumed in column 16", [brokenAt71, at({ 16: "H,A,2,1,CH,D)" })]],
    ["column 72, resumed before column 16", [brokenAt71, at({ 5: "H,A,2,1,CH,D)" })]],
    ["a continued remark", [at({ 2: `SORT ${KEYS} a long`, 72: "X" }), "   remark"]],
    ["END", [` SORT ${KEYS}`, " END", " ANYTHING AT ALL"]],
  ])("%s", async (_, cards) => {
    expect(await sortedLines(cards, INPUT)).toEqual(["A2", "A1", "B2", "B1"]);
  });
});

describe("a faulty statement names its columns, and returns 16 unless it is refused", () => {
  test.each<[string[], string, RegExp]>([
    [[" SORT\tFIELDS=COPY"], "CRD005E 1:6-6", /column 6 holds a tab/],
    [["SORT FIELDS=COPY"], "SRT001E 1:1-4", /label/],
    [[" SROT FIELDS=COPY"], "SRT001E 1:2-5", /SROT/],
    [[" SORT"], "SRT001E 1:2-5", /no operands/],
    [[" SORT EQUALS"], "SRT001E 1:2-5", /needs FIELDS/],
    [[" SORT FIELDS"], "SRT001E 1:7-12", /needs a value/],
    [[" SORT FIELDS=(1,1,CH,A"], "SRT001E 1:14-14", /not closed/],
    [[" SORT FIELDS=(1,1,CH,A))"], "SRT001E 1:24-24", /never opened/],
    [[" SORT FIELDS=(1,1,CH,A),"], "SRT001E 1:24-24", /no card follows/],
    [[" SORT FIELDS=(1,1,", "CH,A)"], "SRT001E 2:1-1", /column 1/],
    [[" SORT FIELDS=(0,1,CH,A)"], "SRT001E 1:15-15", /position "0"/],
    [[" SORT FIELDS=(1,257,FI,A)"], "SRT001E 1:15-19", /1 to 256/],
    [[" SORT FIELDS=(1,1,XX,A)"], "SRT001E 1:19-20", /format "XX"/],
    [[" SORT FIELDS=(1,1,CH,", "   UP)"], "SRT001E 2:4-5", /order "UP"/],
    [[" SORT FIELDS=(1,1,A)"], "SRT001E 1:15-19", /no format/],
    [[" SORT FIELDS=(1,1,CH)"], "SRT001E 1:15-20", /an order/],
    [[" SORT FIELDS=(1,4000,CH,A,1,93,CH,A)"], "SRT001E 1:7-12", /4,093/],
    [[" SORT FIELDS=(1,4,FL,A)"], "CRD011E 1:19-20", /FL/],
    [[" SORT FIELDS=(1,1,CH,E)"], "CRD011E 1:22-22", /order E/],
    [[" SORT FIELDS=(1.4,1,BI,A)"], "CRD011E 1:15-17", /whole bytes/],
    [[" OPTION COPY,LOCALE=FR"], "CRD011E 1:14-19", /LOCALE/],
    [[" OPTION COPY=YES", " SORT FIELDS=COPY"], "SRT001E 1:9-12", /no value/],
    [[" OPTION COPY,SKIPREC=X"], "SRT001E 1:22-22", /SKIPREC/],
    [[" OPTION COPY,STOPAFT=0"], "SRT001E 1:22-22", /1 or more/],
    [[" OPTION COPY,MAINSIZE=1G"], "SRT001E 1:23-24", /MAINSIZE/],
    [[" OPTION COPY,COPY"], "CRD007E 1:14-17", /already/],
    [[" OPTION COPY", " INREC BUILD=(SEQNUM,2,ZD,INCR=2,INCR=3)"], "CRD007E 2:34-37", /already/],

    [[" OPTION COPY", " MODS E15=(E,100)"], "CRD011E 2:2-5", /MODS/],
    [[" OPTION COPY,VLSHORT"], "SRT001E 1:14-20", /not an operand/],

    [[" OPTION COPY", " OMIT COND=(1,1,ZD,EQ,C'1')"], "SRT001E 2:23-26", /ZD field cannot/],
    [[" OPTION COPY", " OMIT COND=(1,1,CH,EQ,1)"], "SRT001E 2:23-23", /CH field cannot/],
    [[" OPTION COPY", " OMIT COND=(1,1,CH,IS,C'1')"], "SRT001E 2:20-21", /not EQ/],
    [[" OPTION COPY", " OMIT COND=(1,3,CH,EQ,C'1')"], "CRD009E 2:13-15", /ends at column 3/],
    [[" OPTION COPY", " INREC BUILD=(1,2,2:X)"], "SRT001E 2:19-21", /overlaps/],
    [[" OPTION COPY", " INREC BUILD=(1,2,/,1,2)"], "SRT001E 2:8-12", /only OUTFIL/],
    [[" OPTION COPY", " INREC BUILD=(X'1')"], "SRT001E 2:15-18", /pairs/],
    [[" OPTION COPY", " INREC BUILD=(NAME)"], "SRT001E 2:15-18", /symbol/],
    [[" OPTION COPY", " INREC BUILD=(%01)"], "SRT001E 2:15-17", /no PARSE/],
    [[" OPTION COPY", " INREC BUILD=(X),OVERLAY=(X)"], "CRD008E 2:18-24", /cannot go with/],
    [[" OPTION COPY", " OUTFIL HEADER1=('WIDE')"], "SRT001E 2:9-15", /4 bytes wide/],
    [[" OPTION COPY", " OUTFIL FNAMES=ABSENT"], "CRD010E 2:2-7", /ABSENT/],
    [[" SORT FIELDS=(1,2,CH,A)", " SUM FIELDS=(2,1,ZD)"], "SRT001E 2:14-16", /overlap/],
    [[" MERGE FIELDS=(1,1,CH,A)"], "CRD010E", /SORTIN01/],
    [["* nothing"], "CRD006E", /SORT statement, a MERGE/],
  ])("%j", async (cards, where, text) => {
    const run = await sort(cards, lines(INPUT));
    expect(run.errors.map(located)).toEqual([where]);
    expect(run.errors[0].text).toMatch(text);
    const ending = where.startsWith("CRD011E") ? ["abended", 12] : ["ended", 16];
    expect([run.step.status, run.cc, run.file("out")]).toEqual([...ending, undefined]);
  });
});

test("one run reports every faulty statement, in the order of the cards", async () => {
  const deck = lines(" SORT FIELDS=(9,3,CH,A),FLIES=2", " SUM FIELDS=(1,X,ZD)");
  const run = await exec("SORT", { deck, in: "" }, { SORTIN: "in,LRECL=10" }, { parm: "EFS=X" });
  expect(run.errors.map(located)).toEqual(["CRD009E 1:15-22", "SRT001E 1:25-29", "SRT001E 2:16-16", "CRD011E"]);
  expect(run.errors[3].text).toMatch(/^PARM: EFS/);
});

test("tuning operands are listed as information", async () => {
  const run = await sort([" SORT FIELDS=COPY,FILSZ=E5000,DYNALLOC=(SYSDA,4),WORK=3"], lines(INPUT));
  expect(run.cc).toBe(0);
  expect(run.information.find(({ id }) => id === "CRD013I")?.text).toMatch(/^FILSZ, DYNALLOC and WORK have no effect/);
});

test("PARM overrides OPTION, which overrides SORT", async () => {
  const cards = [" OPTION SKIPREC=2", " SORT FIELDS=COPY,SKIPREC=1"];
  expect(await sortedLines(cards, INPUT)).toEqual(["B2", "A2"]);
  expect(await sortedLines(cards, INPUT, { parm: "SKIPREC=3,SIZE=MAX" })).toEqual(["A2"]);
});

test("OPTION COPY overrides the keys, with a warning", async () => {
  const run = await sort([` SORT ${KEYS}`, " OPTION COPY"], lines(INPUT));
  expect([run.file("out"), run.warnings.map(located)]).toEqual([lines(INPUT), ["CRD012W 1:7-12"]]);
});

test("a statement swallowed by a remark in column 72 is warned of", async () => {
  const run = await sort([at({ 2: "OPTION COPY", 70: "LONG" }), " OPTION STOPAFT=1"], lines(INPUT));
  expect([run.file("out"), run.warnings.map(located)]).toEqual([lines(INPUT), ["CRD012W 1:72-72"]]);
});

test.each(["DFSORT", "ICEMAN", "SYNCSORT"])("%s is SORT", async (name) => {
  const run = await exec(name, { deck: ` SORT ${KEYS}\n`, in: lines("B1", "A1") }, { SORTIN: "in", SORTOUT: "out" });
  expect(run.file("out")).toBe(lines("A1", "B1"));
});

test.each(["DFSPARM", "$ORTPARM"])("%s overrides SYSIN, and takes PARM options from column 1", async (dd) => {
  const files = {
    deck: " SORT FIELDS=(1,1,CH,A),STOPAFT=1\n",
    over: lines("STOPAFT=3", "SORT FIELDS=(1,2,CH,D)"),
    in: lines(INPUT),
  };
  const run = await exec("SORT", files, { SORTIN: "in", SORTOUT: "out", [dd]: "over" });
  expect(run.file("out")).toBe(lines("B2", "B1", "A1"));
});

test("the second statement of a kind is passed over, with a warning", async () => {
  const run = await sort([" OPTION COPY", " INCLUDE COND=ALL", " OMIT COND=ALL"], lines(INPUT));
  expect([run.step.cc, run.file("out"), run.warnings.map(located)]).toEqual([0, lines(INPUT), ["CRD012W 3:2-5"]]);
});

test("ABEND makes an abend of a failure while running", async () => {
  const run = await sort([" OPTION COPY,NULLOUT=RC16,SKIPREC=9", " DEBUG ABEND"], lines(INPUT));
  expect([run.step.status, run.cc]).toEqual(["abended", 16]);
});

test("SORTCNTL stands in for an absent SYSIN", async () => {
  const run = await exec(
    "SORT",
    { cards: ` SORT ${KEYS}\n`, in: lines("B1", "A1") },
    { SORTIN: "in", SORTOUT: "out", SORTCNTL: "cards" },
    { deck: undefined },
  );
  expect(run.file("out")).toBe(lines("A1", "B1"));
});

test("a DOS sort reads SORTIN1 and on, as FILES says", async () => {
  const cards = [
    " SORT FIELDS=(1,2,A),FORMAT=CH,FILES=2,WORK=1",
    " RECORD TYPE=F,LENGTH=3",
    " INPFIL BLKSIZE=300",
    " OUTFIL BLKSIZE=300",
    " OPTION LABEL=(S,S,S),PRINT=ALL",
    " END",
  ];
  const run = await sortFiles(cards, { SORTIN1: ["B1"], SORTIN2: ["A1"], SORTIN3: ["C1"] });
  expect([run.cc, run.records()]).toEqual([0, ["A1 ", "B1 "]]);
});

test("symbols stand for fields, columns and constants, and JPn comes from the PARM", async () => {
  const SYMNAMES = [
    "* a comment",
    "Dept,1,1,CH  a remark",
    "SKIP,1",
    "Pay,*,3,ZD",
    "Tens,=,2,=",
    "POSITION,Dept",
    "Both,*,2",
    "Low,+20",
    "Tag,'It''s'",
    "Col,20",
  ];
  const cards = [
    " INCLUDE COND=(Tens,GE,Low,AND,Dept,NE,JP1)",
    " SORT FIELDS=(Pay,D)",
    " OUTREC BUILD=(Both,Pay,Pay,EDIT=(T.TT),Pay,ADD,Low,TO=ZD,LENGTH=3,",
    " Tag,Col:JP2)",
  ];
  const run = await sortFiles(cards, { SYMNAMES, SORTIN: ["A 200", "B 199", "C 900", "D 300"] }, [], {
    parm: 'JP1"C",JP2"x,y"',
  });
  expect(run.records()).toEqual(["D 3003.00320It's   x,y", "A 2002.00220It's   x,y"]);
});

test.each([["A,1,1"], ["Key,1,1,XX"], ["Key,=,1"], ["Key"]])("the symbol %s is an error", async (symbol) => {
  const run = await sortFiles([" OPTION COPY"], { SYMNAMES: [symbol], SORTIN: INPUT });
  expect([run.cc, run.errors.map(located)]).toEqual([16, [`SRT001E 1:1-${symbol.length}`]]);
});
