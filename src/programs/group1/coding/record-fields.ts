import { labelOf, type CardTable, type Field, type Layout, type Values } from "../../../deck/card-table.js";
import type { Deck } from "../../../deck/deck.js";
import { location, number } from "../../../deck/field-types.js";
import { placed, type PlacedField } from "../field-bounds.js";

/** The words in which the cards of the address-coding programs place fields in a record. */

export type Format = "text" | "packed" | "binary";

export interface Size {
  readonly length: number;
  readonly format: Format;
}

export const characters = (length: number): Size => ({ length, format: "text" });
export const packed = (length: number): Size => ({ length, format: "packed" });
export const binary = (length: number): Size => ({ length, format: "binary" });

type Sizing = (card: Readonly<Record<string, unknown>>) => Size;

/** The size that goes with the code in another of the card's fields. */
export const byCode =
  (field: string, sizes: Readonly<Record<string, Size>>): Sizing =>
  (card) =>
    sizes[String(card[field])];

export const byLength =
  (field: string): Sizing =>
  (card) =>
    characters(Number(card[field]));

export type Side = "input" | "output";

/** A card's field that locates one of the record's. */
export interface Locator<On extends Side = Side> extends Field<number> {
  readonly blank: undefined;
  readonly side: On;
  readonly size: Sizing;
}

/** The manual gives a location three columns and a length two, and lets each spread one column to the left. */
export const locationAt = (column: number) => ({ cols: [column - 1, column + 2], type: location }) as const;
export const lengthAt = (column: number, most = 999) =>
  ({ cols: [column - 1, column + 1], type: number(1, most) }) as const;

const locator =
  <On extends Side>(side: On) =>
  (column: number, size: number | Sizing, doc: string): Locator<On> => ({
    ...locationAt(column),
    blank: undefined,
    doc: typeof size === "number" && size > 1 ? `${doc} ${size} bytes.` : doc,
    side,
    size: typeof size === "number" ? () => characters(size) : size,
  });

export const reads = locator("input");
export const stores = locator("output");

type Sized<Name extends string, On extends Side> = Record<Name, Locator<On>> &
  Record<`${Name}Length`, Field<number> & { onlyWith: { field: string } }>;

/** A location, with its length four columns on. */
const sized =
  <On extends Side>(side: On) =>
  <Name extends string>(name: Name, column: number, doc: string, most?: number) =>
    ({
      [name]: locator(side)(column, byLength(`${name}Length`), doc),
      [`${name}Length`]: { ...lengthAt(column + 4, most), onlyWith: { field: name }, doc: "Its length." },
    }) as Sized<Name, On>;

export const readsSized = sized("input");
export const storesSized = sized("output");

export interface RecordField extends PlacedField, Size {}

export type NamesOn<Items, On extends Side> = {
  [Name in keyof Items & string]: Items[Name] extends { side: On } ? Name : never;
}[keyof Items & string];

/** The fields that a card has placed on one side, by name. */
export function fieldsOn<Items extends Layout, On extends Side>(
  side: On,
  table: CardTable<Items>,
  card: Values<Items> | undefined,
): Partial<Record<NamesOn<Items, On>, RecordField>> {
  const fields = Object.entries(table.fields).flatMap(([name, item]) => {
    const where: unknown = card?.[name];
    if (!card || !isLocator(item) || item.side !== side || typeof where !== "number") return [];
    const { length, format } = item.size(card);
    return [[name, { ...placed(`the ${table.name} ${labelOf(name)}`, card.at(name), where, length), format }]];
  });
  return Object.fromEntries(fields) as Partial<Record<NamesOn<Items, On>, RecordField>>;
}

/** All that a deck's cards have placed on one side. */
export const placedFields = (deck: Deck, tables: readonly CardTable[], side: Side): RecordField[] =>
  tables.flatMap((table) => deck.all(table).flatMap((card) => Object.values<RecordField>(fieldsOn(side, table, card))));

const isLocator = (item: object): item is Locator => "side" in item;
