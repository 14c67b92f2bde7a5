import type { Span } from "../../../../datasets/records.js";
import { readCopybook } from "../../../../layouts/copybook.js";
import { shapeOf } from "../../../../layouts/fields.js";
import { furthest } from "../../../group1/field-bounds.js";
import { binaryFieldsOf } from "../../cm30/binary-fields.js";
import { areaLengthOf, type OutputPlan, type Plan } from "../../cm30/plan.js";
import type { ColumnRange, ColumnRules, NamedSpan } from "./columns.js";
import type { GroupMark } from "./group-file.js";

export interface ColumnOptions {
  /** The path of a COBOL copybook, which names the fields and says which are packed or binary. */
  readonly copybook?: string;
  /** Packed or binary columns that no copybook or card tells of. */
  readonly binary?: readonly ColumnRange[];
  readonly ignore?: readonly ColumnRange[];
  /** The columns that identify a record. No others are looked at. */
  readonly key?: readonly ColumnRange[];
}

const NO_RULES: ColumnRules = { binary: [], ignored: [], only: [], names: [] };

const spansOf = (ranges: readonly ColumnRange[] = []): Span[] =>
  ranges.map(([first, last]) => ({ start: first - 1, length: last - first + 1 }));

export const joinRules = (a: ColumnRules, b: Partial<ColumnRules>): ColumnRules => ({
  binary: [...a.binary, ...(b.binary ?? [])],
  ignored: [...a.ignored, ...(b.ignored ?? [])],
  only: [...a.only, ...(b.only ?? [])],
  names: [...a.names, ...(b.names ?? [])],
});

/** What the user has said of the columns. */
export function givenRules({ copybook, binary, ignore, key }: ColumnOptions): ColumnRules {
  const given = { binary: spansOf(binary), ignored: spansOf(ignore), only: spansOf(key), names: [] };
  if (copybook === undefined) return given;
  const fields = shapeOf(readCopybook(copybook).records[0]).fields.filter(({ isRedefinition }) => !isRedefinition);
  return joinRules(given, { binary: fields.filter(({ usage }) => usage !== "display"), names: fields });
}

/** The length of the copybook's record, if there is one. */
export const describedLength = ({ names }: ColumnRules): number | undefined => furthest(names) || undefined;

export const duplicateFileOf = ({ outputs }: Plan): OutputPlan | undefined =>
  outputs.find(({ layout }) => layout.activator === "OD");

export function deckMark(plan: Plan): GroupMark | undefined {
  const control = duplicateFileOf(plan)?.layout.marks.control;
  return control === undefined ? undefined : { column: control + 1 };
}

export const withoutMark = (rules: ColumnRules, { column }: GroupMark): ColumnRules =>
  joinRules(rules, { ignored: [{ start: column - 1, length: 1 }] });

/** What the records of a deck's outputs are likely to measure. */
export const lengthsOf = ({ outputs, work }: Plan): (number | undefined)[] =>
  outputs.flatMap(({ file, layout }) => [file.known.lrecl, work.usefulLength + areaLengthOf(layout)]);

/** What a deck says of the columns of one of its outputs. */
export function outputRules(plan: Plan, { layout, fields }: OutputPlan): ColumnRules {
  const area = areaLengthOf(layout);
  const { areaLength } = plan.work;
  const read = plan.inputFields.map((field) => ({ ...field, start: field.start - areaLength }));
  const named = [...fields, ...read.filter(({ start }) => start >= 0).reverse()];
  const moved = <Field extends Span>(field: Field): Field => ({ ...field, start: field.start + area });
  const names: NamedSpan[] = named.map(moved).map((field) => ({ ...field, name: field.name.replace(/^the /, "") }));
  return joinRules(NO_RULES, { binary: binaryFieldsOf(layout, plan), names });
}

/** A record of file OD is known by all that CM30 copies from the input and never changes, unless a key is given. */
export function identityRules(plan: Plan, duplicates: OutputPlan, given: ColumnRules): ColumnRules {
  const rules = joinRules(given, outputRules(plan, duplicates));
  if (given.only.length > 0) return joinRules(rules, { ignored: duplicates.fields });
  const { posts, usefulLength } = plan.work;
  const posted = posts.flatMap(({ target, source, nullSource }) => (nullSource ? [target, source] : [target]));
  return joinRules(rules, { only: [{ start: 0, length: usefulLength }], ignored: [...duplicates.fields, ...posted] });
}
