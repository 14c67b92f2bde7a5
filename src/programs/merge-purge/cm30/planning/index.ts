import { dataLength } from "../../../../datasets/attributes.js";
import type { Parsed } from "../../../../deck/card-table.js";
import type { Deck } from "../../../../deck/deck.js";
import type { ActiveFile } from "../../../group1/activators.js";
import { planCheckpoints } from "../../../group1/checkpoints.js";
import { fieldsPastEnd, furthest, type PlacedField } from "../../../group1/field-bounds.js";
import type { ActiveFiles } from "../../../group1/program.js";
import type { PlanContext } from "../../../program.js";
import { Area } from "../../extract-area.js";
import { STATE_SHAPE, SUMMARY_SHAPE } from "../../statistics-records.js";
import { ELIMINATION_CARDS, EXTRACTION_CARDS } from "../cards/index.js";
import { MULTIB } from "../cards/lists.js";
import { INTRPT } from "../cards/operations.js";
import { CONTRL } from "../cards/run.js";
import type { Plan } from "../plan.js";
import { planComparison } from "./comparison.js";
import { planExit } from "./exit.js";
import { planExtraction } from "./extraction.js";
import { planLists, planSurvival } from "./lists.js";
import { planOutputs } from "./outputs.js";
import { planPosts } from "./posts.js";
import { planReading } from "./reading.js";
import { afterArea, recordUses } from "./record-uses.js";

export const DDS = {
  IA: "SYS010",
  IB: "SYS011",
  IC: "SYS012",
  OD: "SYS015",
  OE: "SYS016",
  OM: "SYS017",
  OT: "SYS018",
  OX: "SYS019",
};

/** What each part of the planning works from. It goes on without a sound CONTRL card, to find the other errors. */
export interface Planning {
  readonly deck: Deck;
  readonly control?: Parsed<typeof CONTRL>;
  readonly files: ActiveFiles<keyof typeof DDS>;
  /** Gathers the fields that cards read from the record proper. */
  readonly recordFields: PlacedField[];
}

export function planCm30(deck: Deck, files: Planning["files"], context: PlanContext): Plan | undefined {
  const control = deck.require(CONTRL);
  const runType = control?.runType;
  if (runType) deck.setAside(runType === "X" ? ELIMINATION_CARDS : EXTRACTION_CARDS, `in a run of type ${runType}`);
  const planning: Planning = { deck, control, files, recordFields: [] };
  checkFiles(planning);

  const { reading, keyFields } = planReading(planning, context.settings.maxsavin);
  const extraction = planExtraction(planning);
  const comparison = planComparison(planning);

  const lists = planLists(planning);
  const posts = planPosts(planning);
  const outputs = planOutputs(planning);
  const exit = planExit(planning, context);
  const checkpointInterval = planCheckpoints(deck, context);

  const areaLength = runType === "E" ? Area.Length : 0;
  const inputFields = [...keyFields, ...afterArea(planning.recordFields, areaLength)];
  const inputs = [files.IA, files.IB, files.IC].flatMap((file, tape) => (file ? [{ ...file, tape }] : []));
  // Without a sound CONTRL card it is not known whether an extract area shifts the other fields.
  const length = checkShortest(deck, inputs, control ? inputFields : keyFields, context);
  deck.recordUses.push(...recordUses(planning, { fields: inputFields, areaLength, length }, outputs));
  if (!control) return undefined;

  const { usefulLength, reportOrder, printInactive } = control;
  const work = {
    compares: runType !== "X",
    areaLength,
    usefulLength,
    heldLength: Math.max(usefulLength, furthest(planning.recordFields)),
    extraction,
    comparison,
    lists,
    survival: planSurvival(planning),
    posts,
    multiBuyerCode: deck.one(MULTIB)?.code,
  };
  return {
    inputs,
    outputs,
    summaryFile: files.OT,
    stateFile: files.OX,
    inputFields,
    reading,
    work,
    reportOrder,
    printInactive,
    exit,
    checkpointInterval,
    isInterruptible: deck.count(INTRPT) > 0,
  };
}

/** Holds the fields against the shortest of the inputs' records, and returns that length if any is known. */
function checkShortest(
  deck: Deck,
  inputs: readonly ActiveFile[],
  fields: readonly PlacedField[],
  context: PlanContext,
) {
  const shortest = inputs
    .map(({ dd, known }) => ({ dd, size: context.isDummy(dd) ? Infinity : (dataLength(known) ?? Infinity) }))
    .sort((a, b) => a.size - b.size)
    .at(0);
  if (!shortest || shortest.size === Infinity) return undefined;
  deck.add(fieldsPastEnd(fields, shortest.size, `${shortest.dd}'s records`));
  return shortest.size;
}

function checkFiles({ deck, control, files }: Planning): void {
  const requireOne = (activators: readonly string[], text: string) => {
    if (!deck.mentions(...activators.flatMap((activator) => [`TAPE${activator}`, `DISK${activator}`])))
      deck.report("CRD006E", undefined, text);
  };
  requireOne(["IA", "IB", "IC"], "no input is activated: the deck needs a TAPEIA, TAPEIB or TAPEIC card");
  if (control?.runType === "X") requireOne(["OE", "OM"], "a run of type X needs a TAPEOM or TAPEOE card");
  else requireOne(["OD", "OE", "OM"], "no output is activated: the deck needs a TAPEOD, TAPEOE or TAPEOM card");

  for (const [file, { length }] of [
    [files.OT, SUMMARY_SHAPE],
    [files.OX, STATE_SHAPE],
  ] as const) {
    const stated = file && dataLength(file.known);
    if (!file || stated === undefined || stated === length) continue;
    if (file.card.lrecl === undefined)
      deck.report(
        "CRD008E",
        file.place,
        `the records of ${file.dd} are ${length} bytes long, but its DD gives ${stated}`,
      );
    else
      deck.report(
        "CRD013I",
        file.place,
        `the record size ${stated} is not used: the records of this file are ${length} bytes long`,
      );
  }
}
