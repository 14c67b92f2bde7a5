import type { CodePage } from "../datasets/code-page.js";
import { addEffort, Effort } from "./effort.js";
import { appended, NONE } from "./lists.js";
import type { Line, Target } from "./reading/line.js";
import { RecordReader, type Request } from "./reading/record-reader.js";
import type { Reference } from "./reference/reference.js";
import { Cost, TIE } from "./search/costs.js";
import { FitMemo } from "./search/fits.js";
import type { Attempt } from "./search/found.js";
import { Localities, type Locality } from "./search/locality.js";
import { disagreementOf, failure, outcomeOf, type Outcome } from "./search/outcome.js";
import type { Context } from "./search/search.js";
import { DEFAULT_OPTIONS, type AddressLayout, type Match, type MatchOptions } from "./types.js";

const BLANK = failure("B");
const MOST_CANDIDATES = 10;

/** How far a look-up came. */
const PROGRESS: Record<Match["reason"], number> = { B: 0, Z: 1, S: 2, H: 3, A: 4, M: 5, "": 6 };

function withAttemptsOn(line: Line | undefined, request: Request, locality: Locality, earlier: readonly Attempt[]) {
  let attempts = earlier;
  if (line && line.kind !== "unit")
    for (const target of line.targets) attempts = appended(attempts, { request, locality, line, target });
  return attempts;
}

function withKindFirst(attempts: readonly Attempt[], kind: Target["kind"]): readonly Attempt[] {
  const rank = ({ target }: Attempt) => Number(target.kind !== kind);
  return attempts.toSorted((a, b) => rank(a) - rank(b));
}

/** Codes the addresses of records. A result depends only on its record, never on those before it. */
export class Matcher {
  private readonly context: Context;
  private readonly reader: RecordReader;
  private readonly localities: Localities;
  /** By how many records each look-up stood for. */
  private readonly efforts = new Map<number, Effort>();

  constructor(reference: Reference, page: CodePage, layout: AddressLayout, given: Partial<MatchOptions> = {}) {
    const stated = Object.entries<unknown>(given).filter(([, value]) => value !== undefined);
    const options = { ...DEFAULT_OPTIONS, ...Object.fromEntries(stated) };
    this.context = {
      reference,
      options,
      exactFits: FitMemo.exact(),
      nearFits: FitMemo.near(options),
      effort: new Effort(),
      vicinity: undefined,
    };
    this.reader = new RecordReader(page, layout, options);
    this.localities = new Localities(reference);
  }

  /** What the record at `at` says, with no look-up. `zip` is for a ZIP Code that the layout cannot describe. */
  read(bytes: Uint8Array, at: number, zip?: string): Request {
    return this.reader.read(bytes, at, zip);
  }

  /** The layout's fields must lie inside the record. */
  match(bytes: Uint8Array, at: number, zip?: string): Match {
    return this.lookUp(this.read(bytes, at, zip), 1);
  }

  /** The work counts `copies` times, for a record that stands for others. */
  lookUp(request: Request, copies: number): Match {
    this.context.effort = this.effortFor(copies);
    const locality = this.localities.of(request.zip, request.lastLine, request.state);
    const attempts = this.attemptsOf(request, locality);
    this.count(request, attempts.length);
    let best = BLANK;
    for (const attempt of attempts) {
      const outcome = outcomeOf(attempt, this.context);
      if (best === BLANK || this.isBetter(outcome, best)) best = outcome;
      if (best.reason === "" && best.cost <= Cost.Rearranged) break;
    }
    return this.matchOf(request, locality, best);
  }

  /** The work done since it was last taken. */
  takeEffort(): Effort {
    const total = new Effort();
    for (const [copies, effort] of this.efforts) addEffort(total, effort, copies);
    this.efforts.clear();
    return total;
  }

  private effortFor(copies: number): Effort {
    let effort = this.efforts.get(copies);
    if (!effort) this.efforts.set(copies, (effort = new Effort()));
    return effort;
  }

  private attemptsOf(request: Request, locality: Locality): readonly Attempt[] {
    const attempts = withAttemptsOn(
      request.secondary,
      request,
      locality,
      withAttemptsOn(request.primary, request, locality, NONE),
    );
    const { dualAddress } = this.context.options;
    if (attempts.length < 2 || dualAddress === "position") return attempts;
    return withKindFirst(attempts, dualAddress);
  }

  /** Of two matches the first stays, unless the order was left open and the second is clearly the closer. */
  private isBetter(outcome: Outcome, best: Outcome): boolean {
    if (outcome.reason !== best.reason) return PROGRESS[outcome.reason] > PROGRESS[best.reason];
    return this.context.options.dualAddress === "position" && outcome.cost + TIE < best.cost;
  }

  private count(request: Request, addresses: number): void {
    const { effort } = this.context;
    effort.calls++;
    effort.linesAnalysed += request.linesRead;
    if (addresses === 1) effort.oneAddressCalls++;
    if (addresses > 1) effort.twoAddressCalls++;
    if (request.city !== "") effort.cityExtractions++;
    if (request.zip !== "") effort.zipRequests++;
  }

  private matchOf(input: Request, locality: Locality, { reason, found, hadStreets, searchCode }: Outcome): Match {
    const { place, city, cityFitsZip, cityCode, otherCities } = locality;
    const candidates = reason === "M" ? found.slice(0, MOST_CANDIDATES) : NONE;
    const disagreement = reason === "M" ? disagreementOf(found) : undefined;
    const coded = found.length > 0 && disagreement?.zip !== true ? found[0].place : undefined;
    const isStray = place?.zipClass === "U" && !cityFitsZip && cityCode !== "B";
    const unmatched = input.zip === "" ? "B" : !place ? "I" : isStray ? "U" : "O";
    const isKept = unmatched === "O" || (unmatched === "U" && this.context.options.keepUniqueZip);
    return {
      reason,
      input,
      found: reason === "M" ? candidates.at(-1) : found.at(0),
      candidates,
      disagreement,
      zip: coded?.zip ?? (isKept ? input.zip : ""),
      zipStatus: !coded ? unmatched : coded === place ? "C" : "A",
      inputPlace: place,
      inputCity: city,
      inputCityPlace: cityFitsZip ? place : city && otherCities[0].places[0],
      cityFitsZip,
      cityCode,
      hadStreets,
      searchCode,
    };
  }
}
