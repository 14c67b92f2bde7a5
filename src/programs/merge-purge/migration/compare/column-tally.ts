import type { Span } from "../../../../datasets/records.js";
import type { HeldRecord } from "./alignment.js";
import { rangeOf, runsOf, type ColumnRange, type ColumnRules } from "./columns.js";

export interface ColumnDifference {
  readonly columns: ColumnRange;
  readonly name?: string;
  readonly records: number;
}

/** Counts the changed records by where they differ. */
export class ColumnTally {
  /** Each column's field, or -1. The first that is named wins. */
  private readonly fieldOf: Int32Array;
  private readonly byField: Float64Array;
  private readonly byColumn: Float64Array;
  private readonly withSameByte: Float64Array;

  constructor(
    private readonly rules: ColumnRules,
    width: number,
  ) {
    this.fieldOf = new Int32Array(width).fill(-1);
    for (const [field, { start, length }] of [...rules.names.entries()].reverse())
      this.fieldOf.fill(field, start, start + length);
    this.byField = new Float64Array(rules.names.length);
    this.byColumn = new Float64Array(width);
    this.withSameByte = new Float64Array(width);
  }

  add(old: HeldRecord, young: HeldRecord): void {
    const { fieldOf } = this;
    for (let column = 0, counted = -1; column < fieldOf.length; column++) {
      if (old.symbols[column] === young.symbols[column]) continue;
      this.byColumn[column]++;
      if (old.bytes[column] === young.bytes[column]) this.withSameByte[column]++;
      if (fieldOf[column] >= 0 && fieldOf[column] !== counted) this.byField[(counted = fieldOf[column])]++;
    }
  }

  /** A run of columns has the count of its column that differs most often. */
  differences(): ColumnDifference[] {
    const { fieldOf, byColumn, byField } = this;
    const fields = this.rules.names.map((field, index) => ({
      columns: rangeOf(field),
      name: field.name,
      records: byField[index],
    }));
    const runs = runsOf(fieldOf.length, (column) => fieldOf[column] < 0 && byColumn[column] > 0).map((run) => ({
      columns: rangeOf(run),
      records: byColumn.subarray(run.start, run.start + run.length).reduce((most, count) => Math.max(most, count)),
    }));
    return [...fields.filter(({ records }) => records > 0), ...runs].sort((a, b) => a.columns[0] - b.columns[0]);
  }

  /** The columns that mostly differ only because they were taken for text. */
  untranslated(): Span[] {
    return runsOf(this.fieldOf.length, (column) => 2 * this.withSameByte[column] > this.byColumn[column]);
  }
}
