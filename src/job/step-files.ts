import { existsSync, statSync } from "node:fs";
import { DUMMY, pathToHold, type Allocation } from "../datasets/allocation.js";
import type { Transaction } from "../datasets/atomic/transaction.js";
import { CARD_WIDTH, firstStated, formatAttributes, type Attributes } from "../datasets/attributes.js";
import { abandon, fileSink, nullSink, stagedSink, type ByteSink } from "../datasets/byte-sink.js";
import { isEbcdic } from "../datasets/ccsids.js";
import { digestOf, digestOfSource, type Fingerprints } from "../datasets/checkpoint.js";
import { clusterGuard } from "../datasets/cluster-guard.js";
import { CodePage } from "../datasets/code-page.js";
import { collatingRanks, type Collation } from "../datasets/collation.js";
import type { ExaminedFile } from "../datasets/examine.js";
import { examineAll, Input, workingCcsid, type InputContext } from "../datasets/input.js";
import { outputAttributes, type OutputShape } from "../datasets/output-attributes.js";
import { Output } from "../datasets/output.js";
import { suppliedFile } from "../datasets/supplied.js";
import { Abend } from "../diagnostics/diagnostic.js";
import { SpoolOutput } from "../print/spool-output.js";
import type { FileAccess, InputRequest } from "../programs/program.js";
import { formatToWrite } from "./output-format.js";
import type { FileUse } from "./results.js";
import type { StepDds } from "./step-dds.js";

/** The data sets that a step, or one operation of it, has open. The outputs appear together when it commits, or never. */
export class StepFiles implements FileAccess {
  private readonly examined: ExaminedFile[] = [];
  private readonly parts = new Map<string, readonly ExaminedFile[]>();
  private readonly inputs: Input[] = [];
  readonly outputs: { dd: string; output: Output; sink: ByteSink }[] = [];
  private page?: CodePage;
  private isCommitted = false;

  constructor(
    private readonly dds: StepDds,
    readonly changes: Transaction,
    private readonly context: InputContext,
    private readonly collation: Collation,
  ) {}

  read(requests: readonly InputRequest[]): Input[] {
    if (requests.length === 0) return [];
    const files = requests.map((request) => {
      const { dd, supplier } = request;
      if (supplier) return [suppliedFile(dd, supplier, this.codePage())];
      const parts = examineAll(dd, this.dds.get(dd) ?? [DUMMY], request, this.context);
      this.examined.push(...parts);
      this.parts.set(dd, parts);
      return parts;
    });
    const page = (this.page ??= new CodePage(workingCcsid(files.flat())));
    const inputs = requests.map(({ dd }, index) => new Input(dd, files[index], page, this.context.tell));
    this.inputs.push(...inputs);
    return inputs;
  }

  write(dd: string, shape: OutputShape): Output {
    const [allocation, ...others] = this.dds.get(dd) ?? [DUMMY];
    const page = this.codePage();
    const name = "path" in allocation ? `${dd} (${allocation.path})` : dd;
    if (others.length > 0) throw new Abend({ id: "DAT001E", text: `cannot write ${name}: it is a concatenation` });
    if (allocation.kind === "in-stream")
      throw new Abend({ id: "DAT001E", text: `cannot write ${name}: it is in-stream data` });

    const opened = this.open(dd, name, allocation, shape, page);
    this.outputs.push({ dd, ...opened });
    const cluster = this.dds.clusterOf(dd);
    if (cluster) opened.output.tap(clusterGuard(cluster, name, collatingRanks(page, this.collation)));
    return opened.output;
  }

  codePage(): CodePage {
    return (this.page ??= new CodePage(this.context.jobCcsid));
  }

  /** Of each input's contents, and of how each file is framed. An output that is added to counts its old part. */
  fingerprints(): Fingerprints {
    const inputs = [...this.parts].map(([dd, parts]) => [
      `the input ${dd}`,
      digestOf(parts.flatMap(({ attributes, source }) => [formatAttributes(attributes), digestOfSource(source)])),
    ]);
    const outputs = this.outputs.map(({ dd, output, sink: { files } }) => {
      const allocation = this.dds.get(dd)?.at(0);
      const isAddedTo = files && allocation?.kind === "file" && allocation.append && existsSync(files.target);
      const oldPart = isAddedTo ? `${statSync(files.target).size} ${statSync(files.target).mtimeMs}` : "";
      return [`the output ${dd}`, `${allocation?.kind ?? ""} ${formatAttributes(output.attributes)} ${oldPart}`];
    });
    return Object.fromEntries([...inputs, ...outputs]) as Fingerprints;
  }

  flush(): void {
    for (const { output } of this.outputs) output.close();
  }

  commit(): void {
    this.changes.commit();
    this.isCommitted = true;
  }

  /** Closes everything, and discards whatever was not committed. */
  close(): void {
    for (const { source } of this.examined.splice(0)) source.close();
    for (const { sink } of this.outputs) abandon(sink);
    this.changes.discard();
  }

  uses(committed: boolean): FileUse[] {
    const pathOf = (dd: string) => {
      const first = this.dds.get(dd)?.at(0);
      return first && "path" in first ? first.path : undefined;
    };
    return [
      ...this.inputs.map(({ dd, recordsRead }) => ({ dd, path: pathOf(dd), read: recordsRead })),
      ...this.outputs.map(({ dd, output }) => ({
        dd,
        path: pathOf(dd),
        written: committed && this.isCommitted ? output.recordsWritten : 0,
      })),
    ];
  }

  private model(page: CodePage): Attributes {
    const first = this.inputs.find(({ isEmpty }) => !isEmpty) ?? this.inputs.at(0);
    const filedata = isEbcdic(page.ccsid) ? "BINARY" : "TEXT";
    if (!first) return { recfm: "FB", lrecl: CARD_WIDTH, filedata, ccsid: page.ccsid };
    // An empty file cannot show whether it would hold lines.
    const isUnknown = first.isEmpty && this.dds.attributesOf(first.dd).filedata === undefined;
    return isUnknown ? { ...first.attributes, filedata } : first.attributes;
  }

  private open(dd: string, name: string, allocation: Allocation, shape: OutputShape, page: CodePage) {
    const model = this.model(page);
    if (allocation.kind === "sysout") {
      const sink = fileSink(allocation.path, name, "a");
      const stated = { ...allocation.stated, filedata: "TEXT", ccsid: page.ccsid } as const;
      const attributes = outputAttributes(name, stated, { ...shape, binaryFields: [] }, model);
      return { sink, output: new SpoolOutput(sink, attributes, page) };
    }
    const file = allocation.kind === "file" ? { ...allocation, append: shape.append ?? allocation.append } : undefined;
    if (file) this.changes.reserve(pathToHold(file));
    const settled = file && formatToWrite(dd, file, this.inputs.at(0)?.length, this.context);
    // A cluster has no record format of its own, so it takes that of whatever replaces its records.
    const stated = settled && (file.append === true || !this.dds.clusterOf(dd)) ? settled : allocation.stated;
    const kept = shape.isImposed && !file?.append ? { ...stated, recfm: undefined, lrecl: undefined } : stated;
    const attributes = outputAttributes(name, firstStated(kept, shape.card ?? {}), shape, model);
    const sink = file ? stagedSink(this.changes, file.path, name, attributes, file.append ?? false) : nullSink(name);
    return { sink, output: new Output(sink, attributes, page, shape.binaryFields) };
  }
}
