import type { CodePage } from "../../datasets/code-page.js";
import type { Input } from "../../datasets/input.js";
import type { Output } from "../../datasets/output.js";
import { batchOf, recordAt, type RecordBatch } from "../../datasets/records.js";
import { Abend, Code } from "../../diagnostics/diagnostic.js";
import { printable } from "../../diagnostics/render.js";
import { withCommas } from "../../diagnostics/wording.js";
import { sameBytes } from "../../portable/primitives.js";
import type { Step } from "../program.js";
import { fieldsPastEnd, type PlacedField } from "./field-bounds.js";

/** A SYNCHK card. */
export interface SyncPlan {
  readonly activator: string;
  readonly field: PlacedField;
  readonly interval: number;
  readonly onError: "C" | "E" | "O";
  readonly dd: string;
}

const SYNC_LENGTH = 80;
/** Where the control field starts in a sync record. */
const DATA_AT = 31;
/** A record's number keeps only nine digits. */
const NUMBER_PERIOD = 1e9;
const MOST_MESSAGES = 20;

function controlField({ field }: SyncPlan, batch: RecordBatch, index: number, page: CodePage): Uint8Array {
  const bytes = new Uint8Array(field.length).fill(page.blank);
  bytes.set(recordAt(batch, index).subarray(field.start, field.start + field.length));
  return bytes;
}

function refuseMisfit({ field }: SyncPlan, length: number, dd: string): void {
  const misfits = fieldsPastEnd([field], length, `${dd}'s records`);
  if (misfits.length > 0) throw new Abend(misfits, Code.badCards);
}

/** Has `output` write its sync file as it goes. */
export function writeSyncFile(plan: SyncPlan, output: Output, dd: string, step: Step): void {
  const { page, binaryFields } = output;
  const { field, interval } = plan;
  refuseMisfit(plan, output.length, dd);
  const binaryParts = binaryFields.flatMap(({ start, length }) => {
    const [first, end] = [Math.max(start, field.start), Math.min(start + length, field.start + field.length)];
    return first < end ? [{ start: DATA_AT + first - field.start, length: end - first }] : [];
  });
  const sync = step.write(plan.dd, { recfm: "FB", length: SYNC_LENGTH, binaryFields: binaryParts });
  const record = (number: number, rest: string) =>
    page.encode(`SYNC POINT ${plan.activator} ${String(number % NUMBER_PERIOD).padStart(9, "0")} ${rest}`, SYNC_LENGTH);
  output.tap({
    batch(batch) {
      const before = output.recordsWritten;
      const records: Uint8Array[] = [];
      for (let index = interval - 1 - (before % interval); index < batch.count; index += interval) {
        records.push(record(before + index + 1, "  DATA="));
        records[records.length - 1].set(controlField(plan, batch, index, page), DATA_AT);
      }
      sync.write(batchOf(records));
      return batch;
    },
    end() {
      sync.write(batchOf([record(output.recordsWritten, "X")]));
    },
  });
}

interface SyncPoint {
  readonly number: number;
  /** Absent where the file should end. */
  readonly data?: Uint8Array;
}

function* syncPoints(sync: Input, { field }: SyncPlan): Generator<SyncPoint> {
  let [read, last] = [0, -1];
  for (const batch of sync) {
    for (let index = 0; index < batch.count; index++) {
      const record = new Uint8Array(SYNC_LENGTH).fill(sync.page.blank);
      record.set(recordAt(batch, index).subarray(0, SYNC_LENGTH));
      const [, digits, kind] = /^SYNC POINT .. (\d{9}) (X {6}| {2}DATA=)/.exec(sync.page.decode(record)) ?? [];
      read++;
      if (!digits) throw new Abend({ id: "SYN001E", text: `${sync.dd} record ${read} is not a SYNC POINT record` });
      const number = Number(digits) + NUMBER_PERIOD * Math.max(0, Math.ceil((last - Number(digits)) / NUMBER_PERIOD));
      last = number;
      yield { number, data: kind.startsWith("X") ? undefined : record.subarray(DATA_AT, DATA_AT + field.length) };
    }
  }
}

/** Holds an input against its sync file as it is read. */
export class SyncCheck {
  private readonly points: Generator<SyncPoint>;
  private point?: SyncPoint;
  private read = 0;
  private discrepancies = 0;
  /** Found in the last batch, of which the program may not take every record. */
  private readonly pending: { readonly number: number; readonly how: string }[] = [];

  constructor(
    private readonly plan: SyncPlan,
    private readonly input: Input,
    private readonly step: Step,
  ) {
    if (!input.isEmpty) refuseMisfit(plan, input.length, input.dd);
    const [sync] = step.read([{ dd: plan.dd, card: { recfm: "FB", lrecl: SYNC_LENGTH } }]);
    this.points = syncPoints(sync, plan);
    this.advance();
    input.tap(this);
  }

  batch(batch: RecordBatch): RecordBatch {
    const { page } = this.input;
    const before = this.read;
    this.settleUpTo(before);
    this.read += batch.count;
    for (let { point } = this; point?.data && point.number <= this.read; point = this.advance()) {
      const found = controlField(this.plan, batch, point.number - before - 1, page);
      if (sameBytes(found, 0, point.data, 0, found.length)) continue;
      const [has, expected] = [found, point.data].map((bytes) => printable(page.decode(bytes).trimEnd()));
      const how = `record ${withCommas(point.number)} has "${has}" where the sync file ${this.plan.dd} has "${expected}"`;
      this.pending.push({ number: point.number, how });
    }
    return batch;
  }

  end(): void {
    this.settleUpTo(this.read);
    const { point } = this;
    if (point && !point.data && point.number === this.read) return;
    const expected = !point
      ? "has no end-of-file record"
      : `${point.data ? "goes on to" : "ends at"} record ${withCommas(point.number)}`;
    this.disagree(`ends at record ${withCommas(this.read)}, but the sync file ${this.plan.dd} ${expected}`);
  }

  /** Outputs are replaced only when a step returns, so an answer given now is as good as one given at once. */
  async finish(): Promise<void> {
    this.settleUpTo(this.input.recordsRead);
    if (this.plan.onError !== "O" || this.discrepancies === 0) return;
    const text = `${this.input.dd} does not agree with its sync file ${this.plan.dd}`;
    const question = `${text}\n  C  go on\n  E  end the step, replacing no output`;
    const reply = await this.step.operator.ask(question, ["C", "E"]);
    if (reply !== "C") throw new Abend({ id: "SYN001E", text: `${text}, and the operator did not say to go on` });
  }

  private settleUpTo(last: number): void {
    for (const { number, how } of this.pending.splice(0)) if (number <= last) this.disagree(how);
  }

  private advance(): SyncPoint | undefined {
    const next = this.points.next();
    return (this.point = next.done ? undefined : next.value);
  }

  private disagree(how: string): void {
    const text = `${this.input.dd} ${how}`;
    if (this.plan.onError === "E") throw new Abend({ id: "SYN001E", text });
    if (++this.discrepancies > MOST_MESSAGES) return;
    const hint = this.discrepancies === MOST_MESSAGES ? "Further discrepancies are not shown." : undefined;
    this.step.tell({ id: "SYN002W", text, hint });
  }
}
