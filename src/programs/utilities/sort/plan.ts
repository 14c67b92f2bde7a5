import type { PlanContext, Planned } from "../../program.js";
import { type Control, parseControl } from "./control/control.js";
import { Deck } from "./control/deck.js";
import { Options } from "./control/options.js";
import type { SymbolTable } from "./control/symbols.js";
import { lastPosition } from "./control/values.js";

/** One sort, merge or copy, with the DDs that it reads and writes. */
export interface Task {
  readonly control: Control;
  /** None for a join. Unless they are merged, they are read end to end. */
  readonly inputs: readonly string[];
  /** The first is also that of an OUTFIL that names none. */
  readonly outputs: readonly string[];
}

export interface SortPlan extends Task {
  readonly symbols: SymbolTable;
}

export function planSort(context: PlanContext): Planned<SortPlan> {
  const deck = new Deck(context);
  const options = new Options();
  const dd = context.has("SYSIN") || !context.has("SORTCNTL") ? "SYSIN" : "SORTCNTL";
  if (dd === "SYSIN" && context.has("SORTCNTL"))
    deck.tell({ id: "CRD013I", text: "SORTCNTL is not read, because the step has a SYSIN" });
  const control = parseControl(deck, { dd, readsParm: true }, options);
  const [sortout, isSound] = [options.dd("SORTOUT"), deck.errorsMet === 0];
  const task = { control, inputs: inputsOf(control, options, context), outputs: [sortout] };

  // A statement that could not be read may have named other DDs.
  if (isSound) checkDds(task, deck, control.outfils.length === 0);
  if (!control.inrec) for (const input of task.inputs) checkKeysFit(control, input, deck);
  const { images, diagnostics } = deck;
  const plan = { ...task, symbols: deck.symbols.table };
  return { plan: deck.errorsMet > 0 ? undefined : plan, images, diagnostics };
}

/** A merge reads SORTIN01 and so on. DOS numbers its inputs from SORTIN1, and counts them in FILES. */
function inputsOf({ join, merges }: Control, options: Options, context: PlanContext): string[] {
  const [sortin, files] = [options.dd("SORTIN"), options.count("FILES", 1, 100)];
  if (join) return [];
  const numbered = context.ddNames
    .filter((dd) => /^SORTIN\d\d?$/.test(dd))
    .sort((a, b) => Number(a.slice(6)) - Number(b.slice(6)));
  const isDos = context.has("SORTIN1") && !context.has(sortin);
  if (isDos && (files !== undefined || !merges))
    return Array.from({ length: files ?? 1 }, (_, index) => `SORTIN${index + 1}`);
  if (!merges) return [sortin];
  return numbered.length > 0 ? numbered : ["SORTIN01"];
}

/** With an OUTFIL, SORTOUT may be left out. */
export function checkDds({ control, inputs, outputs }: Task, deck: Deck, needsOutputs: boolean): void {
  for (const dd of [...inputs, ...(needsOutputs ? outputs : [])]) deck.require(dd);
  const named = new Set<string>();
  for (const { dds, place } of control.outfils) {
    if (dds.length + outputs.length === 0) deck.tell({ id: "SRT001E", place, text: "this OUTFIL needs FNAMES" });
    for (const dd of dds.length > 0 ? dds : outputs.slice(0, 1)) {
      deck.require(dd, place);
      if (named.has(dd))
        deck.tell({ id: "CRD013I", place, text: `${dd} is written only by the first OUTFIL that names it` });
      named.add(dd);
    }
  }
}

/** LRECL counts a record word just as positions do. Where it is not stated, the input is checked when it is opened. */
function checkKeysFit({ keys, record }: Control, dd: string, deck: Deck): void {
  const { lrecl = Infinity } = deck.context.inputAttributes(dd);
  if (record?.type === "V" || deck.context.isCluster(dd)) return;
  for (const key of keys.filter((candidate) => lastPosition(candidate) > lrecl))
    deck.tell({
      id: "CRD009E",
      place: key.place,
      text: `the key ends at column ${lastPosition(key)}, but ${dd} has LRECL ${lrecl}`,
    });
}
