import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { attempt } from "../file-errors.js";
import { neighbourOf } from "../neighbour.js";
import { pause } from "../pause.js";
import { inRealFolder } from "../real-paths.js";
import { attemptToFinish } from "./commit.js";
import { journalFiles, readJournal, type Journal } from "./journal.js";
import { changedAt, clearAway, endedOwners, leftoversIn, namesIn, type Leftover } from "./leftovers.js";
import { ownProcess } from "./processes.js";

/** A large folder rests between sweeps, or a library of thousands would be listed for each of its members. */
const LARGE_FOLDER = 200;
const REST_MILLISECONDS = 500;
/** How long a living run is given to finish its own commit. */
const PATIENCE_MILLISECONDS = 1000;

/** Every folder that has been swept, and for a large one its rest, with the time by its own file system's clock. */
const swept = new Map<string, { until: number; since: number } | undefined>();

/**
 * Makes `path` whole, with its neighbour: sees through any commit that stands in its folder, whoever began it, and
 * clears away what killed runs had not committed.
 */
export function recover(path: string): void {
  const rest = swept.get(resolve(dirname(path)));
  const isResting = rest && performance.now() < rest.until && (changedAt(neighbourOf(path)) ?? 0) < rest.since;
  if (!isResting) sweep(dirname(path), path);
}

/** As `recover`, for one who is about to list the folder. */
export function recoverFolder(folder: string): void {
  if (performance.now() >= (swept.get(resolve(folder))?.until ?? 0)) sweep(folder);
}

/** For a process that is about to end without unwinding. */
export function clearOwnLeftovers(): void {
  for (const folder of swept.keys()) {
    const own = leftoversIn(folder).filter(({ owner }) => owner === ownProcess());
    if (!own.some(({ kind }) => kind === "journal")) for (const { file } of own) clearAway(file);
  }
}

/** As `recover`, with no rest. A commit that cannot be finished stops only those who want one of its files. */
export function sweep(folder: string, wanted?: string): void {
  const since = changedAt(folder) ?? 0;
  const names = namesIn(folder);
  const found = leftoversIn(folder, names);
  const ended = endedOwners(found);
  // One that has ended may have committed after the folder was listed.
  const leftovers = ended.size > 0 ? leftoversIn(folder) : found;
  for (const leftover of leftovers.filter(({ kind }) => kind === "journal")) {
    const hasEnded = ended.has(leftover.owner);
    const journal = standingJournal(leftover, hasEnded);
    try {
      if (journal) seeThrough(journal, folder, hasEnded || leftover.owner === ownProcess());
    } catch (error) {
      if (wanted === undefined || (journal && concerns(journal, wanted))) throw error;
      ended.delete(leftover.owner);
    }
  }
  for (const { file, owner } of leftovers) if (ended.has(owner)) clearAway(file);
  const isLarge = names.length > LARGE_FOLDER;
  swept.set(resolve(folder), isLarge ? { until: performance.now() + REST_MILLISECONDS, since } : undefined);
}

function standingJournal({ file, token }: Leftover, hasEnded: boolean): Journal | undefined {
  try {
    const journal = attempt(`read the journal ${file}`, () => readJournal(file, token));
    return existsSync(journalFiles(journal)[0]) ? journal : undefined;
  } catch (error) {
    if (hasEnded && existsSync(file)) throw error;
    return undefined; // It has just been finished, or is still its owner's affair.
  }
}

function seeThrough(journal: Journal, folder: string, isAbandoned: boolean): void {
  const [decider] = journalFiles(journal);
  const deadline = performance.now() + (isAbandoned ? 0 : PATIENCE_MILLISECONDS);
  while (existsSync(decider) && performance.now() < deadline) pause(1);
  if (existsSync(decider)) attemptToFinish(`finish an interrupted run in ${folder}`, journal, true);
}

function concerns({ targets, deletions }: Journal, path: string): boolean {
  const real = inRealFolder(path);
  return [...targets, ...deletions.map((each) => each.path)].some((file) => [real, neighbourOf(real)].includes(file));
}
