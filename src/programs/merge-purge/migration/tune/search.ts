import {
  ALGORITHMS,
  selectionOf,
  type AlgorithmName,
  type Level,
  type Selections,
} from "../../../../matching/selections.js";
import { changedAlgorithms, levelsOf, neighboursOf, signatureOf } from "../card-changes.js";

export interface Setting {
  readonly selections: Selections;
  readonly loadLimit: number;
}

/** Those that move the most pairs come first, so that the finer ones are not bent to make up for them. */
const ORDER: readonly AlgorithmName[] = [...new Set(["INDV", "SURN", "STNM", "HSNR", "APNR", ...ALGORITHMS] as const)];
const MOST_ROUNDS = 6;

/** Climbs from the deck's own setting to one that no single change improves. */
export class Search {
  private readonly scores = new Map<string, number>();
  private best: Setting;

  constructor(
    private readonly start: Setting,
    private readonly loadLimits: readonly number[],
    /** From 0 to 1. */
    private readonly measure: (setting: Setting) => number,
  ) {
    this.best = start;
  }

  get trials(): number {
    return this.scores.size;
  }

  run(): Setting {
    for (let round = 0, before; round < MOST_ROUNDS && before !== this.best; round++) {
      before = this.best;
      this.tryAll(this.loadLimits.map((loadLimit) => ({ ...this.best, loadLimit })));
      for (const algorithm of ORDER) while (this.trySelections(neighboursOf(this.best.selections, algorithm)));
      if (before === this.best) this.trySelections(this.leaps());
    }
    this.simplify();
    return this.best;
  }

  /** Takes back each change that earns nothing, so that the cards say only what the old file shows. */
  private simplify(): void {
    const takeIfNoWorse = (setting: Setting) => {
      const isNoWorse = this.scoreOf(setting) >= this.scoreOf(this.best);
      if (isNoWorse) this.best = setting;
      return isNoWorse;
    };
    takeIfNoWorse({ ...this.best, loadLimit: this.start.loadLimit });
    for (const algorithm of changedAlgorithms(this.start.selections, this.best.selections)) {
      const distance = (selections: Selections) => stepsBetween(this.start.selections, selections, algorithm);
      const nearer = () =>
        [...this.afresh(algorithm), ...neighboursOf(this.best.selections, algorithm)]
          .filter((selections) => distance(selections) < distance(this.best.selections))
          .sort((a, b) => distance(a) - distance(b));
      while (nearer().some((selections) => takeIfNoWorse({ ...this.best, selections })));
    }
  }

  /** Changes of several things at once, for when no single one helps. */
  private leaps(): Selections[] {
    const changed = changedAlgorithms(this.start.selections, this.best.selections);
    const again = changed.flatMap((algorithm) => this.afresh(algorithm));
    return [...again, ...this.shifted(1), ...this.shifted(-1), ...this.withIndividuals()];
  }

  /** The best selections, but with one algorithm as the deck has it, or a step from that. */
  private afresh(algorithm: AlgorithmName): Selections[] {
    const reset = { ...this.best.selections, [algorithm]: selectionOf(this.start.selections, algorithm) };
    return [reset, ...neighboursOf(reset, algorithm)];
  }

  /** An element and a score that each reject the same pairs hide one another, unless both move at once. */
  private shifted(by: number): Selections[] {
    const move = (selections: Selections, algorithm: AlgorithmName): Selections => {
      const { level, options } = selectionOf(selections, algorithm);
      const levels: readonly (Level | undefined)[] = levelsOf(algorithm);
      return { ...selections, [algorithm]: { level: levels[levels.indexOf(level) + by] ?? level, options } };
    };
    const scores = (["ADDR", "HHLD", "TOTL"] as const).reduce(move, this.best.selections);
    return [scores, ...(["SURN", "HSNR", "STNM", "POBX", "RRBX", "APNR"] as const).map((name) => move(scores, name))];
  }

  /** INDV's options mean nothing at level X, so they are also tried together with a level. */
  private withIndividuals(): Selections[] {
    if (selectionOf(this.best.selections, "INDV").level !== "X") return [];
    return neighboursOf({ ...this.best.selections, INDV: { level: "L", options: "" } }, "INDV");
  }

  private trySelections(candidates: readonly Selections[]): boolean {
    return this.tryAll(candidates.map((selections) => ({ ...this.best, selections })));
  }

  /** Returns whether any was better. */
  private tryAll(candidates: readonly Setting[]): boolean {
    const before = this.best;
    for (const setting of candidates)
      if (this.scoreOf(this.best) < 1 && this.scoreOf(setting) > this.scoreOf(this.best)) this.best = setting;
    return this.best !== before;
  }

  private scoreOf(setting: Setting): number {
    const key = `${setting.loadLimit} ${signatureOf(setting.selections)}`;
    const score = this.scores.get(key) ?? this.measure(setting);
    this.scores.set(key, score);
    return score;
  }
}

/** From level X, the first step is to M, which is the level that decks mostly ask for. */
function stepsBetween(a: Selections, b: Selections, algorithm: AlgorithmName): number {
  const [from, to] = [selectionOf(a, algorithm), selectionOf(b, algorithm)];
  const stepsFrom = (level: Level) =>
    Math.abs(levelsOf(algorithm).indexOf(level) - levelsOf(algorithm).indexOf(to.level));
  const unshared = (from.options + to.options)
    .split("")
    .filter((letter) => from.options.includes(letter) !== to.options.includes(letter));
  return (from.level === "X" && to.level !== "X" ? 1 + stepsFrom("M") : stepsFrom(from.level)) + unshared.length;
}
