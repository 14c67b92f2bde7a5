import { copyBytes, hashBytes, sameBytes } from "../../portable/primitives.js";

/** Longer runs are not remembered. */
const LONGEST = 47;
const STRIDE = LONGEST + 1;

/** Remembers what was made of a run of bytes. A newcomer takes the slot of an older run, so its size is fixed. */
export class ByteMemo<Value> {
  /** For each slot, a length and then the bytes. */
  private readonly runs: Uint8Array;
  private readonly values: (Value | undefined)[];
  /** The slot that was last asked for, which is tried first. */
  private latest = 0;

  /** `slots` is a power of two. `make` must give equal values for equal bytes. */
  constructor(
    private readonly slots: number,
    private readonly make: (bytes: Uint8Array, start: number, length: number) => Value,
  ) {
    this.runs = new Uint8Array(slots * STRIDE);
    this.values = new Array<Value | undefined>(slots).fill(undefined);
  }

  of(bytes: Uint8Array, start: number, length: number): Value {
    if (length > LONGEST) return this.make(bytes, start, length);
    return this.knownAt(this.latest, bytes, start, length) ?? this.find(bytes, start, length);
  }

  private knownAt(slot: number, bytes: Uint8Array, start: number, length: number): Value | undefined {
    const at = slot * STRIDE;
    return this.runs[at] === length && sameBytes(bytes, start, this.runs, at + 1, length)
      ? this.values[slot]
      : undefined;
  }

  private find(bytes: Uint8Array, start: number, length: number): Value {
    const slot = (this.latest = hashBytes(bytes, start, length) & (this.slots - 1));
    const known = this.knownAt(slot, bytes, start, length);
    if (known !== undefined) return known;
    const value = this.make(bytes, start, length);
    this.runs[slot * STRIDE] = length;
    copyBytes(bytes, start, this.runs, slot * STRIDE + 1, length);
    return (this.values[slot] = value);
  }
}
