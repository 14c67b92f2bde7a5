import { Abend, Code } from "../../../diagnostics/diagnostic.js";
import { LineBuilder } from "../../group1/lines/line-builder.js";
import { PagedPrint } from "../../group1/lines/paged-print.js";
import { Sampler } from "../../group1/sampling.js";
import type { Outcome, Step } from "../../program.js";
import { CodeFilter } from "../code-filter.js";
import { Area, FILE_CODE_LENGTH } from "../extract-area.js";
import { checkFieldsInFile } from "../field-checks.js";
import { pageHeadings } from "../print-cards/headings.js";
import { RecordReader } from "../record-reader.js";
import { ENDED_AT, printTotals } from "../totals-page.js";
import { controlTotals } from "./control-totals.js";
import { EXTRACTED_LINES } from "./extracted-lines.js";
import type { Plan } from "./plan.js";
import { PostalRange } from "./postal-range.js";

export function runCm31(plan: Plan, step: Step): Outcome {
  const { printer } = step;
  const [input] = step.read([{ dd: plan.input.dd, card: plan.input.card }]);
  const { page } = input;
  const records = new RecordReader(input, plan.limits, step.operator);
  const inputLetters = page.encode("ABC");
  const range = new PostalRange(plan, page, step.settings.collate);
  const codes = new CodeFilter(plan.codeSelection, { start: Area.FileCode, length: FILE_CODE_LENGTH }, page);
  const sampler = new Sampler(plan.sampling);
  const layouts = [plan.layout, ...EXTRACTED_LINES.map(({ layout }) => layout)];
  const builders = layouts.map((layout) => new LineBuilder(layout, page));
  const legend = EXTRACTED_LINES.map((extracted) => extracted.legend);
  const headings = pageHeadings(plan.headings, printer, legend);
  const print = new PagedPrint(printer, page, { title: "EXTRACTED RECORD PRINT", headings, limit: Infinity });

  const bypassed = { bypassedBeforeStartCode: 0, bypassedByFileCode: 0, bypassedBySampling: 0 };
  let hasRecord = records.advance();
  // A file of the wrong kind is named as such, before its length is blamed on a card.
  if (hasRecord) requireExtractArea(records, inputLetters);
  checkFieldsInFile(plan.fields, input, plan.input);
  for (; hasRecord; hasRecord = records.advance()) {
    requireExtractArea(records, inputLetters);
    if (range.isPastStop(records)) break;
    if (range.isBeforeStart(records)) bypassed.bypassedBeforeStartCode++;
    else if (!codes.takes(records)) bypassed.bypassedByFileCode++;
    else if (!sampler.takesNext()) bypassed.bypassedBySampling++;
    else {
      // A blank line stands above each record.
      print.expectGroup(builders.length + 1);
      for (let index = 0; index < builders.length; index++) {
        builders[index].build(records.bytes, records.start, records.length, records.number);
        print.line(builders[index].lineView, 0, index === 0 ? "0" : " ");
      }
      print.endGroup();
    }
  }

  // As in CM30, the record that passes the stop code is not counted as read.
  input.recordsRead = records.number - Number(hasRecord);
  for (const warning of builders[0].warnings(input.dd)) step.tell(warning);
  const totals = {
    read: input.recordsRead,
    bypassedByRecordLimit: records.skipped,
    ...bypassed,
    printed: print.groupsPrinted,
    pages: print.pages,
  };
  const ending = hasRecord ? ENDED_AT.stopCode : records.reachedLimit ? ENDED_AT.recordLimit : undefined;
  printTotals(printer, controlTotals(plan, totals), ending);
  return { code: Code.ok, totals };
}

function requireExtractArea({ bytes, start, length, number, input }: RecordReader, inputLetters: Uint8Array): void {
  if (length >= Area.Length && inputLetters.includes(bytes[start + Area.TapeId])) return;
  const cause =
    length < Area.Length
      ? `is ${length} bytes long, less than the ${Area.Length} of an extract area`
      : "does not start with the A, B or C of an extract area";
  throw new Abend({
    id: "MPG011E",
    text: `${input.dd} is not an extract file: record ${number} ${cause}`,
    hint: "CM30 writes one when CONTRL column 18 or 24 is X. DE60 prints any other file.",
  });
}
