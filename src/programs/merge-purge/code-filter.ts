import type { CodePage } from "../../datasets/code-page.js";
import type { Span } from "../../datasets/records.js";
import { card } from "../../deck/card-table.js";
import type { Deck } from "../../deck/deck.js";
import { literal } from "../../deck/field-types.js";
import { checkPart, codePartAt } from "./cards.js";
import { comparand } from "./comparand.js";
import { FILE_CODE_LENGTH } from "./extract-area.js";
import type { RecordReader } from "./record-reader.js";

const MOST_VALUES = 100;

const selectionCard = (name: string, doc: string) =>
  card(name, {
    doc: `${doc} A deck has FLCSEL cards or FLCREJ cards, with at most ${MOST_VALUES} values in all.`,
    most: Infinity,
    fields: {
      ...codePartAt(8),
      values: {
        times: 6,
        every: 10,
        endsAtBlank: true,
        entry: { value: { cols: [12, 20], type: literal, blank: "", doc: "A value. Only the first may be blank." } },
      },
    },
    check(card, reject) {
      checkPart(card.position, card.length, card.at("position", "length"), reject);
    },
  });

export const FLCSEL = selectionCard("FLCSEL", "Takes only the records with one of these values in their file code.");
export const FLCREJ = selectionCard("FLCREJ", "Bypasses the records with one of these values in their file code.");

export interface CodeSelection {
  readonly takesListed: boolean;
  /** Each value has the full length of its part of the file code. */
  readonly listed: readonly { readonly offset: number; readonly value: string }[];
}

export function planCodeSelection(deck: Deck): CodeSelection {
  const [selecting, rejecting] = [deck.all(FLCSEL), deck.all(FLCREJ)];
  if (selecting.length > 0 && rejecting.length > 0)
    deck.report("CRD008E", rejecting[0].at(), "a deck cannot have both FLCSEL and FLCREJ cards");
  const listed = [...selecting, ...rejecting].flatMap(({ position, length, values }) =>
    values.map((entry) => {
      const value = comparand(deck, entry.at(), entry.value, length);
      return { offset: position - 1, value: value.padEnd(length), place: entry.at() };
    }),
  );
  if (listed.length > MOST_VALUES)
    deck.report("CRD007E", listed[MOST_VALUES].place, `the cards may give at most ${MOST_VALUES} values in all`);
  return { takesListed: selecting.length > 0, listed };
}

export function takesCode({ takesListed, listed }: CodeSelection, code: string): boolean {
  return listed.some(({ offset, value }) => code.padEnd(FILE_CODE_LENGTH).startsWith(value, offset)) === takesListed;
}

/** Applies FLCSEL or FLCREJ to each record. A short file code reads as if padded with blanks. */
export class CodeFilter {
  private readonly takesListed: boolean;
  private readonly listed: readonly { offset: number; bytes: Uint8Array }[];

  constructor(
    { takesListed, listed }: CodeSelection,
    private readonly fileCode: Span,
    private readonly page: CodePage,
  ) {
    this.takesListed = takesListed;
    this.listed = listed.map(({ offset, value }) => ({ offset, bytes: page.encode(value) }));
  }

  takes(record: RecordReader): boolean {
    const { listed } = this;
    for (let index = 0; index < listed.length; index++)
      if (this.holds(record, listed[index].offset, listed[index].bytes)) return this.takesListed;
    return !this.takesListed;
  }

  private holds(record: RecordReader, offset: number, value: Uint8Array): boolean {
    const { start, length } = this.fileCode;
    for (let i = 0; i < value.length; i++)
      if (value[i] !== (offset + i < length ? record.byteAt(start + offset + i) : this.page.blank)) return false;
    return true;
  }
}
