import type { Effort } from "../effort.js";
import { addressLine } from "../format.js";
import { NONE } from "../lists.js";
import type { Disagreement, Found, Match, MatchOptions, Reason } from "../types.js";
import { withFound, type Attempt } from "./found.js";
import { Search, type Context } from "./search.js";
import type { Fit } from "./street-fit.js";

/** What came of one of a record's addresses. */
export interface Outcome {
  readonly reason: Reason | "";
  /** One for a match, and several for reason M. */
  readonly found: readonly Found[];
  readonly cost: number;
  readonly hadStreets: boolean;
  readonly searchCode: Match["searchCode"];
}

export const failure = (reason: Reason): Outcome => ({
  reason,
  found: NONE,
  cost: Infinity,
  hadStreets: false,
  searchCode: "",
});

const lineOf = ({ elements }: Found) => addressLine(elements);
const directionalsOf = ({ elements: { street } }: Found) => `${street.preDirectional} ${street.postDirectional}`;
const codeOf = ({ place }: Found, code: string) => (code === "" ? "" : place.zip + code);

export function disagreementOf(found: readonly Found[]): Disagreement {
  const differs = (of: (each: Found) => string) => {
    const first = of(found[0]);
    return found.some((each, at) => at > 0 && of(each) !== first);
  };
  return {
    address: differs(lineOf),
    directional: differs(directionalsOf),
    suffix: differs(({ elements }) => elements.street.suffix),
    zip: differs(({ place }) => place.zip),
    plus4: differs((each) => codeOf(each, each.plus4)),
    carrierRoute: differs((each) => codeOf(each, each.range.carrierRoute)),
    urbanization: differs(({ range }) => range.urbanization),
  };
}

const areAlike = (a: Found, b: Found) => a.plus4 === b.plus4 && !Object.values(disagreementOf([a, b])).includes(true);

const distinct = (found: readonly Found[]) =>
  found.filter((one) => one === found.find((other) => other === one || areAlike(one, other)));

const BOX_COUNTERS = {
  box: ["boxAttempts", "boxMatches"],
  route: ["routeAttempts", "routeMatches"],
  "general delivery": ["generalDeliveryAttempts", "generalDeliveryMatches"],
} as const;

function count(effort: Effort, { target: { kind } }: Attempt, found: Found | undefined): void {
  const matches = Number(found !== undefined);
  if (kind === "street") {
    effort.streetAttempts++;
    effort.streetMatches += matches;
  } else {
    const [attempted, matched] = BOX_COUNTERS[kind];
    effort[attempted]++;
    effort[matched] += matches;
  }
  if (!found) return;
  if (found.zipSource === "input") effort.inputZipMatches++;
  else if (found.zipSource === "city") effort.cityMatches++;
  else effort.financeMatches++;
}

const successCode = ({ search }: Fit) => (search === "plain" ? "" : search === "all" ? "A" : "M");

const failureCode = ({ triedNearNames }: Search, { streetSearch }: MatchOptions) =>
  streetSearch === "plain" || !triedNearNames ? "" : streetSearch === "all" ? "F" : "P";

export function outcomeOf(attempt: Attempt, context: Context): Outcome {
  const { target, locality } = attempt;
  const search = new Search(context, target, locality);
  const candidates = search.run();
  let found: readonly Found[] = NONE;
  for (const candidate of candidates) found = withFound(found, candidate, attempt, context);
  if (found.length > 1) found = distinct(found);
  count(context.effort, attempt, found.at(0));

  const searchCode = found.length > 0 ? successCode(candidates[0].fit) : failureCode(search, context.options);
  const reason =
    found.length === 1 ? "" : found.length > 1 ? "M" : candidates.length > 0 ? "A" : reasonFor(attempt, search);
  return { reason, found, cost: candidates.at(0)?.cost ?? Infinity, hadStreets: search.hadStreets, searchCode };
}

function reasonFor({ target: { kind, elements }, locality }: Attempt, search: Search): Reason {
  const lacksNumber = (kind === "street" && elements.house === "") || (kind === "box" && elements.box === "");
  if (lacksNumber || (kind === "street" && elements.street.name === "")) return "B";
  if (!locality.place && locality.otherCities.length === 0) return "Z";
  return search.foundStreet ? "H" : "S";
}
