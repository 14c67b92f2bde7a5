import { devNull } from "node:os";
import type { Allocation } from "../datasets/allocation.js";
import { Locks } from "../datasets/atomic/locks.js";
import { parseFileSpec } from "../datasets/attributes.js";
import { Catalog } from "../datasets/catalog.js";
import { Abend, asAbend, Code, type Diagnostic } from "../diagnostics/diagnostic.js";
import type { Program } from "../programs/program.js";
import { environmentOf, gathering, type RunOptions } from "./environment.js";
import { findProgram } from "./find-program.js";
import { jobResult, type JobResult } from "./results.js";
import { runStep } from "./run-step.js";
import type { Dds } from "./step-dds.js";

export interface ProgramOptions extends RunOptions {
  /** The FILESPEC of the program's cards. */
  readonly deck?: string;
  /** A FILESPEC for each DD name, or several to concatenate. DUMMY is no file. */
  readonly dds?: Readonly<Record<string, string | readonly string[]>>;
  readonly parm?: string;
  /** The folder of the data sets that IDCAMS names; `data` by default. */
  readonly data?: string;
}

/** Runs one program without JCL, as a job of one step. Whatever goes wrong is in the result; nothing is thrown. */
export async function runProgram(programName: string, options: ProgramOptions = {}): Promise<JobResult> {
  const name = programName.toUpperCase();
  const diagnostics: Diagnostic[] = [];
  const environment = gathering(environmentOf(options, false), diagnostics);
  const locks = new Locks();
  try {
    const program = await findProgram(name, environment.settings.steplib);
    const dds = ddsOf(program, options);
    const catalog = new Catalog(options.data ?? "data");
    const result = await runStep({ name, program, parm: options.parm ?? "", dds, catalog, locks }, environment);
    environment.onStep(result);
    return jobResult(name, [result], diagnostics);
  } catch (error) {
    const abend = asAbend(error);
    for (const diagnostic of abend.diagnostics) environment.onDiagnostic(diagnostic);
    return jobResult(name, [], diagnostics, Math.min(abend.code, Code.badCards));
  } finally {
    locks.release();
  }
}

export function ddsOf({ name, cardDd }: Program, { dds = {}, deck }: ProgramOptions): Dds {
  const specs = new Map(Object.entries(dds).map(([dd, spec]) => [dd.toUpperCase(), [spec].flat()]));
  if (deck !== undefined) {
    if (cardDd === undefined)
      throw new Abend({ id: "RUN001E", text: `${name} reads no cards, so it takes no deck` }, Code.misuse);
    specs.set(cardDd, [deck, ...(specs.get(cardDd) ?? [])]);
  }
  return new Map([...specs].map(([dd, parts]) => [dd, parts.map(allocationOf)]));
}

function allocationOf(spec: string): Allocation {
  const { path, stated } = parseFileSpec(spec);
  return path === "DUMMY" || path === devNull ? { kind: "dummy", stated } : { kind: "file", path, stated };
}
