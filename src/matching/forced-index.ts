import { Bytes, Ints } from "../portable/primitives.js";
import { Candidates } from "./candidates.js";
import { FieldRule, Value } from "./field-rules.js";
import { RowTable } from "./row-table.js";

/** Finds the rows that a CMPFLD card may force to be a driver's duplicates, whatever their names and addresses. */
export class ForcedIndex {
  private readonly table: RowTable;
  /** Under "duplicates if unequal": each value that an unsettled row may still have. */
  private readonly liveValues: Ints;
  private liveCount: i32 = 0;
  private readonly isLive: Bytes;

  constructor(
    private readonly rule: FieldRule,
    capacity: i32,
  ) {
    this.table = new RowTable(capacity);
    this.liveValues = new Ints(capacity);
    this.isLive = new Bytes(capacity);
  }

  load(first: i32, end: i32): void {
    this.table.reset(end - first);
    this.liveCount = 0;
    for (let row = first; row < end; row++) {
      const value = this.rule.values[row];
      if (value === Value.None) continue;
      this.table.file(value, row);
      if (this.rule.whenEqual || this.isLive[value] === 1) continue;
      this.isLive[value] = 1;
      this.liveValues[this.liveCount++] = value;
    }
    this.table.seal();
    for (let index = 0; index < this.liveCount; index++) this.isLive[this.liveValues[index]] = 0;
  }

  gather(driver: i32, candidates: Candidates): void {
    const own = this.rule.values[driver];
    if (own === Value.None) return;
    if (this.rule.whenEqual) this.table.gather(own, candidates);
    for (let index = this.liveCount - 1; index >= 0; index--) {
      const value = this.liveValues[index];
      if (value !== own && !this.table.gather(value, candidates))
        this.liveValues[index] = this.liveValues[--this.liveCount];
    }
  }
}
