import { LIMITS, pastLimit, type Limit } from "../../diagnostics/limits.js";
import type { Item, Refuse } from "./items.js";
import { MOST_IN_PICTURE, repeatedSymbols } from "./picture.js";
import type { Sentence } from "./sentences.js";

/** Holds a copybook to its limits before anything is written out: a few counts can stand for billions of fields. */
export class CopybookSize {
  /** A limit has been passed, which no other source format may hide. */
  isTooLarge = false;
  private copies = 0;
  private entries = 0;
  private symbols = 0;
  private fields = 0;

  constructor(private readonly refuse: Refuse) {}

  addCopy(where: string): void {
    this.hold(LIMITS.layouts.copies, ++this.copies, where);
  }

  /** They count once the result is called, because a file may be tried in several formats. */
  tryEntries(sentences: readonly Sentence[]): () => void {
    let { entries, symbols } = this;
    for (const { where, words } of sentences) {
      for (const word of words) if (!/["']/.test(word)) symbols += Math.min(repeatedSymbols(word), MOST_IN_PICTURE);
      this.hold(LIMITS.layouts.entries, ++entries, where);
      this.hold(LIMITS.layouts.picture, symbols, where);
    }
    return () => ([this.entries, this.symbols] = [entries, symbols]);
  }

  addRecord(record: Item): void {
    let counts = 0;
    const add = ({ occurs, children, where }: Item, around: number) => {
      const times = around * (occurs?.most ?? 1);
      if (occurs?.dependingOn !== undefined) this.hold(LIMITS.layouts.counts, (counts += around), where);
      if (children.length === 0) this.hold(LIMITS.layouts.fields, (this.fields += times), where);
      for (const child of children) add(child, times);
    };
    add(record, 1);
  }

  private hold(limit: Limit, count: number, where: string): void {
    this.isTooLarge = count > limit.most;
    if (this.isTooLarge) this.refuse(where, pastLimit(limit, "it").text, limit.hint);
  }
}
