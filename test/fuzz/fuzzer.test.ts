import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { folder, listing } from "../support/cardrun.js";

const PLANTED = ["--module", "test/fuzz/planted.mjs"];

function fuzz(...args: string[]) {
  const [findings, temporary] = [folder(), folder()];
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ["--no-opt", "fuzz/run.mjs", "--findings", findings, ...args],
    {
      env: { ...process.env, TMPDIR: temporary },
      encoding: "utf8",
    },
  );
  expect(listing(temporary)).toEqual([]);
  const paths = listing(findings).map((name) => join(findings, name));
  return { status, stdout, stderr, paths, found: paths.map(read) };
}

const read = (path: string) => JSON.parse(readFileSync(path, "utf8"));
/** Under this seed, each fault that ends a process is met once. */
const campaign = (...args: string[]) => fuzz(...PLANTED, "--seed", "5", "--runs", "6", "--json", ...args);

const FAULTS = ["throws", "fails", "mumbles", "escapes", "overruns", "dies", "hoards"];
let whole;
beforeAll(() => {
  whole = campaign(...FAULTS, "--memory", "150");
});

test("each kind of planted fault is found, and the run goes on", () => {
  const { status, stdout, found } = whole;
  expect(found.map(({ target, finding }) => [target, finding.kind, finding.detail.split("\n")[0]])).toEqual([
    ["dies", "death", "The process ended with 3."],
    ["escapes", "throw", expect.stringContaining("Access to this API has been restricted")],
    ["fails", "throw", "cardrun failed: planted"],
    ["hoards", "memory", "it took more than 150 MB"],
    ["mumbles", "wording", "SIZE NaN"],
    ["overruns", "throw", "RangeError: index 2 is outside an array of 2"],
    ["throws", "throw", expect.stringMatching(/^TypeError/)],
  ]);
  for (const { files } of found) expect(files.deck).toBe("NAME=A\nSIZE=0\nMORE=B\n");
  expect(JSON.parse(stdout).tallies.map(({ inputs }) => inputs)).toEqual(FAULTS.map(() => 6));
  expect(status).toBe(1);
});

test("a planted loop is found", () => {
  const { status, found } = campaign("loops", "--patience", "0.2");
  expect([status, found.map(({ finding }) => finding.detail)]).toEqual([1, ["it worked for more than 0.2 s"]]);
});

test("a seed gives a target the same inputs in any company, and a finding is replayed and shrunk", () => {
  const alone = campaign("throws");
  expect(JSON.parse(whole.stdout).tallies).toContainEqual(JSON.parse(alone.stdout).tallies[0]);
  expect(basename(alone.paths[0])).toBe(basename(whole.paths.at(-1)));
  const { status, stdout } = fuzz(...PLANTED, "--shrink", alone.paths[0]);
  expect([status, stdout]).toEqual([1, expect.stringMatching(/^--- deck\nSIZE=0\nthrow: TypeError/)]);
  expect(read(alone.paths[0]).files).toEqual({ deck: "SIZE=0" });
});

test("every target takes a mutated input, and finds nothing", () => {
  const { status, stdout, stderr } = fuzz("--seed", "1", "--runs", "1", "--json");
  expect([status, stderr]).toEqual([0, ""]);
  const { tallies } = JSON.parse(stdout);
  expect(new Set(tallies.map(({ inputs }) => inputs))).toEqual(new Set([1]));
  expect(tallies.filter(({ parsed }) => parsed > 0).length).toBeGreaterThan(tallies.length / 3);
}, 180_000);
