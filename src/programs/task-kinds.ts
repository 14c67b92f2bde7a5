import type { TaskKind } from "./tasks/task.js";

const KINDS = new Map<string, () => Promise<{ TASKS: TaskKind }>>([
  ["CM30", () => import("./merge-purge/cm30/work/tasks.js")],
  ["C1BM00", () => import("./code1/c1bm00/tasks.js")],
  ["ICPM00", () => import("./international/tasks.js")],
]);

/** A thread loads only the work that it is given. */
export async function taskKind(name: string): Promise<TaskKind> {
  const load = KINDS.get(name);
  if (!load) throw new Error(`there is no kind of task named ${name}`);
  return (await load()).TASKS;
}
