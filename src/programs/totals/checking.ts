import type { CodePage } from "../../datasets/code-page.js";
import { listOf } from "../../diagnostics/wording.js";
import { shownBytes } from "../../layouts/codec.js";
import { placeOf } from "../../layouts/fields.js";
import type { Form, RecordType, Test } from "../../layouts/layout.js";
import type { Faults } from "./faults.js";

/** What the checks of one type's fields share. */
export interface Checking {
  readonly form: Form;
  readonly type: RecordType;
  readonly page: CodePage;
  readonly faults: Faults;
}

const quoted = (value: string) => (value.trim() === "" ? "blank" : `"${value}"`);

/** Tells of a field that fails a test. `at` is where the field's part begins, and `start` where its record does. */
export function reportFailure(
  { type, faults, page }: Checking,
  { field, values, isNegated }: Test,
  bytes: Uint8Array,
  at: number,
  start: number,
): void {
  faults.inRecord("TOT004E", type.name, () => {
    const shown = shownBytes(bytes, at + field.start, field.length, page);
    const wanted = isNegated ? "which it may not" : `not ${listOf(values.map(quoted), "or")}`;
    return `${placeOf(field, at - start)} holds ${shown}, ${wanted}`;
  });
}
