import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { Ccsid } from "../datasets/ccsids.js";
import { readWhole, textLines } from "../datasets/text-file.js";
import { Abend, Code } from "../diagnostics/diagnostic.js";
import { LIMITS } from "../diagnostics/limits.js";
import type { MessageId } from "../diagnostics/messages.js";
import { entriesOf } from "./copybook/entries.js";
import type { Copybook, Entry, Refuse } from "./copybook/items.js";
import { placeRecords } from "./copybook/placement.js";
import { likelyFormats, sentencesOf, type Sentence } from "./copybook/sentences.js";
import { CopybookSize } from "./copybook/size.js";

export type { Copybook, Item, Picture, Usage } from "./copybook/items.js";

const COPY_ENDINGS = ["", ".cpy", ".CPY", ".cob", ".cbl"];

export interface CopybookOptions {
  /** Where COPY looks. Without it, COPY is refused. */
  readonly folder?: string;
  /** The message for a copybook that cannot be read: LAY001E, unless another is given. */
  readonly id?: MessageId;
}

/** The lines of a copybook or a description, however it was saved. */
export const sourceLines = (path: string, name: string): string[] =>
  textLines(readWhole(path, name, LIMITS.layouts.bytes), {}, Ccsid.windows, name);

export function readCopybook(path: string, id?: MessageId): Copybook {
  const name = `the copybook ${path}`;
  return parseCopybook(sourceLines(path, name), name, { folder: dirname(path), id });
}

export function parseCopybook(lines: readonly string[], name: string, options: CopybookOptions = {}): Copybook {
  const { folder, id } = options;
  const refuse: Refuse = (where, cause, hint) => {
    throw new Abend({ id: id ?? "LAY001E", text: `${where}: ${cause}`, hint }, id ? Code.failed : Code.badCards);
  };
  const size = new CopybookSize(refuse);

  function entriesIn(text: readonly string[], title: string): Entry[] {
    return inSomeFormat(text, title, refuse, size).flatMap((part) => ("words" in part ? copied(part) : part));
  }

  function copied({ where, words }: Sentence): Entry[] {
    if (words.length !== 2) refuse(where, "COPY takes one name, and no REPLACING or library");
    size.addCopy(where);
    if (folder === undefined) return refuse(where, "COPY cannot be followed here; put the copied lines in its place");
    const member = words[1].replace(/["']/g, "");
    const files = [member, member.toLowerCase()].flatMap((stem) => COPY_ENDINGS.map((ending) => stem + ending));
    const path = /[/\\]/.test(member) ? undefined : files.map((file) => join(folder, file)).find(existsSync);
    if (path === undefined) return refuse(where, `COPY ${member} is not a file beside the copybook`);
    return entriesIn(sourceLines(path, `the copybook ${path}`), `the copybook ${path}`);
  }

  const entries = entriesIn(lines, name);
  if (entries.length === 0) refuse(name, "it describes no field");
  const records = placeRecords(entries, refuse);
  for (const record of records) size.addRecord(record);
  return { name, records };
}

/** The entries and COPY statements, in the first format that reads. If none does, the likeliest one's error stands. */
function inSomeFormat(
  lines: readonly string[],
  name: string,
  refuse: Refuse,
  size: CopybookSize,
): (Entry | Sentence)[] {
  const errors: unknown[] = [];
  for (const format of likelyFormats(lines)) {
    try {
      const sentences = sentencesOf(lines, name, format, refuse);
      const commit = size.tryEntries(sentences);
      const parts = entriesAndCopies(sentences, refuse);
      commit();
      return parts;
    } catch (error) {
      if (size.isTooLarge) throw error;
      errors.push(error);
    }
  }
  throw errors[0];
}

function entriesAndCopies(sentences: readonly Sentence[], refuse: Refuse): (Entry | Sentence)[] {
  const parts: (Entry[] | Sentence)[] = [];
  const run: Sentence[] = [];
  for (const sentence of sentences) {
    if (sentence.words[0] === "COPY") parts.push(entriesOf(run.splice(0), refuse), sentence);
    else run.push(sentence);
  }
  return [...parts, entriesOf(run, refuse)].flat();
}
