import { parseDecimal } from "../codec/decimal.js";
import { parsePicture } from "../copybook/picture.js";
import { FILLER, itemsIn, type Item } from "../copybook/items.js";
import { fieldOf, isOccurrence, shapeOf, type Field, type Shape } from "../fields.js";
import type { Test } from "../layout.js";
import { mistake, suggestion } from "./checks.js";
import type { Conditions } from "./schema.js";

/** Text that no copybook describes. */
function textItem(name: string, start: number, length: number): Item {
  const picture = parsePicture(`X(${length})`);
  return { where: "", level: 2, name, picture, usage: "display", start, length, children: [], conditions: [] };
}

const moved = (item: Item, by: number): Item => ({
  ...item,
  start: item.start + by,
  children: item.children.map((child) => moved(child, by)),
});

/** A record as its form has it, after any prefix and filled to `length`, and the fields that a description names. */
export class RecordFields {
  readonly item: Item;
  readonly shape: Shape;
  private readonly offset: number;

  constructor(
    record: Item,
    readonly chosen: readonly string[],
    prefix?: Item,
    length = record.length,
  ) {
    if (record.length > length) mistake(`${record.name} takes ${record.length} bytes, but length is ${length}`);
    this.offset = prefix?.length ?? 0;
    const filler =
      length > record.length ? [textItem(FILLER, this.offset + record.length, length - record.length)] : [];
    const parts = [...(prefix ? [prefix] : []), moved(record, this.offset), ...filler];
    this.item =
      parts.length === 1
        ? record
        : { ...textItem(record.name, 0, this.offset + length), picture: undefined, children: parts };
    this.shape = shapeOf(this.item, { chosen });
    const names = itemsIn(record).map(({ name }) => name);
    for (const name of chosen) if (!names.includes(name)) this.lacks(name);
  }

  has(name: string): boolean {
    return this.shape.fields.some((field) => isOccurrence(field, name));
  }

  /** The first occurrence of an elementary item. */
  element(name: string): Field {
    return this.shape.fields.find((field) => isOccurrence(field, name)) ?? this.lacks(name);
  }

  number(name: string): Field {
    const field = this.element(name);
    return field.isNumeric ? field : mistake(`${name} of ${this.item.name} is text, not a number`);
  }

  /** An item or some columns, which must lie in the same place in every record. */
  fixed(name: string): Field {
    const group = itemsIn(this.item).find((item) => item.name === name && item.children.length > 0);
    const field = this.columns(name) ?? (group && !this.has(name) ? fieldOf(group) : this.element(name));
    const table = itemsIn(this.item).find(({ occurs }) => occurs?.dependingOn !== undefined);
    if (table && field.start + field.length > table.start)
      mistake(`${name} of ${this.item.name} must come before the table ${table.name}, whose length varies`);
    return field;
  }

  tests(conditions: Conditions = {}): Test[] {
    return Object.entries(conditions).map(([name, { values, isNegated }]) => {
      const field = this.fixed(name.toUpperCase());
      const isText = field.usage === "display";
      const unfit = values.find((value) =>
        isText ? value.trimEnd().length > field.length : value !== "" && !parseDecimal(value),
      );
      if (unfit !== undefined) mistake(`${name} of ${this.item.name} cannot hold "${unfit}"`);
      return { field, values, isNegated };
    });
  }

  private columns(name: string): Field | undefined {
    if (!/^\d+(-\d+)?$/.test(name)) return undefined;
    const [first, last = first] = name.split("-").map(Number);
    if (first < 1 || last < first || this.offset + last > this.shape.length)
      mistake(`columns ${name} are not within ${this.item.name}`);
    return fieldOf(textItem("", this.offset + first - 1, last - first + 1));
  }

  private lacks(name: string): never {
    const others = itemsIn(this.item).flatMap((item) => (item.name === name ? [] : item.name));
    return mistake(`${this.item.name} has no field ${name}${suggestion(name, others)}`);
  }
}
