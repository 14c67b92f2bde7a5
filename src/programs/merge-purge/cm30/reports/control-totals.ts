import { withCommas } from "../../../../diagnostics/wording.js";
import { percent } from "../../../../print/edit.js";
import type { Printer } from "../../../../print/printer.js";
import { MARGIN, partLine, totalLine } from "../../../group1/total-lines.js";
import type { Plan } from "../plan.js";
import { isInBalance, type Totals } from "../totals.js";

export interface FileCount {
  readonly activator: string;
  readonly dd: string;
  readonly count: number;
}

export interface RunFacts {
  readonly totals: Totals;
  readonly inputs: readonly FileCount[];
  readonly outputs: readonly FileCount[];
  /** Why the inputs were not read to their end. */
  readonly endedEarly?: string;
  readonly seed: number;
}

const FILE_NAMES: Partial<Record<string, string>> = {
  OD: "DUPLICATES",
  OE: "EXTRA MAIL FILE",
  OM: "MAIL FILE",
  OT: "STATISTICS BY FILE CODE",
  OX: "STATISTICS BY STATE",
};

export function printControlTotals(printer: Printer, { work, reading }: Plan, facts: RunFacts): void {
  const { totals } = facts;
  const ifAny = (label: string, count: number) => (count > 0 ? [partLine(label, count)] : []);
  const total = (label: string, count: number) =>
    `${totalLine(label, count)}${percent(count, totals.read).padStart(8)}${totals.read > 0 ? "%" : ""}`;
  const section = (...lines: (string | string[])[]) => {
    printer.block(lines.flat(), "0");
  };

  printer.startReport("CONTROL TOTALS");
  section(
    total("RECORDS READ", totals.read),
    facts.inputs.map(({ activator, dd, count }) => partLine(`FILE ${activator}  ${dd}`, count)),
  );
  section(
    total("BYPASSED", totals.bypassed),
    ifAny("REJECTED BY THE EXIT ROUTINE", totals.bypassedByExit),
    ifAny("OUT OF SEQUENCE", totals.bypassedOutOfSequence),
    ifAny("SKIPPED BY RECLIM", totals.bypassedByRecordLimit),
    ifAny("BELOW THE START POSTAL CODE", totals.bypassedBeforeStartCode),
    ifAny("FILE CODE WITH NO FLC CARD", totals.bypassedWithUnknownCode),
    ifAny("IGNORED BY FLC COLUMNS 20-21", totals.bypassedByListOption),
    total("PURGE-FILE RECORDS", totals.purgeFileRecords),
  );
  const ifCompared = (...lines: string[]) => (work.compares ? lines : []);
  section(
    total("DROPPED", totals.dropped),
    ifCompared(
      partLine("MATCHED A PURGE FILE", totals.purgeDrops),
      partLine("MULTI-BUYER DROPS", totals.multiBuyerDrops),
      partLine("SINGLE-BUYER DROPS", totals.singleBuyerDrops),
    ),
  );
  section(
    total(work.compares ? "KEPT" : "KEPT (EXTRACTED, NOT COMPARED)", totals.kept),
    ifCompared(
      partLine("MATCHED NOTHING", totals.unmatched),
      partLine("MULTI-BUYER SURVIVORS", totals.multiBuyerSurvivors),
      partLine("SINGLE-BUYER SURVIVORS", totals.singleBuyerSurvivors),
    ),
  );
  section(crossFoot(totals).map((line) => MARGIN + line));
  section(
    `${MARGIN}RECORDS WRITTEN`,
    facts.outputs.map(({ activator, dd, count }) =>
      partLine(`FILE ${activator}  ${dd}  ${FILE_NAMES[activator] ?? ""}`, count),
    ),
    ifAny("KEPT, BUT ON NEITHER MAIL FILE", totals.keptButNotWritten),
  );
  const limit = reading.loadLimit === Infinity ? "NO LIMIT" : `LIMIT ${withCommas(reading.loadLimit)}`;
  section(
    `${MARGIN}PROCESSING`,
    ifCompared(
      partLine("DUPLICATE GROUPS", totals.groups),
      partLine("RECORDS IN THE LARGEST GROUP", totals.largestGroup),
      partLine("MEMORY LOADS", totals.memoryLoads),
      partLine(`RECORDS IN THE LARGEST LOAD (${limit})`, totals.largestLoad),
      partLine("MEMORY LOAD OVERFLOWS", totals.overflows),
    ),
    partLine("SEQUENCE ERRORS", totals.sequenceErrors),
  );
  if (facts.endedEarly !== undefined) section(MARGIN + facts.endedEarly);
  if (work.compares) {
    section(
      `${MARGIN}MATCH SCORES AND RANDOM SURVIVORS (SEED ${facts.seed}) ARE CARDRUN'S OWN, AND MAY DIFFER FROM THE MAINFRAME'S.`,
    );
  }
}

function crossFoot(totals: Totals): string[] {
  const terms = [
    ["READ", totals.read],
    ["BYPASSED", totals.bypassed],
    ["PURGE-FILE RECORDS", totals.purgeFileRecords],
    ["DROPPED", totals.dropped],
    ["KEPT", totals.kept],
  ] as const;
  const row = (cell: (label: string, figure: string) => string) => {
    const [whole, ...parts] = terms.map(([label, count]) => {
      const figure = withCommas(count);
      return cell(label, figure).padStart(Math.max(label.length, figure.length));
    });
    return `${whole} = ${parts.join(" + ")}`;
  };
  const verdict = isInBalance(totals) ? "IN BALANCE" : "*** OUT OF BALANCE ***";
  return [row((label) => label), `${row((_, figure) => figure)}     ${verdict}`];
}
