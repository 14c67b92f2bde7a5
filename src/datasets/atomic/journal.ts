import { existsSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { Abend } from "../../diagnostics/diagnostic.js";

/** Version 1 had no deletions. Until version 3 paths were absolute, and a deletion was a bare path. */
const VERSION = 3;

export interface Deletion {
  readonly path: string;
  /** What must be there, so that a file which has since taken its place is spared. */
  readonly mark?: string;
}

/** What one commit does. */
export interface Journal {
  readonly token: string;
  /** Each has a copy of the journal. The first's is written last, and once it is there the commit stands. */
  readonly folders: readonly string[];
  /** Each is replaced by its temporary, in this order. */
  readonly targets: readonly string[];
  readonly deletions: readonly Deletion[];
}

export const journalFiles = ({ folders, token }: Journal): string[] =>
  folders.map((folder) => join(folder, `.cardrun-${token}.journal`));

export const foldersOf = (paths: readonly string[]): string[] => [...new Set(paths.map((path) => dirname(path)))];

/** The copy for `folder`. Its paths start there, since another machine may have the folder in another place. */
export function formatJournal({ folders, targets, deletions }: Journal, folder: string): string {
  const from = (path: string) => relative(folder, path);
  return JSON.stringify({
    version: VERSION,
    folder,
    folders: folders.map(from),
    targets: targets.map(from),
    deletions: deletions.map(({ path, mark }) => ({ path: from(path), mark })),
  });
}

interface Stored {
  readonly version: number;
  readonly folder?: string;
  readonly folders?: string[];
  readonly targets: string[];
  readonly deletions?: (Deletion | string)[];
}

export function readJournal(file: string, token: string): Journal {
  const [text, here] = [readFileSync(file, "utf8"), realpathSync(dirname(file))];
  let cause = "is damaged";
  try {
    const stored = JSON.parse(text) as Stored;
    if (stored.version > VERSION) cause = "was written by a later cardrun";
    else if (stored.targets.length + (stored.deletions?.length ?? 0) > 0) return { token, ...located(stored, here) };
  } catch {
    // Refused below: guessing could put half of a step's outputs in place.
  }
  throw new Abend({
    id: "DAT001E",
    text: `cannot finish an interrupted run: its journal ${file} ${cause}`,
    hint: "Delete the journal, then run the interrupted step again.",
  });
}

function located(stored: Stored, here: string): Omit<Journal, "token"> {
  // A folder that has not moved with this one is sought where it was.
  const base = (folder: string) => (existsSync(resolve(here, folder)) ? here : (stored.folder ?? here));
  const locate = (path: string) => resolve(base(dirname(path)), path);
  const targets = stored.targets.map(locate);
  const deletions = (stored.deletions ?? [])
    .map((each) => (typeof each === "string" ? { path: each } : each))
    .map((each) => ({ ...each, path: locate(each.path) }));
  const folders = stored.folders?.map((folder) => resolve(base(folder), folder));
  return { targets, deletions, folders: folders ?? foldersOf([...targets, ...deletions.map(({ path }) => path)]) };
}
