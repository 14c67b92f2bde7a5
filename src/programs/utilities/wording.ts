import type { Diagnostic, Place } from "../../diagnostics/diagnostic.js";
import { listOf, nearest } from "../../diagnostics/wording.js";

/** A hint, if `word` looks like a slip for one of `known`. */
export function suggestion(word: string, known: readonly string[]): string | undefined {
  const meant = nearest(word, known);
  return meant && `Did you mean ${meant}?`;
}

/** For operands that only tune the mainframe. */
export const noEffectHere = (names: readonly string[], place: Place): Diagnostic => ({
  id: "CRD013I",
  place,
  text: `${listOf(names, "and")} ${names.length === 1 ? "has" : "have"} no effect off the mainframe`,
});
