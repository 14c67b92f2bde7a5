import { hexOf } from "../datasets/bytes.js";
import { codePointsIn, describeCharacter, isControl, NO_BYTE, type CodePage } from "../datasets/code-page.js";
import { plural } from "../diagnostics/wording.js";
import { allBytesAre } from "../portable/bytes.js";
import { Ascii } from "../portable/letters.js";
import { formatDecimal, parseDecimal } from "./codec/decimal.js";
import type { FloatForm } from "./codec/floats.js";
import { floatStore, pictureStore } from "./codec/number-stores.js";
import { isFloat } from "./copybook/items.js";
import type { Field } from "./fields.js";

/** Why a field has no value, or cannot take one. The cause follows the field's name: "AMOUNT is blank". */
export class Fault {
  constructor(
    readonly kind: "blank" | "damaged" | "unfit",
    readonly cause: string,
  ) {}
}

/** Reads and writes one field. `at` is where its record or segment begins. */
export interface Codec {
  /** Text without the blanks or low values that pad it, or a number as exact decimal text: "-12.50". */
  read(bytes: Uint8Array, at: number): string | Fault;
  /** Writes nothing if the value does not fit. A Unicode page must have admitted the text's characters. */
  write(bytes: Uint8Array, at: number, value: string): Fault | undefined;
}

/** Unless `floats` says otherwise, COMP-1 and COMP-2 are IBM's hexadecimal form in EBCDIC and IEEE elsewhere. */
export function codecOf(field: Field, page: CodePage, floats?: FloatForm): Codec {
  if (!field.isNumeric) return textCodec(field, page);
  const { picture, isBlankWhenZero } = field.item;
  const store =
    picture && !isFloat(field.usage)
      ? pictureStore(field, picture, page)
      : floatStore(field, floats ?? (page.ebcdic ? "hexadecimal" : "ieee"));
  const zero = { units: 0n, scale: picture?.scale ?? 0 };
  return {
    read(bytes, at) {
      const value = store.read(bytes, at) ?? (isBlankWhenZero && isBlank(field, bytes, at, page) ? zero : undefined);
      return value ? formatDecimal(value) : faultOf(field, bytes, at, page);
    },
    write(bytes, at, text) {
      const value = parseDecimal(text);
      const cause = value ? store.write(bytes, at, value) : "is not a number";
      if (cause !== undefined) return new Fault("unfit", `cannot hold "${text}", which ${cause}`);
      if (isBlankWhenZero && value?.units === 0n)
        bytes.fill(page.blank, at + field.start, at + field.start + field.length);
      return undefined;
    },
  };
}

export const isBlank = ({ start, length }: Field, bytes: Uint8Array, at: number, page: CodePage): boolean =>
  allBytesAre(bytes, at + start, length, page.blank);

/** Blanks or low values, which are what a program leaves in a number that it does not fill. */
export const isUnfilled = (field: Field, bytes: Uint8Array, at: number, page: CodePage): boolean =>
  isBlank(field, bytes, at, page) || allBytesAre(bytes, at + field.start, field.length, 0);

/** A field's bytes for a message: in quotes if they are text, or else in hexadecimal. */
export function shownBytes(bytes: Uint8Array, start: number, length: number, page?: CodePage): string {
  const isText = page && !bytes.subarray(start, start + length).some((byte) => isControl(page.codePoints[byte]));
  return isText ? `"${page.decode(bytes, start, start + length)}"` : `X'${hexOf(bytes, start, length)}'`;
}

export const BLANK_NUMBER = new Fault("blank", "is blank, not a number");

/** What is wrong with a field that holds no number. */
export function faultOf(field: Field, bytes: Uint8Array, at: number, page: CodePage): Fault {
  if (isBlank(field, bytes, at, page)) return BLANK_NUMBER;
  const { start, length, usage, item } = field;
  const shown = shownBytes(bytes, at + start, length, usage === "display" ? page : undefined);
  const kind = `${usage === "packed" ? "packed " : ""}number${item.picture ? ` of PIC ${item.picture.text}` : ""}`;
  return new Fault("damaged", `holds ${shown}, which is not a ${kind}`);
}

function textCodec({ start, length, item }: Field, page: CodePage): Codec {
  return {
    read(bytes, at) {
      let [from, to] = [at + start, at + start + length];
      if (item.isJustified) while (from < to && bytes[from] === page.blank) from++;
      else while (to > from && (bytes[to - 1] === page.blank || bytes[to - 1] === 0)) to--;
      return page.decode(bytes, from, to);
    },
    write(bytes, at, text) {
      const characters = codePointsIn(text);
      while (characters.length > length && characters.at(-1) === Ascii.Blank) characters.pop();
      if (characters.length > length)
        return new Fault("unfit", `holds ${plural(length, "character")}, and "${text}" has ${characters.length}`);
      const encoded = characters.map((character) => page.byteOf(character));
      if (encoded.includes(NO_BYTE)) {
        const lacking = describeCharacter(characters[encoded.indexOf(NO_BYTE)]);
        return new Fault("unfit", `cannot hold ${lacking}, which CCSID ${page.ccsid} lacks`);
      }
      bytes.fill(page.blank, at + start, at + start + length);
      bytes.set(encoded, at + start + (item.isJustified ? length - encoded.length : 0));
      return undefined;
    },
  };
}
