import type { Columns } from "../diagnostics/diagnostic.js";
import { isRepeat, labelOf, type CardTable, type Field } from "./card-table.js";

/** A field as the reference describes it. Its texts are Markdown. */
export interface FieldReference {
  readonly name: string;
  readonly columns: string;
  /** Of a field in a list of entries: "every 7, up to 6 times". */
  readonly recurrence?: string;
  readonly takes: string;
  readonly ifBlank: string;
  readonly doc: string;
  readonly noEffect?: string;
  readonly codes: Readonly<Record<string, string>>;
}

export function cardSummary({ doc, keywords, most }: CardTable): string {
  const spellings = keywords.length > 1 ? ` The keyword is ${keywords.join(" or ")}.` : "";
  return doc + spellings + (most === Infinity ? "" : ` At most ${most} a deck.`);
}

export function fieldReferences(table: CardTable): FieldReference[] {
  return Object.entries(table.fields).flatMap(([name, item]) => {
    if (!isRepeat(item)) return [fieldReference(name, item)];
    const recurrence = `every ${item.every}, up to ${item.times} times`;
    return Object.entries(item.entry).map(([entryName, field]) => fieldReference(entryName, field, recurrence));
  });
}

/** A card's entry in the reference, as Markdown. */
export function cardReference(table: CardTable): string {
  const rows = fieldReferences(table).map(row);
  const fields =
    rows.length > 0 ? ["", "| Columns | Field | Takes | If blank | Meaning |", "|---|---|---|---|---|", ...rows] : [];
  return [`### ${table.name}`, "", cardSummary(table), ...fields, ""].join("\n");
}

/** The Markdown of a table's texts, for a terminal. */
export const plainText = (markdown: string): string => markdown.replace(/\[([^\]]+)\]\([^)]+\)|`/g, "$1");

export const range = ([first, last]: Columns): string => (first === last ? `${first}` : `${first}-${last}`);

const fieldReference = (name: string, field: Field, recurrence?: string): FieldReference => ({
  name: labelOf(name),
  columns: range(field.cols),
  recurrence,
  takes: field.type.takes,
  ifBlank: whenBlank(field),
  doc: field.doc,
  noEffect: field.meaningless,
  codes: field.type.codes ?? {},
});

function row({ name, columns, recurrence, takes, ifBlank, doc, noEffect, codes }: FieldReference): string {
  const meanings = Object.entries(codes).map(([code, meaning]) => `<br>\`${code}\` ${meaning}`);
  const meaning = doc + (noEffect ? ` *No effect here: ${noEffect}.*` : "") + meanings.join("");
  return `| ${[recurrence ? `${columns}, ${recurrence}` : columns, name, takes, ifBlank, meaning].join(" | ")} |`;
}

/** Whether a blank field's value is one to tell a user of. */
export const isShownDefault = (value: unknown): value is number | string =>
  typeof value === "number" || (typeof value === "string" && value.trim() !== "");

function whenBlank(field: Field): string {
  const { blank, onlyWith } = field;
  if ("blank" in field) return isShownDefault(blank) ? String(blank) : "";
  if (!onlyWith) return "required";
  const values = onlyWith.values ? ` ${onlyWith.values.join(", ")}` : "";
  return `required with ${labelOf(onlyWith.field)}${values}`;
}
