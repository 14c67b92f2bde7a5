import { slips } from "../../words/slips.js";
import { PAIRS } from "../delivery-point.js";
import { appended, firstAtLeast, NONE } from "../lists.js";
import { ByteMemo } from "../reading/byte-memo.js";
import { putText } from "../reading/spelling.js";
import { hashOf, lettersOf, mayBeNear, streetName, wholeWordsOf } from "../reading/street-name.js";
import { joined, NOT_A_NUMBER, textOf, type Word } from "../reading/word.js";
import { fitsParity, holds } from "../spans.js";
import { Count, MILLIONTHS, NO_ADD_ON, NO_DETAIL, NO_POSITION, NOT_DELIVERABLE, PARITIES } from "./block-layout.js";
import { detailIn, RangeRow, spanIn, SpellingRow, StreetRow, traitsIn } from "./block-layout.js";
import { areTraits, countsAreSound, isDetail, isStreet } from "./block-layout.js";
import type { Detail, Traits } from "./block-layout.js";
import { intsIn, type Container } from "./container.js";
import type { Alias, Coordinates, Range, StreetName } from "./types.js";

export interface Street {
  readonly name: StreetName;
  readonly words: readonly Word[];
  /** Without the suffix and the directionals. */
  readonly nameWords: readonly Word[];
  /** Its ranges are those of this street: itself, or the base of an alias. */
  readonly baseNumber: number;
  readonly alias: Alias | undefined;
}

export interface NearName {
  readonly street: Street;
  readonly spelling: string;
  readonly slips: number;
}

const TAB = 0x09;
const LINE_FEED = 0x0a;

const texts = new ByteMemo(1 << 9, textOf);
const sought = new Uint8Array(64);

function addOnText(code: number): string {
  if (code === NO_ADD_ON) return "";
  if (code >= NOT_DELIVERABLE) return `${PAIRS[code - NOT_DELIVERABLE]}ND`;
  return PAIRS[Math.floor(code / 100)] + PAIRS[code % 100];
}

function areSame(a: readonly Word[], b: readonly Word[], form: "key" | "text"): boolean {
  let same = a.length === b.length ? 0 : -1;
  while (same >= 0 && same < a.length && a[same].key === b[same].key) same++;
  return same === a.length || joined(a, form) === joined(b, form);
}

/** The streets and ranges of one ZIP Code. */
export class Block {
  readonly streetCount: number;
  private readonly ints: Int32Array;
  private readonly slots: number;
  private readonly spellings: number;
  private readonly ranges: number;
  private readonly positions: number;
  private readonly text: number;
  private readonly streets = new Map<number, Street>();
  private readonly traits = new Map<number, Traits>();
  private readonly details = new Map<number, Detail>();
  /** The last answer of `rangesHolding`, since the units of a building, and the people of a house, come together. */
  private lastStreet = -1;
  private lastHouse = "";
  private lastRanges: readonly Range[] = NONE;

  private readonly lowOf = (range: number) => this.ints[this.ranges + RangeRow.Size * range + RangeRow.Low];

  constructor(
    readonly zip: number,
    private readonly bytes: Buffer,
    private readonly container: Container,
  ) {
    const ints = (this.ints = intsIn(bytes, 0, bytes.length >> 2));
    this.streetCount = ints[Count.Streets];
    this.slots = Count.Size + StreetRow.Size * this.streetCount;
    this.spellings = this.slots + ints[Count.Slots];
    this.ranges = this.spellings + SpellingRow.Size * ints[Count.Spellings];
    this.positions = this.ranges + RangeRow.Size * ints[Count.Ranges];
    this.text = 4 * (this.positions + 2 * ints[Count.Positions]);
    this.expect(countsAreSound(ints) && this.text < bytes.length);
    // A search of the hash table ends only at an empty slot.
    this.expect(ints.subarray(this.slots, this.spellings).includes(0));
  }

  street(number: number): Street {
    let street = this.streets.get(number);
    if (!street) this.streets.set(number, (street = this.readStreet(number)));
    return street;
  }

  /** Lets go of the objects that have been made from its bytes. */
  forget(): void {
    for (const made of [this.streets, this.traits, this.details]) if (made.size > 0) made.clear();
    this.lastStreet = -1;
    this.lastRanges = NONE;
  }

  /** The streets that `words` spell when both are closed up: as keys, or letter for letter. */
  streetsSpelled(words: readonly Word[], form: "key" | "text"): readonly Street[] {
    const ints = this.ints;
    const hash = hashOf(words, form);
    const hashes = Count.Size + (form === "key" ? StreetRow.KeyHash : StreetRow.TextHash);
    const mask = ints[Count.Slots] - 1;
    let found: readonly Street[] = NONE;
    for (let slot = hash & mask; ints[this.slots + slot] !== 0; slot = (slot + 1) & mask) {
      const number = ints[this.slots + slot] - 1;
      if (ints[hashes + StreetRow.Size * number] !== hash) continue;
      const street = this.street(number);
      if (areSame(street.words, words, form) && !found.includes(street)) found = appended(found, street);
    }
    return found;
  }

  /** The streets whose names, closed up, are within `most` slips of `spelling`. */
  namesNear(spelling: string, most: number): readonly NearName[] {
    const { ints, bytes } = this;
    const length = putText(spelling, sought);
    const letters = lettersOf(spelling);
    let found: readonly NearName[] = NONE;
    const first = firstAtLeast(
      length - most,
      0,
      ints[Count.Spellings],
      (number) => ints[this.spellings + SpellingRow.Size * number + SpellingRow.StreetAndLength] & 0xff,
    );
    for (let row = this.spellings + SpellingRow.Size * first; row < this.ranges; row += SpellingRow.Size) {
      const ownLength = ints[row + SpellingRow.StreetAndLength] & 0xff;
      if (ownLength > length + most) break;
      if (!mayBeNear(letters, ints[row + SpellingRow.Letters], most)) continue;
      const start = this.text + ints[row + SpellingRow.Text];
      const count = slips(sought, 0, length, bytes, start, ownLength, most);
      if (count > most) continue;
      const street = this.street(ints[row + SpellingRow.StreetAndLength] >>> 8);
      const own = count === 0 ? spelling : texts.of(bytes, start, ownLength);
      found = appended(found, { street, spelling: own, slips: count });
    }
    return found;
  }

  /** The street's ranges that hold a house or box. `value` is its number, if it is a plain one. */
  rangesHolding({ baseNumber, alias }: Street, house: string, value: number): readonly Range[] {
    if (alias && alias.houses.low !== "" && !holds(alias.houses, house)) return NONE;
    if (baseNumber !== this.lastStreet || house !== this.lastHouse) {
      this.lastRanges = this.findRanges(baseNumber, house, value);
      this.lastStreet = baseNumber;
      this.lastHouse = house;
    }
    return this.lastRanges;
  }

  rangesOf({ baseNumber }: Street): Range[] {
    const street = Count.Size + StreetRow.Size * baseNumber;
    const first = this.ints[street + StreetRow.FirstRange];
    return Array.from({ length: this.ints[street + StreetRow.RangeCount] }, (_, index) => this.range(first + index));
  }

  allStreets(): Street[] {
    return Array.from({ length: this.streetCount }, (_, number) => this.street(number));
  }

  aliases(): Alias[] {
    const aliases: Alias[] = [];
    for (let number = this.streetCount - 1; number >= 0; number--) {
      const { alias } = this.street(number);
      if (!alias) break;
      aliases.push(alias);
    }
    return aliases.reverse();
  }

  private findRanges(baseNumber: number, house: string, value: number): readonly Range[] {
    const ints = this.ints;
    const street = Count.Size + StreetRow.Size * baseNumber;
    const first = ints[street + StreetRow.FirstRange];
    const end = first + ints[street + StreetRow.RangeCount];
    let found: Range[] | undefined;
    const least = value === NOT_A_NUMBER ? value : Math.max(0, value - ints[street + StreetRow.Widest]);
    for (let number = firstAtLeast(least, first, end, this.lowOf); number < end; number++) {
      const row = this.ranges + RangeRow.Size * number;
      if (ints[row + RangeRow.Low] > value) break;
      const isHeld =
        value === NOT_A_NUMBER
          ? holds(this.detail(row).houses, house)
          : value <= ints[row + RangeRow.High] && fitsParity(value, PARITIES[ints[row + RangeRow.Traits] & 3]);
      if (!isHeld) continue;
      if (found) found.push(this.range(number));
      else found = [this.range(number)];
    }
    return found ?? NONE;
  }

  /** Each part is tested when it is first used, since most never are. */
  private expect(isSound: boolean): void {
    if (!isSound) throw this.container.malformed(`the list of streets in ${String(this.zip).padStart(5, "0")}`);
  }

  /** By hand, because the fields are short and `split` is slow to start. */
  private fieldsAt(offset: number, areSound: (fields: readonly string[]) => boolean): string[] {
    const { bytes } = this;
    const fields: string[] = [];
    let start = this.text + offset;
    for (let at = start; at < bytes.length; at++) {
      if (bytes[at] !== TAB && bytes[at] !== LINE_FEED) continue;
      fields.push(at === start ? "" : texts.of(bytes, start, at - start));
      if (bytes[at] === LINE_FEED) break;
      start = at + 1;
    }
    this.expect(start >= this.text && areSound(fields));
    return fields;
  }

  private readStreet(number: number): Street {
    const row = Count.Size + StreetRow.Size * number;
    const [first, count] = [this.ints[row + StreetRow.FirstRange], this.ints[row + StreetRow.RangeCount]];
    this.expect(number < this.streetCount && first >= 0 && count >= 0 && first + count <= this.ints[Count.Ranges]);
    const fields = this.fieldsAt(this.ints[row + StreetRow.Text], isStreet);
    const name = streetName(fields[0], fields[1], fields[2], fields[3]);
    const words = wholeWordsOf(name.text);
    const after = Number(name.suffix !== "") + Number(name.postDirectional !== "");
    const nameWords = words.slice(Number(name.preDirectional !== ""), words.length - after);
    if (fields.length === 4) return { name, words, nameWords, baseNumber: number, alias: undefined };
    const baseNumber = Number(fields[5]);
    this.expect(baseNumber >= 0 && baseNumber < number);
    const type = fields[4] as Alias["type"];
    const alias = { street: name, base: this.street(baseNumber).name, type, houses: spanIn(fields, 6) };
    return { name, words, nameWords, baseNumber, alias };
  }

  private detail(row: number): Detail {
    const offset = this.ints[row + RangeRow.Detail];
    if (offset === 0) return NO_DETAIL;
    let detail = this.details.get(offset);
    if (!detail) this.details.set(offset, (detail = detailIn(this.fieldsAt(offset, isDetail))));
    return detail;
  }

  private position(number: number): Coordinates | undefined {
    const at = this.positions + 2 * number;
    if (this.ints[Count.Positions] === 0 || this.ints[at] === NO_POSITION) return undefined;
    return { latitude: this.ints[at] / MILLIONTHS, longitude: this.ints[at + 1] / MILLIONTHS };
  }

  private range(number: number): Range {
    const ints = this.ints;
    const row = this.ranges + RangeRow.Size * number;
    const offset = ints[row + RangeRow.Traits] >>> 2;
    let traits = this.traits.get(offset);
    if (!traits) this.traits.set(offset, (traits = traitsIn(this.fieldsAt(offset, areTraits))));
    const detail = this.detail(row);
    const low = ints[row + RangeRow.Low];
    const parity = PARITIES[ints[row + RangeRow.Traits] & 3];
    const addOn = ints[row + RangeRow.AddOns] >>> 16;
    const lastAddOn = ints[row + RangeRow.AddOns] & 0xffff;
    const plus4Low = addOnText(addOn);
    // Written out, because a spread would take longer than the whole match.
    return {
      type: traits.type,
      isPoint: traits.isPoint,
      houses: low < 0 ? detail.houses : { low: String(low), high: String(ints[row + RangeRow.High]), parity },
      unitType: detail.unitType,
      units: detail.units,
      name: detail.name,
      plus4Low,
      plus4High: lastAddOn === addOn ? plus4Low : addOnText(lastAddOn),
      isDeliverable: addOn < NOT_DELIVERABLE || addOn === NO_ADD_ON,
      carrierRoute: traits.carrierRoute,
      isAlternate: traits.isAlternate,
      isConverted: traits.isConverted,
      governmentCode: traits.governmentCode,
      finance: traits.finance,
      county: traits.county,
      district: traits.district,
      cityKey: traits.cityKey,
      town: traits.town,
      urbanization: traits.urbanization,
      coordinates: this.position(number),
    };
  }
}
