/**
 * The streets of one ZIP Code are a block that is searched as it lies, so that to load one is only to read it. It is
 * a header and five tables of 32-bit numbers, then text. A number that names text is its offset there; each text ends
 * with a line feed, and its fields are parted by tabs.
 */
import { NO_SPAN } from "../spans.js";
import type { Range, RecordType, Span } from "./types.js";

/** How many rows each table has. The tables follow in this order. */
export const enum Count {
  /** Aliases come last. */
  Streets,
  /** A hash table of street numbers plus one, by each of their two hashes. */
  Slots,
  Spellings,
  Ranges,
  /** Latitude and longitude in millionths of a degree: one row for each range, or none. */
  Positions,

  Size,
}

export const enum StreetRow {
  /** Its four elements; for an alias, then its type, its base's number and its span. */
  Text,
  KeyHash,
  TextHash,
  FirstRange,
  RangeCount,
  /** The greatest difference between the ends of a range. */
  Widest,
  Size,
}

/** In order of length. */
export const enum SpellingRow {
  Text,
  /** The street's number, and in the low byte the spelling's length. */
  StreetAndLength,
  Letters,
  Size,
}

/** A street's ranges are in order of Low. Low and High are -1 unless both are plain numbers. */
export const enum RangeRow {
  Low,
  High,
  /** The low and the high, in 16 bits each. */
  AddOns,
  /** Text, and in the two low bits the parity. */
  Traits,
  Detail,
  Size,
}

export function countsAreSound(ints: Int32Array): boolean {
  const [slots, positions] = [ints[Count.Slots], ints[Count.Positions]];
  return (
    ints.subarray(0, Count.Size).every((count) => count >= 0) &&
    (slots & (slots - 1)) === 0 &&
    (positions === 0 || positions === ints[Count.Ranges])
  );
}

const isAlias = (fields: readonly string[]) => fields.length === 9 && /^[ACOP]$/.test(fields[4]);
export const isStreet = (fields: readonly string[]): boolean => fields.length === 4 || isAlias(fields);
export const areTraits = (fields: readonly string[]): boolean => fields.length === 13 && /^[SHFPRG]$/.test(fields[0]);
export const isDetail = (fields: readonly string[]): boolean => fields.length === 8;

export const PARITIES = ["B", "O", "E"] as const;
export const NO_ADD_ON = 0xffff;
/** Added to a sector whose segment is ND. */
export const NOT_DELIVERABLE = 20_000;
export const NO_POSITION = 0x7fffffff;
export const MILLIONTHS = 1e6;

/** What many ranges share. */
export type Traits = Omit<Range, keyof Detail | "plus4Low" | "plus4High" | "isDeliverable" | "coordinates">;

/** What few ranges have. `houses` is given only if they are not plain numbers. */
export type Detail = Pick<Range, "houses" | "unitType" | "units" | "name">;

export const NO_DETAIL: Detail = { houses: NO_SPAN, unitType: "", units: NO_SPAN, name: "" };

const flag = (value: boolean) => (value ? "Y" : "");

export const spanFields = ({ low, high, parity }: Span): string[] => (low === "" ? ["", "", ""] : [low, high, parity]);

export const spanIn = (fields: readonly string[], at: number): Span =>
  fields[at] === "" ? NO_SPAN : { low: fields[at], high: fields[at + 1], parity: fields[at + 2] as Span["parity"] };

export const traitsFields = (traits: Traits): string[] => [
  traits.type,
  flag(traits.isPoint),
  traits.carrierRoute,
  flag(traits.isAlternate),
  flag(traits.isConverted),
  traits.governmentCode,
  traits.finance,
  traits.county.number,
  traits.county.name,
  traits.district,
  traits.cityKey,
  traits.town,
  traits.urbanization,
];

export const traitsIn = (fields: readonly string[]): Traits => ({
  type: fields[0] as RecordType,
  isPoint: fields[1] !== "",
  carrierRoute: fields[2],
  isAlternate: fields[3] !== "",
  isConverted: fields[4] !== "",
  governmentCode: fields[5],
  finance: fields[6],
  county: { number: fields[7], name: fields[8] },
  district: fields[9],
  cityKey: fields[10],
  town: fields[11],
  urbanization: fields[12],
});

export const detailFields = ({ houses, unitType, units, name }: Detail): string[] => [
  ...spanFields(houses),
  unitType,
  ...spanFields(units),
  name,
];

export const detailIn = (fields: readonly string[]): Detail => ({
  houses: spanIn(fields, 0),
  unitType: fields[3],
  units: spanIn(fields, 4),
  name: fields[7],
});
