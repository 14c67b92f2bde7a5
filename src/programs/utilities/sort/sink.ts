import { isVariable, RECORD_WORD } from "../../../datasets/attributes.js";
import type { Output } from "../../../datasets/output.js";
import type { RecordBatch } from "../../../datasets/records.js";
import { allBytesAre } from "../../../portable/bytes.js";
import type { RunContext } from "./context.js";
import { unsuitable } from "./failure.js";
import { padded } from "./padding.js";
import { dataStart, Packer, type Row, type Shape } from "./records.js";
import { spansWithin } from "./spans.js";

/** An output. Fixed records are cut or padded to its LRECL, as DFSORT does it for SORTOUT. */
export class Sink {
  /** Records that lost more than blanks. */
  truncated = 0;
  readonly output: Output;
  /** The data in the longest record that is to come. */
  private readonly length: number;
  private packer?: Packer;

  /** `control` is "A" if the records begin with carriage control. ICETOOL's own format `isImposed` on the DD. */
  constructor(
    private readonly context: RunContext,
    readonly dd: string,
    private readonly shape: Shape,
    control = context.recfm.replace(/[FVBS]/g, ""),
    isImposed = false,
  ) {
    const prefix = dataStart(shape);
    this.length = shape.length - prefix;
    const isLikeInput = isVariable(context) === shape.variable;
    const blocking = isLikeInput ? context.recfm.replace(/[AM]$/, "") : shape.variable ? "VB" : "FB";
    const binaryFields = spansWithin(shape.binary, prefix, this.length);
    this.output = context.step.write(dd, { length: this.length, recfm: blocking + control, binaryFields, isImposed });
  }

  get written(): number {
    return this.output.recordsWritten;
  }

  /** How much longer than its records a fixed output is. */
  get surplus(): number {
    return this.shape.variable || isVariable(this.output.attributes) ? 0 : this.output.length - this.length;
  }

  put(row: Row): void {
    this.packer ??= new Packer();
    if (this.packer.add(row)) this.write(this.packer.take());
  }

  /** Call after the last `put`. */
  flush(): void {
    if (this.packer) this.write(this.packer.take());
  }

  write(records: RecordBatch): void {
    const { output } = this;
    const data = this.shape.variable ? withoutRecordWords(records) : records;
    const batch = output.length < this.length ? this.cut(data) : data;
    // Lines are left to the writer, which pads with blanks: binary zeros would stop them being text.
    const pads = this.surplus > 0 && output.attributes.filedata === "BINARY";
    for (const full of pads ? padded([batch], output.length, this.context.padding) : [batch]) output.write(full);
  }

  private cut({ bytes, count, starts, lengths }: RecordBatch): RecordBatch {
    const { output, context } = this;
    const mayCut = this.surplus < 0 || context.settings.on.VLLONG;
    for (let index = 0; index < count; index++) {
      if (allBytesAre(bytes, starts[index] + output.length, lengths[index] - output.length, context.page.blank))
        continue;
      this.truncated++;
      if (!mayCut) {
        const text = `${this.dd} record ${this.written + index + 1} holds ${lengths[index]} bytes of data, but its LRECL allows ${output.length}`;
        throw unsuitable(undefined, text, "OPTION VLLONG cuts such records.");
      }
    }
    return {
      bytes,
      count,
      starts,
      lengths: lengths.subarray(0, count).map((length) => Math.min(length, output.length)),
    };
  }
}

function withoutRecordWords({ bytes, count, starts, lengths }: RecordBatch): RecordBatch {
  return {
    bytes,
    count,
    starts: starts.subarray(0, count).map((start) => start + RECORD_WORD),
    lengths: lengths.subarray(0, count).map((length) => length - RECORD_WORD),
  };
}
