import {
  accessSync,
  chmodSync,
  closeSync,
  constants,
  copyFileSync,
  existsSync,
  openSync,
  realpathSync,
  statSync,
  writeFileSync,
  writeSync,
} from "node:fs";
import { Abend } from "../diagnostics/diagnostic.js";
import { prepareToAppend } from "./append.js";
import { formatAttributes, type Attributes } from "./attributes.js";
import { attempt } from "./file-errors.js";
import { recover } from "./journal.js";
import { neighbourOf } from "./neighbour.js";
import type { Transaction } from "./transaction.js";

export interface ByteSink {
  /** What a message calls it: "SYS017 (data/MAIL.FILE)". */
  readonly name: string;
  /** The data set, and the file that is being written in its place. */
  readonly files?: { readonly target: string; readonly temporary: string };
  write(bytes: Uint8Array): void;
  /** May be called more than once. */
  close(): void;
}

export const nullSink = (name: string): ByteSink => ({ name, write: () => undefined, close: () => undefined });

/** Writes straight to `path`, as a spool file is written. */
export function fileSink(path: string, name: string, flags: "w" | "wx" | "a" = "w"): ByteSink {
  let file: number | undefined = attempt(`write ${name}`, () => openSync(path, flags));
  return {
    name,
    write(bytes) {
      attempt(`write ${name}`, () => {
        for (let done = 0; file !== undefined && done < bytes.length;) done += writeSync(file, bytes, done);
      });
    },
    close() {
      if (file !== undefined) closeSync(file);
      file = undefined;
    },
  };
}

/** Writes a data set and its neighbour, which replace the old ones only when `transaction` commits. */
export function stagedSink(
  transaction: Transaction,
  path: string,
  name: string,
  attributes: Attributes,
  append: boolean,
): ByteSink {
  return attempt(`write ${name}`, () => {
    recover(path);
    const current = transaction.current(path);
    const old = current === undefined ? undefined : statSync(current);
    const target = old && existsSync(path) ? realpathSync(path) : path;
    if (old && !old.isFile()) {
      throw new Abend({
        id: "DAT001E",
        text: `cannot write ${name}: it is ${old.isDirectory() ? "a folder" : "a pipe or a device"}`,
      });
    }
    // Renaming would replace even a file that its owner has write-protected.
    if (current !== undefined) accessSync(current, constants.W_OK);
    if (transaction.has(target))
      throw new Abend({ id: "DAT001E", text: `cannot write ${name}: another DD of the step writes it too` });
    transaction.reserve(path);
    const temporary = transaction.stage(path, target);
    writeFileSync(transaction.stage(neighbourOf(path)), `${formatAttributes(attributes)}\n`);
    if (append && current !== undefined) {
      copyFileSync(current, temporary, constants.COPYFILE_FICLONE);
      prepareToAppend(temporary, name, attributes);
    }
    const sink = fileSink(temporary, name, "a");
    if (old) chmodSync(temporary, old.mode);
    return { ...sink, files: { target, temporary } };
  });
}
