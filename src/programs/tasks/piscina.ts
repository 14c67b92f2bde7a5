import { createRequire } from "node:module";
import type * as Piscina from "piscina";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";

type Options = ConstructorParameters<typeof Piscina.Piscina>[0];

/** Only a job that starts threads loads it, and `require` does so sooner than `import`. */
export const loadPiscina = () => createRequire(import.meta.url)("piscina") as typeof Piscina;

/** `module` is one of package.json's `imports`. */
export function startPool<Task, Result>(module: string, threads: number, options: Options = {}) {
  const pool = new (loadPiscina().Piscina)<Task, Result>({
    filename: createRequire(import.meta.url).resolve(module),
    minThreads: threads,
    maxThreads: threads,
    recordTiming: false,
    ...options,
  });
  // A thread that dies fails its own tasks, which is where the step hears of it.
  return pool.on("error", () => undefined);
}

/** A thread answers for its own failures, so a task that the pool rejects has lost its thread. */
export function threadDeath(error: unknown): Diagnostic {
  return {
    id: "RUN004E",
    text: `a thread died: ${error instanceof Error ? error.message : String(error)}`,
    hint: "If memory ran out, use fewer --threads, or smaller memory loads.",
  };
}
