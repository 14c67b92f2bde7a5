import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { runTune } from "../../src/cli/migration/tune.js";
import { runWhy } from "../../src/cli/migration/why.js";
import { BIN, cardrun, contents, folder, split } from "../support/cardrun.js";
import { blocksOf } from "../support/markdown.js";

const blocks = (language: string) => blocksOf("docs/migration.md", language);

const root = folder();
const dir = join(root, "trial/jcl-samples");

test("the guide's commands end as it says, and print what it shows", () => {
  const commands = blocks("sh")
    .join("")
    .replace(/^(.*?) +# status (\d+)$/gm, "if $1; then exit 99; else test $? = $2; fi");
  const script = `set -e; cardrun() { "$NODE" "$BIN" "$@"; }\n${commands}`;
  const env = { ...process.env, NODE: process.execPath, BIN, NO_COLOR: "1" };
  const { status, stdout, stderr } = spawnSync("sh", ["-c", script], { cwd: root, env, encoding: "utf8" });
  expect([status, status && stderr]).toEqual([0, 0]);
  for (const shown of blocks("text").slice(1)) expect(stdout).toContain(shown);
  expect(contents(dir, "tuned.deck")).toMatch(/^ALGSEL SURN T$/m);
  expect(stdout).toContain("The files agree.");
}, 300_000);

test("only the verdict has its word in capitals", () => {
  const { cc, stdout } = cardrun(dir, "why", "UNIQUE DUPLICATES INC|12 ELM ST", "UNIQUE DUPLICATES|12 ELM ST");
  expect([cc, stdout.match(/DUPLICATE|UNIQUE/g)]).toEqual([0, ["DUPLICATE"]]);
});

test("numbered records are explained as the run grouped them", () => {
  const ids = (name: string, length: number) => split(contents(dir, name), length).map((record) => record.slice(0, 8));
  const all = ids("old/lists", 140);
  const numbers = ids("tuned.dups", 140)
    .slice(0, 2)
    .map((id) => all.indexOf(id) + 1);
  const { stdout } = cardrun(
    dir,
    "why",
    ...numbers.map(String),
    "--deck",
    "tuned.deck",
    "--input",
    "old/lists",
    "--input",
    "old/stop",
    "--json",
  );
  const { cc, pair } = JSON.parse(stdout);
  expect([cc, pair.verdict, pair.inRun[0].driver]).toEqual([0, "DUPLICATE", pair.inRun[1].driver]);
  expect(pair.inRun.map(({ number }) => number)).toEqual(numbers.toSorted((a, b) => a - b));
});

test("a record that is not there is named", () => {
  const { cc, stdout } = cardrun(
    dir,
    ..."why --deck tuned.deck --input old/lists --input DUMMY 1 99999 --json".split(" "),
  );
  expect([cc, JSON.parse(stdout).diagnostics.at(-1).text]).toEqual([
    16,
    expect.stringContaining("record 99,999 of input A never"),
  ]);
});

test("what cannot be used is refused by name", async () => {
  const [deck, typed] = [[join(dir, "tuned.deck")], { first: "A|B", second: "C|D" }];
  await expect(runWhy({ deck, first: "1", second: "2", input: ["x"] })).rejects.toThrow("reads SYS010 and SYS011");
  await expect(runWhy({ ...typed, input: ["x"] })).rejects.toThrow("--input goes with two record numbers");
  await expect(runWhy({ ...typed, deck: [join(dir, "calibrate.jcl")] })).rejects.toThrow("in TIGHT and LOOSE");
  await expect(runTune({ deck, old: "x", out: deck[0] })).rejects.toThrow("replaces no file");
});
