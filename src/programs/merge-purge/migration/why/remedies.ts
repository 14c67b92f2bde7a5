import { ALGORITHMS, type AlgorithmName, type Selections } from "../../../../matching/selections.js";
import { neighboursOf, signatureOf } from "../card-changes.js";
import { settingsOf } from "../workbench.js";
import { deciderOf, type Pair } from "./pair.js";

const MOST_REMEDIES = 3;
const MOST_TRIALS = 500;

/** The narrowest first: the algorithms of single elements, before the scores. */
const PREFERENCE: readonly AlgorithmName[] = ["APNR", "HSNR", "STNM", "POBX", "RRBX", "INDV", "RESI", "SURN"];

/** Other selections under which the algorithms' verdict is the opposite, each with as few changes as will do. */
export function remediesFor(pair: Pair): Selections[] {
  const verdict = pair.verdictUnder(pair.selections);
  const matches = verdict > 0;
  const flips = (selections: Selections) => pair.matchesUnder(selections) !== matches;
  const order = new Set([deciderOf(verdict) ?? [], PREFERENCE, ALGORITHMS].flat());
  const singles = [...order].map((algorithm) => neighboursOf(pair.selections, algorithm).filter(flips));
  const mild = singles.flatMap((found) => found.find((selections) => !ignoresNames(selections, pair)) ?? []);
  if (mild.length > 0) return mild.slice(0, MOST_REMEDIES);
  const several = matches ? undefined : loosened(pair);
  return several ? [several] : singles.flat().slice(0, 1);
}

/** SURN option X turns many a verdict, but makes it another job. */
const ignoresNames = (selections: Selections, pair: Pair) =>
  settingsOf(selections).allResidents && !settingsOf(pair.selections).allResidents;

/** Breadth first, each time changing only the algorithm that now rejects the pair. */
function loosened(pair: Pair): Selections | undefined {
  const queue = [pair.selections];
  const seen = new Set(queue.map(signatureOf));
  for (const selections of queue) {
    const decider = deciderOf(pair.verdictUnder(selections));
    if (decider === undefined) return selections;
    for (const next of neighboursOf(selections, decider)) {
      if (seen.size >= MOST_TRIALS || seen.has(signatureOf(next)) || ignoresNames(next, pair)) continue;
      seen.add(signatureOf(next));
      queue.push(next);
    }
  }
  return undefined;
}
