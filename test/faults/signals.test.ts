import { once } from "node:events";
import { chmodSync } from "node:fs";
import { join } from "node:path";
import { Locks } from "../../src/datasets/atomic/locks.js";
import { isRunning } from "../../src/datasets/atomic/processes.js";
import { copyStep } from "../job/support.js";
import { contents, folder } from "../support/cardrun.js";
import { some } from "./sample.js";
import { COPY_DECK, copyHere, copying, heldAt, hidden, jcl, start } from "./support.js";

const TWO_STEPS = {
  job: jcl(copyStep("ONE", "DSN=IN,DISP=SHR", "DSN=A,DISP=OLD"), copyStep("TWO", "DSN=IN,DISP=SHR", "DSN=B,DISP=OLD")),
  ...{ "data/IN": "NEW\n", "data/A": "OLD\n", "data/B": "OLD\n" },
};

test.each(some(1, ["SIGTERM", "SIGINT", "SIGHUP"]))(
  "%s ends a copy that never pauses, and a rerun clears up",
  async (signal) => {
    const dir = folder({ ...COPY_DECK, in: "NEW\n", out: "OLD\n" });
    const run = await heldAt(dir, copying("in", "out"), /^write .*\.out\.cardrun/);
    run.child.kill(signal);
    expect([(await run.ended).signal, contents(dir, "out")]).toEqual([signal, "OLD\n"]);
    expect([(await copyHere(dir, "in", "out")).cc, contents(dir, "out"), hidden(dir)]).toEqual([0, "NEW\n", []]);
  },
);

test("a signal lets a commit finish, starts no further step, and leaves nothing behind", async () => {
  const dir = folder(TWO_STEPS);
  const run = await heldAt(dir, ["run", "job", "--json"], /^rename .*\/data\/A$/);
  run.child.kill("SIGTERM");
  const { signal, stdout } = await run.goOn();
  expect([signal, contents(dir, "data/A"), contents(dir, "data/B"), hidden(dir)]).toEqual([
    "SIGTERM",
    "NEW\n",
    "OLD\n",
    [],
  ]);
  expect(JSON.parse(stdout)).toMatchObject({
    cc: 143,
    diagnostics: [{ id: "RUN003E", text: "the job was stopped by SIGTERM after step ONE had ended" }],
  });
  expect(contents(dir, "spool/TRIAL/JOBLOG.txt")).toMatch(/ONE +SORT +CC 0000\s+THE JOB HAS NOT ENDED/);
});

test("a signal ends the wait for another job's data set", async () => {
  const dir = folder(TWO_STEPS);
  const locks = new Locks();
  locks.hold(join(dir, "data/B"));
  const { child, ended } = start(dir, ["run", "job", "--wait", "600"]);
  await once(child.stderr, "data");
  child.kill("SIGINT");
  expect(await ended).toMatchObject({ signal: "SIGINT", stderr: expect.stringMatching(/DAT011I[^]*RUN003E/) });
  locks.release();
  expect(hidden(dir)).toEqual([]);
});

test("a site's program is stopped with its children, even one that ignores the signal", async () => {
  const dir = folder({
    ...TWO_STEPS,
    job: jcl("//S EXEC PGM=OWN", "//OUT DD DSN=A,DISP=OLD"),
    OWN: `#!/bin/sh\necho HALF >"$DD_OUT"; sh -c 'trap "" TERM; echo $PPID $$ >&2; exec sleep 600' & wait\n`,
  });
  chmodSync(join(dir, "OWN"), 0o755);
  const { child, ended } = start(dir, ["run", "job", "--steplib", "."]);
  const started = String(await once(child.stderr, "data"))
    .split(" ")
    .map(Number);
  expect(started.map(isRunning)).toEqual([true, true]);
  child.kill("SIGTERM");
  expect(await ended).toMatchObject({ signal: "SIGTERM", stderr: expect.stringMatching(/RUN003E .* while OWN was/) });
  expect([started.filter(isRunning), contents(dir, "data/A"), hidden(dir)]).toEqual([[], "OLD\n", []]);
});
