import { Abend, type Diagnostic } from "../diagnostics/diagnostic.js";
import { declaredAttributes, openWithAttributes, untilDummy, type Allocation } from "./allocation.js";
import { dataLength, isVariable, RECORD_WORD, type Attributes } from "./attributes.js";
import { memorySource } from "./byte-source.js";
import { Ccsid, isUnicode } from "./ccsids.js";
import { CodePage } from "./code-page.js";
import { examine, type ExaminedFile, type Expectation } from "./examine.js";
import { examineInStream } from "./in-stream.js";
import type { RecordBatch, RecordTap } from "./records.js";
import { recordsIn } from "./translation.js";

export interface InputContext {
  readonly jobCcsid: number;
  readonly tell: (diagnostic: Diagnostic) => void;
}

/** Opens and examines the files of one DD. `likelyLength` is only a guess, so one file's known length stands for the rest. */
export function examineAll(
  dd: string,
  allocations: readonly Allocation[],
  expected: Expectation,
  context: InputContext,
): ExaminedFile[] {
  const files: ExaminedFile[] = [];
  let knownLength: number | undefined;
  try {
    for (const allocation of untilDummy(allocations)) {
      const file = examineOne(
        dd,
        allocation,
        { ...expected, likelyLength: knownLength ?? expected.likelyLength },
        context,
      );
      files.push(file);
      // The length of an empty file, or of lines that may have lost their blanks, says nothing of the next file.
      const isCertain = file.source.size > 0 && file.attributes.filedata === "BINARY";
      if (!isVariable(file.attributes))
        knownLength ??= isCertain ? file.attributes.lrecl : declaredAttributes(allocation).lrecl;
    }
    refuseUnlikeLengths(files);
    return files;
  } catch (error) {
    for (const { source } of files) source.close();
    throw error;
  }
}

function examineOne(
  dd: string,
  allocation: Allocation,
  expected: Expectation,
  { jobCcsid, tell }: InputContext,
): ExaminedFile {
  if (allocation.kind === "sysout") throw new Abend({ id: "DAT001E", text: `cannot read ${dd}: it is SYSOUT` });
  if (allocation.kind === "dummy")
    return examine(memorySource(new Uint8Array(0), dd), allocation.stated, expected, jobCcsid, tell);
  if (allocation.kind === "in-stream")
    return examineInStream(`${dd} (in-stream)`, allocation.lines, allocation.stated, jobCcsid);
  const { source, stated } = openWithAttributes(allocation, `${dd} (${allocation.path})`);
  try {
    return examine(source, stated, expected, jobCcsid, tell);
  } catch (error) {
    source.close();
    throw error;
  }
}

/** Fixed records of two lengths under one DD mean a wrong file. Lines may simply have lost their trailing blanks. */
function refuseUnlikeLengths(files: readonly ExaminedFile[]): void {
  const fixed = files.filter(
    ({ attributes, source }) => attributes.filedata === "BINARY" && !isVariable(attributes) && source.size > 0,
  );
  const odd = fixed.find(({ attributes }) => attributes.lrecl !== fixed[0].attributes.lrecl);
  if (!odd) return;
  const [first] = fixed;
  const text = `${odd.source.name} has LRECL ${odd.attributes.lrecl}, but is concatenated with ${first.source.name} of LRECL ${first.attributes.lrecl}`;
  throw new Abend({ id: "DAT003E", text });
}

/** The first input's CCSID. Plain ASCII gives way to Unicode, so that another input loses no character. */
export function workingCcsid(files: readonly ExaminedFile[]): number {
  const filled = files.filter(({ source }) => source.size > 0);
  const first = filled.at(0) ?? files[0];
  const unicode = first.anyAsciiPage && filled.some(({ attributes }) => isUnicode(attributes.ccsid));
  return unicode ? Ccsid.utf8 : first.attributes.ccsid;
}

/** Opens a file in its own code page, outside any step. */
export function openAlone(
  dd: string,
  allocation: Allocation,
  context: InputContext,
  expected: Expectation = {},
): Input {
  const files = examineAll(dd, [allocation], expected, context);
  return new Input(dd, files, new CodePage(workingCcsid(files)), context.tell);
}

/** The records of one DD, in the step's code page. */
export class Input {
  readonly attributes: Attributes;
  /** The most data that a record holds. Those of a variable or concatenated input may hold less. */
  readonly length: number;
  readonly size: number;
  readonly isEmpty: boolean;
  /** A program that stops inside a batch corrects this to what it took. */
  recordsRead = 0;
  private readonly batches: Generator<RecordBatch>;
  private readonly taps: RecordTap[] = [];

  constructor(
    readonly dd: string,
    private readonly files: readonly ExaminedFile[],
    readonly page: CodePage,
    tell: InputContext["tell"],
  ) {
    const filled = files.filter(({ source }) => source.size > 0);
    const telling = filled.length > 0 ? filled : files;
    const first = telling[0].attributes;
    this.length = Math.max(...telling.map(({ attributes }) => dataLength(attributes)));
    this.attributes = { ...first, lrecl: this.length + (isVariable(first) ? RECORD_WORD : 0), ccsid: page.ccsid };
    this.size = files.reduce((sum, { source }) => sum + source.size, 0);
    this.isEmpty = filled.length === 0;
    this.batches = concatenate(filled.map((file) => recordsIn(page, file, tell)));
    for (const { source } of files) source.position = 0; // Inspection is not progress.
  }

  /** How much of `size` has been read. */
  get bytesRead(): number {
    return this.files.reduce((sum, { source }) => sum + source.position, 0);
  }

  tap(tap: RecordTap): void {
    this.taps.push(tap);
  }

  next(): RecordBatch | undefined {
    const result = this.batches.next();
    if (result.done) {
      for (const tap of this.taps.splice(0)) tap.end();
      return undefined;
    }
    this.recordsRead += result.value.count;
    return this.taps.reduce((batch, tap) => tap.batch(batch), result.value);
  }

  *[Symbol.iterator](): Generator<RecordBatch> {
    for (let batch = this.next(); batch; batch = this.next()) yield batch;
  }

  close(): void {
    for (const { source } of this.files) source.close();
  }
}

function* concatenate(parts: readonly Iterable<RecordBatch>[]): Generator<RecordBatch> {
  for (const part of parts) yield* part;
}
