import { matches } from "../../src/programs/utilities/patterns.js";
import { copy, idcams, keyed } from "./support.js";

const empty = (...names: string[]) => Object.fromEntries(names.map((name) => [name, ""]));
const generations = empty("G.G0001V00", "G.G0002V00", "G.G0003V00");
const definition = (result: Awaited<ReturnType<typeof idcams>>, name: string) =>
  JSON.parse(result.data(`${name}.definition`) ?? "null");

describe("DEFINE", () => {
  test("a cluster has IBM's defaults", async () => {
    expect(definition(await idcams(["DEFINE CLUSTER(NAME(A.CLUSTER))"]), "A.CLUSTER")).toMatchObject({
      organization: "INDEXED",
      key: { start: 0, length: 64 },
      longestRecord: 4089,
      reuse: false,
      data: "A.DATA",
      index: "A.INDEX",
    });
  });

  test("DATA overrides the cluster, which overrides its model", async () => {
    const result = await idcams([
      keyed("M", "REUSE"),
      "DEF CL(NAME(K) MODEL(M) RECSZ(9 9) KEYS(1 1)) -",
      "DATA(NAME(K.D) KEYS(3 X'04')) INDEX(NAME(K.I))",
    ]);
    const key = { start: 4, length: 3 };
    expect(definition(result, "K")).toMatchObject({ key, longestRecord: 9, reuse: true, data: "K.D", index: "K.I" });
  });

  test("a name that is taken, or a key that does not fit, gives 12", async () => {
    const group = "DEF GDG(NAME(G) LIMIT(1))";
    const commands = [group, group, keyed("OLD"), keyed("K"), keyed("K.DATA"), "DEF CL(NAME(L) RECSZ(63 63))"];
    const result = await idcams(commands, { OLD: "KEPT\n" });
    expect(result.codes).toEqual([0, 12, 12, 0, 12, 12]);
    expect([result.data("OLD"), result.dataSets]).toEqual(["KEPT\n", ["K", "OLD"]]);
  });

  test("a damaged definition is named", async () => {
    const damaged = { "P.definition": '{"version":1,"type":"PATH","entry":"../X"}' };
    const { codes, ids } = await idcams(["PRINT IDS(P)"], damaged);
    expect(codes).toEqual([12]);
    expect(ids).toContain("DAT001E");
  });
});

describe("DELETE", () => {
  const files = empty("A.B", "A.C", "A.B.C", "AB.C");

  test.each([
    ["(A.B NO.SUCH A.C)", 8, ["A.B.C", "AB.C"]],
    ["A.*", 0, ["A.B.C", "AB.C"]],
    ["A.*.C NONVSAM", 0, ["A.B", "A.C", "AB.C"]],
    ["A.** MASK", 0, ["AB.C"]],
    ["A%.* MASK", 0, ["A.B", "A.B.C", "A.C"]],
    ["Z.*", 8, ["A.B", "A.B.C", "A.C", "AB.C"]],
    ["A.B CLUSTER", 8, ["A.B", "A.B.C", "A.C", "AB.C"]],
  ])("%s", async (operands, code, left) => {
    const { cc, dataSets } = await idcams([`DELETE ${operands}`], files);
    expect([cc, dataSets]).toEqual([code, left]);
  });

  test("a cluster goes whole, and its component cannot go alone", async () => {
    const { codes, names, report } = await idcams([keyed("K"), "DELETE K.DATA", "DELETE K CLUSTER PURGE"]);
    expect([codes, names]).toEqual([[0, 8, 0], []]);
    expect(report.match(/\(.\) \S+ DELETED/g)).toEqual(["(D) K.DATA DELETED", "(I) K.INDEX DELETED", "(C) K DELETED"]);
  });

  test("a name can be deleted, defined and loaded again in one step", async () => {
    const reload = (from: string) => ["DELETE K", keyed("K"), copy(from, "K")];
    const { codes, data } = await idcams([...reload("A"), ...reload("B")], { "K/M": "", A: "01ONE\n", B: "02TWO\n" });
    expect([codes, data("K")]).toEqual([Array(6).fill(0), "02TWO\n"]);
  });

  test("members", async () => {
    const commands = ["DELETE L(ONE)", "DELETE L(ONE)", "DELETE L(T%O)", "DELETE NO(ONE)"];
    const { codes, data } = await idcams(commands, empty("L/ONE", "L/TWO", "L/THREE"));
    expect(codes).toEqual([0, 8, 0, 8]);
    expect([data("L/ONE"), data("L/TWO"), data("L/THREE")]).toEqual([undefined, undefined, ""]);
  });

  test("a group with generations needs FORCE", async () => {
    const { codes, names } = await idcams(["DEF GDG(NAME(G) LIM(5))", "DEL G GDG", "DEL G GDG FORCE"], generations);
    expect([codes, names]).toEqual([[0, 8, 0], []]);
  });

  test("a pattern of many stars fails at once", () => {
    expect(matches(`${"*A".repeat(30)}B`, "A".repeat(100))).toBe(false);
  });
});

describe("ALTER", () => {
  test("renames data sets and members, and never over another", async () => {
    const commands = ["ALTER A.*.X NEWNAME(B.*.Y)", "ALTER B.P.Y NEWNM(B.Q.Y)", "ALTER NO NEWNM(C)"];
    const files = { "A.P.X": "P\n", "A.Q.X": "Q\n", "L/OLD": "M\n" };
    const { codes, dataSets, data } = await idcams([...commands, "ALTER L(OLD) NEWNAME(L(NEW))"], files);
    expect([codes, dataSets]).toEqual([
      [0, 8, 8, 0],
      ["B.P.Y", "B.Q.Y", "L"],
    ]);
    expect(["B.P.Y", "B.Q.Y", "L/NEW", "L/OLD"].map(data)).toEqual(["P\n", "Q\n", "M\n", undefined]);
  });

  test("a renamed cluster keeps its records, and its components are renamed apart", async () => {
    const commands = [keyed("K"), copy("IN", "K"), "ALTER K NEWNAME(L)", "ALTER K.* NEWNAME(L.*)", "VERIFY DS(L)"];
    const result = await idcams(commands, { IN: "01ONE\n" });
    expect([result.cc, result.dataSets, result.data("L")]).toEqual([0, ["IN", "L"], "01ONE\n"]);
    expect(definition(result, "L")).toMatchObject({ data: "L.DATA", index: "L.INDEX" });
  });

  test("a lower LIMIT rolls off only the excess", async () => {
    const result = await idcams(["DEF GDG(NAME(G) LIM(5) EMPTY)", "ALTER G LIMIT(2) SCRATCH"], generations);
    expect(result.dataSets).toEqual(["G.G0002V00", "G.G0003V00"]);
    expect(definition(result, "G")).toMatchObject({ limit: 2, scratch: true, empty: true });
  });
});

describe("LISTCAT", () => {
  const listed = (report: string) => [...report.matchAll(/^[A-Z ]+ -+ (\S+)$/gm)].map(([, name]) => name);

  test.each([
    ["LEVEL(A)", 0, ["A.K", "A.K.DATA", "A.K.INDEX", "A.XA", "A.X1"]],
    ["LEVEL(A) CLUSTER", 0, ["A.K"]],
    ["ENTRIES(A.K NO.SUCH)", 4, ["A.K", "A.K.DATA", "A.K.INDEX"]],
    ["ENT(A.*) NONVSAM", 0, ["A.XA", "A.X1"]],
    ["ENT(A.X1) GDG", 4, []],
    ["LEVEL(Z)", 4, []],
  ])("%s", async (operands, code, names) => {
    const { cc, report } = await idcams([keyed("A.K"), `LISTCAT ${operands}`], empty("A.X1", "A.XA", "AB.C"));
    expect([cc, listed(report)]).toEqual([code, names]);
  });

  test("ALL gives attributes and counts", async () => {
    const commands = [keyed("K"), copy("IN", "K"), "DEF GDG(NAME(G) LIM(5) SCR)", "LISTC ENT(K G) ALL"];
    const { report } = await idcams(commands, { ...generations, IN: "01ONE\n02TWO\n" });
    for (const text of [/KEYLEN-+2 /, /MAXLRECL-+5$/m, /REC-TOTAL-+2$/m, /LIMIT-+5 +SCRATCH +NOEMPTY/, /TOTAL -+7$/m])
      expect(report).toMatch(text);
  });
});
