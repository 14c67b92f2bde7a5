import type { CodePage } from "../../../../datasets/code-page.js";
import type { Span } from "../../../../datasets/records.js";
import { allBytesAre, mix } from "../../../../portable/bytes.js";
import { furthest } from "../../../group1/field-bounds.js";

/** First and last column, counted from 1. */
export type ColumnRange = readonly [first: number, last: number];

export const rangeOf = ({ start, length }: Span): ColumnRange => [start + 1, start + length];

export interface NamedSpan extends Span {
  readonly name: string;
}

/** What is known of a record's columns. */
export interface ColumnRules {
  /** Packed and binary fields, whose bytes are the same in every code page. */
  readonly binary: readonly Span[];
  readonly ignored: readonly Span[];
  /** With any of these, no other column counts. */
  readonly only: readonly Span[];
  readonly names: readonly NamedSpan[];
}

const enum Kind {
  Text = 0,
  Binary = 256,
  Ignored = 512,
}

export const BLANK = 0x20;

/** A packed field of one byte could be a number that looks like a blank. */
const SHORTEST_BLANK_FIELD = 2;

/**
 * Turns records into symbols that mean the same in every code page and framing: a character's code point, the
 * complement of a binary byte, and a blank for a column that is ignored or past the record's end.
 */
export class ColumnReader {
  /** Of the record last read. */
  readonly symbols: Int32Array;
  /** Two halves of a 64-bit digest, once `digest` has been called. */
  low = 0;
  high = 0;
  private readonly kinds: Uint16Array;
  private readonly table = new Int32Array(Kind.Ignored + 256).fill(BLANK);
  private readonly wideFields: readonly Span[];

  constructor(
    readonly page: CodePage,
    { binary, ignored, only }: ColumnRules,
    recordLength: number,
  ) {
    const width = only.length > 0 ? Math.min(recordLength, furthest(only)) : recordLength;
    const kinds = (this.kinds = new Uint16Array(width).fill(only.length > 0 ? Kind.Ignored : Kind.Text));
    const mark = (spans: readonly Span[], kind: Kind) => {
      for (const { start, length } of spans) kinds.fill(kind, start, start + length);
    };
    mark(only, Kind.Text);
    const counted = kinds.slice();
    mark(binary, Kind.Binary);
    mark(ignored, Kind.Ignored);
    counted.forEach((kind, column) => (kinds[column] = Math.max(kind, kinds[column])));
    for (let byte = 0; byte < 256; byte++) {
      this.table[Kind.Text + byte] = page.codePoints[byte];
      this.table[Kind.Binary + byte] = ~byte;
    }
    this.symbols = new Int32Array(width);
    this.wideFields = binary.filter(({ length }) => length >= SHORTEST_BLANK_FIELD);
  }

  read(bytes: Uint8Array, start: number, length: number): Int32Array {
    const { symbols, kinds, table } = this;
    const end = Math.min(length, symbols.length);
    for (let column = 0; column < end; column++) symbols[column] = table[kinds[column] + bytes[start + column]];
    symbols.fill(BLANK, end);
    // A number that was never stored is blanks, and those do change with the code page.
    for (const field of this.wideFields) {
      if (
        field.start + field.length <= length &&
        allBytesAre(bytes, start + field.start, field.length, this.page.blank)
      )
        symbols.fill(BLANK, field.start, field.start + field.length);
    }
    return symbols;
  }

  /** As much of the digest as one number holds. */
  get shortDigest(): number {
    return this.low * 2 ** 21 + (this.high >>> 11);
  }

  /** Blanks add nothing, so readers of different widths agree. */
  digest(): void {
    const { symbols } = this;
    let [low, high] = [1, 2];
    for (let column = 0; column < symbols.length; column++) {
      if (symbols[column] === BLANK) continue;
      low = mix(low ^ column, symbols[column]);
      high = mix(high + symbols[column], column);
    }
    this.low = low;
    this.high = high;
  }
}

export function sameSymbols(a: Int32Array, b: Int32Array): boolean {
  for (let column = 0; column < a.length; column++) if (a[column] !== b[column]) return false;
  return true;
}

/** The runs of columns, among the first `width`, of which `test` holds. */
export function runsOf(width: number, test: (column: number) => boolean): Span[] {
  const runs: { start: number; length: number }[] = [];
  for (let column = 0; column < width; column++) {
    if (!test(column)) continue;
    const last = runs.at(-1);
    if (last && last.start + last.length === column) last.length++;
    else runs.push({ start: column, length: 1 });
  }
  return runs;
}
