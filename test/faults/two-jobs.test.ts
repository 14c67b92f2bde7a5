import { rmSync } from "node:fs";
import { join } from "node:path";
import { readRecords } from "../../src/datasets/read-records.js";
import { copyStep } from "../job/support.js";
import { cardrun, contents, folder } from "../support/cardrun.js";
import { COPY_DECK, copyHere, copying, errorsOf, heldAt, hidden, jcl, runHere, visible } from "./support.js";

const adding = (from: string, to: string) => jcl(copyStep("S", `DSN=${from},DISP=SHR`, `DSN=${to}`));
const IS_WRITING = /^write .*data\/\.[A-Z].*\.tmp$/;

/** The second job starts while the first is writing, and the first goes on when the second says that it waits. */
async function inTurn(to: string, files: object, secondTo = to) {
  const dir = folder({
    first: adding("A", to),
    second: adding("B", secondTo),
    "data/A": "A\n",
    "data/B": "B\n",
    ...files,
  });
  const first = await heldAt(dir, ["run", "first"], IS_WRITING);
  const onDiagnostic = ({ id }) => id === "DAT011I" && first.goOn();
  const second = await runHere(dir, "second", { onDiagnostic });
  expect([(await first.ended).cc, hidden(dir)]).toEqual([0, []]);
  return { second, data: visible(join(dir, "data")) };
}

test("two jobs that add to a data set take turns", async () => {
  const { second, data } = await inTurn("LOG,DISP=MOD", { "data/LOG": "0\n" });
  expect([second.cc, data.LOG]).toEqual([0, "0\nA\nB\n"]);
});

test("two jobs that add a generation get one each", async () => {
  const { data } = await inTurn("G(+1),DISP=(,CATLG)", { "data/G.G0001V00": "0\n" });
  expect([data["G.G0002V00"], data["G.G0003V00"]]).toEqual(["A\n", "B\n"]);
});

test("one that names the generation in full finds it taken", async () => {
  const { second, data } = await inTurn(
    "G(+1),DISP=(,CATLG)",
    { "data/G.G0001V00": "0\n" },
    "G.G0002V00,DISP=(,CATLG)",
  );
  expect([errorsOf(second), data["G.G0002V00"]]).toEqual([["JCL003E"], "A\n"]);
});

test("exec and convert do not write what exec is writing, and a lock that is lost stops the commit", async () => {
  const dir = folder({ ...COPY_DECK, in: "NEW\n", out: "OLD\n", "list.csv": "NAME\nNORA\n" });
  const first = await heldAt(dir, copying("in", "out"), /^write .*\.out\.cardrun/);
  expect(errorsOf(await copyHere(dir, "in", "out"))).toEqual(["DAT010E"]);
  expect(cardrun(dir, "convert", "list.csv", "out").stderr).toContain("DAT010E");
  rmSync(
    join(
      dir,
      hidden(dir).find((name) => name.endsWith(".lock")),
    ),
  );
  expect(await first.goOn()).toMatchObject({ cc: 16, stderr: expect.stringMatching(/DAT010E .*lost its lock/) });
  expect([contents(dir, "out"), hidden(dir)]).toEqual(["OLD\n", []]);
});

test("a job that runs beside its namesake has a spool folder of its own", async () => {
  const dir = folder({
    first: adding("A", "X,DISP=(,CATLG)"),
    second: adding("A", "Y,DISP=(,CATLG)"),
    "data/A": "A\n",
  });
  const first = await heldAt(dir, ["run", "first"], IS_WRITING);
  expect(await runHere(dir, "second", { wait: 0 })).toMatchObject({
    cc: 0,
    log: join(dir, "spool/TRIAL-2/JOBLOG.txt"),
  });
  await first.goOn();
  expect(contents(dir, "spool/TRIAL/JOBLOG.txt")).toMatch(/ X +CATALOGED/);
});

describe("a reader gets the data and the neighbour of one version", () => {
  const binary = (lrecl: number) => `RECFM=FB,LRECL=${lrecl},FILEDATA=BINARY,CCSID=1252\n`;
  // Either would pass for records of the other's length.
  const versions = () =>
    folder({ ...COPY_DECK, in: "NEWNEW", "in.dcb": binary(3), out: "OLOLOL", "out.dcb": binary(2) });

  test("when the writer has stalled between the two renames", async () => {
    const dir = versions();
    const writer = await heldAt(dir, copying("in", "out"), /^rename .*\/out$/);
    expect([contents(dir, "out"), contents(dir, "out.dcb")]).toEqual(["OLOLOL", binary(3)]);
    expect([...readRecords(join(dir, "out"))].map(({ text }) => text)).toEqual(["NEW", "NEW"]);
    expect([(await writer.goOn()).cc, contents(dir, "out"), hidden(dir)]).toEqual([0, "NEWNEW", []]);
  });

  test("when a whole commit falls between its opening the one and the other", async () => {
    const dir = versions();
    const reader = await heldAt(dir, ["cat", "./out"], /^readFile .*out\.dcb$/);
    await copyHere(dir, "in", "out");
    expect((await reader.goOn()).stdout).toBe("NEW\nNEW\n");
  });
});
