import { codecOf, Fault, faultOf, isBlank, isUnfilled, type Codec } from "../../layouts/codec.js";
import { magnitude, parseDecimal } from "../../layouts/codec/decimal.js";
import { isScannable, NumberScanner, Scan } from "../../layouts/codec/scanner.js";
import { isOccurrence, placeOf, type Field, type Shape } from "../../layouts/fields.js";
import { Matcher, Values } from "../../layouts/matcher.js";
import { ZERO } from "./amounts.js";
import type { Checking } from "./checking.js";
import { DigitWords } from "./digit-words.js";
import type { Total } from "./ledger.js";
import { ownSignOf, SignField } from "./sign-field.js";

/** Where a field's values go. */
interface Posting {
  readonly total: Total;
  readonly where?: Matcher;
  readonly sign?: SignField;
}

/** One number of a record: it is checked, and added to its totals. */
export class Column {
  readonly postings: readonly Posting[];
  private readonly words?: DigitWords;
  private readonly scanner?: NumberScanner;
  /** For edited and floating numbers, which take the slow way through decimal text. */
  private readonly codec?: Codec;
  private decimal = ZERO;
  private readonly mayBeBlank: boolean;
  /** A plus or minus in the number's own sign field, which says that there is a number. */
  private readonly statedSign?: Values;

  constructor(
    readonly field: Field,
    shape: Shape,
    totals: readonly Total[],
    private readonly checking: Checking,
  ) {
    const { page, form, type } = checking;
    if (DigitWords.suit(field)) this.words = new DigitWords(field, page);
    else if (isScannable(field)) this.scanner = new NumberScanner(field, page);
    else this.codec = codecOf(field, page, form.floats);
    this.mayBeBlank = type.mayBeBlank(field);
    const ownSign = ownSignOf(field, shape);
    this.statedSign = ownSign && new Values(ownSign, ["+", "-"], page);
    this.postings = totals
      .filter(({ sum }) => isOccurrence(field, sum.name))
      .map((total) => {
        const { where, sign, name } = total.sum;
        // The sign of AMOUNT(2) may be one for the whole table, or SIGN(2).
        const signNames = sign ? [sign.name, sign.name + field.name.slice(name.length)] : [];
        const signField = sign && shape.fields.find((other) => signNames.includes(other.name));
        return {
          total,
          where: where.length > 0 ? new Matcher(where, page) : undefined,
          sign: signField && new SignField(signField, sign, checking),
        };
      });
  }

  /** `at` is where the field's part begins, and `start` where its record does. */
  take(bytes: Uint8Array, view: DataView, at: number, start: number): void {
    const { words, scanner, postings } = this;
    const scan = words ? words.scan(view, at) : scanner ? scanner.scan(bytes, at) : this.decode(bytes, at);
    if (scan === Scan.Invalid) {
      if (!this.isExcused(bytes, at)) this.report(bytes, at, start);
      return;
    }
    for (let index = 0; index < postings.length; index++) {
      const { total, where, sign } = postings[index];
      if (where && !where.matches(bytes, at)) continue;
      const outer = sign ? sign.scan(bytes, at) : Scan.Plus;
      if (outer === Scan.Invalid) {
        sign?.report(bytes, at, start);
        return;
      }
      const side = outer === scan ? total.plus : total.minus;
      if (words) side.addWords(words, view, at);
      else if (scanner) side.add(scanner);
      else side.addDecimal(this.decimal);
    }
  }

  private isExcused(bytes: Uint8Array, at: number): boolean {
    const { field } = this;
    const { page } = this.checking;
    if (field.isInDoubt || (field.item.isBlankWhenZero && isBlank(field, bytes, at, page))) return true;
    return this.mayBeBlank && isUnfilled(field, bytes, at, page) && !this.statedSign?.areIn(bytes, at);
  }

  private decode(bytes: Uint8Array, at: number): Scan {
    const text = this.codec?.read(bytes, at) ?? "";
    const value = text instanceof Fault ? undefined : parseDecimal(text);
    if (!value) return Scan.Invalid;
    this.decimal = { ...value, units: magnitude(value.units) };
    return value.units < 0n ? Scan.Minus : Scan.Plus;
  }

  private report(bytes: Uint8Array, at: number, start: number): void {
    const { faults, type, page } = this.checking;
    faults.inRecord(
      "TOT004E",
      type.name,
      () => `${placeOf(this.field, at - start)} ${faultOf(this.field, bytes, at, page).cause}`,
    );
  }
}
