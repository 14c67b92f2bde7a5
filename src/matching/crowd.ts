import { Most } from "../portable/limits.js";
import { Bytes } from "../portable/primitives.js";
import { CandidateIndex } from "./candidate-index.js";
import { Candidates } from "./candidates.js";
import { FieldRule } from "./field-rules.js";
import { FieldSieve } from "./field-sieve.js";
import { Profiles } from "./profiles.js";
import { Verdict } from "./verdict.js";

/** A few households may share their address with one huge group, and that costs little. */
const PATIENCE = 100;

/**
 * Keeps the time linear where many rows are one another's candidates and yet stay apart, as identical records do
 * under CMPFLD. It changes no group, and costs nothing until a driver has left many strangers behind.
 */
export class Crowd {
  /** So many strangers make a crowd. */
  least: i32 = 64;
  most: i32 = Most.Strangers;
  /** The load has a crowd. Only then is anything else here in use. */
  isPresent: boolean = false;
  private first: i32 = 0;
  private end: i32 = 0;
  private overruns: i32 = 0;
  /** Rows just like an earlier driver, which has taken all that they could match. */
  private readonly spent: Bytes;
  private readonly sieves: FieldSieve[] = [];

  constructor(
    private readonly profiles: Profiles,
    private readonly fieldRules: FieldRule[],
    private readonly candidates: Candidates,
  ) {
    const capacity = candidates.rows.length;
    this.spent = new Bytes(capacity);
    for (let card = 0; card < fieldRules.length; card++) {
      if (fieldRules[card].verdict === Verdict.Field) this.sieves.push(new FieldSieve(fieldRules[card], capacity));
    }
  }

  reset(first: i32, end: i32): void {
    this.first = first;
    this.end = end;
    this.overruns = 0;
    this.isPresent = false;
  }

  isSpent(driver: i32): boolean {
    return this.spent[driver] === 1;
  }

  /** So many different rows are strangers to one another that comparing them would take hours. */
  isHopeless(): boolean {
    return this.overruns === PATIENCE;
  }

  /** Gathers from the index, or from the sieve that lets fewer rows through. */
  gather(driver: i32, index: CandidateIndex): void {
    const sieves = this.sieves;
    let narrowest = -1;
    let fewest = sieves.length > 0 ? index.reach(driver) : 0;
    for (let sieve = 0; sieve < sieves.length; sieve++) {
      if (sieves[sieve].reach(driver) >= fewest) continue;
      narrowest = sieve;
      fewest = sieves[sieve].reach(driver);
    }
    if (narrowest < 0) index.gather(driver, this.candidates);
    else sieves[narrowest].gather(driver, this.candidates);
  }

  /** The driver has been compared with its candidates, of which `strangers` did not match. */
  note(driver: i32, strangers: i32): void {
    const candidates = this.candidates;
    if (this.isPresent) this.forget(driver);
    else this.spent.fill(0, this.first, this.end);
    for (let index = 0; index < candidates.count; index++) {
      const row = candidates.rows[index];
      if (candidates.settled[row] === 0) this.spent[row] |= this.areTwins(driver, row) ? 1 : 0;
      else if (this.isPresent) this.forget(row);
    }
    for (let sieve = 0; sieve < this.sieves.length && !this.isPresent; sieve++)
      this.sieves[sieve].load(this.first, this.end, candidates);
    this.isPresent = true;
    if (strangers > this.most) this.overruns++;
  }

  private forget(row: i32): void {
    for (let sieve = 0; sieve < this.sieves.length; sieve++) this.sieves[sieve].forget(row);
  }

  private areTwins(a: i32, b: i32): boolean {
    const rules = this.fieldRules;
    for (let card = 0; card < rules.length; card++) if (rules[card].values[a] !== rules[card].values[b]) return false;
    return this.profiles.identical(a, b);
  }
}
