import { realpathSync, statSync, type Stats } from "node:fs";
import { Abend } from "../diagnostics/diagnostic.js";

/** What tells one state of a file from another. */
export type FileVersion = Pick<Stats, "dev" | "ino" | "size" | "mtimeMs">;

export function versionOf(path: string): FileVersion | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined; // Whoever opens it will say why.
  }
}

export const isSameFile = (then: FileVersion, now?: FileVersion): boolean =>
  then.dev === now?.dev && then.ino === now.ino;

/** Changed in place. A file that another has replaced is still whole for those who have it open. */
export const isRewritten = (then: FileVersion, now?: FileVersion): boolean =>
  isSameFile(then, now) && (then.size !== now?.size || then.mtimeMs !== now.mtimeMs);

export const changed = (name: string): Abend =>
  new Abend({
    id: "DAT013E",
    text: `${name} changed while it was being read`,
    hint: "Run again when whatever is writing it has finished.",
  });

/** The files that some outputs are made from. */
export class WatchedInputs {
  private readonly seen = new Map<string, { name: string; real: string; version: FileVersion }>();

  watch(path: string, name: string): void {
    const [version, known] = [versionOf(path), this.seen.get(path)];
    if (version && !(known && isSameFile(known.version, version)))
      this.seen.set(path, { name, version, real: realOrGiven(path) });
  }

  /** One that another has replaced is at fault only if it `isToGo`, for then the other's work would be lost. */
  check(isToGo: (path: string) => boolean): void {
    for (const [path, { name, real, version }] of this.seen) {
      const now = versionOf(path);
      const isReplaced = now !== undefined && !isSameFile(version, now);
      if (isRewritten(version, now) || (isReplaced && (isToGo(path) || isToGo(real)))) throw changed(name);
    }
  }

  clear(): void {
    this.seen.clear();
  }
}

function realOrGiven(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}
