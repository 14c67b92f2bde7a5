import { closeSync, fsyncSync, lstatSync, openSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Abend } from "../../diagnostics/diagnostic.js";
import { attempt, systemCode } from "../file-errors.js";
import { inRealFolder } from "../real-paths.js";
import { foldersOf, formatJournal, journalFiles, type Deletion, type Journal } from "./journal.js";
import { clearAway, isFleeting, namesIn, temporaryOf } from "./leftovers.js";

const LARGE_FILE = 1 << 20;
const MOST_HELD_OPEN = 32;

const entryAt = (path: string) => lstatSync(path, { throwIfNoEntry: false });

function markOf(path: string): string | undefined {
  const entry = entryAt(path);
  return entry && (entry.isDirectory() ? `folder ${entry.ino}` : `${entry.size} ${entry.mtimeMs}`);
}

/** Throws what would stop the commit halfway. */
export function planCommit(token: string, written: readonly string[], deleted: readonly string[]): Journal {
  const doomed = new Set(deleted.filter(entryAt).map(inRealFolder));
  const targets = written.map(inRealFolder);
  for (const target of targets) {
    const refuse = (cause: string) => new Abend({ id: "DAT001E", text: `cannot write ${target}: ${cause}` });
    if (!entryAt(temporaryOf(target, token))) throw refuse("its temporary file has been deleted");
    if (doomed.has(dirname(target))) throw refuse("the step has deleted or replaced its library");
    if (isInTheWay(target, token) && !doomed.has(target))
      throw refuse(entryAt(target)?.isDirectory() ? "it is a folder" : "a file of that name is in the way");
  }
  // The journal that decides must not vanish with its folder.
  const mayVanish = (folder: string) => Number(isFleeting(folder) || doomed.has(folder));
  const folders = foldersOf([...doomed, ...targets]).sort((a, b) => mayVanish(a) - mayVanish(b));
  return { token, folders, targets, deletions: [...doomed].map((path) => ({ path, mark: markOf(path) })) };
}

/** A rename replaces only a file, and only with a file. */
function isInTheWay(target: string, token: string): boolean {
  const [old, fresh] = [entryAt(target), entryAt(temporaryOf(target, token))];
  return old !== undefined && fresh !== undefined && (old.isDirectory() || fresh.isDirectory());
}

export function forceTemporaries({ targets, token }: Journal): void {
  for (const target of targets) if (!isFleeting(target)) forceWhole(temporaryOf(target, token));
}

/** Once this returns, the commit stands. With `isForced`, it does so through a power cut. One file needs no journal. */
export function recordCommit(journal: Journal, isForced: boolean): void {
  const { token, folders, targets, deletions } = journal;
  if (targets.length === 1 && deletions.length === 0) {
    renameSync(temporaryOf(targets[0], token), targets[0]);
    return;
  }
  const files = journalFiles(journal);
  try {
    for (let index = files.length - 1; index >= 0; index--) {
      writeFileSync(`${files[index]}.tmp`, formatJournal(journal, folders[index]), { flush: isForced });
      renameSync(`${files[index]}.tmp`, files[index]);
      if (isForced) forceFolder(folders[index]);
    }
  } catch (error) {
    for (const file of files) for (const path of [file, `${file}.tmp`]) clearAway(path);
    throw error;
  }
}

/** Safe to repeat from any point, and for several processes at once. What is new appears before what is old goes. */
function finishCommit(journal: Journal, isForced: boolean): void {
  const { token, folders, targets, deletions } = journal;
  const asideOf = (path: string) => temporaryOf(`${path}.old`, token);
  const remove = ({ path, mark }: Deletion) => {
    if (mark !== undefined && mark !== markOf(path)) return;
    // A library goes at a stroke, and not member by member.
    if (entryAt(path)?.isDirectory()) renameIfThere(path, asideOf(path));
    else rmSync(path, { force: true });
  };
  const replaced = new Set(targets);
  const held = holdOpen([...targets, ...deletions.map(({ path }) => path)]);
  try {
    for (const old of deletions) if (replaced.has(old.path) && isInTheWay(old.path, token)) remove(old);
    for (const target of targets) renameIfThere(temporaryOf(target, token), target);
    for (const old of deletions) if (!replaced.has(old.path)) remove(old);
    if (isForced) folders.forEach(forceFolder);
    for (const file of journalFiles(journal)) rmSync(file, { force: true });
  } finally {
    for (const file of held) closeSync(file);
  }
  for (const { path } of deletions) if (entryAt(asideOf(path))) clearAway(asideOf(path));
}

/** As `attempt`, for a commit that stands. */
export function attemptToFinish(doing: string, journal: Journal, isForced: boolean): void {
  const hint = `The work is done, so do not repeat it: the next run that can will put its files in place.\nThey are listed in ${journalFiles(journal)[0]}.`;
  attempt(
    doing,
    () => {
      finishCommit(journal, isForced);
    },
    hint,
  );
}

function renameIfThere(from: string, to: string): void {
  if (!entryAt(from)) return;
  try {
    renameSync(from, to);
  } catch (error) {
    if (systemCode(error) !== "ENOENT") throw error;
  }
}

/** Freeing a large file takes far longer than a rename. While it is open, that waits until the commit is over. */
function holdOpen(paths: readonly string[]): number[] {
  const large = paths.filter((path) => (entryAt(path)?.size ?? 0) >= LARGE_FILE).slice(0, MOST_HELD_OPEN);
  return large.flatMap((path) => {
    try {
      return [openSync(path, "r")];
    } catch {
      return [];
    }
  });
}

export function forceToDisk(path: string): void {
  const file = openSync(path, "r");
  try {
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

function forceWhole(path: string): void {
  if (!entryAt(path)?.isDirectory()) forceToDisk(path);
  else {
    for (const name of namesIn(path)) forceWhole(join(path, name));
    forceFolder(path);
  }
}

function forceFolder(folder: string): void {
  try {
    forceToDisk(folder);
  } catch {
    // Not every file system can, and the folder may be one that the commit deletes.
  }
}
