import { readdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Locks } from "../datasets/atomic/locks.js";
import { recoverFolder } from "../datasets/atomic/recovery.js";
import { attempt } from "../datasets/file-errors.js";
import { makeFolder } from "../datasets/make-folder.js";
import { FORMATS, type Format } from "../print/documents/formats.js";

const SPOOL_FILE = /^(JOBLOG|[A-Z0-9@#$.]+(-\d+)?\.[A-Z0-9@#$]+(-\d+)?)\.txt$/;

const LOG = "JOBLOG.txt";

/** `given` is what the user asked for. */
export const spoolFolderOf = (jobFile: string, given?: string): string => given ?? join(dirname(jobFile), "spool");

export const documentName = (jobName: string, format: Format): string => `${jobName}.${format}`;

/** The paths in a job's folder: its log, and then its SYSOUT by name. */
export function spoolFiles(folder: string): string[] {
  const names = attempt(`read the spool folder ${folder}`, () => readdirSync(folder)).sort();
  const sysout = names.filter((name) => name !== LOG && SPOOL_FILE.test(name));
  return [...(names.includes(LOG) ? [LOG] : []), ...sysout].map((name) => join(folder, name));
}

/** One job's SYSOUT files: SPOOL/JOBNAME/STEP.DDNAME.txt. */
export class Spool {
  isOpen = false;
  private folder: string;
  private readonly taken = new Set<string>();

  constructor(
    spoolFolder: string,
    private readonly jobName: string,
  ) {
    this.folder = join(spoolFolder, jobName);
  }

  get logPath(): string {
    return join(this.folder, LOG);
  }

  /** Clears out the job's last run, so that an old report cannot pass for a new one. */
  open(locks: Locks): void {
    const usual = this.folder;
    attempt(`use the spool folder ${usual}`, () => {
      makeFolder(dirname(usual));
      // While another job of this name is running, this one is JOBNAME-2.
      for (let run = 2; locks.tryToHold(this.folder) !== undefined; run++) this.folder = `${usual}-${run}`;
      makeFolder(this.folder);
      recoverFolder(this.folder);
      const documents = FORMATS.map((format) => join(this.folder, documentName(this.jobName, format)));
      for (const path of [...spoolFiles(this.folder), ...documents]) rmSync(path, { force: true });
    });
    this.isOpen = true;
  }

  /** JCL lets two steps share a name; the second is STEP-2. */
  pathFor(step: string, dd: string): string {
    let name = `${step}.${dd}.txt`;
    for (let repeat = 2; this.taken.has(name); repeat++) name = `${step}-${repeat}.${dd}.txt`;
    this.taken.add(name);
    return join(this.folder, name);
  }
}
