import { copyRecord, viewOf } from "../../../datasets/bytes.js";
import type { Input } from "../../../datasets/input.js";
import { fixedBatch } from "../../../datasets/records.js";
import type { Diagnostic } from "../../../diagnostics/diagnostic.js";
import type { MessageId } from "../../../diagnostics/messages.js";
import { withCommas } from "../../../diagnostics/wording.js";
import type { Step } from "../../program.js";
import { newSequenceState, SequenceCheck } from "../sequence-check.js";
import type { ExecutionLog } from "./execution-log.js";
import { Selector } from "./file-definitions.js";
import type { FilePlan } from "./file-plan.js";
import { ListCodes } from "./list-codes.js";
import { Mover } from "./moves.js";
import type { RecordTask } from "./record-task.js";
import { copyRun } from "./runs.js";

/** What a program does besides, to the record that `task.count` points at. */
export interface Preparation {
  /** Before SEQCHK. */
  afterReading(task: RecordTask, length: number): void;
  /** Before its list code is taken. `number` is its place in the input. */
  afterSelection(task: RecordTask, number: number): void;
  /** The program's own ID for every sequence error. */
  readonly sequenceId: MessageId;
}

/** Reads the input into tasks: MOVE I, SEQCHK, the selection and the list code, which all need the records in order. */
export class Intake {
  /** SEQCHK has ended the reading. */
  isClosed = false;
  /** The records that have been put into tasks. */
  selected = 0;
  readonly listCodes?: ListCodes;
  private number = 0;
  private batch = fixedBatch(new Uint8Array(0), 1);
  private view = viewOf(this.batch.bytes);
  private next = 0;
  /** How many records, from the next on, are in the task already. */
  private copied = 0;
  /** Until a record is left out, those that lie end to end are copied together. */
  private takesAll = true;
  private readonly selector: Selector;
  private readonly mover: Mover;
  private readonly sequence = newSequenceState();
  private readonly check?: SequenceCheck;

  constructor(
    { input: file, inputMoves, sequence, listCode }: FilePlan,
    private readonly input: Input,
    private readonly log: ExecutionLog,
    /** Records between two lines of the log. */
    private readonly logInterval: number,
    step: Step,
    private readonly preparation?: Preparation,
  ) {
    this.selector = new Selector(file.selection);
    this.mover = new Mover(inputMoves, input.page);
    this.listCodes = listCode && new ListCodes(listCode);
    const tell = (told: Diagnostic) => {
      const diagnostic = { ...told, id: preparation?.sequenceId ?? "C1P004W" };
      log.message(diagnostic);
      step.tell(diagnostic);
    };
    this.check =
      sequence && new SequenceCheck(sequence.fields, sequence.treatment, this.sequence, input, { ...step, tell });
  }

  /** Leaves out those that SEQCHK bypassed, as the manual does. */
  get read(): number {
    return this.selector.offered;
  }

  get sequenceErrors(): number {
    return this.sequence.errors;
  }

  /** Takes up to `most` records. False once there are no more. */
  async fill(task: RecordTask, most: number): Promise<boolean> {
    const { records, width, lengths, lists } = task;
    const { selector, check, listCodes } = this;
    const room = Math.min(most, lengths.length);
    const view = viewOf(records.fill(this.input.page.blank, 0, room * width));
    this.copied = 0;
    for (task.count = 0; task.count < room;) {
      const at = task.count * width;
      if (this.isClosed || selector.isFull || !this.advance()) return false;
      const length = this.batch.lengths[this.next];
      this.copyNext(task, view, room);
      this.mover.move(records, at);
      this.preparation?.afterReading(task, length);
      const isInOrder = !check || selector.isSkipping || check.passes(records, at, this.number);
      if ((isInOrder || (await this.isUsedOutOfOrder(check))) && selector.takesNext()) {
        lengths[task.count] = length;
        this.preparation?.afterSelection(task, this.number);
        lists[task.count++] = listCodes?.numberOf(records, at) ?? 0;
        this.selected++;
      } else this.leaveOut(task);
      if (this.number % this.logInterval === 0) this.log.note(`${withCommas(this.number)} records read`);
    }
    return true;
  }

  finish(): void {
    this.input.recordsRead = this.number;
    this.check?.tellOfUnshownErrors();
    if (this.selector.isFull) this.log.note("Reading ended at the limit of the FILEDF card");
  }

  private copyNext({ records, width, count }: RecordTask, view: DataView, room: number): void {
    const { starts, lengths } = this.batch;
    if (this.copied === 0 && this.takesAll)
      this.copied = copyRun(this.batch, this.next, room - count, records, count * width, width);
    if (this.copied > 0) this.copied--;
    else copyRecord(this.view, starts[this.next], view, count * width, lengths[this.next]);
    this.next++;
  }

  private leaveOut({ records, width, count }: RecordTask): void {
    records.fill(this.input.page.blank, count * width, (count + 1 + this.copied) * width);
    this.copied = 0;
    this.takesAll = false;
  }

  private advance(): boolean {
    while (this.next === this.batch.count) {
      const batch = this.input.next();
      if (!batch) return false;
      [this.batch, this.view, this.next] = [batch, viewOf(batch.bytes), 0];
    }
    this.number++;
    return true;
  }

  private async isUsedOutOfOrder(check: SequenceCheck): Promise<boolean> {
    const treatment = await check.treat(this.number);
    this.isClosed = treatment === "E";
    return treatment === "C" || treatment === "I";
  }
}
