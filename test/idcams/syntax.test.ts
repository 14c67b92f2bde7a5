import fc from "fast-check";
import { StreamReader } from "../../src/programs/utilities/idcams/syntax/statements.js";
import { job } from "../job/support.js";
import { idcams, step, withReport } from "./support.js";

function read(lines: string[], parm = "") {
  const reader = new StreamReader(lines.map((text, index) => ({ file: "deck", line: index + 1, text })));
  reader.read(parm);
  const uses = reader.commands.flatMap(({ dataSets = [] }) => dataSets);
  return { ...reader, uses: uses.map(({ dataSet, use }) => `${use} ${dataSet.name}`) };
}

describe("cards", () => {
  test.each([
    ["a hyphen", [" DELETE -", "   A.B"]],
    ["a hyphen against a word", [" DELETE-", " A.B"]],
    ["a plus sign within a name", [" DELETE A.+", "      B"]],
    ["comments", [" /* ONE */ DELETE /* TWO -", " STILL TWO */ A.B /* THREE */"]],
    ["comments in column 1", ["/* ONE */", " DELETE -", "* DELETE C.D", " A.B"]],
    ["commas and lower case", [" del,(a.b),,purge"]],
    ["a semicolon", [" DELETE A.B; C.D -"]],
    ["a sequence number", [`${" DELETE -".padEnd(72)}00000010`, `${" A.B".padEnd(72)}00000020`]],
    ["quotes", [" DELETE 'A.B'"]],
    ["a password", [" DELETE A.B/SECRET"]],
    ["a parenthesis too few", [" DELETE (A.B"]],
    ["a parenthesis too many", [" DELETE (A.B))"]],
    ["moved margins", [" PARM MARGINS(1 12)", "DELETE A.B  IGNORED"]],
  ])("%s", (_, lines) => {
    const { uses, diagnostics } = read(lines);
    expect(diagnostics.filter(({ id }) => !id.endsWith("I"))).toEqual([]);
    expect(uses).toEqual(["deleted A.B"]);
  });

  test("EXEC PARM sets the margins", () => {
    expect(read(["DELETE A.B"], "MARGINS(1,80)").uses).toEqual(["deleted A.B"]);
  });

  test("column 1 is not read, and the hint says so", () => {
    expect(read(["DELETE A.B"]).diagnostics).toMatchObject([
      { id: "AMS001E", text: "ELETE is not a command", hint: expect.stringContaining("columns 2-72") },
    ]);
  });

  test.each([
    ["DELETE A.B CLUSTR", "CLUSTR is not a parameter of DELETE", 13],
    ["DELETE A.B - /* WHY */", "- is not a parameter", 13],
    ["DELETE ../../X", "is not a data set name", 9],
    ["DELETE A.B*", "only a whole qualifier", 9],
    ["DELETE *.B", "only a whole qualifier", 9],
    ["DELETE A.B(+1)", "not a member name", 9],
    ["DELETE 'A.B", "quote is not closed", 9],
    ["REPRO INFILE(A)", "needs OUTFILE or OUTDATASET", 2],
    ["PRINT IFILE(A) HEX CHAR", "CHARACTER cannot be given with HEX", 21],
    ["PRINT IFILE(A) SKIP(1) SKIP(2)", "SKIP is given twice", 25],
    ["PRINT IFILE(A) COUNT(1O)", "1O is not a number", 23],
    ["DEFINE GDG(NAME(A) LIMIT(256))", "needs EXTENDED", 2],
    ["DEFINE CL(NAME(A) KEYS(4))", "KEYS needs 2 values", 20],
    ["DEFINE CL(NAME(A) CYL)", "CYL needs a value", 20],
    ["LISTCAT LEVEL(A.*)", "cannot end in *", 2],
    ["ALTER A.* NEWNAME(B.C)", "as many *", 2],
    ["SET MAXCC", "SET needs", 2],
  ])("%s is invalid", (command, text, column) => {
    const [diagnostic] = read([` ${command}`]).diagnostics;
    expect(diagnostic).toMatchObject({ id: "AMS001E", text: expect.stringContaining(text) });
    expect(diagnostic.place?.columns[0]).toBe(column);
  });

  test("record-level sharing has no effect on REPRO", () => {
    const { diagnostics } = read([" REPRO IFILE(A) RLSSOURCE(YES) OFILE(B) RLSTARGET(YES)"]);
    expect(diagnostics).toMatchObject([{ id: "CRD013I" }]);
  });

  test.each([
    ["CL(NAME(A)) INDEX(NAME(A.I) REUSE)", "REUSE has no effect off the mainframe"],
    ["CL(NAME(A) NONINDEXED KEYS(4 0))", "KEYS is not used: only an INDEXED cluster has keys"],
  ])("what DEFINE %s does not use is listed", (parameters, text) => {
    expect(read([` DEFINE ${parameters}`]).diagnostics).toMatchObject([{ id: "CRD013I", text }]);
  });

  test("tuning is listed", () => {
    expect(read([" DEF CL(NAME(A) CYL(1 1) VOLUME(V1) SHR(2,3) SPEED)"]).diagnostics).toMatchObject([
      { id: "CRD013I", text: "CYL, VOLUME, SHR and SPEED have no effect off the mainframe" },
    ]);
  });

  test("check is told what the commands use", () => {
    expect(read([" DEF CL(NAME(K))", " REPRO IDS(A) ODS(K)", " ALTER K NEWNM(L)", " DEL A.*"]).uses).toEqual([
      "written K",
      "read A",
      "written K",
      "deleted K",
      "written L",
    ]);
  });

  test("no run of words breaks the reader", () => {
    const words =
      "IF THEN ELSE DO END SET MAXCC = 4 DEF CL NAME KEYS DEL ALTER NEWNM REPRO BIX ODS FKEY PARM MAR A.B * ( ( ) ) ' X' /* */ - + ;";
    const line = fc.array(fc.constantFrom(...words.split(" "))).map((parts) => ` ${parts.join(" ")}`);
    fc.assert(
      fc.property(fc.array(line), (lines) => {
        for (const { place } of read(lines).diagnostics) expect(place).toBeDefined();
      }),
      { numRuns: 500, seed: 1 },
    );
  });
});

describe("condition codes", () => {
  test("a DELETE that finds nothing, once reset, is only information", async () => {
    const { cc, codes, ids } = await idcams(["DELETE NO.SUCH", "SET MAXCC=0"]);
    expect([cc, codes]).toEqual([0, [8]]);
    expect(ids.filter((id) => !id.endsWith("I"))).toEqual([]);
  });

  test("a failure that stands is an error", async () => {
    const { cc, ids } = await idcams(["DELETE NO.SUCH"]);
    expect(cc).toBe(8);
    expect(ids).toContain("AMS002E");
  });

  test("an invalid command gives 12, and the others run", async () => {
    const { cc, codes, dataSets } = await idcams(["DELETE A", "DELTE B", "DELETE C"], { A: "", B: "", C: "" });
    expect([cc, codes, dataSets]).toEqual([12, [0, 12, 0], ["B"]]);
  });

  test.each(["EXPORT A OUTFILE(X)", "DELETE A NOSCRATCH", "DEFINE ALIAS(NAME(B) RELATE(A))"])(
    "%s is refused before anything runs",
    async (command) => {
      const { steps, ids, dataSets } = await idcams(["DELETE A", command], { A: "" });
      expect([steps[0].status, dataSets]).toEqual(["abended", ["A"]]);
      expect(ids).toContain("CRD011E");
    },
  );

  test.each([
    [["SET LASTCC=8", "SET LASTCC = 0"], 8],
    [["SET LASTCC=8", "SET MAXCC=0", "IF LASTCC=8 THEN SET MAXCC=3"], 3],
    [["SET MAXCC=99", "SET MAXCC=0"], 16],
    [["SET MAXCC=4", "CANCEL", "SET MAXCC=0"], 4],
    [["IF MAXCC NE 0 THEN SET MAXCC=1", "ELSE SET MAXCC=2"], 2],
    [["IF MAXCC>=0 -", "THEN IF LASTCC GT 0 -", "THEN SET MAXCC=1", "ELSE SET MAXCC=2", "ELSE SET MAXCC=3"], 2],
    [["IF MAXCC<0 THEN IF LASTCC=0 THEN SET MAXCC=1", "ELSE", "ELSE SET MAXCC=3"], 3],
    [["IF MAXCC ¬= 0 THEN", "SET MAXCC=5"], 5],
    [["IF MAXCC LE 00 THEN DO", "SET LASTCC=6", "SET MAXCC=1", "END", "ELSE DO", "SET MAXCC=2", "END"], 1],
    [["IF MAXCC=0 THEN SET MAXCC=1", "/* A NULL COMMAND */", "ELSE SET MAXCC=2"], 16],
    [["IF MAXCC=0", "THEN SET MAXCC=1"], 16],
    [["IF MAXCC=1 THEN DO", "SET MAXCC=2"], 16],
    [[...Array(10).fill("IF MAXCC=0 THEN -"), "SET MAXCC=7"], 7],
    [[...Array(11).fill("IF MAXCC=0 THEN -"), "SET MAXCC=7"], 16],
  ])("%j ends with %d", async (commands, code) => {
    expect((await idcams(commands)).steps[0]).toMatchObject({ status: "ended", cc: code });
  });

  test("what came before a broken IF stands, and nothing after it runs", async () => {
    const { dataSets } = await idcams(["DELETE A", "IF RC=0 THEN", "DELETE B"], { A: "", B: "" });
    expect(dataSets).toEqual(["B"]);
  });

  test("a later step sees the code", async () => {
    const steps = [step("A", [" LISTCAT ENT(NO.SUCH)"]), ["//B EXEC PGM=IEFBR14,COND=(4,EQ,A)"]];
    expect(withReport(await job(steps)).ran).toBe("A");
  });
});
