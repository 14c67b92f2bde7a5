import type { CodePage } from "../../../datasets/code-page.js";
import type { Reference } from "../../../postal/reference/reference.js";
import { isMilitary } from "../../../postal/states.js";
import type { Place } from "../../../postal/types.js";
import { flagTest } from "../../group1/coding/confirmation.js";
import { CONFRM } from "./cards/input.js";
import type { Coding } from "./coding.js";

/** Why no match is attempted: CONFRM's code, or R for a ZIP Code outside HEADER's range. */
export type Bypass = "V" | "A" | "M" | "G" | "R";

export interface Bypassed {
  readonly bypass: Bypass;
  readonly zip: string;
}

/** No public file marks the ZIP Codes of bases, so they are known by their names. */
const BASE = /\b(AFB|AFS|ARB|ANGB|NAS|MCAS|MCB|JB|JBSA|JBPHH|JOINT BASE|AIR FORCE|NAVAL|ARMY|PROVING GROUND)\b/;

/** The federal agencies in Washington have these prefixes to themselves. A City State file marks the others. */
const FEDERAL = /^20[2-5]/;

const kindOf = ({ zip, city, cities, zipClass, isGovernment }: Place): Bypass | undefined => {
  if (isMilitary(city.state)) return "A";
  if (zipClass === "M" || cities.some(({ name, type }) => type !== "V" && BASE.test(name))) return "M";
  return isGovernment || FEDERAL.test(zip) ? "G" : undefined;
};

/** Tests a record and its ZIP Code against HEADER and CONFRM. Undefined for a deck under which every record is matched. */
export function bypassTest(coding: Coding, reference: Reference, page: CodePage) {
  const { startZip, stopZip } = coding.header;
  const cards = coding.deck.all(CONFRM);
  if (cards.length === 0 && (startZip ?? stopZip) === undefined) return undefined;
  const isFlagged = coding.flagRule && flagTest(coding.flagRule, page);
  const kinds = cards
    .flatMap((card) => [card.overseas && "A", card.bases && "M", card.government && "G"])
    .filter(Boolean);

  return (zip: string, bytes: Uint8Array, at: number): Bypassed | undefined => {
    if (zip < (startZip ?? "") || zip > (stopZip ?? zip)) return { bypass: "R", zip };
    if (isFlagged?.(bytes, at)) return { bypass: "V", zip };
    const place = kinds.length > 0 ? reference.place(zip) : undefined;
    const bypass = place && kindOf(place);
    return bypass && kinds.includes(bypass) ? { bypass, zip } : undefined;
  };
}
