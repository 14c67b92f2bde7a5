import type { Place } from "../diagnostics/diagnostic.js";
import { notFound } from "./jcl-error.js";
import type { StepNumbers } from "./job.js";

/** The names of the EXEC statements that lead to a step, its own last. */
type Path = readonly string[];

/** Finds the steps that STEP or STEP.PROCSTEP means. */
export type StepFinder = (reference: string, place: Place, keyword: string) => StepNumbers;

const startsWith = (path: Path, start: Path) => start.every((name, index) => path[index] === name);

/** A job's steps so far, as a reference finds them. */
export class StepNames {
  private readonly paths: Path[] = [];
  /** The steps that have each name anywhere in their path. */
  private readonly bearers = new Map<string, number[]>();

  constructor(steps: readonly { path: Path }[] = []) {
    for (const { path } of steps) this.add(path);
  }

  add(path: Path): void {
    const number = this.paths.push(path) - 1;
    for (const name of new Set(path)) {
      const bearers = this.bearers.get(name) ?? [];
      bearers.push(number);
      this.bearers.set(name, bearers);
    }
  }

  /**
   * A reference is first tried inside the procedure at `inside`, then in those that called it. The name of a step that
   * calls a procedure means all that procedure's steps. Of namesakes, the job means the first and a procedure its own.
   */
  find(reference: string, inside: Path = []): number[] {
    const { paths } = this;
    const names = reference.split(".");
    const last = names[names.length - 1];
    for (let depth = inside.length; depth >= 0; depth--) {
      const wanted = [...inside.slice(0, depth), ...names];
      const caller = wanted.slice(0, -1);
      // z/OS knows a step of a nested procedure by the job's step and its own name alone.
      const isNested = (path: Path) => names.length === 2 && startsWith(path, caller) && path.at(-1) === last;
      const found = this.bearers.get(last)?.filter((step) => startsWith(paths[step], wanted) || isNested(paths[step]));
      if (!found?.length) continue;
      const byName = new Map((depth === 0 ? found.reverse() : found).map((step) => [paths[step].join("."), step]));
      return [...byName.values()].sort((a, b) => a - b);
    }
    return [];
  }

  finder(inside: Path, isWhole: boolean): StepFinder {
    return (reference, place, keyword) => {
      const found = this.find(reference, inside);
      if (found.length > 0) return found;
      throw notFound(place, `${keyword} names ${reference}, which is not an earlier step`, isWhole);
    };
  }
}
