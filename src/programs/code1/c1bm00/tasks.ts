import { Abend } from "../../../diagnostics/diagnostic.js";
import { Reference } from "../../../postal/reference/reference.js";
import { buffersOf, filledPart } from "../../group1/coding/record-task.js";
import type { TaskKind } from "../../tasks/task.js";
import { CodingWorker, type CodingTask, type WorkerSetup } from "./worker.js";

export interface TaskSetup extends WorkerSetup {
  /** Of the reference that the step opened. */
  readonly identity: string;
}

export const TASKS: TaskKind<TaskSetup, CodingTask> = {
  name: "C1BM00",
  start(setup, postal) {
    const reference = openSameReference(postal, setup.identity);
    const worker = new CodingWorker(setup, reference);
    return {
      work: (task) => worker.work(task),
      close() {
        reference.close();
      },
    };
  },
  buffersOf,
  packing: { request: filledPart, result: filledPart },
};

function openSameReference(postal: string | undefined, identity: string): Reference {
  const reference = Reference.openForSweeps(postal);
  if (reference.summary.identity === identity) return reference;
  reference.close();
  throw new Abend({
    id: "PST001E",
    text: `the postal reference in ${postal ?? "the package"} is not the one that the step opened`,
    hint: "Give each worker a copy of the job's reference, or no --postal.",
  });
}
