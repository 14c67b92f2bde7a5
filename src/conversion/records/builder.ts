import { LONGEST_RECORD } from "../../datasets/attributes.js";
import type { CodePage } from "../../datasets/code-page.js";
import { itemsIn } from "../../layouts/copybook/items.js";
import { shapeOf, type Field, type Shape } from "../../layouts/fields.js";
import type { Form, RecordType } from "../../layouts/layout.js";
import type { Faults } from "../faults.js";
import { AreaWriter } from "./area-writer.js";
import { Areas, type Area, type Slot } from "./areas.js";
import { bytesOf } from "./constants.js";
import { Key, REST, type Entry } from "./entry.js";

/** Each count of a table has a shape of its own, so those that are remembered are limited by their fields. */
const MOST_FIELDS_KEPT = 200_000;

/** Makes records from values. */
export class RecordBuilder {
  /** With room for one part beyond the longest record, which is then refused. */
  private readonly bytes = new Uint8Array(2 * LONGEST_RECORD);
  private readonly areas: Areas;
  private readonly writer: AreaWriter;
  /** The fields that say how often a table occurs. */
  private readonly counters: ReadonlyMap<RecordType, readonly Field[]>;
  private readonly shapes = new Map<string, Shape>();
  private fieldsKept = 0;
  private where: Entry["where"] = () => "";

  constructor(
    form: Form,
    private readonly page: CodePage,
    private readonly faults: Faults,
  ) {
    this.areas = new Areas(page, form.floats);
    this.writer = new AreaWriter(this.areas, (field, cause, hint) => {
      this.complain(field.name, `${field.name} ${cause}`, hint);
    });
    this.counters = new Map(form.types.map((type) => [type, countersOf(type)]));
  }

  /** A record and its segments. The bytes hold until the next is built. */
  build(entries: readonly Entry[]): Uint8Array {
    let end = 0;
    for (const entry of entries) {
      this.where = entry.where;
      if (entry.type && end <= LONGEST_RECORD) end += this.addPart(entry, entry.type, end);
    }
    const rest = this.patchOf(entries[0], REST, 0, LONGEST_RECORD - end);
    if (rest) this.bytes.set(rest, end);
    end += rest?.length ?? 0;
    const word = entries[0].type?.lengthWord;
    if (word && entries[0].values.get(word.name) === undefined)
      this.areas.codecOf(word).write(this.bytes, 0, String(end - word.start));
    return this.bytes.subarray(0, end);
  }

  private addPart(entry: Entry, type: RecordType, at: number): number {
    const { values, patches } = entry;
    const whole = this.shapeFor(entry, type);
    const length = Math.min(entry.length ?? whole.length, whole.length);
    const shape = length === whole.length ? whole : { fields: whole.fields, length };
    const areas = this.areas.of(type, shape);
    const given = ({ field }: Slot) => values.get(field.name);
    for (const area of areas) {
      const patch = patches && this.patchOf(entry, area.key, area.length, area.length);
      if (patch) this.writer.amend(area, patch, this.bytes, at, given);
      else this.writer.fill(area, type, this.bytes, at, given);
    }
    if (shape !== type.shape) this.refuseValuesLeftOver(entry, areas);
    return length;
  }

  private shapeFor({ values }: Entry, type: RecordType): Shape {
    const counters = this.counters.get(type) ?? [];
    if (counters.length === 0) return type.shape;
    const key = [type.name, ...counters.map(({ name }) => values.get(name))].join();
    const known = this.shapes.get(key);
    if (known) return known;
    const faultsBefore = this.faults.count;
    const shape = shapeOf(type.item, {
      chosen: type.chosen,
      countOf: ({ name }, table) => {
        const { least = 0, most = 0 } = table.occurs ?? {};
        const count = values.get(name) === undefined ? 0 : Number.parseFloat(values.get(name) ?? "");
        if (Number.isInteger(count) && count >= least && count <= most) return count;
        this.complain(name, `${name} must be from ${least} to ${most}, the times that ${table.name} may occur`);
        return most;
      },
    });
    this.fieldsKept += shape.fields.length;
    if (this.fieldsKept > MOST_FIELDS_KEPT) {
      this.shapes.clear();
      this.fieldsKept = 0;
    }
    if (this.faults.count === faultsBefore) this.shapes.set(key, shape);
    return shape;
  }

  private refuseValuesLeftOver({ values, length }: Entry, areas: readonly Area[]): void {
    const placed = new Set(areas.flatMap(({ slots }) => slots.map(({ field }) => field.name)));
    const cause = length === undefined ? "the count of its table" : Key.length;
    for (const [name, value] of values)
      if (value && !placed.has(name)) this.complain(name, `${name} has a value, but lies beyond ${cause}`);
  }

  private patchOf({ patches }: Entry, key: string, least: number, most: number): Uint8Array | undefined {
    const constants = patches?.get(key);
    if (constants === undefined) return undefined;
    const bytes = bytesOf(constants, this.page, most);
    if (bytes && bytes.length >= least) return bytes;
    const size = least === most ? `${most} bytes` : "a record";
    this.complain(undefined, `"${key}" of ${Key.bytes} is not constants that make ${size} in CCSID ${this.page.ccsid}`);
    return undefined;
  }

  private complain(field: string | undefined, text: string, hint?: string): void {
    this.faults.add({ id: "CNV002E", text: `${this.where(field)}: ${text}`, hint });
  }
}

function countersOf({ item, shape }: RecordType): Field[] {
  const names = itemsIn(item).map(({ occurs }) => occurs?.dependingOn);
  return shape.fields.filter((field) => names.includes(field.item.name));
}
