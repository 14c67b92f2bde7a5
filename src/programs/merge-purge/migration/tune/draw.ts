import { strideOf, type WorkPlan } from "../../cm30/plan.js";
import type { Reading } from "../input-study.js";
import { joinLoads, rowsOf, type Loads } from "../loads.js";

/** The most records that the search tries every setting on, and the most that are kept to test its result. */
const MOST_SEARCHED = 40_000;
const MOST_HELD_OUT = 160_000;
/** Of a longer break, the rest is passed over. Its first records form the same groups without it. */
const LONGEST_BREAK = 20_000;

/** Whole breaks from all over the input. A break is what would be one memory load if none overflowed. */
export interface Drawn {
  readonly searched: Loads;
  readonly heldOut: Loads;
  /** All that reach the comparison. */
  readonly records: number;
}

export async function drawBreaks({ inputs, loads }: Reading, work: WorkPlan): Promise<Drawn> {
  const expected = inputs.reduce((sum, { size, length }) => sum + size / length, 0);
  const [searched, heldOut] = [
    { most: MOST_SEARCHED, share: Math.min(1 / 2, MOST_SEARCHED / expected) },
    { most: MOST_HELD_OUT, share: Math.min(1, MOST_HELD_OUT / expected) },
  ].map((set) => ({ ...set, count: 0, breaks: [] as Loads[] }));
  let records = 0;
  for await (const load of loads) {
    const set = [searched, heldOut].find(({ count, most, share }) => count < most && count <= share * records);
    records += load.count;
    if (!set) continue;
    const taken = Math.min(load.count, LONGEST_BREAK);
    set.breaks.push(joinLoads([rowsOf(load, 0, taken, strideOf(work))]));
    set.count += taken;
  }
  return { searched: joinLoads(searched.breaks), heldOut: joinLoads(heldOut.breaks), records };
}
