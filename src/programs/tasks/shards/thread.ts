// The module of a worker's thread.
import { workerData } from "node:worker_threads";
import { failureOf, type Reply } from "../task.js";
import type { Shard, ShardResult } from "./folder.js";
import { ShardWorker, type WorkerFolders } from "./shard-worker.js";

const FORGETTING_MILLISECONDS = 1000;

const worker = new ShardWorker(workerData as WorkerFolders);
setInterval(() => {
  worker.forgetEndedSteps();
}, FORGETTING_MILLISECONDS).unref();

export default (shard: Shard): Promise<Reply<ShardResult>> => worker.work(shard).then((task) => ({ task }), failureOf);
