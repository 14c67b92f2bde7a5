import type { CodePage } from "../../../../datasets/code-page.js";
import { Row } from "../../../../matching/grouping.js";
import { strideOf, type Comparison, type WorkPlan } from "../../cm30/plan.js";
import { agreementOf, type Agreement } from "../compare/group-file.js";
import { joinLoads, rowsOf, type Loads, type Reading } from "../input-study.js";
import { Workbench } from "../workbench.js";

/** The most records that the search tries every setting on, and the most that are kept to test its result. */
const MOST_SEARCHED = 40_000;
const MOST_HELD_OUT = 160_000;
/** Of a longer break, the rest is passed over. Its first records form the same groups without it. */
const LONGEST_BREAK = 20_000;

/** Whole breaks from all over the input. A break is what would be one memory load if none overflowed. */
export interface Drawn {
  readonly searched: Loads;
  readonly heldOut: Loads;
  /** All that reach the comparison. */
  readonly records: number;
}

export async function drawBreaks({ inputs, loads }: Reading, work: WorkPlan): Promise<Drawn> {
  const expected = inputs.reduce((sum, { size, length }) => sum + size / length, 0);
  const [searched, heldOut] = [
    { most: MOST_SEARCHED, share: Math.min(1 / 2, MOST_SEARCHED / expected) },
    { most: MOST_HELD_OUT, share: Math.min(1, MOST_HELD_OUT / expected) },
  ].map((set) => ({ ...set, count: 0, breaks: [] as Loads[] }));
  let records = 0;
  for await (const load of loads) {
    const set = [searched, heldOut].find(({ count, most, share }) => count < most && count <= share * records);
    records += load.count;
    if (!set) continue;
    const taken = Math.min(load.count, LONGEST_BREAK);
    set.breaks.push(joinLoads([rowsOf(load, 0, taken, strideOf(work))]));
    set.count += taken;
  }
  return { searched: joinLoads(searched.breaks), heldOut: joinLoads(heldOut.breaks), records };
}

export const NO_GROUP = 0;

export interface Score extends Agreement {
  /** The memory loads that the records made. */
  readonly loads: number;
}

/** Breaks whose old groups are known, to score other settings on. */
export class Sample {
  /** The rows of each old group in turn, and where each group ends among them. */
  private readonly members: Int32Array;
  private readonly groupEnds: number[] = [];
  private readonly tallies: Int32Array;

  /** `oldGroups` has the number of each row's group in the old file. */
  static async of(work: WorkPlan, page: CodePage, breaks: Loads, oldGroups: Int32Array): Promise<Sample> {
    return new Sample(await Workbench.of(work, page, breaks), oldGroups);
  }

  private constructor(
    private readonly bench: Workbench,
    oldGroups: Int32Array,
  ) {
    const grouped = Int32Array.from(oldGroups.keys()).filter((row) => oldGroups[row] !== NO_GROUP);
    const members = (this.members = grouped.sort((a, b) => oldGroups[a] - oldGroups[b] || a - b));
    for (let end = 1; end <= members.length; end++)
      if (end === members.length || oldGroups[members[end]] !== oldGroups[members[end - 1]]) this.groupEnds.push(end);
    this.tallies = new Int32Array(oldGroups.length);
  }

  get count(): number {
    return this.bench.loads.count;
  }

  get breakEnds(): readonly number[] {
    return this.bench.loads.loadEnds;
  }

  /** The rows of each old group, in order. */
  *oldGroups(): Generator<Int32Array> {
    for (const [group, end] of this.groupEnds.entries())
      yield this.members.subarray(this.groupEnds[group - 1] ?? 0, end);
  }

  score(comparison: Comparison, loadLimit: number): Score {
    const loadEnds = this.breakEnds.flatMap((end, index) => {
      const overflows: number[] = [];
      for (let cut = (this.breakEnds[index - 1] ?? 0) + loadLimit; cut < end; cut += loadLimit) overflows.push(cut);
      return [...overflows, end];
    });
    const { drivers } = this.bench.group(comparison, loadEnds).groups;
    const { tallies } = this;
    let [oldPairs, newPairs, commonPairs] = [0, 0, 0];
    // Each record makes a pair with every one of its group that has been counted before it.
    for (const rows of this.oldGroups()) {
      for (let index = 0; index < rows.length; index++) {
        oldPairs += index;
        if (drivers[rows[index]] !== Row.None) commonPairs += tallies[drivers[rows[index]]]++;
      }
      for (const row of rows) if (drivers[row] !== Row.None) tallies[drivers[row]] = 0;
    }
    for (let row = 0; row < this.count; row++) if (drivers[row] !== Row.None) newPairs += tallies[drivers[row]]++;
    tallies.fill(0);
    return { ...agreementOf(oldPairs, newPairs, commonPairs), loads: loadEnds.length };
  }
}
