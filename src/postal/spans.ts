import { Ascii, isDigit } from "../portable/letters.js";
import type { Span } from "./types.js";

export const NO_SPAN: Span = { low: "", high: "", parity: "B" };

export const withoutLeadingZeros = (number: string): string =>
  number.startsWith("0") ? number.replace(/^0+(?=\d)/, "") : number;

export const fitsParity = (value: number, parity: Span["parity"]): boolean =>
  parity === "B" || (value % 2 === 1) === (parity === "O");

/** Steps through the runs of digits and of letters in a number. 37-12 is two runs, and so are 4B and 4-B. */
class Runs {
  /** Of a run of digits, or NaN for letters. */
  value = 0;
  private text = "";
  private start = 0;
  private end = 0;

  get letters(): string {
    return this.text.slice(this.start, this.end);
  }

  open(text: string): void {
    this.text = text;
    this.end = 0;
  }

  /** False after the last. */
  next(): boolean {
    const { text } = this;
    let at = this.end;
    while (at < text.length && !isDigit(text.charCodeAt(at)) && !isLetter(text.charCodeAt(at))) at++;
    if (at === text.length) return false;
    this.start = at;
    let value = 0;
    for (; at < text.length && isDigit(text.charCodeAt(at)); at++)
      value = 10 * value + text.charCodeAt(at) - Ascii.Zero;
    this.value = at > this.start ? value : NaN;
    if (at === this.start) while (at < text.length && isLetter(text.charCodeAt(at))) at++;
    this.end = at;
    return true;
  }
}

const isLetter = (code: number) => code >= Ascii.A && code <= Ascii.Z;
const [lows, highs, runs] = [new Runs(), new Runs(), new Runs()];

/** No other plain number has the same runs: it is short, and has no hyphen, no blank and no leading zero. */
function isPlain(number: string): boolean {
  for (let at = 0; at < number.length; at++) {
    const code = number.charCodeAt(at);
    const isLeadingZero = code === Ascii.Zero && (at === 0 || isLetter(number.charCodeAt(at - 1)));
    if (isLeadingZero || !(isDigit(code) || isLetter(code))) return false;
  }
  return number.length < 10;
}

/** Whether a house, box or unit number is in a span. Each run must lie between the ends' own. */
export function holds({ low, high, parity }: Span, number: string): boolean {
  if (number === low || number === high) return true;
  if (number === "" || low === "") return false;
  if (low === high && isPlain(low) && isPlain(number)) return false;
  lows.open(low);
  highs.open(high);
  runs.open(number);
  // Only the last number has to be odd or even.
  let isOfParity = true;
  while (runs.next()) {
    if (!lows.next() || !highs.next() || !isBetweenEnds()) return false;
    if (!Number.isNaN(runs.value)) isOfParity = lows.value === highs.value || fitsParity(runs.value, parity);
  }
  return isOfParity && !lows.next() && !highs.next();
}

function isBetweenEnds(): boolean {
  if (!Number.isNaN(runs.value) || !Number.isNaN(lows.value))
    return lows.value <= runs.value && runs.value <= highs.value;
  const { letters } = runs;
  return letters.length === lows.letters.length && lows.letters <= letters && letters <= highs.letters;
}
