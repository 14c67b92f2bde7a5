import { add, divide, type Exact, greatest, least } from "./exact.js";

/** The statistics of some numbers. */
export class Tally {
  count = 0;
  total: Exact = 0;
  minimum: Exact = 0;
  maximum: Exact = 0;

  get average(): Exact {
    return divide(this.total, this.count);
  }

  add(value: Exact): void {
    const isFirst = this.count++ === 0;
    this.total = add(this.total, value);
    this.minimum = isFirst ? value : least(this.minimum, value);
    this.maximum = isFirst ? value : greatest(this.maximum, value);
  }

  clear(): void {
    this.count = this.total = this.minimum = this.maximum = 0;
  }
}
