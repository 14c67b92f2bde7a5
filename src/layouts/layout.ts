import type { FloatForm } from "./codec/floats.js";
import type { Item } from "./copybook/items.js";
import type { Field, Shape } from "./fields.js";

export const ROLES = ["header", "detail", "segment", "trailer"] as const;
export type Role = (typeof ROLES)[number];

/** What a figure may count besides record types. */
export const COUNTABLES = ["details", "records", "blocks", "length"] as const;
export type Countable = (typeof COUNTABLES)[number];

/** What a figure may state of a sum. */
export const SIDES = ["net", "debits", "credits"] as const;

/** A field holds one of some values, or none of them. The value "" is blanks. */
export interface Test {
  readonly field: Field;
  readonly values: readonly string[];
  readonly isNegated: boolean;
}

/** The codes in a field that holds a sign, unless a description gives others. */
export const USUAL_SIGNS = { plus: ["+", ""], minus: ["-"] } as const;

/** A field to add up. Without a subscript, its name stands for every occurrence. */
export interface Sum {
  readonly name: string;
  readonly title: string;
  /** Another field that gives the sign, and the codes that it may hold. */
  readonly sign?: { readonly name: string; readonly plus: readonly string[]; readonly minus: readonly string[] };
  readonly debit: "plus" | "minus";
  readonly where: readonly Test[];
}

/** The records of one type that pass the tests: their count, or their sum. */
export interface Term {
  readonly type: string;
  readonly where: readonly Test[];
  readonly sum?: Sum;
  readonly side: (typeof SIDES)[number];
}

/** A field of a header or trailer, and what it must equal. */
export interface Figure {
  readonly field: Field;
  readonly equals: Countable | readonly Term[];
  readonly zeroIfUnused: boolean;
}

export interface RecordType {
  /** That of its 01. */
  readonly name: string;
  readonly title: string;
  readonly role: Role;
  readonly item: Item;
  /** Its fields, with every table at its longest. */
  readonly shape: Shape;
  readonly chosen: readonly string[];
  /** What tells it from the other types. */
  readonly when: readonly Test[];
  readonly expect: readonly Test[];
  readonly sums: readonly Sum[];
  readonly figures: readonly Figure[];
  readonly mayBeBlank: (field: Field) => boolean;
  readonly isOptional: boolean;
  readonly mayRepeat: boolean;
  readonly takesSegments: boolean;
  readonly sequence?: Field;
  readonly blockCount?: Field;
  readonly lengthWord?: Field;
}

export interface Sequence {
  readonly perType: boolean;
  readonly mayRepeat: boolean;
  /** Zeros stand in a file that is not yet numbered. */
  readonly zeroIfUnused: boolean;
}

/** One way in which a layout's files come: a header style, or character against packed. */
export interface Form {
  /** "" if the layout has only the one. */
  readonly name: string;
  readonly types: readonly RecordType[];
  /** Of its longest record, without segments. */
  readonly length: number;
  /** What the first record of such a file holds. */
  readonly recognise: readonly Test[];
  readonly sequence: Sequence;
  /** A file may hold several batches, each with its own header and trailer. */
  readonly hasBatches: boolean;
  /** Only their lengths tell the types apart, so it suits only variable records. */
  readonly isToldByLength: boolean;
  readonly floats?: FloatForm;
}

export interface Layout {
  readonly name: string;
  readonly title: string;
  readonly forms: readonly Form[];
  /** It was made from a copybook alone. */
  readonly isBare: boolean;
}

export const typesOf = ({ types }: Pick<Form, "types">, role: Role): RecordType[] =>
  types.filter((type) => type.role === role);

/** The type that a file begins with. */
export const firstType = (form: Pick<Form, "types">): RecordType =>
  typesOf(form, "header").at(0) ?? typesOf(form, "detail")[0];

/** Whether its records hold packed or binary fields. */
export const holdsBinaryFields = ({ types }: Form): boolean =>
  types.some(({ shape }) => shape.fields.some(({ usage }) => usage !== "display"));
