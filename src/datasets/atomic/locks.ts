import { writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { Abend, Code, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { causeOf, systemCode } from "../file-errors.js";
import { inRealFolder } from "../real-paths.js";
import { endLease, renewLease, takeLease } from "./leases.js";
import { clearAway, endedOwners, LEASE_MINUTES, leftoversIn, newToken } from "./leftovers.js";
import { recover, sweep } from "./recovery.js";

const RETRY_MILLISECONDS = 100;
/** Causes that may pass before the data set is written, which would then be done with no lock. */
const PASSING_CAUSES = ["ENOSPC", "EDQUOT", "EMFILE", "EIO"];

/**
 * One job's claim to be the only writer of its data sets. A lock is an empty file beside the data set. Each claimant
 * makes its own and then looks for another's, so two may both give way, but two never both go on.
 */
export class Locks {
  private readonly token = newToken();
  private readonly held = new Map<string, string>();

  hold(path: string): void {
    const rival = this.tryToHold(path);
    if (rival !== undefined) throw inUse(path, rival);
  }

  /** Takes all or none, so that two jobs never wait for each other. Call it before any is held. */
  async holdAll(paths: readonly string[], seconds: number, tell: (diagnostic: Diagnostic) => void): Promise<void> {
    const deadline = performance.now() + seconds * 1000;
    for (let isFirstTry = true; ; isFirstTry = false) {
      let rival: string | undefined;
      const path = paths.find((each) => (rival = this.tryToHold(each)) !== undefined);
      if (path === undefined || rival === undefined) return;
      this.release();
      if (performance.now() >= deadline) throw inUse(path, rival, "--wait sets how long to wait. ");
      if (isFirstTry)
        tell({ id: "DAT011I", text: `waiting up to ${seconds} s for ${path}, which another job is using` });
      await setTimeout(RETRY_MILLISECONDS * (0.5 + Math.random()));
    }
  }

  /** Abends if a lock has been taken away, since another job may then have written its data set. */
  confirm(): void {
    for (const [path, lock] of this.held) {
      // A member's lock goes with its library, which the job itself may have deleted or renamed.
      if (renewLease(lock) || this.holdsLibraryOf(path)) continue;
      const hint = `It was deleted, or another machine saw no sign of this job for ${LEASE_MINUTES.withLock} minutes.`;
      throw new Abend({ id: "DAT010E", text: `the job has lost its lock on ${path}`, hint });
    }
  }

  /** The last that was taken goes first. */
  release(): void {
    for (const lock of [...this.held.values()].reverse()) {
      endLease(lock);
      clearAway(lock);
    }
    this.held.clear();
  }

  /** Returns the lock that is in the way, if one is. */
  tryToHold(path: string): string | undefined {
    const key = keyOf(path);
    if (this.held.has(key) || this.holdsLibraryOf(path)) return undefined;
    const prefix = join(dirname(path), `.${basename(path)}.cardrun-`);
    const lock = `${prefix}${this.token}.lock`;
    recover(path);
    if (!make(lock, path)) return undefined;
    const leftovers = leftoversIn(dirname(path));
    const rivals = leftovers.filter(({ file, kind }) => kind === "lock" && file.startsWith(prefix) && file !== lock);
    const ended = endedOwners(rivals.length > 0 ? leftovers : []);
    const rival = rivals.find(({ owner }) => !ended.has(owner));
    if (rival) clearAway(lock);
    else {
      this.held.set(key, resolve(lock));
      takeLease(resolve(lock));
      // One that has ended since the sweep may have left a commit, and another machine's must find its lock gone.
      if (rivals.length > 0) sweep(dirname(path), path);
    }
    return rival?.file;
  }

  /** A library's lock covers its members. */
  private holdsLibraryOf(path: string): boolean {
    return this.held.has(keyOf(dirname(path)));
  }
}

function keyOf(path: string): string {
  try {
    return inRealFolder(path);
  } catch {
    return resolve(path);
  }
}

/** False if the folder cannot be written. Then nor can the data set, and its writer will say why. */
function make(lock: string, path: string): boolean {
  try {
    writeFileSync(lock, "");
    return true;
  } catch (error) {
    const code = systemCode(error) ?? "";
    if (!PASSING_CAUSES.includes(code)) return false;
    throw new Abend({ id: "DAT001E", text: `cannot lock ${path}: ${causeOf(code)}` });
  }
}

function inUse(path: string, lock: string, advice = ""): Abend {
  return new Abend(
    {
      id: "DAT010E",
      text: `${path} is in use: another job may be writing it`,
      hint: `${advice}If no such job is running on any machine, delete ${lock}.`,
    },
    Code.badCards,
  );
}
