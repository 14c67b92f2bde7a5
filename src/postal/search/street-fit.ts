/** How well a street of the reference fits the words of an address. */
import { AddressKind } from "../../addresses/address-words.js";
import { isDigit } from "../../portable/letters.js";
import { soundsAlike } from "../reading/spelling.js";
import { highwayOwner, highwaySpelling, lettersOf, longSpelling } from "../reading/street-name.js";
import { joined, type Word } from "../reading/word.js";
import type { Block, NearName, Street } from "../reference/block.js";
import type { Found, MatchOptions, StreetName, Strictness } from "../types.js";
import { Cost } from "./costs.js";
import type { Reading } from "./readings.js";

export interface Fit {
  readonly street: Street;
  readonly cost: number;
  /** Its part of the cost. */
  readonly nameCost: number;
  readonly directionalCode: Found["directionalCode"];
  readonly suffixCode: Found["suffixCode"];
  /** What found a name that plain matching would not have. */
  readonly search: MatchOptions["streetSearch"];
}

/** The most that the directionals and the suffix may cost. */
const PART_LIMITS: Record<Strictness, number> = {
  E: 0,
  T: Cost.MissingPart,
  M: Cost.MissingPart + Cost.WrongPart,
  L: 2 * Cost.WrongPart,
};

/** For each number of slips, the length of the shortest name that may have so many. */
const SHORTEST_NAMES: Record<Strictness, readonly number[]> = { E: [0], T: [0, 6], M: [0, 3, 8], L: [0, 3, 6, 10] };
const SHORTEST_WITH_WRONG_LETTER = 4;
const SHORTEST_WITH_WRONG_INITIAL = 5;
const MOST_SLIPS_BY_SOUND = 3;

/** For a street whose key is that of the words. */
export function exactFit(street: Street, words: readonly Word[]): Fit {
  const own = street.words;
  let cost: number = own.length === words.length ? 0 : Cost.Rearranged;
  for (let at = 0; cost < Cost.Rearranged && at < own.length; at++)
    if (own[at].text !== words[at].text) cost = own[at].key === words[at].key ? Cost.Abbreviated : Cost.Rearranged;
  // N W for NW is no rearrangement.
  if (cost === Cost.Rearranged && street.name.preDirectional.length + street.name.postDirectional.length === 2)
    if (
      words.length === own.length + 1 &&
      joined(words, "key", " ").replace(/\b([NS]) ([EW])\b/, "$1$2") === joined(own, "key", " ")
    )
      cost = Cost.Abbreviated;
  return { street, cost, nameCost: cost, directionalCode: "", suffixCode: "", search: "plain" };
}

/** Adds the streets whose names are near that of a reading, and whose other elements are near enough. */
export function addNearFits(block: Block, reading: Reading, options: MatchOptions, fits: Fit[]): void {
  const { name } = reading;
  const [long, literal] = [longSpelling(name), joined(name, "text")];
  // One real word is not a slip for another: SEVENTH for ELEVENTH.
  const isAllNumbers = name.every(({ isSpokenNumber }) => isSpokenNumber);
  const add = (street: Street, nameCost: number, search: Fit["search"]) => {
    const fit = withParts(street, reading, nameCost, search, options.partStrictness);
    if (fit) fits.push(fit);
  };
  for (const spelling of long === literal || isAllNumbers ? [long] : [long, literal])
    for (const near of block.namesNear(spelling, mostSlips(spelling.length, options))) {
      const search = near.slips === 0 ? "plain" : searchThatAllows(near, spelling, name, options);
      // In E OCUST AVE the E is more likely east than a slip for L.
      const isAbsorbed =
        name.length > 1 && name[0].is(AddressKind.Directional) && !near.spelling.startsWith(name[0].text);
      const cost = Cost.Slip + Cost.SecondSlip * (near.slips - 1) + (isAbsorbed ? Cost.Rearranged : 0);
      if (search) add(near.street, near.slips === 0 ? 0 : cost, search);
    }
  const owner = options.streetStrictness === "E" ? undefined : highwayOwner(name);
  if (owner !== undefined)
    for (const { street } of block.namesNear(highwaySpelling(name), 0)) {
      const other = highwayOwner(street.nameWords);
      const agrees = owner === other || owner === "" || other === "";
      const isThrough = [owner, other].every((each) => each === "US" || each === "STATE");
      if (agrees || isThrough) add(street, agrees ? Cost.LooseHighway : Cost.WrongPart, "plain");
    }
}

function mostSlips(length: number, { streetStrictness, streetSearch }: MatchOptions): number {
  if (streetStrictness === "E") return 0;
  if (streetSearch !== "plain") return MOST_SLIPS_BY_SOUND;
  const shortest = SHORTEST_NAMES[streetStrictness];
  let slips = shortest.length - 1;
  while (shortest[slips] > length + slips) slips--;
  return slips;
}

function numbersIn(spelling: string): string {
  let at = 0;
  while (at < spelling.length && !isDigit(spelling.charCodeAt(at))) at++;
  return at === spelling.length ? "" : (spelling.match(/\d+/g)?.join(" ") ?? "");
}

/** The 7A of ROUTE 7A and the C of ROAD C tell streets apart, so they can have no slip. */
function designatorOf(name: readonly Word[]): string {
  const last = name[name.length - 1];
  return last.text.length === 1 || (last.startsWithDigit && !last.isOrdinal) ? last.key : "";
}

function searchThatAllows(
  near: NearName,
  typed: string,
  name: readonly Word[],
  options: MatchOptions,
): Fit["search"] | undefined {
  const { spelling, slips } = near;
  const own = near.street.nameWords;
  if (spelling.startsWith("#") || numbersIn(spelling) !== numbersIn(typed) || own.length === 0) return undefined;
  const designator = designatorOf(own);
  const isOrdinal = own.length === 1 && own[0].isOrdinal;
  if (designator === "" ? !isOrdinal && numbersIn(designatorOf(name)) !== "" : designator !== designatorOf(name))
    return undefined;

  // BARNES HILL is no nearer to BARKER HILL than BARNES is to BARKER.
  const length = slips === 1 || own.length === 1 ? spelling.length : Math.max(...own.map(({ text }) => text.length));
  const isNearEnough = length >= (SHORTEST_NAMES[options.streetStrictness].at(slips) ?? Infinity);
  const isWrongLetter = typed.length === spelling.length && !haveSameLetters(typed, spelling);
  const isWrongInitial = isWrongLetter && typed[0] !== spelling[0];
  const shortest = isWrongInitial ? SHORTEST_WITH_WRONG_INITIAL : isWrongLetter ? SHORTEST_WITH_WRONG_LETTER : 0;
  if (isNearEnough && (length >= shortest || options.streetStrictness === "L")) return "plain";
  if (options.streetSearch !== "plain" && length >= 4 && soundsAlike(typed, spelling)) return "enhanced";
  return options.streetSearch === "all" && isNearEnough && isWrongInitial ? "all" : undefined;
}

function letterSum(text: string): number {
  let sum = 0;
  for (let at = 0; at < text.length; at++) sum += text.charCodeAt(at);
  return sum;
}

const haveSameLetters = (a: string, b: string) => lettersOf(a) === lettersOf(b) && letterSum(a) === letterSum(b);

function withParts(
  street: Street,
  reading: Reading,
  nameCost: number,
  search: Fit["search"],
  strictness: Strictness,
): Fit | undefined {
  const [directionalCode, directionalCost] = directionalFit(reading, street.name);
  const suffixCode = reading.suffix === street.name.suffix ? "" : reading.suffix === "" ? "N" : "S";
  const wrongSuffix = Cost.WrongPart + (reading.hasWeakSuffix ? Cost.DroppedWords : 0);
  const cost = directionalCost + (suffixCode === "" ? 0 : suffixCode === "N" ? Cost.MissingPart : wrongSuffix);
  if ((reading.guessesSuffix && suffixCode === "S") || (reading.guessesDirectional && directionalCode === "D"))
    return undefined;
  if (cost > PART_LIMITS[strictness] || (strictness === "E" && reading.cost > Cost.Rearranged)) return undefined;
  // Whatever is not the reference's own words is at least a rearrangement.
  const total = Math.max(Cost.Rearranged, reading.cost + nameCost + cost);
  return { street, cost: total, nameCost, directionalCode, suffixCode, search };
}

function directionalFit(typed: Reading, own: StreetName): [Fit["directionalCode"], number] {
  if (typed.preDirectional === own.preDirectional && typed.postDirectional === own.postDirectional) return ["", 0];
  const [given, wanted] = [typed.preDirectional + typed.postDirectional, own.preDirectional + own.postDirectional];
  if (given === wanted) return ["F", Cost.Rearranged];
  const isLeftOut = (part: "preDirectional" | "postDirectional") => typed[part] === "" || typed[part] === own[part];
  const lacksBoth = given === "" && own.preDirectional !== "" && own.postDirectional !== "";
  if (isLeftOut("preDirectional") && isLeftOut("postDirectional")) return ["N", (lacksBoth ? 2 : 1) * Cost.MissingPart];
  if (given.length === 1 && wanted.includes(given)) return ["F", Cost.MissingPart];
  const isGivenTwice = typed.preDirectional !== "" && typed.postDirectional !== "";
  if (isGivenTwice && typed.preDirectional !== own.preDirectional && typed.postDirectional !== own.postDirectional)
    return ["D", 2 * Cost.WrongPart];
  return [wanted !== "" && given[0] === wanted[0] ? "F" : "D", Cost.WrongPart];
}
