import type { Total } from "../totals-page.js";
import type { Plan } from "./plan.js";

type Totals = Readonly<
  Record<
    | "read"
    | "bypassedByRecordLimit"
    | "secondRead"
    | "groups"
    | "matched"
    | "unmatched"
    | "bypassedBySampling"
    | "pastPageLimit"
    | "groupsPrinted"
    | "printed"
    | "pages",
    number
  >
>;

export function controlTotals(plan: Plan, totals: Totals): (Total | undefined)[] {
  const noun = plan.grouping === "records" ? "RECORDS" : "GROUPS";
  return [
    {
      label: `RECORDS READ FROM FILE IA  ${plan.first.dd}`,
      count: totals.read,
      notes: [["SKIPPED BY RECLIM", totals.bypassedByRecordLimit]],
    },
    plan.second && { label: `RECORDS READ FROM FILE IB  ${plan.second.dd}`, count: totals.secondRead },
    {
      label: `${noun} OF FILE IA COMPARED`,
      count: totals.groups,
      parts: [
        ["MATCHED IN FILE IB", totals.matched],
        ["UNMATCHED", totals.unmatched],
      ],
    },
    {
      label: `UNMATCHED ${noun}`,
      count: totals.unmatched,
      notes: [
        ["NOT TAKEN BY NTHSEL", totals.bypassedBySampling],
        ["PAST THE PAGE LIMIT", totals.pastPageLimit],
      ],
      parts: [["PRINTED", totals.groupsPrinted]],
    },
    { label: "LINES PRINTED", count: totals.printed },
    { label: "PAGES PRINTED", count: totals.pages },
  ];
}
