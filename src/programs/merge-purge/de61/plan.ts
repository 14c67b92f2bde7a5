import type { Span } from "../../../datasets/records.js";
import type { Deck } from "../../../deck/deck.js";
import type { Place } from "../../../diagnostics/diagnostic.js";
import { LINE_WIDTH } from "../../../print/print-line.js";
import type { ActiveFile } from "../../group1/activators.js";
import type { ActiveFiles } from "../../group1/program.js";
import { requireFile } from "../../group1/required-file.js";
import type { Sampling } from "../../group1/sampling.js";
import type { PlanContext } from "../../program.js";
import { expectedFile, type ExpectedFile } from "../empty-input.js";
import { planHeadings, type Headings } from "../print-cards/headings.js";
import { planRecordLimits } from "../print-cards/record-limits.js";
import type { RecordLimits } from "../record-reader.js";
import { CONTRL, NTHSEL } from "./cards.js";
import type { Grouping } from "./group-reader.js";

export interface Plan {
  readonly first: ActiveFile;
  readonly second?: ExpectedFile;
  /** Both are offsets in the print record, so they equal print positions. */
  readonly synchronisation: Span;
  readonly compared: Span;
  readonly grouping: Grouping;
  /** CONTRL column 31, if the deck has the card. */
  readonly groupingPlace?: Place;
  readonly limits: RecordLimits;
  readonly sampling?: Sampling;
  readonly headings: Headings;
  readonly pageLimit: number;
}

export function planDe61(deck: Deck, files: ActiveFiles<"IA" | "IB">, context: PlanContext): Plan | undefined {
  const first = requireFile(deck, files, "IA", "the print file whose groups are printed");
  const control = deck.one(CONTRL);
  const headings = planHeadings(deck, control?.pageNumberPosition);
  if (control?.comparisonPosition !== undefined && !files.IB)
    deck.report("CRD013I", control.at("comparisonPosition", "comparisonLength"), "without file IB nothing is compared");
  if (!first) return undefined;
  return {
    first,
    second: files.IB && expectedFile(files.IB, context),
    synchronisation: { start: control?.synchronisationPosition ?? 1, length: control?.synchronisationLength ?? 0 },
    compared: { start: control?.comparisonPosition ?? 1, length: control?.comparisonLength ?? LINE_WIDTH },
    grouping: control?.singleRecords ? "records" : files.IB ? "groups" : "either",
    groupingPlace: control?.at("singleRecords"),
    limits: planRecordLimits(deck),
    sampling: deck.one(NTHSEL)?.selection,
    headings,
    pageLimit: control?.pageLimit ?? Infinity,
  };
}
