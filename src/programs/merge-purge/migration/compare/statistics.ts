import type { Input } from "../../../../datasets/input.js";
import { Abend } from "../../../../diagnostics/diagnostic.js";
import { readStateCounts, readSummaries, type StateCount, type Summary } from "../../statistics-readers.js";
import { addCounts, NO_COUNTS, type Counts } from "../../statistics-records.js";
import { eachOf, type Both, type Side } from "./both.js";
import type { ComparedFile } from "./compared-file.js";

const READERS = { OT: readSummaries, OX: readStateCounts };
export type StatisticsForm = keyof typeof READERS;

export interface CountsCompared extends Both<Counts> {
  readonly code: string;
  readonly state?: string;
  readonly agree: boolean;
}

export interface StatisticsCompared {
  readonly kind: "statistics";
  readonly agree: boolean;
  readonly codes: readonly CountsCompared[];
  readonly total: CountsCompared;
  /** Of two files OX: each state and file code whose counts differ. */
  readonly states: readonly CountsCompared[];
}

const summariesIn = (input: Input, form: StatisticsForm): Iterable<Summary | StateCount> =>
  READERS[form]({ read: () => [input] }, { dd: input.dd, card: {} });

/** By its first record. */
export function statisticsFormOf(file: ComparedFile): StatisticsForm | undefined {
  return (["OT", "OX"] as const).find((form) => {
    try {
      return !summariesIn(file.fromStart(), form)[Symbol.iterator]().next().done;
    } catch (error) {
      if (error instanceof Abend) return false;
      throw error;
    }
  });
}

/** A file code that one file lacks has counts of 0 there. */
export function compareAsStatistics(files: Both<ComparedFile>, forms: Both<StatisticsForm>): StatisticsCompared {
  const [codes, states, total] = [new Ledger(), new Ledger(), new Ledger()];
  for (const side of ["old", "new"] as const) {
    total.add(side, NO_COUNTS, "");
    for (const summary of summariesIn(files[side].fromStart(), forms[side])) {
      const { list, counts } = summary;
      codes.add(side, counts, list.code);
      total.add(side, counts, "");
      if ("region" in summary && forms.old === forms.new)
        states.add(side, counts, list.code, summary.region.abbreviation);
    }
  }
  const result = {
    codes: codes.lines(),
    total: total.lines()[0],
    states: states.lines().filter(({ agree }) => !agree),
  };
  return {
    kind: "statistics",
    agree: result.states.length === 0 && result.codes.every(({ agree }) => agree),
    ...result,
  };
}

class Ledger {
  private readonly entries = new Map<string, Omit<CountsCompared, "agree">>();

  add(side: Side, counts: Counts, code: string, state?: string): void {
    const key = `${state ?? ""}|${code}`;
    const entry = this.entries.get(key) ?? { code, state, old: NO_COUNTS, new: NO_COUNTS };
    this.entries.set(key, { ...entry, [side]: addCounts(entry[side], counts) });
  }

  lines(): CountsCompared[] {
    return [...this.entries.values()].map((entry) => {
      const figures = eachOf(entry, (counts) => Object.values(counts).join());
      return { ...entry, agree: figures.old === figures.new };
    });
  }
}
