import { statSync } from "node:fs";
import { availableParallelism, hostname } from "node:os";
import { setTimeout } from "node:timers/promises";
import { attempt } from "../../../datasets/file-errors.js";
import { Abend, type Diagnostic } from "../../../diagnostics/diagnostic.js";
import { withoutRecordData } from "../../../diagnostics/discretion.js";
import { plural } from "../../../diagnostics/wording.js";
import { Reference } from "../../../postal/reference/reference.js";
import type { Logger } from "../../program.js";
import { startPool, threadDeath } from "../piscina.js";
import type { Reply } from "../task.js";
import type { Shard, ShardResult } from "./folder.js";
import { describeRedis } from "./redis-url.js";
import { connect, pulseKey, queueName, SILENT_SECONDS, type Persistence } from "./redis.js";
import type { WorkerFolders } from "./shard-worker.js";

/** A worker that is silent for this long is taken for dead. It can be short, as a shard done twice does no harm. */
const LEASE_MILLISECONDS = 4000;
const BEAT_MILLISECONDS = 1000;
const MOST_LOST_WORKERS = 5;

/** A silent Redis counts as lost, or a worker could neither leave a dead connection nor stop with a shard in hand. */
const PERSISTENCE: Persistence = { retryStrategy: () => BEAT_MILLISECONDS, socketTimeout: SILENT_SECONDS * 1000 };

export interface WorkerOptions extends WorkerFolders {
  readonly redis: string;
  readonly threads?: number;
  readonly log?: Logger;
  readonly onDiagnostic?: (diagnostic: Diagnostic) => void;
}

export interface RunningWorker {
  /** Finishes the shards in hand, and resolves to the number that it has done in all. */
  stop(): Promise<number>;
}

/** Takes shards from Redis until it is stopped. This thread only talks to Redis, so that no long shard loses its lease. */
export async function startWorker(options: WorkerOptions): Promise<RunningWorker> {
  const { redis, data, postal, threads = availableParallelism(), log, onDiagnostic } = options;
  checkFolders(options);
  const say = (text: string) => onDiagnostic?.({ id: "WRK004I", text });
  const { bullmq, client, drop } = await connect(redis, PERSISTENCE);
  const workerData: WorkerFolders = { data, postal };
  // With atomics an idle thread would sleep through its timers.
  const pool = startPool<Shard, Reply<ShardResult>>("#shard-thread", threads, { workerData, atomics: "disabled" });
  let done = 0;

  async function doShard(shard: Shard): Promise<ShardResult> {
    const reply = await pool.run(shard).catch((error: unknown) => ({ failure: [threadDeath(error)] }));
    if ("failure" in reply) {
      const { text, hint } = withoutRecordData(reply.failure[0]);
      say(`a shard was not done: ${text}`);
      throw new Error([`the worker on ${hostname()} says: ${text}`, hint ?? []].flat().join("\n"));
    }
    done++;
    log?.debug({ folder: shard.folder, shard: shard.number }, "shard done");
    return reply.task;
  }

  const worker = new bullmq.Worker<Shard, ShardResult>(queueName(), (job) => doShard(job.data), {
    connection: client,
    concurrency: threads,
    lockDuration: LEASE_MILLISECONDS,
    lockRenewTime: BEAT_MILLISECONDS,
    stalledInterval: BEAT_MILLISECONDS,
    runRetryDelay: BEAT_MILLISECONDS,
    maxStalledCount: MOST_LOST_WORKERS,
  });
  worker.on("error", ({ message }) => log?.debug({ cause: message }, "trouble with Redis"));

  let isConnected = true;
  const beat = async () => {
    if (isConnected !== (client.status === "ready")) {
      isConnected = !isConnected;
      say(`${describeRedis(redis)} ${isConnected ? "is back" : "was lost; trying again each second"}`);
    }
    if (isConnected) await client.set(pulseKey(), "", "PX", LEASE_MILLISECONDS).catch(() => undefined);
  };
  await beat();
  const pulse = setInterval(() => void beat(), BEAT_MILLISECONDS);
  say(`ready for shards from ${describeRedis(redis)}, with ${plural(threads, "thread")} and the data folder ${data}`);

  return {
    async stop() {
      // Without Redis, no result can be handed in.
      await Promise.race([worker.close(client.status !== "ready"), whenLost(() => isConnected)]);
      clearInterval(pulse);
      isConnected = false;
      drop();
      await pool.destroy();
      return done;
    },
  };
}

async function whenLost(isConnected: () => boolean): Promise<void> {
  while (isConnected()) await setTimeout(BEAT_MILLISECONDS, undefined, { ref: false });
}

function checkFolders({ data, postal }: WorkerFolders): void {
  if (!attempt(`use the data folder ${data}`, () => statSync(data)).isDirectory())
    throw new Abend({ id: "DAT001E", text: `cannot use the data folder ${data}: it is a file` });
  if (postal !== undefined) Reference.open(postal).close();
}
