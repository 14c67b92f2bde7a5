import type { CodePage } from "../../../../datasets/code-page.js";
import { binary } from "../../../../datasets/numbers.js";
import { digitsOf, FI, type Format } from "./formats.js";

/** A whole number. It is a BigInt only when a double cannot hold it, so that everyday sums allocate nothing. */
export type Exact = number | bigint;

/** Of a count, and of any result that needs no more. */
export const USUAL_DIGITS = 15;
export const MOST_DIGITS = 31;

/** The digits that a result or a total is given. */
export const roomFor = (digits: number): number => (digits <= USUAL_DIGITS ? USUAL_DIGITS : MOST_DIGITS);

const SAFE = Number.MAX_SAFE_INTEGER;
const BEYOND_DIGITS = 10n ** BigInt(MOST_DIGITS);

export const exact = (value: bigint): Exact => (value >= -SAFE && value <= SAFE ? Number(value) : value);

export type Operation = (a: Exact, b: Exact) => Exact;

function operation(small: (a: number, b: number) => number, large: (a: bigint, b: bigint) => bigint): Operation {
  return (a, b) => {
    if (typeof a === "number" && typeof b === "number") {
      const result = small(a, b);
      if (Math.abs(result) <= SAFE) return result;
    }
    return exact(large(BigInt(a), BigInt(b)));
  };
}

export const add = operation(
  (a, b) => a + b,
  (a, b) => a + b,
);
export const subtract = operation(
  (a, b) => a - b,
  (a, b) => a - b,
);
export const multiply = operation(
  (a, b) => a * b,
  (a, b) => a * b,
);
/** The fraction is dropped, and division by zero gives zero. */
export const divide = operation(
  (a, b) => (b === 0 ? 0 : (a - (a % b)) / b),
  (a, b) => (b === 0n ? 0n : a / b),
);
export const remainder = operation(
  (a, b) => (b === 0 ? 0 : a % b),
  (a, b) => (b === 0n ? 0n : a % b),
);
export const least: Operation = (a, b) => (b < a ? b : a);
export const greatest: Operation = (a, b) => (b > a ? b : a);

/** The digits, without a sign. */
export const magnitudeOf = (value: Exact): string => String(value).replace("-", "");

/** The low-order 31 digits. */
export const wrapped = (value: Exact): Exact => (typeof value === "number" ? value : exact(value % BEYOND_DIGITS));

/** Fills `digits` with the low-order digits of the value's magnitude. */
export function spreadValue(value: Exact, digits: Uint8Array): void {
  if (typeof value === "bigint") {
    const text = (value < 0n ? -value : value).toString().padStart(digits.length, "0");
    for (let i = 0; i < digits.length; i++) digits[i] = text.charCodeAt(text.length - digits.length + i) & 15;
    return;
  }
  for (let i = digits.length - 1, rest = Math.abs(value); i >= 0; i--) {
    const tens = rest < 2 ** 31 ? (rest / 10) | 0 : (rest - (rest % 10)) / 10;
    digits[i] = rest - 10 * tens;
    rest = tens;
  }
}

/** Undefined for a bad digit. */
export type Reader = (bytes: Uint8Array, start: number) => Exact | undefined;

export function readerOf(
  format: Format,
  length: number,
  { page, firstYear }: { page: CodePage; firstYear: number },
): Reader {
  if (!format.spreader) return binaryReader(length, format === FI);
  const spread = format.spreader(length, page, firstYear);
  const digits = new Uint8Array(digitsOf({ format, length }));
  return (bytes, start) => {
    const negative = spread(bytes, start, digits, 0);
    let value = 0;
    for (let i = 0; i < digits.length; i++) {
      if (digits[i] > 9) return undefined;
      value = value * 10 + digits[i];
    }
    const magnitude = value <= SAFE ? value : BigInt(digits.join(""));
    return negative && value > 0 ? -magnitude : magnitude;
  };
}

function binaryReader(length: number, signed: boolean): Reader {
  const large = binary(signed);
  return (bytes, start) => {
    let value = signed ? (bytes[start] << 24) >> 24 : bytes[start];
    for (let i = 1; i < length; i++) value = value * 256 + bytes[start + i];
    return Math.abs(value) < SAFE / 2 ? value : exact(large.read(bytes, start, length) ?? 0n);
  };
}
