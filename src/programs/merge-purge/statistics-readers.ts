import type { Region } from "../../addresses/regions.js";
import { holdTo, LIMITS } from "../../diagnostics/limits.js";
import { withCommas } from "../../diagnostics/wording.js";
import {
  openStatistics,
  type NamedFile,
  type Opener,
  type StatisticsFile,
  type StatisticsRecord,
} from "./statistics-input.js";
import { addCounts, isPurgeFile, NO_COUNTS, outputOf, type Counts, type ListFacts } from "./statistics-records.js";

/** A record of file OT. */
export interface Summary {
  readonly list: ListFacts;
  readonly counts: Counts;
}

/** A record of file OX. */
export interface StateCount extends Summary {
  readonly region: Region;
  /** For a sequence check, which needs its bytes and its place. */
  readonly record: StatisticsRecord;
}

/** A record of file IS. */
export interface Conversion {
  readonly code: string;
  readonly description: string;
  readonly input: number;
  readonly rejects: number;
  readonly output: number;
}

/** Opens a file OT. It holds no single-buyer output, which is what the other counts leave of the input. */
export function readSummaries(step: Opener, file: NamedFile): StatisticsFile<Summary> {
  return openStatistics(step, file, "OT", (record) => {
    const list = {
      priority: record.digits("priority", 4, 7),
      code: record.text(8, 16),
      flags: record.text(17, 20),
      description: record.text(21, 40),
    };
    const counts = {
      input: record.digits("input count", 41, 48),
      purgeDrops: record.digits("count of purge drops", 49, 56),
      multiDrops: record.digits("count of multi-buyer drops", 57, 64),
      singleDrops: record.digits("count of single-buyer drops", 65, 72),
      singleOut: 0,
      multiOut: record.digits("count of multi-buyers out", 73, 80),
    };
    const rest = unaccounted(counts);
    if (rest < 0) throw record.refuse(41, 80, imbalance(list, counts));
    return { list, counts: isPurgeFile(list) ? withOwnRecords(counts) : { ...counts, singleOut: rest } };
  });
}

/** Opens a file OX. */
export function readStateCounts(step: Opener, file: NamedFile): StatisticsFile<StateCount> {
  return openStatistics(step, file, "OX", (record) => {
    const region = {
      low: record.text(1, 3),
      high: record.text(4, 6),
      abbreviation: record.text(7, 8),
      name: record.text(9, 27),
    };
    const list = {
      code: record.text(28, 36),
      priority: record.rightJustified("priority", 37, 40),
      flags: record.text(41, 44),
      description: record.text(45, 64),
    };
    const stated = {
      input: record.fullword("input count", 65),
      purgeDrops: record.fullword("count of purge drops", 69),
      multiDrops: record.fullword("count of multi-buyer drops", 73),
      singleDrops: record.fullword("count of single-buyer drops", 77),
      singleOut: record.fullword("count of single-buyers out", 81),
      multiOut: record.fullword("count of multi-buyers out", 85),
    };
    const counts = isPurgeFile(list) ? withOwnRecords(stated) : stated;
    if (unaccounted(counts) !== 0) throw record.refuse(65, 88, imbalance(list, counts));
    const total = record.fullword("total output", 89);
    if (total !== outputOf(counts)) {
      const parts = `its single-buyers and multi-buyers come to ${withCommas(outputOf(counts))}`;
      throw record.refuse(89, 92, `file code "${list.code}" has a total output of ${withCommas(total)}, but ${parts}`);
    }
    return { region, list, counts, record };
  });
}

/** Opens a file of list-conversion statistics. */
export function readConversions(step: Opener, file: NamedFile): StatisticsFile<Conversion> {
  return openStatistics(step, file, "IS", (record) => ({
    code: record.text(4, 12),
    description: record.text(13, 32),
    input: record.rightJustified("conversion input", 33, 40),
    rejects: record.rightJustified("count of rejects", 41, 48),
    output: record.rightJustified("conversion output", 49, 56),
  }));
}

const unaccounted = (counts: Counts) =>
  counts.input - counts.purgeDrops - counts.multiDrops - counts.singleDrops - outputOf(counts);

/** A purge file is never output, so any of its records that the statistics do not place are purge drops. */
const withOwnRecords = (counts: Counts): Counts => ({
  ...counts,
  purgeDrops: counts.purgeDrops + Math.max(0, unaccounted(counts)),
});

function imbalance({ code }: ListFacts, counts: Counts): string {
  const placed = withCommas(counts.input - unaccounted(counts));
  return `file code "${code}" has an input of ${withCommas(counts.input)}, but its drops and output come to ${placed}`;
}

/** One summary a file code, in their first order. Those of one code, as from two runs, are added up. */
export function addUpByCode(summaries: Iterable<Summary>): Map<string, Summary> {
  const byCode = new Map<string, Summary>();
  for (const { list, counts } of summaries) {
    const earlier = byCode.get(list.code) ?? { list, counts: NO_COUNTS };
    byCode.set(list.code, { list: earlier.list, counts: addCounts(earlier.counts, counts) });
    holdTo(LIMITS.programs.statisticsCodes, byCode.size, "the statistics input");
  }
  return byCode;
}
