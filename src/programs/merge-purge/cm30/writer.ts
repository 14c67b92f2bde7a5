import { isVariable } from "../../../datasets/attributes.js";
import { viewOf } from "../../../datasets/bytes.js";
import type { CodePage } from "../../../datasets/code-page.js";
import { writePackedDigits } from "../../../datasets/numbers.js";
import type { Output } from "../../../datasets/output.js";
import { fixedBatch } from "../../../datasets/records.js";
import { holdTo, LIMITS } from "../../../diagnostics/limits.js";
import { withCommas } from "../../../diagnostics/wording.js";
import { writeDigits } from "../../../portable/bytes.js";
import { furthest } from "../../group1/field-bounds.js";
import type { Step } from "../../program.js";
import { Area } from "../extract-area.js";
import { refuseFieldsPastEnd } from "../field-checks.js";
import type { BuiltRecords } from "./batch.js";
import { binaryFieldsOf } from "./binary-fields.js";
import { areaLengthOf, type OpenLayout, type OutputLayout, type OutputPlan, type Plan } from "./plan.js";

/** No batch has so many records that it could take the numbers from here past their limit. */
const SAFE_UNIQUES = 2 ** 31;

export interface WriterState {
  readonly nextNumber: number;
  /** The first sequence number that did not fit. */
  readonly wrappedAt?: number;
}

/** Writes OD, OE or OM, adding the uniqueness and sequence numbers, which run on from batch to batch. */
export class Writer {
  readonly layout: OpenLayout;
  readonly output: Output;
  private readonly areaLength: number;
  private readonly uniquenessFields: readonly number[];
  private starts: Int32Array = new Int32Array(0);
  private nextNumber: number;
  private wrappedAt?: number;

  constructor(
    { file, layout, fields }: OutputPlan,
    plan: Plan,
    private readonly page: CodePage,
    private readonly step: Step,
  ) {
    const area = (this.areaLength = areaLengthOf(layout));
    this.output = step.write(file.dd, {
      length: area + plan.work.usefulLength,
      card: file.card,
      recordStart: area,
      binaryFields: binaryFieldsOf(layout, plan),
    });
    const { length, attributes } = this.output;
    refuseFieldsPastEnd(fields, length - area, file.dd);

    const { fileCode } = plan.reading;
    const changed = [...plan.work.posts.map(({ target }) => target), ...(fileCode?.format === "F" ? [fileCode] : [])];
    this.layout = {
      ...layout,
      length,
      shortest: isVariable(attributes) ? Math.min(length, area + furthest([...fields, ...changed])) : length,
    };
    const { uniqueness } = layout.marks;
    this.uniquenessFields = [
      ...(area > 0 && plan.work.compares ? [Area.Uniqueness] : []),
      ...(uniqueness === undefined ? [] : [area + uniqueness]),
    ];
    this.nextNumber = layout.sequence?.first ?? 1;
  }

  get state(): WriterState {
    return { nextNumber: this.nextNumber, wrappedAt: this.wrappedAt };
  }

  restore({ nextNumber, wrappedAt }: WriterState): void {
    this.nextNumber = nextNumber;
    this.wrappedAt = wrappedAt;
  }

  /** Call at the end. Sooner, its place among the reader's warnings would depend on how far ahead the reader is. */
  tellOfWrap(): void {
    if (this.wrappedAt === undefined) return;
    this.step.tell({
      id: "MPG008W",
      text: `sequence number ${withCommas(this.wrappedAt)} does not fit its field in file ${this.layout.activator}, which keeps the low-order digits`,
    });
  }

  /** `uniquesBefore` is how many uniqueness numbers the earlier batches used. */
  write({ bytes, lengths, count }: BuiltRecords, uniquesBefore: number): void {
    const { length, sequence } = this.layout;
    const view = viewOf(bytes);
    for (const field of this.uniquenessFields) {
      if (uniquesBefore > SAFE_UNIQUES) this.holdUniques(view, field, count, uniquesBefore);
      for (let at = field; at < count * length; at += length) view.setInt32(at, view.getInt32(at) + uniquesBefore);
    }
    if (sequence)
      for (let record = 0; record < count; record++)
        this.number(bytes, record * length + this.areaLength + sequence.start, sequence);
    if (count > this.starts.length) this.starts = fixedBatch(bytes, length, 2 * count).starts;
    this.output.write({ bytes, count, starts: this.starts, lengths });
  }

  /** Past four bytes the numbers would start again, and strangers would share one. */
  private holdUniques(view: DataView, field: number, count: number, uniquesBefore: number): void {
    const { length, activator } = this.layout;
    for (let at = field; at < count * length; at += length)
      holdTo(LIMITS.counts.uniqueness, view.getInt32(at) + uniquesBefore, `file ${activator}`);
  }

  private number(
    bytes: Uint8Array,
    at: number,
    { length, packed, first, limit }: NonNullable<OutputLayout["sequence"]>,
  ): void {
    const number = this.nextNumber;
    if (packed) writePackedDigits(bytes, at, length, number);
    else writeDigits(bytes, at, length, number, this.page.zero);
    this.nextNumber = number === limit ? first : number + 1;
    if (this.wrappedAt === undefined && number >= POWERS_OF_TEN[packed ? 2 * length - 1 : length])
      this.wrappedAt = number;
  }
}

const POWERS_OF_TEN = Array.from({ length: 10 }, (_, digits) => 10 ** digits);
