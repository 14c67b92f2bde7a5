import type { Total } from "../totals-page.js";
import type { GroupPrinter } from "./group-printer.js";
import type { Plan } from "./plan.js";

type Totals = Readonly<
  Record<
    | "read"
    | "bypassedByRecordLimit"
    | "bypassedByFileCode"
    | "bypassedAsSingles"
    | "bypassedBySampling"
    | "pastPageLimit"
    | "printed"
    | "groups"
    | "groupsPrinted"
    | "pages",
    number
  >
>;

export function controlTotals(
  { input, control, printFile }: Plan,
  totals: Totals,
  groups: GroupPrinter,
): (Total | undefined)[] {
  const done = printFile ? `WRITTEN TO FILE OP  ${printFile.dd}` : "PRINTED";
  return [
    {
      label: `RECORDS READ FROM FILE IN  ${input.dd}`,
      count: totals.read,
      notes: [
        ["SKIPPED BY RECLIM", totals.bypassedByRecordLimit],
        ["LEFT OUT BY FLCSEL OR FLCREJ", totals.bypassedByFileCode],
        ["ALONE IN THEIR GROUPS", totals.bypassedAsSingles],
        ["NOT TAKEN BY NTHSEL", totals.bypassedBySampling],
        ["PAST THE PAGE LIMIT", totals.pastPageLimit],
      ],
      parts: [[done, totals.printed]],
    },
    control && {
      label: "DUPLICATE GROUPS",
      count: totals.groups,
      notes: [
        ["OF ONE RECORD", groups.singles],
        ["NOT TAKEN BY NTHSEL", groups.unsampled.groups],
        ["PAST THE PAGE LIMIT", groups.chosen.groups - totals.groupsPrinted],
      ],
      parts: [[done, totals.groupsPrinted]],
    },
    printFile ? undefined : { label: "PAGES PRINTED", count: totals.pages },
  ];
}
