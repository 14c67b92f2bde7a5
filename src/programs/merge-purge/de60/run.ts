import { Code } from "../../../diagnostics/diagnostic.js";
import { LineBuilder } from "../../group1/lines/line-builder.js";
import type { Outcome, Step } from "../../program.js";
import { CodeFilter } from "../code-filter.js";
import { checkFieldsInFile } from "../field-checks.js";
import { RecordReader } from "../record-reader.js";
import { ENDED_AT, printTotals } from "../totals-page.js";
import { controlTotals } from "./control-totals.js";
import { toPrintFile, toReport } from "./destinations.js";
import { GroupPrinter } from "./group-printer.js";
import type { Plan } from "./plan.js";

export function runDe60(plan: Plan, step: Step): Outcome {
  const { control, printFile } = plan;
  const [input] = step.read([{ dd: plan.input.dd, card: plan.input.card }]);
  checkFieldsInFile(plan.fields, input, plan.input);
  const { page } = input;
  const records = new RecordReader(input, plan.limits, step.operator);
  const codes = new CodeFilter(plan.codeSelection, plan.fileCode, page);
  const [mark] = page.encode(control?.value ?? " ");
  const builder = new LineBuilder(plan.layout, page);
  const destination = printFile
    ? toPrintFile(printFile, step, builder.line, page)
    : toReport(plan, step, builder.lineView, page);
  const groups = new GroupPrinter(plan, builder, destination);

  let bypassedByFileCode = 0;
  let sawMark = false;
  let hasRecord = records.advance();
  for (; hasRecord; hasRecord = records.advance()) {
    // A record that is bypassed still ends the group before its own.
    if (!control || records.byteAt(control.field.start) === mark) {
      sawMark = true;
      groups.endGroup();
    }
    if (destination.isFull()) break;
    if (codes.takes(records)) groups.add(records);
    else bypassedByFileCode++;
  }
  groups.endGroup();
  const printed = destination.finish();

  input.recordsRead = records.number - Number(hasRecord);
  for (const warning of builder.warnings(input.dd)) step.tell(warning);
  if (control && !sawMark && records.number > 0 && records.skipped === 0) {
    const text = `no record read from ${input.dd} has "${control.value}" at position ${control.field.start + 1}, so they were all taken as one group`;
    step.tell({ id: "MPG015W", place: control.field.place, text, hint: "CM30's DUPCTL card gives the position." });
  }
  const totals = {
    read: input.recordsRead,
    bypassedByRecordLimit: records.skipped,
    bypassedByFileCode,
    bypassedAsSingles: groups.singles,
    bypassedBySampling: groups.unsampled.records,
    pastPageLimit: groups.chosen.records - printed.records,
    printed: printed.records,
    groups: control ? groups.groups : 0,
    groupsPrinted: control ? printed.groups : 0,
    pages: printed.pages,
  };
  const ending = destination.isFull() ? ENDED_AT.pageLimit : records.reachedLimit ? ENDED_AT.recordLimit : undefined;
  printTotals(step.printer, controlTotals(plan, totals, groups), ending);
  return { code: Code.ok, totals };
}
