import type { Country } from "../countries.js";
import { LONGEST_PROVINCE_CODE } from "../provinces.js";
import { Weight } from "../street/parts.js";
import { readStreet } from "../street/street.js";
import { COMMA, hasDigit, phraseOf, type Phrase } from "../text/word.js";

/** What stands between commas. A piece that has been used is left with no words. */
export interface Piece {
  words: Phrase;
  readonly line: number;
}

/** The words of SÃO PAULO-SP, KADIKÖY/İSTANBUL and DELHI-110001 are parted where a province or a postcode starts. */
export function parted(words: Phrase, { provinces, postcodes }: Country): Phrase {
  const last = words.at(-1);
  if (!last?.hasJoint || last.startsWithDigit || provinces?.named(last.key)) return words;
  const at = Math.max(last.text.lastIndexOf("-"), last.text.lastIndexOf("/"));
  const end = phraseOf(last.text.slice(at + 1));
  if (at < 3 || end.length === 0) return words;
  // STRATFORD-UPON-AVON stays whole.
  const mayBeProvince = last.text[at] === "/" || end[0].key.length <= LONGEST_PROVINCE_CODE;
  const isApart = last.hasDigit ? postcodes?.read(end) : mayBeProvince && provinces?.named(end[0].key);
  return isApart ? [...words.slice(0, -1), ...phraseOf(last.text.slice(0, at)), ...end] : words;
}

/** The text of an address, as its locality is taken from the end. */
export class Pieces {
  readonly all: Piece[] = [];
  /** The pieces from this one on are the locality's, or extra. */
  start: number;
  /** What stood before and after the postcode in its piece is now this piece and the next. -1 with no postcode. */
  anchor = -1;

  constructor(
    lines: readonly Phrase[],
    readonly country: Country,
    readonly hasStreet: boolean,
  ) {
    for (let line = 0; line < lines.length; line++) {
      const words = lines[line];
      for (let start = 0, at = 0; at <= words.length; at++) {
        if (at < words.length && words[at] !== COMMA) continue;
        const piece = start === 0 && at === words.length ? words : words.slice(start, at);
        if (piece.length > 0) this.all.push({ words: parted(piece, country), line });
        start = at + 1;
      }
    }
    this.start = this.all.length;
  }

  hasWords(index: number): boolean {
    return index >= 0 && index < this.all.length && this.all[index].words.length > 0;
  }

  /** The nearest piece before `index` that still has words, or -1. */
  before(index: number): number {
    do index--;
    while (index >= 0 && !this.hasWords(index));
    return index;
  }

  /** Leaves a piece with `rest`, the remainder having gone to the locality. */
  use(index: number, rest: Phrase): void {
    this.all[index].words = rest;
    this.start = Math.min(this.start, index + 1);
  }

  /** A box or a unit counts as a street of any weight. */
  isStreet(index: number, weight: Weight): boolean {
    const street = readStreet(this.all[index].words, this.country);
    return street.weight >= weight || street.box !== undefined || street.unit !== undefined;
  }

  mayBeCity(index: number): boolean {
    const { words } = this.all[index];
    if (words.length === 0 || !this.hasStreet) return words.length > 0;
    if (index === 0) return this.anchor === 0 && this.all.length > 2 && !hasDigit(words);
    const followsNumber = this.all.some((piece, at) => at < index && hasDigit(piece.words));
    if (!hasDigit(words)) return followsNumber || !this.isStreet(index, Weight.Type);
    // DUBLIN 2 and PRAHA 1.
    const hasDistrict = words.length > 1 && !hasDigit(words.slice(0, -1)) && words[words.length - 1].key.length <= 2;
    return hasDistrict && followsNumber && !this.isStreet(index, Weight.Likely);
  }
}
