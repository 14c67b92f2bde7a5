import { viewOf } from "../../../../datasets/bytes.js";
import type { CodePage } from "../../../../datasets/code-page.js";
import { exitFailure, type ExitRecord } from "../../../../exits/routine.js";
import { Referee } from "../../../../matching/referee.js";
import { Verdict } from "../../../../matching/verdict.js";
import { Area } from "../../extract-area.js";
import type { Batch } from "../batch.js";
import { AREA_BINARY_FIELDS } from "../binary-fields.js";
import { Return, type ProcessingExit } from "../exit.js";
import type { Kernel } from "../kernel/kernel.js";
import type { WorkPlan } from "../plan.js";
import { recordName } from "../record-numbers.js";

const SELECTIONS = " SM019";

/** Shows a batch to exit functions L and D, as the original held it: each record behind its extract area. */
export class ExitRecords extends Referee {
  private readonly width: number;
  private bytes = new Uint8Array(0);
  private tags: Uint8Array = this.bytes;
  private uniquesBefore = 0;

  constructor(
    private readonly exit: ProcessingExit,
    private readonly plan: WorkPlan,
    private readonly page: CodePage,
    private readonly inputNames: readonly string[],
  ) {
    super();
    this.width = Area.Length + plan.heldLength;
  }

  /** Runs `compare`, during which function L judges each pair. */
  aroundComparison<Result>(kernel: Kernel, batch: Batch, compare: () => Result): Result {
    if (!this.exit.has("L")) return compare();
    this.take(kernel, batch, false);
    const result = compare();
    this.giveBack(kernel, batch);
    return result;
  }

  override judge(driver: number, row: number): Verdict {
    const code = this.call("L", [driver, row]);
    return code === Return.Four ? Verdict.Field : code === Return.Eight ? Verdict.ForcedByExit : Verdict.Undecided;
  }

  /** Function D. The members are as the kernel's comparison gives them. */
  presentGroups(kernel: Kernel, batch: Batch, kernelMembers: Int32Array, uniques: number): void {
    if (!this.exit.has("D")) return;
    const members = kernelMembers.slice(); // The kernel's view ends when it is next called.
    this.take(kernel, batch, true);
    const view = viewOf(this.bytes);
    const rows = members.map((member) => (member < 0 ? ~member : member));
    for (const at of rows.map((row) => row * this.width + Area.Uniqueness))
      view.setInt32(at, view.getInt32(at) + this.uniquesBefore);
    this.uniquesBefore += uniques;
    let first = 0;
    members.forEach((member, index) => {
      if (member < 0) first = ~member;
      else this.call("D", [first, member]);
      if (index + 1 === members.length || members[index + 1] < 0) this.call("D", [first]);
    });
    this.giveBack(kernel, batch);
    for (const row of rows) kernel.select(row, this.selectionOf(row));
  }

  private selectionOf(row: number): number {
    const selection = this.page.codePoints[this.bytes[row * this.width + Area.Selection]];
    if (SELECTIONS.includes(String.fromCodePoint(selection))) return selection;
    const cause = `left ${this.describe(row)} with the selection indicator "${String.fromCodePoint(selection)}"`;
    throw exitFailure(this.exit.name, cause, undefined, "Position 36 must be S, M, 0, 1, 9 or blank.");
  }

  private call(letter: string, rows: readonly number[]): number {
    const records = rows.map((row): ExitRecord => {
      const bytes = this.bytes.subarray(row * this.width, (row + 1) * this.width);
      return { bytes, prefix: Area.Length, binaryFields: AREA_BINARY_FIELDS };
    });
    return this.exit.call(letter, records, () => rows.map((row) => this.describe(row)).join(" and "));
  }

  private describe(row: number): string {
    return recordName(this.tags, row, this.inputNames);
  }

  private take(kernel: Kernel, { count, tags }: Batch, isCompared: boolean): void {
    const { areaLength, heldLength } = this.plan;
    this.tags = tags;
    this.bytes = new Uint8Array(count * this.width);
    const areas = kernel.areas(isCompared);
    const records = kernel.records();
    for (let row = 0; row < count; row++) {
      const record = row * (areaLength + heldLength) + areaLength;
      this.bytes.set(areas.subarray(row * Area.Length, (row + 1) * Area.Length), row * this.width);
      this.bytes.set(records.subarray(record, record + heldLength), row * this.width + Area.Length);
    }
  }

  private giveBack(kernel: Kernel, { count }: Batch): void {
    const { areaLength, heldLength } = this.plan;
    const records = kernel.records();
    for (let row = 0; row < count; row++) {
      const record = this.bytes.subarray(row * this.width + Area.Length, (row + 1) * this.width);
      records.set(record, row * (areaLength + heldLength) + areaLength);
    }
  }
}
