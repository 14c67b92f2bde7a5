import type { Place } from "../diagnostics/diagnostic.js";
import type { Clause, InStreamData } from "./job.js";
import type { Operand } from "./operands.js";

/** A DD statement with its symbols filled in, which an override may still change. */
export interface DraftDd {
  readonly place: Place;
  /** Absent when they could not be read. */
  readonly operands?: readonly Operand[];
  readonly data?: InStreamData;
}

export interface DraftStep {
  /** The names of the EXEC statements that lead to it, its own last. */
  readonly path: readonly string[];
  readonly place: Place;
  /** Absent when they could not be read, or are those of a procedure that is not here. */
  readonly operands?: readonly Operand[];
  readonly clauses: readonly Clause[];
  readonly dds: { readonly name: string; readonly parts: DraftDd[]; readonly implied?: boolean }[];
}
