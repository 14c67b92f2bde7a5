import type { Diagnostic, Place } from "../../diagnostics/diagnostic.js";
import { listOf } from "../../diagnostics/wording.js";

/** For operands that only tune the mainframe. */
export const noEffectHere = (names: readonly string[], place: Place): Diagnostic => ({
  id: "CRD013I",
  place,
  text: `${listOf(names, "and")} ${names.length === 1 ? "has" : "have"} no effect off the mainframe`,
});
