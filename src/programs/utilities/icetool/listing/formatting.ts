import { printable } from "../../../../diagnostics/render.js";
import type { Context } from "../../sort/context.js";
import type { Operand } from "../../sort/control/operands.js";
import { valueOf, type Values } from "../../sort/control/values.js";
import { invalid } from "../../sort/failure.js";
import type { ClockText } from "../../sort/values/clock.js";
import { constantOf, unquoted } from "../../sort/values/constants.js";
import {
  editor,
  groupedPattern,
  LEADING_MINUS,
  LEADING_SIGN,
  NO_SIGNS,
  OPTIONAL,
  PARENTHESES,
  patternOf,
  SHOWN,
  TRAILING_MINUS,
  type NumberWriter,
  type Picture,
} from "../../sort/values/edit.js";
import { divide } from "../../sort/values/exact.js";

/** The items that may follow a field in ON. */
export interface Formatting {
  readonly isGiven: boolean;
  readonly picture?: (digits: number) => Picture;
  readonly leading: string;
  readonly floating: string;
  readonly trailing: string;
  readonly keepsZeros: boolean;
  readonly hasStatistics: boolean;
  readonly divisor: number;
  /** Udd sets the digits. So does Ndd, but not to fewer than a field holds. */
  readonly digits: (usual: number, fewest?: number) => number;
}

const DIVISORS: Partial<Record<string, number>> = {
  "/D": 10,
  "/C": 100,
  "/K": 1e3,
  "/DK": 1e4,
  "/CK": 1e5,
  "/M": 1e6,
  "/G": 1e9,
  "/KB": 2 ** 10,
  "/MB": 2 ** 20,
  "/GB": 2 ** 30,
};
const DECIMALS: Partial<Record<string, number>> = { A: 0, B: 1, C: 2, D: 3, E: 0, F: 2, G: 4 };
/** Between the thousands, and before the decimals, by the mask's digit. */
const PUNCTUATION = ["", ",.", ".,", " ,", "'.", "',", " ,"];

function maskOf(word: string): Formatting["picture"] {
  if (!/^(A[0-5]|[BCDG][1-6]|E[1-4]|F[1-5])$/.test(word)) return undefined;
  const [decimals = 0, style] = [DECIMALS[word[0]], word === "A5" ? 6 : Number(word[1])];
  const [separator = "", point = ""] = PUNCTUATION[style];
  const signs = "EF".includes(word[0]) ? PARENTHESES : style === 6 ? TRAILING_MINUS : LEADING_MINUS;
  return (digits) => ({ pattern: groupedPattern(digits, separator, decimals > 0 ? point : "", decimals), signs });
}

/** Takes all the values that are left. */
export function parseFormatting(values: Values): Formatting {
  const items = values.rest();
  const find = (pattern: RegExp) => items.find(({ word }) => pattern.test(word))?.word;
  const odd = items.find(
    ({ word }) => !maskOf(word) && !DIVISORS[word] && !/^([ELFT]'.*'|LZ|NOST|[NU](0[1-9]|[12]\d|3[01]))$/.test(word),
  );
  if (odd) throw invalid(odd.place, `"${odd.word}" is not a formatting item`);
  const [pattern, leading, floating, trailing] = ["E", "L", "F", "T"].map((letter) =>
    printable(unquoted(find(new RegExp(`^${letter}'`))?.slice(1) ?? "")),
  );
  if (find(/^E'/) && !pattern.includes("9")) throw invalid(values.owner.place, "a pattern has a 9 for each digit");
  const [atLeast, exactly] = [find(/^N\d/), find(/^U\d/)].map((word) => Number(word?.slice(1) ?? 0));
  return {
    isGiven: items.length > 0,
    picture: pattern
      ? () => ({ pattern: patternOf(pattern, "", "9"), signs: NO_SIGNS })
      : maskOf(find(/^[A-G]\d$/) ?? ""),
    leading,
    floating,
    trailing,
    keepsZeros: find(/^LZ$/) !== undefined,
    hasStatistics: find(/^NOST$/) === undefined,
    divisor: DIVISORS[find(/^\//) ?? ""] ?? 1,
    digits: (usual, fewest = 1) => exactly || (atLeast ? Math.max(fewest, atLeast) : usual),
  };
}

/** `plus` is the sign of a positive number where no mask is given, or "" for a count, which has none. */
export function numberEditor(formatting: Formatting, digits: number, plus: string, { page }: Context): NumberWriter {
  const { picture, leading, floating, trailing, keepsZeros, divisor } = formatting;
  const { pattern, signs } = picture?.(digits) ?? {
    pattern: groupedPattern(digits),
    signs: plus === "+" ? LEADING_SIGN : plus === "" ? NO_SIGNS : LEADING_MINUS,
  };
  // The floating string goes before the sign, and next to the digits if a positive number has none.
  const before =
    floating === ""
      ? signs
      : [(floating + signs[0].trim()).padStart(floating.length + signs[0].length), floating + signs[1]];
  const number = editor(
    {
      pattern: keepsZeros ? pattern.replaceAll(OPTIONAL, SHOWN) : pattern,
      signs: [before[0], before[1], signs[2] + trailing, signs[3] + trailing],
    },
    page,
  );
  const label = page.encode(leading);
  return {
    length: label.length + number.length,
    write(value, to, at) {
      to.set(label, at);
      number.write(divisor === 1 ? value : divide(value, divisor), to, at + label.length);
    },
  };
}

export function textOf(value: Operand): ClockText {
  const constant = constantOf(value);
  if (constant.hex) throw invalid(value.place, "this takes a string in apostrophes");
  return (now) => printable(constant.text(now));
}

export const stringOf = (operand: Operand): ClockText => textOf(valueOf(operand));
