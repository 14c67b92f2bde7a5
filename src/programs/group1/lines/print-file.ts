import type { CodePage } from "../../../datasets/code-page.js";
import type { OutputShape } from "../../../datasets/output-attributes.js";
import type { Output } from "../../../datasets/output.js";
import { fixedBatch } from "../../../datasets/records.js";
import { printableBytes } from "../../../print/edit.js";
import { LINE_WIDTH, PRINT_RECORD, type Carriage } from "../../../print/print-line.js";

export const PRINT_FILE_SHAPE: OutputShape = { length: PRINT_RECORD, recfm: "FBA" };

const BATCH_LINES = 2048;

/** Writes lines as print records. Make it after their builder, whose constants may change a Unicode page. */
export class PrintFile {
  private readonly batch = fixedBatch(new Uint8Array(BATCH_LINES * PRINT_RECORD), PRINT_RECORD);
  private readonly shown: Uint8Array;
  private count = 0;

  constructor(
    private readonly output: Output,
    private readonly page: CodePage,
  ) {
    this.shown = printableBytes(page);
  }

  write(line: Uint8Array, carriage: Carriage): void {
    const { shown } = this;
    const { bytes } = this.batch;
    const at = this.count++ * PRINT_RECORD;
    bytes[at] = this.page.byteOf(carriage.charCodeAt(0));
    for (let index = 0; index < LINE_WIDTH; index++) bytes[at + 1 + index] = shown[line[index]];
    if (this.count === BATCH_LINES) this.flush();
  }

  flush(): void {
    this.output.write({ ...this.batch, count: this.count });
    this.count = 0;
  }
}
