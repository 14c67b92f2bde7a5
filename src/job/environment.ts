import { availableParallelism } from "node:os";
import { Ccsid } from "../datasets/ccsids.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Logger, Operator, Settings } from "../programs/program.js";
import type { StepResult } from "./results.js";

/** All that a job needs from whoever runs it. */
export interface Environment {
  readonly settings: Settings;
  /** YYYY-MM-DD, for page headings. */
  readonly date: string;
  readonly operator: Operator;
  readonly log: Logger;
  /** Takes the text of a report that has no DD. */
  readonly print: (text: string) => void;
  /** Hear of messages and steps as they happen. Both are in the job's result too. */
  readonly onDiagnostic: (diagnostic: Diagnostic) => void;
  readonly onStep: (result: StepResult) => void;
}

export type RunOptions = Partial<Omit<Settings, "underJcl">> & Partial<Omit<Environment, "settings">>;

const nothing = () => undefined;

export function environmentOf(options: RunOptions, underJcl: boolean): Environment {
  const { ccsid = Ccsid.windows, collate = "native", seed = 0, threads = availableParallelism(), maxsavin } = options;
  const { steplib = [], resume = false, postal, redis, wait } = options;
  const { date = today(), print = nothing, onDiagnostic = nothing, onStep = nothing } = options;
  const {
    operator = { ask: () => Promise.resolve(undefined), progress: nothing },
    log = { debug: nothing, info: nothing },
  } = options;
  return {
    settings: { ccsid, collate, seed, threads, maxsavin, steplib, postal, redis, wait, resume, underJcl },
    date,
    operator,
    log,
    print,
    onDiagnostic,
    onStep,
  };
}

/** The environment, changed to add each diagnostic to `diagnostics` as well. */
export function gathering(environment: Environment, diagnostics: Diagnostic[]): Environment {
  const onDiagnostic = (diagnostic: Diagnostic) => {
    diagnostics.push(diagnostic);
    environment.onDiagnostic(diagnostic);
  };
  return { ...environment, onDiagnostic };
}

function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
