import type { Input } from "../../../../datasets/input.js";
import type { Step } from "../../../program.js";
import { refuseFieldsPastEnd } from "../../field-checks.js";
import type { Plan } from "../plan.js";

/** Trimmed lines count as of the useful length at least, so unlike `checkFieldsInFile` this makes no allowance for them. */
export function openInputs({ inputs: files, inputFields, work }: Plan, step: Step): Input[] {
  const inputs = step.read(
    files.map(({ dd, card }) => ({ dd, card, likelyLength: work.areaLength + work.usefulLength })),
  );
  const shortest = inputs
    .filter(({ isEmpty }) => !isEmpty)
    .sort((a, b) => a.length - b.length)
    .at(0);
  if (shortest) refuseFieldsPastEnd(inputFields, shortest.length, shortest.dd);
  return inputs;
}
