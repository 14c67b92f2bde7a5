import { compareText } from "../directory.js";
import { ContainerWriter } from "../reference/container.js";
import { encodePlaces, placesKey, prefixOf } from "../reference/places.js";
import type { Manifest } from "../reference/reference.js";
import type { Place, Source, StateSize } from "../reference/types.js";
import type { Assembled } from "./assemble.js";
import { encodeBlock } from "./block-writer.js";

/** Writes ZIP Codes, which must come in order, and keeps the totals of the manifest. */
export class ReferenceWriter {
  private readonly container: ContainerWriter;
  private readonly states = new Map<string, { -readonly [Key in keyof StateSize]: StateSize[Key] }>();
  private readonly prefixes: Partial<Record<string, number[]>> = {};
  private places: Place[] = [];
  private hasPlus4 = false;

  constructor(path: string) {
    this.container = new ContainerWriter(path);
  }

  add({ place, streets, aliases }: Assembled): void {
    const prefix = prefixOf(place.zip);
    if (this.places.length > 0 && prefixOf(this.places[0].zip) !== prefix) this.writePlaces();
    this.places.push(place);
    for (const { state } of place.cities)
      if (this.prefixes[state]?.at(-1) !== prefix) (this.prefixes[state] ??= []).push(prefix);
    const size = this.sizeOf(place);
    size.zips++;
    size.streets += streets.length;
    size.aliases += aliases.length;
    for (const { ranges } of streets) {
      size.ranges += ranges.length;
      this.hasPlus4 ||= ranges.some(({ plus4Low }) => plus4Low !== "");
    }
    if (streets.length > 0) size.bytes += this.container.add(Number(place.zip), encodeBlock(streets, aliases));
  }

  finish(sources: readonly Source[]): void {
    if (this.places.length > 0) this.writePlaces();
    const states = [...this.states.values()].sort((a, b) => compareText(a.state, b.state));
    const manifest: Manifest = { sources, hasPlus4: this.hasPlus4, states, prefixes: this.prefixes };
    this.container.finish(manifest);
  }

  close(): void {
    this.container.close();
  }

  private sizeOf({ city: { state } }: Place) {
    const size = this.states.get(state) ?? { state, zips: 0, streets: 0, ranges: 0, aliases: 0, bytes: 0 };
    this.states.set(state, size);
    return size;
  }

  private writePlaces(): void {
    const bytes = this.container.add(placesKey(prefixOf(this.places[0].zip)), encodePlaces(this.places));
    for (const place of this.places) this.sizeOf(place).bytes += Math.floor(bytes / this.places.length);
    this.places = [];
  }
}
