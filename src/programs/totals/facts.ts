import { codecOf, Fault, shownBytes } from "../../layouts/codec.js";
import type { Field } from "../../layouts/fields.js";
import type { LaidOutFile } from "../../layouts/open.js";
import type { Part } from "../../layouts/record-parser.js";

export type Fact = readonly [label: string, value: string];

/** A date or a code in digits is shown as it stands, with its leading zeros. */
const isShownAsItStands = ({ usage, item }: Field) => usage === "display" && item.picture?.scale === 0 && !item.sign;

/** A header's fields that are not blank. */
export function factsOf(bytes: Uint8Array, { type, shape, at }: Part, { page, form }: LaidOutFile): Fact[] {
  const textOf = (field: Field) => {
    const start = at + field.start;
    const value = isShownAsItStands(field)
      ? page.decode(bytes, start, start + field.length)
      : codecOf(field, page, form.floats).read(bytes, at);
    return value instanceof Fault ? shownBytes(bytes, start, field.length) : value.trim();
  };
  return shape.fields
    .filter((field) => !field.isFiller && !field.isRedefinition && field !== type.lengthWord)
    .map((field): Fact => [field.name, textOf(field)])
    .filter(([, value]) => value !== "");
}
