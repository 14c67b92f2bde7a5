import { viewOf } from "../../../../datasets/bytes.js";
import { Code } from "../../../../diagnostics/diagnostic.js";
import { withCommas } from "../../../../diagnostics/wording.js";
import { Row } from "../../../../matching/grouping.js";
import { furthest } from "../../../group1/field-bounds.js";
import { strideOf, TAPE_IDS } from "../../cm30/plan.js";
import { recordNumber } from "../../cm30/record-numbers.js";
import { Tag } from "../../cm30/tag.js";
import type { Reading } from "../input-study.js";
import { joinLoads, rowsOf, type Loads } from "../loads.js";
import { refusal, type StudiedDeck } from "../studied-deck.js";
import { Workbench } from "../workbench.js";
import { explainPair, type RecordComparison } from "./explain.js";

/** A record of input A, B or C, counted from 1. */
export interface RecordNumber {
  readonly input: string;
  readonly number: number;
}

/** Two records that match may still part, if an earlier driver takes one; and two that do not may meet under one. */
export interface InRun extends RecordNumber {
  /** The driver of the group that the whole run puts it in, if any. */
  readonly driver?: RecordNumber;
}

export interface NumberedComparison extends RecordComparison {
  readonly inRun: readonly InRun[];
}

/** The deck, changed to hold all of the MERGES key with each record, so that the keys can be shown. */
export function holdingKeys({ plan, ...deck }: StudiedDeck): StudiedDeck {
  const heldLength = Math.max(plan.work.heldLength, furthest(plan.reading.key) - plan.work.areaLength);
  return { ...deck, plan: { ...plan, work: { ...plan.work, heldLength } } };
}

/** Explains two records of the input, in the order in which CM30 meets them. */
export async function explainNumbered(
  deck: StudiedDeck,
  wanted: readonly RecordNumber[],
  { inputs: [{ page }], loads }: Reading,
): Promise<NumberedComparison> {
  const { work } = deck.plan;
  const found: { load: Loads; row: number; inRun: InRun }[] = [];
  for await (const passing of loads) {
    const rows = wanted.map((number) => rowOf(passing, number)).filter((row) => row !== Row.None);
    if (rows.length === 0) continue;
    const load = joinLoads([passing]);
    const { drivers } = (await Workbench.of(work, page, load)).group(work.comparison).groups;
    for (const row of rows.sort((a, b) => a - b)) {
      const driver = drivers[row] === Row.None ? undefined : numberOf(load, drivers[row]);
      found.push({ load, row, inRun: { ...numberOf(load, row), driver } });
    }
    if (found.length === wanted.length) break;
  }
  const missing = wanted.find((number) => found.every(({ load }) => rowOf(load, number) === Row.None));
  if (missing) {
    const text = `record ${withCommas(missing.number)} of input ${missing.input} never reaches the comparison`;
    throw refusal(text, "The input ends before it, or a card bypasses it.", Code.failed);
  }
  const [first, second] = found;
  const records = joinLoads(found.map(({ load, row }) => rowsOf(load, row, row + 1, strideOf(work))));
  const source = { work, page, records, leader: first.load.records, wereApart: first.load !== second.load };
  return { ...(await explainPair(deck, source)), inRun: found.map(({ inRun }) => inRun) };
}

const numberOf = ({ tags }: Loads, row: number): RecordNumber => ({
  input: TAPE_IDS[tags[row * Tag.Size + Tag.Input]],
  number: recordNumber(tags, row),
});

function rowOf({ tags, count }: Loads, { input, number }: RecordNumber): number {
  const [view, tape] = [viewOf(tags), TAPE_IDS.indexOf(input)];
  for (let row = 0, at = 0; row < count; row++, at += Tag.Size)
    if (view.getUint32(at + Tag.Number, true) === number && tags[at + Tag.Input] === tape) return row;
  return Row.None;
}
