import { formatAttributes } from "../../../datasets/attributes.js";
import { refusal } from "../../../datasets/checkpoint.js";
import { plural } from "../../../diagnostics/wording.js";
import type { Step } from "../../program.js";
import { runTasks } from "../../tasks/run-tasks.js";
import type { Work } from "../../tasks/task.js";
import { CheckpointSchedule } from "../checkpoints.js";
import type { ExecutionLog } from "./execution-log.js";
import type { FilePlan } from "./file-plan.js";
import type { Intake } from "./intake.js";
import type { OpenFiles } from "./open-files.js";
import { newTask, type RecordTask } from "./record-task.js";

/** Each further thread must have this much input, or starting it would cost more than it saves. */
const BYTES_A_THREAD = 8 << 20;

/** What a program counts of the finished tasks. */
export interface Counter<Summary, State> {
  /** Bytes of `notes` for each record. */
  readonly noteWidth: number;
  add(task: RecordTask<Summary>): void;
  /** As JSON, in a program that takes checkpoints. */
  save?(): State;
  restore?(state: State): void;
}

export interface Pass<Summary, State> {
  readonly plan: FilePlan;
  readonly files: OpenFiles;
  readonly intake: Intake;
  readonly log: ExecutionLog;
  readonly work: Pick<Work<unknown, RecordTask<Summary>>, "kind" | "setup" | "inline">;
  readonly counter: Counter<Summary, State>;
  /** For a worker that gains from more than the usual. */
  readonly recordsATask?: number;
  /** For a worker that is slow to start. */
  readonly bytesAThread?: number;
  /** Tells apart the reference data that a run may have used. */
  readonly dataIdentity: string;
}

/** The reader's state is not here: reading is cheap, so a resumed run reads its way back to it. */
interface Checkpoint<State> {
  readonly dataIdentity: string;
  readonly done: number;
  /** How many records each output has been offered. */
  readonly offered: readonly number[];
  readonly counts?: State;
}

/** Takes every selected record through the workers and to its outputs, in order. Every other output must be open by now. */
export async function passRecords<Summary, State>(pass: Pass<Summary, State>, step: Step): Promise<void> {
  const { files, intake, log } = pass;
  const { input, writers } = files;
  log.note(`${pass.plan.input.name} opened: ${formatAttributes(input.attributes)}`);
  for (const { file, output } of writers) log.note(`${file.name} opened: ${formatAttributes(output.attributes)}`);
  await workThrough(pass, step);
  intake.finish();
  files.exit?.close();
  log.note(`${pass.plan.input.name} closed: ${plural(input.recordsRead, "record")} read`);
  for (const { file, output } of writers) {
    output.endTaps();
    log.note(`${file.name} closed: ${plural(output.recordsWritten, "record")} written`);
  }
}

async function workThrough<Summary, State>(pass: Pass<Summary, State>, step: Step): Promise<void> {
  const { plan, files, intake, counter, dataIdentity } = pass;
  const { input, writers, width } = files;
  const { interval = Infinity, dd } = plan.checkpoints ?? {};
  const schedule = new CheckpointSchedule<Checkpoint<State>>(plan.checkpoints?.interval, step, dd);
  let done = schedule.resumed ? await resume(schedule.resumed, pass) : 0;
  const accept = (task: RecordTask<Summary>) => {
    for (const writer of writers) writer.write(task);
    counter.add(task);
    done += task.count;
    const offered = () => writers.map(({ selector }) => selector.offered);
    schedule.reach(done, () => ({ dataIdentity, done, offered: offered(), counts: counter.save?.() }));
    step.operator.progress(input.bytesRead / (input.size || 1));
  };
  const helpers = Math.min(step.settings.threads - 1, Math.floor(input.size / (pass.bytesAThread ?? BYTES_A_THREAD)));
  await runTasks(
    {
      ...pass.work,
      postal: step.settings.postal,
      helpers,
      newTask: () => newTask<Summary>(width, counter.noteWidth, pass.recordsATask),
      // A task ends where a checkpoint is due.
      fill: (task) => intake.fill(task, interval - (intake.selected % interval)),
      accept,
    },
    step,
  );
}

async function resume<Summary, State>(checkpoint: Checkpoint<State>, pass: Pass<Summary, State>): Promise<number> {
  const { plan, files, intake, counter } = pass;
  if (checkpoint.dataIdentity !== pass.dataIdentity)
    throw refusal(plan.checkpoints?.dd ?? "", "the postal reference has changed");
  if (checkpoint.counts !== undefined) counter.restore?.(checkpoint.counts);
  for (const [index, { selector }] of files.writers.entries())
    while (selector.offered < checkpoint.offered[index]) selector.takesNext();
  const task = newTask(files.width, 0);
  for (let hasMore = true; hasMore && intake.selected < checkpoint.done;)
    hasMore = await intake.fill(task, checkpoint.done - intake.selected);
  return checkpoint.done;
}
