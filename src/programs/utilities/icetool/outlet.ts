import { deliver, Delivery, totalsOf } from "../sort/deliver.js";
import { invalid } from "../sort/failure.js";
import { type Flow, withFlow } from "../sort/flow.js";
import type { Task } from "../sort/plan.js";
import { Packer, type Row, type Shape } from "../sort/records.js";
import type { Totals } from "../sort/report.js";
import { fifteenDigits } from "./messages.js";
import type { Call, Work } from "./operator.js";

/** The outputs of TO or of DISCARD, each with the OUTFIL statements that name it, taking one record at a time. */
export class Outlet {
  private readonly delivery: Delivery;
  private readonly packer = new Packer();

  constructor(
    { control, outputs }: Task,
    discard: string | undefined,
    isDiscard: boolean,
    shape: Shape,
    private readonly flow: Flow,
  ) {
    const outfils = control.outfils.filter(({ dds }) => dds.includes(discard ?? "") === isDiscard);
    this.delivery = new Delivery(outfils, isDiscard ? [discard ?? []].flat() : outputs, shape, flow.context);
  }

  put(row: Row): void {
    if (this.packer.add(row)) this.delivery.write(this.packer.take());
  }

  end(): Totals {
    this.delivery.write(this.packer.take());
    this.delivery.end();
    return totalsOf(this.flow, this.delivery);
  }
}

/** The DDs of TO and DISCARD, of which one may be left out. */
export function outletsOf(call: Call): { outputs: string[]; discard?: string } {
  if (call.all("TO", "DISCARD").length === 0) throw invalid(call.place, `${call.name} needs TO or DISCARD`);
  return {
    outputs: call.has("TO") ? [call.dd("TO")] : [],
    discard: call.has("DISCARD") ? call.dd("DISCARD") : undefined,
  };
}

/** Writes what `records` makes of a task's flow to the task's outputs. */
export const writing =
  (task: Task, records = (flow: Flow) => flow.records()): Work =>
  (step) =>
    withFlow(task, step, (flow) => {
      const totals = deliver(task, flow, records(flow));
      return {
        code: flow.context.code,
        lines: [`RECORDS WRITTEN:  ${fifteenDigits(totals.counts.recordsOut)}`],
        totals,
      };
    });
