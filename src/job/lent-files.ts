import {
  appendFileSync,
  constants,
  copyFileSync,
  existsSync,
  mkdtempSync,
  realpathSync,
  renameSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { devNull } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { fileToRead, pathToHold, type Allocation, type FileAllocation } from "../datasets/allocation.js";
import { clearAway, leftoverPrefix } from "../datasets/atomic/leftovers.js";
import { recover, recoverFolder } from "../datasets/atomic/recovery.js";
import type { Transaction } from "../datasets/atomic/transaction.js";
import { formatAttributes } from "../datasets/attributes.js";
import { fileSink, stagedSink } from "../datasets/byte-sink.js";
import { chunksOf, fileSource } from "../datasets/byte-source.js";
import { CodePage } from "../datasets/code-page.js";
import { attempt, systemCode } from "../datasets/file-errors.js";
import { isRewritten, isSameFile, versionOf } from "../datasets/file-versions.js";
import { examineAll, Input, workingCcsid, type InputContext } from "../datasets/input.js";
import { neighbourOf } from "../datasets/neighbour.js";
import { Output } from "../datasets/output.js";
import type { Loan } from "../programs/program.js";
import { formatToAdd, settledFormat } from "./output-format.js";
import type { Dds } from "./step-dds.js";

const LARGEST_SHARED_COPY = 64 << 20;
const UNWRITABLE = ["EACCES", "EPERM", "EROFS"];
const COARSEST_CLOCK_MILLISECONDS = 3000;

/** A file for each DD, for a program that opens its own. What it writes replaces nothing until the step commits. */
export class LentFiles implements Loan {
  readonly paths = new Map<string, string>();
  private readonly returns: (() => void)[] = [];
  private readonly copies: Transaction[] = [];
  private readonly folders: string[] = [];

  constructor(
    private readonly changes: Transaction,
    private readonly scratchFolder: string,
    private readonly context: InputContext,
  ) {}

  lend(dds: Dds): this {
    for (const [dd, parts] of dds) this.paths.set(dd, resolve(attempt(`prepare ${dd}`, () => this.pathFor(dd, parts))));
    return this;
  }

  takeBack(): void {
    attempt("keep the program's outputs", () => {
      for (const giveBack of this.returns) giveBack();
    });
  }

  discard(): void {
    for (const copy of this.copies) copy.discard();
    this.folders.forEach(clearAway);
  }

  private pathFor(dd: string, parts: readonly Allocation[]): string {
    const [first] = parts;
    if (first.kind === "dummy") return devNull;
    if (first.kind === "sysout") {
      appendFileSync(first.path, "");
      return first.path;
    }
    if (first.kind === "in-stream") return this.joined(dd, parts);
    recover(first.path);
    const old = statSync(fileToRead(first, dd), { throwIfNoEntry: false });
    if (old?.isDirectory()) {
      recoverFolder(first.path);
      return first.path;
    }
    if (parts.length > 1) return this.joined(dd, parts);
    // A copy of a pipe or a device would be empty.
    if (old && first.shared) return old.isFile() ? this.shared(dd, first, old.size) : first.path;
    return old?.size && first.append ? this.addition(dd, first) : this.workingCopy(dd, first);
  }

  private joined(dd: string, parts: readonly Allocation[]): string {
    const path = join(this.scratchFolder, dd);
    const files = examineAll(dd, parts, {}, this.context);
    const input = new Input(dd, files, new CodePage(workingCcsid(files)), this.context.tell);
    const { filedata = input.attributes.filedata } = parts[0].stated;
    const output = new Output(fileSink(path, dd), { ...input.attributes, filedata }, input.page);
    try {
      for (const batch of input) output.write(batch);
    } finally {
      input.close();
      output.close();
    }
    return path;
  }

  /** DISP=MOD: the program starts an empty file, however it opens it, and that is added to the data set. */
  private addition(dd: string, allocation: FileAllocation): string {
    const path = join(this.scratchFolder, dd);
    writeFileSync(path, "");
    this.returns.push(() => {
      if (statSync(path).size === 0) return;
      const attributes = formatToAdd(dd, allocation, undefined, this.context);
      const [source, sink] = [fileSource(path, dd), stagedSink(this.changes, allocation.path, dd, attributes, true)];
      for (const chunk of chunksOf(source)) sink.write(chunk);
      source.close();
      sink.close();
    });
    return path;
  }

  /** DISP=SHR: it is seldom written, so where a copy would be costly or cannot be made, the data set itself is lent. */
  private shared(dd: string, allocation: FileAllocation, size: number): string {
    const isCostly = size > LARGEST_SHARED_COPY;
    try {
      return this.namesake(dd, allocation, isCostly ? constants.COPYFILE_FICLONE_FORCE : undefined);
    } catch (error) {
      const code = systemCode(error);
      if (code === undefined || (!isCostly && !UNWRITABLE.includes(code))) throw error;
      return allocation.path;
    }
  }

  /** A copy that has the data set's own name, and its neighbour beside it, since a program may go by either. */
  private namesake(dd: string, allocation: FileAllocation, how?: number): string {
    const { path } = allocation;
    const target = realpathSync(path);
    recover(target);
    const folder = mkdtempSync(join(dirname(target), leftoverPrefix()));
    this.folders.push(folder);
    const copy = join(folder, basename(path));
    const isWritten = copyToLend(path, copy, how);
    const isDescribed = copyToLend(neighbourOf(path), neighbourOf(copy));
    this.changes.watch(path, `${dd} (${path})`);
    this.returns.push(() => {
      if (isWritten() || isDescribed()) this.changes.reserve(pathToHold(allocation));
      if (isDescribed()) copyFileSync(neighbourOf(copy), this.changes.stage(neighbourOf(path)));
      if (isWritten()) renameSync(copy, this.changes.stage(path, target));
    });
    return copy;
  }

  private workingCopy(dd: string, allocation: FileAllocation): string {
    const { path } = allocation;
    const copy = this.changes.nested();
    this.copies.push(copy);
    const temporary = copy.stage(path, existsSync(path) ? realpathSync(path) : path);
    const isWritten = copyToLend(path, temporary);
    copy.watch(path, `${dd} (${path})`);
    this.returns.push(() => {
      if (!isWritten()) return;
      copy.reserve(pathToHold(allocation));
      writeFileSync(this.changes.stage(neighbourOf(path)), `${formatAttributes(settledFormat(allocation))}\n`);
      copy.commit();
    });
    return temporary;
  }
}

/** Copies `path`, if it is there. The function that it returns says whether `copy` has been written since. */
function copyToLend(path: string, copy: string, how: number = constants.COPYFILE_FICLONE): () => boolean {
  if (existsSync(path)) {
    copyFileSync(path, copy, how);
    // In the past, so that any write shows, however soon it comes.
    const modified = new Date(Math.min(statSync(path).mtimeMs, Date.now() - COARSEST_CLOCK_MILLISECONDS));
    utimesSync(copy, modified, modified);
  }
  const before = versionOf(copy);
  return () => {
    const now = versionOf(copy);
    return now !== undefined && (!before || !isSameFile(before, now) || isRewritten(before, now));
  };
}
