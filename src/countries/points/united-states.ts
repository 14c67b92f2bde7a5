/** Matches an American address with the matcher of the postal reference. */
import { AddressMatcher } from "../../postal/library.js";
import type { Reference } from "../../postal/reference/reference.js";
import type { Found } from "../../postal/types.js";
import type { StreetData, Verdict } from "../checks.js";
import type { Country } from "../countries.js";
import type { Reading } from "../reading.js";
import { asTyped } from "../text/word.js";
import { RecordStatus, Status } from "../types.js";
import { correctPostcode, correctStreet, correctTown } from "./corrections.js";

const MOST_LINES = 6;
const ZIP_LENGTH = 5;

export class AmericanMatcher implements StreetData {
  private readonly matcher: AddressMatcher;

  constructor(
    reference: Reference,
    private readonly country: Country,
    private readonly takesFirst: boolean,
  ) {
    this.matcher = new AddressMatcher(reference);
  }

  match(reading: Reading, verdict: Verdict): void {
    const [city, state, zip] = [
      asTyped(reading.city),
      asTyped(reading.state),
      reading.postcode?.key.slice(0, ZIP_LENGTH) ?? "",
    ];
    if (city === "" && zip === "") return;
    const lines = reading.lines.slice(-MOST_LINES).map(asTyped);
    const match = this.matcher.match({ lines, city, state, zip, firm: "", urbanization: "" });
    if (!match.hadStreets) return;
    verdict.category = "A";
    const found = match.reason === "" ? match.found : this.takesFirst ? match.candidates.at(0) : undefined;
    if (found) {
      this.accept(reading, verdict, found, zip);
      return;
    }
    const isSeveral = match.reason === "M";
    verdict.street = isSeveral ? Status.Multiple : Status.Indeterminate;
    verdict.city = match.inputCity && match.cityCode !== "S" ? Status.Confirmed : Status.Indeterminate;
    verdict.postcodeCity = match.cityFitsZip ? verdict.city : Status.Indeterminate;
    if (isSeveral) [verdict.record, verdict.failure] = [RecordStatus.Multiple, "multiple matches"];
  }

  private accept(reading: Reading, verdict: Verdict, found: Found, zip: string): void {
    const { place, city, elements } = found;
    correctTown(reading, verdict, { city: city.name, state: city.state }, this.country);
    if (place.zip !== zip) correctPostcode(reading, verdict, place.zip, this.country);
    const isChanged = found.streetScore > 0 || found.suffixCode !== "" || found.directionalCode !== "";
    if (isChanged && reading.streetLine >= 0 && elements.street.text !== "")
      correctStreet(reading, elements.street.text, this.country);
    verdict.street = isChanged ? Status.Corrected : Status.Confirmed;
    verdict.postcodeCity = place.zip === zip ? verdict.city : Status.Corrected;
    verdict.record = RecordStatus.Validated;
  }
}
