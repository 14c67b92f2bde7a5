import { tableSizeFor } from "../portable/bytes.js";
import { imul, Ints, quotient } from "../portable/primitives.js";
import { Candidates } from "./candidates.js";

const GOLDEN_RATIO = -0x61c8864f;

const enum Entry {
  Key,
  Row,
  Size,
}

/** Where a slot's entries lie. */
const enum Slot {
  Start,
  End,
  Size,
}

/**
 * A hash table from keys to rows, which forgets a row once it is settled. Rows are filed, then the table is sealed,
 * which puts each slot's entries side by side: in a large load, every link of a chain would be a cache miss.
 */
export class RowTable {
  private readonly slots: Ints;
  private filed: Ints;
  private entries: Ints;
  private filled: i32 = 0;
  private shift: i32 = 0;
  private size: i32 = 0;

  constructor(capacity: i32) {
    this.slots = new Ints(tableSizeFor(2 * capacity) * Slot.Size);
    this.filed = new Ints(8 * capacity * Entry.Size);
    this.entries = new Ints(8 * capacity * Entry.Size);
  }

  reset(rowCount: i32): void {
    this.size = tableSizeFor(2 * rowCount);
    this.slots.fill(0, 0, this.size * Slot.Size);
    this.shift = 32;
    for (let rest = this.size; rest > 1; rest >>= 1) this.shift--;
    this.filled = 0;
  }

  file(key: i32, row: i32): void {
    if (this.filled === this.filed.length) this.grow();
    this.filed[this.filled + Entry.Key] = key;
    this.filed[this.filled + Entry.Row] = row;
    this.filled += Entry.Size;
  }

  seal(): void {
    const slots = this.slots;
    const filed = this.filed;
    const entries = this.entries;
    const filled = this.filled;
    for (let at = 0; at < filled; at += Entry.Size) slots[this.slotOf(filed[at + Entry.Key]) + Slot.End] += Entry.Size;
    for (let slot = 0, start = 0, end = this.size * Slot.Size; slot < end; slot += Slot.Size) {
      const length = slots[slot + Slot.End];
      slots[slot + Slot.Start] = start;
      slots[slot + Slot.End] = start;
      start += length;
    }
    for (let at = 0; at < filled; at += Entry.Size) {
      const end = this.slotOf(filed[at + Entry.Key]) + Slot.End;
      const entry = slots[end];
      slots[end] = entry + Entry.Size;
      entries[entry + Entry.Key] = filed[at + Entry.Key];
      entries[entry + Entry.Row] = filed[at + Entry.Row];
    }
  }

  /**
   * Gathers for the first `count` of `keys`, which it overwrites. A loop without branches reads their slots first,
   * which lets the cache misses overlap, and drops the keys whose slots are empty.
   */
  gatherAll(keys: Ints, count: i32, candidates: Candidates): void {
    const slots = this.slots;
    let kept = 0;
    for (let index = 0; index < count; index++) {
      const slot = this.slotOf(keys[index]);
      keys[kept] = keys[index];
      kept += (slots[slot + Slot.Start] - slots[slot + Slot.End]) >>> 31;
    }
    for (let index = 0; index < kept; index++) this.gather(keys[index], candidates);
  }

  /** The entries that a search for the key would look at. */
  reach(key: i32): i32 {
    const slot = this.slotOf(key);
    return quotient(this.slots[slot + Slot.End] - this.slots[slot + Slot.Start], Entry.Size);
  }

  /** Returns false only if no unsettled row has the key. */
  gather(key: i32, candidates: Candidates): boolean {
    const entries = this.entries;
    const settled = candidates.settled;
    const slot = this.slotOf(key);
    const start = this.slots[slot + Slot.Start];
    const end = this.slots[slot + Slot.End];
    let kept = start;
    for (let entry = start; entry < end; entry += Entry.Size) {
      const filedKey = entries[entry + Entry.Key];
      const row = entries[entry + Entry.Row];
      entries[kept + Entry.Key] = filedKey;
      entries[kept + Entry.Row] = row;
      kept += (1 - settled[row]) * Entry.Size;
      if (((filedKey ^ key) | settled[row]) === 0) candidates.add(row);
    }
    this.slots[slot + Slot.End] = kept;
    return kept > start;
  }

  private slotOf(key: i32): i32 {
    return (imul(key, GOLDEN_RATIO) >>> this.shift) * Slot.Size;
  }

  private grow(): void {
    const larger = new Ints(2 * this.filled);
    for (let index = 0; index < this.filled; index++) larger[index] = this.filed[index];
    this.filed = larger;
    this.entries = new Ints(larger.length);
  }
}
