import { regionOf } from "../../../../addresses/regions.js";
import type { CodePage } from "../../../../datasets/code-page.js";
import { unpackDigits } from "../../../../datasets/numbers.js";
import { fillBytes } from "../../../../portable/bytes.js";
import { Ascii, isDigit } from "../../../../portable/letters.js";
import { copyBytes, sameBytes, trimmedEnd } from "../../../../portable/primitives.js";
import { alphabetOf } from "../../../../words/page-alphabet.js";
import { Area } from "../../extract-area.js";
import type { ReadingPlan } from "../plan.js";
import { Tag, ZIP_LENGTH } from "../tag.js";
import type { Cursor } from "./cursor.js";

const FIVE_DIGITS = 5;

/** Puts each record's ZIP Code or postal code, and its region, into the tag, as ZPCODE says. */
export class PostalCodes {
  private readonly field: NonNullable<ReadingPlan["zip"]>;
  private readonly folded: Uint8Array;
  private last?: Uint8Array;

  constructor(
    zip: ReadingPlan["zip"],
    private readonly page: CodePage,
  ) {
    this.field = zip ?? { method: "M", start: Area.Zip, length: ZIP_LENGTH };
    this.folded = alphabetOf(page).folded;
  }

  read(cursor: Cursor, tag: Uint8Array): void {
    const { field } = this;
    const start = cursor.start + field.start;
    // The input is sorted, so the tag mostly holds the right code already.
    if (this.last && sameBytes(cursor.bytes, start, this.last, 0, field.length)) return;
    copyBytes(cursor.bytes, start, (this.last ??= new Uint8Array(field.length)), 0, field.length);
    if (field.method === "M") this.copy(cursor.bytes, start, start + field.length, tag);
    else if (field.method === "F") this.copyLastWord(cursor.bytes, start, start + field.length, tag);
    else if (unpackDigits(cursor.bytes, start, field.length, tag, Tag.Zip, Ascii.Zero))
      tag[Tag.Zip + FIVE_DIGITS] = Ascii.Blank;
    else throw cursor.badPacked(field, "the ZIP Code");
    tag[Tag.Region] = regionOf(tag, Tag.Zip, ZIP_LENGTH);
  }

  /** Takes the letters and digits, so K1A 0B1 is six characters. Of a ZIP+4 it takes the first five. */
  private copy(bytes: Uint8Array, start: number, end: number, tag: Uint8Array): void {
    const { folded } = this;
    let length = 0;
    let digits = 0;
    for (let at = start; at < end && length < ZIP_LENGTH && digits < FIVE_DIGITS; at++) {
      const letter = folded[bytes[at]];
      if (letter === 0) continue;
      tag[Tag.Zip + length++] = letter;
      if (isDigit(letter)) digits++;
    }
    fillBytes(tag, Tag.Zip + length, ZIP_LENGTH - length, Ascii.Blank);
  }

  /** The last word, with the one before it if together they are 05753 1234 or K1A 0B1. */
  private copyLastWord(bytes: Uint8Array, start: number, limit: number, tag: Uint8Array): void {
    const { blank } = this.page;
    const wordStart = (end: number) => {
      let at = end;
      while (at > start && bytes[at - 1] !== blank) at--;
      return at;
    };
    const end = trimmedEnd(bytes, start, limit, blank);
    const last = wordStart(end);
    const before = last > start ? wordStart(last - 1) : last;
    const isPair =
      (end - last === 3 || end - last === 4) &&
      /^(\d{5} \d{4}|[A-Z]\d[A-Z] \d[A-Z]\d)$/i.test(this.page.decode(bytes, before, end));
    this.copy(bytes, isPair ? before : last, end, tag);
  }
}
