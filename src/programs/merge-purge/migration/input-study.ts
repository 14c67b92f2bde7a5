import type { Input } from "../../../datasets/input.js";
import { Code } from "../../../diagnostics/diagnostic.js";
import { withFileServices } from "../../group1/file-services.js";
import type { Program, Step } from "../../program.js";
import { newBatch } from "../cm30/batch.js";
import { ProcessingExit } from "../cm30/exit.js";
import { strideOf, type Plan } from "../cm30/plan.js";
import { openInputs } from "../cm30/reading/inputs.js";
import { Loader } from "../cm30/reading/loader.js";
import { rowsOf, type Loads } from "./loads.js";
import { tellOfUncalledExit, type StudiedDeck } from "./studied-deck.js";

/** A deck's inputs, as CM30 reads them. */
export interface Reading {
  readonly inputs: readonly Input[];
  /** One memory load at a time. Each holds until the next is asked for. */
  readonly loads: AsyncIterable<Loads>;
  readonly step: Step;
}

/** A program that gives `study` the deck's inputs, through their exits, and writes nothing. */
export function inputStudy(
  name: string,
  { plan, services }: StudiedDeck,
  study: (reading: Reading) => Promise<void>,
): Program {
  const files = services.files.filter(({ activator }) => activator.startsWith("I"));
  return {
    name,
    title: name,
    plan: () => ({ plan, images: [], diagnostics: [] }),
    run: (_, bare) =>
      withFileServices({ files, syncs: [] }, bare, async (step) => {
        tellOfUncalledExit(plan, "L", step.tell.bind(step));
        const inputs = openInputs(plan, step);
        const loader = new Loader(plan, inputs, step, await recordExit(plan, step));
        await study({ inputs, loads: loadsOf(loader, strideOf(plan.work)), step });
        return { code: loader.merge.isClosed ? Code.cutShort : Code.ok, totals: {} };
      }),
  };
}

/** Functions A, B and C, which decide what is compared. */
async function recordExit({ exit }: Plan, step: Step): Promise<ProcessingExit | undefined> {
  const letters = exit?.letters.replace(/[^ABC]/g, "");
  if (!exit || !letters) return undefined;
  return new ProcessingExit(await step.loadExit(exit.name), { ...exit, letters }, step.codePage());
}

async function* loadsOf(loader: Loader, stride: number): AsyncGenerator<Loads> {
  const batch = newBatch();
  for (let hasMore = true; hasMore;) {
    hasMore = await loader.fill(batch);
    for (const [load, end] of batch.loadEnds.entries())
      yield rowsOf(batch, load > 0 ? batch.loadEnds[load - 1] : 0, end, stride);
  }
}
