import { NONE } from "../lists.js";
import { knownName } from "../reference/cities.js";
import type { Reference } from "../reference/reference.js";
import type { MatchOptions, Place } from "../types.js";
import type { Locality } from "./locality.js";

/** The other ZIP Codes in which an address may be found. */
export interface Vicinity {
  readonly locality: Locality;
  readonly ofCity: readonly Place[];
  /** Those of its post office that are not its city's. */
  readonly ofOffice: readonly Place[];
}

export function vicinityOf(locality: Locality, reference: Reference, { reach }: MatchOptions): Vicinity {
  const { place } = locality;
  const office: readonly Place[] = place ? reference.stateWithStreets(place.city.state).ofFinance(place.finance) : NONE;
  const isOpen = (other: Place) => other !== place && other.zipClass !== "U";
  const ofCity = cityPlaces(locality, reference).filter(
    (other) => isOpen(other) && (reach === "city" || !place || office.includes(other)),
  );
  return { locality, ofCity, ofOffice: office.filter((other) => isOpen(other) && !ofCity.includes(other)) };
}

function cityPlaces({ place, city, otherCities }: Locality, reference: Reference): readonly Place[] {
  if (otherCities.length === 1) return otherCities[0].places;
  if (otherCities.length > 1) return [...new Set(otherCities.flatMap(({ places }) => places))];
  const own = city ?? place?.city;
  return (own?.name ? reference.stateWithStreets(own.state).named(knownName(own.name))?.places : undefined) ?? NONE;
}
