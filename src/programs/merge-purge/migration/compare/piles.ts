import { appendFileSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { attempt } from "../../../../datasets/file-errors.js";
import { WorkFolder } from "../../../../datasets/atomic/work-folder.js";

/** The numbers in a row. */
export const WIDTH = 4;
const ROWS_IN_BUFFER = 4096;

/** Deals rows of numbers into piles by a key, so that each pile can then be worked on alone, in memory. */
export class Piles {
  private readonly buffers: Int32Array[];
  private readonly filled: Int32Array;
  /** What a lone pile has outgrown. With several, that goes to work files. */
  private readonly kept: Uint8Array[] = [];
  private readonly folder = new WorkFolder();

  constructor(private readonly count: number) {
    this.buffers = Array.from({ length: count }, () => new Int32Array(WIDTH * ROWS_IN_BUFFER));
    this.filled = new Int32Array(count);
  }

  add(key: number, a: number, b: number, c: number, d: number): void {
    const pile = (key >>> 0) % this.count;
    const buffer = this.buffers[pile];
    const at = this.filled[pile];
    buffer[at] = a;
    buffer[at + 1] = b;
    buffer[at + 2] = c;
    buffer[at + 3] = d;
    if ((this.filled[pile] += WIDTH) === buffer.length) this.putAway(pile);
  }

  /** Each pile, with its rows in the order of their arrival. */
  *[Symbol.iterator](): Generator<Int32Array> {
    for (let pile = 0; pile < this.count; pile++) {
      this.putAway(pile);
      const parts =
        this.count === 1 ? this.kept.splice(0) : [attempt("read a work file", () => readFileSync(this.pathOf(pile)))];
      const bytes = Buffer.concat(parts);
      yield new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length / Int32Array.BYTES_PER_ELEMENT);
    }
  }

  remove(): void {
    this.folder.remove();
  }

  private putAway(pile: number): void {
    const rows = new Uint8Array(this.buffers[pile].slice(0, this.filled[pile]).buffer);
    this.filled[pile] = 0;
    if (this.count === 1) this.kept.push(rows);
    else
      attempt(`write a work file in ${tmpdir()}`, () => {
        appendFileSync(this.pathOf(pile), rows);
      });
  }

  private pathOf(pile: number): string {
    return join(this.folder.path, String(pile));
  }
}
