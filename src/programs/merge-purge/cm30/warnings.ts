import { LIMITS } from "../../../diagnostics/limits.js";
import { listOf, plural, withCommas } from "../../../diagnostics/wording.js";
import type { Step } from "../../program.js";
import type { Plan } from "./plan.js";
import { Loader } from "./reading/loader.js";
import { Trait, UNKNOWN_LIST } from "./tag.js";
import { Tally } from "./tally.js";
import type { Totals } from "./totals.js";

export function tellOfOddities(
  plan: Plan,
  { merge, admission }: Loader,
  tally: Tally,
  totals: Totals,
  step: Step,
): void {
  merge.tellOfUnshownErrors();
  const unknown = tally.countsOf([UNKNOWN_LIST]).input + totals.bypassedWithUnknownCode;
  if (unknown > 0) {
    step.tell({
      id: "MPG004I",
      text: `no FLC card defines the file code of ${plural(unknown, "record")}, such as ${listOf(
        [...admission.unknownCodes].map((code) => `"${code}"`),
        "and",
      )}`,
    });
  }
  if (tally.having(Trait.Rebuilt) > 0) {
    step.tell({
      id: "MPG005W",
      text: `the extract areas of ${plural(tally.having(Trait.Rebuilt), "record")} lack this release's version mark, so their internal bytes were rebuilt from the documented fields`,
      hint: "Those fields hold less of long names and streets. For the best matching, extract the original records again.",
    });
  }
  if (totals.overflows > 0) {
    step.tell({
      id: "MPG007I",
      text: `${plural(totals.overflows, "memory load")} overflowed; duplicates on either side of an overflow are not compared`,
    });
  }
  tellOfStoppedCounts(plan, totals.largestGroup, step);
}

function tellOfStoppedCounts({ outputs }: Plan, largestGroup: number, step: Step): void {
  const stored = [
    ["them", LIMITS.counts.group, outputs.some(({ layout }) => layout.marks.groupSize !== undefined)],
    ["their extract areas", LIMITS.counts.areaGroup, outputs.some(({ layout }) => layout.withArea)],
  ] as const;
  for (const [where, { most }, isStored] of stored) {
    const text = `a group has ${withCommas(largestGroup)} records, but the count stored in ${where} stops at ${most}`;
    if (isStored && largestGroup > most) step.tell({ id: "MPG008W", text });
  }
}
