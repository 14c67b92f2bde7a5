import { CARD_WIDTH } from "../../datasets/attributes.js";
import type { CodePage } from "../../datasets/code-page.js";
import type { Input } from "../../datasets/input.js";
import { zoned } from "../../datasets/numbers.js";
import { eachRecord } from "../../datasets/records.js";
import { Abend } from "../../diagnostics/diagnostic.js";
import { describeColumns, printable } from "../../diagnostics/render.js";
import { withCommas } from "../../diagnostics/wording.js";
import { allBytesAre } from "../../portable/bytes.js";
import type { ActiveFile } from "../group1/activators.js";
import type { Step } from "../program.js";
import { STATE_SHAPE, SUMMARY_SHAPE } from "./statistics-records.js";

const KINDS = {
  OT: {
    holds: "summary statistics (CM30's file OT)",
    length: SUMMARY_SHAPE.length,
    sign: 'columns 1-3 are not "DE "',
    hint: "Give it the data set that CM30 wrote to SYS018.",
  },
  OX: {
    holds: "state-count statistics (CM30's file OX)",
    length: STATE_SHAPE.length,
    sign: "columns 65-92 are not binary counts",
    hint: "Give it the data set that CM30 wrote to SYS019.",
  },
  IS: {
    holds: "list-conversion statistics (file IS)",
    length: CARD_WIDTH,
    sign: 'columns 1-3 are not "LC "',
    hint: "Give it the statistics of the conversion step, or take out the TAPEIS card.",
  },
};

type Kind = keyof typeof KINDS;
export type Opener = Pick<Step, "read">;
export type NamedFile = Pick<ActiveFile, "dd" | "card">;

/** One record of a statistics file. Columns count from 1. Its bytes hold until the next record is read. */
export class StatisticsRecord {
  constructor(
    readonly bytes: Uint8Array,
    readonly page: CodePage,
    readonly dd: string,
    readonly number: number,
  ) {}

  get place(): string {
    return `${this.dd} record ${withCommas(this.number)}`;
  }

  /** Less its trailing blanks. */
  text(first: number, last: number): string {
    return this.page.decode(this.bytes, first - 1, Math.min(last, this.bytes.length)).trimEnd();
  }

  digits(name: string, first: number, last: number): number {
    const length = last - first + 1;
    const value = last > this.bytes.length ? undefined : zoned(this.page).read(this.bytes, first - 1, length);
    if (value !== undefined && value >= 0n) return Number(value);
    throw this.refuse(first, last, `the ${name} must be ${length} digits, not "${printable(this.text(first, last))}"`);
  }

  /** As `digits`, but blanks may stand for leading zeros. */
  rightJustified(name: string, first: number, last: number): number {
    const blanks = last > this.bytes.length ? 0 : this.text(first, last).search(/[^ ]/);
    const start = first - 1 + blanks;
    const value = blanks > 0 ? zoned(this.page).read(this.bytes, start, last - start) : undefined;
    return value !== undefined && value >= 0n ? Number(value) : this.digits(name, first, last);
  }

  fullword(name: string, first: number): number {
    const last = first + 3;
    if (last > this.bytes.length) throw this.refuse(first, last, `the record ends before its ${name}`);
    const value = new DataView(this.bytes.buffer, this.bytes.byteOffset).getInt32(first - 1);
    if (value < 0) throw this.refuse(first, last, `the ${name} is negative`);
    return value;
  }

  refuse(first: number, last: number, cause: string): Abend {
    return new Abend({ id: "MPG011E", text: `${this.place}, ${describeColumns([first, last])}: ${cause}` });
  }
}

/** The records of an open file, which can be gone through once. */
export interface StatisticsFile<Value> extends Iterable<Value> {
  readonly page: CodePage;
}

/** Opens the file at once, so that the caller decides which input sets the step's code page. */
export function openStatistics<Value>(
  step: Opener,
  file: NamedFile,
  kind: Kind,
  read: (record: StatisticsRecord) => Value,
): StatisticsFile<Value> {
  const input = open(step, file, kind);
  return { page: input.page, [Symbol.iterator]: () => valuesOf(input, kind, read) };
}

function open(step: Opener, { dd, card }: NamedFile, kind: Kind): Input {
  const { holds, length, hint } = KINDS[kind];
  try {
    return step.read([{ dd, card, likelyLength: length }])[0];
  } catch (error) {
    if (!(error instanceof Abend) || error.diagnostics[0].id !== "DAT003E") throw error;
    // A file of another kind seldom divides into these records, and then none of them can be looked at.
    const text = `${dd} is damaged or is the wrong kind of file: it must hold ${holds}, in records of ${length} bytes`;
    throw new Abend([...error.diagnostics, { id: "MPG011E", text, hint }]);
  }
}

function* valuesOf<Value>(input: Input, kind: Kind, read: (record: StatisticsRecord) => Value): Generator<Value> {
  const isText = input.attributes.filedata === "TEXT";
  let number = 0;
  for (const bytes of eachRecord(input)) {
    const record = new StatisticsRecord(bytes, input.page, input.dd, ++number);
    if (isText && allBytesAre(record.bytes, 0, record.bytes.length, input.page.blank)) continue;
    refuseOtherKinds(record, kind);
    yield read(record);
  }
}

function refuseOtherKinds(record: StatisticsRecord, wanted: Kind): void {
  const { holds, length, sign, hint } = KINDS[wanted];
  const found = kindOf(record);
  if (found !== wanted) {
    const text = found
      ? `${record.place} is of the wrong kind: it holds ${KINDS[found].holds}, not ${holds}`
      : `${record.place} is of the wrong kind: it does not hold ${holds}, as ${sign}`;
    throw new Abend({ id: "MPG011E", text, hint });
  }
  const size = record.bytes.length;
  if (record.text(length + 1, size) !== "")
    throw record.refuse(length + 1, size, `the record is ${size} bytes long, but ${holds} have ${length}`);
}

/** File OX has no record ID. Its mark is that no text has the low bytes that its binary counts start with. */
function kindOf(record: StatisticsRecord): Kind | undefined {
  const id = record.text(1, 3);
  if (id === "DE") return "OT";
  if (id === "LC") return "IS";
  const holdsBinary = (start: number, end: number) => record.bytes.subarray(start, end).some((byte) => byte < 0x20);
  return holdsBinary(64, STATE_SHAPE.length) && !holdsBinary(0, 8) ? "OX" : undefined;
}
