import { Block } from "./block.js";
import type { Container } from "./container.js";
import type { Place } from "./types.js";

/** Of a file that does not fit, only the latest blocks keep their objects, so that those die young. */
const BLOCKS_IN_USE = 32;

/**
 * Blocks are read into one ring of bytes, each over the oldest, because a buffer for each would cost more to collect
 * than to fill. So a block is good only until another is asked for.
 */
export class BlockCache {
  private ring: Buffer;
  /** A ZIP Code with no streets has null. */
  private readonly blocks = new Map<Place, Block | null>();
  /** Those of the last lap that are still whole, the next to be overwritten last; and those of this lap. */
  private older: { place: Place; start: number }[] = [];
  private newer: typeof this.older = [];
  private filled = 0;
  private readonly inUse: Block[] | undefined;
  private latest: { place: Place; block: Block | undefined } | undefined;

  constructor(
    private readonly container: Container,
    bytes: number,
  ) {
    this.ring = Buffer.allocUnsafeSlow(Math.min(bytes, container.size));
    this.inUse = container.size > bytes ? [] : undefined;
  }

  of(place: Place): Block | undefined {
    if (this.latest?.place === place) return this.latest.block;
    this.latest = undefined;
    const block = this.find(place);
    if (block && this.inUse && this.inUse.push(block) > BLOCKS_IN_USE) this.inUse.shift()?.forget();
    this.latest = { place, block };
    return block;
  }

  private find(place: Place): Block | undefined {
    const known = this.blocks.get(place);
    if (known !== undefined) return known ?? undefined;
    const section = this.container.section(Number(place.zip), (length) => this.roomFor(length));
    if (section) this.newer.push({ place, start: section.byteOffset });
    const block = section && new Block(Number(place.zip), section, this.container);
    this.blocks.set(place, block ?? null);
    return block;
  }

  private roomFor(length: number): Buffer {
    if (this.filled + length > this.ring.length) {
      this.forgetBefore(Infinity);
      [this.older, this.newer, this.filled] = [this.newer.reverse(), [], 0];
      if (length > this.ring.length) this.ring = Buffer.allocUnsafeSlow(length);
    }
    this.filled += length;
    this.forgetBefore(this.filled);
    return this.ring.subarray(this.filled - length, this.filled);
  }

  private forgetBefore(end: number): void {
    for (let next = this.older.at(-1); next && next.start < end; next = this.older.at(-1)) {
      this.blocks.delete(next.place);
      this.older.pop();
    }
  }
}
