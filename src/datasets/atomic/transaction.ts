import { existsSync, renameSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { attempt } from "../file-errors.js";
import { WatchedInputs } from "../file-versions.js";
import { attemptToFinish, forceTemporaries, planCommit, recordCommit } from "./commit.js";
import { clearAway, isFleeting, namesIn, newToken, temporaryOf } from "./leftovers.js";
import type { Locks } from "./locks.js";
import { recover } from "./recovery.js";

const REPLACING = "replace the step's outputs";
/** Work that has taken this long is forced to disk, which then adds little to it. */
const COSTLY_MILLISECONDS = 10_000;

/**
 * Changes to files that happen together or not at all. Each file is written under a temporary name, and whoever
 * looks through the transaction sees the folders as they will be.
 */
export class Transaction {
  /** Its commit is past the point of no return, even if it then failed. */
  stands = false;
  private readonly token = newToken();
  /** Each path that is written, with the file that it leads to, which differs for a symbolic link. */
  private readonly written = new Map<string, string>();
  private readonly deleted = new Set<string>();
  private readonly inputs = new WatchedInputs();
  private readonly started = performance.now();

  constructor(
    private readonly locks?: Locks,
    private readonly outer?: Transaction,
  ) {}

  /** One that commits into this one. */
  nested(): Transaction {
    return new Transaction(this.locks, this);
  }

  /** Keeps other jobs from changing the data set at `path`, until this one ends. */
  reserve(path: string): void {
    this.locks?.hold(path);
  }

  /** Whether it writes `path`, by that name or through a link. */
  has(path: string): boolean {
    return this.written.has(resolve(path)) || [...this.written.values()].includes(resolve(path));
  }

  /** The name to write a file or make a folder under, in place of `path`. They appear in the order of these calls. */
  stage(path: string, target = path): string {
    recover(target);
    this.unstage(resolve(path));
    this.written.set(resolve(path), resolve(target));
    return temporaryOf(target, this.token);
  }

  /** A file, or a folder with all that is in it. */
  delete(path: string): void {
    const key = resolve(path);
    for (const staged of this.written.keys()) if (staged === key || dirname(staged) === key) this.unstage(staged);
    if (this.current(key) !== undefined) this.deleted.add(key);
  }

  /** The file that holds what `path` will after the commit, or undefined if nothing will be there. */
  current(path: string): string | undefined {
    const key = resolve(path);
    const target = this.written.get(key);
    if (target !== undefined) return temporaryOf(target, this.token);
    if (this.deleted.has(key)) return undefined;
    if (this.written.has(dirname(key)) || this.deleted.has(dirname(key))) {
      const folder = this.current(dirname(key));
      return folder === undefined ? undefined : existing(join(folder, basename(key)));
    }
    return this.outer ? this.outer.current(path) : existing(path);
  }

  /** What `folder` will hold after the commit. */
  namesIn(folder: string): string[] {
    const before = this.outer?.namesIn(folder) ?? [];
    const staged = [...this.written.keys()].filter((path) => dirname(path) === resolve(folder));
    const names = new Set([
      ...before,
      ...namesIn(this.current(folder) ?? folder),
      ...staged.map((path) => basename(path)),
    ]);
    return [...names].filter((name) => !name.startsWith(".") && this.current(join(folder, name)) !== undefined);
  }

  /** The step has read `path`. The commit fails if that is then rewritten, or if it would undo another's work there. */
  watch(path: string, name: string): void {
    if (this.outer) this.outer.watch(path, name);
    else this.inputs.watch(resolve(path), name);
  }

  checkInputs(): void {
    this.inputs.check((path) => this.has(path) || this.deleted.has(path));
  }

  /** Takes over what `other` has written, but for the paths that this one changes itself. */
  adopt(other: Transaction): void {
    attempt(REPLACING, () => {
      other.checkInputs();
      for (const [path, target] of other.written) {
        const isChanged = this.written.has(path) || this.deleted.has(path) || this.deleted.has(dirname(path));
        if (!isChanged) this.takeFrom(other, path, target);
      }
    });
    other.discard();
  }

  commit(): void {
    const { outer } = this;
    attempt(REPLACING, () => {
      if (!outer) this.commitToFiles();
      else {
        for (const path of this.deleted) outer.delete(path);
        for (const [path, target] of this.written) outer.takeFrom(this, path, target);
      }
    });
    this.forget();
  }

  discard(): void {
    for (const path of this.written.keys()) this.unstage(path);
    this.forget();
  }

  private commitToFiles(): void {
    this.checkInputs();
    const journal = planCommit(this.token, [...new Set(this.written.values())], [...this.deleted]);
    if (journal.folders.length === 0) return;
    // What is deleted may be all that the new files could be made again from.
    const isForced =
      performance.now() - this.started > COSTLY_MILLISECONDS || journal.deletions.some(({ path }) => !isFleeting(path));
    if (isForced) forceTemporaries(journal);
    this.locks?.confirm();
    recordCommit(journal, isForced);
    this.stands = true;
    this.forget(); // The temporaries are now the journal's.
    attemptToFinish(REPLACING, journal, isForced);
  }

  private takeFrom({ token }: Transaction, path: string, target: string): void {
    renameSync(temporaryOf(target, token), this.stage(path, target));
  }

  private unstage(path: string): void {
    const target = this.written.get(path);
    if (target !== undefined) clearAway(temporaryOf(target, this.token));
    this.written.delete(path);
  }

  private forget(): void {
    this.written.clear();
    this.deleted.clear();
    this.inputs.clear();
  }
}

const existing = (path: string) => (existsSync(path) ? path : undefined);
