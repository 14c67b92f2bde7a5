import { hasUnits, streetsOf } from "../../../postal/directory.js";
import { addressLine } from "../../../postal/format.js";
import { slipsBetween } from "../../../postal/reading/spelling.js";
import { longSpelling, wholeWordsOf } from "../../../postal/reading/street-name.js";
import type { Reference } from "../../../postal/reference/reference.js";
import { holds } from "../../../postal/spans.js";
import type { City, Elements, Found, Match, Place, Range, Span, StreetName } from "../../../postal/types.js";
import { isPrimary, rangeEntry } from "./lists.js";
import type { Suggestion } from "./types.js";

/** A name that merely starts the same counts as this many slips. */
const MOST_SLIPS = 3;
const LETTERS_A_SLIP = 3;
const SHORTEST_START = 3;

const suggestion = (zip: string, city: City, street: StreetName, range: Range, address: string): Suggestion => ({
  address,
  ...rangeEntry(zip, street, range),
  city: city.name,
  state: city.state,
});

/** Best first. An address that was found whole has none. */
export function suggestionsFor(match: Match, reference: Reference): Suggestion[] {
  if (match.reason === "") return match.found?.defaulted === "H" ? unitsOf(match.found, reference) : [];
  if (match.reason !== "M") return nearRanges(match, reference);
  return match.candidates.map(({ place, city, elements, range }) =>
    suggestion(place.zip, city, elements.street, range, addressLine(elements)),
  );
}

function unitsOf({ place, city, baseStreet, elements }: Found, reference: Reference): Suggestion[] {
  const ranges = streetsOf(reference, place.zip).find(({ street }) => street.text === baseStreet.text)?.ranges ?? [];
  return ranges
    .filter((range) => hasUnits(range) && holds(range.houses, elements.house))
    .map((range) => suggestion(place.zip, city, baseStreet, range, ""));
}

/** The reference keeps boxes and routes as streets. */
function streetOf({ street, routeType, route }: Elements): string {
  return street.name || (routeType === "" ? "PO BOX" : `${routeType} ${route}`);
}

function placesOf({ inputPlace, inputCity }: Match, reference: Reference): Place[] {
  const ofCity = inputCity ? reference.placesOfCity(inputCity.name, inputCity.state) : [];
  return [...new Set([...(inputPlace ? [inputPlace] : []), ...ofCity])];
}

function slipsOf(given: string, name: string): number {
  const own = longSpelling(wholeWordsOf(name));
  const most = Math.min(MOST_SLIPS, Math.floor(own.length / LETTERS_A_SLIP));
  const slips = slipsBetween(given, own, most);
  if (slips <= most) return slips;
  const startsAlike =
    Math.min(given.length, own.length) >= SHORTEST_START && (own.startsWith(given) || given.startsWith(own));
  return startsAlike ? MOST_SLIPS : Infinity;
}

/** How far a number is from a range. One on the wrong side of the street is just outside it. */
function distance(span: Span, number: string): number {
  if (number === "" || holds(span, number)) return 0;
  const [low, value, high] = [span.low, number, span.high].map((text) => parseInt(text) || 0);
  return Math.max(low - value, value - high, 1);
}

/** The ranges of the streets with a name like the input's: the nearest name first, then the nearest number. */
function nearRanges(match: Match, reference: Reference): Suggestion[] {
  const line = match.input.primary;
  if (!line || line.kind === "unit") return [];
  const { elements } = line;
  const given = longSpelling(wholeWordsOf(streetOf(elements)));
  const number = elements.house || elements.box;
  const ranked = placesOf(match, reference).flatMap(({ zip, city }) =>
    streetsOf(reference, zip).flatMap(({ street, ranges }) => {
      const slips = slipsOf(given, street.name);
      if (slips === Infinity) return [];
      const otherParts = (["preDirectional", "suffix", "postDirectional"] as const).filter(
        (part) => street[part] !== elements.street[part],
      ).length;
      return ranges
        .filter((range) => (match.reason === "A" ? holds(range.houses, number) : isPrimary(range)))
        .map((range) => {
          const away = distance(range.houses, number);
          const isWhole = away === 0 && elements.house !== "" && !hasUnits(range);
          const address = isWhole ? addressLine({ ...elements, street }) : "";
          return { slips, away, otherParts, found: suggestion(zip, city, street, range, address) };
        });
    }),
  );
  ranked.sort(
    (a, b) =>
      a.slips - b.slips || Math.sign(a.away) - Math.sign(b.away) || a.otherParts - b.otherParts || a.away - b.away,
  );
  return ranked.map(({ found }) => found);
}
