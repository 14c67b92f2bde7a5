import type { Output } from "../../../datasets/output.js";
import { Code } from "../../../diagnostics/diagnostic.js";
import type { Printer } from "../../../print/printer.js";
import { Batcher } from "../batcher.js";
import { cannot } from "../ieb/faults.js";
import { isAbove, numericPart, type Renumbering, type Request } from "./statements.js";

export type Change = "INSERTED" | "REPLACED" | "RENUMBERED";

/** Numbers the records of one member or data set, lists them and writes them. */
export class NewMaster {
  private readonly records: Batcher;
  private numbering?: Renumbering;
  private next = 0;
  /** The number last given to an inserted record. */
  private lastInserted?: string;
  /** An insertion has run into the records after it, which are renumbered until they are clear of it. */
  private isPushing = false;

  constructor(
    private readonly output: Output,
    private readonly request: Request,
    private readonly printer: Printer,
  ) {
    this.records = Batcher.into(output);
  }

  sequenceOf(record: Uint8Array): string {
    const { start, length } = this.fieldWithin();
    return this.output.page.decode(record, start, start + length);
  }

  /** Applies to the records that are written from now on. */
  renumber(numbering: Renumbering): void {
    this.numbering = numbering;
    this.next = Number(numericPart(numbering.start, this.fieldWithin()));
    this.lastInserted = undefined;
    this.isPushing = false;
  }

  /** A record of an INSERT=YES. */
  insert(record: Uint8Array): void {
    this.lastInserted = this.stamp(record);
    this.put(record, "INSERTED");
  }

  write(record: Uint8Array, change?: Change): void {
    const isNumbered = this.numbering !== undefined && this.takesNumber(record, this.numbering);
    if (isNumbered) this.stamp(record);
    this.put(record, change ?? (isNumbered && this.request.operation === "CHANGE" ? "RENUMBERED" : undefined));
  }

  list(record: Uint8Array, remark = ""): void {
    this.printer.line(`${"".padEnd(10)}${this.output.page.decode(record)}  ${remark}`);
  }

  finish(): void {
    this.records.flush();
  }

  private takesNumber(record: Uint8Array, { first, last, inserts }: Renumbering): boolean {
    if (first === undefined) return true;
    const sequence = this.sequenceOf(record);
    if (sequence.trim() === "") return false;
    if (!inserts) return last === undefined || !isAbove(sequence, last);
    if (this.lastInserted !== undefined) this.isPushing = !isAbove(sequence, this.lastInserted);
    this.lastInserted = undefined;
    this.isPushing &&= isAbove(this.nextSequence(), sequence);
    return this.isPushing;
  }

  private nextSequence(): string {
    const { start, numeric } = this.request.field;
    const pattern = this.numbering?.start ?? "";
    const at = numeric.start - start;
    const digits = String(this.next % 10 ** numeric.length).padStart(numeric.length, "0");
    return pattern.slice(0, at) + digits + pattern.slice(at + numeric.length);
  }

  private stamp(record: Uint8Array): string {
    const sequence = this.nextSequence();
    record.set(this.output.page.encode(sequence), this.request.field.start);
    this.next += this.numbering?.increment ?? 0;
    return sequence;
  }

  private put(record: Uint8Array, change?: Change): void {
    if (change ?? this.request.listsAll) this.list(record, change);
    this.records.addBytes(record);
  }

  private fieldWithin(): Request["field"] {
    const { field } = this.request;
    if (field.start + field.length <= this.output.length) return field;
    throw cannot(
      Code.warning,
      `the sequence field lies past column ${this.output.length}, where the records end`,
      "Say where it is with SEQFLD.",
    );
  }
}
