import type { Diagnostic } from "../../../diagnostics/diagnostic.js";
import { withoutRecordData } from "../../../diagnostics/discretion.js";
import { messageLines } from "../../../print/messages.js";
import type { PageSetup, Printer } from "../../../print/printer.js";
import type { Step } from "../../program.js";

const LOG_DD = "PRNTXLG";

/** Report text is written in mixed case, and printed so or in capitals. */
export type Lettering = (text: string) => string;

/** Tells what a run does, as it does it. With no DD of its own, it follows the Parameter Listing. */
export class ExecutionLog {
  private readonly printer: Printer;

  constructor(
    step: Step,
    pages: PageSetup,
    private readonly lettering: Lettering,
  ) {
    this.printer = step.dds.has(LOG_DD) ? step.report(LOG_DD, pages) : step.printer;
    this.printer.startReport(lettering("Execution Log"));
  }

  note(text: string): void {
    this.printer.line(this.lettering(text));
  }

  message(diagnostic: Diagnostic): void {
    this.printer.block(messageLines(withoutRecordData(diagnostic)));
  }
}
