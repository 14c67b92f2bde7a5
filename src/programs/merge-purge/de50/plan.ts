import { dataLength } from "../../../datasets/attributes.js";
import type { Span } from "../../../datasets/records.js";
import type { CardTable, Parsed } from "../../../deck/card-table.js";
import type { Deck } from "../../../deck/deck.js";
import type { ActiveFile } from "../../group1/activators.js";
import { planCheckpoints } from "../../group1/checkpoints.js";
import { placed, type PlacedField } from "../../group1/field-bounds.js";
import type { ActiveFiles } from "../../group1/program.js";
import { requireFile } from "../../group1/required-file.js";
import { keyFieldsOf, SEQCHK, SEQERR, type KeyField } from "../../group1/sequence-cards.js";
import type { PlanContext } from "../../program.js";
import { planBuyerPart } from "../buyers.js";
import { planCodeSelection, type CodeSelection } from "../code-filter.js";
import { checkFieldsOnCards, noteFieldsRead } from "../field-checks.js";
import { STATE_SHAPE, SUMMARY_SHAPE } from "../statistics-records.js";
import { ANALIM, CONTRL, MULTIB, PRIORT } from "./cards.js";

export const DDS = { IT: "SYS010", ID: "SYS011", IS: "SYS012", OM: "SYS015", OS: "SYS016", OT: "SYS017" };

type Activator = keyof typeof DDS;

export interface Plan {
  readonly summaries: ActiveFile;
  readonly duplicates: ActiveFile;
  readonly files: ActiveFiles<Activator>;
  readonly control: Parsed<typeof CONTRL>;
  readonly checkpointInterval?: number;
  /** The fields of file ID, and all of them together. */
  readonly groupMark: PlacedField;
  readonly selection?: PlacedField;
  readonly code: PlacedField;
  readonly key: readonly KeyField[];
  readonly fields: readonly PlacedField[];
  readonly onSequenceError: Parsed<typeof SEQERR>["treatment"];
  readonly codeSelection: CodeSelection;
  /** The part of a file code that tells buyers apart. */
  readonly buyerPart: Span;
  readonly choice?: Parsed<typeof PRIORT>;
  readonly multiBuyerCode?: string;
  readonly analysisLimit?: Parsed<typeof ANALIM>;
}

export function planDe50(deck: Deck, files: ActiveFiles<Activator>, context: PlanContext): Plan | undefined {
  const checkpointInterval = planCheckpoints(deck, context);
  const control = deck.require(CONTRL);
  requireFile(deck, files, "IT", "the statistics that CM30 wrote to its file OT");
  requireFile(deck, files, "ID", "the duplicates that CM30 wrote to its file OD");
  if (files.OS) requireFile(deck, files, "IS", "the statistics that file OS is made from");
  const codeSelection = planCodeSelection(deck);
  noteIdleCards(deck, files);
  if (!control || !files.IT || !files.ID) return undefined;

  const { controlCharacter, selectionIndicator, codeLocation, codeLength } = control;
  const groupMark = placed("the duplicate control character", control.at("controlCharacter"), controlCharacter, 1);
  const selection =
    selectionIndicator === undefined
      ? undefined
      : placed("the selection indicator", control.at("selectionIndicator"), selectionIndicator, 1);
  const code = placed("the file code", control.at("codeLocation", "codeLength"), codeLocation, codeLength);
  const sequence = deck.one(SEQCHK);
  const key = sequence ? keyFieldsOf(sequence) : [];
  const fields = [groupMark, ...(selection ? [selection] : []), code, ...key];
  noteFieldsRead(deck, fields, files.ID);
  // A file with the record length of statistics may have been given by mistake, which only its first record shows.
  const length = dataLength(files.ID.known);
  if (length !== SUMMARY_SHAPE.length && length !== STATE_SHAPE.length) checkFieldsOnCards(deck, fields, files.ID);
  return {
    summaries: files.IT,
    duplicates: files.ID,
    files,
    control,
    checkpointInterval,
    groupMark,
    selection,
    code,
    key,
    fields,
    onSequenceError: deck.one(SEQERR)?.treatment ?? "E",
    codeSelection,
    buyerPart: planBuyerPart(deck),
    choice: deck.one(PRIORT),
    multiBuyerCode: deck.one(MULTIB)?.code,
    analysisLimit: deck.one(ANALIM),
  };
}

function noteIdleCards(deck: Deck, files: ActiveFiles<Activator>): void {
  const idle = (table: CardTable, why: string) => {
    const card = deck.one(table);
    if (card) deck.report("CRD013I", card.at(), `${table.name} has no effect ${why}`);
  };
  const [control, multib] = [deck.one(CONTRL), deck.one(MULTIB)];
  if (deck.count(SEQCHK) === 0) idle(SEQERR, "without a SEQCHK card");
  if (control?.matchAnalyses === 0) idle(ANALIM, "with X in CONTRL column 26");
  if (!files.OM) for (const table of [MULTIB, PRIORT]) idle(table, "without file OM");
  else if (control && multib && multib.code.length > control.codeLength) {
    const cut = multib.code.slice(0, control.codeLength);
    deck.report("CRD013I", multib.at("code"), `CONTRL column 20 cuts this code to "${cut}" in file OM`);
  }
}
