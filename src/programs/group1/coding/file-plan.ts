import { overlap, type Span } from "../../../datasets/records.js";
import type { Parsed } from "../../../deck/card-table.js";
import type { Deck } from "../../../deck/deck.js";
import type { Diagnostic } from "../../../diagnostics/diagnostic.js";
import type { PlanContext } from "../../program.js";
import type { NamedExit } from "../activators.js";
import { fieldsPastEnd, furthest } from "../field-bounds.js";
import { everyNth, fractionOf } from "../sampling.js";
import { keyFieldsOf, type KeyField } from "../sequence-cards.js";
import type { Treatment } from "../sequence-errors.js";
import { MOVE_I, MOVE_O, NTHSEL, SEQCHK } from "./cards.js";
import { defineFile, type DefinedFile, type FileCard } from "./file-definitions.js";
import { sourcesOf, targetsOf, type MoveCard } from "./moves.js";
import type { RecordField } from "./record-fields.js";

/** What a program's own cards say of its files and records. */
export interface FileWishes {
  readonly input: FileCard;
  readonly outputs: readonly FileCard[];
  /** Those that its cards read, and those that they store. */
  readonly inputFields: readonly RecordField[];
  readonly outputFields: readonly RecordField[];
  readonly listCode?: Span;
  /** EXITOP, and what it is told that each output is called. */
  readonly outputExit?: NamedExit & { readonly identify: (file: string) => string };
  readonly checkpoints?: { readonly dd: string; readonly interval: number };
}

/** SEQCHK and the MOVE cards. */
export interface Handling {
  readonly sequence?: { readonly fields: readonly KeyField[]; readonly treatment: Treatment };
  readonly inputMoves: readonly MoveCard[];
  readonly outputMoves: readonly MoveCard[];
}

export interface FilePlan extends Omit<FileWishes, "input" | "outputs">, Handling {
  readonly input: DefinedFile;
  readonly outputs: readonly DefinedFile[];
}

export const sequenceOf = (check: Parsed<typeof SEQCHK> | undefined): Handling["sequence"] =>
  check && { fields: keyFieldsOf(check), treatment: check.treatment };

const usualHandling = (deck: Deck): Handling => ({
  sequence: sequenceOf(deck.one(SEQCHK)),
  inputMoves: deck.all(MOVE_I),
  outputMoves: deck.all(MOVE_O),
});

/** Adds NTHSEL and the handling, and holds the fields against the lengths that are known by now. */
export function planFiles(
  deck: Deck,
  wishes: FileWishes,
  context: PlanContext,
  handling = usualHandling(deck),
): FilePlan {
  const plan = {
    ...wishes,
    input: withNthSelection(deck, defineFile(deck, wishes.input, context)),
    outputs: wishes.outputs.map((card) => defineFile(deck, card, context, wishes.input)),
    ...handling,
  };
  const lengths = plan.outputs.map(({ length }) => length ?? Infinity);
  const length = Math.max(0, ...lengths);
  deck.recordUses.push(
    { record: "the input", length: plan.input.length, read: [...sourcesOf(plan.inputMoves), ...readFields(plan)] },
    {
      record: "the outputs",
      length: length > 0 && length < Infinity ? length : undefined,
      copied: plan.inputFields,
      read: sourcesOf(plan.outputMoves),
      stored: storedFields(plan),
    },
  );
  deck.add(misfits(plan, plan.input.length ?? Infinity, lengths));
  return plan;
}

/** FILEDF's fraction is one of what NTHSEL has taken. */
function withNthSelection(deck: Deck, input: DefinedFile): DefinedFile {
  const card = deck.one(NTHSEL);
  if (!card) return input;
  const sampling = card.nth ? everyNth(card.nth, card.choice === "INC") : fractionOf(card.fraction ?? 0);
  return { ...input, selection: { ...input.selection, samplings: [sampling, ...input.selection.samplings] } };
}

const readFields = (plan: FilePlan) => [...plan.inputFields, ...(plan.sequence?.fields ?? [])];

export const storedFields = (plan: FilePlan): RecordField[] => [
  ...targetsOf(plan.inputMoves),
  ...plan.outputFields,
  ...targetsOf(plan.outputMoves),
];

/** How far into a record any card reads. */
export const inputReach = (plan: FilePlan): number => furthest([...readFields(plan), ...sourcesOf(plan.inputMoves)]);

/** How far any card reads or stores. */
export const fullReach = (plan: FilePlan): number =>
  Math.max(inputReach(plan), furthest([...storedFields(plan), ...sourcesOf(plan.outputMoves)]));

/** The MOVE cards may use room past the records' ends, so a field is wrong only if nothing fills it, or nothing takes it. */
export function misfits(plan: FilePlan, inputLength: number, outputLengths: readonly number[]): Diagnostic[] {
  const input = `${plan.input.name}'s records`;
  const longest = outputLengths.length > 0 ? Math.max(...outputLengths) : Infinity;
  const [moved, fetched] = [targetsOf(plan.inputMoves), sourcesOf(plan.outputMoves)];
  const unusedBy = (users: readonly Span[]) => (field: Span) => !users.some((user) => overlap(user, field));
  const stored = [
    ...moved.filter(unusedBy([...readFields(plan), ...fetched])),
    ...plan.outputFields.filter(unusedBy(fetched)),
    ...targetsOf(plan.outputMoves),
  ];
  const filled = Math.max(inputLength, longest, furthest([...moved, ...plan.outputFields]));
  return [
    ...fieldsPastEnd([...sourcesOf(plan.inputMoves), ...readFields(plan).filter(unusedBy(moved))], inputLength, input),
    ...fieldsPastEnd(stored, longest, "the output records"),
    ...fieldsPastEnd(fetched, filled, "the output records"),
  ];
}
