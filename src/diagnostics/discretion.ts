/** Logs are kept longer than lists are, and read by more people, so nothing from a record may get into one. */
import type { Diagnostic } from "./diagnostic.js";

const WITHHELD = "...";

/** These quote only the job itself. */
const ABOUT_CARDS = /^(CRD|JCL|(SRT|AMS|UTL)001)/;
/** After their first colon, these repeat what other code has thrown. */
const SECOND_HAND = /^(EXT002|RUN002|RUN004|WRK003)/;

/** From the first quotation mark to the last, because a record may hold them too. */
const withoutQuotations = (text: string) =>
  text.replace(/".*"/s, `"${WITHHELD}"`).replace(/\bX'[\dA-F]+'/g, `X'${WITHHELD}'`);

/** It still says where. This relies on messages putting what they take from a record in "…" or X'…'. */
export function withoutRecordData(diagnostic: Diagnostic): Diagnostic {
  const { id, text, hint } = diagnostic;
  if (ABOUT_CARDS.test(id)) return diagnostic;
  if (SECOND_HAND.test(id)) return { id, text: withoutQuotations(text.replace(/: .*/s, `: ${WITHHELD}`)) };
  return { ...diagnostic, text: withoutQuotations(text), hint: hint && withoutQuotations(hint) };
}

/** Where an error was thrown. Its message and its other properties may quote a record. */
export function whereThrown(error: unknown): { type: string; stack: string[] } {
  if (!(error instanceof Error)) return { type: typeof error, stack: [] };
  const { name, message, stack = "" } = error;
  const frames = stack.replace(message, "").match(/(?<=^ {4}at ).*:\d+:\d+\)?$/gm);
  return { type: name, stack: frames ?? [] };
}
