import type { Queue, QueueEvents } from "bullmq";
import type { Redis } from "ioredis";
import { Abend, type Diagnostic } from "../../../diagnostics/diagnostic.js";
import type { Sharing, Step } from "../../program.js";
import type { Shard, ShardResult } from "./folder.js";
import { describeRedis } from "./redis-url.js";
import { causeOfLoss, connect, pulseKey, queueName, SILENT_SECONDS, type Connection } from "./redis.js";

const USUAL_WAIT_SECONDS = 15;
const LOOKS_A_SECOND = 4;
const JOB_OPTIONS = { attempts: 3, backoff: 200, removeOnComplete: true, removeOnFail: true };
/** BullMQ's reason for a shard that has outlived too many workers. */
const STALLED = "job stalled more than allowable limit";

/** A shard that has been sent, and what has become of it. */
export interface Ticket {
  readonly shard: Shard;
  isTaken: boolean;
  result?: ShardResult;
  /** Why no worker could do it. */
  refusal?: string;
}

const idOf = ({ folder, number }: Shard) => `${folder}-${number}`;

/** A step's side of the queue: it sends shards, hears what becomes of them, and watches Redis and the workers. */
export class ShardQueue {
  private readonly client: Redis;
  private readonly drop: () => void;
  private readonly queue: Queue<Shard>;
  private readonly events: QueueEvents;
  /** In the order of sending, until each is answered. */
  private readonly unanswered = new Map<string, Ticket>();
  private readonly watch: NodeJS.Timeout;
  /** Time is counted in looks, which stand still while this thread is busy or is asking the operator. */
  private looksUnanswered = 0;
  private looksWithoutWorker = 0;
  private missing?: Ticket;
  private failure?: Abend;
  private wake?: () => void;

  static async open(sharing: Sharing, step: Step): Promise<ShardQueue> {
    // It is asked of every connection that breaks, BullMQ's own too. Without that one no answer would be heard.
    const retryStrategy = () => {
      queue.lose("the connection was closed");
      return null;
    };
    const queue: ShardQueue = new ShardQueue(await connect(sharing.redis, { retryStrategy }), sharing, step);
    return queue;
  }

  private constructor(
    { bullmq, client, drop }: Connection,
    private readonly sharing: Sharing,
    private readonly step: Step,
  ) {
    this.client = client;
    this.drop = drop;
    this.queue = new bullmq.Queue(queueName(), { connection: client, streams: { events: { maxLen: 1000 } } });
    // From the first event that Redis has kept, so that none is missed while this connects.
    this.events = new bullmq.QueueEvents(queueName(), { connection: client, lastEventId: "0-0" });
    this.events.on("active", ({ jobId }) => {
      this.hear(jobId, {});
    });
    this.events.on("completed", ({ jobId, returnvalue }) => {
      this.hear(jobId, { result: returnvalue as ShardResult });
    });
    this.events.on("failed", ({ jobId, failedReason }) => {
      this.hear(jobId, { refusal: failedReason === STALLED ? "each worker that took it was lost" : failedReason });
    });
    this.queue.on("error", this.lose);
    this.events.on("error", this.lose);
    this.watch = setInterval(() => void this.look().catch(this.lose), 1000 / LOOKS_A_SECOND);
  }

  /** The shards that no worker has taken yet. */
  get waiting(): number {
    return [...this.unanswered.values()].filter(({ isTaken }) => !isTaken).length;
  }

  send(shard: Shard): Ticket {
    const ticket = { shard, isTaken: false };
    this.unanswered.set(idOf(shard), ticket);
    this.add(shard).catch(this.lose);
    return ticket;
  }

  /** Waits until something has become of a shard. Throws if nothing more can. */
  async news(): Promise<void> {
    if (!this.failure) await new Promise<void>((resolve) => (this.wake = resolve));
    if (this.failure) throw this.failure;
  }

  async close(): Promise<void> {
    // Workers would refuse these anyway, once their folder is gone, but there may be no worker.
    const withdrawn = Promise.allSettled([...this.unanswered.keys()].map((id) => this.queue.remove(id)));
    if (this.client.status === "ready")
      await Promise.race([withdrawn, new Promise((end) => this.client.once("end", end))]);
    clearInterval(this.watch);
    await this.hangUp();
  }

  /** BullMQ must be closing before its connections drop, or it waits five seconds to try them again. */
  private async hangUp(): Promise<void> {
    const closed = Promise.allSettled([this.queue.close(), this.events.close()]);
    this.drop();
    await closed;
  }

  private async add(shard: Shard): Promise<void> {
    await this.queue.add("shard", shard, { ...JOB_OPTIONS, jobId: idOf(shard) });
  }

  /** The first answer stands, so a shard that is done twice is used once. */
  private hear(id: string, answer: Pick<Ticket, "result" | "refusal">): void {
    const ticket = this.unanswered.get(id);
    if (!ticket) return;
    Object.assign(ticket, answer, { isTaken: true });
    if (ticket.result ?? ticket.refusal !== undefined) this.unanswered.delete(id);
    this.wake?.();
  }

  private async look(): Promise<void> {
    if (this.looksUnanswered++ >= SILENT_SECONDS * LOOKS_A_SECOND)
      this.lose(`it has not answered for ${SILENT_SECONDS} s`);
    if (this.looksUnanswered > 1) return;
    const hasWorker = (await this.client.exists(pulseKey())) > 0;
    await this.resendIfForgotten();
    this.looksUnanswered = 0;
    if (hasWorker || this.unanswered.size === 0) this.looksWithoutWorker = 0;
    else this.waitForWorker();
  }

  /** Redis may have been emptied, or the answer trimmed from its events. At the first look it may be on its way. */
  private async resendIfForgotten(): Promise<void> {
    const [oldest] = [...this.unanswered.values(), undefined];
    const isMissing = oldest !== undefined && (await this.queue.getJobState(idOf(oldest.shard))) === "unknown";
    const wasMissing = this.missing === oldest;
    this.missing = isMissing && !wasMissing ? oldest : undefined;
    if (isMissing && wasMissing && this.unanswered.has(idOf(oldest.shard))) await this.add(oldest.shard);
  }

  private waitForWorker(): void {
    const { redis, data, wait = USUAL_WAIT_SECONDS } = this.sharing;
    const place = `on ${describeRedis(redis)}`;
    if (this.looksWithoutWorker >= wait * LOOKS_A_SECOND) {
      this.fail({
        id: "WRK002E",
        text: `no worker of this release of cardrun has been ${place} for ${wait} s`,
        hint: `Start one with: cardrun worker --redis URL --data ${data}\n--wait sets how long to wait.`,
      });
    } else if (this.looksWithoutWorker++ === 0)
      this.step.tell({ id: "WRK004I", text: `waiting up to ${wait} s for a worker ${place}` });
  }

  private readonly lose = (error: unknown): void => {
    this.fail({
      id: "WRK001E",
      text: `${describeRedis(this.sharing.redis)} was lost: ${causeOfLoss(error)}`,
      hint: "Run the step again when it is back. With CHCKPT, --resume goes on from the last checkpoint.",
    });
    void this.hangUp();
  };

  private fail(diagnostic: Diagnostic): void {
    this.failure ??= new Abend(diagnostic);
    this.wake?.();
  }
}
