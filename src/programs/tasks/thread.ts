// The module of a step's thread: it works on each task and hands its buffers back without copying.
import { parentPort, workerData } from "node:worker_threads";
import { taskKind } from "../task-kinds.js";
import { loadPiscina } from "./piscina.js";
import { failureOf } from "./task.js";

export interface ThreadData {
  readonly kind: string;
  readonly setup: unknown;
  readonly postal?: string;
}

const data = workerData as ThreadData;
const piscina = loadPiscina();
const kind = await taskKind(data.kind);
const worker = kind.start(data.setup, data.postal);
parentPort?.postMessage("ready");

async function serve(task: unknown): Promise<unknown> {
  try {
    const result = await worker.work(task);
    return piscina.move({
      [piscina.transferableSymbol]: kind.buffersOf(result),
      [piscina.valueSymbol]: { task: result },
    });
  } catch (error) {
    return failureOf(error);
  }
}

let previous: Promise<unknown> = Promise.resolve();

/** A thread is sent its next task early, but a worker does one at a time. */
export default (task: unknown): Promise<unknown> => (previous = previous.then(() => serve(task)));
