import type * as BullMq from "bullmq";
import type { Redis, RedisOptions } from "ioredis";
import { packageVersion } from "../../../datasets/package-files.js";
import { Abend } from "../../../diagnostics/diagnostic.js";
import { FORMAT } from "./frames.js";
import { describeRedis, isRedisUrl, REDIS_URL_FORM } from "./redis-url.js";

/** Only workers of the job's own release can be sure to give its bytes, so each release has a queue to itself. */
export const queueName = (): string => `cardrun-${packageVersion()}-${FORMAT}`;

/** Every worker keeps this key from expiring. */
export const pulseKey = (): string => `${queueName()}:pulse`;

export const SILENT_SECONDS = 10;

const CAUSES: Partial<Record<string, string>> = {
  ECONNREFUSED: "nothing is listening there",
  ECONNRESET: "the connection was reset",
  ENOTFOUND: "there is no such host",
  EAI_AGAIN: "the host's name cannot be looked up",
  ETIMEDOUT: "it does not answer",
};

export function causeOfLoss(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return CAUSES["code" in error ? String(error.code) : ""] ?? error.message.replace(/\.$/, "");
}

export interface Connection {
  readonly bullmq: typeof BullMq;
  readonly client: Redis;
  /** Drops it, and those that BullMQ has made from it, without waiting for a server that may never answer. */
  readonly drop: () => void;
}

/** When a connection counts as lost, and how it is made again. */
export type Persistence = Pick<RedisOptions, "socketTimeout" | "retryStrategy">;

/** The first connection is tried only once. */
export async function connect(url: string, { socketTimeout, retryStrategy }: Persistence): Promise<Connection> {
  if (!isRedisUrl(url)) throw new Abend({ id: "WRK001E", text: `Redis must be named by ${REDIS_URL_FORM}` });
  const [bullmq, { Redis }] = await loadPackages();
  let hasConnected = false;
  const client = new Redis(url, {
    lazyConnect: true,
    disconnectTimeout: 0,
    maxRetriesPerRequest: null,
    socketTimeout,
    retryStrategy: (times) => (hasConnected ? retryStrategy?.(times) : null),
  });
  let timer: NodeJS.Timeout | undefined;
  try {
    await new Promise((resolve, reject) => {
      timer = setTimeout(reject, SILENT_SECONDS * 1000, "it does not answer");
      client.on("error", reject); // Its rejection says only that the connection closed.
      client.connect().then(resolve, reject);
    });
  } catch (error) {
    client.disconnect();
    throw new Abend({ id: "WRK001E", text: `cannot reach ${describeRedis(url)}: ${causeOfLoss(error)}` });
  } finally {
    clearTimeout(timer);
  }
  hasConnected = true;
  return { bullmq, client, drop: dropperOf(client) };
}

function dropperOf(client: Redis): () => void {
  const clients = [client];
  const duplicate = client.duplicate.bind(client);
  client.duplicate = (options?: RedisOptions) => {
    const copy = duplicate(options);
    clients.push(copy);
    return copy;
  };
  return () => {
    for (const each of clients) each.disconnect();
  };
}

async function loadPackages() {
  try {
    return await Promise.all([import("bullmq"), import("ioredis")]);
  } catch {
    throw new Abend({
      id: "WRK001E",
      text: "--redis needs the optional packages bullmq and ioredis, which are not installed",
      hint: "Install cardrun again, without --omit=optional.",
    });
  }
}
