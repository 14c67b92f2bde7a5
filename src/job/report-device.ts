import { existsSync, realpathSync } from "node:fs";
import { resolve } from "node:path";
import type { Allocation } from "../datasets/allocation.js";
import type { Transaction } from "../datasets/atomic/transaction.js";
import { isVariable, RECORD_WORD, type Attributes } from "../datasets/attributes.js";
import { fileSink, stagedSink } from "../datasets/byte-sink.js";
import { Ccsid, isEbcdic } from "../datasets/ccsids.js";
import { CodePage } from "../datasets/code-page.js";
import { outputAttributes } from "../datasets/output-attributes.js";
import { Output } from "../datasets/output.js";
import { Abend } from "../diagnostics/diagnostic.js";
import { LINE_WIDTH, PRINT_RECORD, type PrintDevice } from "../print/print-line.js";
import { recordDevice } from "../print/record-device.js";
import { textDevice, Utf8Device } from "../print/text-device.js";
import type { Environment } from "./environment.js";
import type { Dds } from "./step-dds.js";

/** One column more than a line, for the form feed. */
const PLAIN_TEXT: Attributes = {
  recfm: "VB",
  lrecl: LINE_WIDTH + 1 + RECORD_WORD,
  filedata: "TEXT",
  ccsid: Ccsid.utf8,
};

/** Where a step's report goes. A data set that is given a record format gets print records; all else gets text. */
export function reportDevice(
  dd: string,
  allocation: Allocation | undefined,
  transaction: Transaction,
  environment: Environment,
): PrintDevice {
  if (!allocation) return textDevice(environment.print);
  if (allocation.kind === "dummy" || allocation.kind === "in-stream") return textDevice(() => undefined);
  const name = `${dd} (${allocation.path})`;
  if (allocation.kind === "sysout") return new Utf8Device(fileSink(allocation.path, name, "a"));

  const { path, stated, append = false } = allocation;
  const ccsid = stated.ccsid ?? environment.settings.ccsid;
  if (!stated.recfm && !stated.lrecl && stated.filedata !== "BINARY" && !isEbcdic(ccsid))
    return new Utf8Device(stagedSink(transaction, path, name, PLAIN_TEXT, append));
  const model = {
    ...PLAIN_TEXT,
    recfm: isVariable(stated) ? "VBA" : "FBA",
    filedata: isEbcdic(ccsid) ? "BINARY" : "TEXT",
    ccsid,
  } as const;
  const attributes = outputAttributes(name, stated, { length: PRINT_RECORD }, model);
  const page = new CodePage(attributes.ccsid);
  const output = new Output(stagedSink(transaction, path, name, attributes, append), attributes, page);
  return recordDevice(output, page, () => {
    const text = `${name} has LRECL ${attributes.lrecl}, so the report's longer lines are cut`;
    environment.onDiagnostic({ id: "DAT009W", text, hint: "RECFM=FBA,LRECL=133 holds every line." });
  });
}

/** A report is kept even after an abend, so it would replace the step's own input, deck or output. */
export function refuseSharedReport(reportDd: string, dds: Dds): void {
  const report = dds.get(reportDd)?.at(0);
  if (report?.kind !== "file" || report.append) return;
  const identity = (path: string) => (existsSync(path) ? realpathSync(path) : resolve(path));
  for (const [dd, parts] of dds) {
    if (dd !== reportDd && parts.some((part) => part.kind === "file" && identity(part.path) === identity(report.path)))
      throw new Abend({
        id: "DAT001E",
        text: `cannot write ${reportDd} (${report.path}): it is also the file of ${dd}`,
      });
  }
}
