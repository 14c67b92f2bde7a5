import type { Place } from "../../../../diagnostics/diagnostic.js";
import { printable } from "../../../../diagnostics/render.js";
import type { Context } from "../../sort/context.js";
import type { Operand } from "../../sort/control/operands.js";
import { valueOf, type Values } from "../../sort/control/values.js";
import { Failure, invalid } from "../../sort/failure.js";
import type { ClockText } from "../../sort/values/clock.js";
import { constantOf, unquoted } from "../../sort/values/constants.js";
import {
  editor,
  groupedPattern,
  LEADING_MINUS,
  LEADING_SIGN,
  NO_SIGNS,
  type NumberWriter,
  OPTIONAL,
  PARENTHESES,
  patternOf,
  type Picture,
  SHOWN,
  TRAILING_MINUS,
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

/** A field takes at most one item of each kind. */
const ITEM_KINDS = {
  picture: /^(A[0-5]|[BCDG][1-6]|E[1-4]|F[1-5]|E'.*')$/,
  leading: /^L'.*'$/,
  floating: /^F'.*'$/,
  trailing: /^T'.*'$/,
  zeros: /^LZ$/,
  noStatistics: /^NOST$/,
  divisor: new RegExp(`^(${Object.keys(DIVISORS).join("|")})$`),
  digits: /^[NU](0[1-9]|[12]\d|3[01])$/,
};
type ItemKind = keyof typeof ITEM_KINDS;

function byKind(items: readonly Operand[]): Partial<Record<ItemKind, string>> {
  const given: Partial<Record<ItemKind, string>> = {};
  for (const { word, place } of items) {
    const kind = (Object.keys(ITEM_KINDS) as ItemKind[]).find((name) => ITEM_KINDS[name].test(word));
    if (!kind) throw invalid(place, `"${word}" is not a formatting item`);
    const earlier = given[kind] ?? word;
    if (earlier !== word) throw new Failure({ id: "CRD008E", place, text: `${word} cannot go with ${earlier}` });
    given[kind] = word;
  }
  return given;
}

/** The string of an item such as L'text'. */
const stringIn = (word = "") => printable(unquoted(word.slice(1)));

function pictureOf(word: string, place: Place): Formatting["picture"] {
  if (!word.startsWith("E'")) return maskOf(word);
  if (!word.includes("9")) throw invalid(place, "a pattern has a 9 for each digit");
  return () => ({ pattern: patternOf(stringIn(word), "", "9"), signs: NO_SIGNS });
}

function maskOf(word: string): Formatting["picture"] {
  const [decimals = 0, style] = [DECIMALS[word[0]], word === "A5" ? 6 : Number(word[1])];
  const [separator = "", point = ""] = PUNCTUATION[style];
  const signs = "EF".includes(word[0]) ? PARENTHESES : style === 6 ? TRAILING_MINUS : LEADING_MINUS;
  return (digits) => ({ pattern: groupedPattern(digits, separator, decimals > 0 ? point : "", decimals), signs });
}

/** Takes all the values that are left. */
export function parseFormatting(values: Values): Formatting {
  const items = values.rest();
  const { picture, leading, floating, trailing, zeros, noStatistics, divisor = "", digits } = byKind(items);
  return {
    isGiven: items.length > 0,
    picture: picture === undefined ? undefined : pictureOf(picture, values.owner.place),
    leading: stringIn(leading),
    floating: stringIn(floating),
    trailing: stringIn(trailing),
    keepsZeros: zeros !== undefined,
    hasStatistics: noStatistics === undefined,
    divisor: DIVISORS[divisor] ?? 1,
    digits: (usual, fewest = 1) =>
      digits ? Math.max(digits.startsWith("N") ? fewest : 1, Number(digits.slice(1))) : usual,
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
