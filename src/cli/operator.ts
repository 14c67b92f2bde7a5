import { createRequire } from "node:module";
import { setImmediate } from "node:timers/promises";
import type * as CliProgress from "cli-progress";
import { listOf } from "../diagnostics/wording.js";
import type { Attention, Operator } from "../programs/program.js";
import { dieOf } from "./signals.js";

/** A step that ends sooner than this shows no bar. */
const QUIET_MILLISECONDS = 500;

/** Ends the job as Ctrl-C usually does, even under INTRPT. */
const interrupt = () => {
  dieOf("SIGINT");
};

/** The person at the terminal, if there is one. */
export class TerminalOperator implements Operator {
  private bar?: CliProgress.SingleBar;
  private busySince?: number;

  ask(question: string, replies: readonly string[]): Promise<string | undefined> {
    if (!process.stdin.isTTY || !process.stderr.isTTY) return Promise.resolve(undefined);
    return this.prompt(`${question}\nReply ${listOf(replies, "or")}: `, replies);
  }

  /** Whoever sends the interrupt is there to answer, terminal or not. With no answer, it ends the job as usual. */
  attend(question: string, replies: readonly string[]): Attention {
    let isInterrupted = false;
    const notice = () => (isInterrupted = true);
    process.once("SIGINT", notice);
    return {
      reply: async () => {
        await setImmediate(); // Lets the signal in.
        if (!isInterrupted) return undefined;
        isInterrupted = false;
        const reply = await this.prompt(`${question} `, replies, "UNRECOGNIZED OPTION IGNORED\n");
        if (reply === undefined) interrupt();
        return reply;
      },
      close: () => process.off("SIGINT", notice),
    };
  }

  progress(fraction: number): void {
    if (!process.stderr.isTTY) return;
    this.busySince ??= performance.now();
    if (performance.now() - this.busySince < QUIET_MILLISECONDS) return;
    if (!this.bar) {
      const { SingleBar, Presets } = createRequire(import.meta.url)("cli-progress") as typeof CliProgress;
      this.bar = new SingleBar(
        { format: "{bar} {percentage}%  {eta_formatted} left", clearOnComplete: true, linewrap: true, etaBuffer: 100 },
        Presets.shades_classic,
      );
      this.bar.start(1, 0);
    }
    this.bar.update(fraction);
  }

  /** Takes the bar off the screen, before anything else is written there. */
  clearProgress(): void {
    this.bar?.stop();
    this.bar = undefined;
    this.busySince = undefined;
  }

  private async prompt(prompt: string, replies: readonly string[], complaint = ""): Promise<string | undefined> {
    this.clearProgress();
    const { createInterface } = await import("node:readline");
    const terminal = createInterface({ input: process.stdin, output: process.stderr, prompt });
    terminal.once("SIGINT", interrupt);
    try {
      terminal.prompt();
      for await (const line of terminal) {
        const reply = line.trim().toUpperCase();
        if (replies.includes(reply)) return reply;
        process.stderr.write(complaint);
        terminal.prompt();
      }
      return undefined;
    } finally {
      terminal.close();
    }
  }
}
