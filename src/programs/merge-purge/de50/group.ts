import { NO_BUYER } from "../buyers.js";
import { Fate, LOWEST_LEVEL, note, TOP_LEVEL, type Ledger } from "./ledger.js";
import type { List } from "./lists.js";

/**
 * Counts the duplicate group in hand, and adds it to the ledger when it ends. It holds no record, so a wrong
 * control-character location, which makes one group of the whole file, costs no memory.
 */
export class Group {
  size = 0;
  /** The number in file ID of its first record. */
  firstRecord = 0;
  /** Its lists, in the order met. */
  private readonly members: Int32Array;
  private memberCount = 0;
  /** For each list: its records, and how many of them have each Fate. */
  private readonly sizes: Float64Array;
  private readonly fates: Float64Array;
  private readonly hasBuyer: Uint8Array;

  constructor(
    private readonly lists: readonly List[],
    private readonly ledger: Ledger,
    /** False when CONTRL locates no selection indicator. */
    private readonly isMarked: boolean,
  ) {
    this.members = new Int32Array(lists.length);
    this.sizes = new Float64Array(lists.length);
    this.fates = new Float64Array(lists.length * Fate.Count);
    this.hasBuyer = new Uint8Array(lists.length);
  }

  add(list: number, fate: Fate, record: number): void {
    if (this.size++ === 0) this.firstRecord = record;
    if (this.sizes[list]++ === 0) this.members[this.memberCount++] = list;
    this.fates[list * Fate.Count + fate]++;
  }

  /** Returns whether it was a multi-buyer group. */
  close(): boolean {
    const { ledger, members } = this;
    const buyers = this.countBuyers();
    if (!this.isMarked) this.assumeFates(buyers >= LOWEST_LEVEL);
    const isMulti = this.has(Fate.MultiSurvivor) || this.has(Fate.MultiDrop);
    const isSingle = this.has(Fate.SingleSurvivor) || this.has(Fate.SingleDrop);
    if (buyers >= LOWEST_LEVEL ? isSingle : isMulti) note(ledger.oddities.level, this.firstRecord);
    ledger.totals.groups++;
    if (isMulti) ledger.totals.multiBuyerGroups++;

    const level = Math.min(Math.max(buyers, LOWEST_LEVEL), TOP_LEVEL);
    for (let index = 0; index < this.memberCount; index++) {
      this.countMatches(members[index]);
      this.countFates(members[index], level);
    }
    this.size = this.memberCount = 0;
    return isMulti;
  }

  private has(fate: Fate): boolean {
    for (let index = 0; index < this.memberCount; index++)
      if (this.fates[this.members[index] * Fate.Count + fate] > 0) return true;
    return false;
  }

  private countBuyers(): number {
    const { lists, members, hasBuyer } = this;
    let buyers = 0;
    for (let index = 0; index < this.memberCount; index++) {
      const { buyer } = lists[members[index]];
      if (buyer === NO_BUYER || hasBuyer[buyer] === 1) continue;
      hasBuyer[buyer] = 1;
      buyers++;
    }
    for (let index = 0; index < this.memberCount; index++) {
      const { buyer } = lists[members[index]];
      if (buyer !== NO_BUYER) hasBuyer[buyer] = 0;
    }
    return buyers;
  }

  /** The earliest of equal priorities is kept, because CM30 starts a group with its survivor. */
  private assumeFates(isMulti: boolean): void {
    const { lists, members, fates } = this;
    let best = members[0];
    let isPurged = false;
    for (let index = 0; index < this.memberCount; index++) {
      isPurged ||= lists[members[index]].isPurge;
      if (lists[members[index]].priority < lists[best].priority) best = members[index];
    }
    const drop = isPurged ? Fate.PurgeDrop : isMulti ? Fate.MultiDrop : Fate.SingleDrop;
    for (let index = 0; index < this.memberCount; index++) {
      const list = members[index];
      const kept = list === best && !isPurged ? 1 : 0;
      fates[list * Fate.Count + Fate.Unstated] = 0;
      fates[list * Fate.Count + drop] = this.sizes[list] - kept;
      fates[list * Fate.Count + (isMulti ? Fate.MultiSurvivor : Fate.SingleSurvivor)] = kept;
    }
  }

  /** Two lists match once in a group. A list matches itself with each record after its first. */
  private countMatches(list: number): void {
    const { matches } = this.ledger;
    const row = list * this.lists.length;
    for (let index = 0; index < this.memberCount; index++) {
      const other = this.members[index];
      matches[row + other] += other === list ? this.sizes[list] - 1 : 1;
    }
  }

  /** Of a list's records, one is no intra-file drop: a survivor if it has one, or else its mildest drop. */
  private countFates(list: number, level: number): void {
    const { fates } = this;
    const counts = this.ledger.lists[list];
    const at = list * Fate.Count;
    counts.multiBuyersKept[level] += fates[at + Fate.MultiSurvivor];
    counts.multiBuyersDropped[level] += fates[at + Fate.MultiDrop];
    let originals = 1;
    for (let fate = Fate.Count - 1; fate >= 0; fate--) {
      const count = fates[at + fate];
      if (count === 0) continue;
      counts.fates[fate] += count;
      if (fate <= Fate.SingleDrop) counts.intraFile[fate] += count - originals;
      originals = fates[at + fate] = 0;
    }
    this.sizes[list] = 0;
  }
}
