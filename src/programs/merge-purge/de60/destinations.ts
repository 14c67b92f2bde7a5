import type { CodePage } from "../../../datasets/code-page.js";
import type { Carriage } from "../../../print/print-line.js";
import type { ActiveFile } from "../../group1/activators.js";
import { PagedPrint } from "../../group1/lines/paged-print.js";
import { PRINT_FILE_SHAPE, PrintFile } from "../../group1/lines/print-file.js";
import type { Step } from "../../program.js";
import { pageHeadings } from "../print-cards/headings.js";
import type { Plan } from "./plan.js";

/** Where the lines go: the report or file OP. */
export interface Destination {
  /** Takes the line that was last built. */
  line(carriage: Carriage): void;
  endGroup(): void;
  /** The page limit has refused a line. */
  isFull(): boolean;
  finish(): { records: number; groups: number; pages: number };
}

export function toReport(
  { headings, pageLimit }: Plan,
  { printer }: Step,
  line: DataView,
  page: CodePage,
): Destination {
  const print = new PagedPrint(printer, page, {
    title: "DUPLICATE RECORD PRINT",
    headings: pageHeadings(headings, printer),
    limit: pageLimit,
  });
  return {
    line(carriage) {
      print.line(line, 0, carriage);
    },
    endGroup() {
      print.endGroup();
    },
    isFull: () => print.isFull,
    finish: () => ({ records: print.linesPrinted, groups: print.groupsPrinted, pages: print.pages }),
  };
}

export function toPrintFile({ dd, card }: ActiveFile, step: Step, line: Buffer, page: CodePage): Destination {
  const file = new PrintFile(step.write(dd, { ...PRINT_FILE_SHAPE, card }), page);
  const counts = { records: 0, groups: 0, pages: 0 };
  return {
    line(carriage) {
      file.write(line, carriage);
      counts.records++;
    },
    endGroup() {
      counts.groups++;
    },
    isFull: () => false,
    finish() {
      file.flush();
      return counts;
    },
  };
}
