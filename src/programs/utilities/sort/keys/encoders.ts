import { allBytesAre } from "../../../../portable/bytes.js";
import { copyBytes } from "../../../../portable/primitives.js";
import type { Context } from "../context.js";
import { FI, PD, type TypedField } from "../values/formats.js";
import { isMinus, type Spreader } from "../values/spreaders.js";

export interface KeyField extends TypedField {
  readonly descending: boolean;
}

/** Rewrites a field as `width` bytes whose plain order is its ascending order. */
export interface Encoder {
  readonly width: number;
  /** False if a digit is bad. The field has a place in the order even so, as it has on the mainframe. */
  readonly encode: (from: Uint8Array, start: number, to: Uint8Array, at: number) => boolean;
}

export function encoderOf({ format, length }: TypedField, context: Context): Encoder {
  const { SZERO } = context.settings.on;
  if (!format.digits) return characterEncoder(length, context.ranks(format));
  if (!format.spreader) return binaryEncoder(length, format === FI ? 0x80 : 0);
  if (format === PD) return packedEncoder(length, SZERO);
  return decimalEncoder(format.spreader(length, context.page, context.firstYear), format.digits(length), SZERO);
}

export function invertBytes(bytes: Uint8Array, at: number, length: number): void {
  for (let i = 0; i < length; i++) bytes[at + i] ^= 0xff;
}

function characterEncoder(length: number, ranks: Uint8Array): Encoder {
  return {
    width: length,
    encode(from, start, to, at) {
      for (let i = 0; i < length; i++) to[at + i] = ranks[from[start + i]];
      return true;
    },
  };
}

function binaryEncoder(length: number, signBit: number): Encoder {
  return {
    width: length,
    encode(from, start, to, at) {
      copyBytes(from, start, to, at, length);
      to[at] ^= signBit;
      return true;
    },
  };
}

/** Negative numbers come first, and among them the larger magnitude. So a signed -0 comes just before +0. */
function applySign(to: Uint8Array, at: number, length: number, minus: boolean, signedZero: boolean): void {
  const negative = minus && (signedZero || !allBytesAre(to, at + 1, length, 0));
  to[at] = negative ? 0 : 1;
  if (negative) invertBytes(to, at + 1, length);
}

function packedEncoder(length: number, signedZero: boolean): Encoder {
  const last = length - 1;
  return {
    width: length + 1,
    encode(from, start, to, at) {
      const [digit, sign] = [from[start + last] >> 4, from[start + last] & 15];
      let isSound = digit <= 9 && sign > 9;
      for (let i = 0; i < last; i++) {
        const byte = from[start + i];
        if (byte > 0x9f || (byte & 15) > 9) isSound = false;
        to[at + 1 + i] = byte;
      }
      to[at + length] = digit;
      applySign(to, at, length, isMinus(sign), signedZero);
      return isSound;
    },
  };
}

export function decimalEncoder(spread: Spreader, digits: number, signedZero: boolean): Encoder {
  return {
    width: digits + 1,
    encode(from, start, to, at) {
      const minus = spread(from, start, to, at + 1);
      let isSound = true;
      for (let i = 1; i <= digits; i++) if (to[at + i] > 9) isSound = false;
      applySign(to, at, digits, minus, signedZero);
      return isSound;
    },
  };
}
