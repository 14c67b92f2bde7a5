import { LONGEST_RECORD } from "../../datasets/attributes.js";
import type { Picture } from "./items.js";

const count = (symbols: string, wanted: RegExp) => symbols.match(wanted)?.length ?? 0;

/** Enough that a picture which is too long for a record is refused as that. */
export const MOST_IN_PICTURE = 32 * LONGEST_RECORD;

/** The sum of a picture's repeat counts. */
export const repeatedSymbols = (text: string): number =>
  [...text.matchAll(/\((\d+)\)/g)].reduce((sum, [, times]) => sum + Number(times), 0);

/** Undefined when the text is no PICTURE. */
export function parsePicture(text: string): Picture | undefined {
  if (/\(0+\)/.test(text) || repeatedSymbols(text) > MOST_IN_PICTURE) return undefined;
  const symbols = text.replace(/([^()])\((\d+)\)/g, (_, symbol: string, times: string) => symbol.repeat(Number(times)));
  const size = symbols.replace(/[SVP]/g, "").length;
  const common = { text, symbols, size };
  if (/^[AX9B0/]+$/.test(symbols) && /[AX]/.test(symbols))
    return { ...common, category: "text", digits: 0, scale: 0, isSigned: false };
  if (/^S?(9+(V9*)?|V9+|V?P+9+|9+P+V?)$/.test(symbols))
    return { ...common, category: "number", digits: size, scale: scaleOf(symbols), isSigned: symbols.startsWith("S") };
  // Not IBM's, but other compilers punch a sign over the last digit of a number with a real point.
  if (/^S9*\.9+$/.test(symbols))
    return { ...common, category: "edited", digits: size - 1, scale: scaleOf(symbols), isSigned: true };
  // An external float, such as +9.99E+99, is kept as the text that it is.
  if (/^[-+]9*[.V]9*E[-+]99$/.test(symbols))
    return { ...common, category: "text", digits: 0, scale: 0, isSigned: false };
  if (!/^[-+9VPZB0*$,./]+(CR|DB)?$/.test(symbols) || count(symbols, /[V.]/g) > 1) return undefined;
  const places = digitPlaces(symbols);
  const digits = count(places, /9/g);
  if (digits === 0) return undefined;
  return { ...common, category: "edited", digits, scale: scaleOf(places), isSigned: /[-+]|CR|DB/.test(symbols) };
}

/** The symbol that floats up to the first digit, as in $$$9. */
export const floatingSymbol = (symbols: string): string | undefined =>
  ["$", "+", "-"].find((symbol) => symbols.indexOf(symbol) !== symbols.lastIndexOf(symbol));

/** An edited picture with a 9 wherever a digit may stand. */
export function digitPlaces(symbols: string): string {
  const floating = floatingSymbol(symbols);
  const first = floating === undefined ? -1 : symbols.indexOf(floating);
  return symbols.replace(/[-+$Z*]/g, (symbol, at: number) =>
    "Z*".includes(symbol) || (symbol === floating && at > first) ? "9" : symbol,
  );
}

function scaleOf(symbols: string): number {
  const places = symbols.replace(".", "V").replace(/[^9VP]/g, "");
  if (/^V?P/.test(places)) return count(places, /[P9]/g);
  if (places.includes("P")) return -count(places, /P/g);
  return places.includes("V") ? places.length - 1 - places.indexOf("V") : 0;
}
