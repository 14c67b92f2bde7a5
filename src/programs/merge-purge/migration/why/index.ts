import { keywordOf } from "../../../../deck/parse-card.js";
import { CONTRL, MERGES } from "../../cm30/cards/run.js";
import {
  cardsOf,
  contextOf,
  studyDeck,
  tellOfUncalledExit,
  type DeckSource,
  type StudyOptions,
} from "../studied-deck.js";
import { explainPair, type RecordComparison } from "./explain.js";
import { parseTypedRecord, typedPair, type TypedRecord } from "./typed-records.js";

export type { RecordComparison, TypedRecord };

export interface RecordOptions extends StudyOptions {
  /** Without one, every algorithm is at its default. It may hold ALGSEL cards alone. */
  readonly deck?: DeckSource;
}

/** For a deck that describes no record. It has no break, so only ZIPC looks at postal codes. */
const STOCK_CARDS = [
  ...["TAPEIA", "TAPEOM", "MERGES 135 10", "CONTRL 0 153       N", "FLCODE C 145 9", "ZPCODE M 135 10"],
  ...["ADDRDF M 100 35", "NAMEDF 001 99", "FLC001 A"],
].map((text, index) => ({ file: "cardrun's own deck", line: index + 1, text }));

/**
 * Says whether CM30 finds two records to be duplicates, and why. A string is "NAME|ADDRESS|ZIP". It throws an error
 * with `diagnostics` if the deck or a record cannot be used.
 */
export async function compareRecords(
  first: string | TypedRecord,
  second: string | TypedRecord,
  options: RecordOptions = {},
): Promise<RecordComparison> {
  const typed = [first, second].map((record) => (typeof record === "string" ? parseTypedRecord(record) : record));
  const own = cardsOf(options.deck ?? [], options.ccsid);
  const isWhole = own.some(({ text }) => keywordOf(MERGES, text) ?? keywordOf(CONTRL, text));
  const deck = studyDeck(isWhole ? own : [...STOCK_CARDS, ...own], options);
  const { tell } = contextOf(options);
  tellOfUncalledExit(deck.plan, "ABCL", tell);
  return explainPair(deck, typedPair(deck.plan, typed, tell));
}
