import { buffersOf, type RecordTask } from "../group1/coding/record-task.js";
import type { TaskKind } from "../tasks/task.js";
import { CodingWorker, type WorkerSetup } from "./worker.js";

export const TASKS: TaskKind<WorkerSetup, RecordTask> = {
  name: "ICPM00",
  start: (setup) => new CodingWorker(setup),
  buffersOf,
};
