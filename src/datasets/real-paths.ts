import { realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";

/** The same for all the ways to its folder. If `path` is itself a symbolic link, that is not followed. */
export function inRealFolder(path: string): string {
  const whole = resolve(path);
  return join(realpathSync.native(dirname(whole)), basename(whole));
}
