import { jest } from "@jest/globals";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, renameSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { recover } from "../../src/datasets/atomic/recovery.js";
import { leftoverPrefix } from "../../src/datasets/atomic/leftovers.js";
import { renewLeases } from "../../src/datasets/atomic/leases.js";
import { Locks } from "../../src/datasets/atomic/locks.js";
import { ownProcess, statusOf } from "../../src/datasets/atomic/processes.js";
import { copyStep } from "../job/support.js";
import { contents, folder } from "../support/cardrun.js";
import { COPY_DECK, copyHere, errorsOf, heldAt, hidden, jcl, tree } from "./support.js";

const [, HOST, SPACE, BIRTH] = /^(\w*)_(\w+)_(\w+)-\d+$/.exec(ownProcess());
const ENDED = spawnSync("true").pid;
const ELSEWHERE = `${HOST}_${SPACE === "000000" ? "111111" : "000000"}_${BIRTH}-${ENDED}`;
const MINUTE = 60_000;

const withProc = existsSync("/proc/self/stat") ? test : test.skip;
afterEach(() => jest.restoreAllMocks());

/** What is left of an owner's lock, temporary and work folder after a sweep that is made `minutes` from now. */
function leftOf(
  owner: string,
  minutes = 0,
  kinds = [".x.cardrun-?.lock", ".x.cardrun-?.tmp", ".cardrun-?.workAb12Cd/shard"],
) {
  const dir = folder(Object.fromEntries(kinds.map((name) => [name.replace("?", `${owner}-0123abcd`), ""])));
  jest.spyOn(Date, "now").mockReturnValue(new Date().getTime() + minutes * MINUTE);
  recover(join(dir, "x"));
  return hidden(dir).length;
}

test.each([
  ["this process", ownProcess(), 60, 3],
  ["an ended one", `${HOST}_${SPACE}_${BIRTH}-${ENDED}`, 0, 0],
  ["an ended one of the first release", `${HOST}-${ENDED}`, 0, 0],
  ["a running one of the first release", `${HOST}-${process.ppid}`, 0, 3],
  ["another machine's, within its lease", ELSEWHERE, 9, 3],
  ["another machine's, after its lease", ELSEWHERE, 11, 0],
  ["another machine's of the first release, which renews nothing", `other${HOST}-${ENDED}`, 10_000, 3],
])("the files of %s", (_, owner, minutes, left) => {
  expect(leftOf(owner, minutes)).toBe(left);
});

test("where another machine's run has no lock, its files are kept for a day", () => {
  const temporary = [".x.cardrun-?.tmp"];
  expect([leftOf(ELSEWHERE, 23 * 60, temporary), leftOf(ELSEWHERE, 25 * 60, temporary)]).toEqual([1, 0]);
});

test("a folder named by leftoverPrefix is kept while its process runs, and no longer", () => {
  const name = `${leftoverPrefix()}Ab12Cd`;
  const dir = folder({ [`${name}/shard`]: "", [`${name.replace(`-${process.pid}-`, `-${ENDED}-`)}/shard`]: "" });
  recover(join(dir, "x"));
  expect(hidden(dir)).toEqual([`${name}/shard`]);
});

withProc("an ID that another process has taken does not keep a dead one's files (needs /proc)", () => {
  expect(leftOf(`${HOST}_${SPACE}_${BIRTH === "000000" ? "111111" : "000000"}-${process.ppid}`)).toBe(0);
  // The first release gave no time of birth, so it is enough that the process started after the files were written.
  expect(leftOf(`${HOST}-${process.pid}`, 24 * 60)).toBe(0);
});

withProc("nor does a zombie (needs /proc)", async () => {
  const parent = spawn("sh", ["-c", "sleep 600 & echo $!; exec sleep 600"]);
  try {
    const zombie = Number(await once(parent.stdout, "data"));
    while (!contents("/proc", `${parent.pid}/comm`).startsWith("sleep")) await setTimeout(1);
    process.kill(zombie, "SIGKILL");
    while (!statusOf(zombie).isZombie) await setTimeout(1);
    expect(leftOf(`${HOST}-${zombie}`)).toBe(0);
  } finally {
    parent.kill("SIGKILL");
  }
});

test("a lock is renewed as the work goes on", () => {
  const [dir, locks] = [folder(), new Locks()];
  locks.hold(join(dir, "x"));
  const lock = join(dir, hidden(dir)[0]);
  utimesSync(lock, 0, 0);
  jest.spyOn(performance, "now").mockReturnValue(performance.now() + MINUTE);
  renewLeases();
  expect(statSync(lock).mtimeMs).toBeGreaterThan(0);
  locks.release();
});

test("another machine's commit is finished where the folder is now, sparing a file that has taken a deleted one's name", async () => {
  const step = [
    ...copyStep("S", "DSN=IN,DISP=(OLD,DELETE)", "DSN=OUT,DISP=OLD"),
    "//MORE DD DSN=GONE,DISP=(OLD,DELETE)",
  ];
  const dir = folder({ job: jcl(step), "data/IN": "NEW\n", "data/OUT": "OLD\n", "data/GONE": "" });
  await (await heldAt(dir, ["run", "job"], /^rename .*\/data\/OUT$/)).kill();
  const moved = join(dir, "moved");
  renameSync(join(dir, "data"), moved);
  for (const name of hidden(moved))
    renameSync(join(moved, name), join(moved, name.replace(/(?<=cardrun-)\w+-\d+/, ELSEWHERE)));
  const journal = join(
    moved,
    hidden(moved).find((name) => name.endsWith(".journal")),
  );
  expect(contents(journal, "")).toContain('"version":3');
  writeFileSync(join(moved, "IN"), "NEXT MONTH\n");
  recover(join(moved, "OUT"));
  expect(["OUT", "IN", "GONE"].map((name) => contents(moved, name))).toEqual(["NEW\n", "NEXT MONTH\n", undefined]);
  expect(hidden(moved).filter((name) => !name.endsWith(".lock"))).toEqual([]);
});

test("a folder in the place of a neighbour is refused before anything changes, and blocks no later run", async () => {
  const dir = folder({ ...COPY_DECK, in: "NEW\n", out: "OLD\n", "out.dcb/x": "" });
  const before = tree(dir);
  expect([errorsOf(await copyHere(dir, "in", "out")), tree(dir)]).toEqual([["DAT001E"], before]);
  expect((await copyHere(dir, "in", "other")).cc).toBe(0);
});

test("a commit that cannot be finished stops only those who want its files", async () => {
  const token = `${HOST}-${ENDED}-0123abcd`;
  const dir = folder({ ...COPY_DECK, in: "NEW\n", "stuck/x": "", [`.stuck.cardrun-${token}.tmp`]: "" });
  writeFileSync(join(dir, `.cardrun-${token}.journal`), JSON.stringify({ version: 2, targets: [join(dir, "stuck")] }));
  expect((await copyHere(dir, "in", "out")).cc).toBe(0);
  expect((await copyHere(dir, "stuck", "out")).diagnostics.at(-1).text).toMatch(/^cannot finish an interrupted run/);
  expect(hidden(dir).length).toBe(2);
});
