import { statSync } from "node:fs";
import { join, resolve } from "node:path";
import { contents, folder } from "../support/cardrun.js";
import { deck, fileOf, fixed, LRECL } from "../support/cm30.js";
import { some } from "./sample.js";
import { heldAt, hidden, start } from "./support.js";

/** Enough for a second thread. Each has a ZIP Code of its own, so all are mailed. */
const COUNT = 85_000;
const INPUT = fileOf(Array.from({ length: COUNT }, (_, index) => ({ zip: String(10_000 + index) })));
const MERGE = [
  "exec",
  "CM30",
  "--deck",
  "deck",
  "--threads",
  "2",
  "--dd",
  `SYS010=${fixed("ia")}`,
  "--dd",
  "SYS017=om",
];

const files = () => folder({ ia: INPUT, om: "OLD\n", deck: deck(["-TAPEOD"]) });

async function withMishap(mishap: string) {
  const dir = files();
  const options = `NODE_OPTIONS=--max-old-space-size=64 --import "${resolve("test/faults/thread-mishap.mjs")}"`;
  return { dir, ...(await start(dir, MERGE, undefined, ["env", `MISHAP=${mishap}`, options]).ended) };
}

test.each(some(1, ["exits in a task", "runs out of memory"]))("a thread that %s abends the step", async (mishap) => {
  const { dir, cc, stderr } = await withMishap(mishap);
  expect([cc, stderr]).toEqual([16, expect.stringContaining("RUN004E a thread died")]);
  expect([contents(dir, "om"), hidden(dir)]).toEqual(["OLD\n", []]);
});

test("a thread that exits as it starts is done without", async () => {
  const { dir, cc } = await withMishap("exits as it starts");
  expect([cc, statSync(join(dir, "om")).size]).toEqual([0, COUNT * LRECL]);
});

test("a signal that comes while threads work is told of, and leaves nothing behind", async () => {
  const dir = files();
  const run = await heldAt(dir, MERGE, /^write .*\.om\.cardrun/);
  run.child.kill("SIGTERM");
  expect(await run.goOn()).toMatchObject({ signal: "SIGTERM", stderr: expect.stringContaining("RUN003E") });
  expect([contents(dir, "om"), hidden(dir)]).toEqual(["OLD\n", []]);
});
