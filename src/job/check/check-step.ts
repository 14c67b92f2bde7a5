import type { Allocation } from "../../datasets/allocation.js";
import { Abend, asAbend, isError, isUnsupported, type Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Dd, JobStep } from "../../jcl/job.js";
import type { PlanContext, Planned, Program, Settings } from "../../programs/program.js";
import { fileAllocation, otherAllocation } from "../allocator.js";
import { findProgram, withStandardDds } from "../find-program.js";
import { planContext } from "../plan-context.js";
import type { Dds } from "../step-dds.js";
import { checkDataSets } from "./check-data-sets.js";
import type { Foresight } from "./foresight.js";
import type { InventoryTaker } from "./inventory.js";

export interface Checking {
  readonly settings: Settings;
  readonly foresight: Foresight;
  readonly inventory: InventoryTaker;
  readonly tell: (diagnostic: Diagnostic) => void;
}

/** What planning a program has shown of its DDs. */
export interface Roles {
  readonly inputs: Set<string>;
  readonly outputs: Set<string>;
}

/** A deck that is checked alone has no step. */
export interface CheckedStep {
  readonly step?: JobStep;
  readonly program?: Program;
  readonly planned?: Planned<unknown>;
  readonly roles?: Roles;
}

/** Plans a program, noting the exits and DDs that it asks about. */
export function planNoting(
  program: Program,
  context: PlanContext,
  inventory: InventoryTaker,
  roles?: Roles,
): Planned<unknown> {
  const noted =
    <Result>(names: Set<string> | undefined, ask: (dd: string) => Result) =>
    (dd: string) => {
      names?.add(dd);
      return ask(dd);
    };
  return program.plan({
    ...context,
    cards: noted(roles?.inputs, context.cards.bind(context)),
    inputAttributes: noted(roles?.inputs, context.inputAttributes.bind(context)),
    outputAttributes: noted(roles?.outputs, context.outputAttributes.bind(context)),
    hasExit(name) {
      const isPresent = context.hasExit(name);
      inventory.add("exits", name, isPresent ? "present" : "absent");
      return isPresent;
    },
  });
}

export async function checkStep(given: JobStep, checking: Checking): Promise<CheckedStep> {
  const { settings, inventory, tell } = checking;
  const roles = { inputs: new Set<string>(), outputs: new Set<string>() };
  const found =
    given.program === ""
      ? undefined
      : await findProgram(given.program, settings.steplib, given.place, { brief: true }).catch(asAbend);
  const program = found instanceof Abend ? undefined : found;
  if (found) inventory.add("programs", given.program, program ? (program.path ?? "built in") : "absent");
  if (found instanceof Abend) found.diagnostics.forEach(tell);

  const step = program ? withStandardDds(given, program) : given;
  const planned = program && planStep(step, program, roles, checking);
  // Cards with a gap in them cannot be called wrong.
  const hasGaps = [...step.dds.values()].flat().some((dd) => dd.kind === "in-stream" && dd.lacksValues);
  for (const diagnostic of planned?.diagnostics ?? []) {
    const isDoubtful = hasGaps && isError(diagnostic) && !isUnsupported(diagnostic);
    tell({ ...diagnostic, id: isDoubtful ? "CHK001W" : diagnostic.id, place: diagnostic.place ?? step.place });
  }
  checkDataSets(step, roles, planned, checking);
  return { step, program, planned, roles };
}

function planStep(step: JobStep, program: Program, roles: Roles, checking: Checking): Planned<unknown> | undefined {
  const { settings, foresight, inventory, tell } = checking;
  const dds: Dds = new Map(
    [...step.dds].map(([name, parts]) => [name, parts.map((dd) => allocationOf(dd, foresight))]),
  );
  const context = planContext(dds, step.parm, settings, foresight.catalog);
  const cards = (dd: string) => {
    const parts = step.dds.get(dd) ?? [];
    if (!parts.some((part) => isUnreadable(part, foresight))) return context.cards(dd);
    throw new Abend({
      id: "CHK003I",
      text: `the cards of ${step.name} are not checked: those of ${dd} are not here yet`,
      place: parts[0].place,
    });
  };
  try {
    return planNoting(program, { ...context, cards }, inventory, roles);
  } catch (error) {
    for (const diagnostic of asAbend(error).diagnostics) tell(diagnostic);
    return undefined;
  }
}

function isUnreadable(dd: Dd, foresight: Foresight): boolean {
  return dd.kind === "unknown" || (dd.kind === "data set" && !foresight.present(dd));
}

/** A data set that is not here yet has only the attributes that its DD states. */
function allocationOf(dd: Dd, foresight: Foresight): Allocation {
  const unreadable = { kind: "sysout", path: "", stated: dd.stated } as const;
  if (dd.kind === "sysout" || dd.kind === "unknown") return unreadable;
  if (dd.kind !== "data set") return otherAllocation(dd);
  const dataSet = foresight.present(dd);
  return dataSet ? fileAllocation({ ...dd, dataSet }, foresight.catalog.pathOf(dataSet)) : unreadable;
}
