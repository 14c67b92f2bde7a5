import type { Input } from "../../../datasets/input.js";
import type { Output } from "../../../datasets/output.js";
import { Abend, Code } from "../../../diagnostics/diagnostic.js";
import type { Step } from "../../program.js";
import type { NamedExit } from "../activators.js";
import { bareSpan, furthest } from "../field-bounds.js";
import { FileExit } from "../file-exits.js";
import type { DefinedFile } from "./file-definitions.js";
import { fullReach, inputReach, misfits, storedFields, type FilePlan } from "./file-plan.js";
import { RecordWriter } from "./record-writer.js";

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
