import type { Output } from "../../../../datasets/output.js";
import type { Printer } from "../../../../print/printer.js";
import { printTotals } from "../../totals-page.js";
import type { Plan } from "../plan.js";
import type { Totals } from "../totals.js";

const OUTPUTS = [
  ["OM", "MULTI-BUYERS"],
  ["OS", "CONVERSION STATISTICS"],
  ["OT", "STATISTICS BY FILE CODE"],
] as const;

const CLOSED = "*** PROCESSING WAS TERMINATED BY A SEQUENCE ERROR. THE REPORTS COVER ONLY WHAT WAS READ BEFORE IT. ***";

export function printControlTotals(
  printer: Printer,
  { files, duplicates, key }: Plan,
  totals: Totals,
  outputs: Partial<Record<(typeof OUTPUTS)[number][0], Output>>,
  isClosed: boolean,
): void {
  const written = OUTPUTS.map(([activator, holds]) => {
    const [file, output] = [files[activator], outputs[activator]];
    return (
      file && output && { label: `WRITTEN TO FILE ${activator}  ${file.dd}  ${holds}`, count: output.recordsWritten }
    );
  });
  printTotals(
    printer,
    [
      {
        label: `READ FROM FILE ID  ${duplicates.dd}`,
        count: totals.read,
        notes: [
          ["OUT OF SEQUENCE", totals.bypassedOutOfSequence],
          ["LEFT OUT BY FLCSEL OR FLCREJ", totals.bypassedByFileCode],
          ["NO VALID SELECTION INDICATOR", totals.withoutIndicator],
        ],
        parts: [
          ["PURGE-FILE RECORDS THAT MATCHED", totals.purgeFileRecords],
          ["MATCHED A PURGE FILE", totals.purgeDrops],
          ["MULTI-BUYER DROPS", totals.multiBuyerDrops],
          ["SINGLE-BUYER DROPS", totals.singleBuyerDrops],
          ["MULTI-BUYER SURVIVORS", totals.multiBuyerSurvivors],
          ["SINGLE-BUYER SURVIVORS", totals.singleBuyerSurvivors],
        ],
      },
      { label: "DUPLICATE GROUPS", count: totals.groups, parts: [["MULTI-BUYER GROUPS", totals.multiBuyerGroups]] },
      ...written,
      key.length > 0 ? { label: "SEQUENCE ERRORS", count: totals.sequenceErrors } : undefined,
      files.IS && { label: "FILE CODES ON WHICH FILES IT AND IS DISAGREE", count: totals.conversionAnomalies },
      { label: "FILE CODES ON WHICH FILES IT AND ID DISAGREE", count: totals.dupeIdAnomalies },
    ],
    isClosed ? CLOSED : undefined,
  );
}
