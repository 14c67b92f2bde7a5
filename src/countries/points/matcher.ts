/** Matches an address against its country's address points. */
import type { StreetData, Verdict } from "../checks.js";
import type { Country } from "../countries.js";
import type { Reading } from "../reading.js";
import type { Street } from "../street/parts.js";
import { keyOf } from "../text/accents.js";
import { memo } from "../text/memo.js";
import { nearest } from "../text/near.js";
import { phraseOf } from "../text/word.js";
import { HOUSE_OUT_OF_RANGE, RecordStatus, Status } from "../types.js";
import { correctPostcode, correctStreet, correctTown } from "./corrections.js";
import {
  changesBetween,
  houseKey,
  MOST_CHANGES,
  nameKey,
  partsOf,
  placeKey,
  streetKey,
  type ListedStreet,
  type Town,
} from "./format.js";
import type { PointStore } from "./store.js";

interface Candidate {
  readonly town: Town;
  readonly listed: ListedStreet;
  /** The house's. Undefined if the street has no such house. */
  readonly postcodes: readonly string[] | undefined;
  /** How many of the name, type and directions are not as typed. */
  readonly changes: number;
}

const TELLS_HOUSE_OUT_OF_RANGE = ["GB", "JP"];
const KEYS_KEPT = 20_000;

function best<Item>(items: readonly Item[], cost: (item: Item) => number): Item[] {
  const least = Math.min(...items.map(cost));
  return items.filter((item) => cost(item) === least);
}

export class PointMatcher implements StreetData {
  private readonly parts = memo(KEYS_KEPT, (text) => partsOf(text, this.country));
  private readonly cityKey = memo(KEYS_KEPT, (city) => placeKey(phraseOf(city), this.country));
  /** The names in a town that are spelled nearly like the last part of a street's key. */
  private readonly nearNames = memo(KEYS_KEPT, (key) => {
    const [city, state, name] = key.split(" ");
    const town = this.store.find("city", city).find((each) => keyOf(each.state) === state);
    return /\d/.test(name) ? [] : nearest(name, town?.streets.map((known) => [known, known] as const) ?? []);
  });

  constructor(
    private readonly store: PointStore,
    private readonly country: Country,
    private readonly takesFirst: boolean,
  ) {}

  match(reading: Reading, verdict: Verdict): void {
    const postcode = reading.postcode?.key ?? "";
    const ofPostcode = this.store.find("postcode", postcode);
    const ofCity = this.townsNamed(reading);
    if (ofPostcode.length + ofCity.length === 0) return;
    verdict.category = "A";
    const agreed = ofCity.filter((town) => ofPostcode.some((other) => this.isSameTown(town, other)));
    const towns = agreed.length > 0 ? agreed : [...ofCity, ...ofPostcode];
    const candidates = this.candidatesIn(towns, reading.street);
    const houses = candidates.filter(({ postcodes }) => postcodes !== undefined);
    // The fewest changes win, and among those the house that has the postcode.
    const choices = best(houses, ({ changes, postcodes }) => 2 * changes + Number(!postcodes?.includes(postcode)));
    if (choices.length === 1 || (choices.length > 1 && this.takesFirst)) this.accept(reading, verdict, choices[0]);
    else if (choices.length > 1) this.refuseSeveral(verdict, choices);
    else {
      verdict.street = this.statusWithoutHouse(reading, candidates.length > 0);
      this.settleTown(reading, verdict, towns, ofPostcode);
    }
  }

  /** A city of that name in another province is another city. */
  private townsNamed({ city, state }: Reading): readonly Town[] {
    const towns = this.store.find("city", placeKey(city, this.country));
    const { provinces } = this.country;
    const province = provinces?.named(placeKey(state, this.country));
    return province ? towns.filter((town) => (provinces?.named(keyOf(town.state)) ?? province) === province) : towns;
  }

  private candidatesIn(towns: readonly Town[], street: Street): Candidate[] {
    const [name, house] = [nameKey(street, this.country), houseKey(street.house)];
    const found: Candidate[] = [];
    const seek = (town: Town, isExact: boolean) => {
      const keyFor = (each: string) => streetKey(this.cityKey(town.city), keyOf(town.state), each);
      for (const each of isExact ? [name] : this.nearNames(keyFor(name))) {
        for (const listed of this.store.find("street", keyFor(each))) {
          const changes = changesBetween(street, this.parts(listed.text)) + Number(!isExact);
          if (changes <= MOST_CHANGES) found.push({ town, listed, postcodes: listed.houses[house], changes });
        }
      }
    };
    if (name !== "") for (const town of towns) seek(town, true);
    if (name !== "" && found.length === 0) for (const town of towns) seek(town, false);
    return found;
  }

  private accept(reading: Reading, verdict: Verdict, { town, listed, postcodes = [], changes }: Candidate): void {
    // A large building may have several postcodes, and only the unit would tell which is meant.
    const postcode = postcodes.length === 1 || this.takesFirst ? postcodes.at(0) : undefined;
    const isListed = postcodes.includes(reading.postcode?.key ?? "");
    correctTown(reading, verdict, town, this.country);
    if (!isListed && postcode) correctPostcode(reading, verdict, postcode, this.country);
    if (changes > 0) correctStreet(reading, listed.text, this.country);
    verdict.street = changes > 0 ? Status.Corrected : Status.Confirmed;
    const isCorrected = verdict.city === Status.Corrected || verdict.postcode === Status.Corrected;
    const isUnsettled = !isListed && !postcode && postcodes.length > 0;
    if (isUnsettled) verdict.postcode = verdict.postcodeCity = Status.Multiple;
    else if (postcodes.length > 0 && town.city !== "")
      verdict.postcodeCity = isCorrected ? Status.Corrected : Status.Confirmed;
    if (isUnsettled) [verdict.record, verdict.failure] = [RecordStatus.Multiple, "multiple matches"];
    else if (!verdict.failure) verdict.record = RecordStatus.Validated;
  }

  /** Points say nothing of boxes. */
  private statusWithoutHouse({ street }: Reading, hasStreet: boolean): Status {
    if (street.box && street.name.length === 0) return Status.NoData;
    return hasStreet && TELLS_HOUSE_OUT_OF_RANGE.includes(this.country.code)
      ? HOUSE_OUT_OF_RANGE
      : Status.Indeterminate;
  }

  /** With no house to go by, a city is known by its name, or else by its postcode. */
  private settleTown(reading: Reading, verdict: Verdict, towns: readonly Town[], ofPostcode: readonly Town[]): void {
    const key = placeKey(reading.city, this.country);
    const named = towns.filter((town) => this.cityKey(town.city) === key);
    const near = nearest(
      key,
      towns.map((town) => [this.cityKey(town.city), town] as const),
    );
    const choices = [named, near, key === "" ? towns : []].find((each) => each.length > 0) ?? [];
    if (towns.every((town) => town.city === "")) return;
    verdict.city = verdict.postcodeCity = Status.Indeterminate;
    if (choices.length === 0) {
      [verdict.record, verdict.failure] = [RecordStatus.NotValidated, "unknown city"];
      return;
    }
    if (choices.length > 1) {
      verdict.city = named.length > 0 ? Status.Confirmed : Status.Multiple;
      return;
    }
    correctTown(reading, verdict, choices[0], this.country);
    if (ofPostcode.some((town) => this.isSameTown(town, choices[0]))) verdict.postcodeCity = verdict.city;
  }

  private refuseSeveral(verdict: Verdict, choices: readonly Candidate[]): void {
    const isOneTown = choices.every(({ town }) => this.isSameTown(town, choices[0].town));
    verdict.record = RecordStatus.Multiple;
    verdict.failure = "multiple matches";
    verdict.street = verdict.postcodeCity = Status.Multiple;
    verdict.city = isOneTown ? Status.Confirmed : Status.Multiple;
  }

  private isSameTown(a: Town, b: Town): boolean {
    return a.state === b.state && this.cityKey(a.city) === this.cityKey(b.city);
  }
}
