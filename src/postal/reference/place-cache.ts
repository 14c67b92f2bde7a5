import type { Container } from "./container.js";
import { decodePlace, placesKey, rowsIn, zipOfRow } from "./places.js";
import type { Place } from "./types.js";

const ZIPS_A_PREFIX = 100;

/** A place, or its row if it has not been asked for. */
type Entry = Place | string | undefined;

/** Makes the one object for each ZIP Code when it is first wanted. ZIP Codes are given as numbers. */
export class PlaceCache {
  /** By the first three digits, and then by the last two. */
  private readonly entries = new Map<number, Entry[]>();

  /** A later layer overrules an earlier. */
  constructor(private readonly layers: readonly Container[]) {}

  at(zip: number): Place | undefined {
    const prefix = Math.floor(zip / ZIPS_A_PREFIX);
    const entries = this.entriesUnder(prefix);
    const entry = entries[zip % ZIPS_A_PREFIX];
    if (typeof entry !== "string") return entry;
    const blamed = this.layers.findLast((layer) => layer.has(placesKey(prefix))) ?? this.layers[0];
    return (entries[zip % ZIPS_A_PREFIX] = decodePlace(blamed, entry));
  }

  /** In order. */
  zipsUnder(prefix: number): number[] {
    const zips: number[] = [];
    this.entriesUnder(prefix).forEach((entry, last) => entry && zips.push(ZIPS_A_PREFIX * prefix + last));
    return zips;
  }

  private entriesUnder(prefix: number): Entry[] {
    let entries = this.entries.get(prefix);
    if (entries) return entries;
    entries = new Array<Entry>(ZIPS_A_PREFIX).fill(undefined);
    for (const layer of this.layers)
      for (const row of rowsIn(layer, prefix)) entries[Number(zipOfRow(row)) % ZIPS_A_PREFIX] = row;
    this.entries.set(prefix, entries);
    return entries;
  }
}
