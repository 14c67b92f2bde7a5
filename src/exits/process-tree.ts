import { setTimeout } from "node:timers/promises";
import { namesIn } from "../datasets/atomic/leftovers.js";
import { isRunning, statusOf } from "../datasets/atomic/processes.js";

const GRACE_MILLISECONDS = 2000;
const POLL_MILLISECONDS = 10;

/** Passes a signal to a child and to all that it has started, and kills those that do not soon end. */
export async function stopTree(child: number, signal: NodeJS.Signals): Promise<void> {
  let running = [child];
  for (const next of [signal, "SIGKILL"] as const) {
    running = withDescendants(running);
    for (const id of running) send(id, next);
    const deadline = performance.now() + GRACE_MILLISECONDS;
    while ((running = running.filter(isRunning)).length > 0 && performance.now() < deadline)
      await setTimeout(POLL_MILLISECONDS);
  }
}

/** A process group of their own would have cut them off from the terminal. Without /proc, none is found. */
function withDescendants(roots: readonly number[]): number[] {
  const all = namesIn("/proc").map(Number).filter(Number.isInteger);
  const parents = new Map(all.map((id) => [id, statusOf(id)?.parent]));
  const found = new Set(roots);
  for (const id of found) for (const [other, parent] of parents) if (parent === id) found.add(other);
  return [...found];
}

function send(id: number, signal: NodeJS.Signals): void {
  try {
    process.kill(id, signal);
  } catch {
    // It has just ended.
  }
}
