import type { EntryType } from "../entries.js";
import { flag } from "../syntax/grammar.js";

/** The keywords that hold DELETE and LISTCAT to some types of entry. */
export const TYPE_KEYWORDS = {
  CLUSTER: ["CL", flag],
  ALTERNATEINDEX: ["AIX", flag],
  PATH: ["", flag],
  GENERATIONDATAGROUP: ["GDG", flag],
  NONVSAM: ["NVSAM", flag],
} as const;

const KEYWORD_OF_TYPE = {
  AIX: "ALTERNATEINDEX",
  CLUSTER: "CLUSTER",
  DATA: "DATA",
  GDG: "GENERATIONDATAGROUP",
  INDEX: "INDEX",
  NONVSAM: "NONVSAM",
  PATH: "PATH",
} as const satisfies Record<EntryType, string>;

export const ENTRY_TYPES = Object.keys(KEYWORD_OF_TYPE) as readonly EntryType[];

/** The types that a command names, or all if it names none. */
export function typesIn(given: object): readonly EntryType[] {
  const named = ENTRY_TYPES.filter((type) => KEYWORD_OF_TYPE[type] in given);
  return named.length > 0 ? named : ENTRY_TYPES;
}

/** In the list of a DELETE or a LISTCAT. */
export const MOST_NAMES = 100;
