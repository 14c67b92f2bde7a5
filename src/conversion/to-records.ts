import { fileSource } from "../datasets/byte-source.js";
import type { Form, Layout } from "../layouts/layout.js";
import type { Conversion } from "./conversion.js";
import { fieldNamesOf } from "./field-names.js";
import { JsonEntries, jsonLines, type JsonLine } from "./jsonl/read.js";
import { openLists, type OpenList } from "./lists/open.js";
import { ListEntries } from "./lists/read.js";
import { RecordBuilder } from "./records/builder.js";
import { Key, type Entry } from "./records/entry.js";
import { readOrigin, type Origin } from "./records/origin.js";
import { RecordOutput, usualOrigin } from "./records/record-output.js";
import { formNamed } from "./type-names.js";

/** Builds and writes records. After a fault it goes on building, to find the others. */
function recordWriter(form: Form, origin: Origin | undefined, { destination, options, faults }: Conversion) {
  const output = new RecordOutput(destination, form, origin ?? usualOrigin(form, options.ccsid));
  const builder = new RecordBuilder(form, output.page, faults);
  const add = (entries: readonly Entry[]) => {
    const record = builder.build(entries);
    if (record.subarray(output.length).some((byte) => byte !== output.page.blank)) {
      const text = `${entries[0].where()}: the record takes ${record.length} bytes, but its LRECL allows ${output.length}`;
      faults.add({ id: "CNV002E", text });
    }
    if (faults.count === 0) output.add(record);
  };
  return { output, add };
}

/** The form that --form names, or else the one that the input does, or else the first. */
function formFor(layout: Layout, named: unknown, { options }: Conversion): Form {
  const name = options.form ?? named;
  return typeof name === "string" && name !== "" ? formNamed(layout, name) : layout.forms[0];
}

export function jsonToRecords(layout: Layout, conversion: Conversion): void {
  const [source] = conversion.sources;
  const file = conversion.closing(fileSource(source.path, source.path));
  const origin = readOrigin(source.path);
  const begin = (first?: JsonLine["members"]) => {
    // A copybook's 01s that only length tells apart are named in every line. Without names, the first describes all.
    const isUnnamed = first && !(Key.record in first) && conversion.options.type === undefined;
    const forms = layout.forms.filter(({ isToldByLength }) => !(isUnnamed && isToldByLength));
    const form = formFor({ ...layout, forms }, first?.[Key.form], conversion);
    return { ...recordWriter(form, origin, conversion), entries: new JsonEntries(form, conversion) };
  };
  let writer: ReturnType<typeof begin> | undefined;
  for (const line of jsonLines(file, source.stated.ccsid, conversion)) {
    source.read++;
    writer ??= begin(line.members);
    const entries = writer.entries.of(line);
    if (entries) writer.add(entries);
  }
  (writer ?? begin()).output.close();
}

export async function listsToRecords(layout: Layout, conversion: Conversion): Promise<void> {
  const fields = fieldNamesOf(layout);
  const lists = await openLists(conversion, (name) => fields.find(name) !== undefined);
  writeLists(lists, formFor(layout, formNameIn(lists[0]), conversion), conversion);
}

function formNameIn({ list, names }: OpenList): string | undefined {
  const column = names.indexOf(Key.form);
  if (column >= 0) for (const { cells } of list.rows(() => undefined)) return cells[column];
  return undefined;
}

export function writeLists(
  lists: readonly OpenList[],
  form: Form,
  conversion: Conversion,
  constants?: readonly ReadonlyMap<string, string>[],
): void {
  const { output, add } = recordWriter(form, undefined, conversion);
  const isBinary = output.attributes.filedata === "BINARY";
  lists.forEach((list, index) => {
    for (const entries of new ListEntries(list, form, { isBinary, constants: constants?.[index] }, conversion))
      add(entries);
  });
  output.close();
}
