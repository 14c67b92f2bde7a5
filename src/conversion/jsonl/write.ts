import { escapeControls } from "../../diagnostics/render.js";
import { Fault } from "../../layouts/codec.js";
import type { Field } from "../../layouts/fields.js";
import type { Form } from "../../layouts/layout.js";
import { Key, REST } from "../records/entry.js";
import type { Reading, ReadRecord } from "../records/reader.js";

/** A JSON number of more digits would be rounded by most readers, so it is written as a string. */
const SAFE_DIGITS = 15;

const member = (key: string, json: string) => `${JSON.stringify(key)}:${json}`;

function jsonOf({ isNumeric, item, usage }: Field, value: string | Fault): string {
  if (value instanceof Fault) return "null";
  const isLong = usage === "long float" || (item.picture?.digits ?? 0) > SAFE_DIGITS;
  const isSafe =
    isNumeric && !isLong && (value.length <= SAFE_DIGITS || value.replace(/\D/g, "").length <= SAFE_DIGITS);
  return isSafe ? value : JSON.stringify(value);
}

function membersOf({ type, values, length }: Reading, isNamed: boolean): string[] {
  const members = isNamed ? [member(Key.record, JSON.stringify(type.name))] : [];
  for (const [field, value] of values) members.push(`"${field.name}":${jsonOf(field, value)}`);
  if (length !== undefined) members.push(member(Key.length, String(length)));
  return members;
}

function objectOf(members: readonly string[], patches: ReadonlyMap<string, string>): string {
  const bytes = patches.size === 0 ? [] : [member(Key.bytes, JSON.stringify(Object.fromEntries(patches)))];
  return `{${[...members, ...bytes].join()}}`;
}

export function jsonLine({ parts, rest }: ReadRecord, form: Form): string {
  const own = parts.at(0);
  const members = own ? membersOf(own, form.types.length > 1) : [member(Key.record, "null")];
  if (form.name !== "") members.unshift(member(Key.form, JSON.stringify(form.name)));
  const segments = parts.slice(1).map((part) => objectOf(membersOf(part, true), part.patches));
  if (segments.length > 0) members.push(member(Key.segments, `[${segments.join()}]`));
  const patches = own?.patches ?? new Map<string, string>();
  if (rest !== undefined) patches.set(REST, rest);
  return `${escapeControls(objectOf(members, patches))}\n`;
}
