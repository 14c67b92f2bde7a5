import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Locks } from "../../src/datasets/atomic/locks.js";
import { runJob, runProgram } from "../../src/index.js";
import { contents, folder, lines } from "../support/cardrun.js";
import { idcamsStep, copyStep, failingStep, idleStep, job } from "./support.js";

const group = (limit: number, more = {}) => ({
  "G.definition": JSON.stringify({
    version: 1,
    type: "GDG",
    limit,
    scratch: true,
    empty: false,
    rolledOff: [],
    ...more,
  }),
});
const TWO = { "G.G0001V00": "ONE\n", "G.G0002V00": "TWO\n", IN: "NEW\n" };
const read = (name: string) => `DSN=${name},DISP=SHR`;
const make = (name: string) => `DSN=${name},DISP=(NEW,CATLG)`;
const generations = (names: string[]) => names.flatMap((name) => /^G\.G(\d{4})V00$/.exec(name)?.[1] ?? []).map(Number);

describe("generations", () => {
  test("keep their numbers through a job, with or without a definition", async () => {
    const run = await job(
      [
        copyStep("S1", read("IN"), make("G(+1)")),
        copyStep("S2", [read("G(+1)"), `// DD ${read("G(0)")}`, `// DD ${read("G(-1)")}`], make("OUT")),
      ],
      TWO,
    );
    expect([run.data("G.G0003V00"), run.data("OUT")]).toEqual(["NEW\n", "NEW\nTWO\nONE\n"]);
  });

  test("are counted afresh in each step under GDGBIAS=STEP", async () => {
    const steps = [copyStep("S1", read("IN"), make("G(+1)")), copyStep("S2", read("G(0)"), make("OUT"))];
    expect((await job(Buffer.from(lines("//J JOB 1,GDGBIAS=STEP", ...steps)), TWO)).data("OUT")).toBe("NEW\n");
  });

  test.each([
    ["", "TWO\nONE\n"],
    [",GDGORDER=FIFO", "ONE\nTWO\n"],
  ])("are all read by the group's name%s", async (order, out) => {
    expect((await job(copyStep("S1", read("G") + order, make("OUT")), TWO)).data("OUT")).toBe(out);
  });

  test.each([
    [{}, [2, 3], "NEW\nTWO\n"],
    [{ empty: true }, [3], "NEW\n"],
    [{ scratch: false }, [1, 2, 3], "NEW\nTWO\n"],
  ])("roll off past the limit, with %j", async (options, files, all) => {
    const run = await job([copyStep("S1", read("IN"), make("G(+1)")), copyStep("S2", read("G"), make("OUT"))], {
      ...TWO,
      ...group(2, options),
    });
    expect([generations(run.names), run.data("OUT")]).toEqual([files, all]);
  });

  test("stay as they were when the step abends", async () => {
    const run = await job(failingStep("S1", read("IN"), "DSN=G(+1),DISP=(NEW,CATLG,CATLG)"), { ...TWO, ...group(2) });
    expect(generations(run.names)).toEqual([1, 2]);
  });

  test("start again at 1 after 9999", async () => {
    const run = await job([copyStep("S1", read("IN"), make("G(+1)")), copyStep("S2", read("G"), make("OUT"))], {
      IN: "NEW\n",
      "G.G9999V00": "OLD\n",
    });
    expect([generations(run.names), run.data("OUT")]).toEqual([[1, 9999], "NEW\nOLD\n"]);
  });

  test("are all deleted by the group's name, which stays", async () => {
    const run = await job([idleStep("S1", "DSN=G,DISP=(MOD,DELETE)"), idleStep("S2", "DSN=G,DISP=(MOD,DELETE)")], {
      ...TWO,
      ...group(5),
    });
    expect(run.names).toEqual(["G.definition", "IN"]);
  });

  test.each([
    [make("H(+1)"), /group H is not defined/],
    [read("G(-2)"), /has 2 generations/],
    [read("G(+1)"), /G.G0003V00 is not found/],
  ])("%s is a JCL error", async (dd, cause) => {
    const run = await job(idleStep("S1", dd), TWO);
    expect([run.cc, run.diagnostics[0].text]).toEqual([12, expect.stringMatching(cause)]);
  });
});

describe("a new data set's format", () => {
  const MODEL = { IN: "AB\n", MODEL: "", "MODEL.dcb": "RECFM=FB,LRECL=5" };

  test.each([`${make("OUT")},LIKE=MODEL`, `${make("OUT")},DCB=MODEL`])("follows %s", async (dd) => {
    expect((await job(copyStep("S1", read("IN"), dd), MODEL)).data("OUT")).toBe("AB   \n");
  });

  test("needs the data set of LIKE, but not a model DCB", async () => {
    const codeWith = async (model: string) => (await job(idleStep("S1", `${make("OUT")},${model}=GONE`))).cc;
    expect([await codeWith("LIKE"), await codeWith("DCB")]).toEqual([12, 0]);
  });

  test.each([
    ["OUT", "", "OUT"],
    ["OUT(M)", ",DSORG=PO", "OUT/M"],
  ])("is kept when a later step writes %s", async (name, library, file) => {
    const run = await job(
      [idleStep("S1", `${make("OUT")},LRECL=4${library}`), copyStep("S2", read("IN"), read(name))],
      MODEL,
    );
    expect(run.data(file)).toBe("AB  \n");
  });
});

test("a keyed cluster that a DD makes takes only ascending keys", async () => {
  const load = (input: string) =>
    job(copyStep("S1", read("IN"), `${make("K")},RECORG=KS,KEYLEN=1,LRECL=2`), { IN: input });
  const [good, bad] = [await load("A2\nB1\n"), await load("B1\nA2\n")];
  expect([good.names, bad.ids.at(-1), bad.names]).toEqual([["IN", "K", "K.dcb", "K.definition"], "DAT012E", ["IN"]]);
});

test("a utility that fails returns its code, and no later step reads what it did not write", async () => {
  const run = await job(
    [
      copyStep("S1", "DSN=IN,DISP=(OLD,DELETE)", "DSN=OUT,DISP=OLD", " NONSENSE"),
      ["// IF S1.RC = 16 THEN", ...idleStep("S2"), "// ENDIF"],
      copyStep("S3", read("OUT"), make("MAIL")),
    ],
    { IN: "NEW\n", OUT: "LAST MONTH\n" },
  );
  expect(run.steps.map(({ status, cc }) => `${status} ${cc}`)).toEqual(["ended 16", "ended 0", "abended 16"]);
  expect([run.names, run.diagnostics.at(-1)?.text]).toEqual([
    ["IN", "OUT"],
    expect.stringMatching(/step S1, which was to write it/),
  ]);
});

describe("a data set that another job holds", () => {
  function held() {
    const dir = folder({ "data/IN": "NEW\n", "data/OUT": "OLD\n", deck: " OPTION COPY" });
    const locks = new Locks();
    locks.hold(join(dir, "data/OUT"));
    const run = (disp: string, wait: number, onDiagnostic = () => {}) => {
      writeFileSync(join(dir, "job.jcl"), lines(copyStep("S1", read("IN"), `DSN=OUT,DISP=${disp}`)));
      return runJob(join(dir, "job.jcl"), { wait, onDiagnostic });
    };
    return { dir, locks, run };
  }

  test.each(["OLD", "MOD", "SHR"])("is not written with DISP=%s", async (disp) => {
    const { dir, run } = held();
    const { cc, diagnostics } = await run(disp, 0);
    expect([cc, diagnostics.at(-1)?.id, contents(dir, "data/OUT")]).toEqual([12, "DAT010E", "OLD\n"]);
  });

  test("is not written under exec either", async () => {
    const { dir } = held();
    const dds = { SORTIN: join(dir, "data/IN"), SORTOUT: join(dir, "data/OUT") };
    expect((await runProgram("SORT", { deck: join(dir, "deck"), dds })).diagnostics.at(-1)?.id).toBe("DAT010E");
  });

  test("is waited for", async () => {
    const { dir, locks, run } = held();
    const { cc, diagnostics } = await run("MOD", 30, () => locks.release());
    expect([cc, diagnostics[0].id, contents(dir, "data/OUT")]).toEqual([0, "DAT011I", "OLD\nNEW\n"]);
  });
});

test("under --collate ebcdic, a cluster of ASCII text takes its keys in the mainframe's order", async () => {
  const step = copyStep("S1", read("IN"), `${make("K")},RECORG=KS,KEYLEN=1,LRECL=1`);
  expect((await job(step, { IN: "A\n1\n" }, { collate: "ebcdic" })).data("K")).toBe("A\n1\n");
});

test("a data set that IDCAMS names does not hide the DD of the same name", async () => {
  const commands = [" PRINT IDS(IN)", " REPRO INFILE(IN) ODS(OUT)"];
  const run = await job([idcamsStep("S", ...commands), "//IN DD DSN=OTHER,DISP=SHR"], {
    IN: "A\n",
    OTHER: "B\n",
    OUT: "",
  });
  expect(run.data("OUT")?.trim()).toBe("B");
});
