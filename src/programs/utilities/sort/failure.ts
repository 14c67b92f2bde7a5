import { Abend, type Diagnostic, type Place } from "../../../diagnostics/diagnostic.js";
import { pastLimit, type Limit } from "../../../diagnostics/limits.js";

export type Tell = (diagnostic: Diagnostic) => void;

/** What DFSORT ends with return code 16 and not with an abend: a wrong statement, or a record that does not suit one. */
export class Failure extends Abend {}

export const invalid = (place: Place | undefined, text: string, hint?: string): Failure =>
  new Failure({ id: "SRT001E", place, text, hint });

export const unsuitable = (place: Place | undefined, text: string, hint?: string): Failure =>
  new Failure({ id: "SRT002E", place, text, hint });

export function failPast(limit: Limit, count: number, subject: string, place?: Place): void {
  if (count > limit.most) throw new Failure(pastLimit(limit, subject, place));
}

/** For what the mainframe runs. */
export const refused = (place: Place, what: string, why = "cardrun does not run it"): Failure =>
  new Failure({ id: "CRD011E", place, text: `${what} is refused: ${why}` });

/** Undefined if the work fails, which is told. */
export function attempt<Result>(tell: Tell, work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    for (const diagnostic of error.diagnostics) tell(diagnostic);
    return undefined;
  }
}
