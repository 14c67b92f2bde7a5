import { setImmediate } from "node:timers/promises";

/**
 * Node hears a signal only between synchronous stretches, and a sort is one long stretch. So a signal is caught only
 * where the run is about to wait, or must not be cut short. Anywhere else it ends the process at once, as a kill does.
 */

/** Work that a signal may find under way. */
export interface Stoppable {
  /** Ends the sentence "the job was stopped by SIGTERM …". */
  readonly when: () => string;
  /** Ends whatever would outlive this process. */
  readonly stop?: (signal: NodeJS.Signals) => Promise<void>;
}

/** Catches signals until the function that it returns is called. */
export type Catcher = (work: Stoppable) => () => Promise<void> | undefined;

let catcher: Catcher | undefined;

/** For the command. A program that uses the library keeps its signals to itself. */
export function catchSignalsWith(given: Catcher): void {
  catcher = given;
}

/** While `run` is under way, a signal waits for its next pause, and then ends the job in good order. */
export async function heedingSignals<Result>(work: Stoppable, run: () => Promise<Result> | Result): Promise<Result> {
  const release = catcher?.(work);
  if (!release) return run();
  try {
    return await run();
  } finally {
    // Signals come in between two rounds of immediates, and one that has not come in by the release is lost.
    await setImmediate();
    await setImmediate();
    await release();
  }
}
