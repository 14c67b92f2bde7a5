import { HASH_SEED, hashStep } from "../portable/bytes.js";
import { Ascii, isDigit } from "../portable/letters.js";
import { hashBytes, min } from "../portable/primitives.js";
import { Fact, Profiles, Shape, Size, Text } from "./profiles.js";

const MOST_DIGITS = 9;

/** Call once a profile's texts are complete. The facts depend on nothing else. */
export function deriveFacts(profiles: Profiles, row: i32): void {
  const bytes = profiles.bytes;
  const facts = profiles.facts;
  const at = row * Size.Facts;
  const streetLength = profiles.length(row, Text.Street);
  const unit = unitOf(profiles, row);
  facts[at + Fact.Shape] =
    (profiles.length(row, Text.House) > 0 ? Shape.House : 0) |
    (streetLength > 0 ? Shape.Street : 0) |
    (profiles.length(row, unit) > 0 ? Shape.Unit : 0) |
    (profiles.length(row, Text.PoBox) > 0 ? Shape.PoBox : 0) |
    (profiles.length(row, Text.Route) > 0 ? Shape.Route : 0) |
    (profiles.length(row, Text.RouteBox) > 0 ? Shape.RouteBox : 0);
  facts[at + Fact.House] = numberIn(profiles, row, Text.House);
  facts[at + Fact.PoBox] = numberIn(profiles, row, Text.PoBox);
  facts[at + Fact.RouteBox] = numberIn(profiles, row, Text.RouteBox);
  facts[at + Fact.Unit] = numberIn(profiles, row, unit);

  const streetEnd = profiles.start(row, Text.Street) + streetLength;
  facts[at + Fact.StreetHead] = (profiles.initial(row, Text.Street) << 8) | bytes[profiles.start(row, Text.Street) + 1];
  facts[at + Fact.StreetTail] = (bytes[streetEnd - 2] << 8) | bytes[streetEnd - 1];

  let name = HASH_SEED;
  for (let i = profiles.start(row, Text.Formatted), end = i + profiles.length(row, Text.Formatted); i < end; i++) {
    if (bytes[i] !== Ascii.Blank) name = hashStep(name, bytes[i]);
  }
  facts[at + Fact.Name] = name;
}

/** REAR and BSMT have no number, so the type stands for one. */
export function unitOf(profiles: Profiles, row: i32): Text {
  return profiles.length(row, Text.Unit) > 0 ? Text.Unit : Text.UnitType;
}

/** The box that POBX compares: the post office's, or else the route's. */
export function boxOf(profiles: Profiles, row: i32): Text {
  return profiles.length(row, Text.PoBox) > 0 ? Text.PoBox : Text.RouteBox;
}

/** The first run of digits in a text. A text without any gets a negative hash instead. */
function numberIn(profiles: Profiles, row: i32, text: Text): i32 {
  const bytes = profiles.bytes;
  const length = profiles.length(row, text);
  if (length === 0) return 0;
  const start = profiles.start(row, text);
  let at = start;
  while (at < start + length && !isDigit(bytes[at])) at++;
  if (at === start + length) return hashBytes(bytes, start, length) | (1 << 31);
  let value = 0;
  const end = min(start + length, at + MOST_DIGITS);
  for (; at < end && isDigit(bytes[at]); at++) value = 10 * value + bytes[at] - Ascii.Zero;
  return value;
}
