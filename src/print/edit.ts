import type { CodePage } from "../datasets/code-page.js";
import { printable } from "../diagnostics/render.js";

/** A share to one decimal place, rounded half up, or nothing when there is no whole. */
export function percent(part: number, whole: number): string {
  if (whole === 0) return "";
  const tenths = Math.floor((2000 * part + whole) / (2 * whole));
  return `${Math.floor(tenths / 10)}.${tenths % 10}`;
}

/** Breaks text into lines of at most `width`, between words where it can. */
export function wrap(text: string, width: number): string[] {
  return (text.match(new RegExp(`\\S.{0,${width - 1}}(?=\\s|$)|\\S{${width}}`, "g")) ?? []).map((line) =>
    line.trimEnd(),
  );
}

/** Each byte of a page, or the stand-in that a printer gives a control character. */
export const printableBytes = (page: CodePage): Uint8Array =>
  Uint8Array.from(page.codePoints, (codePoint, byte) => {
    const character = String.fromCodePoint(codePoint);
    return printable(character) === character ? byte : page.encode(printable(character))[0];
  });

/** YYYY-MM-DD as MM/DD/YYYY. */
export const headingDate = (date: string): string => date.replace(/^(\d+)-(\d+)-(\d+)$/, "$2/$3/$1");
