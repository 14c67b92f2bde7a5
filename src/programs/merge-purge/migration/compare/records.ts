import { hexOf } from "../../../../datasets/bytes.js";
import type { InputContext } from "../../../../datasets/input.js";
import { describeColumns } from "../../../../diagnostics/render.js";
import { RecordReader } from "../../record-reader.js";
import { align, Lookahead, type HeldRecord } from "./alignment.js";
import { eachOf, SIDES, type Both } from "./both.js";
import { ColumnTally, type ColumnDifference } from "./column-tally.js";
import { BLANK, ColumnReader, rangeOf, runsOf, type ColumnRange, type ColumnRules } from "./columns.js";
import { shownRecord, type ComparedFile, type ShownRecord } from "./compared-file.js";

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
  readonly columns: readonly ColumnDifference[];
  /** The first few. */
  readonly examples: readonly RecordDifference[];
}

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
    equal,
    changed,
    onlyIn,
    columns: tally.differences(),
    examples,
  };
}

/** A binary byte or a control character. */
const isUnprintable = (symbol: number) => symbol < BLANK || (symbol >= 0x80 && symbol < 0xa0);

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
    const needsHex = ({ symbols }: HeldRecord) =>
      symbols.subarray(run.start, run.start + run.length).some(isUnprintable);
    const hex = eachOf({ old, new: young }, ({ bytes }) => hexOf(bytes, run.start, run.length));
    return { columns: rangeOf(run), hex: needsHex(old) || needsHex(young) ? hex : undefined };
  });
  return { ...shown, columns };
}
