import { join } from "node:path";
import { cleanStates, expectRecovery, expectWholeFiles, nightly, RUN } from "./nightly-job.js";
import { IS_FULL, some } from "./sample.js";
import { heldAt, hidden, start } from "./support.js";

const TIME = IS_FULL ? 3_600_000 : undefined;

let states: Record<string, string>[];
let calls: string[];

beforeAll(async () => {
  states = await cleanStates();
  ({ calls } = await start(nightly(), RUN, { nth: 0 }).ended);
});

const pointsAt = (pattern: RegExp) => calls.flatMap((call, index) => (pattern.test(call) ? index + 1 : []));

/** Tells of every point that fails, and not only of the first. */
async function sweep(points: number[], usualCount: number, trial: (nth: number) => Promise<void>) {
  const failures: string[] = [];
  const waiting = some(usualCount, points).values();
  const work = async () => {
    for (const nth of waiting)
      await trial(nth).catch((error) => failures.push(`at ${nth}, ${calls[nth - 1]}: ${error.message}`));
  };
  await Promise.all([work(), work()]);
  expect(failures).toEqual([]);
}

async function killedAt(nth: number) {
  const dir = nightly();
  const run = start(dir, RUN, { nth });
  expect([await run.isHeld, (await run.kill()).signal]).toEqual([true, "SIGKILL"]);
  expectWholeFiles(dir, states);
  return dir;
}

/** Those between a commit's first rename and its end. */
const IN_A_COMMIT = /^rename \S+\.tmp \S+\/data\/[^.]|^rename \S+ \S+\.old\.|^rm \S+\/data\/([^.]|\S+journal$)/;

const NEEDS_ROOM = /^(?!rm)/;
/** By design: an abend's report is added to its data set, and IDCAMS goes on after a command that fails. */
const LEAVES_A_TRACE = /\.HISTORY\.|^cp |(STALE|SWAP|SPARE)\S+\.lock$/;

test("the job does what the sweeps take it to", () => {
  const last = states.at(-1);
  expect([last["GROUP.G0002V00"], last.HISTORY, last["LIB/A"], last["SWAP/NEW"]]).toEqual([
    "FIGS\nPEAR\n",
    "PAST\nPEAR\nFIGS\n",
    "PEAR\nFIGS\n",
    "NEW\n",
  ]);
  expect([last.MAIL.length, last["MAIL.dcb"]]).toEqual([3 * 200, expect.stringContaining("LRECL=200")]);
  expect(Object.keys(last).filter((name) => /G0001|LISTS|STALE|SPARE|OLD|CKPT/.test(name))).toEqual([]);
  expect(calls).toContainEqual(expect.stringMatching(/^link /));
});

test(
  "killed before any call, a job leaves whole steps, and a restart gives the bytes of a clean run",
  () => sweep(pointsAt(/./), 3, async (nth) => expectRecovery(await killedAt(nth), states)),
  TIME,
);

test(
  "so it does when its commit is finished by runs that are each killed after one call",
  () =>
    sweep(pointsAt(IN_A_COMMIT), 1, async (nth) => {
      const dir = await killedAt(nth);
      for (let kills = 0; IS_FULL || kills < 1; kills++) {
        const run = start(dir, ["ls"], { nth: 2 });
        if (!(await run.isHeld)) break;
        await run.kill();
        expectWholeFiles(dir, states);
      }
      await expectRecovery(dir, states);
    }),
  TIME,
);

test(
  "so it does when any one call finds the disk full",
  () =>
    sweep(
      pointsAt(NEEDS_ROOM).filter((nth) => !LEAVES_A_TRACE.test(calls[nth - 1])),
      1,
      async (nth) => {
        const dir = nightly();
        const { cc, stderr } = await start(dir, RUN, { nth, failWith: "ENOSPC" }).ended;
        expect([cc >= 12, stderr]).toEqual([true, expect.stringMatching(/DAT001E .*: the disk is full/)]);
        expectWholeFiles(dir, states);
        await expectRecovery(dir, states);
      },
    ),
  TIME,
);

test("the command's rerun clears the system's temporary folder too", async () => {
  const dir = nightly();
  await (await heldAt(dir, RUN, /^write .*\.GROUP/)).kill();
  expect(hidden(join(dir, "tmp"))).not.toEqual([]);
  await expectRecovery(dir, states, (step) => start(dir, [...RUN, "--restart", step]).ended);
  expect(hidden(dir)).toEqual([]);
});

test("a rename that fails once the commit stands leaves it to be finished, and deletes nothing", async () => {
  const dir = nightly();
  const { cc, stderr } = await start(dir, RUN, { pattern: /^rename .*\/data\/MAIL$/, failWith: "EIO" }).ended;
  expect([cc, stderr]).toEqual([16, expect.stringContaining("The work is done, so do not repeat it")]);
  await expectRecovery(dir, states);
});

test("between a neighbour's rename and its data's, cat shows the new records", async () => {
  const dir = nightly();
  await (await heldAt(dir, RUN, /^rename .*\/data\/MAIL$/)).kill();
  const { stdout } = await start(dir, ["cat", "MAIL"]).ended;
  expect(stdout.split("\n").map(({ length }) => length)).toEqual([200, 200, 200, 0]);
  expect(hidden(join(dir, "data"))).toEqual([]);
});
