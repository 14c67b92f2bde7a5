import { isVariable, LONGEST_RECORD } from "../../datasets/attributes.js";
import { BLANK_NUMBER, Fault, isUnfilled } from "../../layouts/codec.js";
import { placeOf, type Field } from "../../layouts/fields.js";
import type { RecordType } from "../../layouts/layout.js";
import type { LaidOutFile } from "../../layouts/open.js";
import type { Part } from "../../layouts/record-parser.js";
import { Shapes } from "../../layouts/shapes.js";
import { recordPlace, type Faults } from "../faults.js";
import { AreaWriter } from "./area-writer.js";
import { Areas, isBinary, valueOf, type Area, type Slot } from "./areas.js";
import { constantsOf } from "./constants.js";

/** A record or one of its segments, as values. */
export interface Reading {
  readonly type: RecordType;
  readonly values: Map<Field, string | Fault>;
  /** By area, the bytes that the values alone would not give back. */
  readonly patches: Map<string, string>;
  /** Where a variable record stops short of its layout. */
  readonly length?: number;
}

export interface ReadRecord {
  /** None, if the layout cannot explain the record. */
  readonly parts: readonly Reading[];
  /** The constants of what follows the parts, unless that is only padding. */
  readonly rest?: string;
  readonly fault?: string;
}

const isPaddedText = ({ isNumeric, item }: Field) => !isNumeric && !item.isJustified;

/** Takes records apart. It warns of each number that is blank or damaged. */
export class RecordReader {
  count = 0;
  /** In all the records so far. */
  bytes = 0;
  private readonly areas: Areas;
  private readonly writer: AreaWriter;
  private readonly shapes: ReadonlyMap<RecordType, Shapes>;
  private refusals = 0;
  private readonly scratch = new Uint8Array(LONGEST_RECORD);

  constructor(
    private readonly file: LaidOutFile,
    private readonly warnings: Faults,
    private readonly options: { readonly isExact: boolean; readonly only?: RecordType },
  ) {
    this.areas = new Areas(file.page, file.form.floats);
    this.writer = new AreaWriter(this.areas, () => this.refusals++);
    this.shapes = new Map(file.form.types.map((type) => [type, new Shapes(type, file.page)]));
  }

  *[Symbol.iterator](): Generator<ReadRecord> {
    for (const { bytes, count, starts, lengths } of this.file.batches())
      for (let index = 0; index < count; index++) yield this.read(bytes, starts[index], starts[index] + lengths[index]);
  }

  place(): string {
    return recordPlace(this.file.source.name, this.count);
  }

  private read(bytes: Uint8Array, start: number, end: number): ReadRecord {
    const { parser, page, attributes } = this.file;
    const { only, isExact } = this.options;
    parser.parse(bytes, start, end - start);
    this.count++;
    this.bytes += end - start;
    const found = parser.parts.slice(0, parser.partCount);
    const last = found.at(-1);
    const rest = bytes.subarray(last ? last.at + last.shape.length : start, end);
    const isPadding = last && (isVariable(attributes) ? rest.length === 0 : rest.every((byte) => byte === page.blank));
    const mayBeBinary = attributes.filedata === "BINARY" && (parser.type?.shape.fields ?? []).some(isBinary);
    return {
      parts: found.filter(({ type }) => (only ?? type) === type).map((part) => this.readPart(part, bytes, start, end)),
      rest: isExact && !isPadding ? constantsOf(rest, page, mayBeBinary) : undefined,
      fault: parser.fault,
    };
  }

  private readPart({ type, shape, at }: Part, bytes: Uint8Array, start: number, end: number): Reading {
    const values: Reading["values"] = new Map();
    const patches: Reading["patches"] = new Map();
    for (const area of this.areas.of(type, shape)) {
      for (const slot of area.slots) {
        const value = valueOf(slot, bytes, at);
        const isExcused =
          value instanceof Fault && type.mayBeBlank(slot.field) && isUnfilled(slot.field, bytes, at, this.file.page);
        if (value instanceof Fault && !isExcused) this.warn(slot.field, value, at - start);
        values.set(slot.field, isExcused && slot.field.isNumeric ? BLANK_NUMBER : value);
      }
      if (!this.options.isExact || this.isPlain(area, type, values, bytes, at)) continue;
      const own = bytes.subarray(at + area.start, at + area.start + area.length);
      patches.set(area.key, constantsOf(own, this.file.page, area.isBinary));
    }
    const isShort =
      this.options.isExact && at + shape.length === end && shape.length < this.fullLength(type, bytes, at, end);
    return { type, values, patches, length: isShort ? shape.length : undefined };
  }

  private fullLength(type: RecordType, bytes: Uint8Array, at: number, end: number): number {
    const shape = this.shapes.get(type)?.of(bytes, at, end);
    return typeof shape === "object" ? shape.length : 0;
  }

  /** Whether the values give the bytes back. Values that overlap need the bytes too, to tell which one was edited. */
  private isPlain(area: Area, type: RecordType, values: Reading["values"], bytes: Uint8Array, at: number): boolean {
    const { slots, start, length } = area;
    const { scratch } = this;
    const given = ({ field }: Slot) => {
      const value = values.get(field);
      return value instanceof Fault ? null : value;
    };
    if (slots.length > 1 && slots.filter(given).length > 1) return false;
    const isText = slots.length === 1 && area.fields.length === 1 && isPaddedText(slots[0].field);
    if (isText && !bytes.subarray(at + start, at + start + length).includes(0)) return true;
    const refusals = this.refusals;
    this.writer.fill(area, type, scratch, 0, given);
    for (let index = start; index < start + length; index++) if (scratch[index] !== bytes[at + index]) return false;
    return this.refusals === refusals;
  }

  private warn(field: Field, fault: Fault, offset: number): void {
    if (!field.isNumeric || field.isRedefinition || field.isInDoubt) return;
    this.warnings.add({ id: "CNV005W", text: `${this.place()}: ${placeOf(field, offset)} ${fault.cause}` });
  }
}
