import { existsSync, statSync } from "node:fs";
import { userInfo } from "node:os";
import { basename, dirname, join } from "node:path";
import { namesIn } from "../datasets/atomic/leftovers.js";
import { recoverFolder } from "../datasets/atomic/recovery.js";
import { Catalog } from "../datasets/catalog.js";
import { isSameFile, versionOf } from "../datasets/file-versions.js";
import { readNeighbour } from "../datasets/neighbour.js";
import { readWhole, textLines } from "../datasets/text-file.js";
import { readCards } from "../deck/card-images.js";
import type { CardImage } from "../diagnostics/diagnostic.js";
import { LIMITS } from "../diagnostics/limits.js";
import type { ParsedJob } from "../jcl/job.js";
import { parseJobs } from "../jcl/parse-job.js";
import { dateSymbols } from "../jcl/symbols.js";
import { environmentOf, type Environment, type RunOptions } from "./environment.js";

const SYSTEM_LIBRARY = "SYS1.PROCLIB";
/** What a member's file is called once it has been downloaded. */
const MEMBER_ENDINGS = ["", ".PRC", ".PROC", ".INC", ".JCL", ".TXT"];

export interface JclOptions {
  /** The folder of data sets; `data` beside the job by default. */
  readonly data?: string;
  /** Values for symbols, which stand whatever the job SETs. */
  readonly symbols?: Readonly<Record<string, string>>;
  /** Folders of procedures and INCLUDE groups, searched after the libraries that JCLLIB names. */
  readonly proclib?: readonly string[];
}

export const catalogFor = (file: string, { data }: JclOptions): Catalog =>
  new Catalog(data ?? join(dirname(file), "data"));

/** A postal reference beside the job serves if no other is named. */
export function environmentFor(file: string, options: RunOptions): Environment {
  const beside = join(dirname(file), "postal");
  return environmentOf({ ...options, postal: options.postal ?? (existsSync(beside) ? beside : undefined) }, true);
}

export const nameFromFile = (file: string): string =>
  /[A-Z][A-Z0-9]{0,7}/.exec(basename(file).toUpperCase())?.[0] ?? "JOB";

export function readJobs(file: string, options: JclOptions, { settings, date }: Environment): Iterable<ParsedJob> {
  const name = `the job ${file}`;
  const lines = textLines(readWhole(file, name, LIMITS.jcl.bytes), readNeighbour(file), settings.ccsid, name);
  const catalog = catalogFor(file, options);

  function member(memberName: string, libraries: readonly string[]): CardImage[] | undefined {
    const inCatalog = (library: string) => catalog.pathOf({ name: library });
    const folders = [...libraries.map(inCatalog), ...(options.proclib ?? []), inCatalog(SYSTEM_LIBRARY)];
    // A job is often named after the procedure that it calls, and may lie in the same folder.
    const isJob = (path: string) => isSameFile(statSync(path), versionOf(file));
    const path = folders.flatMap((folder) => memberFiles(folder, memberName)).find((each) => !isJob(each));
    if (path === undefined) return undefined;
    return readCards(memberName, [{ kind: "file", path, stated: {} }], settings.ccsid);
  }

  return parseJobs(
    lines.map((text, index) => ({ file, line: index + 1, text })),
    {
      fallbackName: nameFromFile(file),
      systemSymbols: { ...dateSymbols(date), SYSUID: userId() },
      symbols: options.symbols ?? {},
      member,
    },
  );
}

function memberFiles(folder: string, member: string): string[] {
  recoverFolder(folder);
  const names = namesIn(folder).sort();
  return MEMBER_ENDINGS.flatMap((ending) => names.filter((name) => name.toUpperCase() === member + ending))
    .map((name) => join(folder, name))
    .filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
}

/** The login name, as far as it can be a part of a data set's. */
function userId(): string {
  try {
    return /[A-Z][A-Z0-9]{0,7}/.exec(userInfo().username.toUpperCase())?.[0] ?? "USER";
  } catch {
    return "USER"; // A container's user may have no name.
  }
}
