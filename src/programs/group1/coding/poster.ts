import { copyRecord, viewOf } from "../../../datasets/bytes.js";
import { NO_BYTE, type CodePage } from "../../../datasets/code-page.js";
import { writePackedDigits } from "../../../datasets/numbers.js";
import type { Span } from "../../../datasets/records.js";
import type { CardTable, Layout, Values } from "../../../deck/card-table.js";
import { putBigEndian } from "../../../portable/bytes.js";
import { fieldsOn, type Format, type NamesOn } from "./record-fields.js";

/** What to store in a field: "" is blanks, and undefined leaves it as it is. A packed or binary field takes digits. */
export type Value<Result> = (result: Result) => string | undefined;

export interface Post<Result> extends Span {
  readonly format: Format;
  readonly value: Value<Result>;
}

/** Pairs each field that a card stores with its value. The compiler sees to it that none is forgotten. */
export const postsFor =
  <Result>() =>
  <Items extends Layout>(
    table: CardTable<Items>,
    card: Values<Items> | undefined,
    values: Record<NamesOn<Items, "output">, Value<Result>>,
  ): Post<Result>[] => {
    const fields = fieldsOn("output", table, card);
    return (Object.keys(values) as (keyof typeof values)[]).flatMap((name) => {
      const field = fields[name];
      return field ? [{ start: field.start, length: field.length, format: field.format, value: values[name] }] : [];
    });
  };

export const blanks = (): string => "";

const ASCII_CHARACTERS = 0x80;
/** The engine keeps longer text in the pieces that it was joined from, and is slow to compare those. */
const LONGEST_COMPARED = 12;

/** Of a surrogate pair. */
const isSecondHalf = (code: number) => code >> 10 === 0xdc00 >> 10;

/** Bytes of a record, and where they are staged. */
interface Piece extends Span {
  readonly through: number;
}

/** A field, with its latest value. */
interface Slot<Result> extends Post<Result>, Piece {
  text: string;
  isStored: boolean;
}

/** The fields with their neighbours joined to them. Undefined if any two overlap, since their order then matters. */
function joinedPieces(fields: readonly Piece[]): Piece[] | undefined {
  const pieces: Piece[] = [];
  for (const { start, length, through } of fields.toSorted((a, b) => a.through - b.through)) {
    const last = pieces.at(-1);
    if (!last || start > last.start + last.length) pieces.push({ start, length, through });
    else if (start < last.start + last.length) return undefined;
    else pieces[pieces.length - 1] = { start: last.start, length: last.length + length, through: last.through };
  }
  return pieces;
}

/** Stores the values of a result in a record, in its code page. Text is cut or padded to its field. */
export class Poster<Result> {
  private readonly ascii: Uint8Array;
  private readonly slots: Slot<Result>[] = [];
  private readonly pieces: readonly Piece[] | undefined;
  private storesAll = false;
  /** The fields' bytes, end to end. Most stay the same from one record to the next. */
  private readonly staged: Uint8Array;
  private readonly source: DataView;
  private bytes: Uint8Array;
  private target: DataView;

  constructor(
    posts: readonly Post<Result>[],
    private readonly page: CodePage,
  ) {
    this.ascii = Uint8Array.from({ length: ASCII_CHARACTERS }, (_, code) => page.byteOf(code));
    let through = 0;
    for (const index of [...posts.keys()].sort((a, b) => posts[a].start - posts[b].start)) {
      const { start, length, format, value } = posts[index];
      this.slots[index] = { start, length, format, value, through, text: "", isStored: false };
      through += length;
    }
    this.pieces = joinedPieces(this.slots);
    this.bytes = this.staged = new Uint8Array(through).fill(page.blank);
    this.target = this.source = viewOf(this.staged);
  }

  post(result: Result, bytes: Uint8Array, record: number): void {
    this.prepare(result);
    this.store(bytes, record);
  }

  /** Works out the values, for `store` to put in any number of records. */
  prepare(result: Result): void {
    this.storesAll = true;
    for (const slot of this.slots) {
      const text = slot.value(result);
      slot.isStored = text !== undefined;
      if (text === undefined) this.storesAll = false;
      else if (text.length > LONGEST_COMPARED || text !== slot.text) this.stage(slot, text);
    }
  }

  store(bytes: Uint8Array, record: number): void {
    if (bytes !== this.bytes) this.target = viewOf((this.bytes = bytes));
    if (this.storesAll && this.pieces) for (const piece of this.pieces) this.copy(piece, record);
    else for (const slot of this.slots) if (slot.isStored) this.copy(slot, record);
  }

  private copy({ through, start, length }: Piece, record: number): void {
    copyRecord(this.source, through, this.target, record + start, length);
  }

  private stage(slot: Slot<Result>, text: string): void {
    const { staged } = this;
    const { format, through, length } = slot;
    slot.text = text;
    if (format === "text" || text === "") this.putText(text, staged, through, length);
    else if (format === "packed") writePackedDigits(staged, through, length, Number(text));
    else putBigEndian(staged, through, length, Number(text));
  }

  private putText(text: string, bytes: Uint8Array, start: number, length: number): void {
    const { ascii } = this;
    const { blank } = this.page;
    const end = start + length;
    let at = start;
    for (let index = 0; index < text.length && at < end; index++) {
      const code = text.charCodeAt(index);
      if (code < ASCII_CHARACTERS) bytes[at++] = ascii[code];
      else if (!isSecondHalf(code)) bytes[at++] = this.byteBeyondAscii(text.codePointAt(index) ?? code);
    }
    while (at < end) bytes[at++] = blank;
  }

  /** Such a letter came from the record, so if a change of case has led outside the page, the other case is in it. */
  private byteBeyondAscii(code: number): number {
    const letter = String.fromCodePoint(code);
    const forms = [letter, letter.toUpperCase(), letter.toLowerCase(), letter.normalize("NFD"), "?"];
    return forms.map((form) => this.page.byteOf(form.codePointAt(0) ?? 0)).find((byte) => byte !== NO_BYTE) ?? 0;
  }
}
