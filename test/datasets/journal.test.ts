import { spawnSync } from "node:child_process";
import { renameSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { recover } from "../../src/datasets/atomic/recovery.js";
import { Transaction } from "../../src/datasets/atomic/transaction.js";
import { contents, folder, listing } from "../support/cardrun.js";
import { refusal } from "./support.js";

const endedProcess = spawnSync(process.execPath, ["--version"]).pid;

/** New contents for one/x and two/y, staged and not committed. */
function staged() {
  const dir = folder({ "one/x": "OLD", "two/y": "OLD" });
  const transaction = new Transaction();
  const targets = [join(dir, "one/x"), join(dir, "two/y")];
  const temporaries = targets.map((target) => transaction.stage(target));
  for (const temporary of temporaries) writeFileSync(temporary, "NEW");
  const state = () => ({
    contents: [contents(dir, "one/x"), contents(dir, "two/y")],
    names: [...listing(join(dir, "one")), ...listing(join(dir, "two"))],
  });
  return { dir, transaction, targets, temporaries, state };
}

/** What a process leaves if it is killed when it has written the journals of `folders`. */
function killed(folders: string[], journal?: string) {
  const { dir, targets, temporaries, state } = staged();
  const orphans = temporaries.map((path) => path.replace(/-\d+(-[0-9a-f]{8}\.tmp)$/, `-${endedProcess}$1`));
  temporaries.forEach((path, index) => renameSync(path, orphans[index]));
  const name = basename(orphans[0]).replace(/^\.x(.*)tmp$/, "$1journal");
  for (const each of folders) writeFileSync(join(dir, each, name), journal ?? JSON.stringify({ version: 1, targets }));
  return { targets, orphans, state };
}

const ALL_OLD = { contents: ["OLD", "OLD"], names: ["x", "y"] };
const ALL_NEW = { contents: ["NEW", "NEW"], names: ["x", "y"] };

test("outputs appear only at the commit, which another run's clean-up does not disturb", () => {
  const { transaction, targets, state } = staged();
  targets.forEach(recover);
  expect(state().contents).toEqual(["OLD", "OLD"]);
  transaction.commit();
  expect(state()).toEqual(ALL_NEW);
});

test("discarding leaves nothing behind", () => {
  const { transaction, state } = staged();
  transaction.discard();
  expect(state()).toEqual(ALL_OLD);
});

test.each([[[]], [["two"]]])("a run killed with journals in %j leaves the old files", (folders) => {
  const { targets, state } = killed(folders);
  targets.toReversed().forEach(recover);
  expect(state()).toEqual(ALL_OLD);
});

test.each([0, 1])("a run killed between two renames is finished by whoever opens output %i", (index) => {
  const { targets, orphans, state } = killed(["two", "one"]);
  renameSync(orphans[0], targets[0]);
  recover(targets[index]);
  expect(state()).toEqual(ALL_NEW);
});

test("a damaged journal is named, and nothing is replaced", () => {
  const { targets, state } = killed(["one"], '{"vers');
  expect(refusal(() => recover(targets[0]))).toMatch(/DAT001E .*\.journal is damaged/);
  expect(state().contents).toEqual(["OLD", "OLD"]);
});

test("a transaction shows its deletions and a nested one's files before they are committed", () => {
  const dir = folder({ a: "OLD", b: "OLD" });
  const outer = new Transaction();
  const [kept, dropped] = [outer.nested(), outer.nested()];
  kept.delete(join(dir, "a"));
  writeFileSync(kept.stage(join(dir, "c")), "NEW");
  dropped.delete(join(dir, "b"));
  kept.commit();
  dropped.discard();
  expect([outer.namesIn(dir).sort(), contents(dir, "a"), contents(dir, "c")]).toEqual([["b", "c"], "OLD", undefined]);
  outer.commit();
  expect(listing(dir)).toEqual(["b", "c"]);
});

test("finishing a killed run's deletions spares a file that has already taken a deleted one's place", () => {
  const { targets, orphans, state } = killed([]);
  const journal = basename(orphans[0]).replace(/^\.x(.*)tmp$/, "$1journal");
  for (const target of targets)
    writeFileSync(join(target, "..", journal), JSON.stringify({ version: 2, targets, deletions: targets }));
  renameSync(orphans[0], targets[0]);
  recover(targets[1]);
  expect(state()).toEqual(ALL_NEW);
});
