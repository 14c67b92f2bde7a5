/** Checks a postcode's form and a province, and then whatever address points there are. */
import type { Country } from "./countries.js";
import type { Reading } from "./reading.js";
import { keyOfPhrase, NOTHING } from "./text/word.js";
import { RecordStatus, Status, type Category, type Failure } from "./types.js";

export interface Verdict {
  record: RecordStatus;
  city: Status;
  state: Status;
  postcode: Status;
  street: Status;
  postcodeCity: Status;
  category: Category;
  failure: Failure | undefined;
}

/** A country's address points. */
export interface StreetData {
  /** Corrects the reading and the verdict, or leaves both alone if it holds nothing for the place. */
  match(reading: Reading, verdict: Verdict): void;
}

/** Writes the province as a code where its country does, and supplies one that the postcode settles. */
function checkProvince(reading: Reading, country: Country): Status {
  const { provinces, listsProvinces, needsProvince } = country;
  if (!provinces || !listsProvinces) return Status.NoData;
  const postcode = reading.postcode?.key ?? "";
  const key = keyOfPhrase(reading.state);
  const named = provinces.named(key);
  if (named) {
    const isBracketed = reading.state[0].text.startsWith("(");
    if (named.isCode || isBracketed || key === keyOfPhrase(named.name)) reading.state = named.name;
    return provinces.mayHold(named, postcode) ? Status.Confirmed : Status.Indeterminate;
  }
  if (key === "" && !needsProvince) return Status.NoData;
  const near = key === "" ? [] : provinces.near(key).filter((province) => provinces.mayHold(province, postcode));
  const ofCity = key === "" ? provinces.named(keyOfPhrase(reading.city)) : undefined;
  const isOfCity = ofCity?.isCity && provinces.mayHold(ofCity, postcode);
  const choices = near.length === 1 ? near : isOfCity ? [ofCity] : provinces.ofPostcode(postcode);
  if (choices.length !== 1) return Status.Indeterminate;
  reading.state = choices[0].name;
  return Status.Corrected;
}

function failureOf({ postcode, lines, city, heading }: Reading, country: Country): Failure | undefined {
  if (postcode?.status === Status.Indeterminate) return "invalid postcode";
  if (postcode) return undefined;
  if (lines.length + heading.length === 0 && (city === NOTHING || city === country.defaultCity)) return "no address";
  return country.needsPostcode && country.postcodes ? "no postcode" : undefined;
}

export function checkAddress(reading: Reading, country: Country, streets: StreetData | undefined): Verdict {
  const failure = failureOf(reading, country);
  const verdict: Verdict = {
    record: failure ? RecordStatus.NotValidated : RecordStatus.PartlyValidated,
    city: Status.NoData,
    state: checkProvince(reading, country),
    postcode: reading.postcode?.status ?? (country.postcodes ? Status.Indeterminate : Status.NoData),
    street: Status.NoData,
    postcodeCity: Status.NoData,
    category: "C",
    failure,
  };
  streets?.match(reading, verdict);
  return verdict;
}
