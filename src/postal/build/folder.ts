import { readdirSync, renameSync, rmdirSync } from "node:fs";
import { join } from "node:path";
import { attempt } from "../../datasets/file-errors.js";
import { recover } from "../../datasets/atomic/recovery.js";
import { clearAway, newToken, temporaryOf } from "../../datasets/atomic/leftovers.js";
import { makeFolder } from "../../datasets/make-folder.js";
import { Spill } from "./spill.js";

/** `compile` writes to the path that it is given, which takes the place of the folder's file once it is complete. */
export function replaceInFolder<Result>(
  folder: string,
  file: string,
  recordsInMemory: number,
  compile: (spill: Spill, path: string) => Result,
): Result {
  return attempt(`build the postal reference in ${folder}`, () => {
    const isNew = makeFolder(folder);
    const target = join(folder, file);
    recover(target);
    const [work, fresh] = [temporaryOf(`${target}.work`, newToken()), temporaryOf(target, newToken())];
    try {
      const result = closing(new Spill(work, recordsInMemory), (spill) => compile(spill, fresh));
      renameSync(fresh, target);
      return result;
    } finally {
      for (const path of [work, fresh]) clearAway(path);
      if (isNew && readdirSync(folder).length === 0) rmdirSync(folder);
    }
  });
}

export function closing<Open extends { close(): void }, Result>(open: Open, use: (open: Open) => Result): Result {
  try {
    return use(open);
  } finally {
    open.close();
  }
}
