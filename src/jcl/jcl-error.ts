import { Abend, Code, type Diagnostic, type Place } from "../diagnostics/diagnostic.js";
import { LIMITS, pastLimit, type Limit } from "../diagnostics/limits.js";
import { listOf } from "../diagnostics/wording.js";

/** Abandons one statement. The reader goes on with the next, so that one run shows every error. */
export const jclError = (place: Place, text: string, hint?: string): Abend =>
  new Abend({ id: "JCL001E", text, place, hint }, Code.badCards);

export const unsupported = (place: Place, what: string, hint?: string): Abend =>
  new Abend({ id: "JCL002E", text: `${what} is not supported`, place, hint }, Code.badCards);

/** The JCL may well be right, but needs something that is not on this machine. */
export const absent = (place: Place, text: string, hint?: string): Abend =>
  new Abend({ id: "JCL011E", text, place, hint }, Code.badCards);

/** `isWhole` is false if a procedure or an INCLUDE, which might hold what is sought, is not here. */
export const notFound = (place: Place, text: string, isWhole: boolean): Abend =>
  isWhole ? jclError(place, text) : absent(place, `${text}, unless it is in the JCL that is absent`);

/** Past a limit nothing more of the file is read, because what follows would only pass it again. */
class Overrun extends Abend {}

export function stopPast(limit: Limit, count: number, subject: string, place?: Place): void {
  if (count > limit.most) throw new Overrun(pastLimit(limit, subject, place), Code.badCards);
}

/** What reading one job has turned up. */
export class Findings {
  readonly diagnostics: Diagnostic[] = [];
  /** What was accepted, and has no effect. */
  readonly idle = new Set<string>();
  private errors = 0;

  /** Runs `read`, and turns a JCL error into a diagnostic. */
  collect<Result>(read: () => Result): Result | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof Abend) || error instanceof Overrun) throw error;
      this.report(error);
      return undefined;
    }
  }

  report({ diagnostics }: Abend): void {
    this.diagnostics.push(...diagnostics);
    if (++this.errors <= LIMITS.decks.errors.most) return;
    const tooMany = pastLimit(LIMITS.decks.errors, "the job", diagnostics[0].place);
    throw new Overrun([...this.diagnostics, tooMany], Code.badCards);
  }

  /** In the order of the job's own cards, with what had no effect last. */
  all(): Diagnostic[] {
    const line = ({ place }: Diagnostic) => place?.card.via?.at(-1)?.card.line ?? place?.card.line ?? Infinity;
    const found = this.diagnostics.toSorted((a, b) => line(a) - line(b) || 0);
    const idle = listOf([...this.idle].sort(), "and");
    return idle === "" ? found : [...found, { id: "JCL005I", text: `accepted, with no effect here: ${idle}` }];
  }
}
