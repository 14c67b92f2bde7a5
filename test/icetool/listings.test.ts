import { withFiles } from "../sort/support.js";

const IN = ["EAST 12345", "EAST 0005}", "WEST 00100"];

async function listed(...cards: string[]) {
  const run = await withFiles(
    "ICETOOL",
    cards.map((card, index) => (index < cards.length - 1 ? `${card} -` : card)),
    { IN },
    ["OUT"],
  );
  expect(run.errors).toEqual([]);
  return run;
}

test("a plain DISPLAY has standard headings, signs and zeros, in lines of 121", async () => {
  const run = await listed("DISPLAY FROM(IN) LIST(OUT) ON(NUM) ON(1,4,CH) ON(6,5,ZD)");
  expect(run.trimmed()?.slice(0, 3)).toEqual([
    "1RECORD NUMBER     (1,4,CH)               (6,5,ZD)",
    " 000000000000001   EAST                   +000000000012345",
    " 000000000000002   EAST                   -000000000000050",
  ]);
  expect(run.file("OUT.dcb")).toContain("RECFM=FBA,LRECL=121,");
});

test("titles, headings and statistics", async () => {
  const run = await listed(
    "DISPLAY FROM(IN) LIST(OUT) DATE TITLE('Sales') PAGE BLANK",
    "HEADER(,'Area') ON(1,4,CH) HEADER('Net','value') ON(6,5,ZD)",
    "TOTAL('Sum') MINIMUM('Smallest one')",
  );
  expect(run.trimmed()).toEqual([
    "102/03/01        Sales        - 1 -",
    "",
    "                     Net",
    " Area              value",
    " ----   ----------------",
    " EAST              12345",
    " EAST                -50",
    " WEST                100",
    "",
    " Sum               12395",
    "",
    " Smallest one",
    "                     -50",
  ]);
});

test("BREAK starts each section on a page", async () => {
  const run = await listed(
    "DISPLAY FROM(IN) LIST(OUT) NOHEADER BTITLE('Area:') BREAK(1,4,CH)",
    "ON(1,3,CH) ON(6,5,ZD,U05) BTOTAL('Sub') MAXIMUM('Top') INDENT(1)",
  );
  expect(run.trimmed()).toEqual(
    [
      ["1 Area:  EAST", "", "  EAS    12345", "  EAS      -50", "", "  Sub    12295"],
      ["1 Area:  WEST", "", "  WES      100", "", "  Sub      100"],
      ["1", "  Top    12345"],
    ].flat(),
  );
});

test.each([
  ["A1", [" 12,345", "    -50"]],
  ["C1,F'$'", [" $123.45", "  $-0.50"]],
  ["E1,L'>',T'<'", ["> 12,345 <", ">    (50)<"]],
  ["B6", ["1 234,5 ", "    5,0-"]],
  ["E'99-999'", ["12-345", "00-050"]],
  ["N02", [" 12345", "   -50"]],
  ["N06", ["  12345", "    -50"]],
  ["A0,LZ,/D", [" 01234", "-00005"]],
])("the formatting items %s", async (items, expected) => {
  const run = await listed(
    `DISPLAY FROM(IN) LIST(OUT) NOCC NOHEADER ON(6,5,ZD,${items})`,
    `WIDTH(${expected[0].length})`,
  );
  expect(run.records()?.slice(0, 2)).toEqual(expected);
});

test("headings are repeated on each page of LINES", async () => {
  const run = await withFiles(
    "ICETOOL",
    ["DISPLAY FROM(IN) LIST(OUT) PAGE LINES(10) ON(1,1,HEX)"],
    { IN: Array(8).fill("A") },
    ["OUT"],
  );
  const page = (number: number, count: number) => [`1- ${number} -`, "", " (1,1,HEX)", ...Array(count).fill(" 41")];
  expect(run.trimmed()).toEqual([...page(1, 7), ...page(2, 1)]);
});

test.each([
  [
    "",
    [
      "1(1,4,CH)               VALUE COUNT",
      " EAST                   000000000000002",
      " WEST                   000000000000001",
    ],
  ],
  ["BLANK NOHEADER ALLDUPS", [" EAST                 2"]],
])("OCCUR %s", async (operands, expected) => {
  expect((await listed(`OCCUR FROM(IN) LIST(OUT) ON(1,4,CH) ON(VALCNT) ${operands}`)).trimmed()).toEqual(expected);
});

test("each title has a blank line under it, and a short heading is on the top line", async () => {
  const run = await listed(
    "OCCUR FROM(IN) LIST(OUT) TITLE('First') TITLE('2nd') ALLDUPS",
    "HEADER('Area') ON(1,4,CH) HEADER('N','o') ON(VALCNT,U02)",
  );
  expect(run.trimmed()).toEqual([
    "1First",
    "",
    "  2nd",
    "",
    " Area     N",
    "          o",
    " ----   ---",
    " EAST     2",
  ]);
});

test("a formatting item on one field gives BLANK to the others", async () => {
  const run = await listed("DISPLAY FROM(IN) LIST(OUT) NOCC NOHEADER ON(6,5,ZD,A1) ON(6,5,ZD)");
  expect(run.trimmed()).toEqual([" 12,345    12345", "    -50      -50", "    100      100"]);
});

test.each([
  ["NOHEADER", Array(11).fill(" A")],
  ["NOCC BLANK", ["(1,1,CH)", ...Array(9).fill("A"), "", "(1,1,CH)", "A", "A"]],
])("with %s there are no page ejects", async (operands, expected) => {
  const cards = [`DISPLAY FROM(IN) LIST(OUT) LINES(10) ON(1,1,CH) ${operands}`];
  expect((await withFiles("ICETOOL", cards, { IN: Array(11).fill("A") }, ["OUT"])).trimmed()).toEqual(expected);
});

test("EDCOUNT is said to be unused when there is no COUNT for it to edit", async () => {
  const run = await listed("DISPLAY FROM(IN) LIST(OUT) ON(1,4,CH) EDCOUNT(A1)");
  expect(run.diagnostics).toContainEqual(
    expect.objectContaining({ id: "CRD013I", text: "EDCOUNT is not used without COUNT" }),
  );
});
