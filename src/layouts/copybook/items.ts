import type { Span } from "../../datasets/records.js";

export type Usage = "display" | "packed" | "binary" | "short float" | "long float";

export interface Picture {
  /** As the copybook writes it. */
  readonly text: string;
  /** With its repeat counts written out. */
  readonly symbols: string;
  /** An edited item is a number with its punctuation, such as ZZ9.99CR. */
  readonly category: "text" | "number" | "edited";
  /** The digits that are stored, so not those of P. */
  readonly digits: number;
  /** The value is the digits divided by ten to this power. It is negative for 99PPP. */
  readonly scale: number;
  readonly isSigned: boolean;
  /** Its bytes as DISPLAY, without a separate sign. */
  readonly size: number;
}

export interface SignPlace {
  readonly isLeading: boolean;
  readonly isSeparate: boolean;
}

/** A level 88. A value that is no range has the same `from` and `to`. */
export interface ConditionName {
  readonly name: string;
  readonly values: readonly { readonly from: string; readonly to: string }[];
}

export interface Occurs {
  readonly least: number;
  readonly most: number;
  readonly dependingOn?: string;
}

/** What one data description entry says. */
export interface Entry {
  /** For messages: "orders.cpy line 7". */
  readonly where: string;
  readonly level: number;
  /** In capitals. FILLER where there is none. */
  readonly name: string;
  readonly picture?: Picture;
  readonly usage?: Usage;
  /** COMP-5, which may hold whatever its bytes can. */
  readonly isNative?: boolean;
  readonly sign?: SignPlace;
  readonly occurs?: Occurs;
  readonly redefines?: string;
  readonly isAligned?: boolean;
  readonly isJustified?: boolean;
  readonly isBlankWhenZero?: boolean;
  readonly value?: string;
  readonly conditions: readonly ConditionName[];
}

/** An entry in its place. The span is that of its first occurrence, with every table at its longest. */
export interface Item extends Entry, Span {
  readonly usage: Usage;
  readonly children: readonly Item[];
}

export interface Copybook {
  readonly name: string;
  /** Its 01s. Entries that stand under none make one record, named RECORD. */
  readonly records: readonly Item[];
}

export const FILLER = "FILLER";

export type Refuse = (where: string, cause: string, hint?: string) => never;

export const isFloat = (usage: Usage | undefined): boolean => usage === "short float" || usage === "long float";

/** The item and all that stand under it, in order. */
export const itemsIn = (item: Item): Item[] => [item, ...item.children.flatMap(itemsIn)];
