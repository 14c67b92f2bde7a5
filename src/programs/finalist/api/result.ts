import { checkDigitOf } from "../../../postal/delivery-point.js";
import { addressLine, cased, casedElements, lastLine, mailboxLine, type Casing } from "../../../postal/format.js";
import { stateFips } from "../../../postal/states.js";
import type { Assignment } from "./assignment.js";
import { codeOf, type CodeTable } from "./code-table.js";
import { INFORMATION_CODES } from "./information-codes.js";
import { CITY, REASON_CODES, ZIP } from "./reason-codes.js";
import type { CodeMeaning, FinalistResult } from "./types.js";

const FRAME = "!";

export const changeCase = (text: string, casing: Casing): string => cased(text.toUpperCase(), casing);

const filled = (texts: readonly (string | undefined)[]) => texts.flatMap((text) => text?.trim() || []);

export function resultOf(assignment: Assignment): FinalistResult {
  const { setup, match, found, line, place, plus4, carrierRoute, returnCode } = assignment;
  const { casing = "upper" } = setup;
  const explain = (position: string, table: CodeTable): CodeMeaning => ({
    position,
    subject: table.subject,
    ...codeOf(table, assignment),
  });
  const reasons = REASON_CODES.map((table, index) => explain(`reason ${index + 1}`, table));
  const information = Object.entries(INFORMATION_CODES).map(([at, table]) => explain(`information ${at}`, table));
  const elements = (found ?? line)?.elements;
  const point = plus4 === "" ? "" : (found?.deliveryPoint ?? "");
  const zip = place?.zip ?? "";
  const county = found?.range.county.number || place?.county.number;
  const names = namesOf(assignment);
  return {
    returnCode,
    reasonCodes: reasons.map(({ code }) => code).join(""),
    informationCodes: information.map(({ code }) => code).join(""),
    meanings: [...reasons, ...information].filter(({ meaning }) => meaning !== ""),
    selection: plus4 === "" ? "bad" : movedPlace(assignment) ? "change" : "good",
    label: labelOf(assignment, names),
    ...names,
    elements: elements && casedElements(elements, casing),
    zip,
    plus4,
    carrierRoute,
    county: place && county ? stateFips(place.city.state) + county : "",
    zipBarcode: zip && FRAME + zip + checkDigitOf(zip, "", "") + FRAME,
    deliveryPointBarcode: point && FRAME + zip + plus4 + point + checkDigitOf(zip, plus4, point) + FRAME,
    matchLevel: found?.range.type ?? "",
    isDefault: Boolean(found?.defaulted),
    match,
  };
}

/** The reason codes say that the ZIP Code or the city was changed. */
const movedPlace = (assignment: Assignment) =>
  "567".includes(codeOf(ZIP, assignment).code) || "57".includes(codeOf(CITY, assignment).code);

type Names = Pick<FinalistResult, "firm" | "urbanization" | "city" | "state">;

function namesOf({ address, setup, match: { input }, found, city }: Assignment): Names {
  const { casing = "upper", abbreviatedCity = false, returnInputFirm = false } = setup;
  const inCase = (text: string) => changeCase(text, casing);
  return {
    firm: inCase((returnInputFirm ? "" : found?.firm) || (address.firm ?? input.firm).trim()),
    urbanization: inCase(found?.range.urbanization || input.urbanization),
    city: inCase((abbreviatedCity ? city?.shortName : "") || (city?.name ?? "")),
    state: lastLine("", city?.state ?? "", "", "", casing),
  };
}

function labelOf({ address, setup, found, plus4 }: Assignment, { firm, urbanization, city }: Names): string[] {
  if (!found) {
    const last = filled([address.city, address.state, address.zip]).join(" ");
    return filled([address.firm, address.urbanization, ...address.lines, last]);
  }
  const { casing } = setup;
  const street = filled([addressLine(found.elements, casing), mailboxLine(found.elements, casing)]).join(" ");
  return filled([firm, urbanization, street, lastLine(city, found.city.state, found.place.zip, plus4, casing)]);
}
