import type { FileAllocation } from "../../../../datasets/allocation.js";
import { Code } from "../../../../diagnostics/diagnostic.js";
import { CONTRL } from "../../cm30/cards/run.js";
import { algselChanges, changedDeck, overwritten, withSelections, type CardChange } from "../card-changes.js";
import { ComparedFile } from "../compare/compared-file.js";
import {
  deckMark,
  duplicateFileOf,
  givenRules,
  identityRules,
  lengthsOf,
  type ColumnOptions,
} from "../compare/knowledge.js";
import type { Reading } from "../input-study.js";
import { refusal, type StudiedDeck } from "../studied-deck.js";
import { drawBreaks, type Drawn } from "./draw.js";
import { likelyLoadLimits } from "./load-limits.js";
import { oldGroupsOf } from "./old-groups.js";
import { Sample, type Score } from "./sample.js";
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
