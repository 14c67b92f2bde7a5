import { existsSync, mkdirSync } from "node:fs";
import { dirname } from "node:path";

/** With its parents. Returns whether it is new. Node's own recursion calls every failure, even a full disk, ENOENT. */
export function makeFolder(path: string): boolean {
  if (!existsSync(path)) {
    if (dirname(path) !== path && !existsSync(dirname(path))) makeFolder(dirname(path));
    try {
      mkdirSync(path);
      return true;
    } catch (error) {
      if (!existsSync(path)) throw error;
    }
  }
  mkdirSync(path, { recursive: true }); // Refuses a file of that name.
  return false;
}
