import type { CodePage } from "../../datasets/code-page.js";
import { tenTo } from "../../layouts/codec/decimal.js";
import { Scan } from "../../layouts/codec/scanner.js";
import { NEGATIVE, NO_DIGIT, signedDigits } from "../../layouts/codec/zoned.js";
import type { Field } from "../../layouts/fields.js";

export const WORD = 4;
export const HIGH_HALVES = 0xf0f0f0f0;

export const zerosOf = ({ zero }: CodePage): number => Math.imul(zero, 0x01010101);

/** Given four bytes less their zeros: some high half is set unless all were digits. Adding 6 takes A to F there. */
export const nonDigits = (digits: number): number => digits | (digits + 0x06060606);

function valueOfWord(word: number): number {
  const pairs = ((word >> 8) & 0x000f000f) * 10 + (word & 0x000f000f);
  return (pairs >> 16) * 100 + (pairs & 0xffff);
}

/** Checks and adds the commonest numbers four digits at a time: those with no sign, or one over the last digit. */
export class DigitWords {
  private readonly start: number;
  /** Of the words before the last. */
  private readonly count: number;
  /** The last word ends with the field, so it may overlap the one before it. The mask keeps its own digits. */
  private readonly lastAt: number;
  private readonly lastMask: number;
  private readonly lastDigits: number;
  private readonly zeros: number;
  private readonly punches?: Int8Array;
  /** The last word that was scanned, with a plain digit for any sign. */
  private last = 0;

  static suit({ usage, item: { picture, sign }, length }: Field): boolean {
    return (
      usage === "display" && picture?.category === "number" && !sign?.isLeading && !sign?.isSeparate && length >= WORD
    );
  }

  constructor({ start, length, signAt }: Field, page: CodePage) {
    this.start = start;
    this.count = Math.floor((length - 1) / WORD);
    this.lastAt = start + length - WORD;
    this.lastDigits = length - WORD * this.count;
    this.lastMask = 0x0f0f0f0f >> (8 * (WORD - this.lastDigits));
    this.zeros = zerosOf(page);
    if (signAt !== undefined) this.punches = signedDigits(page);
  }

  /** How many sums `addTo` keeps. */
  get size(): number {
    return this.count + 1;
  }

  scan(view: DataView, at: number): Scan {
    const { zeros, punches } = this;
    let last = view.getInt32(at + this.lastAt) ^ zeros;
    let sign = Scan.Plus;
    if (punches) {
      const digit = punches[(last ^ zeros) & 0xff];
      if (digit === NO_DIGIT) return Scan.Invalid;
      if (digit >= NEGATIVE) sign = Scan.Minus;
      last = (last & ~0xff) | (digit & (NEGATIVE - 1));
    }
    let seen = nonDigits(last);
    for (let next = at + this.start, end = next + WORD * this.count; next < end; next += WORD)
      seen |= nonDigits(view.getInt32(next) ^ zeros);
    this.last = last;
    return (seen & HIGH_HALVES) === 0 ? sign : Scan.Invalid;
  }

  /** Adds the number just scanned. Each sum is exact for nine hundred thousand million records. */
  addTo(sums: Float64Array, view: DataView, at: number): void {
    const { count } = this;
    const first = at + this.start;
    for (let index = 0; index < count; index++) sums[index] += valueOfWord(view.getInt32(first + WORD * index));
    sums[count] += valueOfWord(this.last & this.lastMask);
  }

  valueOf(sums: Float64Array): bigint {
    return sums.reduce(
      (value, sum, index) => value * tenTo(index < this.count ? WORD : this.lastDigits) + BigInt(sum),
      0n,
    );
  }
}
