import { readCheckpoint, refusal } from "../datasets/checkpoint.js";
import { Abend, Code } from "../diagnostics/diagnostic.js";
import { listOf } from "../diagnostics/wording.js";
import { dataSetsOf, type DataSetUse, type Job, type JobStep } from "../jcl/job.js";
import { StepNames } from "../jcl/step-names.js";
import type { Allocator } from "./allocator.js";
import type { StepEnding } from "./conditions.js";
import { isKept } from "./dispositions.js";

/** The place of the step that RESTART or --restart names, or 0. */
export function firstStepOf({ steps, restart }: Job): number {
  if (!restart) return 0;
  const first = new StepNames(steps.map(({ name }) => ({ path: name.split(".") }))).find(restart.step).at(0);
  if (first !== undefined) return first;
  const text = `the job has no step ${restart.step} to restart at`;
  const hint = `Its steps are ${listOf(
    steps.map(({ name }) => name),
    "and",
  )}.`;
  throw new Abend({ id: "JCL001E", text, place: restart.place, hint }, Code.badCards);
}

/** How the steps before the job's checkpoint ended. None, if it has no checkpoint. */
export function endingsBeforeCheckpoint({ steps }: Job, allocator: Allocator): readonly StepEnding[] {
  const paths = steps.map((step) => allocator.checkpointOf(step));
  const path = paths.find((each) => each !== undefined);
  if (path === undefined) return [];
  const { earlier } = readCheckpoint(path, path);
  if (paths[earlier.length] !== path || earlier.some(({ name }, index) => name !== steps[index].name))
    throw refusal(path, "the steps before it have changed");

  const done = steps.filter((_, index) => earlier.at(index)?.status === "ended").flatMap(dataSetsOf);
  const made = done.filter((use) => (use.generation ?? 0) > 0 && isKept(use));
  for (const base of new Set(made.map(({ dataSet }) => dataSet.name))) {
    const numbers = made.filter(({ dataSet }) => dataSet.name === base).map(({ generation }) => generation);
    allocator.generations.lookBack(base, new Set(numbers).size);
  }
  return earlier;
}

/** Temporaries do not outlive a killed job, so a step that writes them, and changes nothing else, runs again. */
export function mustRunAgain(step: JobStep): boolean {
  const uses = dataSetsOf(step);
  const isOnlyRead = ({ status, normal }: DataSetUse) => status === "SHR" && normal !== "DELETE";
  return uses.some(({ temporary }) => temporary) && uses.every((use) => use.temporary || isOnlyRead(use));
}
