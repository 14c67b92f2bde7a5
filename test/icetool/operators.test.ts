import { located } from "../deck/support.js";
import { copyStep, job } from "../job/support.js";
import { withFiles } from "../sort/support.js";

const IN = ["B 010", "A 00N", "C 100", "B 020", "C 001", "C 002"];
const tool = (cards: string[], more = {}, outputs = ["OUT", "REST"]) =>
  withFiles("ICETOOL", cards, { IN, ...more }, outputs);
const numbered = (numbers: string) => [...numbers].map((number) => IN[Number(number)]);

test("later operators see what earlier ones wrote", async () => {
  const cards = [
    "* a comment",
    "COPY FROM(IN) TO(REST) -  a remark",
    "  USING(CTL1)",
    " SORT FROM(REST) TO(OUT) USING(CTL2)",
  ];
  const run = await tool(cards, { CTL1CNTL: [" OMIT COND=(1,1,CH,EQ,C'C')"], CTL2CNTL: [" SORT FIELDS=(3,3,ZD,D)"] });
  expect([run.cc, run.records("REST"), run.records()]).toEqual([0, numbered("013"), numbered("301")]);
});

test.each([
  ["FIRST", "102", "345"],
  ["LAST", "135", "024"],
  ["FIRST(2)", "10324", "5"],
  ["ALLDUPS", "03245", "1"],
  ["NODUPS", "1", "03245"],
  ["FIRSTDUP", "02", "1345"],
  ["LASTDUP", "35", "1024"],
  ["HIGHER(2)", "245", "103"],
  ["EQUAL(2)", "03", "1245"],
])("SELECT %s", async (criterion, chosen, others) => {
  const run = await tool([`SELECT FROM(IN) TO(OUT) ON(1,1,CH) ${criterion} DISCARD(REST)`]);
  expect([run.records(), run.records("REST")]).toEqual([numbered(chosen), numbered(others)]);
});

test.each<[string, string[], string[]]>([
  [
    "SELECT FROM(IN) TO(OUT) ON(1,1,CH) FIRST USING(CTL1)",
    [" SORT FIELDS=(1,1,CH,A,3,3,ZD,D)", " OUTFIL FNAMES=OUT,BUILD=(3,3)"],
    ["00N", "020", "100"],
  ],
  ["SELECT FROM(IN) TO(OUT) ON(1,1,CH) NODUPS USING(CTL1)", [" OPTION COPY"], numbered("0123")],
  ["SPLICE FROM(IN) TO(OUT) ON(1,1,CH) WITH(5,1)", [], ["B 010", "C 102"]],
  ["SPLICE FROM(IN) TO(OUT) ON(1,1,CH) WITH(4,2) WITHALL KEEPNODUPS", [], ["A 00N", "B 020", "C 101", "C 102"]],
  ["SPLICE FROM(IN) TO(OUT) ON(1,1,CH) WITH(5,1) WITH(3,1) WITHEACH", [], ["B 010", "C 001"]],
  ["SUBSET FROM(IN) TO(OUT) KEEP INPUT HEADER RRN(3,4) TRAILER", [], numbered("0235")],
  ["SUBSET FROM(IN) TO(OUT) REMOVE OUTPUT LAST(4) USING(CTL1)", [" SORT FIELDS=(3,3,ZD,A)"], numbered("14")],
  ["DATASORT FROM(IN) TO(OUT) HEADER TRAILER USING(CTL1)", [" SORT FIELDS=(3,3,ZD,A)"], numbered("014325")],
  [
    "MERGE FROM(IN) FROM(IN) TO(OUT) USING(CTL1)",
    [" MERGE FIELDS=(3,3,ZD,A)", " OMIT COND=(1,1,CH,NE,C'B')"],
    numbered("0033"),
  ],
  ["RESIZE FROM(IN) TO(OUT) TOLEN(21)", [], ["B 010A 00NC 100B 020 ", "C 001C 002".padEnd(21)]],
  ["COUNT FROM(IN) WRITE(OUT) TEXT('N=') DIGITS(3) SUB(1)", [], ["N=005"]],
  ["COUNT FROM(IN) WRITE(OUT) USING(CTL1)", [" INCLUDE COND=(1,1,CH,EQ,C'B')"], ["000000000000002"]],
  ["COUNT FROM(IN) WRITE(OUT) EDCOUNT(A1,U04) WIDTH(8)", [], ["     6  "]],
  [
    "COPY JKFROM TO(OUT) USING(CTL1)",
    [" JOINKEYS F1=IN,FIELDS=(4,1,A)", " JOINKEYS F2=IN,FIELDS=(5,1,A)", " JOIN UNPAIRED,F2,ONLY"],
    ["A 00N"],
  ],
])("%s", async (card, CTL1CNTL, expected) => {
  const run = await tool([card], { CTL1CNTL });
  expect([run.errors, run.records()]).toEqual([[], expected]);
});

test("STATS, RANGE and UNIQUE print their figures", async () => {
  const { report } = await tool([
    "STATS FROM(IN) ON(3,3,ZD)",
    "RANGE FROM(IN) ON(3,3,ZD) HIGHER(-5) LOWER(20)",
    "UNIQUE FROM(IN) ON(1,1,CH)",
  ]);
  expect(report).toContain("RECORD COUNT:  000000000000006");
  expect(report).toContain("MINIMUM:  -000000000000005, MAXIMUM:  +000000000000100");
  expect(report).toContain("AVERAGE:  +000000000000021, TOTAL  :  +000000000000128");
  expect(report).toContain("IN RANGE FOR (3,3,ZD):  000000000000003");
  expect(report).toContain("UNIQUE VALUES FOR (1,1,CH):  000000000000003");
});

test.each<[string[], number, boolean]>([
  [["COUNT FROM(IN) EMPTY"], 0, true],
  [["COUNT FROM(IN) NOTEMPTY"], 12, false],
  [["COUNT FROM(IN) HIGHER(5) RC4"], 4, true],
  [["COUNT FROM(IN) EQUAL(6) RC8"], 8, true],
  [["MODE CONTINUE", "COUNT FROM(IN) LOWER(7)"], 12, true],
  [["MODE SCAN"], 0, false],
  [["VERIFY FROM(IN) ON(3,3,ZD)"], 0, true],
  [["VERIFY FROM(IN) ON(1,3,ZD)"], 12, false],
  [["STATS FROM(IN) ON(9,3,ZD)"], 12, false],
  [["COPPY FROM(IN)"], 12, false],
  [["COUNT FROM(NO)"], 12, false],
  [["MODE CONTINUE", "COUNT FROM(IN) ON"], 12, true],
  [["MODE SCAN", "COPPY", "MODE STOP"], 12, true],
])("%j returns %d, and keeps what came before", async (cards, code, goesOn) => {
  const run = await tool(["COPY FROM(IN) TO(REST)", ...cards, "COPY FROM(IN) TO(OUT)"]);
  expect([run.step.status, run.step.cc, run.records("REST"), run.records()]).toEqual([
    "ended",
    code,
    IN,
    goesOn ? IN : undefined,
  ]);
});

test.each([
  ["COPPY FROM(IN)", "SRT001E 1:1-5"],
  ["COPY FROM(IN)", "SRT001E 1:1-4"],
  ["COPY FROM(NO) TO(OUT)", "CRD010E 1:11-12"],
  ["COPY FROM(IN) TO(OUT) USING(NONE)", "CRD010E 1:29-32"],
  ["COPY FROM(IN) TO(OUT) -", "SRT001E 1:23-23"],
  ["SELECT FROM(IN) TO(OUT) ON(1,1,CH) FIRST LAST", "CRD008E 1:42-45"],
  ["STATS FROM(IN) ON(1,1,CH)", "SRT001E 1:19-21"],
  ["DISPLAY FROM(IN) LIST(OUT) ON(3,3,ZD,A1,C1)", "CRD008E 1:41-42"],
  ["DISPLAY FROM(IN) LIST(OUT) ON(3,3,ZD,/D,/K)", "CRD008E 1:41-42"],
  ["DEFAULTS LIST(OUT)", "CRD011E 1:1-8"],
])("%s is an error", async (card, where) => {
  const run = await tool([card]);
  expect([run.cc, run.errors.map(located), run.records()]).toEqual([12, [where], undefined]);
});

test("a wrong DD of statements fails each operator that uses it", async () => {
  const cards = ["MODE CONTINUE", "COPY FROM(IN) TO(OUT) USING(CTL1)", "COPY FROM(IN) TO(REST) USING(CTL1)"];
  const run = await tool([...cards, "COUNT FROM(IN)"], { CTL1CNTL: [" OMIT COND=(1)"] });
  expect([run.errors.length, run.step.totals.operationsRun, run.records(), run.records("REST")]).toEqual([
    1,
    1,
    undefined,
    undefined,
  ]);
});

test("what is refused by name keeps every operator from running", async () => {
  const run = await tool(["COPY FROM(IN) TO(OUT)", "DEFAULTS LIST(REST)"]);
  expect([run.step.status, run.records()]).toEqual(["abended", undefined]);
});

test("if no operator completes, a later step cannot take the new output for an empty one", async () => {
  const run = await job([
    ["//S1 EXEC PGM=ICETOOL", "//TOOLMSG DD DUMMY", "//IN DD *", "A", "//OUT DD DSN=&&T,DISP=(,PASS)"],
    ["//TOOLIN DD *", " SELECT FROM(IN) TO(OUT) ON(99,1,CH) FIRST"],
    copyStep("S2", "DSN=&&T,DISP=OLD", "DSN=MAILED,DISP=(,CATLG)"),
  ]);
  expect([run.steps[0].cc, run.data("MAILED")]).toEqual([12, undefined]);
});

test.each([
  ["COUNT FROM(IN) WRITE(OUT)", "RECFM=FB,LRECL=15,"],
  ["DISPLAY FROM(IN) LIST(OUT) ON(1,1,CH)", "RECFM=FBA,LRECL=121,"],
])("%s sets its own format, whatever the DD says", async (card, format) => {
  expect((await tool([card], {}, ["OUT,RECFM=FB,LRECL=80"])).file("OUT.dcb")).toContain(format);
});
