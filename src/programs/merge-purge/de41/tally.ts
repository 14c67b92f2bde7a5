import { REGIONS, type Region } from "../../../addresses/regions.js";
import { collatingRanks } from "../../../datasets/collation.js";
import { holdTo, LIMITS } from "../../../diagnostics/limits.js";
import type { Step } from "../../program.js";
import { readStateCounts } from "../statistics-readers.js";
import { addCounts, NO_COUNTS, type Counts, type ListFacts } from "../statistics-records.js";
import { textOrder } from "../text-order.js";
import type { Plan } from "./plan.js";
import { sequenceCheck } from "./sequence-check.js";

export interface StateTally {
  readonly region: Region;
  /** By file code, in the order of file IX. */
  readonly counts: Map<string, Counts>;
}

export interface Tally {
  /** In the order of file IX. */
  readonly lists: ReadonlyMap<string, ListFacts>;
  /** In the order that they are printed. */
  readonly states: readonly StateTally[];
}

/** Reads the whole file before anything is printed, so that one out of sequence gives no half-right pages. */
export function tallyStates(plan: Plan, step: Step): Tally {
  const file = readStateCounts(step, plan.stateCounts);
  const { collate } = step.settings;
  const checkSequence = sequenceCheck(plan, file.page, collate);
  const keyOf = ({ low, high, abbreviation }: Region) =>
    plan.byAbbreviation ? abbreviation : (low.padEnd(3) + high.padEnd(3) + abbreviation).trimEnd();
  const lists = new Map<string, ListFacts>();
  const states = new Map<string, StateTally>();
  for (const { region, list, counts, record } of file) {
    if (!plan.filter(list)) continue;
    checkSequence(record);
    if (!lists.has(list.code)) lists.set(list.code, list);
    holdTo(LIMITS.programs.statisticsCodes, lists.size, record.dd);
    const key = keyOf(region);
    const state = states.get(key) ?? {
      region: plan.byAbbreviation ? wholeState(region) : region,
      counts: new Map<string, Counts>(),
    };
    state.counts.set(list.code, addCounts(state.counts.get(list.code) ?? NO_COUNTS, counts));
    states.set(key, state);
  }
  // Only the mainframe's order of the ranges gives Australia, then Canada, then the United States.
  const compare = textOrder(file.page, collatingRanks(file.page, plan.byAbbreviation ? collate : "ebcdic"));
  const unknownLast = (a: string, b: string) => Number(a === "") - Number(b === "") || compare(a, b);
  return { lists, states: [...states].sort(([a], [b]) => unknownLast(a, b)).map(([, state]) => state) };
}

const isMilitary = ({ name }: Region) => /\b[AF]PO\b/.test(name);

/** The state that a range is part of, under its own name even if only its military post offices have records. */
function wholeState(region: Region): Region {
  const proper = isMilitary(region)
    ? REGIONS.find((other) => other.abbreviation === region.abbreviation && !isMilitary(other))
    : undefined;
  return { ...(proper ?? region), low: "", high: "" };
}
