import { appendFileSync, linkSync, renameSync, symlinkSync, truncateSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runProgram } from "../../src/index.js";
import { copyStep, idcamsStep, job } from "../job/support.js";
import { cardrun, contents, folder } from "../support/cardrun.js";
import { some } from "./sample.js";
import { COPY_DECK, copyHere, copying, errorsOf, heldAt, hidden, jcl } from "./support.js";

const LONG_AGO = new Date("2001-02-03");

function replace(path: string, text: string) {
  writeFileSync(`${path}~`, text);
  renameSync(`${path}~`, path);
}

function inputs(more = {}) {
  const dir = folder({ ...COPY_DECK, a: "AAAA\n", b: "BBBB\n", out: "OLD\n", ...more });
  utimesSync(join(dir, "b"), LONG_AGO, LONG_AGO); // A rewrite within one tick of the clock would not show.
  return dir;
}

const OUTPUT_IS_OPENED = /^open .*\.out\.cardrun/;
const OUTPUT_IS_WRITTEN = /^write .*\.out\.cardrun/;

describe("a later part of a concatenation, after it has been inspected", () => {
  test.each(
    some(1, [
      ["rewritten", (path) => writeFileSync(path, "XXXX\n", { flag: "r+" }), OUTPUT_IS_OPENED],
      ["cut short", (path) => truncateSync(path, 2), OUTPUT_IS_OPENED],
      ["added to, even after its last record was read", (path) => appendFileSync(path, "MORE\n"), OUTPUT_IS_WRITTEN],
    ]),
  )("stops the step if it is %s", async (_, change, moment) => {
    const dir = inputs();
    const run = await heldAt(dir, copying(["a", "b"], "out"), moment);
    change(join(dir, "b"));
    expect(await run.goOn()).toMatchObject({ cc: 16, stderr: expect.stringContaining("DAT013E SORTIN (b) changed") });
    expect([contents(dir, "out"), hidden(dir)]).toEqual(["OLD\n", []]);
  });

  test("is read as it was if another file takes its place", async () => {
    const dir = inputs();
    const run = await heldAt(dir, copying(["a", "b"], "out"), OUTPUT_IS_OPENED);
    replace(join(dir, "b"), "XXXX\n");
    expect([(await run.goOn()).cc, contents(dir, "out")]).toEqual([0, "AAAA\nBBBB\n"]);
  });
});

test("convert stops too", async () => {
  const dir = inputs({ "b.cpy": "       01 R.\n           05 F PIC X(4).\n" });
  const run = await heldAt(dir, ["convert", "b", "out", "--to", "csv", "--copybook", "b.cpy"], OUTPUT_IS_OPENED);
  appendFileSync(join(dir, "b"), "MORE\n");
  expect([(await run.goOn()).stderr, contents(dir, "out")]).toEqual([expect.stringContaining("DAT013E"), "OLD\n"]);
});

describe("another's work is not undone", () => {
  test("by adding to a copy of a data set that has since grown", async () => {
    const dir = folder({
      job: jcl(copyStep("S", "DSN=IN,DISP=SHR", "DSN=OUT,DISP=MOD")),
      "data/IN": "NEW\n",
      "data/OUT": "OLD\n",
    });
    const run = await heldAt(dir, ["run", "job"], /^write .*\.OUT\.cardrun/);
    appendFileSync(join(dir, "data/OUT"), "OWN\n");
    expect([(await run.goOn()).cc, contents(dir, "data/OUT")]).toEqual([16, "OLD\nOWN\n"]);
  });

  test("by writing a file from what it held before another job replaced it", async () => {
    const dir = inputs();
    const run = await heldAt(dir, copying("out", "out"), /^writeFile .*\.lock$/);
    expect((await copyHere(dir, "a", "out")).cc).toBe(0);
    expect([(await run.goOn()).stderr, contents(dir, "out")]).toEqual([expect.stringContaining("DAT013E"), "AAAA\n"]);
  });
});

describe("an output that is also an input", () => {
  const sortOnto = async (link: (from: string, to: string) => void, from: string, to: string) => {
    const dir = folder({
      deck: " SORT FIELDS=(1,1,CH,A)\n OUTREC BUILD=(1,1,1,1)\n",
      x: "B\nA\n",
      "x.dcb": "LRECL=1\n",
    });
    link(join(dir, "x"), join(dir, "y"));
    expect((await copyHere(dir, from, to)).cc).toBe(0);
    return ["x", "y"].map((name) => `${contents(dir, name)}${/LRECL=\d/.exec(contents(dir, `${name}.dcb`))}`);
  };

  test.each([
    ["its own name", () => {}, "x", "x", ["AA\nBB\nLRECL=2", "undefinednull"]],
    ["a symbolic link, which is followed", symlinkSync, "x", "y", ["AA\nBB\nLRECL=2", "AA\nBB\nLRECL=2"]],
    ["a hard link, which is parted", linkSync, "x", "y", ["B\nA\nLRECL=1", "AA\nBB\nLRECL=2"]],
  ])("is read whole before it is replaced, under %s", async (_, link, from, to, expected) => {
    expect(await sortOnto(link, from, to)).toEqual(expected);
  });

  const generate = ["//S EXEC PGM=IEBGENER", "//SYSPRINT DD DUMMY", "//SYSIN DD DUMMY"];
  const both = (from: string, to: string) => [`//${from} DD DSN=X,DISP=SHR`, `//${to} DD DSN=X,DISP=MOD`];

  test.each([
    ["SORT", copyStep("S", "DSN=X,DISP=SHR", "DSN=X,DISP=MOD")],
    ["IEBGENER", [...generate, ...both("SYSUT1", "SYSUT2")]],
    ["IDCAMS", [...idcamsStep("S", " REPRO INFILE(I) OUTFILE(O)"), ...both("I", "O")]],
  ])("is added to itself once by %s", async (_, step) => {
    const run = await job(step, { X: "A\nB\n" });
    expect([run.cc, run.data("X"), run.names]).toEqual([0, "A\nB\nA\nB\n", ["X", "X.dcb"]]);
  });

  test("is refused when two DDs would write it, by way of a linked folder", async () => {
    const dir = folder({ deck: " OPTION COPY\n OUTFIL FNAMES=TWIN\n", in: "A\n", "real/.keep": "" });
    symlinkSync("real", join(dir, "linked"));
    const dds = { SORTIN: join(dir, "in"), SORTOUT: join(dir, "real/out"), TWIN: join(dir, "linked/out") };
    const result = await runProgram("SORT", { deck: join(dir, "deck"), dds });
    expect([errorsOf(result), contents(dir, "real/out")]).toEqual([["DAT001E"], undefined]);
  });

  test("is refused by convert when it would change its kind, and kept", () => {
    const dir = folder({ "list.csv": "NAME\nNORA\n" });
    symlinkSync("list.csv", join(dir, "other"));
    expect([cardrun(dir, "convert", "list.csv", "other").cc, contents(dir, "list.csv")]).toEqual([2, "NAME\nNORA\n"]);
  });
});
