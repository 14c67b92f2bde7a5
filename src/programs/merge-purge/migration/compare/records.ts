import { hexOf } from "../../../../datasets/bytes.js";
import type { InputContext } from "../../../../datasets/input.js";
import type { Span } from "../../../../datasets/records.js";
import { describeColumns } from "../../../../diagnostics/render.js";
import { RecordReader } from "../../record-reader.js";
import { align, Lookahead, type HeldRecord } from "./alignment.js";
import { eachOf, SIDES, type Both } from "./both.js";
import { ColumnReader, runsOf, type ColumnRules } from "./columns.js";
import { shownRecord, type ComparedFile, type ShownRecord } from "./compared-file.js";
import type { ColumnRange } from "./knowledge.js";

/** A changed record has both sides, and the columns that differ. */
export interface RecordDifference extends Partial<Both<ShownRecord>> {
  /** `hex` is given where the text would not show the difference. */
  readonly columns?: readonly { readonly columns: ColumnRange; readonly hex?: Both<string> }[];
}

export interface RecordsCompared {
  readonly kind: "records";
  readonly agree: boolean;
  readonly records: Both<number>;
  readonly equal: number;
  readonly changed: number;
  readonly onlyIn: Both<number>;
  /** Where the changed records differ: by field, where there are names, and else by run of columns. */
  readonly columns: readonly { readonly columns: ColumnRange; readonly name?: string; readonly records: number }[];
  /** The first few. */
  readonly examples: readonly RecordDifference[];
}

const rangeOf = ({ start, length }: Span): ColumnRange => [start + 1, start + length];

export function compareAsRecords(
  files: Both<ComparedFile>,
  rules: ColumnRules,
  mostExamples: number,
  tell: InputContext["tell"],
): RecordsCompared {
  const readers = eachOf(
    files,
    ({ page }) => new ColumnReader(page, rules, Math.max(files.old.length, files.new.length)),
  );
  const tally = new ColumnTally(rules, readers.old.symbols.length);
  const onlyIn = { old: 0, new: 0 };
  const examples: RecordDifference[] = [];
  let changed = 0;
  const note = (old: HeldRecord | undefined, young: HeldRecord | undefined) => {
    if (old && young) {
      changed++;
      tally.add(old, young);
    } else onlyIn[old ? "old" : "new"]++;
    if (examples.length < mostExamples) examples.push(exampleOf(old, young, files));
  };
  const ahead = eachOf(SIDES, (side) => new Lookahead(new RecordReader(files[side].fromStart()), readers[side]));
  const equal = align(ahead.old, ahead.new, note);
  const untranslated = tally.untranslated();
  if (untranslated.length > 0) {
    const where = untranslated.map((span) => describeColumns(rangeOf(span))).join(", ");
    const text = `the bytes are the same but the characters are not in ${where}; if the fields there are packed or binary, give --copybook or --binary`;
    tell({ id: "MIG003I", text });
  }
  return {
    kind: "records",
    agree: changed + onlyIn.old + onlyIn.new === 0,
    records: eachOf(onlyIn, (alone) => alone + equal + changed),
    ...{ equal, changed, onlyIn, columns: tally.differences(), examples },
  };
}

function exampleOf(
  old: HeldRecord | undefined,
  young: HeldRecord | undefined,
  files: Both<ComparedFile>,
): RecordDifference {
  const shown = {
    old: old && shownRecord(old.number, old.bytes, files.old.page),
    new: young && shownRecord(young.number, young.bytes, files.new.page),
  };
  if (!old || !young) return shown;
  const columns = runsOf(old.symbols.length, (column) => old.symbols[column] !== young.symbols[column]).map((run) => {
    const isControl = ({ symbols }: HeldRecord) =>
      symbols.subarray(run.start, run.start + run.length).some((symbol) => symbol < 0x20 || symbol >> 5 === 4);
    const hex = eachOf({ old, new: young }, ({ bytes }) => hexOf(bytes, run.start, run.length));
    return { columns: rangeOf(run), hex: isControl(old) || isControl(young) ? hex : undefined };
  });
  return { ...shown, columns };
}

/** Counts the changed records by where they differ. */
class ColumnTally {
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
  differences(): RecordsCompared["columns"] {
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
