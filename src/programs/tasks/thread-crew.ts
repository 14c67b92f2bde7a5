import { setImmediate } from "node:timers/promises";
import type { Piscina } from "piscina";
import { Abend } from "../../diagnostics/diagnostic.js";
import { startPool, threadDeath } from "./piscina.js";
import { failureOf, resultOf, type Crew, type Reply, type Work } from "./task.js";
import type { ThreadData } from "./thread.js";

/** A thread holds one task in hand and the next ready, so that it does not wait while this thread is busy. */
const TASKS_A_THREAD = 2;

/** Results that may wait for an earlier one before this thread stops taking on more. */
const MOST_WAITING = 3;

interface Pending<Task> {
  reply?: Reply<Task>;
  arrival?: Promise<void>;
}

/** Spreads tasks over threads, this one among them, and yields the results in order, so that threads change no byte. */
export class ThreadCrew<Setup, Task> implements Crew<Task> {
  private readonly pending: Pending<Task>[] = [];
  private readonly spares: Task[] = [];
  private readonly pool?: Piscina<Task, Reply<Task>>;
  private readyThreads = 0;
  private handedOut = 0;

  constructor(private readonly work: Work<Setup, Task>) {
    const { kind, setup, postal, helpers } = work;
    if (helpers === 0) return;
    const workerData: ThreadData = { kind: kind.name, setup, postal };
    this.pool = startPool("#task-thread", helpers, { workerData, concurrentTasksPerWorker: TASKS_A_THREAD });
    this.pool.on("message", () => (this.readyThreads = Math.min(helpers, this.readyThreads + 1)));
  }

  spare(): Task | undefined {
    return this.spares.pop();
  }

  async submit(task: Task): Promise<void> {
    const { helpers } = this.work;
    if (this.pool) await setImmediate(); // Lets replies in.
    // A thread that is still starting would hold up every task after its first.
    const canHandOut = this.pool !== undefined && this.handedOut < TASKS_A_THREAD * this.readyThreads;
    this.pending.push(this.pool && canHandOut ? this.handOut(this.pool, task) : { reply: await this.workInline(task) });
    await this.acceptUntil(TASKS_A_THREAD * helpers + MOST_WAITING);
  }

  async finish(): Promise<void> {
    await this.acceptUntil(0);
  }

  async close(): Promise<void> {
    await this.pool?.destroy();
  }

  private handOut(pool: Piscina<Task, Reply<Task>>, task: Task): Pending<Task> {
    const pending: Pending<Task> = {};
    this.handedOut++;
    pending.arrival = pool
      .run(task, { transferList: this.work.kind.buffersOf(task) as never })
      .catch((error: unknown) => failureOf(new Abend(threadDeath(error))))
      .then((reply) => {
        pending.reply = reply;
        this.handedOut--;
      });
    return pending;
  }

  /** A failure waits its turn too, so that the first bad record is the one reported at any thread count. */
  private async workInline(task: Task): Promise<Reply<Task>> {
    try {
      return { task: await this.work.inline.work(task) };
    } catch (error) {
      if (!(error instanceof Abend)) throw error;
      return failureOf(error);
    }
  }

  /** Accepts every result that is next in order, and waits for more while over `most` are pending. */
  private async acceptUntil(most: number): Promise<void> {
    for (let next = this.pending.at(0); next && (next.reply ?? this.pending.length > most); next = this.pending.at(0)) {
      await next.arrival;
      if (!next.reply) continue;
      this.pending.shift();
      const result = resultOf(next.reply);
      this.work.accept(result);
      this.spares.push(result);
    }
  }
}
