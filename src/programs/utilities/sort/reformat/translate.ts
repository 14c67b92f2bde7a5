import { Ccsid } from "../../../../datasets/ccsids.js";
import { CodePage } from "../../../../datasets/code-page.js";
import { ebcdicPage } from "../../byte-tables.js";
import type { Context } from "../context.js";
import { choiceOf, type Values } from "../control/values.js";

export interface Translation {
  readonly lengthFor: (length: number) => number;
  readonly translate: (from: Uint8Array, start: number, to: Uint8Array, at: number, length: number) => void;
  readonly isBinary?: boolean;
}

const DIGITS = "0123456789ABCDEF";

function byTable(table: ArrayLike<number>, isBinary = false): Translation {
  return {
    isBinary,
    lengthFor: (length) => length,
    translate(from, start, to, at, length) {
      for (let i = 0; i < length; i++) to[at + i] = table[from[start + i]];
    },
  };
}

/** Only the 26 letters change. */
function caseTable(page: CodePage, letters: RegExp, change: (letter: string) => string): Uint8Array {
  return Uint8Array.from(page.codePoints, (codePoint, byte) => {
    const character = String.fromCodePoint(codePoint);
    return letters.test(character) ? page.encode(change(character))[0] : byte;
  });
}

/** Each group of so many bits becomes a digit. */
export function spelledOut(page: CodePage, bits: number): Translation {
  const [digits, perByte] = [page.encode(DIGITS), 8 / bits];
  return {
    lengthFor: (length) => length * perByte,
    translate(from, start, to, at, length) {
      for (let i = 0, out = at; i < length; i++)
        for (let shift = 8 - bits; shift >= 0; shift -= bits)
          to[out++] = digits[(from[start + i] >> shift) & ((1 << bits) - 1)];
    },
  };
}

/** The reverse. What is no digit counts as 0, and so do the digits that a last byte lacks. */
function gathered(page: CodePage, bits: number): Translation {
  const [values, perByte] = [new Uint8Array(256), 8 / bits];
  page.encode(DIGITS.slice(0, 1 << bits)).forEach((byte, value) => (values[byte] = value));
  return {
    isBinary: true,
    lengthFor: (length) => Math.ceil(length / perByte),
    translate(from, start, to, at, length) {
      for (let i = 0, out = at; i < length; out++) {
        to[out] = 0;
        for (let shift = 8 - bits; shift >= 0 && i < length; shift -= bits)
          to[out] |= values[from[start + i++]] << shift;
      }
    },
  };
}

const TRANSLATIONS = {
  LTOU: ({ page }) => byTable(caseTable(page, /[a-z]/, (letter) => letter.toUpperCase())),
  UTOL: ({ page }) => byTable(caseTable(page, /[A-Z]/, (letter) => letter.toLowerCase())),
  ALTSEQ: (context) => byTable(context.alternatives()),
  ATOE: () => byTable(new CodePage(Ccsid.latin1).translationTo(ebcdicPage()), true),
  ETOA: () => byTable(ebcdicPage().translationTo(new CodePage(Ccsid.latin1)), true),
  HEX: ({ page }) => spelledOut(page, 4),
  BIT: ({ page }) => spelledOut(page, 1),
  UNHEX: ({ page }) => gathered(page, 4),
  UNBIT: ({ page }) => gathered(page, 1),
} satisfies Record<string, (context: Context) => Translation>;

/** HEX or TRAN=, if one comes next. */
export function parseTranslation(values: Values): ((context: Context) => Translation) | undefined {
  const operand = values.takeIf(/^(HEX|TRAN)$/);
  return operand && TRANSLATIONS[choiceOf(operand, Object.keys(TRANSLATIONS) as (keyof typeof TRANSLATIONS)[])];
}
