import type { Effort } from "../../../postal/effort.js";
import type { Counts } from "../../group1/coding/counts.js";
import { Note } from "./notes.js";

/** The figures that the reports, the statistics file and `--json` share, each worked out in one place. */

const MATCHED = " M";
const UNMATCHED = "ABHSZ";
const CONFIRMED = "vamg";

/** Those that are also kept for each state, list code and ZIP prefix. */
export function groupFigures(counts: Counts) {
  const of = counts.of.bind(counts);
  return {
    processed: of(Note.Outcome, MATCHED + UNMATCHED + CONFIRMED),
    confirmed: of(Note.Outcome, CONFIRMED),
    attempted: of(Note.Outcome, MATCHED + UNMATCHED),
    unmatched: of(Note.Outcome, UNMATCHED),
    invalidZip: of(Note.Outcome, "Z"),
    insufficientAddress: of(Note.Outcome, "B"),
    streetMismatch: of(Note.Outcome, "S"),
    houseMismatch: of(Note.Outcome, "H"),
    unitMismatch: of(Note.Outcome, "A"),
    matched: of(Note.Outcome, MATCHED),
    uniqueMatch: of(Note.Outcome, " "),
    multipleMatch: of(Note.Outcome, "M"),
    zipStored: of(Note.Zip, " "),
    cityStored: of(Note.City, " "),
    plus4Stored: of(Note.Plus4, " "),
    plus4Multiple: of(Note.Plus4, "M"),
    plus4Dropped: of(Note.Plus4, "D"),
    plus4OverLimit: of(Note.Plus4, "C"),
    plus4NotRequested: of(Note.Plus4, "N"),
    plus4Undeliverable: of(Note.Plus4, "V7"),
    plus4Unavailable: of(Note.Plus4, "U"),
    routeStored: of(Note.Route, " "),
    routeMultiple: of(Note.Route, "M"),
    routeDropped: of(Note.Route, "D"),
    routeOverLimit: of(Note.Route, "C"),
    routeNotRequested: of(Note.Route, "N"),
    routeUnavailable: of(Note.Route, "U"),
    addressStored: of(Note.Address, " "),
    addressTooLong: of(Note.Address, "LT"),
    addressMultiple: of(Note.Address, "M"),
    addressDropped: of(Note.Address, "D"),
    addressOverLimit: of(Note.Address, "C"),
    addressNotRequested: of(Note.Address, "N"),
  };
}

export type GroupFigures = ReturnType<typeof groupFigures>;

/** What the files themselves tell. */
export interface FileFigures {
  readonly read: number;
  readonly sequenceErrors: number;
  readonly written: ReadonlyMap<string, number>;
}

export function totalsOf(counts: Counts, { read, sequenceErrors, written }: FileFigures) {
  const of = counts.of.bind(counts);
  const figures = groupFigures(counts);
  return {
    read,
    bypassed: read - figures.processed,
    outsideZipRange: of(Note.Outcome, "r"),
    ...figures,
    confirmedByFlag: of(Note.Outcome, "v"),
    confirmedOverseas: of(Note.Outcome, "a"),
    confirmedBase: of(Note.Outcome, "m"),
    confirmedGovernment: of(Note.Outcome, "g"),
    zipConfirmed: of(Note.ZipStatus, "C"),
    zipAltered: of(Note.ZipStatus, "A"),
    zipMultiple: of(Note.ZipStatus, "M"),
    zipRetained: of(Note.ZipStatus, "O"),
    zipInvalid: of(Note.ZipStatus, "BI"),
    zipUnique: of(Note.ZipStatus, "U"),
    writtenCoded: written.get("C1BMCOK") ?? 0,
    writtenNotCoded: written.get("C1BMNCO") ?? 0,
    writtenInvalidZip: written.get("C1BMIZP") ?? 0,
    writtenPlus4: written.get("C1BMZP4") ?? 0,
    sequenceErrors,
  };
}

export type Totals = ReturnType<typeof totalsOf>;

export interface Group {
  /** A state's abbreviation, a list code or three digits. */
  readonly key: string;
  /** The name of the state, or the state of the digits. */
  readonly detail: string;
  readonly figures: GroupFigures;
}

/** All that is known of a finished run. */
export interface Findings {
  readonly totals: Totals;
  readonly counts: Counts;
  readonly effort: Effort;
  readonly states: readonly Group[];
  readonly lists: readonly Group[];
  readonly prefixes: readonly Group[];
}
