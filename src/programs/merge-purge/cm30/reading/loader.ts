import type { Input } from "../../../../datasets/input.js";
import { furthest } from "../../../group1/field-bounds.js";
import type { Step } from "../../../program.js";
import { newBatch, type Batch } from "../batch.js";
import { Return, type ProcessingExit } from "../exit.js";
import { strideOf, TAPE_IDS, type Plan } from "../plan.js";
import { completeNumbers } from "../record-numbers.js";
import { Tag } from "../tag.js";
import { Admission, Admitted } from "./admission.js";
import { BatchFiller } from "./batch-filler.js";
import { Breaks } from "./breaks.js";
import { Cursor } from "./cursor.js";
import { Merge } from "./merge.js";

/** A batch ends at the first break after this many bytes: enough to outweigh a message, and few enough to stay in cache. */
const BATCH_BYTES = 1 << 20;

/** Functions A, B and C. */
function judgeBy(exit: ProcessingExit, areaLength: number) {
  return (cursor: Cursor): boolean => {
    const { input, tape, number, start, length } = cursor;
    const bytes = cursor.bytes.subarray(start + areaLength, start + length);
    return exit.call(TAPE_IDS[tape], [{ bytes }], () => `${input.dd} record ${number}`) !== Return.Four;
  };
}

/** Reads the inputs into batches of whole memory loads. */
export class Loader {
  readonly merge: Merge;
  readonly admission: Admission;
  loads = 0;
  largestLoad = 0;
  overflows = 0;
  hasHeardOperator = false;
  /** A HEADER stop code or the operator ended the input. */
  reachedStopCode = false;
  private readonly cursors: Cursor[];
  private readonly breaks: Breaks;
  private readonly filler: BatchFiller;
  private readonly loadLimit: number;
  private readonly batchRecords: number;
  /** Admitted, but left for the next batch. */
  private waiting?: Cursor;
  private hasNewKey = false;
  private loadSize = 0;
  /** While skipping, the records that remain. */
  private toSkip = -1;

  constructor(plan: Plan, inputs: readonly Input[], step: Step, exit?: ProcessingExit) {
    const { reading, work } = plan;
    const { page } = inputs[0];
    const stride = strideOf(work);
    this.batchRecords = exit?.seesLoads ? 1 : Math.ceil(BATCH_BYTES / (stride + Tag.Size));
    this.filler = new BatchFiller(stride, this.batchRecords);
    this.loadLimit = work.compares ? reading.loadLimit : this.batchRecords;
    const width = Math.max(stride, furthest(reading.key));
    this.cursors = inputs.map((input, index) => {
      const { tape } = plan.inputs[index];
      return new Cursor(
        input,
        tape,
        reading.key,
        width,
        exit?.has(TAPE_IDS[tape]) ? judgeBy(exit, work.areaLength) : undefined,
      );
    });
    this.merge = new Merge(this.cursors, reading.onSequenceError, page, step);
    this.admission = new Admission(plan, page, step.settings.collate);
    this.breaks = new Breaks(reading, page.blank);
  }

  /** Returns false once the inputs have no more. The last batch may be empty. */
  async fill(batch: Batch): Promise<boolean> {
    this.filler.start(batch);
    for (;;) {
      const isFull = this.fillUntilStopped(batch);
      completeNumbers(batch, this.cursors);
      if (isFull) return true;
      if (this.merge.question === undefined) break;
      this.hasHeardOperator = true;
      await this.merge.askOperator(this.merge.question);
    }
    this.endLoad(batch);
    return false;
  }

  /** Reads past the records that a checkpoint covers. They end with a memory load. */
  async skip(count: number): Promise<void> {
    const batch = newBatch();
    for (this.toSkip = count; this.toSkip > 0 && (await this.fill(batch));) this.toSkip -= batch.count;
    this.toSkip = -1;
  }

  /** Returns true if the batch is full. */
  private fillUntilStopped(batch: Batch): boolean {
    const { filler, loadLimit } = this;
    const { tagView } = this.admission;
    for (let cursor = this.waiting ?? this.nextAdmitted(); cursor; cursor = this.nextAdmitted()) {
      this.waiting = undefined;
      const isBreak = this.hasNewKey && this.breaks.changesAt(cursor.key);
      this.hasNewKey = false;
      if (isBreak || this.loadSize === loadLimit || batch.count === this.toSkip) {
        if (!isBreak) this.overflows++;
        this.endLoad(batch);
        if (batch.count >= this.batchRecords || batch.count === this.toSkip) {
          this.waiting = cursor;
          return true;
        }
      }
      filler.add(cursor, tagView);
      this.loadSize++;
    }
    return false;
  }

  private nextAdmitted(): Cursor | undefined {
    const { merge, admission } = this;
    while (!admission.hasEnough && !this.reachedStopCode) {
      const cursor = merge.nextWithSameKey() ?? this.nextMerged();
      if (!cursor) break;
      const admitted = admission.admit(cursor);
      if (admitted === Admitted.Yes) return cursor;
      if (admitted === Admitted.No) continue;
      merge.unread();
      this.reachedStopCode = true;
      break;
    }
    return undefined;
  }

  private nextMerged(): Cursor | undefined {
    this.filler.flush();
    this.hasNewKey = true;
    return this.merge.next();
  }

  private endLoad(batch: Batch): void {
    if (this.loadSize === 0) return;
    this.filler.flush();
    batch.loadEnds.push(batch.count);
    this.loads++;
    this.largestLoad = Math.max(this.largestLoad, this.loadSize);
    this.loadSize = 0;
  }
}
