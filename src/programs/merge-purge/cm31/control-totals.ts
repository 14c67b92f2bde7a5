import type { Total } from "../totals-page.js";
import type { Plan } from "./plan.js";

type Totals = Readonly<
  Record<
    | "read"
    | "bypassedByRecordLimit"
    | "bypassedBeforeStartCode"
    | "bypassedByFileCode"
    | "bypassedBySampling"
    | "printed"
    | "pages",
    number
  >
>;

export function controlTotals({ input }: Plan, totals: Totals): Total[] {
  return [
    {
      label: `RECORDS READ FROM FILE IE  ${input.dd}`,
      count: totals.read,
      notes: [
        ["SKIPPED BY RECLIM", totals.bypassedByRecordLimit],
        ["BELOW THE START POSTAL CODE", totals.bypassedBeforeStartCode],
        ["LEFT OUT BY FLCSEL OR FLCREJ", totals.bypassedByFileCode],
        ["NOT TAKEN BY NTHSEL", totals.bypassedBySampling],
      ],
      parts: [["PRINTED", totals.printed]],
    },
    { label: "PAGES PRINTED", count: totals.pages },
  ];
}
