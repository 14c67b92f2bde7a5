import { Abend, Code, type Place } from "../diagnostics/diagnostic.js";
import { listOf, suggestion } from "../diagnostics/wording.js";
import { findSiteProgram } from "../exits/site-programs.js";
import type { Dd, JobStep } from "../jcl/job.js";
import type { Program } from "../programs/program.js";
import { loadProgram, PROGRAM_NAMES } from "../programs/registry.js";
import { siteProgram, STANDARD_OUTPUT_DD } from "../programs/site-program.js";

/** One of cardrun's own, or else a site's from the `steplib` folders. A `brief` refusal does not list cardrun's. */
export async function findProgram(
  name: string,
  steplib: readonly string[],
  place?: Place,
  { brief = false } = {},
): Promise<Program> {
  const program = await loadProgram(name);
  if (program) return program;
  const path = findSiteProgram(name, steplib);
  if (path !== undefined) return siteProgram(name, path);
  const own = brief ? "" : ` cardrun's are ${listOf(PROGRAM_NAMES, "and")}.`;
  const hint = suggestion(name.toUpperCase(), PROGRAM_NAMES) ?? `A site's own goes in a --steplib folder.${own}`;
  throw new Abend({ id: "JCL004E", text: `cardrun has no program ${name}`, place, hint }, Code.badCards);
}

/** The step with the DDs that the system supplies: under DOS the reader and the printer, and a place for what a site's program displays. */
export function withStandardDds(step: JobStep, { cardDd, reportDd, path }: Program): JobStep {
  const dds = new Map(step.dds);
  const supply = (name: string | undefined, dd: Dd | undefined) => {
    const own = dds.get(name ?? "")?.at(0);
    if (name !== undefined && dd && (!own || (own.kind === "data set" && own.isBareUnit))) dds.set(name, [dd]);
  };
  supply(cardDd, step.standard?.cards);
  supply(reportDd, step.standard?.report);
  if (path !== undefined) supply(STANDARD_OUTPUT_DD, { kind: "sysout", place: step.place, stated: {} });
  return { ...step, dds };
}
