import type { Output } from "../../../../datasets/output.js";
import { packageVersion } from "../../../../datasets/package-files.js";
import { batchOf } from "../../../../datasets/records.js";
import { LIMITS, storable } from "../../../../diagnostics/limits.js";
import type { DefinedFile } from "../../../group1/coding/file-definitions.js";
import type { Step } from "../../../program.js";
import type { Findings } from "../figures.js";
import { COUNT_WIDTH, groupRecord, RECORD_LENGTH, RUN_RECORDS, type Positions } from "./layouts.js";

const DAY = 86_400_000;

/** The records have one length, whatever number the FILEDF card gives. */
export const openStatistics = ({ dd, card: { filedata } }: DefinedFile, step: Step): Output =>
  step.write(dd, { length: RECORD_LENGTH, recfm: "FB", card: { filedata } });

/** MM/DD/YYYY as YYYYDDD. */
function julian(date: string): string {
  const [month, day, year] = date.split("/").map(Number);
  return String(1000 * year + (Date.UTC(year, month - 1, day) - Date.UTC(year, 0, 0)) / DAY);
}

/** 1.2.3 as R01.2M03. */
function release(): string {
  const [major, minor, patch] = packageVersion().split(/\D/);
  return `R${major.padStart(2, "0")}.${minor.slice(-1)}M${patch.padStart(2, "0")}`;
}

/** The time of day is zeros, so that a run repeats exactly. */
export function writeStatistics(output: Output, findings: Findings, date: string): void {
  const [product, when] = [`C1${release()}`, `${julian(date)}00000000`];
  const write = (identifier: string, key: string, positions: Positions) => {
    let record = product + identifier + key.padEnd(25) + when;
    for (const [position, count] of Object.entries(positions)) {
      const owner = `position ${position} of record ${`${identifier} ${key}`.trimEnd()}`;
      const digits = String(storable(count, LIMITS.counts.coding, owner, "C1BMSTA")).padStart(COUNT_WIDTH, "0");
      record = record.padEnd(Number(position) - 1) + digits;
    }
    output.write(batchOf([output.page.encode(record, RECORD_LENGTH)]));
  };
  for (const [identifier, positionsOf] of Object.entries(RUN_RECORDS)) write(identifier, "", positionsOf(findings));
  for (const { key, figures } of findings.lists) write("LCD", key, groupRecord(figures));
  for (const { key, detail, figures } of findings.prefixes) write("SCF", key + detail, groupRecord(figures));
}
