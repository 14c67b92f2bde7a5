import { dataLength } from "../../../datasets/attributes.js";
import type { Parsed } from "../../../deck/card-table.js";
import type { Deck } from "../../../deck/deck.js";
import { PRINT_RECORD } from "../../../print/print-line.js";
import type { ActiveFile } from "../../group1/activators.js";
import { placed, type PlacedField } from "../../group1/field-bounds.js";
import type { ActiveFiles } from "../../group1/program.js";
import { requireFile } from "../../group1/required-file.js";
import type { Sampling } from "../../group1/sampling.js";
import { planCodeSelection, type CodeSelection } from "../code-filter.js";
import { checkFieldsOnCards, noteFieldsRead } from "../field-checks.js";
import { HEAD, planHeadings, type Headings } from "../print-cards/headings.js";
import { planLine, type LinePlan } from "../print-cards/line-plan.js";
import { planRecordLimits } from "../print-cards/record-limits.js";
import type { RecordLimits } from "../record-reader.js";
import { CONTRL, NTHSEL } from "./cards.js";

export interface Plan extends LinePlan {
  readonly input: ActiveFile;
  readonly printFile?: ActiveFile;
  readonly fileCode: PlacedField;
  /** Absent when the file has no groups. */
  readonly control?: { readonly field: PlacedField; readonly value: string; readonly printSingles: boolean };
  readonly limits: RecordLimits;
  readonly codeSelection: CodeSelection;
  readonly sampling?: Sampling;
  readonly headings: Headings;
  readonly pageLimit: number;
}

type Control = Parsed<typeof CONTRL>;

export function planDe60(deck: Deck, files: ActiveFiles<"IN" | "OP">): Plan | undefined {
  const input = requireFile(deck, files, "IN", "the file to print");
  const card = deck.require(CONTRL);
  if (files.OP) planPrintFile(deck, files.OP, card);
  const line = planLine(deck, 0);
  const codeSelection = planCodeSelection(deck);
  const headings = planHeadings(deck, card?.pageNumberPosition);
  if (!input || !card) return undefined;
  const fileCode = placed("the file code", card.at("codeLocation", "codeLength"), card.codeLocation, card.codeLength);
  const control = planControl(deck, card);
  const fields = [fileCode, ...(control ? [control.field] : []), ...line.fields];
  noteFieldsRead(deck, fields, input);
  checkFieldsOnCards(deck, fields, input);
  return {
    input,
    printFile: files.OP,
    layout: line.layout,
    fields,
    fileCode,
    control,
    limits: planRecordLimits(deck),
    codeSelection,
    sampling: deck.one(NTHSEL)?.selection,
    headings,
    pageLimit: card.pageLimit ?? Infinity,
  };
}

function planControl(deck: Deck, card: Control): Plan["control"] {
  const { controlLocation, controlValue, printSingles } = card;
  if (controlLocation !== undefined && controlValue !== undefined) {
    const field = placed("the duplicate control character", card.at("controlLocation"), controlLocation, 1);
    return { field, value: controlValue, printSingles };
  }
  const why = "this is not used, because without a duplicate control location every record is printed singly";
  if (controlValue !== undefined) deck.report("CRD013I", card.at("controlValue"), why);
  if (printSingles) deck.report("CRD013I", card.at("printSingles"), why);
  return undefined;
}

function planPrintFile(deck: Deck, { dd, known, place }: ActiveFile, card: Control | undefined): void {
  const length = dataLength(known) ?? PRINT_RECORD;
  if (length !== PRINT_RECORD)
    deck.report("CRD008E", place, `the records of file OP must be ${PRINT_RECORD} bytes, but ${dd} is given ${length}`);
  const why = "with file OP, which has no pages";
  deck.setAside([HEAD], why);
  for (const field of ["pageLimit", "pageNumberPosition"] as const)
    if (card?.[field] !== undefined) deck.report("CRD013I", card.at(field), `this is not used ${why}`);
}
