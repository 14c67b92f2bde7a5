import type { Input } from "../../../datasets/input.js";
import { Code } from "../../../diagnostics/diagnostic.js";
import { PRINT_RECORD } from "../../../print/print-line.js";
import { PagedPrint } from "../../group1/lines/paged-print.js";
import { Sampler } from "../../group1/sampling.js";
import type { Outcome, Step } from "../../program.js";
import { warnOfEmptyFile } from "../empty-input.js";
import { pageHeadings } from "../print-cards/headings.js";
import { RecordReader, WHOLE_FILE, type RecordLimits } from "../record-reader.js";
import { ENDED_AT, printTotals } from "../totals-page.js";
import { controlTotals } from "./control-totals.js";
import { GroupReader, refuseOtherFile } from "./group-reader.js";
import { OrderedGroups } from "./ordered-groups.js";
import type { Plan } from "./plan.js";
import { SecondFile } from "./second-file.js";

const CLOSED = "*** PROCESSING WAS TERMINATED BY A SEQUENCE ERROR. THE PRINT CANNOT BE RELIED ON. ***";

export function runDe61(plan: Plan, step: Step): Outcome {
  const { printer } = step;
  const files = plan.second ? [plan.first, plan.second] : [plan.first];
  const inputs = step.read(files.map(({ dd, card }) => ({ dd, card, likelyLength: PRINT_RECORD })));
  inputs.forEach(refuseOtherFile);
  const groupsOf = (input: Input, limits: RecordLimits) => {
    const records = new RecordReader(input, limits, input === inputs[0] ? step.operator : undefined);
    return new OrderedGroups(new GroupReader(records, plan.grouping), plan.synchronisation, step.settings.collate);
  };
  const first = groupsOf(inputs[0], plan.limits);
  const second = plan.second && new SecondFile(groupsOf(inputs[1], WHOLE_FILE), plan.compared);
  const print = new PagedPrint(printer, inputs[0].page, {
    title: plan.grouping === "records" ? "UNMATCHED RECORDS" : "UNMATCHED DUPLICATE GROUPS",
    headings: pageHeadings(plan.headings, printer),
    limit: plan.pageLimit,
    finishesGroup: true,
  });

  const counts = printUnmatched(plan, first, second, print);
  const { records } = first.group;
  if (!print.isFull && !records.reachedLimit && !first.fault) second?.checkTheRest();

  const read = second ? [first, second.ordered] : [first];
  read.forEach(({ group }, index) => (inputs[index].recordsRead = group.recordsRead));
  const fault = first.fault ?? second?.ordered.fault;
  if (fault) step.tell(fault);
  if (plan.second && second?.ordered.groups === 0) warnOfEmptyFile(plan.second, "nothing in file IA is matched", step);
  if (plan.grouping === "groups") for (const { group } of read) warnIfUngrouped(plan, group, step);

  const totals = {
    read: first.group.recordsRead,
    bypassedByRecordLimit: records.skipped,
    secondRead: second?.ordered.group.recordsRead ?? 0,
    secondGroups: second?.ordered.groups ?? 0,
    groups: counts.matched + counts.unmatched,
    ...counts,
    pastPageLimit: counts.unmatched - counts.bypassedBySampling - print.groupsPrinted,
    groupsPrinted: print.groupsPrinted,
    printed: print.linesPrinted,
    pages: print.pages,
  };
  const ending = print.isFull ? ENDED_AT.pageLimit : records.reachedLimit ? ENDED_AT.recordLimit : undefined;
  printTotals(printer, controlTotals(plan, totals), fault ? CLOSED : ending);
  return { code: fault ? Code.cutShort : Code.ok, totals };
}

function printUnmatched(plan: Plan, first: OrderedGroups, second: SecondFile | undefined, print: PagedPrint) {
  const { group } = first;
  const sampler = new Sampler(plan.sampling);
  const counts = { matched: 0, unmatched: 0, bypassedBySampling: 0 };
  while (!print.isFull && first.advance()) {
    if (second && group.isBlank) continue;
    const isMatched = second?.claim(first);
    if (second?.ordered.fault) break;
    if (isMatched) {
      counts.matched++;
      continue;
    }
    counts.unmatched++;
    if (!sampler.takesNext()) {
      counts.bypassedBySampling++;
      continue;
    }
    for (let line = 0; line < group.size; line++)
      print.line(group.view, line * PRINT_RECORD + 1, group.carriageOf(line));
    print.endGroup();
  }
  return counts;
}

function warnIfUngrouped({ groupingPlace }: Plan, { sawGroupStart, records }: GroupReader, step: Step): void {
  if (sawGroupStart || records.number - records.skipped < 2) return;
  step.tell({
    id: "MPG015W",
    place: groupingPlace,
    text: `no line of ${records.input.dd} is double-spaced, so all of it was compared as one group`,
    hint: "To compare single records, put X in CONTRL column 31.",
  });
}
