import type { CodePage } from "../../../../datasets/code-page.js";
import type { InputContext } from "../../../../datasets/input.js";
import { Code } from "../../../../diagnostics/diagnostic.js";
import { withCommas } from "../../../../diagnostics/wording.js";
import { strideOf, type WorkPlan } from "../../cm30/plan.js";
import { ColumnReader, type ColumnRules } from "../compare/columns.js";
import type { ComparedFile } from "../compare/compared-file.js";
import { scanGroups, type GroupMark } from "../compare/group-file.js";
import { NO_ROW, Twins } from "../compare/twins.js";
import type { Loads } from "../loads.js";
import { refusal } from "../studied-deck.js";
import type { Drawn } from "./draw.js";

interface OldRun {
  readonly file: ComparedFile;
  readonly mark: GroupMark;
  readonly rules: ColumnRules;
}

/** For each drawn record, the searched ones first, the number of its group in the old file, or NO_GROUP. */
export function oldGroupsOf(
  drawn: Drawn,
  work: WorkPlan,
  page: CodePage,
  { file, mark, rules }: OldRun,
  tell: InputContext["tell"],
): Int32Array {
  const count = drawn.searched.count + drawn.heldOut.count;
  const width = Math.min(file.length, work.heldLength);
  const twins = digestsOf([drawn.searched, drawn.heldOut], work, new ColumnReader(page, rules, width));
  const columns = new ColumnReader(file.page, rules, width);
  const groups = new Int32Array(count);
  let [read, found] = [0, 0];
  scanGroups(file, mark, ({ bytes, start, length }, group) => {
    columns.read(bytes, start, length);
    columns.digest();
    const row = twins.take(columns.low, columns.high);
    read++;
    if (row === NO_ROW) return true;
    groups[row] = group;
    found++;
    return true;
  });
  const hint =
    "Give the old run's input. If fields were changed or are packed, name columns that identify a record with --key.";
  if (read === 0) throw refusal(`${file.path} is empty, so there is nothing to agree with`, undefined, Code.failed);
  // Of a sample, only its share of the old records can be found, and that share is a rough one.
  const isWhole = count === drawn.records;
  const expected = isWhole ? read : (read * count) / drawn.records;
  const text = `only ${withCommas(found)} of the ${withCommas(read)} records of ${file.path} are in the ${isWhole ? "input" : "sample of the input"}`;
  if (found < expected / 4 || found === 0) throw refusal(text, hint, Code.failed);
  if (found < (isWhole ? expected : expected / 2))
    tell({ id: "MIG002W", text: `${text}; the rest are left out`, hint });
  return groups;
}

function digestsOf(sets: readonly Loads[], work: WorkPlan, columns: ColumnReader): Twins {
  const twins = new Twins(sets.reduce((sum, { count }) => sum + count, 0));
  let filed = 0;
  for (const { records, count } of sets) {
    for (let row = 0; row < count; row++) {
      columns.read(records, row * strideOf(work) + work.areaLength, work.heldLength);
      columns.digest();
      twins.file(columns.low, columns.high, filed++);
    }
  }
  return twins;
}
