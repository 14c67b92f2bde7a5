const CODES = 0x80;

/** The places and values of the counts that are not zero. */
export type SavedCounts = [number, number][];

/** How many records have each code in each of their first so many notes. */
export class Counts {
  private readonly counts: Float64Array;

  constructor(
    private readonly notes: number,
    saved: SavedCounts = [],
  ) {
    this.counts = new Float64Array(notes * CODES);
    for (const [place, count] of saved) this.counts[place] = count;
  }

  add(notes: Uint8Array, at: number): void {
    const { counts } = this;
    for (let note = 0; note < this.notes; note++) counts[note * CODES + (notes[at + note] & (CODES - 1))]++;
  }

  /**
   * Adds every record of a task, taking four notes at a time, which are mostly those of the record before. `width` must
   * leave room for a last four.
   */
  addAll(notes: DataView, width: number, count: number): void {
    for (let first = 0; first < this.notes; first += 4)
      for (let index = 0; index < count;) {
        const codes = notes.getInt32(index * width + first, true);
        const start = index++;
        while (index < count && notes.getInt32(index * width + first, true) === codes) index++;
        for (let note = first, rest = codes; note < first + 4 && note < this.notes; note++, rest >>= 8)
          this.counts[note * CODES + (rest & (CODES - 1))] += index - start;
      }
  }

  /** The records whose note is any of the characters of `codes`. */
  of(note: number, codes: string): number {
    return Array.from(codes, (code) => this.counts[note * CODES + code.charCodeAt(0)]).reduce(
      (sum, count) => sum + count,
    );
  }

  save(): SavedCounts {
    const saved: SavedCounts = [];
    this.counts.forEach((count, place) => count > 0 && saved.push([place, count]));
    return saved;
  }
}

export function groupIn(groups: Map<number, Counts>, key: number, notes: number): Counts {
  let counts = groups.get(key);
  if (!counts) groups.set(key, (counts = new Counts(notes)));
  return counts;
}
