import { NOTHING, type Phrase, type Word } from "../text/word.js";

/** How surely a line is a street: the sum of what its type and its house say. */
export const enum Weight {
  None = 0,
  /** A type that is often a plain word, or a house at the end where its country has none. */
  Doubtful = 1,
  Type = 2,
  Likely = 3,
  Sure = 4,
}

export interface Numbered {
  readonly keyword: Phrase;
  readonly number: Phrase;
}

export class Street {
  house = NOTHING;
  name = NOTHING;
  grammar = NOTHING;
  type: Word | undefined = undefined;
  leadingDirection = "";
  trailingDirection = "";
  unit: Numbered | undefined = undefined;
  box: Numbered | undefined = undefined;
  /** Its type, or the ending of its name, is of the country's own language. */
  isNative = false;
  weight = Weight.None;
  /** The name with its type, grammar and directions. */
  words = NOTHING;
  /** The words after the street, which may be a city's. */
  tail = NOTHING;
  /** The line with its house number moved to the end that the country has it at. */
  reordered: Phrase | undefined = undefined;
}

/** Shared, and so never to be filled in. */
export const NO_STREET = new Street();
