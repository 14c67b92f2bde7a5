import type { Place } from "../../diagnostics/diagnostic.js";
import type { DataSetUse, JobStep, Naming } from "../../jcl/job.js";
import type { Planned } from "../../programs/program.js";
import type { Checking, Roles } from "./check-step.js";
import { displayName } from "./foresight.js";

/** Holds a step's data sets against what the earlier steps would leave, and then foresees what it leaves itself. */
export function checkDataSets(
  step: JobStep,
  roles: Roles,
  planned: Planned<unknown> | undefined,
  checking: Checking,
): void {
  const uses = [...step.dds].flatMap(([dd, parts]) =>
    parts.flatMap((part) => (part.kind === "data set" ? [{ dd, use: part }] : [])),
  );
  const used = uses.filter(({ dd, use }) => !use.isBareUnit || roles.inputs.has(dd) || roles.outputs.has(dd));
  const written = used.filter(({ dd, use }) => checkUse(use, roles.inputs.has(dd), roles.outputs.has(dd), checking));
  for (const { use } of written) checking.foresight.foresee(use, true);
  for (const { dataSet, use } of planned?.dataSets ?? [])
    checkNamedOnCard({ dataSet, temporary: false }, use, step.place, checking);
  for (const { use } of used) if (use.normal === "DELETE") checking.foresight.dispose(use);
}

/** Returns whether the step may write it. */
function checkUse(
  use: DataSetUse,
  isInput: boolean,
  isOutput: boolean,
  { foresight, inventory, tell }: Checking,
): boolean {
  const { status, place, dataSet, generation = 0, temporary } = use;
  const name = displayName(use);
  const warn = (text: string) => {
    tell({ id: "CHK001W", text, place });
  };
  const isInLibrary = dataSet.member !== undefined && foresight.exists({ dataSet: { name: dataSet.name }, temporary });
  const mayBeMade =
    status === "NEW" || status === "MOD" || (!isInput && (isInLibrary || (status === "OLD" && use.namesVolume)));
  const exists = foresight.exists(use);
  if (use.model?.isRequired && !foresight.exists(use.model))
    warn(`${displayName(use.model)}, which LIKE names, is not found`);
  if (generation > 0 && !exists && !foresight.hasGroup(dataSet))
    warn(`the generation group ${dataSet.name} is not defined`);
  else if (!exists && !mayBeMade) warn(`data set ${name} is not found`);
  else if (status === "NEW" && foresight.present(use)) warn(`${name} already exists, and DISP=NEW never overwrites`);
  const made = use.normal === "DELETE" ? "deleted" : "made";
  if (!temporary)
    inventory.add("dataSets", name, foresight.present(use) ? "present" : exists || mayBeMade ? made : "absent");
  return isOutput || (mayBeMade && !exists);
}

function checkNamedOnCard(naming: Naming, use: "read" | "written" | "deleted", place: Place, checking: Checking): void {
  const { foresight, inventory, tell } = checking;
  const name = displayName(naming);
  const isLacking = use === "read" && !foresight.exists(naming);
  if (isLacking) tell({ id: "CHK001W", text: `data set ${name} is not found`, place });
  inventory.add(
    "dataSets",
    name,
    foresight.present(naming) ? "present" : isLacking ? "absent" : use === "deleted" ? use : "made",
  );
  if (use !== "read") foresight.foresee(naming, use === "written");
}
