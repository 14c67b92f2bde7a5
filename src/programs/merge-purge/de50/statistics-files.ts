import type { CodePage } from "../../../datasets/code-page.js";
import type { Output } from "../../../datasets/output.js";
import { batchOf } from "../../../datasets/records.js";
import type { ActiveFile } from "../../group1/activators.js";
import type { Step } from "../../program.js";
import type { Conversion, Summary } from "../statistics-readers.js";
import { countDigits, summaryRecord, SUMMARY_SHAPE } from "../statistics-records.js";

export function openStatisticsOutput(step: Step, { dd, card }: ActiveFile): Output {
  return step.write(dd, { ...SUMMARY_SHAPE, card });
}

/** File OT. */
export function writeSummaries(output: Output, summaries: readonly Summary[], page: CodePage): void {
  output.write(batchOf(summaries.map(({ list, counts }) => summaryRecord(list, counts, page))));
}

/** File OS. */
export function writeConversions(step: Step, file: ActiveFile, all: readonly Conversion[], page: CodePage): Output {
  const records = all.map(({ code, description, input, rejects, output }) => {
    const counts = [input, rejects, output].map((count) => countDigits(count, code, "OS"));
    return page.encode(`LC ${code.padEnd(9)}${description.padEnd(20)}${counts.join("")}`, SUMMARY_SHAPE.length);
  });
  const output = openStatisticsOutput(step, file);
  output.write(batchOf(records));
  return output;
}
