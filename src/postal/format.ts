import { streetName } from "./reading/street-name.js";
import type { Elements, StreetName } from "./types.js";

export type Casing = "upper" | "mixed" | "lower";

/** Mixed case leaves these in capitals. */
const CAPITALS = /^(PO|RR|HC|PMB|PSC|CMR|APO|FPO|DPO|US|NE|NW|SE|SW)$/;

function mixedWord(word: string): string {
  if (CAPITALS.test(word)) return word;
  return word
    .toLowerCase()
    .replace(/(?<!\p{L})\p{L}/gu, (letter) => letter.toUpperCase())
    .replace(/(?<!\p{L})Mc(\p{L})(?=\p{L})/gu, (_, letter: string) => `Mc${letter.toUpperCase()}`)
    .replace(/(?<=\d)(St|Nd|Rd|Th)(?!\p{L})|(?<=\p{L}['’])S(?!\p{L})/gu, (ending) => ending.toLowerCase());
}

/** For names: of a street, a city, a county or a firm. */
export function cased(text: string, casing: Casing = "upper"): string {
  if (casing === "upper") return text;
  return casing === "lower" ? text.toLowerCase() : text.toUpperCase().replace(/\S+/g, mixedWord);
}

/** For what mixed case leaves in capitals: directionals, states, and the letters of numbers. */
const casedCode = (text: string, casing: Casing) => (casing === "lower" ? text.toLowerCase() : text);

function casedStreet(street: StreetName, casing: Casing): StreetName {
  if (casing === "upper") return street;
  // The VT of VT ROUTE 7 is a state.
  const state = /^(?!ST |CO )[A-Z]{2}(?= (ROUTE|RTE|HIGHWAY|HWY) )/.exec(street.name)?.[0] ?? "";
  return streetName(
    casedCode(street.preDirectional, casing),
    casedCode(state, casing) + cased(street.name.slice(state.length), casing),
    cased(street.suffix, casing),
    casedCode(street.postDirectional, casing),
  );
}

export function casedElements(elements: Elements, casing: Casing): Elements {
  if (casing === "upper") return elements;
  return {
    house: casedCode(elements.house, casing),
    street: casedStreet(elements.street, casing),
    unitType: cased(elements.unitType, casing),
    unit: casedCode(elements.unit, casing),
    otherUnit: elements.otherUnit.replace(/\S+/g, (word) =>
      (/^\D{3}|^FL$|^RM$/.test(word) ? cased : casedCode)(word, casing),
    ),
    routeType: cased(elements.routeType, casing),
    route: casedCode(elements.route, casing),
    box: casedCode(elements.box, casing),
    mailboxType: cased(elements.mailboxType, casing),
    mailbox: casedCode(elements.mailbox, casing),
  };
}

/** With a blank between them, unless one is empty. */
export const both = (first: string, second: string): string =>
  first === "" ? second : second === "" ? first : `${first} ${second}`;

/** The house and street, or the route and box, without any unit. */
export function streetLine(elements: Elements, casing: Casing = "upper"): string {
  const { house, street, routeType, route, box } = casedElements(elements, casing);
  if (street.text !== "" || house !== "") return both(house, street.text);
  const boxLine = box === "" ? "" : `${cased(routeType === "" ? "PO BOX" : "BOX", casing)} ${box}`;
  return both(both(routeType, route), boxLine);
}

export function unitLine(elements: Elements, casing: Casing = "upper"): string {
  const { unitType, unit, otherUnit } = casedElements(elements, casing);
  const isOuter = otherUnit !== "" && /^(BLDG|FL) /.test(elements.otherUnit);
  return isOuter ? both(otherUnit, both(unitType, unit)) : both(both(unitType, unit), otherUnit);
}

export function mailboxLine(elements: Elements, casing: Casing = "upper"): string {
  return casedCode(both(elements.mailboxType, elements.mailbox), casing);
}

/** With the units, but not a private mailbox. */
export const addressLine = (elements: Elements, casing: Casing = "upper"): string =>
  both(streetLine(elements, casing), unitLine(elements, casing));

export function lastLine(city: string, state: string, zip: string, plus4: string, casing: Casing = "upper"): string {
  const code = zip === "" || plus4 === "" ? zip : `${zip}-${plus4}`;
  return both(both(cased(city, casing), casedCode(state, casing)), code);
}
