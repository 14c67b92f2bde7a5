import { crc32 } from "node:zlib";
import { chooser } from "../../bench/lists/random.mjs";

const ROUND = 16;
const POOL_SIZE = 200;
const LARGEST_KEPT = 50_000;

/** One target's inputs. They depend only on the seed, and on which of the earlier ones got past the parser. */
class Lineage {
  /** Inputs that got past the parser. Mutating them again reaches what no one change to a seed would. */
  #pool = [];
  milliseconds = 0;

  constructor(name, target, seeds, seed) {
    Object.assign(this, { target, seeds, random: chooser(seed ^ crc32(name)) });
    this.tally = { target: name, inputs: 0, parsed: 0, clean: 0, findings: 0 };
  }

  next() {
    const { random, seeds } = this;
    let files = random.pick(this.#pool.length > 0 && random.chance(0.7) ? this.#pool : seeds);
    do files = this.target.mutate(files, random, seeds);
    while (random.chance(0.35));
    return files;
  }

  note(files, { isParsed, isClean, finding, milliseconds = 0 }) {
    const { tally, random } = this;
    tally.inputs++;
    if (isParsed) tally.parsed++;
    if (isClean) tally.clean++;
    if (finding) tally.findings++;
    this.milliseconds += milliseconds;
    const isWorthKeeping = !finding && isParsed && (isClean || random.chance(0.15));
    if (isWorthKeeping && Object.values(files).join("").length <= LARGEST_KEPT)
      this.#pool[this.#pool.length < POOL_SIZE ? this.#pool.length : random.below(POOL_SIZE)] = files;
  }
}

/** Gives the targets equal time, and tells `onFinding` of the first input that shows each fault. */
export async function campaign(runner, { targets, seed, runs = Infinity, seconds = Infinity, onFinding }) {
  const lineages = [];
  for (const [name, target] of targets) lineages.push(new Lineage(name, target, await target.seeds(), seed));
  const known = new Set();
  for (const end = performance.now() + 1000 * seconds; performance.now() < end;) {
    const [lineage] = lineages.filter(({ tally }) => tally.inputs < runs).sort(byTimeHad);
    if (!lineage) break;
    const { tally } = lineage;
    const inputs = Array.from({ length: Math.min(ROUND, runs - tally.inputs) }, () => lineage.next());
    for (const [at, verdict] of (await runner.runAll(tally.target, inputs)).entries()) {
      lineage.note(inputs[at], verdict);
      if (!verdict.finding || known.has(verdict.finding.signature)) continue;
      known.add(verdict.finding.signature);
      onFinding(tally.target, tally.inputs, verdict.finding, inputs[at]);
    }
  }
  return lineages.map(({ tally }) => tally);
}

const byTimeHad = (a, b) => a.milliseconds - b.milliseconds;
