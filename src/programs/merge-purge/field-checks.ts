import { dataLength, isVariable } from "../../datasets/attributes.js";
import type { Input } from "../../datasets/input.js";
import type { Deck } from "../../deck/deck.js";
import { Abend, Code } from "../../diagnostics/diagnostic.js";
import type { ActiveFile } from "../group1/activators.js";
import { fieldsPastEnd, type PlacedField } from "../group1/field-bounds.js";

/** Tells the deck what its cards read from a file. */
export function noteFieldsRead(deck: Deck, read: readonly PlacedField[], { activator, dd, known }: ActiveFile): void {
  deck.recordUses.push({ record: `file ${activator} (${dd})`, length: dataLength(known), read });
}

/** Holds the cards against the record length, where the DD or the TAPExx card gives it. */
export function checkFieldsOnCards(deck: Deck, fields: readonly PlacedField[], { dd, known }: ActiveFile): void {
  deck.add(fieldsPastEnd(fields, dataLength(known) ?? Infinity, `${dd}'s records`));
}

/** Holds the cards against the record length of the opened file, unless that is only the length of its longest record. */
export function checkFieldsInFile(fields: readonly PlacedField[], input: Input, { known }: ActiveFile): void {
  const { dd, length, attributes, isEmpty } = input;
  const mayBeTrimmed = known.lrecl === undefined && (attributes.filedata === "TEXT" || isVariable(attributes));
  if (!isEmpty && !mayBeTrimmed) refuseFieldsPastEnd(fields, length, dd);
}

/** A card error that shows only once a file is open. */
export function refuseFieldsPastEnd(fields: readonly PlacedField[], length: number, dd: string): void {
  const misfits = fieldsPastEnd(fields, length, `${dd}'s records`);
  if (misfits.length > 0) throw new Abend(misfits, Code.badCards);
}
