import { randomBytes } from "node:crypto";
import { readdirSync, rmSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { livenessOf, ownProcess } from "./processes.js";

/** The hidden files that a run keeps while it works, and would leave if it were killed. */
export interface Leftover {
  readonly file: string;
  readonly token: string;
  /** The process that made it. */
  readonly owner: string;
  readonly kind: string;
}

const LEFTOVER = /^\.(?:.*\.)?cardrun-((\w*-\d+)-[0-9a-f]{8})\.(journal|journal\.tmp|tmp|lock|work\w+)$/s;

const MINUTE = 60_000;
export const RENEWAL_MILLISECONDS = MINUTE / 2;
/** How long another machine's run may show no sign of life in a folder. Where it has no lock, it renews nothing. */
export const LEASE_MINUTES = { withLock: 10, withoutLock: 24 * 60 };

/** Goes into the name of every file that `recover` is to clear away if this process is killed. */
export const newToken = (): string => `${ownProcess()}-${randomBytes(4).toString("hex")}`;

export const leftoverPrefix = (): string => `.cardrun-${newToken()}.work`;

export const temporaryOf = (target: string, token: string): string =>
  join(dirname(target), `.${basename(target)}.cardrun-${token}.tmp`);

/** Whether a folder goes when its job does, as that of the temporary data sets. */
export const isFleeting = (folder: string): boolean => /\.cardrun-[\w-]+\.work/.test(folder);

export const isLeftover = (name: string): boolean => LEFTOVER.test(name);

export function leftoversIn(folder: string, names = namesIn(folder)): Leftover[] {
  return names.flatMap((name) => {
    const [, token = "", owner, kind] = LEFTOVER.exec(name) ?? [];
    return token === "" ? [] : [{ file: join(folder, name), token, owner, kind }];
  });
}

/** Of those who own the `leftovers` of one folder. */
export function endedOwners(leftovers: readonly Leftover[]): Set<string> {
  const hasEnded = (owner: string) => {
    const owned = leftovers.filter((leftover) => leftover.owner === owner);
    // A file that has just gone is a sign of life too.
    const lastActive = () => owned.reduce((latest, { file }) => Math.max(latest, changedAt(file) ?? Date.now()), 0);
    const liveness = livenessOf(owner, lastActive);
    if (liveness !== "elsewhere") return liveness === "ended";
    const lease = owned.some(({ kind }) => kind === "lock") ? LEASE_MINUTES.withLock : LEASE_MINUTES.withoutLock;
    return Date.now() - lastActive() > lease * MINUTE;
  };
  return new Set([...new Set(leftovers.map(({ owner }) => owner))].filter(hasEnded));
}

export function changedAt(path: string): number | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false })?.ctimeMs;
  } catch {
    return undefined;
  }
}

/** What cannot be removed, as another user's file or one in a read-only folder, is in nobody's way. */
export function clearAway(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true });
  } catch {
    // A later run tries again.
  }
}

export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return []; // Whoever opens the file will say what is wrong with its folder.
  }
}
