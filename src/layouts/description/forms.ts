import { listOf } from "../../diagnostics/wording.js";
import type { Item } from "../copybook/items.js";
import { isOccurrence, SIGN_SUFFIX, type Field } from "../fields.js";
import { COUNTABLES, USUAL_SIGNS, type Figure, type Form, type RecordType, type Role, type Sum } from "../layout.js";
import { mistake, suggestion } from "./checks.js";
import { RecordFields } from "./record-fields.js";
import type { FigureDescription, FormDescription, RecordDescription, SumDescription } from "./schema.js";

interface Described {
  readonly said: RecordDescription;
  readonly role: Role;
  readonly fields: RecordFields;
}

/** Holds a form's description against the 01s of its copybooks. */
export function formOf(form: FormDescription, items: readonly Item[], isToldByLength = false): Form {
  const records = describedRecords(form, items);
  const first = records.find(({ role }) => role === "header") ?? records.find(({ role }) => role === "detail");
  const recognise = first?.fields.tests(form.recognise) ?? [];
  const types = records.map((record) => {
    const type = typeOf(record, form, records);
    return record.role === "header" && type.when.length === 0 ? { ...type, when: recognise } : type;
  });
  checkTypes(types, form, isToldByLength);
  const stranger = [form.mayBeBlank]
    .flat()
    .find((name) => typeof name === "string" && !records.some(({ fields }) => fields.has(name)));
  if (typeof stranger === "string") mistake(`mayBeBlank names ${stranger}, which no record has`);
  return {
    name: form.name,
    types,
    length: Math.max(...types.filter(({ role }) => role !== "segment").map(({ shape }) => shape.length)),
    recognise,
    sequence: {
      perType: form.sequence?.per === "type",
      mayRepeat: form.sequence?.repeats ?? false,
      zeroIfUnused: form.sequence?.zeroIfUnused ?? false,
    },
    hasBatches: form.batches ?? false,
    isToldByLength,
    floats: form.floats,
  };
}

function describedRecords({ records = [], prefix, length }: FormDescription, items: readonly Item[]): Described[] {
  const names = items.map(({ name }) => name);
  const itemNamed = (name: string) =>
    items.findLast((item) => item.name === name) ??
    mistake(`no copybook has an 01 named ${name}${suggestion(name, names)}`);
  const before = prefix === undefined ? undefined : itemNamed(prefix);
  return records.map((said) => {
    const { role = "detail", using = [], record } = said;
    const item = itemNamed(record);
    return {
      said,
      role,
      fields: role === "segment" ? new RecordFields(item, using) : new RecordFields(item, using, before, length),
    };
  });
}

function typeOf(record: Described, form: FormDescription, all: readonly Described[]): RecordType {
  const { said, role, fields } = record;
  const { sequence, lengthWord } = form;
  const blanks = [said.mayBeBlank ?? false, form.mayBeBlank ?? false].flat();
  for (const name of [said.mayBeBlank].flat()) if (typeof name === "string") fields.element(name);
  return {
    name: said.record,
    title: said.title ?? "",
    role,
    item: fields.item,
    shape: fields.shape,
    chosen: fields.chosen,
    when: fields.tests(said.when),
    expect: fields.tests(said.expect),
    sums: (said.sum ?? []).map((sum) => sumOf(sum, fields, form)),
    figures: Object.entries(said.figures ?? {}).map(([name, figure]) =>
      figureOf(fixedNumber(fields, name.toUpperCase()), figure, form, all),
    ),
    mayBeBlank: (field) =>
      blanks.some((blank) =>
        typeof blank === "string" ? isOccurrence(field, blank) : blank && field.name !== sequence?.field,
      ),
    isOptional: said.optional ?? false,
    mayRepeat: said.repeats ?? false,
    takesSegments: said.segments ?? false,
    sequence: role === "detail" && sequence && fields.has(sequence.field) ? fields.fixed(sequence.field) : undefined,
    blockCount: said.blockCount === undefined ? undefined : fixedNumber(fields, said.blockCount),
    lengthWord: role === "segment" || lengthWord === undefined ? undefined : fixedNumber(fields, lengthWord),
  };
}

const fixedNumber = (fields: RecordFields, name: string) => fields.fixed(fields.number(name).name);

function sumOf(said: SumDescription, fields: RecordFields, form: FormDescription): Sum {
  const { field: name, title = name, debit = form.debit ?? "minus" } = said;
  const { plus = USUAL_SIGNS.plus, minus = USUAL_SIGNS.minus } = said;
  fields.number(name);
  const signName = said.sign ?? (fields.has(name + SIGN_SUFFIX) ? name + SIGN_SUFFIX : undefined);
  if (signName !== undefined) {
    const { length } = fields.element(signName);
    const unfit = [...plus, ...minus].find((code) => code.length > length);
    if (unfit !== undefined) mistake(`${signName} of ${fields.item.name} cannot hold "${unfit}"`);
  } else if (said.plus ?? said.minus) mistake(`the sum of ${name} has plus or minus, so it needs a sign`);
  const sign = signName === undefined ? undefined : { name: signName, plus, minus };
  return { name, title, sign, debit, where: fields.tests(said.where) };
}

function figureOf(field: Field, said: FigureDescription, form: FormDescription, all: readonly Described[]): Figure {
  const { count, sum, of, side, where, zeroIfUnused = false } = said;
  if ((count === undefined) === (sum === undefined) || (count && (of ?? side)))
    mistake(`the figure ${field.name} needs either count, or sum with any of and side`);
  const countable = COUNTABLES.find((word) => word === count?.join());
  if (countable && !where) return { field, equals: countable, zeroIfUnused };

  const named = (name: string) =>
    all.find((record) => record.said.record === name.toUpperCase()) ??
    mistake(`the figure ${field.name} names ${name}, which is not one of the records`);
  const details = all.filter(({ role }) => role === "detail");
  const holding = (name: string) => all.filter(({ role, fields }) => /detail|segment/.test(role) && fields.has(name));
  const records = countable === "details" ? details : ((count ?? of)?.map(named) ?? holding(sum ?? ""));
  if (records.length === 0) mistake(`the figure ${field.name} sums ${sum ?? "nothing"}, which no detail has`);
  const equals = records.map(({ said: record, fields }) => {
    const listed = record.sum?.find((entry) => entry.field === sum);
    const added = sum === undefined ? undefined : sumOf({ ...listed, field: sum, where }, fields, form);
    return { type: record.record, where: fields.tests(where), sum: added, side: side ?? "net" };
  });
  return { field, equals, zeroIfUnused };
}

function checkTypes(types: readonly RecordType[], form: FormDescription, isToldByLength: boolean): void {
  if (!types.some(({ role }) => role === "detail")) mistake("records must list at least one detail");
  const untold = types.filter(({ when }) => when.length === 0);
  const unmarked = untold.find(({ role }) => role !== "detail");
  if (unmarked) mistake(`the ${unmarked.role} ${unmarked.name} needs a when`);
  const names = untold.map(({ name }) => name);
  if (names.length > 1 && !isToldByLength)
    mistake(`nothing tells ${listOf(names, "and")} apart; give all but one a when`);
  const misplaced = types.find(({ role, figures }) => figures.length > 0 && role !== "header" && role !== "trailer");
  if (misplaced) mistake(`${misplaced.name} has figures, which only a header or a trailer can have`);
  if (types.some(({ role }) => role === "segment") !== types.some(({ takesSegments }) => takesSegments))
    mistake('segments need records with the role "segment", and a detail with "segments": true');
  if (form.sequence && !types.some(({ sequence }) => sequence))
    mistake(`no detail has the sequence field ${form.sequence.field}`);
  const word = types.find(({ lengthWord }) => lengthWord)?.lengthWord;
  if (word && !(word.usage === "display" ? word.length === 4 : word.usage === "binary" && word.length === 2))
    mistake(`the length word ${word.name} must be PIC 9(4), as DISPLAY or COMP`);
}
