import { randomBytes } from "node:crypto";
import { rmSync } from "node:fs";
import { taskKind } from "../../task-kinds.js";
import { failureOf, type TaskWorker } from "../task.js";
import { ShardFolder, type Shard, type ShardResult } from "./folder.js";
import { FrameReader, FrameWriter } from "./frames.js";

/** The only folders that a worker uses. */
export interface WorkerFolders {
  readonly data: string;
  /** Its own copy of the postal reference, to read in place of the shared one. */
  readonly postal?: string;
}

interface StepInHand {
  readonly folder: ShardFolder;
  readonly worker: TaskWorker<unknown>;
  readonly pack: (result: unknown) => unknown;
}

/** Does shards one at a time, of any number of steps. */
export class ShardWorker {
  private readonly steps = new Map<string, StepInHand>();
  private readonly reader = new FrameReader();

  constructor(private readonly folders: WorkerFolders) {}

  /** A task's failure is a result like any other. What is thrown is the worker's own trouble, and worth a retry. */
  async work({ folder: name, number, tasks }: Shard): Promise<ShardResult> {
    const folder = ShardFolder.find(this.folders.data, name);
    const { worker, pack } = this.steps.get(folder.name) ?? (await this.takeUp(folder));
    const attempt = randomBytes(8).toString("hex");
    const path = folder.resultFile(number, attempt);
    const file = new FrameWriter(path);
    let replies = 0;
    try {
      for (const task of this.reader.read(folder.requestFile(number), tasks)) {
        const reply = await workOn(worker, task, pack);
        file.write(reply);
        replies++;
        if ("failure" in reply) break;
      }
      file.close();
    } catch (error) {
      file.abandon();
      rmSync(path, { force: true });
      throw error;
    }
    return { attempt, replies };
  }

  /** A reference that is open keeps its disk space, although its folder has gone. */
  forgetEndedSteps(): void {
    for (const [name, { folder, worker }] of this.steps) {
      if (folder.exists) continue;
      worker.close?.();
      this.steps.delete(name);
    }
  }

  private async takeUp(folder: ShardFolder): Promise<StepInHand> {
    const assignment = folder.assignment();
    const kind = await taskKind(assignment.kind);
    const postal = assignment.hasReference ? (this.folders.postal ?? folder.path) : undefined;
    const { setup } = assignment;
    const worker = kind.start(setup, postal);
    const step = { folder, worker, pack: (result: unknown) => kind.packing?.result(result, setup) };
    this.steps.set(folder.name, step);
    return step;
  }
}

async function workOn(worker: TaskWorker<unknown>, task: unknown, pack: StepInHand["pack"]) {
  try {
    return { task: pack(await worker.work(task)) };
  } catch (error) {
    return failureOf(error);
  }
}
