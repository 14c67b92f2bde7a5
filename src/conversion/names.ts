import { listOf } from "../diagnostics/wording.js";

const MOST_LISTED = 12;

/** A name without its case, accents, blanks and punctuation. A subscript stays apart: A(1,12) is not A(11,2). */
export const folded = (name: string): string =>
  name
    .normalize("NFKD")
    .toUpperCase()
    .replace(/(?<=\d)[^\p{L}\d]+(?=\d)/gu, "\0")
    .replace(/[^\p{L}\d\0]/gu, "");

/** A spreadsheet's name for a column: 0 is A, and 26 is AA. */
export const columnLetters = (index: number): string =>
  (index < 26 ? "" : columnLetters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

/** `name`, or the first of its numbered forms that is not taken. */
export function unusedName(name: string, isTaken: (name: string) => boolean, longest: number, joint = "-"): string {
  let unused = name.slice(0, longest);
  for (let number = 2; isTaken(unused); number++) {
    const ending = `${joint}${number}`;
    unused = name.slice(0, longest - ending.length) + ending;
  }
  return unused;
}

/** Capitals, digits and hyphens, as COBOL and JCL want them. */
export const plainName = (name: string): string =>
  name
    .normalize("NFKD")
    .toUpperCase()
    .replace(/[\p{M}'’]/gu, "")
    .replace(/[^A-Z0-9]+/g, "-")
    .replace(/^-|-$/g, "");

/** As "A, B and C", or the first few and how many more. */
export function someOf(names: readonly string[]): string {
  const more = names.length - MOST_LISTED;
  return listOf(more > 0 ? [...names.slice(0, MOST_LISTED), `${more} more`] : names, "and");
}
