import { constants } from "node:os";
import { clearOwnLeftovers } from "../datasets/atomic/recovery.js";
import type { Catcher, Stoppable } from "../datasets/atomic/stopping.js";
import { Abend } from "../diagnostics/diagnostic.js";

const STOPPING = ["SIGTERM", "SIGINT", "SIGHUP"] as const;
const SIGNALLED_STATUS = 128;

/** Ends the process as the signal does when nobody catches it, which a shell must see to stop its script. */
export function dieOf(signal: NodeJS.Signals): void {
  clearOwnLeftovers();
  process.removeAllListeners(signal).kill(process.pid, signal);
  process.exit(SIGNALLED_STATUS + constants.signals[signal]); // The first process of a container does not die of one.
}

/** Catches signals while there is work under way that can wait for them. */
export class Signals {
  private readonly underWay: Stoppable[] = [];
  /** It ends with the process. */
  private stopping?: Promise<void>;

  constructor(private readonly fail: (error: unknown) => void) {}

  readonly catcher: Catcher = (work) => {
    if (this.underWay.push(work) === 1) for (const signal of STOPPING) process.prependListener(signal, this.hear);
    return () => {
      if (this.stopping) return this.stopping;
      this.underWay.splice(this.underWay.indexOf(work), 1);
      if (this.underWay.length === 0) for (const signal of STOPPING) process.off(signal, this.hear);
      return undefined;
    };
  };

  private readonly hear = (signal: NodeJS.Signals) => {
    const isForOperator = signal === "SIGINT" && process.listenerCount(signal) > 1; // Under INTRPT.
    if (!isForOperator) this.stopping ??= this.stop(signal);
  };

  private async stop(signal: NodeJS.Signals): Promise<void> {
    const text = `the job was stopped by ${signal} ${this.underWay[this.underWay.length - 1].when()}`;
    // With nothing to wait for, the run must get no further turn.
    const stops = this.underWay.flatMap(({ stop }) => stop?.(signal) ?? []);
    if (stops.length > 0) await Promise.allSettled(stops);
    const hint = "The steps that had ended keep their outputs. No other has replaced one.";
    this.fail(new Abend({ id: "RUN003E", text, hint }, SIGNALLED_STATUS + constants.signals[signal]));
    dieOf(signal);
  }
}
