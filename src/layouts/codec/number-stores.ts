import type { CodePage } from "../../datasets/code-page.js";
import { binary, PACKED } from "../../datasets/numbers.js";
import type { Span } from "../../datasets/records.js";
import { Ascii } from "../../portable/letters.js";
import { magnitude, tenTo, unitsAt, type Decimal } from "./decimal.js";
import { EditedFormat } from "./edited.js";
import { FloatFormat, type FloatForm } from "./floats.js";
import { NumberScanner, Scan } from "./scanner.js";
import { NEGATIVE, NO_DIGIT, overpunched, signedDigits } from "./zoned.js";
import type { Picture } from "../copybook/items.js";
import type { Field } from "../fields.js";

/** One way to store numbers. A refusal is the cause that follows the value: "is negative". */
interface NumberStore {
  read(bytes: Uint8Array, at: number): Decimal | undefined;
  write(bytes: Uint8Array, at: number, value: Decimal): string | undefined;
}

export function floatStore({ start, length }: Field, form: FloatForm): NumberStore {
  const [format, pattern] = [new FloatFormat(form, length), binary(false)];
  return {
    read: (bytes, at) => format.decode(pattern.read(bytes, at + start, length) ?? 0n),
    write(bytes, at, value) {
      const bits = format.encode(value);
      return bits !== undefined && pattern.write(bytes, at + start, length, bits) ? undefined : "is out of its range";
    },
  };
}

export function pictureStore(field: Field, picture: Picture, page: CodePage): NumberStore {
  const { scale, digits, isSigned } = picture;
  const { read, write } =
    picture.category === "edited" ? editedUnits(field, picture, page) : plainUnits(field, picture, page);
  const limit = field.item.isNative ? undefined : tenTo(digits);
  return {
    read(bytes, at) {
      const units = read(bytes, at);
      return units === undefined ? undefined : { units, scale };
    },
    write(bytes, at, value) {
      const units = unitsAt(value, scale);
      if (units === undefined) return `has more decimal places than PIC ${picture.text}`;
      if (units < 0n && !isSigned) return `is negative, and PIC ${picture.text} has no sign`;
      const fits = (limit === undefined || magnitude(units) < limit) && write(bytes, at + field.start, units);
      return fits ? undefined : `is too large for PIC ${picture.text}`;
    },
  };
}

/** A field's digits as a whole number. `write` is given the field's own start. */
interface Units {
  readonly read: (bytes: Uint8Array, at: number) => bigint | undefined;
  readonly write: (bytes: Uint8Array, start: number, units: bigint) => boolean;
}

function editedUnits({ start, length }: Field, picture: Picture, page: CodePage): Units {
  if (picture.symbols.startsWith("S")) return punchedUnits({ start, length }, picture, page);
  const format = new EditedFormat(picture);
  return {
    read: (bytes, at) => format.read(page.decode(bytes, at + start, at + start + length)),
    write(bytes, first, units) {
      bytes.set(page.encode(format.write(units)), first);
      return true;
    },
  };
}

/** PIC S9(3).99: a real point, and a sign over the last digit. */
function punchedUnits({ start, length }: Span, picture: Picture, page: CodePage): Units {
  const format = new EditedFormat({ ...picture, symbols: picture.symbols.slice(1), isSigned: false });
  const punches = signedDigits(page);
  return {
    read(bytes, at) {
      const last = punches[bytes[at + start + length - 1]];
      const units = format.read(page.decode(bytes, at + start, at + start + length - 1) + String(last % NEGATIVE));
      return last === NO_DIGIT ? undefined : units && (last >= NEGATIVE ? -units : units);
    },
    write(bytes, first, units) {
      bytes.set(page.encode(format.write(units)), first);
      bytes[first + length - 1] = overpunched(Number(magnitude(units) % 10n), units < 0n, page);
      return true;
    },
  };
}

function plainUnits(field: Field, { isSigned, digits }: Picture, page: CodePage): Units {
  const { length, usage, item } = field;
  const scanner = new NumberScanner(field, page);
  const [plus, minus] = page.encode("+-");
  const asBinary = binary(isSigned);
  return {
    read(bytes, at) {
      const scan = scanner.scan(bytes, at);
      return scan === Scan.Invalid ? undefined : scan === Scan.Minus ? -scanner.valueOf() : scanner.valueOf();
    },
    write(bytes, start, units) {
      if (usage === "binary") return asBinary.write(bytes, start, length, units);
      if (usage === "packed") {
        PACKED.write(bytes, start, length, units);
        if (!isSigned) bytes[start + length - 1] |= 0xf;
        return true;
      }
      const text = String(magnitude(units)).padStart(digits, "0");
      const first = start + Number(item.sign?.isSeparate === true && item.sign.isLeading);
      for (let index = 0; index < digits; index++)
        bytes[first + index] = page.zero + text.charCodeAt(index) - Ascii.Zero;
      if (!item.sign) return true;
      const signAt = item.sign.isLeading ? start : start + length - 1;
      if (item.sign.isSeparate) bytes[signAt] = units < 0n ? minus : plus;
      else bytes[signAt] = overpunched(bytes[signAt] - page.zero, units < 0n, page);
      return true;
    },
  };
}
