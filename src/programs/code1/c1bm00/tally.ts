import { viewOf } from "../../../datasets/bytes.js";
import { addEffort, Effort } from "../../../postal/effort.js";
import { Counts, groupIn, type SavedCounts } from "../../group1/coding/counts.js";
import type { Counter } from "../../group1/coding/record-pass.js";
import { COUNTED, GROUPED, Note } from "./notes.js";
import type { CodingTask } from "./worker.js";

const OUT_OF_RANGE = "r".charCodeAt(0);

const GROUPINGS = ["states", "lists", "prefixes"] as const;
type Grouping = (typeof GROUPINGS)[number];

interface TallyState {
  readonly all: SavedCounts;
  readonly groups: Record<Grouping, [number, SavedCounts][]>;
  readonly effort: Effort;
}

export class Tally implements Counter<Effort, TallyState> {
  readonly noteWidth = Note.Width;
  all = new Counts(COUNTED);
  effort = new Effort();
  /** By a state's two letters as one number, by the number of a list code, and by the first three digits. */
  readonly groups: Record<Grouping, Map<number, Counts>> = { states: new Map(), lists: new Map(), prefixes: new Map() };

  add(task: CodingTask): void {
    this.all.addAll(viewOf(task.notes), Note.Width, task.count);
    this.addToGroups(task);
    if (task.summary) addEffort(this.effort, task.summary);
  }

  save(): TallyState {
    const groups = GROUPINGS.map((name) => [name, [...this.groups[name]].map(([key, counts]) => [key, counts.save()])]);
    return { all: this.all.save(), groups: Object.fromEntries(groups) as TallyState["groups"], effort: this.effort };
  }

  restore({ all, groups, effort }: TallyState): void {
    this.all = new Counts(COUNTED, all);
    this.effort = effort;
    for (const name of GROUPINGS)
      for (const [key, saved] of groups[name]) this.groups[name].set(key, new Counts(GROUPED, saved));
  }

  private addToGroups({ count, notes, lists }: CodingTask): void {
    const { groups } = this;
    for (let index = 0, at = 0; index < count; index++, at += Note.Width) {
      if (notes[at + Note.Outcome] === OUT_OF_RANGE) continue;
      groupIn(groups.states, (notes[at + Note.State] << 8) | notes[at + Note.StateEnd], GROUPED).add(notes, at);
      groupIn(groups.prefixes, (notes[at + Note.Prefix] << 8) | notes[at + Note.PrefixEnd], GROUPED).add(notes, at);
      groupIn(groups.lists, lists[index], GROUPED).add(notes, at);
    }
  }
}
