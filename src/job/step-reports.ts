import type { Locks } from "../datasets/atomic/locks.js";
import { Transaction } from "../datasets/atomic/transaction.js";
import { headingDate } from "../print/edit.js";
import { Printer, type PageSetup } from "../print/printer.js";
import type { Program } from "../programs/program.js";
import type { Environment } from "./environment.js";
import { refuseSharedReport, reportDevice } from "./report-device.js";
import type { Dds } from "./step-dds.js";

/** A step's printers, one for each DD. Unlike its other outputs, they are kept however the step ends. */
export class StepReports {
  private readonly transaction: Transaction;
  private readonly printers = new Map<string, Printer>();

  constructor(
    private readonly program: Program,
    private readonly dds: Dds,
    private readonly environment: Environment,
    locks: Locks,
  ) {
    this.transaction = new Transaction(locks);
  }

  on(dd: string, pageSetup?: PageSetup): Printer {
    const open = this.printers.get(dd);
    if (open) return open;
    refuseSharedReport(dd, this.dds);
    const device = reportDevice(dd, this.dds.get(dd)?.at(0), this.transaction, this.environment);
    const printer = new Printer(device, this.program, headingDate(this.environment.date), pageSetup);
    this.printers.set(dd, printer);
    return printer;
  }

  /** With `outputs`, they appear only when those do, so that a report never tells of work that was not kept. */
  commit(outputs?: Transaction): void {
    for (const printer of this.printers.values()) printer.close();
    if (outputs) outputs.adopt(this.transaction);
    else this.transaction.commit();
  }

  discard(): void {
    this.transaction.discard();
  }
}
