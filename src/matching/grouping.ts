import { Bytes, Ints } from "../portable/primitives.js";
import { CandidateIndex } from "./candidate-index.js";
import { Candidates } from "./candidates.js";
import { Crowd } from "./crowd.js";
import { FieldRule, fieldVerdict } from "./field-rules.js";
import { ForcedIndex } from "./forced-index.js";
import { PairRules } from "./pair-rules.js";
import { Profiles } from "./profiles.js";
import { Referee } from "./referee.js";
import { MatchSettings } from "./settings.js";
import { Verdict } from "./verdict.js";

export const enum Row {
  None = -1,
}

/** A load this small is not worth indexing. */
const FEW_ROWS = 6;

export class Groups {
  /** Each row's driver, which is itself for a driver, or Row.None for a row in no group. */
  readonly drivers: Ints;
  /** How each row other than a driver matched its driver. */
  readonly verdicts: Bytes;
  readonly individualScores: Bytes;

  constructor(capacity: i32) {
    this.drivers = new Ints(capacity);
    this.verdicts = new Bytes(capacity);
    this.individualScores = new Bytes(capacity);
  }
}

/**
 * Forms groups around drivers. Each row in turn that may drive and is in no group takes every remaining row that
 * matches it, so the members of a group need not match one another.
 */
export class Grouper {
  /** Compares all pairs, as the original program does. The index gives the same groups. */
  comparesAllPairs: boolean = false;
  /** It must see every pair, so with one the index is not used. */
  referee: Referee | null = null;
  readonly crowd: Crowd;
  private readonly rules: PairRules;
  private readonly candidates: Candidates;
  private readonly index: CandidateIndex;
  private readonly forcedIndexes: ForcedIndex[] = [];

  constructor(
    profiles: Profiles,
    readonly settings: MatchSettings,
    private readonly fieldRules: FieldRule[],
    private readonly groups: Groups,
  ) {
    const capacity = groups.drivers.length;
    this.rules = new PairRules(profiles, settings);
    const candidates = new Candidates(capacity);
    this.candidates = candidates;
    this.crowd = new Crowd(profiles, fieldRules, candidates);
    this.index = new CandidateIndex(profiles, settings, capacity);
    for (let card = 0; card < fieldRules.length; card++) {
      if (fieldRules[card].verdict === Verdict.ForcedByField)
        this.forcedIndexes.push(new ForcedIndex(fieldRules[card], capacity));
    }
  }

  /**
   * Groups one memory load: the rows from `first` to just before `end`. Returns Row.None, or the driver at which it
   * gave up because too many of its candidates are strangers.
   */
  group(first: i32, end: i32, mayDrive: Bytes): i32 {
    const crowd = this.crowd;
    const candidates = this.candidates;
    const forced = this.forcedIndexes;
    const usesIndex = end - first > FEW_ROWS && !this.comparesAllPairs && this.referee === null;
    this.groups.drivers.fill(Row.None, first, end);
    candidates.reset(first, end);
    crowd.reset(first, end);
    if (usesIndex) {
      this.index.load(first, end);
      for (let card = 0; card < forced.length; card++) forced[card].load(first, end);
    }
    for (let driver = first; driver < end; driver++) {
      if (candidates.settled[driver] === 1 || mayDrive[driver] === 0) continue;
      candidates.settled[driver] = 1;
      candidates.startFor(driver);
      if (usesIndex) this.gather(driver);
      else for (let row = first; row < end; row++) if (candidates.settled[row] === 0) candidates.add(row);
      const strangers = this.drive(driver);
      if (!usesIndex || (strangers < crowd.least && !crowd.isPresent)) continue;
      crowd.note(driver, strangers);
      if (crowd.isHopeless()) return driver;
    }
    return Row.None;
  }

  private gather(driver: i32): void {
    const forced = this.forcedIndexes;
    if (!this.crowd.isPresent) this.index.gather(driver, this.candidates);
    else if (this.crowd.isSpent(driver)) return;
    else this.crowd.gather(driver, this.index);
    for (let card = 0; card < forced.length; card++) forced[card].gather(driver, this.candidates);
  }

  /** Returns how many candidates did not match. */
  private drive(driver: i32): i32 {
    const candidates = this.candidates;
    const groups = this.groups;
    const referee = this.referee;
    let strangers = candidates.count;
    for (let index = 0; index < candidates.count; index++) this.rules.profiles.fetch(candidates.rows[index]);
    for (let index = 0; index < candidates.count; index++) {
      const row = candidates.rows[index];
      const judged = referee === null ? Verdict.Undecided : referee.judge(driver, row);
      const forced = judged === Verdict.Undecided ? fieldVerdict(this.fieldRules, driver, row) : judged;
      const verdict = forced === Verdict.Undecided ? this.rules.compare(driver, row) : forced;
      if (verdict < 0) continue;
      strangers--;
      candidates.settled[row] = 1;
      groups.drivers[driver] = driver;
      groups.drivers[row] = driver;
      groups.verdicts[row] = verdict;
      groups.individualScores[row] = forced === Verdict.Undecided ? this.rules.individualScore : 0;
    }
    return strangers;
  }
}
