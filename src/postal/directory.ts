/** A ZIP Code's streets and ranges, in the order in which listings and look-ups show them. */
import type { Reference } from "./reference/reference.js";
import type { Alias, Range, Span, StreetListing } from "./reference/types.js";
import { fitsParity, holds } from "./spans.js";

const PLAIN = /^\d+$/;
const NUMBER_WIDTH = 10;
/** As 20W501 and N112 are. */
const ON_A_GRID = /[A-Z]\d/;

export const compareText = (a: string, b: string): number => (a < b ? -1 : Number(a > b));

/** Sorts house, box and unit numbers by value, with those of a grid after the others. */
export const numberKey = (number: string): string =>
  `${Number(ON_A_GRID.test(number))}${number.replace(/\d+/g, (digits) => digits.padStart(NUMBER_WIDTH, "0"))}`;

export const SIDES = { O: "ODD", E: "EVEN", B: "BOTH" } as const;

export const hasUnits = ({ unitType, units }: Range): boolean => unitType !== "" || units.low !== "";

/** "100-198", or one number, or "". */
export const spanText = ({ low, high }: Span): string =>
  low === high ? low : `${low}${(low + high).includes("-") ? " TO " : "-"}${high}`;

export const plus4Text = ({ plus4Low, plus4High }: Pick<Range, "plus4Low" | "plus4High">): string =>
  plus4Low === plus4High ? plus4Low : `${plus4Low}-${plus4High}`;

/** At one number: the street's own ranges, the building, its units, then its firms. */
function orderOf(range: Range): string {
  const { houses, type, unitType, units, name } = range;
  const level = type === "F" ? 3 : hasUnits(range) ? 2 : Number(type === "H");
  return [numberKey(houses.low), level, numberKey(houses.high), unitType, numberKey(units.low), name].join("\t");
}

export function sortedBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[] {
  return items
    .map((item) => ({ item, key: keyOf(item) }))
    .sort((a, b) => compareText(a.key, b.key))
    .map(({ item }) => item);
}

/** A point that a ZIP+4 record covers adds only its coordinates, which no listing shows. */
function withoutCoveredPoints(ranges: readonly Range[]): readonly Range[] {
  const records = ranges.filter(({ isPoint }) => !isPoint);
  return ranges.filter(({ isPoint, houses }) => !isPoint || !records.some((each) => holds(each.houses, houses.low)));
}

/** In order of name, each with its ranges in order of number. */
export const streetsOf = (reference: Reference, zip: string): StreetListing[] =>
  reference.streets(zip).map(({ street, ranges }) => ({
    street,
    ranges: sortedBy(withoutCoveredPoints(ranges), orderOf),
  }));

/** The part of `span` that lies in `limit`, if any. Numbers with letters are kept or left out whole. */
function overlap(span: Span, limit: Span): Span | undefined {
  if (limit.low === "") return span;
  if (![span.low, span.high, limit.low, limit.high].every((number) => PLAIN.test(number)))
    return holds(limit, span.low) || holds(span, limit.low) ? span : undefined;
  const parity = span.parity === "B" ? limit.parity : span.parity;
  if (limit.parity !== "B" && limit.parity !== parity) return undefined;
  const offSide = (value: number) => Number(!fitsParity(value, parity));
  const first = Math.max(Number(span.low), Number(limit.low));
  const last = Math.min(Number(span.high), Number(limit.high));
  const [low, high] = [first + offSide(first), last - offSide(last)];
  return low <= high ? { low: String(low), high: String(high), parity } : undefined;
}

export interface AliasListing extends StreetListing {
  readonly alias: Alias;
}

/** Each alias as a street, with as much of its base's ranges as it applies to. `streets` are the ZIP Code's. */
export function aliasesOf(reference: Reference, zip: string, streets = streetsOf(reference, zip)): AliasListing[] {
  const bases = new Map(streets.map(({ street, ranges }) => [street.text, ranges]));
  return reference.aliases(zip).map((alias) => ({
    alias,
    street: alias.street,
    ranges: (bases.get(alias.base.text) ?? []).flatMap((range) => {
      const houses = overlap(range.houses, alias.houses);
      return houses ? [{ ...range, houses }] : [];
    }),
  }));
}
