import { rmSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { Abend } from "../../../diagnostics/diagnostic.js";
import type { Sharing, Step } from "../../program.js";
import { resultOf, type Crew, type Packing, type Reply, type Work } from "../task.js";
import { ShardFolder, type ShardResult } from "./folder.js";
import { FrameReader, FrameWriter } from "./frames.js";
import { ShardQueue, type Ticket } from "./shard-queue.js";

/** Enough to outweigh a trip through Redis. Until eight of this size are sent they are smaller, to start every worker. */
const SHARD_BYTES = 8 << 20;
const RAMP = 8;

/** More are cut only as workers take them, so the number under way follows the number of workers. */
const MOST_WAITING = 4;

/** Bounds the disk that results take while an earlier shard is being redone. */
const MOST_PENDING = 256;

/** Gathers tasks into shards in the data folder, has workers do them, and yields the results in order. */
export class ShardCrew<Setup, Task> implements Crew<Task> {
  private readonly pending: Ticket[] = [];
  private readonly reader = new FrameReader();
  private open?: { readonly file: FrameWriter; tasks: number };
  private lastTask?: Task;
  private shards = 0;
  private bytesSent = 0;

  static async open<Setup, Task>(
    work: Work<Setup, Task>,
    packing: Packing<Setup, Task>,
    sharing: Sharing,
    step: Step,
  ): Promise<Crew<Task>> {
    const folder = ShardFolder.make(sharing.data);
    try {
      folder.assign(work.kind.name, work.setup, work.postal);
      return new ShardCrew(work, packing, folder, await ShardQueue.open(sharing, step), step);
    } catch (error) {
      folder.remove();
      throw error;
    }
  }

  private constructor(
    private readonly work: Work<Setup, Task>,
    private readonly packing: Packing<Setup, Task>,
    private readonly folder: ShardFolder,
    private readonly queue: ShardQueue,
    private readonly step: Step,
  ) {}

  spare(): Task | undefined {
    return this.lastTask;
  }

  async submit(task: Task): Promise<void> {
    const shard = (this.open ??= { file: new FrameWriter(this.folder.requestFile(this.shards)), tasks: 0 });
    shard.file.write(this.packing.request(task, this.work.setup));
    shard.tasks++;
    this.lastTask = task;
    if (shard.file.bytes >= Math.min(SHARD_BYTES, this.bytesSent / RAMP)) this.send();
    await setImmediate(); // Lets Redis be written to and heard.
    await this.acceptWhile(() => this.queue.waiting >= MOST_WAITING || this.pending.length >= MOST_PENDING);
  }

  async finish(): Promise<void> {
    this.send();
    await this.acceptWhile(() => this.pending.length > 0);
    this.step.log.info({ shards: this.shards, bytes: this.bytesSent }, "worked on by workers");
  }

  async close(): Promise<void> {
    try {
      await this.queue.close();
    } finally {
      this.open?.file.abandon();
      this.folder.remove();
    }
  }

  private send(): void {
    if (!this.open) return;
    const { file, tasks } = this.open;
    this.open = undefined;
    file.close();
    this.bytesSent += file.bytes;
    this.pending.push(this.queue.send({ folder: this.folder.name, number: this.shards++, tasks }));
  }

  private async acceptWhile(mustWait: () => boolean): Promise<void> {
    this.acceptAnswered();
    while (mustWait()) {
      await this.queue.news();
      this.acceptAnswered();
    }
  }

  /** A refusal waits its turn, as a failure does. */
  private acceptAnswered(): void {
    for (let next = this.pending.at(0); next; next = this.pending.at(0)) {
      if (next.refusal !== undefined) throw refused(next.shard.number, next.refusal);
      if (!next.result) return;
      this.pending.shift();
      this.accept(next, next.result);
    }
  }

  private accept({ shard: { number, tasks } }: Ticket, { attempt, replies }: ShardResult): void {
    const file = this.folder.resultFile(number, attempt);
    for (const reply of this.reader.read(file, replies)) this.work.accept(resultOf(reply as Reply<Task>));
    if (replies !== tasks) throw refused(number, "its result lacks some tasks");
    for (const used of [file, this.folder.requestFile(number)]) rmSync(used, { force: true });
  }
}

/** The reason's second line, if it has one, is a hint. */
function refused(shard: number, reason: string): Abend {
  const [cause, hint] = reason.split("\n");
  return new Abend({ id: "WRK003E", text: `shard ${shard} was not done: ${cause}`, hint });
}
