import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { runJob, runProgram } from "../../src/index.js";
import { BIN, cardrun, contents, folder, lines, listing } from "../support/cardrun.js";
import { contrl, deck, fileOf, fixed, USUAL_DDS } from "../support/cm30.js";

/** Four to a ZIP Code, of which two are one person. */
const inputOf = (count: number) =>
  fileOf(
    Array.from({ length: count }, (_, index) => ({
      name: ["NORA QUIMBY", "OTIS OKAFOR", "N QUIMBY", "ADA WINTHROP"][index % 4],
      zip: String(10_000 + (index >> 2)),
      code: "ABC"[index % 3],
    })),
  );
const INPUT = inputOf(24_000);
const CARDS = ["CHCKPT 0005000", "TAPEOT", "TAPEOX", "SEQUNM 190 3 C", "SYNCHK OM 091 05 0000700 E 020"];
const DDS = { ...USUAL_DDS, SYS001: "checkpoint", SYS020: "sync" };
const OUTPUTS = ["od", "om", "ot", "ox", "sync"];

/** An operator who ends the step at the nth sign of progress. */
const endingAt = (count: number) => ({
  ask: async () => undefined,
  progress() {
    if (--count === 0) throw new Error("pulled the plug");
  },
});

async function run(dir: string, options = {}, program = "CM30", dds: object = DDS, cards = "deck") {
  let report = "";
  const paths = Object.fromEntries(Object.entries(dds).map(([dd, spec]) => [dd, join(dir, spec)]));
  const print = (text: string) => (report += text);
  const result = await runProgram(program, {
    deck: join(dir, cards),
    dds: paths,
    date: "2001-02-03",
    threads: 1,
    print,
    ...options,
  });
  const said = result.diagnostics.filter(({ id }) => id.startsWith("CKP")).map(({ text }) => text.replaceAll(dir, ""));
  return { cc: result.cc, said, report };
}

/** A run, with all that it wrote. */
async function runAndRead(dir: string, ...more) {
  const result = await run(dir, ...more);
  return { ...result, bytes: [result.report, ...OUTPUTS.map((name) => contents(dir, name))].join() };
}

async function interrupted(cards = CARDS, at = 3, more = {}, options = {}) {
  const dir = folder({ ia: INPUT, deck: deck(cards), ...more });
  expect((await run(dir, { operator: endingAt(at), ...options })).cc).toBe(16);
  expect([contents(dir, "om"), existsSync(join(dir, "checkpoint"))]).toEqual([undefined, true]);
  return dir;
}

test.each([
  ["a run", CARDS, 3],
  ["a run at its last batch", CARDS.with(0, "CHKPT  0000002"), 6],
  ["a type X run", [contrl({ 18: "X" }), "CHCKPT 0000002"], 2],
])("%s that is resumed gives the bytes and the report of an unbroken one, and leaves nothing", async (_, cards, at) => {
  const whole = await runAndRead(folder({ ia: INPUT, deck: deck(cards) }));
  const dir = await interrupted(cards, at);
  let batches = 0;
  const resumed = await runAndRead(dir, { resume: true, operator: { progress: () => batches++ } });
  expect([resumed.cc, resumed.said]).toEqual([whole.cc, ["going on from the checkpoint in SYS001 (/checkpoint)"]]);
  expect(resumed.bytes === whole.bytes).toBe(true);
  expect(batches).toBeLessThan(6);
  expect(listing(dir).filter((name) => /checkpoint|^\./.test(name))).toEqual([]);
});

test.each([
  ["the input SYS010 changed", { ia: Buffer.concat([INPUT.subarray(0, -1), Buffer.from("!")]) }, {}],
  ["the cards changed", { deck: deck([...CARDS, "ALGSEL INDV M"]) }, {}],
  ["--seed or --maxsavin changed", {}, { seed: 5 }],
  ["it is damaged", { checkpoint: '{"cardrunCheckpoint":1,' }, {}],
  ["is gone", { ".om.checkpoint": "" }, {}],
])("resuming is refused when %s", async (cause, files, options) => {
  const dir = await interrupted();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(dir, name), content);
  const { cc, said } = await run(dir, { resume: true, ...options });
  expect([cc, said, contents(dir, "om")]).toEqual([16, [expect.stringContaining(cause)], undefined]);
  expect((await run(dir)).cc).toBeLessThan(8);
});

test("resuming is refused when an exit's state would be lost", async () => {
  const steplib = [folder({ "SITE.mjs": "export const A = () => 0;" })];
  const dir = await interrupted([...CARDS, "PEXITS SITE       A"], 3, {}, { steplib });
  expect((await run(dir, { resume: true, steplib })).said).toEqual([
    expect.stringContaining("the state of exit SITE is lost"),
  ]);
});

test("SYS001 is required, and is not written over if it holds something else", async () => {
  const dir = folder({ ia: INPUT, deck: deck(CARDS), checkpoint: "a list" });
  expect([(await run(dir)).cc, contents(dir, "checkpoint")]).toEqual([16, "a list"]);
  expect((await run(dir, {}, "CM30", { ...USUAL_DDS, SYS020: "sync" })).cc).toBe(12);
  expect((await run(folder({ deck: deck(["CHCKPT 0005000", "SYNCHK OM 091 05 0000700 E 001"]) }))).cc).toBe(12);
});

test("DE50 resumes to the same report and multi-buyer file", async () => {
  const cards = lines("TAPEIT", "TAPEID", "TAPEOM", "CONTRL 161 174 181 9", "SEQCHK 091 05", "CHCKPT 0001000");
  const dir = folder({ ia: INPUT, deck: deck(CARDS), cards });
  await run(dir);
  const de50 = (options) =>
    runAndRead(dir, options, "DE50", { SYS010: "ot", SYS011: "od", SYS015: "om", SYS001: "checkpoint" }, "cards");
  const whole = await de50({});
  expect([whole.cc, (await de50({ operator: endingAt(2) })).cc]).toEqual([0, 16]);
  const resumed = await de50({ resume: true });
  expect([resumed.said, resumed.bytes === whole.bytes]).toEqual([[expect.stringMatching(/^going on/)], true]);
});

test("a job is resumed at its checkpoint, with its temporaries made again and its earlier codes", async () => {
  const job = lines(
    ["//J JOB", "//FIRST EXEC PGM=IEFBR14", "//MADE DD DSN=MADE,DISP=(NEW,CATLG)", "//COPY EXEC PGM=SORT"],
    ["//SORTIN DD DSN=LIST,DISP=SHR,LRECL=200,RECFM=FB", "//SORTOUT DD DSN=&&L,DISP=(NEW,PASS)"],
    ["//SYSIN DD *", " OPTION COPY", "//MERGE EXEC PGM=CM30", "//SYS001 DD DSN=CKPT,DISP=(NEW,DELETE,KEEP)"],
    ["//SYS010 DD DSN=&&L,DISP=(OLD,DELETE)", "//SYS017 DD DSN=MAIL,DISP=(NEW,CATLG)"],
    ["//SYS004 DD *", deck(["-TAPEOD", "CHCKPT 0005000"]).trimEnd()],
    ["//UNDO EXEC PGM=IEFBR14,COND=(0,EQ,FIRST)", "//MAIL DD DSN=MAIL,DISP=(OLD,DELETE)"],
  );
  const dir = folder({ job, "data/LIST": INPUT });
  const progress = () => {
    if (contents(dir, "data/CKPT")) throw new Error("pulled the plug");
  };
  await runJob(join(dir, "job"), { operator: { progress } });
  const { steps, diagnostics } = await runJob(join(dir, "job"), { resume: true });
  expect(steps.map(({ status }) => status)).toEqual(["skipped", "ended", "ended", "skipped"]);
  expect(diagnostics.map(({ text }) => text)).toContainEqual(expect.stringMatching(/^going on/));
  expect([contents(dir, "data/MAIL").length / 200, contents(dir, "data/CKPT")]).toEqual([18_000, undefined]);
});

test("a step with a temporary output runs without checkpoints, and says so", async () => {
  const job = lines(
    ["//J JOB", "//MERGE EXEC PGM=CM30", "//SYS001 DD DSN=CKPT,DISP=(NEW,DELETE,KEEP)", "//SYS010 DD DUMMY"],
    ["//SYS017 DD DSN=&&M,DISP=(NEW,PASS)", "//SYS004 DD *", deck(["-TAPEOD", "CHCKPT 0005000"]).trimEnd()],
  );
  const { cc, diagnostics } = await runJob(join(folder({ job }), "job"));
  expect([cc, diagnostics.map(({ id }) => id)]).toEqual([4, expect.arrayContaining(["CKP003W"])]);
});

test("the command resumes after SIGKILL", async () => {
  const dir = folder({ ia: inputOf(100_000), deck: deck(["CHCKPT 0005000"]) });
  const dds = [`SYS010=${fixed("ia")}`, "SYS015=od", "SYS017=om", "SYS001=checkpoint"].flatMap((dd) => ["--dd", dd]);
  const args = ["exec", "CM30", "--deck", "deck", ...dds];
  const child = spawn(process.execPath, [BIN, ...args], { cwd: dir, stdio: "ignore" });
  const ended = once(child, "exit");
  while (!existsSync(join(dir, "checkpoint")) && child.exitCode === null) await setTimeout(1);
  child.kill("SIGKILL");
  expect([(await ended)[1], contents(dir, "om")]).toEqual(["SIGKILL", undefined]);
  const outcome = (...more: string[]) => {
    const { stdout, stderr } = cardrun(dir, ...args, ...more);
    return { stderr, bytes: stdout + contents(dir, "od") + contents(dir, "om"), files: listing(dir) };
  };
  const [resumed, whole] = [outcome("--resume"), outcome()];
  expect([resumed.stderr, resumed.bytes === whole.bytes]).toEqual([expect.stringContaining("going on from"), true]);
  expect(resumed.files).toEqual(["deck", "ia", "od", "od.dcb", "om", "om.dcb"]);
}, 60_000);
