import { copyBytes, hashBytes, sameBytes } from "../../portable/primitives.js";

/** Longer runs are not remembered. */
const LONGEST = 47;
const STRIDE = LONGEST + 1;

/** Remembers what was made of a run of bytes. Its size is fixed: a newcomer takes the slot of an older run. */
export class ByteMemo<Value> {
  /** For each slot, a length and then the bytes. */
  private readonly runs: Uint8Array;
  private readonly values: (Value | undefined)[];
  /** The slot that was last asked for, which is tried first. */
  private latest = 0;
  /** For each slot, the hash of the run that last missed it. */
  private readonly sightings: Int32Array | undefined;

  /**
   * `slots` is a power of two. `make` must give equal values for equal bytes. A memo that keeps the "recurring" runs
   * gives a slot only to one that comes twice, and for good, which suits values that are costly to collect.
   */
  constructor(
    private readonly slots: number,
    private readonly make: (bytes: Uint8Array, start: number, length: number) => Value,
    keeps: "latest" | "recurring" = "latest",
  ) {
    this.sightings = keeps === "recurring" ? new Int32Array(slots) : undefined;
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
    const hash = hashBytes(bytes, start, length);
    const slot = (this.latest = hash & (this.slots - 1));
    const known = this.knownAt(slot, bytes, start, length);
    if (known !== undefined) return known;
    const value = this.make(bytes, start, length);
    if (this.sightings && !this.earnsSlot(this.sightings, slot, hash)) return value;
    this.runs[slot * STRIDE] = length;
    copyBytes(bytes, start, this.runs, slot * STRIDE + 1, length);
    return (this.values[slot] = value);
  }

  private earnsSlot(sightings: Int32Array, slot: number, hash: number): boolean {
    const recurs = sightings[slot] === hash;
    sightings[slot] = hash;
    return recurs && this.values[slot] === undefined;
  }
}
