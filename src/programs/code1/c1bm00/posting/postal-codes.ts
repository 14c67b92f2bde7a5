import type { Found } from "../../../../postal/types.js";
import type { Post, Value } from "../../../group1/coding/poster.js";
import { CR_OUT, Z4_OUT, Z5_OUT } from "../cards/code-output.js";
import { CS_ZIP } from "../cards/input.js";
import type { Coding } from "../coding.js";
import type { Verdict } from "../verdict.js";
import { postsOf } from "./posts.js";

type Part = "zip" | "plus4" | "route";

/** Quicker than `verdict[part]`. */
const refusalOf = ({ zip, plus4, route }: Verdict, part: Part) =>
  part === "zip" ? zip : part === "plus4" ? plus4 : route;

/** The match's value if it may be stored, and else what the card's disposition says. */
function storedOr(
  part: Part,
  disposition: "B" | "I" | "X",
  value: (found: Found) => string,
  input: (verdict: Verdict) => string = () => "",
): Value<Verdict> {
  return (verdict) => {
    if (verdict.found && refusalOf(verdict, part) === "") return value(verdict.found);
    return disposition === "I" ? input(verdict) : disposition === "B" ? "" : undefined;
  };
}

const DISAGREES_ON = { zip: "zip", plus4: "plus4", route: "carrierRoute" } as const;

/** A value that is stored still has a code if it is one of several, or its address was too long. */
function returnCode(part: Part, isRequested: boolean): (verdict: Verdict) => string {
  return (verdict) => {
    const { match, fitted } = verdict;
    const refusal = refusalOf(verdict, part);
    if (refusal !== "" || !isRequested) return refusal || "N";
    return match.disagreement?.[DISAGREES_ON[part]] ? "M" : fitted.code === "L" ? "L" : "";
  };
}

export const inputPlus4 = ({ input, match }: Verdict): string => input.plus4 ?? match.input.plus4;

/** Whether each card has a field for its value. */
export const requestsOf = ({ addressCard, cityCard, zipCard, plus4Card, routeCard }: Coding) => ({
  address: (addressCard.address ?? addressCard.street) !== undefined,
  city: (cityCard.city ?? cityCard.shortCity ?? cityCard.state ?? cityCard.lastLine) !== undefined,
  zip: zipCard.zip !== undefined,
  plus4: (plus4Card.plus4 ?? plus4Card.barcode) !== undefined,
  route: routeCard.route !== undefined,
});

export function zipPosts(coding: Coding): Post<Verdict>[] {
  const { deck, zipCard } = coding;
  const code = returnCode("zip", requestsOf(coding).zip);
  const keptZip = ({ match }: Verdict) => (match.zipStatus === "U" ? match.zip : match.input.zip);
  return [
    ...postsOf(CS_ZIP, deck.one(CS_ZIP), { extractedZip: ({ match }) => match.input.zip }),
    ...postsOf(Z5_OUT, deck.one(Z5_OUT), {
      returnCode: (verdict) => code(verdict) || (verdict.plus4 === "7" ? "7" : ""),
      zip: storedOr("zip", zipCard.disposition, ({ place }) => place.zip, keptZip),
      source: ({ match: { zip, input } }) => (zip === "" ? "B" : zip === input.zip ? "Z" : "F"),
      boxesOnly: ({ found, zip, match }) =>
        (zip === "" ? found?.place : match.inputPlace)?.zipClass === "P" ? "Y" : "",
      isValid: ({ match: { zip, input, cityFitsZip } }) =>
        cityFitsZip ? "Y" : zip === "" && input.zip === "" ? "" : "N",
    }),
  ];
}

/** `vintage` is YYYY-MM, or "". */
export function plus4Posts(coding: Coding, vintage: string): Post<Verdict>[] {
  const { format, disposition, vintageFormat } = coding.plus4Card;
  const edited = (plus4: string) => (format === "-" && plus4 !== "" ? `-${plus4}` : plus4);
  const ofPoint = (value: (found: Found) => string) => storedOr("plus4", disposition, value);
  const month = vintage.replace("-", "").slice("BCP".includes(vintageFormat) ? 2 : 0);
  return postsOf(Z4_OUT, coding.deck.one(Z4_OUT), {
    returnCode: returnCode("plus4", requestsOf(coding).plus4),
    plus4: storedOr(
      "plus4",
      disposition,
      ({ plus4 }) => edited(plus4),
      (verdict) => edited(inputPlus4(verdict)),
    ),
    barcode: ofPoint(({ plus4, deliveryPoint }) => plus4 + deliveryPoint),
    pointAndCheck: ofPoint(({ deliveryPoint, checkDigit }) => deliveryPoint + checkDigit),
    vintage: () => month,
    changeCode: () => "4",
    point: ofPoint(({ deliveryPoint }) => deliveryPoint),
    checkDigit: ofPoint(({ checkDigit }) => checkDigit),
  });
}

export const routePosts = (coding: Coding): Post<Verdict>[] =>
  postsOf(CR_OUT, coding.deck.one(CR_OUT), {
    returnCode: returnCode("route", requestsOf(coding).route),
    route: storedOr(
      "route",
      coding.routeCard.disposition,
      ({ range }) => range.carrierRoute,
      ({ input }) => input.route,
    ),
  });
