import type { CodePage } from "../../../../datasets/code-page.js";
import { fillBytes } from "../../../../portable/bytes.js";
import { zonesOf } from "../../byte-tables.js";

/** Writes a decimal field's digits, one a byte, and says whether it is negative. A bad digit comes out as 10 to 15. */
export type Spreader = (from: Uint8Array, start: number, digits: Uint8Array, at: number) => boolean;

/** Signs 1, 3, 5, 7, 9, B and D. */
export const isMinus = (sign: number): boolean => (sign & 1) === 1 && sign !== 15;

export function overpunched(length: number, page: CodePage, signAt: number): Spreader {
  const zones = zonesOf(page);
  return (from, start, digits, at) => {
    for (let i = 0; i < length; i++) digits[at + i] = zones[from[start + i]] & 15;
    return isMinus(zones[from[start + signAt]] >> 4);
  };
}

/** PD0 has `skipped` its first digit, and has no sign. */
export function packedDigits(length: number, skipped: number): Spreader {
  return (from, start, digits, at) => {
    for (let nibble = skipped; nibble < 2 * length - 1; nibble++) {
      const byte = from[start + (nibble >> 1)];
      digits[at + nibble - skipped] = nibble & 1 ? byte & 15 : byte >> 4;
    }
    return skipped === 0 && isMinus(from[start + length - 1] & 15);
  };
}

export function separateSign(length: number, page: CodePage, signAt: number): Spreader {
  const zones = zonesOf(page);
  const [minus] = page.encode("-");
  const first = signAt === 0 ? 1 : 0;
  return (from, start, digits, at) => {
    digits[at] = 0;
    for (let i = 0; i < length - 1; i++) digits[at + i] = zones[from[start + first + i]] & 15;
    return from[start + signAt] === minus;
  };
}

/** The digits at the right end. What comes before them is the sign, and the rest is ignored. */
export function floatingSign(length: number, page: CodePage): Spreader {
  const { zero } = page;
  const [minus] = page.encode("-");
  return (from, start, digits, at) => {
    let i = length - 1;
    for (; i >= 0 && from[start + i] >= zero && from[start + i] <= zero + 9; i--)
      digits[at + i] = from[start + i] - zero;
    fillBytes(digits, at, i + 1, 0);
    return i >= 0 && from[start + i] === minus;
  };
}

/** Every digit in the field. Any of `minusSigns`, anywhere, makes it negative. */
export function freeForm(length: number, page: CodePage, minusSigns: string): Spreader {
  const { zero } = page;
  const isSign = new Uint8Array(256);
  for (const byte of page.encode(minusSigns)) isSign[byte] = 1;
  return (from, start, digits, at) => {
    let unfilled = length;
    let signs = 0;
    for (let i = length - 1; i >= 0; i--) {
      const byte = from[start + i];
      if (byte >= zero && byte <= zero + 9) digits[at + --unfilled] = byte - zero;
      signs |= isSign[byte];
    }
    fillBytes(digits, at, unfilled, 0);
    return signs === 1;
  };
}
