import { spawnSync } from "node:child_process";
import { appendFileSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { contents, folder } from "../support/cardrun.js";
import { cleanStates, expectRecovery, nightly, RUN } from "./nightly-job.js";
import { some } from "./sample.js";
import { COPY_DECK, copying, heldAt, hidden, start, tree } from "./support.js";

const UNSHARE = ["unshare", process.getuid?.() === 0 ? "-m" : "-rm"];
const canMount = spawnSync(UNSHARE[0], [UNSHARE[1], "mount", "-t", "tmpfs", "small", folder()]).status === 0;
const withMounts = canMount ? describe : describe.skip;

/** Mounts are made in a namespace of the command's own, and go with it. */
const inNamespace = (script: string, mounted: string) => [...UNSHARE, "sh", "-c", script, mounted];

const ON_SMALL_DISK = `mv $0 before && mkdir $0 && mount -t tmpfs -o size=1m small $0 && cp -a before/. $0 || exit 99
  "$@"; status=$?; rm -rf before $0/filler; cp -a $0 after; exit $status`;
const READ_ONLY = 'mount --bind $0 $0 && mount -o remount,bind,ro $0 && exec "$@"';

/** Runs the command with `small` on a disk of its own, which fills up just before the call that matches. */
async function fillingAt(dir: string, args: string[], small: string, moment: RegExp) {
  mkdirSync(join(dir, small), { recursive: true });
  const run = await heldAt(dir, args, moment, 1, inNamespace(ON_SMALL_DISK, small));
  const filler = `/proc/${run.child.pid}/root${join(dir, small, "filler")}`;
  expect(() => appendFileSync(filler, Buffer.alloc(2 << 20))).toThrow("ENOSPC");
  const result = await run.goOn();
  rmSync(join(dir, small), { recursive: true });
  renameSync(join(dir, "after"), join(dir, small));
  return result;
}

withMounts("a disk that is full (needs unshare, and leave to mount)", () => {
  let states: Record<string, string>[];
  beforeAll(async () => (states = await cleanStates()));

  test.each(
    some(1, [
      ["data", "data", /^write .*\.MAIL\.cardrun/, "write SYS017 (data/MAIL)"],
      ["a neighbour", "data", /^writeFile .*\.GROUP.G0002V00\.dcb/, "write SORTOUT (data/GROUP.G0002V00)"],
      ["the journal", "data", /^writeFile .*data\/.*journal/, "replace the step's outputs"],
      ["a checkpoint", "data", /^writeFile .*\.CKPT\..*tmp/, "write the checkpoint SYS001 (data/CKPT)"],
      ["the spool", "spool", /^write .*ROLL\.SYSOUT/, "write SYSOUT (spool/TRIAL/ROLL.SYSOUT.txt)"],
    ]),
  )("for %s abends the step, which leaves the old files and can be run again", async (_, small, moment, doing) => {
    const dir = nightly();
    const { cc, stderr } = await fillingAt(dir, RUN, small, moment);
    expect([cc, stderr]).toEqual([16, expect.stringContaining(`DAT001E cannot ${doing}: the disk is full`)]);
    expect(hidden(dir).filter((name) => !name.endsWith(".checkpoint"))).toEqual([]);
    await expectRecovery(dir, states);
  });

  test("for a sort's work file names that file, and leaves none", async () => {
    const deck = " SORT FIELDS=(1,4,CH,A)\n OPTION MAINSIZE=1M\n";
    const dir = folder({ deck, in: `${"RECORD".padEnd(99)}\n`.repeat(30_000), out: "OLD\n" });
    const { cc, stderr } = await fillingAt(dir, copying("in", "out"), "tmp", /^open .*run-1$/);
    expect([cc, stderr]).toEqual([16, expect.stringMatching(/cannot write .*work file .*run-1: the disk is full/)]);
    expect([contents(dir, "out"), hidden(dir)]).toEqual(["OLD\n", []]);
  });
});

withMounts("a folder that is read-only (needs unshare, and leave to mount)", () => {
  test.each(
    some(1, [
      ["data", /DAT001E cannot write SORTOUT .*: the file system is read-only/],
      ["spool", /DAT001E cannot use the spool folder .*: the file system is read-only/],
      ["tmp", /DAT001E cannot make a work folder .*: the file system is read-only/],
    ]),
  )("is named if it is %s, and no data set changes", async (name, message) => {
    const dir = nightly();
    mkdirSync(join(dir, "spool"));
    const before = tree(join(dir, "data"));
    const { cc, stderr } = await start(dir, RUN, undefined, inNamespace(READ_ONLY, name)).ended;
    expect([cc >= 12, stderr]).toEqual([true, expect.stringMatching(message)]);
    expect([tree(join(dir, "data")), hidden(dir)]).toEqual([before, []]);
  });

  test("can be read from, though a killed run has left files in it", async () => {
    const dir = folder({ ...COPY_DECK, "shelf/in": "NEW\n", "shelf/out": "OLD\n" });
    await (await heldAt(dir, copying("shelf/in", "shelf/out"), /^writeFile .*journal/)).kill();
    const { cc } = await start(dir, copying("shelf/out", "copy"), undefined, inNamespace(READ_ONLY, "shelf")).ended;
    expect([cc, contents(dir, "copy")]).toEqual([0, "OLD\n"]);
  });
});
