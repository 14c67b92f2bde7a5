import type { FileAllocation } from "../../../../datasets/allocation.js";
import type { CodePage } from "../../../../datasets/code-page.js";
import type { InputContext } from "../../../../datasets/input.js";
import { Code } from "../../../../diagnostics/diagnostic.js";
import { withCommas } from "../../../../diagnostics/wording.js";
import { CONTRL } from "../../cm30/cards/run.js";
import { strideOf, type WorkPlan } from "../../cm30/plan.js";
import { algselChanges, changedDeck, overwritten, withSelections, type CardChange } from "../card-changes.js";
import { ColumnReader, type ColumnRules } from "../compare/columns.js";
import { ComparedFile } from "../compare/compared-file.js";
import { scanGroups, type GroupMark } from "../compare/group-file.js";
import {
  deckMark,
  duplicateFileOf,
  givenRules,
  identityRules,
  lengthsOf,
  type ColumnOptions,
} from "../compare/knowledge.js";
import { NO_ROW, Twins } from "../compare/twins.js";
import type { Loads, Reading } from "../input-study.js";
import { refusal, type StudiedDeck } from "../studied-deck.js";
import { likelyLoadLimits } from "./load-limits.js";
import { drawBreaks, Sample, type Drawn, type Score } from "./sample.js";
import { Search, type Setting } from "./search.js";

/** How well the deck's own cards agree with the old file on some records, and how well the tuned ones do. */
export interface Trial {
  readonly records: number;
  readonly before: Score;
  readonly after: Score;
}

export interface Tuning {
  /** All that reach the comparison. */
  readonly records: number;
  readonly settingsTried: number;
  readonly searched: Trial;
  /** On memory loads that the search did not see. An input of one break has none. */
  readonly heldOut?: Trial;
  readonly changes: readonly CardChange[];
  /** All the cards, with the changes made. */
  readonly deck: readonly string[];
}

/** The deck, changed so that the reader cuts loads only at breaks. */
export const withoutOverflows = ({ plan, ...deck }: StudiedDeck): StudiedDeck => ({
  ...deck,
  plan: { ...plan, reading: { ...plan.reading, loadLimit: Infinity } },
});

/** Finds the ALGSEL cards and the load limit that come nearest to the groups of `oldFile`. */
export async function tuneDeck(
  { plan, cards }: StudiedDeck,
  oldFile: FileAllocation,
  options: ColumnOptions,
  reading: Reading,
): Promise<Tuning> {
  const { work } = plan;
  const { step, inputs } = reading;
  const [output, mark, control] = [duplicateFileOf(plan), deckMark(plan), cards.one(CONTRL)];
  if (!output || !mark || !control)
    throw refusal(
      "the deck writes no duplicate file, so it does not say how the old one is marked",
      "It needs the TAPEOD and DUPCTL cards of the old run.",
      Code.badCards,
    );
  const rules = identityRules(plan, output, givenRules(options));
  const context = { jobCcsid: step.settings.ccsid, tell: step.tell.bind(step) };
  const { page, length } = inputs[0];
  const file = ComparedFile.open("OLD", oldFile, [...lengthsOf(plan), length], context);
  let drawn: Drawn, oldGroups: Int32Array;
  try {
    drawn = await drawBreaks(reading, work);
    oldGroups = oldGroupsOf(drawn, work, page, { file, mark, rules }, context.tell);
  } finally {
    file.close();
  }
  const searched = await Sample.of(work, page, drawn.searched, oldGroups.subarray(0, drawn.searched.count));
  const heldOut = await Sample.of(work, page, drawn.heldOut, oldGroups.subarray(drawn.searched.count));

  const scoreOn = (sample: Sample, { selections, loadLimit }: Setting) =>
    sample.score(withSelections(work.comparison, selections), loadLimit);
  const start = { selections: work.comparison.selections, loadLimit: plan.reading.loadLimit };
  const search = new Search(
    start,
    [Infinity, ...likelyLoadLimits(searched)],
    (setting) => scoreOn(searched, setting).agreement,
  );
  const best = search.run();
  const trialOn = (sample: Sample) => ({
    records: sample.count,
    before: scoreOn(sample, start),
    after: scoreOn(sample, best),
  });
  const limit = best.loadLimit === Infinity ? "" : String(best.loadLimit).padStart(4);
  const changes = [
    ...(best.loadLimit === start.loadLimit ? [] : [overwritten(control.at("loadLimit"), limit)]),
    ...algselChanges(cards, start.selections, best.selections),
  ];
  return {
    records: drawn.records,
    settingsTried: search.trials,
    searched: trialOn(searched),
    heldOut: heldOut.count > 0 ? trialOn(heldOut) : undefined,
    changes,
    deck: changedDeck(cards, changes),
  };
}

interface OldRun {
  readonly file: ComparedFile;
  readonly mark: GroupMark;
  readonly rules: ColumnRules;
}

/** For each drawn record, the searched ones first, the number of its group in the old file, or 0. */
function oldGroupsOf(
  drawn: Drawn,
  work: WorkPlan,
  page: CodePage,
  { file, mark, rules }: OldRun,
  tell: InputContext["tell"],
): Int32Array {
  const count = drawn.searched.count + drawn.heldOut.count;
  const width = Math.min(file.length, work.heldLength);
  const twins = digestsOf([drawn.searched, drawn.heldOut], work, new ColumnReader(page, rules, width));
  const columns = new ColumnReader(file.page, rules, width);
  const groups = new Int32Array(count);
  let [read, found] = [0, 0];
  scanGroups(file, mark, ({ bytes, start, length }, group) => {
    columns.read(bytes, start, length);
    columns.digest();
    const row = twins.take(columns.low, columns.high);
    read++;
    if (row === NO_ROW) return true;
    groups[row] = group;
    found++;
    return true;
  });
  const hint =
    "Give the old run's input. If fields were changed or are packed, name columns that identify a record with --key.";
  if (read === 0) throw refusal(`${file.path} is empty, so there is nothing to agree with`, undefined, Code.failed);
  // Of a sample, only its share of the old records can be found, and that share is a rough one.
  const isWhole = count === drawn.records;
  const expected = isWhole ? read : (read * count) / drawn.records;
  const text = `only ${withCommas(found)} of the ${withCommas(read)} records of ${file.path} are in the ${isWhole ? "input" : "sample of the input"}`;
  if (found < expected / 4 || found === 0) throw refusal(text, hint, Code.failed);
  if (found < (isWhole ? expected : expected / 2))
    tell({ id: "MIG002W", text: `${text}; the rest are left out`, hint });
  return groups;
}

function digestsOf(sets: readonly Loads[], work: WorkPlan, columns: ColumnReader): Twins {
  const twins = new Twins(sets.reduce((sum, { count }) => sum + count, 0));
  let filed = 0;
  for (const { records, count } of sets) {
    for (let row = 0; row < count; row++) {
      columns.read(records, row * strideOf(work) + work.areaLength, work.heldLength);
      columns.digest();
      twins.file(columns.low, columns.high, filed++);
    }
  }
  return twins;
}
