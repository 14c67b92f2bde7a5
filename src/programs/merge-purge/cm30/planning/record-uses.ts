import { dataLength } from "../../../../datasets/attributes.js";
import type { RecordUse } from "../../../../deck/record-uses.js";
import type { PlacedField } from "../../../group1/field-bounds.js";
import { POST } from "../cards/output.js";
import { areaLengthOf, type OutputPlan } from "../plan.js";
import type { Planning } from "./index.js";
import { postField } from "./posts.js";

export const afterArea = (fields: readonly PlacedField[], areaLength: number): PlacedField[] =>
  fields.map((field) => ({ ...field, start: field.start + areaLength }));

/** Positions are those in the files, so they count any extract area. */
export function recordUses(
  { deck, control, recordFields }: Planning,
  input: { readonly fields: readonly PlacedField[]; readonly areaLength: number; readonly length?: number },
  outputs: readonly OutputPlan[],
): RecordUse[] {
  const posted = (side: "source" | "target") => deck.all(POST).map((card) => postField(card, side));
  const postFields = afterArea([...posted("source"), ...posted("target")], input.areaLength);
  const useful = recordFields.filter(({ start }) => start < (control?.usefulLength ?? 0));
  return [
    { record: "the input", length: input.length, read: [...input.fields, ...postFields] },
    ...outputs.map(({ file, layout, fields }) => ({
      record: `file ${file.activator} (${file.dd})`,
      length: dataLength(file.known) ?? (control && control.usefulLength + areaLengthOf(layout)),
      copied: afterArea([...useful, ...posted("target")], areaLengthOf(layout)),
      stored: afterArea(fields, areaLengthOf(layout)),
    })),
  ];
}
