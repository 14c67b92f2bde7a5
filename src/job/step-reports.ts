import type { Locks } from "../datasets/atomic/locks.js";
import { Transaction } from "../datasets/atomic/transaction.js";
import { printListing } from "../deck/listing.js";
import { severityOf, type Diagnostic } from "../diagnostics/diagnostic.js";
import { headingDate } from "../print/edit.js";
import { messageLines } from "../print/messages.js";
import { Printer, type PageSetup } from "../print/printer.js";
import type { Planned, Program } from "../programs/program.js";
import type { Environment } from "./environment.js";
import { refuseSharedReport, reportDevice } from "./report-device.js";
import type { Dds } from "./step-dds.js";

/** A step's printers, one for each DD. Unlike its other outputs, they are kept however the step ends. */
export class StepReports {
  private readonly transaction: Transaction;
  private readonly printers = new Map<string, Printer>();
  /** What was said after the Parameter Listing. */
  private readonly messages: Diagnostic[] = [];
  /** The program's own report. Absent before it is opened and once it is closed. */
  private main?: Printer;
  private isKept = false;

  constructor(
    private readonly program: Program,
    private readonly dds: Dds,
    private readonly environment: Environment,
    locks: Locks,
  ) {
    this.transaction = new Transaction(locks);
  }

  /** Where the program's own report went, unless to standard output. */
  get path(): string | undefined {
    const allocation = this.dds.get(this.program.reportDd ?? "")?.at(0);
    return this.isKept && allocation && "path" in allocation ? allocation.path : undefined;
  }

  readonly tell = (diagnostic: Diagnostic): void => {
    this.messages.push(diagnostic);
    this.environment.onDiagnostic(diagnostic);
  };

  /** Starts the program's own report, with its Parameter Listing. */
  open({ plan, images, diagnostics, pageSetup }: Planned<unknown>): Printer {
    const { reportDd = "", cardDd } = this.program;
    this.main = this.on(reportDd, pageSetup);
    const hasListing = cardDd !== undefined && (this.dds.has(cardDd) || images.length + diagnostics.length > 0);
    if (hasListing) printListing(this.main, images, diagnostics, plan !== undefined);
    return this.main;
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

  commit(lastLine?: string): void {
    if (!this.close(lastLine)) return;
    this.transaction.commit();
    this.isKept = true;
  }

  /** They appear only when `outputs` do, so that a report never tells of work that was not kept. */
  commitWith(outputs: Transaction): void {
    this.close();
    outputs.adopt(this.transaction);
    this.isKept = true;
  }

  discard(): void {
    this.transaction.discard();
  }

  /** False if they were not open. */
  private close(lastLine?: string): boolean {
    const { main } = this;
    if (!main) return false;
    this.main = undefined;
    if (this.program.reportDd !== undefined) {
      this.printMessages(main);
      if (lastLine !== undefined) main.line(lastLine, "0");
    }
    for (const printer of this.printers.values()) printer.close();
    return true;
  }

  /** Information stays out: it names paths, which would make two runs of one job differ. */
  private printMessages(printer: Printer): void {
    const notable = this.messages.filter((diagnostic) => severityOf(diagnostic) !== "information");
    if (notable.length > 0) printer.startReport("MESSAGES");
    for (const diagnostic of notable) printer.block(messageLines(diagnostic));
  }
}
