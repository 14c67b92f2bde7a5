import { LONGEST_RECORD } from "../../../../datasets/attributes.js";
import type { Place } from "../../../../diagnostics/diagnostic.js";
import { LIMITS } from "../../../../diagnostics/limits.js";
import { withCommas } from "../../../../diagnostics/wording.js";
import type { Operand } from "../control/operands.js";
import { invalid, refused } from "../failure.js";
import { parseClockText, SYSTEM_SYMBOLS } from "./clock.js";
import { exact, MOST_DIGITS, type Exact } from "./exact.js";

/** A string, whose bytes wait for the code page and the run's date. */
export type Constant = { readonly place: Place } & (
  { readonly text: (now: Date) => string; readonly hex?: undefined } | { readonly hex: Uint8Array }
);

export const unquoted = (text: string): string =>
  /^'.*'$/.test(text) ? text.slice(1, -1).replaceAll("''", "'") : text;

/** nC'text', nX'hex', n'text' or a date. Undefined if the operand is none of them. */
export function parseConstant(operand: Operand): Constant | undefined {
  const { word, place } = operand;
  const match = /^(\d*)([CXS]?)('(?:[^']|'')*')$/.exec(word);
  if (!match) {
    const text = parseClockText(operand);
    return text && { text, place };
  }
  const [times, kind, body] = [Number(match[1] || 1), match[2], unquoted(match[3])];
  const { most, hint } = LIMITS.utilities.repeats;
  if (times < 1 || times > most)
    throw invalid(place, `a constant is repeated from 1 to ${most} times`, times > most ? hint : undefined);
  if (times * body.length > (kind === "X" ? 2 : 1) * LONGEST_RECORD)
    throw invalid(place, `the constant is longer than ${withCommas(LONGEST_RECORD)} bytes, which no record is`);
  if (kind === "S") return { text: withSystemSymbols(body, place), place };
  if (kind !== "X") return { text: () => body.repeat(times), place };
  if (!/^([\dA-F]{2})+$/i.test(body)) throw invalid(place, `X'${body}' is not pairs of hexadecimal digits`);
  return {
    place,
    get hex() {
      return Buffer.from(body.repeat(times), "hex");
    },
  };
}

export function constantOf(operand: Operand): Constant {
  const constant = parseConstant(operand);
  if (!constant) throw invalid(operand.place, `"${operand.word}" is not a constant such as C'text' or X'hex'`);
  return constant;
}

/** One byte, as FILL and VLFILL take. */
export function byteConstantOf(operand: Operand): Constant {
  const constant = constantOf(operand);
  if ((constant.hex ?? Array.from(constant.text(new Date(0)))).length !== 1)
    throw invalid(operand.place, `${operand.word} is not one byte`);
  return constant;
}

/** n, +n or -n. */
export function decimalOf({ word, place }: Operand): Exact {
  if (!/^[+-]?\d+$/.test(word)) throw invalid(place, `"${word}" is not a decimal number`);
  if (word.replace(/^[+-]?0*/, "").length > MOST_DIGITS)
    throw invalid(place, `a number has at most ${MOST_DIGITS} digits`);
  return exact(BigInt(word));
}

/** The bits that B'1.0.....' cares about, and what it wants of them. */
export function parseBits({ word, place }: Operand): { mask: Uint8Array; bits: Uint8Array } | undefined {
  if (!word.startsWith("B'")) return undefined;
  if (!/^B'([01.]{8})+'$/.test(word)) throw invalid(place, "a bit constant is groups of eight 1s, 0s and periods");
  const bytesOf = (text: string) => Uint8Array.from(text.match(/[01]{8}/g) ?? [], (group) => parseInt(group, 2));
  return { mask: bytesOf(word.replaceAll("0", "1").replaceAll(".", "0")), bits: bytesOf(word.replaceAll(".", "0")) };
}

function withSystemSymbols(text: string, place: Place): (now: Date) => string {
  const symbol = /&([A-Z][A-Z\d]*)\.?/g;
  const meaningOf = (name: string) => SYSTEM_SYMBOLS[name] ?? SYSTEM_SYMBOLS[name.replace(/^L/, "")];
  for (const [, name] of text.matchAll(symbol))
    if (/^(JOBNAME|SYS(NAME|PLEX|CLONE|R1)|SEQ|DS)$/.test(name)) throw refused(place, `the system symbol &${name}`);
  return (now) => text.replace(symbol, (typed, name: string) => meaningOf(name)?.(now) ?? typed);
}
