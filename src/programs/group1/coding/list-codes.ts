import type { CodePage } from "../../../datasets/code-page.js";
import type { Span } from "../../../datasets/records.js";
import { LIMITS } from "../../../diagnostics/limits.js";
import { hashBytes, sameBytes } from "../../../portable/primitives.js";

const MOST_LISTS = LIMITS.programs.listCodes.most;

/** Numbers the list codes of L CODE as they are met. Those past the most share the number MOST_LISTS. */
export class ListCodes {
  private readonly codes: Uint8Array[] = [];
  private readonly byHash = new Map<number, number[]>();

  constructor(private readonly field: Span) {}

  numberOf(bytes: Uint8Array, record: number): number {
    const { codes, byHash } = this;
    const { length } = this.field;
    const start = record + this.field.start;
    const hash = hashBytes(bytes, start, length);
    const alike = byHash.get(hash) ?? [];
    for (const list of alike) if (sameBytes(bytes, start, codes[list], 0, length)) return list;
    if (codes.length === MOST_LISTS) return MOST_LISTS;
    byHash.set(hash, [...alike, codes.length]);
    return codes.push(bytes.slice(start, start + length)) - 1;
  }

  /** Those that have been counted, in the file's own order of bytes. */
  withCounts<Counts>(groups: ReadonlyMap<number, Counts>, page: CodePage): { code: string; counts: Counts }[] {
    return [...this.inOrder(page), { list: MOST_LISTS, code: "*OTHERS*" }].flatMap(({ list, code }) => {
      const counts = groups.get(list);
      return counts ? [{ code, counts }] : [];
    });
  }

  private inOrder(page: CodePage): { list: number; code: string }[] {
    return [...this.codes.entries()]
      .sort(([, a], [, b]) => Buffer.compare(a, b))
      .map(([list, code]) => ({ list, code: page.decode(code).trimEnd() }));
  }
}
