import { isError, type CardImage, type Columns, type Diagnostic } from "../diagnostics/diagnostic.js";
import { isRepeat, labelOf, type CardTable, type Field, type Layout, type Values } from "./card-table.js";
import { isComment, misshapenCard } from "./deck.js";
import { applies, keywordOf, parseCard, type CardReading } from "./parse-card.js";
import { isShownDefault, plainText } from "./reference.js";

export interface ExplainedField {
  readonly name: string;
  /** Counts from 1, in a list of entries. */
  readonly entry?: number;
  readonly columns: Columns;
  /** As it is punched, less its trailing blanks. */
  readonly text: string;
  /** A `default` is blank and has a value all the same. An `unused` field is one that another has switched off. */
  readonly state: "given" | "default" | "blank" | "unused" | "wrong";
  readonly value?: string | number | boolean;
  readonly doc: string;
  /** What its code stands for. */
  readonly meaning?: string;
  readonly takes: string;
  /** Why it means nothing off the mainframe. */
  readonly noEffect?: string;
}

export interface ExplainedCard {
  readonly image: CardImage;
  /** Its table's. Absent for a comment, and for what no table claims. */
  readonly name?: string;
  readonly doc?: string;
  readonly fields: readonly ExplainedField[];
  readonly diagnostics: readonly Diagnostic[];
}

/** `diagnostics` are those about this card. A faulty card is explained as far as it can be read. */
export function explainCard(
  tables: readonly CardTable[],
  image: CardImage,
  diagnostics: readonly Diagnostic[] = [],
): ExplainedCard {
  const table = isComment(image) ? undefined : tableOf(tables, image);
  if (!table) return { image, fields: [], diagnostics };
  const reading = misshapenCard(image) ? undefined : parseCard(table, image);
  const fields = reading ? fieldsOf(table.fields, reading.asRead, reading) : [];
  return { image, name: table.name, doc: plainText(table.doc), fields, diagnostics };
}

/** The cards that a program acts on although the deck lacks them. */
export function impliedCards(tables: readonly CardTable[], images: readonly CardImage[]): ExplainedCard[] {
  return tables.flatMap((table) => {
    const read = (image: CardImage) => parseCard(table, image).asRead;
    const given = images.filter((image) => tableOf(tables, image) === table).map(read);
    return (table.implied ?? [])
      .map((text) => ({ file: "", line: 0, text }))
      .filter((image) => !given.some((card) => table.displaces?.(card, read(image)) ?? true))
      .map((image) => explainCard([table], image));
  });
}

/** A program's only card may have no keyword, and then claims every line. */
const tableOf = (tables: readonly CardTable[], { text }: CardImage) =>
  tables.find((table) => keywordOf(table, text) !== undefined);

function fieldsOf(
  items: Layout,
  values: Values<Layout>,
  reading: CardReading<Layout>,
  entry?: number,
): ExplainedField[] {
  return Object.entries(items).flatMap(([name, item]) => {
    if (!isRepeat(item)) return [{ name: labelOf(name), entry, ...explainField(name, item, values, reading) }];
    const entries = values[name] as readonly Values<Layout>[];
    return entries.flatMap((each, index) => fieldsOf(item.entry, each, reading, index + 1));
  });
}

function explainField(
  name: string,
  field: Field,
  values: Values<Layout>,
  reading: CardReading<Layout>,
): Omit<ExplainedField, "name"> {
  const { columns } = values.at(name);
  const text = reading.text.slice(columns[0] - 1, columns[1]).trimEnd();
  const known = { columns, text, doc: plainText(field.doc), takes: field.type.takes, noEffect: field.meaningless };
  const isOwn = ({ id, place }: Diagnostic) => id !== "CRD008E" && place?.columns.join() === columns.join();
  const faults = reading.diagnostics.filter(isOwn);
  if (!applies(field, values)) return { ...known, state: "unused" };
  if (faults.some(isError)) return { ...known, state: "wrong" };

  const value = simpleValue(values[name]);
  const meaning = field.type.codes?.[String(value)];
  const isBlank = text === "" || faults.length > 0;
  const state = !isBlank ? "given" : isShownDefault(value) ? "default" : "blank";
  return { ...known, state, value, meaning: meaning ? plainText(meaning) : undefined };
}

/** A value that a program has made into an object is better shown by its text. */
const simpleValue = (value: unknown) =>
  typeof value === "string" || typeof value === "number" || typeof value === "boolean" ? value : undefined;
