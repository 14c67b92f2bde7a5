import type { FileAllocation } from "../../../../datasets/allocation.js";
import type { Attributes } from "../../../../datasets/attributes.js";
import type { Plan } from "../../cm30/plan.js";
import { Area } from "../../extract-area.js";
import { cardsOf, contextOf, fileOf, refusal, studyDeck, type DeckSource, type StudyOptions } from "../studied-deck.js";
import { eachOf, type Both } from "./both.js";
import type { ColumnRules } from "./columns.js";
import type { ComparedFile } from "./compared-file.js";
import { compareAsDuplicates, type DuplicatesCompared } from "./duplicates.js";
import { startsWithGroup, type GroupMark } from "./group-file.js";
import {
  deckMark,
  describedLength,
  duplicateFileOf,
  givenRules,
  identityRules,
  joinRules,
  lengthsOf,
  outputRules,
  withoutMark,
  type ColumnOptions,
} from "./knowledge.js";
import { openBoth } from "./opening.js";
import { compareAsRecords, type RecordsCompared } from "./records.js";
import { compareAsStatistics, statisticsFormOf, type StatisticsCompared } from "./statistics.js";

type Findings = RecordsCompared | DuplicatesCompared | StatisticsCompared;

export type FileComparison = Findings & { readonly files: Both<Attributes & { readonly path: string }> };

export interface FileOptions extends StudyOptions, ColumnOptions {
  /** The CM30 deck that wrote the files. It tells of group marks and packed fields. */
  readonly deck?: DeckSource;
  /** Makes them duplicate files, without a deck. */
  readonly mark?: GroupMark;
  /** The kind of file, where it is not to be recognised. */
  readonly as?: Findings["kind"];
  /** The most differences to give in full; 10 by default. */
  readonly examples?: number;
}

/**
 * Compares two files, each a FILESPEC, across code pages and framings. It throws an error with `diagnostics` if one
 * cannot be read.
 */
export function compareFiles(
  old: string | FileAllocation,
  young: string | FileAllocation,
  options: FileOptions = {},
): FileComparison {
  const context = contextOf(options);
  const plan = options.deck === undefined ? undefined : studyDeck(cardsOf(options.deck, options.ccsid), options).plan;
  const given = givenRules(options);
  const allocations = eachOf({ old, new: young }, (file) => (typeof file === "string" ? fileOf(file) : file));
  const files = openBoth(allocations, [describedLength(given), ...(plan ? lengthsOf(plan) : [])], context);
  try {
    const past = given.only.find(({ start }) => start >= Math.max(files.old.length, files.new.length));
    if (past) throw refusal(`the key's column ${past.start + 1} is past the end of both files' records`);
    const findings =
      asStatistics(files, options) ??
      asDuplicates(files, plan, given, options) ??
      compareAsRecords(files, recordRules(files, plan, given), options.examples ?? EXAMPLES, context.tell);
    return { ...findings, files: eachOf(files, ({ path, attributes }) => ({ path, ...attributes })) };
  } finally {
    files.old.close();
    files.new.close();
  }
}

const EXAMPLES = 10;

function asStatistics(files: Both<ComparedFile>, options: FileOptions): Findings | undefined {
  const { as, mark, key, ignore, binary, copybook } = options;
  const looksAtColumns = [mark, key, ignore, binary, copybook].some((option) => option !== undefined);
  if (as === "statistics" && looksAtColumns)
    throw refusal("statistics are compared by their counts, so no option about columns applies");
  if (as === undefined ? looksAtColumns : as !== "statistics") return undefined;
  const found = eachOf(files, statisticsFormOf);
  const usual = found.old ?? found.new ?? (as && "OT");
  const isFit = as !== undefined || (["old", "new"] as const).every((side) => found[side] ?? files[side].size === 0);
  return usual && isFit
    ? compareAsStatistics(
        files,
        eachOf(found, (form) => form ?? usual),
      )
    : undefined;
}

function asDuplicates(
  files: Both<ComparedFile>,
  plan: Plan | undefined,
  given: ColumnRules,
  options: FileOptions,
): Findings | undefined {
  const { as, examples = EXAMPLES } = options;
  if (as === "records" && options.mark)
    throw refusal("--mark is for duplicate files, so it cannot go with --as records");
  const output = plan && duplicateFileOf(plan);
  const mark = options.mark ?? (plan && deckMark(plan));
  if (!mark && as === "duplicates")
    throw refusal(
      "nothing says where the groups are marked",
      "Give a --deck with TAPEOD and DUPCTL cards, or --mark and --key.",
    );
  if (!mark || as === "records") return undefined;
  if (!as && !options.mark && !startsWithGroup(files.old, mark) && !startsWithGroup(files.new, mark)) return undefined;
  if (!output && given.only.length + given.ignored.length === 0) {
    const hint = "Give --key with the columns that do, or --ignore with those that CM30 fills, or the --deck.";
    throw refusal("nothing says which columns identify a record", hint);
  }
  const rules = plan && output ? identityRules(plan, output, given) : given;
  return compareAsDuplicates(files, mark, withoutMark(rules, mark), examples);
}

/** Adds what the deck says of the output that the files look like. */
function recordRules(files: Both<ComparedFile>, plan: Plan | undefined, given: ColumnRules): ColumnRules {
  if (!plan) return given;
  const mark = deckMark(plan);
  const isDuplicates = mark !== undefined && startsWithGroup(files.new, mark);
  const hasArea = files.new.length >= Area.Length + plan.work.usefulLength;
  const fitting = plan.outputs.filter(({ layout }) => (layout.activator === "OD") === isDuplicates);
  const output = fitting.findLast(({ layout }) => layout.withArea === hasArea) ?? fitting.at(0) ?? plan.outputs[0];
  return joinRules(given, outputRules(plan, output));
}
