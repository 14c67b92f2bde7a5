import { addDecimals, type Decimal } from "../../layouts/codec/decimal.js";
import type { NumberScanner } from "../../layouts/codec/scanner.js";
import type { DigitWords } from "./digit-words.js";

/** A limb is below 2 ** 30, so this many add up exactly in a double. */
const MOST_ADDS = 1 << 22;

/** An exact sum of magnitudes. It adds limb by limb, and carries into a BigInt only now and then. */
export class Accumulator {
  private settled: Decimal;
  private limbs = new Float64Array(0);
  private scanner?: NumberScanner;
  /** It starts full, so that the first carry makes limbs to suit the scanner. */
  private adds = MOST_ADDS;
  private wordSums = new Float64Array(0);
  private words?: DigitWords;

  constructor(private readonly scale: number) {
    this.settled = { units: 0n, scale };
  }

  get value(): Decimal {
    const units = (this.scanner?.valueOf(this.limbs) ?? 0n) + (this.words?.valueOf(this.wordSums) ?? 0n);
    return addDecimals(this.settled, { units, scale: this.scale });
  }

  /** Adds what the scanner has just read. */
  add(scanner: NumberScanner): void {
    if (this.adds++ === MOST_ADDS) this.carry(scanner);
    const { limbs } = this;
    for (let index = 0; index < limbs.length; index++) limbs[index] += scanner.limbs[index];
  }

  addWords(words: DigitWords, view: DataView, at: number): void {
    if (!this.words) [this.words, this.wordSums] = [words, new Float64Array(words.size)];
    words.addTo(this.wordSums, view, at);
  }

  addDecimal(value: Decimal): void {
    this.settled = addDecimals(this.settled, value);
  }

  private carry(scanner: NumberScanner): void {
    this.addDecimal({ units: scanner.valueOf(this.limbs), scale: this.scale });
    this.scanner = scanner;
    this.limbs = new Float64Array(scanner.limbs.length);
    this.adds = 1;
  }
}
