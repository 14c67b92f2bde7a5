import { dataLength } from "../../../datasets/attributes.js";
import type { Deck } from "../../../deck/deck.js";
import type { ActiveFile } from "../../group1/activators.js";
import { furthest } from "../../group1/field-bounds.js";
import type { ActiveFiles } from "../../group1/program.js";
import { requireFile } from "../../group1/required-file.js";
import type { Sampling } from "../../group1/sampling.js";
import { planCodeSelection, type CodeSelection } from "../code-filter.js";
import { Area } from "../extract-area.js";
import { checkFieldsOnCards, noteFieldsRead } from "../field-checks.js";
import { planHeadings, type Headings } from "../print-cards/headings.js";
import { planLine, type LinePlan } from "../print-cards/line-plan.js";
import { planRecordLimits } from "../print-cards/record-limits.js";
import type { RecordLimits } from "../record-reader.js";
import { CONTRL, HEADER, NTHSEL } from "./cards.js";

export interface Plan extends LinePlan {
  readonly input: ActiveFile;
  readonly limits: RecordLimits;
  readonly startCode?: string;
  readonly stopCode?: string;
  readonly codeSelection: CodeSelection;
  readonly sampling?: Sampling;
  readonly headings: Headings;
}

export function planCm31(deck: Deck, files: ActiveFiles<"IE">): Plan | undefined {
  const input = requireFile(deck, files, "IE", "the extract file");
  const { layout, fields } = planLine(deck, Area.Length);
  if (fields.length > 0 && furthest(fields) <= Area.Length) {
    deck.report(
      "CRD012W",
      fields[0].place,
      "every field that the cards print lies in the extract area, and none in the original record",
      `Positions count the extract area: add ${Area.Length} to those of the original record.`,
    );
  }
  const codeSelection = planCodeSelection(deck);
  const headings = planHeadings(deck, deck.one(CONTRL)?.pageNumberPosition);
  if (!input) return undefined;
  noteFieldsRead(deck, fields, input);
  // A shorter file is no extract, and the run says so.
  if ((dataLength(input.known) ?? 0) >= Area.Length) checkFieldsOnCards(deck, fields, input);
  const { startCode, stopCode } = deck.one(HEADER) ?? {};
  const [limits, sampling] = [planRecordLimits(deck), deck.one(NTHSEL)?.selection];
  return { input, layout, fields, limits, startCode, stopCode, codeSelection, sampling, headings };
}
