import type { CodePage } from "../../../../datasets/code-page.js";
import { ebcdicPage } from "../../byte-tables.js";
import { editor, groupedPattern, LEADING_MINUS, type NumberWriter } from "./edit.js";
import { exact, type Exact, greatest, least, spreadValue } from "./exact.js";

/** For numbers of so many `digits`. A `length` other than the usual one cuts or pads them on the left. */
export type Conversion = (digits: number, page: CodePage, length?: number) => NumberWriter;

const [PLUS, MINUS, UNSIGNED] = [0xc, 0xd, 0xf];

const toZoned =
  (plus: number): Conversion =>
  (count, page, length = count) => {
    const digits = new Uint8Array(length);
    const ofEbcdic = page.ebcdic ? undefined : ebcdicPage().translationTo(page);
    return {
      length,
      write(value, to, at) {
        spreadValue(value, digits);
        for (let i = 0; i < length; i++) to[at + i] = page.zero + digits[i];
        const last = ((value < 0 ? MINUS : plus) << 4) | digits[length - 1];
        to[at + length - 1] = ofEbcdic ? ofEbcdic[last] : last;
      },
    };
  };

const toPacked =
  (plus: number): Conversion =>
  (count, _page, length = (count >> 1) + 1) => {
    const digits = new Uint8Array(2 * length - 1);
    return {
      length,
      binary: true,
      write(value, to, at) {
        spreadValue(value, digits);
        for (let i = 0; i < length - 1; i++) to[at + i] = (digits[2 * i] << 4) | digits[2 * i + 1];
        to[at + length - 1] = (digits[2 * length - 2] << 4) | (value < 0 ? MINUS : plus);
      },
    };
  };

/** The least and the greatest binary number of so many bytes. */
export function binaryRange(length: number, signed: boolean): [Exact, Exact] {
  const count = 1n << BigInt(8 * length);
  return signed ? [exact(-count / 2n), exact(count / 2n - 1n)] : [0, exact(count - 1n)];
}

/** BI drops the sign, and what eight bytes cannot hold becomes the nearest that they can. */
const toBinary =
  (signed: boolean): Conversion =>
  (count, _page, length = count <= 9 ? 4 : 8) => {
    const [lowest, highest] = binaryRange(8, signed);
    return {
      length,
      binary: true,
      write(value, to, at) {
        let rest = !signed && value < 0 ? -value : value;
        if (typeof rest === "bigint") rest = greatest(lowest, least(highest, rest));
        for (let i = length - 1; i >= 0; i--) {
          to[at + i] = typeof rest === "number" ? rest & 255 : Number(rest & 255n);
          rest = typeof rest === "number" ? Math.floor(rest / 256) : rest >> 8n;
        }
      },
    };
  };

const toFloatingSign: Conversion = (count, page, length) =>
  editor({ pattern: groupedPattern(count), signs: LEADING_MINUS }, page, length);

export const CONVERSIONS = {
  ZD: toZoned(UNSIGNED),
  ZDF: toZoned(UNSIGNED),
  ZDC: toZoned(PLUS),
  PD: toPacked(PLUS),
  PDC: toPacked(PLUS),
  PDF: toPacked(UNSIGNED),
  BI: toBinary(false),
  FI: toBinary(true),
  FS: toFloatingSign,
  CSF: toFloatingSign,
};

export type ConversionName = keyof typeof CONVERSIONS;
export const CONVERSION_NAMES = Object.keys(CONVERSIONS) as ConversionName[];
