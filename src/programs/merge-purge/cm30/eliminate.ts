import type { Input } from "../../../datasets/input.js";
import { CheckpointSchedule } from "../../group1/checkpoints.js";
import type { Step } from "../../program.js";
import { runTasks } from "../../tasks/run-tasks.js";
import { newBatch, type Batch } from "./batch.js";
import type { ProcessingExit } from "./exit.js";
import type { Plan } from "./plan.js";
import { HALTS } from "./reading/admission.js";
import type { Loader } from "./reading/loader.js";
import type { Tally, TallyState } from "./tally.js";
import { BatchWorker, type WorkerSetup } from "./work/batch-worker.js";
import { TASKS } from "./work/tasks.js";
import type { Writer, WriterState } from "./writer.js";

/** Each further thread must have this much input, or starting it would cost more than it saves. */
const BYTES_A_THREAD = 16 << 20;

export interface Elimination {
  readonly plan: Plan;
  readonly inputs: readonly Input[];
  readonly loader: Loader;
  readonly writers: readonly Writer[];
  readonly tally: Tally;
  readonly exit?: ProcessingExit;
}

/** The reader's state is not here: reading is cheap, so a resumed run reads its way back to it. */
interface Checkpoint {
  /** The records of all the batches that have been written. */
  readonly done: number;
  readonly tally: TallyState;
  readonly writers: readonly WriterState[];
}

/** Reads, compares and writes every memory load. */
export async function eliminate(parts: Elimination, step: Step): Promise<void> {
  const { plan, inputs, loader, writers, tally } = parts;
  const schedule = new CheckpointSchedule<Checkpoint>(plan.checkpointInterval, step);
  let done = schedule.resumed ? await resume(schedule.resumed, parts) : 0;
  const size = inputs.reduce((sum, input) => sum + input.size, 0);
  const accept = (batch: Batch) => {
    writers.forEach((writer, index) => {
      writer.write(batch.outputs[index], tally.summary.uniques);
    });
    tally.add(batch);
    done += batch.count;
    // An operator's reply cannot be replayed, so no checkpoint is taken after one.
    if (!loader.hasHeardOperator && !loader.admission.haltedBy)
      schedule.reach(done, () => ({ done, tally: tally.state, writers: writers.map(({ state }) => state) }));
    step.operator.progress(inputs.reduce((sum, input) => sum + input.bytesRead, 0) / (size || 1));
  };
  const attention = plan.isInterruptible
    ? step.operator.attend?.(`TO HALT REPLY: ${HALTS.join("/")}`, HALTS)
    : undefined;
  const fill = async (batch: Batch) => {
    const halt = loader.loads > 0 ? await attention?.reply() : undefined;
    if (halt) loader.admission.halt(halt);
    return loader.fill(batch);
  };
  try {
    await runTasks({ ...workersFor(parts, size, step), newTask: newBatch, fill, accept }, step);
  } finally {
    attention?.close();
  }
}

async function resume(checkpoint: Checkpoint, { loader, writers, tally }: Elimination): Promise<number> {
  tally.restore(checkpoint.tally);
  writers.forEach((writer, index) => {
    writer.restore(checkpoint.writers[index]);
  });
  await loader.skip(checkpoint.done);
  return checkpoint.done;
}

function workersFor({ plan, inputs, writers, exit }: Elimination, size: number, step: Step) {
  const { page } = inputs[0];
  // Every thread has a copy of the page, so a Unicode page must hold the cards' constants before it is copied.
  for (const constant of constantsOf(plan)) page.encode(constant);
  const setup: WorkerSetup = {
    plan: plan.work,
    page: page.toData(),
    outputs: writers.map(({ layout }) => layout),
    inputNames: [0, 1, 2].map((tape) => plan.inputs.find((input) => input.tape === tape)?.dd ?? ""),
    seed: step.settings.seed,
  };
  const loadExit = exit?.seesLoads ? exit : undefined;
  const helpers = loadExit ? 0 : Math.min(step.settings.threads - 1, Math.floor(size / BYTES_A_THREAD));
  return { kind: TASKS, setup, inline: new BatchWorker(setup, loadExit), helpers };
}

function constantsOf({ work: { comparison, multiBuyerCode = "", posts } }: Plan): string[] {
  const codes = posts.flatMap(({ target, source }) => [target.code?.value ?? "", source.code?.value ?? ""]);
  return [multiBuyerCode, ...codes, ...comparison.overrides.map(({ value }) => value)];
}
