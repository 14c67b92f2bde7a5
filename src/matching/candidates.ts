import { Bytes, Ints } from "../portable/primitives.js";

const NO_DRIVER = -1;

/** Rows gathered for one driver, each at most once. */
export class Candidates {
  readonly rows: Ints;
  count: i32 = 0;
  /** Rows that are in a group, or have driven and found nothing. */
  readonly settled: Bytes;
  private readonly gatheredFor: Ints;
  private driver: i32 = 0;

  constructor(capacity: i32) {
    this.rows = new Ints(capacity);
    this.settled = new Bytes(capacity);
    this.gatheredFor = new Ints(capacity);
  }

  reset(first: i32, end: i32): void {
    this.settled.fill(0, first, end);
    this.gatheredFor.fill(NO_DRIVER, first, end);
  }

  startFor(driver: i32): void {
    this.driver = driver;
    this.count = 0;
  }

  add(row: i32): void {
    if (this.gatheredFor[row] === this.driver) return;
    this.gatheredFor[row] = this.driver;
    this.rows[this.count++] = row;
  }
}
