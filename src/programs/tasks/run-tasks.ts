import { heedingSignals } from "../../datasets/atomic/stopping.js";
import type { Step } from "../program.js";
import type { Crew, Work } from "./task.js";
import { ThreadCrew } from "./thread-crew.js";

/** Fills tasks until the input ends, and has them worked on here, on other threads or on other machines. */
export async function runTasks<Setup, Task>(work: Work<Setup, Task>, step: Step): Promise<void> {
  const crew = await crewFor(work, step);
  const run = () => feed(crew, work);
  // This thread alone never pauses, so it would never hear a signal that was caught.
  const pauses = work.helpers > 0 || !(crew instanceof ThreadCrew);
  await (pauses ? heedingSignals({ when: () => "in the middle of a step" }, run) : run());
}

async function feed<Setup, Task>(crew: Crew<Task>, work: Work<Setup, Task>): Promise<void> {
  try {
    for (let hasMore = true; hasMore;) {
      const task = crew.spare() ?? work.newTask();
      try {
        hasMore = await work.fill(task);
      } catch (error) {
        await crew.finish(); // A fault in an earlier task comes first, as it would on one thread.
        throw error;
      }
      await crew.submit(task);
    }
    await crew.finish();
  } finally {
    await crew.close();
  }
}

async function crewFor<Setup, Task>(work: Work<Setup, Task>, step: Step): Promise<Crew<Task>> {
  const { packing } = work.kind;
  const sharing = packing && step.sharing();
  if (packing && sharing) return (await import("./shards/shard-crew.js")).ShardCrew.open(work, packing, sharing, step);
  step.log.debug({ threads: work.helpers + 1 }, "working on this machine");
  return new ThreadCrew(work);
}
