import { overlap } from "../datasets/records.js";
import { nearest } from "../diagnostics/wording.js";
import { itemsIn } from "../layouts/copybook/items.js";
import { withoutSubscripts, type Field } from "../layouts/fields.js";
import type { Layout, RecordType } from "../layouts/layout.js";
import type { Tell } from "./misfit.js";
import { folded, someOf } from "./names.js";
import { isShown } from "./records/areas.js";
import { constantOf } from "./records/area-writer.js";

export const shownFields = (type: RecordType): Field[] => type.shape.fields.filter((field) => isShown(field, type));

/** Finds fields by name, ignoring case, blanks and punctuation. */
export class FieldNames {
  private readonly exact = new Map<string, Field>();
  private readonly loose = new Map<string, Field>();

  constructor(types: readonly RecordType[]) {
    // Backwards, so that the first field of a name is the one that stays.
    for (const field of types.flatMap(shownFields).reverse()) {
      this.exact.set(field.name, field);
      this.loose.set(folded(field.name), field);
    }
  }

  find(name: string): Field | undefined {
    return this.exact.get(name) ?? this.loose.get(folded(name));
  }

  /** "; did you mean ZIP?", or nothing. */
  suggestion(name: string): string {
    const meant = this.loose.get(nearest(folded(name), this.loose.keys()) ?? "");
    return meant ? `; did you mean ${meant.name}?` : "";
  }
}

export const fieldNamesOf = ({ forms }: Layout): FieldNames => new FieldNames(forms.flatMap(({ types }) => types));

/** Warns of the fields that `given` leaves without a value. */
export function warnOfUnfilled(type: RecordType, given: readonly Field[], source: string, tell: Tell): void {
  const varying = itemsIn(type.item)
    .filter(({ occurs }) => occurs?.dependingOn)
    .flatMap(itemsIn);
  const unfilled = shownFields(type).filter(
    (field) =>
      !field.isRedefinition &&
      field.item !== type.lengthWord?.item &&
      !varying.includes(field.item) &&
      constantOf(field, type) === undefined &&
      !given.some((other) => overlap(other, field) || other.item === field.item),
  );
  if (unfilled.length === 0) return;
  const names = someOf([...new Set(unfilled.map(({ name }) => withoutSubscripts(name)))]);
  tell({
    id: "CNV003W",
    text: `${source} gives nothing for ${names} of ${type.name}: text is left blank, and numbers zero`,
  });
}
