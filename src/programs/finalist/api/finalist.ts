import { AddressMatcher } from "../../../postal/library.js";
import { Reference } from "../../../postal/reference/reference.js";
import type { ReferenceSummary } from "../../../postal/reference/types.js";
import { assign } from "./assignment.js";
import { Lists } from "./lists.js";
import { resultOf } from "./result.js";
import { count, noStatistics, type FinalistStatistics } from "./statistics.js";
import { suggestionsFor } from "./suggestions.js";
import type { FinalistAddress, FinalistResult, FinalistSetup, Suggestion } from "./types.js";

const USUAL_SUGGESTIONS = 10;

/** An open postal reference, with what Finalist's PBFN and PBCS functions do. */
export class Finalist extends Lists {
  private readonly matcher: AddressMatcher;
  private counts = noStatistics();
  private isClosed = false;

  constructor(private readonly setup: FinalistSetup) {
    super(Reference.open(setup.postal));
    this.matcher = new AddressMatcher(this.reference, setup.matching);
  }

  /** Which data is in use. */
  get info(): ReferenceSummary {
    return this.reference.summary;
  }

  process(address: FinalistAddress): FinalistResult {
    if (this.isClosed) throw new Error("Finalist has been closed");
    const match = this.matcher.match(this.setup.processFirms === false ? { ...address, firm: "" } : address);
    const assignment = assign(address, match, this.reference, this.setup);
    const result = resultOf(assignment);
    count(this.counts, assignment, result);
    return result;
  }

  /** What an ambiguous, incomplete or unknown address may have meant, best first. */
  suggestions({ match }: FinalistResult, most = USUAL_SUGGESTIONS): Suggestion[] {
    return suggestionsFor(match, this.reference).slice(0, most);
  }

  /** Of the addresses processed since it was opened, or last reset. */
  statistics({ reset = false } = {}): FinalistStatistics {
    const counts = { ...this.counts };
    if (reset) this.counts = noStatistics();
    return counts;
  }

  close(): FinalistStatistics {
    this.reference.close();
    this.isClosed = true;
    return this.statistics();
  }
}

export const openFinalist = (setup: FinalistSetup = {}): Finalist => new Finalist(setup);

/** Opens, processes one address and closes. */
export function transactFinalist(address: FinalistAddress, setup: FinalistSetup = {}): FinalistResult {
  const finalist = openFinalist(setup);
  try {
    return finalist.process(address);
  } finally {
    finalist.close();
  }
}
