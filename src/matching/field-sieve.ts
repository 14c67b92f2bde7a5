import { Ints } from "../portable/primitives.js";
import { Candidates } from "./candidates.js";
import { FieldRule, Value } from "./field-rules.js";

const NOBODY = -1;
/** The chain of the rows whose field the card's null check leaves out. */
const NULLS = 0;

/** Finds the rows that a CMPFLD or CMPLIM card does not keep apart from a driver. Rows of one value are chained. */
export class FieldSieve {
  private readonly heads: Ints;
  private readonly links: Ints;
  /** The unsettled rows of each chain, and of all. */
  private readonly sizes: Ints;
  private total: i32 = 0;
  /** The chains that may still have such rows. */
  private readonly live: Ints;
  private liveCount: i32 = 0;

  constructor(
    private readonly rule: FieldRule,
    capacity: i32,
  ) {
    this.heads = new Ints(capacity + 1);
    this.links = new Ints(capacity);
    this.sizes = new Ints(capacity + 1);
    this.live = new Ints(capacity + 1);
  }

  load(first: i32, end: i32, candidates: Candidates): void {
    const sizes = this.sizes;
    this.total = this.liveCount = sizes[NULLS] = 0;
    for (let row = first; row < end; row++) sizes[this.chainOf(row)] = 0;
    for (let row = first; row < end; row++) {
      if (candidates.settled[row] === 1) continue;
      const chain = this.chainOf(row);
      if (sizes[chain] === 0) this.live[this.liveCount++] = chain;
      this.links[row] = sizes[chain] === 0 ? NOBODY : this.heads[chain];
      this.heads[chain] = row;
      sizes[chain]++;
      this.total++;
    }
  }

  /** The row has been settled. */
  forget(row: i32): void {
    this.sizes[this.chainOf(row)]--;
    this.total--;
  }

  /** How many rows `gather` would add. */
  reach(driver: i32): i32 {
    const own = this.chainOf(driver);
    if (own === NULLS) return this.total;
    return this.rule.whenEqual ? this.total - this.sizes[own] : this.sizes[own] + this.sizes[NULLS];
  }

  gather(driver: i32, candidates: Candidates): void {
    const own = this.chainOf(driver);
    if (own !== NULLS && !this.rule.whenEqual) {
      this.gatherChain(own, candidates);
      this.gatherChain(NULLS, candidates);
      return;
    }
    for (let index = this.liveCount - 1; index >= 0; index--) {
      const chain = this.live[index];
      if (this.sizes[chain] === 0) this.live[index] = this.live[--this.liveCount];
      else if (chain !== own || own === NULLS) this.gatherChain(chain, candidates);
    }
  }

  /** Takes the settled rows out of the chain as it goes. */
  private gatherChain(chain: i32, candidates: Candidates): void {
    if (this.sizes[chain] === 0) return;
    let kept = NOBODY;
    for (let row = this.heads[chain]; row !== NOBODY; row = this.links[row]) {
      if (candidates.settled[row] === 0) {
        candidates.add(row);
        kept = row;
      } else if (kept === NOBODY) this.heads[chain] = this.links[row];
      else this.links[kept] = this.links[row];
    }
  }

  private chainOf(row: i32): i32 {
    return this.rule.values[row] - Value.None;
  }
}
