import type { CodePage } from "../../../../datasets/code-page.js";
import { Row } from "../../../../matching/grouping.js";
import type { Comparison, WorkPlan } from "../../cm30/plan.js";
import { NO_GROUP } from "../compare/census.js";
import { agreementOf, type Agreement } from "../compare/group-file.js";
import type { Loads } from "../loads.js";
import { Workbench } from "../workbench.js";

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
