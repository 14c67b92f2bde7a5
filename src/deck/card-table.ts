import { CARD_WIDTH } from "../datasets/attributes.js";
import type { CardImage, Columns, Place } from "../diagnostics/diagnostic.js";
import type { FieldType } from "./field-types.js";

export interface Field<Value = unknown> {
  readonly cols: Columns;
  readonly type: FieldType<Value>;
  readonly doc: string;
  /** The value of a blank field. Without this key the field is required. */
  readonly blank?: unknown;
  /** Why the field means nothing off the mainframe. It is validated all the same. */
  readonly meaningless?: string;
  /** z/OS never reads the field, so a bad value is a warning and counts as blank. */
  readonly lenient?: true;
  /** The field is not looked at when this earlier one has none of the values. Without values: when it is blank. */
  readonly onlyWith?: { readonly field: string; readonly values?: readonly string[] };
}

/** A group of fields that recurs along the card. Their columns are the first entry's. */
export interface Repeat<Entry extends Fields = Fields> {
  readonly times: number;
  readonly every: number;
  readonly entry: Entry;
  /** A blank entry ends the list, and the rest of the card is a comment. */
  readonly endsAtBlank?: true;
}

export type Fields = Readonly<Record<string, Field>>;
export type Layout = Readonly<Record<string, Field | Repeat>>;

export const isRepeat = (item: Field | Repeat): item is Repeat => "entry" in item;

type ValueOf<Item> =
  Item extends Repeat<infer Entry>
    ? readonly Values<Entry>[]
    : Item extends { type: FieldType<infer Value> }
      ? Value | (Item extends { blank: infer Blank } ? Blank : Item extends { onlyWith: object } ? undefined : never)
      : never;

/** A parsed card, or one entry of its list. */
export type Values<Items extends Layout> = { readonly [Name in keyof Items]: ValueOf<Items[Name]> } & {
  readonly image: CardImage;
  /** Where a field, or a run of fields, is on the card. With no name: the keyword, or the whole entry. */
  at(first?: keyof Items, last?: keyof Items): Place;
};

/** Records that a card's fields do not agree with one another. */
export type Reject = (place: Place, text: string, hint?: string) => void;

export interface CardTable<Items extends Layout = Layout> {
  /** As the manual writes it, with small letters for the columns that vary: "FLCnnn". */
  readonly name: string;
  /** What the card may begin with. */
  readonly keywords: readonly string[];
  readonly doc: string;
  /** How many of the card a deck may hold. */
  readonly most: number;
  readonly fields: Items;
  /** Columns that must be blank although they lie after the last field, where comments may stand. */
  readonly blankTo?: number;
  check?(card: Values<Items>, reject: Reject): void;
  /** The cards that say what the program does when a deck has none of these. */
  readonly implied?: readonly string[];
  /** Whether a card of the deck takes an implied one's place. Unless this says otherwise, any does. */
  displaces?(given: Values<Items>, implied: Values<Items>): boolean;
}

export type Parsed<Table> = Table extends CardTable<infer Items> ? Values<Items> : never;

type Declaration<Items extends Layout> = Omit<CardTable<Items>, "name" | "keywords" | "most"> &
  Partial<Pick<CardTable, "keywords" | "most">>;

/** Declares a card. Its parser, type, checks and reference all come from this one table. */
export function card<const Items extends Layout>(name: string, declaration: Declaration<Items>): CardTable<Items> {
  const table = { name, keywords: [name.replace(/[a-z]+$/, "")], most: 1, ...declaration };
  let reached = Math.max(...table.keywords.map((keyword) => keyword.length));
  for (const [first, last] of columnsOf(table.fields).sort(([a], [b]) => a - b)) {
    if (first <= reached || last < first || last > CARD_WIDTH)
      throw new Error(`${name} columns ${first}-${last} overlap others or leave the card`);
    reached = last;
  }
  return table;
}

/** The columns that every card gives to its name. */
export const keywordPlace = (card: CardImage): Place => ({ card, columns: [1, 6] });

export const shifted = ([first, last]: Columns, by: number): Columns => [first + by, last + by];

export function spanOf(columns: readonly Columns[]): Columns {
  return [Math.min(...columns.map(([first]) => first)), Math.max(...columns.map(([, last]) => last))];
}

/** The columns of every field, with lists written out. */
export function columnsOf(items: Layout): Columns[] {
  return Object.values(items).flatMap((item) =>
    isRepeat(item)
      ? Array.from({ length: item.times }, (_, index) =>
          columnsOf(item.entry).map((cols) => shifted(cols, index * item.every)),
        ).flat()
      : [item.cols],
  );
}

/** "usefulLength" as "useful length". */
export const labelOf = (name: string): string => name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
