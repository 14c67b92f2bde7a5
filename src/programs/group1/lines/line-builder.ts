import { copyRecord, viewOf } from "../../../datasets/bytes.js";
import type { CodePage } from "../../../datasets/code-page.js";
import { overlap, type Span } from "../../../datasets/records.js";
import type { Diagnostic } from "../../../diagnostics/diagnostic.js";
import { copyBytes } from "../../../portable/primitives.js";
import { LINE_WIDTH } from "../../../print/print-line.js";
import { furthest } from "../field-bounds.js";
import { Formatter } from "./formatter.js";
import { fieldsRead, isConstant, type LineLayout, type Operation } from "./layout.js";
import { Unpacker } from "./unpacker.js";

/** An operation, ready to run. Moves are by far the commonest, so they need no call. */
interface Action {
  readonly writer: Formatter | Unpacker | undefined;
  readonly constant: DataView | undefined;
  readonly from: number;
  readonly to: number;
  readonly length: number;
}

/** Builds print lines from records, in the records' own code page. */
export class LineBuilder {
  /** The line last built. */
  readonly line = Buffer.alloc(LINE_WIDTH);
  readonly lineView = viewOf(this.line);
  private readonly actions: readonly Action[];
  private readonly padded: Uint8Array;
  private record: Uint8Array;
  private recordView: DataView;

  constructor(
    layout: LineLayout,
    private readonly page: CodePage,
  ) {
    this.record = this.padded = new Uint8Array(furthest(fieldsRead(layout)));
    this.recordView = viewOf(this.record);
    // Every operation fills all of its area for every record, so the rest of the line is blanked only once.
    this.line.fill(page.blank);
    this.actions = layout.flatMap((operation) => {
      const action = actionOf(operation, page);
      const { constant, to, length } = action;
      const disturbs = (other: Operation) => other !== operation && overlap(areaOf(other), { start: to, length });
      if (!constant || layout.some(disturbs)) return [action];
      // Nothing disturbs this constant, so it too is written only once.
      copyRecord(constant, 0, this.lineView, to, length);
      return [];
    });
  }

  /** A short record reads as if padded with blanks. */
  build(bytes: Uint8Array, start: number, length: number, recordNumber: number): void {
    const { actions, padded, line, lineView } = this;
    const isShort = length < padded.length;
    if (isShort) copyBytes(bytes, start, padded.fill(this.page.blank, length), 0, length);
    const record = isShort ? padded : bytes;
    const at = isShort ? 0 : start;
    if (record !== this.record) this.recordView = viewOf((this.record = record));
    for (let index = 0; index < actions.length; index++) {
      const { writer, constant, from, to, length } = actions[index];
      if (writer) writer.write(record, at, line, recordNumber);
      else copyRecord(constant ?? this.recordView, constant ? 0 : at + from, lineView, to, length);
    }
  }

  /** A warning for each field that should have been packed, and in some record was not. */
  warnings(dd: string): Diagnostic[] {
    return this.actions.flatMap(({ writer }) => (writer instanceof Unpacker ? writer.warnings(dd) : []));
  }
}

const areaOf = (operation: Operation): Span =>
  operation.kind === "move" ? { start: operation.to, length: operation.from.length } : operation.to;

function actionOf(operation: Operation, page: CodePage): Action {
  const none = { writer: undefined, constant: undefined, from: 0, to: 0, length: 0 };
  if (operation.kind === "format") return { ...none, writer: new Formatter(operation, page) };
  if (operation.kind === "unpack") return { ...none, writer: new Unpacker(operation, page) };
  const { from, to } = operation;
  if (!isConstant(from)) return { ...none, from: from.start, to, length: from.length };
  const constant = page.encode(from);
  return { ...none, constant: viewOf(constant), to, length: constant.length };
}
