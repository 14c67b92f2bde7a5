/** Finds the streets that hold an address: in its ZIP Code, then in its city's others, then in its post office's. */
import { Ascii } from "../../portable/letters.js";
import type { Effort } from "../effort.js";
import { appended, NONE } from "../lists.js";
import type { Phrase, Target } from "../reading/line.js";
import { NOT_A_NUMBER } from "../reading/word.js";
import type { Block, Street } from "../reference/block.js";
import type { Reference } from "../reference/reference.js";
import { holds } from "../spans.js";
import type { Found, MatchOptions, Place, Range } from "../types.js";
import { Cost, TIE } from "./costs.js";
import type { Locality } from "./locality.js";
import type { FitMemo } from "./fits.js";
import type { Fit } from "./street-fit.js";
import { vicinityOf, type Vicinity } from "./vicinity.js";

export interface Candidate {
  readonly place: Place;
  readonly zipSource: Found["zipSource"];
  readonly phrase: Phrase;
  readonly fit: Fit;
  /** Those that hold the house, or the house without its letter. */
  readonly ranges: readonly Range[];
  /** The letter, fraction or hyphenated number that the ranges do not hold. */
  readonly houseTail: string;
  /** Of the street line alone, and with that of the place. */
  readonly streetCost: number;
  readonly cost: number;
}

export interface Context {
  readonly reference: Reference;
  readonly options: MatchOptions;
  readonly exactFits: FitMemo;
  readonly nearFits: FitMemo;
  effort: Effort;
  /** The latest that was needed. */
  vicinity: Vicinity | undefined;
}

/** The most that a street line may cost: where it was said to be, and in another ZIP Code. */
const LIMITS = { usual: 22, moved: 14 };
const LOOSE_LIMITS = { usual: 36, moved: 24 };
const MOST_ZIPS_FOR_TWO_MISTAKES = 6;
const restCost = ({ rest }: Phrase) => (rest === "none" ? 0 : rest === "unit" ? Cost.BareUnit : Cost.DroppedWords);

export function valueOf(house: string): number {
  let value = house.length > 0 && house.length < 10 ? 0 : NOT_A_NUMBER;
  for (let at = 0; at < house.length && value !== NOT_A_NUMBER; at++) {
    const digit = house.charCodeAt(at) - Ascii.Zero;
    value = digit >= 0 && digit <= 9 ? 10 * value + digit : NOT_A_NUMBER;
  }
  return value;
}

const reachesTown = (ranges: readonly Range[], town: string) => ranges.some((range) => range.town === town);

const isSame = (a: Candidate, b: Candidate) =>
  a.place === b.place && a.fit.street.baseNumber === b.fit.street.baseNumber;

export class Search {
  hadStreets = false;
  triedNearNames = false;
  private holders: readonly Candidate[] = NONE;
  /** The cost of the best street that does not hold the house. */
  private withoutHouse = Infinity;

  constructor(
    private readonly context: Context,
    readonly target: Target,
    private readonly locality: Locality,
  ) {}

  get foundStreet(): boolean {
    return this.withoutHouse < Infinity;
  }

  /** The best candidate, or the several that are equally good. */
  run(): readonly Candidate[] {
    const { place, otherCities } = this.locality;
    const { effort, options, reference } = this.context;
    if (!reference.summary.hasStreets) return NONE;
    const isContradicted = otherCities.length > 0;
    if (place) {
      effort.inputZipAttempts++;
      const penalty = isContradicted ? Cost.WrongPlace : 0;
      this.seekExactly(place, "input", penalty);
      if (this.holders.length === 1 && this.holders[0].cost <= Cost.Abbreviated) return this.holders;
      if (this.bestCost() > penalty + Cost.Rearranged) this.seekNearly(place, "input", penalty);
    }
    if (options.reach !== "zip" && this.bestCost() > Cost.MissingPart) this.seekElsewhere();
    return this.best();
  }

  private seekElsewhere(): void {
    const { context, locality } = this;
    const { effort } = context;
    const penalty = locality.place ? Cost.WrongPlace : 0;
    if (context.vicinity?.locality !== locality)
      context.vicinity = vicinityOf(locality, context.reference, context.options);
    const { ofCity, ofOffice } = context.vicinity;
    effort.cityRequests++;
    // A city with many ZIP Codes has too many streets to doubt a match in the right one, or to allow two mistakes.
    const isLarge = locality.cityFitsZip && ofCity.length > MOST_ZIPS_FOR_TWO_MISTAKES;
    if (isLarge && this.bestCost() <= Cost.Slip) return;
    if (ofCity.length > 0) effort.cityAttempts++;
    for (const other of ofCity) this.seekExactly(other, "city", penalty);
    if (!isLarge && this.bestCost() > penalty + Cost.Rearranged)
      for (const other of ofCity) this.seekNearly(other, "city", penalty);

    // A box is never moved to another ZIP Code and another city at once.
    const isBox = this.target.kind !== "street";
    if (this.bestCost() < Infinity || isBox || ofOffice.length === 0) return;
    effort.financeAttempts++;
    for (const other of ofOffice) this.seekExactly(other, "finance", 2 * Cost.WrongPlace);
  }

  private blockOf(place: Place): Block | undefined {
    this.context.effort.streetRequests++;
    const block = this.context.reference.block(place);
    if (block) this.hadStreets = true;
    return block;
  }

  private seekExactly(place: Place, zipSource: Found["zipSource"], penalty: number): void {
    const block = this.blockOf(place);
    if (!block) return;
    const { effort, exactFits } = this.context;
    effort.equalStreetSearches++;
    let houseOfLonger: string | undefined;
    for (const phrase of this.target.phrases) {
      // If the reference has the longer phrase as a street, it is not a shorter one and a unit.
      if (houseOfLonger !== undefined && phrase.house === houseOfLonger) continue;
      const fits = exactFits.of(phrase.wording, block);
      if (fits.length === 0) continue;
      if (houseOfLonger === undefined) effort.equalStreetFinds++;
      houseOfLonger = phrase.house;
      for (const fit of fits) this.consider(place, block, zipSource, phrase, fit, penalty);
    }
  }

  private seekNearly(place: Place, zipSource: Found["zipSource"], penalty: number): void {
    const { kind, phrases } = this.target;
    const block = kind === "street" ? this.blockOf(place) : undefined;
    if (!block) return;
    const { effort, nearFits } = this.context;
    effort.unequalStreetSearches++;
    this.triedNearNames = true;
    let isFound = false;
    for (const phrase of phrases)
      for (const fit of phrase.reach === "usual" ? nearFits.of(phrase.wording, block) : NONE) {
        this.consider(place, block, zipSource, phrase, fit, penalty);
        isFound = true;
      }
    if (isFound) effort.unequalStreetFinds++;
  }

  private consider(
    place: Place,
    block: Block,
    zipSource: Found["zipSource"],
    phrase: Phrase,
    fit: Fit,
    penalty: number,
  ): void {
    const { effort, options } = this.context;
    const streetCost = fit.cost + restCost(phrase);
    const isMoved = zipSource !== "input" && penalty > 0;
    const isLoose = options.partStrictness === "L" || options.streetStrictness === "L" || fit.search !== "plain";
    const limits = isLoose ? LOOSE_LIMITS : LIMITS;
    if (streetCost > (isMoved ? limits.moved : limits.usual)) return;
    effort.houseAttempts++;
    const value = valueOf(phrase.house);
    let ranges = block.rangesHolding(fit.street, phrase.house, value);
    let houseTail = "";
    if (ranges.length === 0 && (value === NOT_A_NUMBER || this.target.kind === "route"))
      [ranges, houseTail] = this.rangesNearly(block, fit.street, phrase.house);
    if (ranges.length === 0) {
      this.withoutHouse = Math.min(this.withoutHouse, streetCost + (isMoved ? penalty : 0));
      return;
    }
    effort.houseMatches++;
    const town = this.locality.city?.name;
    const isOtherTown = ranges[0].town !== "" && town !== undefined && !reachesTown(ranges, town);
    const cost = streetCost + penalty + (isOtherTown ? Cost.OtherTown : 0);
    this.holders = appended(this.holders, { place, zipSource, phrase, fit, ranges, houseTail, streetCost, cost });
  }

  /** A route's default record serves any box. 12A is in a range that holds 12, or is unit A there; but it is not the point 12. */
  private rangesNearly(block: Block, street: Street, house: string): [readonly Range[], string] {
    if (this.target.kind === "route") return [block.rangesHolding(street, "", NOT_A_NUMBER), ""];
    const [, number, tail] = /^(\d{1,9})([A-Z]| \d\/\d|-\d+)$/.exec(house) ?? [];
    if (!number || this.target.kind !== "street") return [[], ""];
    const ranges = block.rangesHolding(street, number, Number(number));
    const isUnit = ranges.some(({ units }) => holds(units, tail.replace("-", "")));
    return [isUnit ? ranges : tail.startsWith("-") ? [] : ranges.filter(({ isPoint }) => !isPoint), tail];
  }

  /**
   * If the street that was written exists and lacks the house, the number is as likely to be wrong as the street. So
   * what was left out may be supplied, and a suffix changed where no other street could be meant, but a directional is
   * not changed. Only ranges can show this, since they cover whole streets as points do not.
   */
  private isCredible(candidate: Candidate): boolean {
    const { streetCost, cost, fit, ranges, phrase } = candidate;
    if (streetCost <= this.withoutHouse + TIE) return true;
    if (fit.nameCost > Cost.LooseHighway || phrase.rest !== "none") return false;
    if (streetCost <= Cost.Rearranged || this.context.options.partStrictness === "L") return true;
    if (ranges[0].isPoint || fit.directionalCode === "D") return false;
    if (fit.suffixCode === "S") return cost <= Cost.WrongPart && !this.hasRival(candidate);
    return (
      fit.cost <= Cost.MissingPart || (fit.directionalCode === "N" && cost <= this.withoutHouse + Cost.MissingPart)
    );
  }

  private hasRival(candidate: Candidate): boolean {
    return this.holders.some((other) => other.cost <= candidate.cost + TIE && !isSame(other, candidate));
  }

  private bestCost(): number {
    let best = Infinity;
    for (const holder of this.holders) if (holder.cost < best && this.isCredible(holder)) best = holder.cost;
    return best;
  }

  private best(): readonly Candidate[] {
    const least = this.bestCost();
    if (least === Infinity) return NONE;
    return this.holders.length === 1 ? this.holders : this.equalsOf(least);
  }

  private equalsOf(least: number): readonly Candidate[] {
    const best = this.holders.filter((holder) => holder.cost <= least + TIE && this.isCredible(holder));
    if (best.length < 2) return best;
    const isLiteral = best.some(({ streetCost, cost }) => streetCost === 0 && cost === least);
    const equals = best
      .filter(({ streetCost }) => !isLiteral || streetCost !== Cost.Abbreviated)
      .sort((a, b) => a.cost - b.cost);
    return equals.filter((candidate) => candidate === equals.find((other) => isSame(candidate, other)));
  }
}
