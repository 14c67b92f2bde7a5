import { DUMMY, untilDummy } from "../../datasets/allocation.js";
import { LONGEST_RECORD } from "../../datasets/attributes.js";
import type { RecordBatch } from "../../datasets/records.js";
import { Abend, Code } from "../../diagnostics/diagnostic.js";
import type { MessageId } from "../../diagnostics/messages.js";
import { formatDecimal, type Decimal } from "../../layouts/codec/decimal.js";
import type { Form } from "../../layouts/layout.js";
import { openUnder, type LaidOutFile } from "../../layouts/open.js";
import type { Outcome, Step } from "../program.js";
import { Dd } from "./cards.js";
import { Faults } from "./faults.js";
import { detailCount } from "./ledger.js";
import type { Plan } from "./plan.js";
import { printReport, printVerdict } from "./report.js";
import { Tally } from "./tally.js";

/** A file that is cut off or is not what it should be is out of balance. One that cannot be opened is an abend. */
const FILE_FAULTS: readonly MessageId[] = ["DAT003E", "LAY002E"];

export function run(plan: Plan, step: Step): Outcome {
  const faults = new Faults(plan.messageLimit, step.tell.bind(step));
  const reading = new Reading(plan, step, faults);
  const supplier = { recfm: "VB", lrecl: LONGEST_RECORD, batches: () => reading.batches() };
  try {
    for (const batch of step.read([{ dd: Dd.input, supplier }])[0]) reading.tally?.take(batch);
  } catch (error) {
    if (!(error instanceof Abend) || !error.diagnostics.every(({ id }) => FILE_FAULTS.includes(id))) throw error;
    for (const { id, text, hint } of error.diagnostics) faults.add(id, () => text, hint);
    if (faults.record === 0) reading.tally = undefined;
    faults.add("TOT002E", () => "the file was not read to its end, so no trailer vouches for it");
  }
  const { first, tally } = reading;
  tally?.finish();
  faults.tellTheRest();
  if (first) warnOfIdleSums(plan, first.form, step);
  if (first && tally) printReport(step.printer, first, tally, faults);
  else {
    step.printer.startReport("SUMMARY");
    printVerdict(step.printer, faults);
  }
  return { code: faults.total > 0 ? Code.cutShort : Code.ok, ...totalsOf(tally, faults) };
}

/** Only the file tells which of a copybook's 01s are in use, so this cannot be checked with the cards. */
function warnOfIdleSums({ sums }: Plan, { types }: Form, step: Step): void {
  const summed = types.flatMap((type) => type.sums.map(({ name }) => name));
  for (const { name, place } of sums.filter((sum) => !summed.includes(sum.name)))
    step.tell({ id: "CRD012W", place, text: `${name} is not added up, because no detail record of this file has it` });
}

/** The files of the input DD, all under the form of the first. */
class Reading {
  first?: LaidOutFile;
  tally?: Tally;

  constructor(
    private readonly plan: Plan,
    private readonly step: Step,
    private readonly faults: Faults,
  ) {}

  *batches(): Generator<RecordBatch> {
    const { step } = this;
    const context = { jobCcsid: step.settings.ccsid, tell: step.tell.bind(step) };
    const allocations = untilDummy(step.dds.get(Dd.input) ?? [DUMMY]);
    for (const [index, allocation] of allocations.entries()) {
      const layout = this.first ? { ...this.first.layout, forms: [this.first.form] } : this.plan.layout;
      const file = openUnder(layout, Dd.input, allocation, context);
      try {
        this.first ??= file;
        if (this.tally) this.tally.turnTo(file);
        else this.tally = new Tally(file, this.faults);
        for (const batch of file.batches()) {
          yield batch;
          step.operator.progress((index + file.source.position / file.source.size) / allocations.length);
        }
      } finally {
        file.close();
      }
    }
  }
}

function totalsOf(tally: Tally | undefined, faults: Faults): Pick<Outcome, "totals" | "sums"> {
  const accounts = tally?.accounts ?? [];
  const totals: Record<string, number> = {
    records: faults.record,
    details: detailCount(accounts),
    errors: faults.total,
  };
  const sums: Record<string, string> = {};
  for (const { type, count } of accounts) totals[`count:${type.name}`] = count;
  for (const { type, sum, isSigned, net, debits, credits } of accounts.flatMap((account) => account.totals)) {
    const sides: Record<string, Decimal> = isSigned ? { sum: net, debits, credits } : { sum: net };
    for (const [side, value] of Object.entries(sides)) sums[`${side}:${type.name}.${sum.title}`] = formatDecimal(value);
  }
  for (const { type, figure, stated, computed } of tally?.balances.all ?? []) {
    for (const [side, value] of Object.entries({ stated, computed }))
      if (value) sums[`${side}:${type.name}.${figure.field.name}`] = formatDecimal(value);
  }
  return { totals, sums };
}
