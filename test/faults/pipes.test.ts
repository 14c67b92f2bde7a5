import { existsSync } from "node:fs";
import { copyStep } from "../job/support.js";
import { contents, folder } from "../support/cardrun.js";
import { some } from "./sample.js";
import { COPY_DECK, copying, hidden, jcl, start } from "./support.js";

const files = () =>
  folder({
    ...COPY_DECK,
    job: jcl(copyStep("S", "DSN=IN,DISP=SHR", "DSN=OUT,DISP=(,CATLG)")),
    "data/IN": "NEW\n",
    "in.cpy": "       01 R.\n           05 F PIC X(3).\n",
  });

const EXEC = copying("data/IN", "data/OUT");

test.each(
  some(2, [
    ["run", ["run", "job", "--json", "--log-level", "debug"], "NEW\n"],
    ["exec", EXEC, "NEW\n"],
    ["cat", ["cat", "IN"], undefined],
    ["convert", ["convert", "data/IN", "-", "--copybook", "in.cpy"], undefined],
  ]),
)("%s ends as it would have when nobody reads either of its streams", async (_, args, written) => {
  const dir = files();
  const { child, ended } = start(dir, args);
  child.stdout.destroy();
  child.stderr.destroy();
  expect([(await ended).cc, contents(dir, "data/OUT"), hidden(dir)]).toEqual([0, written, []]);
});

const withFullDevice = existsSync("/dev/full") ? test : test.skip;

withFullDevice("a standard output that is full is an error (needs /dev/full)", async () => {
  const { cc, stderr } = await start(files(), ["cat", "IN"], undefined, ["sh", "-c", '"$@" >/dev/full', "sh"]).ended;
  expect([cc, stderr]).toEqual([16, expect.stringContaining("cannot write standard output: the disk is full")]);
});

withFullDevice("a log that is full is given up, and the step is not (needs /dev/full)", async () => {
  const dir = files();
  const { cc, stderr } = await start(dir, [...EXEC, "--log-file", "/dev/full"]).ended;
  expect([cc, contents(dir, "data/OUT"), stderr.match(/DAT001E.*/g)]).toEqual([
    16,
    "NEW\n",
    ["DAT001E cannot write the log /dev/full: the disk is full"],
  ]);
});
