import type { CodePage } from "../../datasets/code-page.js";
import { isFloat } from "../copybook/items.js";
import type { Field } from "../fields.js";
import { NEGATIVE, NO_DIGIT, signedDigits } from "./zoned.js";

export const enum Scan {
  Plus,
  Minus,
  Invalid,
}

const enum Kind {
  Zoned,
  Packed,
  Binary,
}

/** How many bytes make a limb: nine digits, eight digits or 24 bits, so that it stays a small integer. */
const LIMB_BYTES = [9, 4, 3];
const LIMB_BASES = [1e9, 1e8, 2 ** 24];

/** Whether a `NumberScanner` reads the field. The other numbers are edited or floating. */
export const isScannable = ({ item, isNumeric }: Field): boolean =>
  isNumeric && item.picture?.category === "number" && !isFloat(item.usage);

/** Reads a zoned, packed or binary field of any length into small integers, making no string and no BigInt. */
export class NumberScanner {
  /** The magnitude that was last scanned, most significant limb first. */
  readonly limbs: Int32Array;
  private readonly kind: Kind;
  /** The bytes that hold only digits, or only bits, and how many of them the first limb takes. */
  private readonly first: number;
  private readonly size: number;
  private readonly head: number;
  private readonly isSigned: boolean;
  /** Where a zoned number's sign is, in a digit or in a byte of its own; -1 where it is not. */
  private readonly punchAt: number;
  private readonly signAt: number;
  private readonly punches: Int8Array;
  private readonly zero: number;
  private readonly plus: number;
  private readonly minus: number;

  constructor({ start, length, usage, item, signAt }: Field, page: CodePage) {
    const { isLeading = false, isSeparate = false } = item.sign ?? {};
    this.kind = usage === "display" ? Kind.Zoned : usage === "packed" ? Kind.Packed : Kind.Binary;
    this.first = start + Number(isSeparate && isLeading);
    this.size = length - Number(isSeparate || usage === "packed");
    const perLimb = LIMB_BYTES[this.kind];
    // A packed field's last digit, which shares a byte with the sign, joins its last limb.
    this.limbs = new Int32Array(Math.max(1, Math.ceil(this.size / perLimb)));
    this.head = this.size - (this.limbs.length - 1) * perLimb;
    this.isSigned = item.picture?.isSigned ?? false;
    this.punchAt = signAt ?? -1;
    this.signAt = !isSeparate ? -1 : isLeading ? start : start + length - 1;
    this.punches = signedDigits(page);
    this.zero = page.zero;
    [this.plus, this.minus] = page.encode("+-");
  }

  /** Scans the field of the record or segment that begins at `at`. */
  scan(bytes: Uint8Array, at: number): Scan {
    if (this.kind === Kind.Zoned) return this.zoned(bytes, at);
    return this.kind === Kind.Packed ? this.packed(bytes, at) : this.binary(bytes, at);
  }

  /** What `limbs` are worth, or sums of them. */
  valueOf(limbs: ArrayLike<number> = this.limbs): bigint {
    let value = 0n;
    for (let index = 0; index < limbs.length; index++)
      value = value * BigInt(this.baseOf(index)) + BigInt(limbs[index]);
    return value;
  }

  /** For a count, which is exact below 2 ** 53. */
  smallValue(): number {
    let value = this.limbs[0];
    for (let index = 1; index < this.limbs.length; index++) value = value * this.baseOf(index) + this.limbs[index];
    return value;
  }

  private baseOf(limb: number): number {
    return LIMB_BASES[this.kind] * (this.kind === Kind.Packed && limb === this.limbs.length - 1 ? 10 : 1);
  }

  private zoned(bytes: Uint8Array, at: number): Scan {
    const { limbs, zero } = this;
    const punchAt = this.punchAt < 0 ? -1 : at + this.punchAt;
    let sign = Scan.Plus;
    for (let limb = 0, next = at + this.first, end = next + this.head; limb < limbs.length; limb++, end += 9) {
      let value = 0;
      for (; next < end; next++) {
        let digit = bytes[next] - zero;
        if (digit >>> 0 > 9) {
          digit = next === punchAt ? this.punches[bytes[next]] : NO_DIGIT;
          if (digit === NO_DIGIT) return Scan.Invalid;
          if (digit >= NEGATIVE) sign = Scan.Minus;
          digit &= NEGATIVE - 1;
        }
        value = (value * 10 + digit) | 0;
      }
      limbs[limb] = value;
    }
    if (this.signAt < 0) return sign;
    const byte = bytes[at + this.signAt];
    return byte === this.plus ? Scan.Plus : byte === this.minus ? Scan.Minus : Scan.Invalid;
  }

  private packed(bytes: Uint8Array, at: number): Scan {
    const { limbs } = this;
    let next = at + this.first;
    for (let limb = 0, end = next + this.head; limb < limbs.length; limb++, end += 4) {
      let value = 0;
      for (; next < end; next++) {
        const byte = bytes[next];
        if (byte > 0x99 || (byte & 15) > 9) return Scan.Invalid;
        value = (value * 100 + (byte >> 4) * 10 + (byte & 15)) | 0;
      }
      limbs[limb] = value;
    }
    const digit = bytes[next] >> 4;
    const sign = bytes[next] & 15;
    if (digit > 9 || sign <= 9) return Scan.Invalid;
    limbs[limbs.length - 1] = limbs[limbs.length - 1] * 10 + digit;
    if (sign !== 0xd && sign !== 0xb) return Scan.Plus;
    return this.isSigned ? Scan.Minus : Scan.Invalid;
  }

  private binary(bytes: Uint8Array, at: number): Scan {
    const { limbs } = this;
    let next = at + this.first;
    const flip = this.isSigned && bytes[next] >= 0x80 ? 0xff : 0;
    for (let limb = 0, end = next + this.head; limb < limbs.length; limb++, end += 3) {
      let value = 0;
      for (; next < end; next++) value = (value << 8) | (bytes[next] ^ flip);
      limbs[limb] = value;
    }
    if (flip === 0) return Scan.Plus;
    limbs[limbs.length - 1]++;
    return Scan.Minus;
  }
}
