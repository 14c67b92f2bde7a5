import {
  accessSync,
  chmodSync,
  closeSync,
  constants,
  copyFileSync,
  existsSync,
  openSync,
  lstatSync,
  realpathSync,
  statSync,
  writeFileSync,
  writeSync,
} from "node:fs";
import { Abend } from "../diagnostics/diagnostic.js";
import { prepareToAppend } from "./append.js";
import { renewLeases } from "./atomic/leases.js";
import { recover } from "./atomic/recovery.js";
import type { Transaction } from "./atomic/transaction.js";
import { formatAttributes, type Attributes, type StatedAttributes } from "./attributes.js";
import { attempt } from "./file-errors.js";
import { neighbourOf } from "./neighbour.js";
import { inRealFolder } from "./real-paths.js";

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
      renewLeases();
    },
    close() {
      const open = file;
      file = undefined;
      // A network file system may say only now that it is full.
      attempt(`write ${name}`, () => {
        if (open !== undefined) closeSync(open);
      });
    },
  };
}

/** Closes a sink whose bytes are not wanted, so that it no longer matters whether they were written. */
export function abandon(sink: ByteSink): void {
  try {
    sink.close();
  } catch {
    // What made them unwanted is the failure to tell of.
  }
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
    transaction.reserve(path);
    recover(path);
    const current = transaction.current(path);
    const old = current === undefined ? undefined : statSync(current);
    const target = realPathOf(path, old !== undefined);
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
    const temporary = stageDataSet(transaction, path, target, attributes);
    if (append && current !== undefined) {
      if (current === path) transaction.watch(path, name);
      copyFileSync(current, temporary, constants.COPYFILE_FICLONE);
      prepareToAppend(temporary, name, attributes);
    }
    const sink = fileSink(temporary, name, "a");
    if (old) chmodSync(temporary, old.mode);
    return { ...sink, files: { target, temporary } };
  });
}

/** A symbolic link is followed only while its data set is there. */
const realPathOf = (path: string, isThere: boolean) =>
  isThere && existsSync(path) ? realpathSync(path) : inRealFolder(path);

/** The neighbour is put in place first, so that new data is never seen without it. Readers rely on that order. */
function stageDataSet(transaction: Transaction, path: string, target: string, attributes: StatedAttributes): string {
  const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() && existsSync(path);
  if (isLink) transaction.reserve(target);
  // The file that a link leads to may be a data set under its own name too.
  const hasTwo = isLink && transaction.current(neighbourOf(target)) !== undefined;
  for (const each of hasTwo ? [path, target] : [path])
    writeFileSync(transaction.stage(neighbourOf(each)), `${formatAttributes(attributes)}\n`);
  return transaction.stage(path, target);
}
