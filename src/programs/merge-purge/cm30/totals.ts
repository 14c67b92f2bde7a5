import type { Plan } from "./plan.js";
import type { Loader } from "./reading/loader.js";
import { Selection, Trait } from "./tag.js";
import type { Tally } from "./tally.js";

export type Totals = Readonly<ReturnType<typeof totalsOf>>;

/**
 * The figures of the Control Totals page and of `--json`. What was read and bypassed is counted by the reader, and the
 * rest from the records that came back from the workers, so the page's cross-foot is a real check.
 */
export function totalsOf({ work }: Plan, { merge, admission, loads, largestLoad, overflows }: Loader, tally: Tally) {
  const { lists } = admission.fileCodes;
  const isPurgeFile = (list: number) => work.compares && lists[list].treatment === "P";
  const all = lists.map((_, list) => list);
  const of = tally.outcomesOf(all.filter((list) => !isPurgeFile(list)));
  const { byRecordLimit, beforeStartCode, withUnknownCode, byListOption } = admission.bypassed;
  const [purgeDrops, multiBuyerDrops, singleBuyerDrops] = [
    Selection.PurgeDrop,
    Selection.MultiDrop,
    Selection.SingleDrop,
  ].map(of);
  const [unmatched, singleBuyerSurvivors, multiBuyerSurvivors] = [
    Selection.Unmatched,
    Selection.SingleSurvivor,
    Selection.MultiSurvivor,
  ].map(of);
  const kept = unmatched + singleBuyerSurvivors + multiBuyerSurvivors;
  return {
    read: merge.counts.reduce((sum, count) => sum + count, 0),
    bypassed: merge.bypassed + merge.rejected + byRecordLimit + beforeStartCode + withUnknownCode + byListOption,
    purgeFileRecords: tally.countsOf(all.filter(isPurgeFile)).input,
    dropped: purgeDrops + multiBuyerDrops + singleBuyerDrops,
    kept,
    bypassedOutOfSequence: merge.bypassed,
    bypassedByExit: merge.rejected,
    bypassedByRecordLimit: byRecordLimit,
    bypassedBeforeStartCode: beforeStartCode,
    bypassedWithUnknownCode: withUnknownCode,
    bypassedByListOption: byListOption,
    purgeDrops,
    multiBuyerDrops,
    singleBuyerDrops,
    unmatched,
    singleBuyerSurvivors,
    multiBuyerSurvivors,
    keptButNotWritten: kept - tally.having(Trait.Mailed),
    groups: tally.summary.groups,
    largestGroup: tally.summary.largestGroup,
    memoryLoads: work.compares ? loads : 0,
    largestLoad: work.compares ? largestLoad : 0,
    overflows: work.compares ? overflows : 0,
    sequenceErrors: merge.sequenceErrors,
  };
}

export const isInBalance = ({ read, bypassed, purgeFileRecords, dropped, kept }: Totals): boolean =>
  read === bypassed + purgeFileRecords + dropped + kept;
