import { copyRecord, hexOf, viewOf } from "../../../datasets/bytes.js";
import type { Input } from "../../../datasets/input.js";
import { Abend } from "../../../diagnostics/diagnostic.js";
import { holdTo, LIMITS } from "../../../diagnostics/limits.js";
import { allBytesAre } from "../../../portable/bytes.js";
import { isCarriage, LINE_WIDTH, PRINT_RECORD, type Carriage } from "../../../print/print-line.js";
import type { RecordReader } from "../record-reader.js";

/** What makes a line the first of a group. */
export type Grouping =
  /** Its spacing. */
  | "groups"
  /** Nothing: each line stands alone. */
  | "records"
  /** Its spacing, but lines stand alone until one is spaced, as in the print of a file without groups. */
  | "either";

const MAKE_WITH_DE60 = "DE61 reads print files, which DE60 writes as its file OP.";

/** Lines of text may have lost or gained trailing blanks, so each is judged as it is read. */
export function refuseOtherFile({ dd, length, attributes, isEmpty }: Input): void {
  const fits = attributes.recfm.startsWith("V") ? length <= PRINT_RECORD : length === PRINT_RECORD;
  if (isEmpty || fits || attributes.filedata === "TEXT") return;
  throw new Abend({
    id: "MPG011E",
    text: `${dd} is not a print file: its records are ${length} bytes long, not ${PRINT_RECORD}`,
    hint: MAKE_WITH_DE60,
  });
}

/** The current group of a print file. */
export class GroupReader {
  /** Its records at their full length, end to end. */
  bytes = Buffer.alloc(64 * PRINT_RECORD);
  view = viewOf(this.bytes);
  size = 0;
  /** How many of its lines print something, and where those start in `bytes`. Only they are compared. */
  filled = 0;
  readonly filledStarts: number[] = [];
  firstRecord = 0;
  /** Some line so far has had the spacing that starts a group. */
  sawGroupStart = false;
  private readonly carriages: (Carriage | undefined)[];
  private recordView = this.view;
  private recordBytes: Uint8Array = this.bytes;
  /** The reader holds a record that is in no group yet. */
  private isWaiting = false;

  constructor(
    readonly records: RecordReader,
    private readonly grouping: Grouping,
  ) {
    this.carriages = Array.from(records.input.page.codePoints, (codePoint) => {
      const character = String.fromCodePoint(codePoint);
      return isCarriage(character) ? character : undefined;
    });
  }

  /** Up to the end of the current group, skipped records too. */
  get recordsRead(): number {
    return this.records.number - Number(this.isWaiting);
  }

  get isBlank(): boolean {
    return this.filled === 0;
  }

  carriageOf(line: number): Carriage {
    return this.carriages[this.bytes[line * PRINT_RECORD]] ?? " ";
  }

  /** False when there are no more. */
  advance(): boolean {
    const { records, grouping } = this;
    this.size = this.filled = 0;
    while (this.isWaiting || records.advance()) {
      const startsGroup = grouping !== "records" && this.startsGroup();
      this.isWaiting = startsGroup && this.size > 0;
      if (this.isWaiting) break;
      this.sawGroupStart ||= startsGroup;
      this.append();
      if (grouping === "records" || (grouping === "either" && !this.sawGroupStart)) break;
    }
    return this.size > 0;
  }

  private startsGroup(): boolean {
    const { records } = this;
    const carriage = this.carriages[records.byteAt(0)];
    if (carriage !== undefined) return carriage !== " " && carriage !== "+";
    throw new Abend({
      id: "MPG011E",
      text: `${records.input.dd} is not a print file: record ${records.number} starts with X'${hexOf(records.bytes, records.start, 1)}', which is no carriage control`,
      hint: MAKE_WITH_DE60,
    });
  }

  private append(): void {
    const { bytes, start, length, number, input } = this.records;
    const { blank } = input.page;
    if (length > PRINT_RECORD && !allBytesAre(bytes, start + PRINT_RECORD, length - PRINT_RECORD, blank)) {
      const text = `${input.dd} is not a print file: record ${number} runs past column ${PRINT_RECORD}`;
      throw new Abend({ id: "MPG011E", text, hint: MAKE_WITH_DE60 });
    }
    if (this.size === 0) this.firstRecord = number;
    if (this.size * PRINT_RECORD === this.bytes.length) this.grow();
    if (bytes !== this.recordBytes) this.recordView = viewOf((this.recordBytes = bytes));
    const at = this.size++ * PRINT_RECORD;
    copyRecord(this.recordView, start, this.view, at, Math.min(length, PRINT_RECORD));
    if (length < PRINT_RECORD) this.bytes.fill(blank, at + length, at + PRINT_RECORD);
    if (!allBytesAre(this.bytes, at + 1, LINE_WIDTH, blank)) this.filledStarts[this.filled++] = at;
  }

  private grow(): void {
    const { printedGroup } = LIMITS.programs;
    holdTo(printedGroup, this.size + 1, `the group that starts at ${this.records.input.dd} record ${this.firstRecord}`);
    const larger = Buffer.alloc(Math.min(2 * this.size, printedGroup.most) * PRINT_RECORD);
    larger.set(this.bytes);
    this.view = viewOf((this.bytes = larger));
  }
}
