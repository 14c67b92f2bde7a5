import { CodePage, type CodePageData } from "../../../../datasets/code-page.js";
import { Abend } from "../../../../diagnostics/diagnostic.js";
import { LIMITS } from "../../../../diagnostics/limits.js";
import { withCommas } from "../../../../diagnostics/wording.js";
import { alphabetOf } from "../../../../words/page-alphabet.js";
import { FILE_CODE_LENGTH } from "../../extract-area.js";
import type { Batch } from "../batch.js";
import type { ProcessingExit } from "../exit.js";
import { Kernel } from "../kernel/kernel.js";
import type { KernelSetup } from "../kernel/setup.js";
import type { OpenLayout, WorkPlan } from "../plan.js";
import { recordName } from "../record-numbers.js";
import { ComparisonCards } from "./comparison.js";
import { ExitRecords } from "./exit-records.js";
import { Posting } from "./posting.js";

/** All that a thread needs to work on batches. */
export interface WorkerSetup {
  readonly plan: WorkPlan;
  readonly page: CodePageData;
  readonly outputs: readonly OpenLayout[];
  /** The DD names of IA, IB and IC, for messages. */
  readonly inputNames: readonly string[];
  readonly seed: number;
}

/** Room to spare costs nothing until it is used, and saves making the kernel anew for each larger batch. */
const SPARE_ROWS = 50_000;

/** Turns the memory loads of a batch into output records. It depends on no other batch. */
export class BatchWorker {
  private readonly kernelSetup: KernelSetup;
  private readonly cards: ComparisonCards;
  private readonly posting: Posting;
  private readonly exitRecords?: ExitRecords;
  private readonly inputNames: readonly string[];
  private kernel?: Kernel;

  constructor({ plan, page: { ccsid, codePoints }, outputs, inputNames, seed }: WorkerSetup, exit?: ProcessingExit) {
    const page = new CodePage(ccsid, codePoints.slice());
    const multiBuyerCode = page.encode(
      plan.multiBuyerCode ?? "",
      plan.multiBuyerCode === undefined ? 0 : FILE_CODE_LENGTH,
    );
    this.exitRecords = exit && new ExitRecords(exit, plan, page, inputNames);
    const referee = exit?.has("L") ? this.exitRecords : undefined;
    this.kernelSetup = { plan, alphabet: alphabetOf(page), outputs, multiBuyerCode, seed, referee };
    this.inputNames = inputNames;
    this.cards = new ComparisonCards(plan, page);
    this.posting = new Posting(plan, page, inputNames);
  }

  async work(batch: Batch): Promise<Batch> {
    try {
      return await this.workOn(batch);
    } catch (error) {
      if (!(error instanceof RangeError && /array (buffer allocation|length)/i.test(error.message))) throw error;
      const last = recordName(batch.tags, batch.count - 1, this.inputNames);
      const text = `there is no room for the memory load of about ${withCommas(batch.count)} records that ends at ${last}`;
      throw new Abend({ id: "MPG010E", text, hint: LIMITS.programs.loadBytes.hint });
    }
  }

  private async workOn(batch: Batch): Promise<Batch> {
    const { count } = batch;
    if (!this.kernel || this.kernel.capacity < count) {
      this.kernel = await Kernel.create(this.kernelSetup, count + (count >> 2) + Math.min(4 * count, SPARE_ROWS));
    }
    const { kernel, cards, exitRecords } = this;
    kernel.read(batch, cards.selections(batch));
    if (this.kernelSetup.plan.compares) {
      const compare = () =>
        kernel.compare(
          cards.fieldValues(batch, () => kernel.areas(false)),
          this.inputNames,
        );
      const { members, ...counts } = exitRecords ? exitRecords.aroundComparison(kernel, batch, compare) : compare();
      batch.summary = { ...counts, postings: this.posting.postAll(members, kernel.records(), batch.tags) };
      exitRecords?.presentGroups(kernel, batch, members, counts.uniques);
    }
    kernel.build(batch);
    return batch;
  }
}
