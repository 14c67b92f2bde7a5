import { CodePage } from "../../../../datasets/code-page.js";
import { withCommas } from "../../../../diagnostics/wording.js";
import { allBytesAre } from "../../../../portable/bytes.js";
import type { Operand } from "../control/operands.js";
import type { Field } from "../control/values.js";
import { invalid, refused } from "../failure.js";
import { digitsIn, fullYear, isDateFormat, layoutOf } from "./date-layout.js";
import { floatingSign, freeForm, overpunched, packedDigits, separateSign, type Spreader } from "./spreaders.js";

export interface Format {
  readonly name: string;
  readonly title: string;
  readonly longest: number;
  /** How many digits a field of this length holds. Absent for characters. */
  readonly digits?: (length: number) => number;
  /** Absent for characters and binary numbers. `firstYear` starts the century that two-digit years lie in. */
  readonly spreader?: (length: number, page: CodePage, firstYear: number) => Spreader;
}

export interface TypedField extends Field {
  readonly format: Format;
}

/** 0 for characters. */
export const digitsOf = ({ format, length }: Pick<TypedField, "format" | "length">): number =>
  format.digits?.(length) ?? 0;

const BINARY_DIGITS = [0, 3, 5, 8, 10, 13, 15, 17, 20];
const binaryDigits = (length: number) => BINARY_DIGITS[Math.min(length, 8)];
const same = (length: number) => length;
const lessOne = (length: number) => Math.max(1, length - 1);

export const CH: Format = { name: "CH", title: "character", longest: 32_760 };
export const AQ: Format = { ...CH, name: "AQ" };
export const AC: Format = { ...CH, name: "AC" };
export const BI: Format = { name: "BI", title: "unsigned binary", longest: 4092, digits: binaryDigits };
export const FI: Format = { name: "FI", title: "signed binary", longest: 256, digits: binaryDigits };
export const ZD: Format = {
  name: "ZD",
  title: "zoned decimal",
  longest: 256,
  digits: same,
  spreader: (length, page) => overpunched(length, page, length - 1),
};
export const PD: Format = {
  name: "PD",
  title: "packed decimal",
  longest: 256,
  digits: (length) => 2 * length - 1,
  spreader: (length) => packedDigits(length, 0),
};

const decimal = (name: string, longest: number, digits: Format["digits"], spreader: Format["spreader"]): Format => ({
  name,
  title: name,
  longest,
  digits,
  spreader,
});

const FORMATS = new Map(
  [
    ...[CH, AQ, AC, BI, FI, ZD, PD],
    decimal(
      "PD0",
      8,
      (length) => 2 * length - 2,
      (length) => packedDigits(length, 1),
    ),
    decimal("FS", 32, same, floatingSign),
    decimal("UFF", 44, same, (length, page) => freeForm(length, page, "")),
    decimal("SFF", 44, same, (length, page) => freeForm(length, page, "-)")),
    decimal("LS", 256, lessOne, (length, page) => separateSign(length, page, 0)),
    decimal("TS", 256, lessOne, (length, page) => separateSign(length, page, length - 1)),
    decimal("OL", 256, same, (length, page) => overpunched(length, page, 0)),
    ...["2", "4"].flatMap((year) => Array.from("TUVWXY", (kind) => dateFormat(`Y${year}${kind}`))),
  ].map((format) => [format.name, format]),
);
const ALIASES: Partial<Record<string, string>> = { CSF: "FS", CSL: "LS", CST: "TS", CLO: "OL", CTO: "ZD", OT: "ZD" };
const REFUSED = /^(FL|ASL|AST|AUF|ASF|D[12]|Y2([BCDPSZ]|[DPT-Y]P)|UTF(8|16|32)|(D[TCE][1-3]|T[MCE][1-4]))$/;

const formatNamed = (word: string): Format | undefined => FORMATS.get(ALIASES[word] ?? word);

export const isFormatWord = (word: string): boolean =>
  formatNamed(word) !== undefined || word === "SS" || REFUSED.test(word);

export function formatOf({ word, place }: Operand, field: Field): Format {
  const format = formatNamed(word);
  if (REFUSED.test(word)) throw refused(place, `format ${word}`, "cardrun does not read it");
  if (!format) throw invalid(place, `format "${word}" is not a format such as CH, ZD, PD, BI or FS`);
  if (isDateFormat(word) && field.parsed === undefined) layoutOf(word, field.length, field.place);
  if (field.length > format.longest)
    throw invalid(field.place, `the length of a ${word} field is from 1 to ${withCommas(format.longest)}`);
  return format;
}

/** Its bytes are no text. BI is not among these: decks often use it for characters. */
export const isBinary = ({ name }: Format): boolean => name.startsWith("PD") || name === "FI";

/** As a number, a date is its four-digit year and then the rest. Zeros come before every date, and nines after. */
function dateFormat(name: string): Format {
  const countOf = (length: number) => digitsIn(layoutOf(name, length).parts);
  return decimal(
    name,
    8,
    (length) => countOf(length) + (name[1] === "2" ? 2 : 0),
    (length, page, firstYear) => {
      const { parts, isPacked } = layoutOf(name, length);
      const spread = isPacked ? packedDigits(length, 0) : overpunched(length, page, 0);
      const stored = new Uint8Array(isPacked ? 2 * length - 1 : length);
      const count = countOf(length);
      const yearDigits = Number(name[1]);
      const yearAt = /^[4Y]/.test(parts) ? 0 : count - yearDigits;
      return (from, start, digits, at) => {
        spread(from, start, stored, 0);
        const first = at + 4 - yearDigits;
        for (let i = 0; i < count; i++) digits[first + i] = stored[stored.length - count + ((yearAt + i) % count)];
        if (yearDigits === 4) return false;
        const isSpecial = allBytesAre(digits, first, count, 0) || allBytesAre(digits, first, count, 9);
        const century = isSpecial
          ? 11 * digits[first]
          : Math.floor(fullYear(10 * digits[first] + digits[first + 1], firstYear) / 100);
        digits[at] = century / 10;
        digits[at + 1] = century % 10;
        return false;
      };
    },
  );
}
