import { isVariable } from "../../../datasets/attributes.js";
import { CHUNK_SIZE } from "../../../datasets/byte-source.js";
import { copyRecord, viewOf } from "../../../datasets/bytes.js";
import type { Input } from "../../../datasets/input.js";
import type { Output } from "../../../datasets/output.js";
import { fixedBatch, type RecordBatch } from "../../../datasets/records.js";
import { Abend, Code } from "../../../diagnostics/diagnostic.js";
import type { Step } from "../../program.js";
import type { NamedExit } from "../activators.js";
import { bareSpan, furthest } from "../field-bounds.js";
import { FileExit } from "../file-exits.js";
import { Selector, type DefinedFile } from "./file-definitions.js";
import { fullReach, inputReach, misfits, storedFields, type FilePlan } from "./file-plan.js";
import type { RecordTask } from "./record-task.js";
import { copyRun } from "./runs.js";

export interface OpenInput {
  readonly input: Input;
  readonly exit?: FileExit;
}

async function fileExit(step: Step, kind: "EXITOP" | "FILEDF", exit: NamedExit, dd: string, activator = dd) {
  return new FileExit(await step.loadExit(exit.name), kind, exit.card, { activator, dd }, step.codePage());
}

/** `likelyLength` is how far the cards read. Close the exit, if there is one, after the last record. */
export async function openInput(file: DefinedFile, likelyLength: number, step: Step): Promise<OpenInput> {
  const { dd, card, name, marksMalformed } = file;
  const exit = file.exit && (await fileExit(step, "FILEDF", file.exit, name));
  const [input] = step.read([{ dd, card, likelyLength, marksMalformed, supplier: exit?.openAsSupplier(card) }]);
  return { input, exit };
}

/** One output, which takes those records of each task that are marked for it and that its FILEDF selects. */
export class RecordWriter {
  readonly selector: Selector;
  private starts = new Int32Array(0);
  private lengths = new Int32Array(0);
  private chunk?: RecordBatch;

  constructor(
    readonly file: DefinedFile,
    readonly output: Output,
    private readonly mark: number,
    /** A variable record grows as far as the cards store. */
    private readonly leastLength: number,
  ) {
    this.selector = new Selector(file.selection);
  }

  write(task: RecordTask): void {
    if (this.starts.length < task.count) [this.starts, this.lengths] = [0, 0].map(() => new Int32Array(task.count));
    const batch = { bytes: task.records, count: this.select(task), starts: this.starts, lengths: this.lengths };
    if (2 * batch.count > task.count && this.isPlain(task)) this.writeClosedUp(batch);
    else if (batch.count > 0) this.output.write(batch);
  }

  /** Puts its records in `starts` and `lengths`, and returns how many they are. */
  private select(task: RecordTask): number {
    const { starts, lengths, output, mark, selector } = this;
    const least = isVariable(output.attributes) ? this.leastLength : output.length;
    let count = 0;
    for (let index = 0; index < task.count; index++) {
      if ((task.marks[index] & mark) === 0 || !selector.takesNext()) continue;
      starts[count] = index * task.width;
      lengths[count++] = Math.min(output.length, Math.max(least, task.lengths[index]));
    }
    return count;
  }

  private isPlain({ width }: RecordTask): boolean {
    const { attributes, length } = this.output;
    return length === width && !isVariable(attributes) && attributes.filedata !== "TEXT";
  }

  /** The output would copy records that have gaps between them one by one. */
  private writeClosedUp(batch: RecordBatch): void {
    const { length } = this.output;
    const room = Math.ceil(CHUNK_SIZE / length);
    const chunk = (this.chunk ??= fixedBatch(new Uint8Array(room * length), length));
    const [from, to] = [viewOf(batch.bytes), viewOf(chunk.bytes)];
    for (let first = 0; first < batch.count; first += room) {
      const count = Math.min(room, batch.count - first);
      for (let done = 0; done < count;) {
        const copied = copyRun(batch, first + done, count - done, chunk.bytes, done * length, length);
        if (copied === 0) copyRecord(from, batch.starts[first + done], to, done * length, length);
        done += copied || 1;
      }
      this.output.write({ ...chunk, count });
    }
  }
}

export interface OpenFiles extends OpenInput {
  /** In the order of the plan's outputs. */
  readonly writers: readonly RecordWriter[];
  /** Room for any record and any field. */
  readonly width: number;
}

export async function openFiles(plan: FilePlan, step: Step): Promise<OpenFiles> {
  const opened = await openInput(plan.input, inputReach(plan), step);
  const { input } = opened;
  const lengths = plan.outputs.map(({ length }) => length ?? Infinity);
  const faults = misfits(plan, input.isEmpty ? Infinity : input.length, lengths);
  if (faults.length > 0) throw new Abend(faults, Code.badCards);
  const writers: RecordWriter[] = [];
  for (const [index, file] of plan.outputs.entries()) {
    const output = await openOutput(file, plan, input, step);
    writers.push(new RecordWriter(file, output, 1 << index, furthest(storedFields(plan))));
  }
  const width = Math.max(input.length, fullReach(plan), ...writers.map(({ output }) => output.length));
  return { ...opened, writers, width };
}

async function openOutput(file: DefinedFile, plan: FilePlan, input: Input, step: Step): Promise<Output> {
  const { name, dd } = file;
  const { outputExit } = plan;
  const before = outputExit && (await fileExit(step, "EXITOP", outputExit, name, outputExit.identify(name)));
  const writer = file.exit && (await fileExit(step, "FILEDF", file.exit, name));
  before?.open();
  writer?.open();
  const stored = storedFields(plan);
  const length = Math.max(input.length, furthest(stored));
  // A file that its card makes lines can still hold what MOVE stores: only a line end is refused, as it is written.
  const guarded = file.card.filedata === "TEXT" ? plan.outputFields : stored;
  const binaryFields = [...(input.attributes.filedata === "BINARY" ? plan.inputFields : []), ...guarded]
    .filter(({ format, start }) => format !== "text" && start < (file.length ?? Infinity))
    .map(bareSpan);
  const card = writer ? { ...file.card, filedata: "BINARY" as const } : file.card;
  const output = step.write(dd, { length, card, binaryFields, recordStart: 0 });
  if (output.length < length && !input.isEmpty)
    step.tell({ id: "C1P005I", text: `${name} takes the first ${output.length} of each record's ${length} bytes` });
  before?.watch(output, 0);
  writer?.watch(output, 0);
  return output;
}
