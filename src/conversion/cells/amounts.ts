import { Misfit } from "../misfit.js";

export type DecimalMark = "." | ",";

const PLAIN = /^-?\d+$/;
const CURRENCY = /(?:US|CA?|AU?)?\p{Sc}|\b(?:USD|CAD|EUR|GBP|CHF)(?![A-Z])|(?<=\d)(?:USD|CAD|EUR|GBP|CHF)$/u;
/** Three ways to be negative, and one not to be: (20), -20, 20- or 20CR, and 20 with any plus. */
const SIGNED = /^(?:\((.*)\)|[-−–]\s*(.*)|(.*?)\s*(?:-|CR)|\+?\s*(.*?)\+?)$/;
/** The whole part, in thousands or in India's lakhs, and the fraction. */
const SPELLINGS = {
  ".": /^(\d*|[1-9]\d{0,2}(?:[,\s'’]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?$/,
  ",": /^(\d*|[1-9]\d{0,2}(?:[.\s'’]\d{3})+)(?:,(\d*))?$/,
};
const SCIENTIFIC = /^([-+]?)(\d+)(?:[.,](\d*))?E([-+]?\d{1,3})$/i;

/** What a spreadsheet makes of a long number, whose last digits are then lost. */
export const isRounded = (cell: string): boolean => /^\d(?:[.,]\d+)?E\+\d\d$/i.test(cell);

export const ROUNDED = new Misfit(
  "is a number that a spreadsheet has rounded to scientific notation, so its last digits are lost",
  "Format the column as Text, or as a Number with no decimals, and save it again.",
);

const NOT_A_NUMBER = new Misfit("is not a number");
const AMBIGUOUS = new Misfit(
  "may have either a thousands separator or a decimal mark",
  "Say --decimal point or --decimal comma.",
);

/** The cell as a plain decimal, if it is a number when `mark` is the decimal mark. */
function amountWith(cell: string, mark: DecimalMark): string | undefined {
  const bare = cell.replace(/^'/, "").replace(CURRENCY, "").trim();
  // The accounting format shows zero as a dash.
  if (bare === "-" && CURRENCY.test(cell)) return "0";
  const parts: (string | undefined)[] = SIGNED.exec(bare) ?? [];
  const [, inBrackets, afterMinus, beforeMinus, positive] = parts;
  const negative = inBrackets ?? afterMinus ?? beforeMinus;
  const [, whole = "", fraction = ""] = SPELLINGS[mark].exec((negative ?? positive ?? "").trim()) ?? [];
  if (whole === "" && fraction === "") return undefined;
  return `${negative === undefined ? "" : "-"}${whole.replace(/\D/g, "") || "0"}${fraction && `.${fraction}`}`;
}

/** The decimal mark, if the cell is a number with only one of the two. */
export function markShownBy(cell: string): DecimalMark | undefined {
  if (PLAIN.test(cell)) return undefined;
  const [point, comma] = [amountWith(cell, "."), amountWith(cell, ",")];
  if (point === undefined) return comma === undefined ? undefined : ",";
  return comma === undefined ? "." : undefined;
}

/** A number as people write it, as a plain decimal. `usualMark` is asked only about the likes of 1,234. */
export function amountOf(cell: string, usualMark: () => DecimalMark | undefined): string | Misfit {
  if (PLAIN.test(cell)) return cell;
  const [point, comma] = [amountWith(cell, "."), amountWith(cell, ",")];
  if (point === undefined || comma === undefined || point === comma) return point ?? comma ?? expanded(cell);
  const mark = usualMark();
  if (mark === undefined) return AMBIGUOUS;
  return mark === "." ? point : comma;
}

/** 1.25E-3 as 0.00125. An exponent that would add zeros stands for digits that nobody knows. */
export function expanded(cell: string, mayAddZeros = false): string | Misfit {
  const match = SCIENTIFIC.exec(cell);
  if (!match) return NOT_A_NUMBER;
  const [, sign, whole, fraction = "", exponent] = match;
  const digits = whole + fraction;
  const point = whole.length + Number(exponent);
  if (point > digits.length && /[1-9]/.test(digits) && !mayAddZeros) return ROUNDED;
  const padded = "0".repeat(Math.max(0, 1 - point)) + digits.padEnd(point, "0");
  const units = Math.max(point, 1);
  return `${sign === "-" ? "-" : ""}${padded.slice(0, units)}${units < padded.length ? "." : ""}${padded.slice(units)}`;
}
