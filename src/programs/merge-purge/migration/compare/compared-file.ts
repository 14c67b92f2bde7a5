import type { FileAllocation } from "../../../../datasets/allocation.js";
import { CodePage } from "../../../../datasets/code-page.js";
import type { ExaminedFile } from "../../../../datasets/examine.js";
import { examineAll, Input, workingCcsid, type InputContext } from "../../../../datasets/input.js";
import { Abend, type Diagnostic } from "../../../../diagnostics/diagnostic.js";
import { printable } from "../../../../diagnostics/render.js";
import { RecordReader } from "../../record-reader.js";

/** An open file, which can be read any number of times. */
export class ComparedFile {
  readonly attributes: Input["attributes"];
  readonly length: number;
  readonly size: number;
  readonly page: CodePage;

  /** Takes the first of the `likelyLengths` that suits, should the file not tell its own. */
  static open(
    label: string,
    allocation: FileAllocation,
    likelyLengths: readonly (number | undefined)[],
    { jobCcsid, tell }: InputContext,
  ): ComparedFile {
    const failures: Abend[] = [];
    for (const likelyLength of new Set([...likelyLengths.filter((length) => length !== undefined), undefined])) {
      const heard: Diagnostic[] = [];
      try {
        const parts = examineAll(label, [allocation], { likelyLength }, { jobCcsid, tell: heard.push.bind(heard) });
        heard.forEach(tell);
        return new ComparedFile(label, allocation.path, parts);
      } catch (error) {
        if (!(error instanceof Abend)) throw error;
        failures.push(error);
      }
    }
    throw failures[0];
  }

  private constructor(
    private readonly label: string,
    readonly path: string,
    private readonly parts: readonly ExaminedFile[],
  ) {
    this.page = new CodePage(workingCcsid(parts));
    ({ attributes: this.attributes, length: this.length, size: this.size } = this.fromStart());
  }

  fromStart(): Input {
    return new Input(this.label, this.parts, this.page, () => undefined);
  }

  close(): void {
    for (const { source } of this.parts) source.close();
  }

  /** Calls `visit` at each record, until it returns false. */
  scan(visit: (reader: RecordReader) => boolean): void {
    const reader = new RecordReader(this.fromStart());
    while (reader.advance() && visit(reader));
  }
}

/** A record, to be shown. */
export interface ShownRecord {
  readonly number: number;
  readonly text: string;
}

export const shownRecord = (number: number, bytes: Uint8Array, page: CodePage): ShownRecord => ({
  number,
  text: printable(page.decode(bytes)).trimEnd(),
});
