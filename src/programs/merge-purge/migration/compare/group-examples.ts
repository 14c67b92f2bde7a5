import { eachOf, SIDES, type Both, type Side } from "./both.js";
import { sideOf, type Example, type Fate } from "./census.js";
import { ColumnReader, type ColumnRules } from "./columns.js";
import { shownRecord, type ComparedFile, type ShownRecord } from "./compared-file.js";
import { scanGroups, type GroupMark } from "./group-file.js";

export interface ShownGroup {
  readonly size: number;
  /** The first few. One that is not `shared` is in none of the example's groups of the other file. */
  readonly records: readonly (ShownRecord & { readonly shared: boolean })[];
}

/** Groups that have records in common. */
export interface GroupDifference extends Both<readonly ShownGroup[]> {
  readonly fate: Fate;
}

const MOST_SHOWN = 20;

interface FoundGroup {
  readonly digests: number[];
  readonly records: ShownRecord[];
}

/** Reads the files again, for the records of the examples' groups. */
export function withRecords(
  examples: readonly Example[],
  files: Both<ComparedFile>,
  mark: GroupMark,
  rules: ColumnRules,
): GroupDifference[] {
  const found = eachOf(SIDES, (side) =>
    findGroups(
      files[side],
      examples.flatMap((example) => numbersOf(example, side)),
      mark,
      rules,
    ),
  );
  return examples.map((example) => {
    const groups = eachOf(SIDES, (side) => numbersOf(example, side).flatMap((number) => found[side].get(number) ?? []));
    const against = (own: readonly FoundGroup[], others: readonly FoundGroup[]) => {
      const theirs = new Set(others.flatMap(({ digests }) => digests));
      return own.map(({ digests, records }) => ({
        size: digests.length,
        records: records.map((record, index) => ({ ...record, shared: theirs.has(digests[index]) })),
      }));
    };
    return { fate: example.fate, old: against(groups.old, groups.new), new: against(groups.new, groups.old) };
  });
}

const numbersOf = ({ group, others }: Example, side: Side) =>
  [group, ...others]
    .filter((each) => sideOf(each) === side)
    .map(Math.abs)
    .sort((a, b) => a - b);

function findGroups(file: ComparedFile, numbers: readonly number[], mark: GroupMark, rules: ColumnRules) {
  const groups = new Map<number, FoundGroup>(numbers.map((number) => [number, { digests: [], records: [] }]));
  const last = numbers.reduce((most, number) => Math.max(most, number), 0);
  const columns = new ColumnReader(file.page, rules, file.length);
  scanGroups(file, mark, (reader, number) => {
    const group = groups.get(number);
    if (!group) return number < last;
    columns.read(reader.bytes, reader.start, reader.length);
    columns.digest();
    if (group.digests.push(columns.shortDigest) <= MOST_SHOWN)
      group.records.push(shownRecord(reader.number, reader.copy(), file.page));
    return true;
  });
  return groups;
}
