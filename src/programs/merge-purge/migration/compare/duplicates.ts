import { holdTo, LIMITS } from "../../../../diagnostics/limits.js";
import type { Both } from "./both.js";
import { Census, FATES, NO_GROUP, type Fate } from "./census.js";
import { ColumnReader, type ColumnRules } from "./columns.js";
import type { ComparedFile } from "./compared-file.js";
import { withRecords, type GroupDifference } from "./group-examples.js";
import { agreementOf, scanGroups, type Agreement, type GroupMark } from "./group-file.js";
import { Piles, WIDTH } from "./piles.js";
import { NO_ROW, Twins } from "./twins.js";

export interface DuplicatesCompared extends Agreement {
  readonly kind: "duplicates";
  readonly agree: boolean;
  readonly records: Both<number>;
  readonly groups: Both<Readonly<Record<Fate, number>>>;
  readonly examples: readonly GroupDifference[];
}

const RECORDS_IN_PILE = 500_000;

/** A record, as a row of the first piles. */
const enum Member {
  Low,
  High,
  Group,
  GroupSize,
}

/** The order of groups and of their records does not count, and neither does which record was kept. */
export function compareAsDuplicates(
  files: Both<ComparedFile>,
  mark: GroupMark,
  rules: ColumnRules,
  mostExamples: number,
  recordsInPile = RECORDS_IN_PILE,
): DuplicatesCompared {
  const expected = files.old.size / files.old.length + files.new.size / files.new.length;
  const [members, links] = [0, 1].map(() => new Piles(Math.ceil(expected / recordsInPile) || 1));
  try {
    const records = { old: deal(files.old, 1, mark, rules, members), new: deal(files.new, -1, mark, rules, members) };
    for (const pile of members) link(pile, links);
    const census = new Census(mostExamples);
    for (const pile of links) census.take(pile);
    const { groups, pairs, commonPairs } = census;
    return {
      kind: "duplicates",
      agree: FATES.every((fate) => fate === "same" || groups.old[fate] + groups.new[fate] === 0),
      records,
      groups,
      ...agreementOf(pairs.old, pairs.new, commonPairs),
      examples: withRecords(census.examples(), files, mark, rules),
    };
  } finally {
    members.remove();
    links.remove();
  }
}

/** Returns the count of records. */
function deal(file: ComparedFile, sign: number, mark: GroupMark, rules: ColumnRules, members: Piles): number {
  const columns = new ColumnReader(file.page, rules, file.length);
  const digests: number[] = [];
  let [current, count] = [0, 0];
  const endGroup = () => {
    holdTo(LIMITS.programs.comparedGroups, current, file.path);
    for (let at = 0; at < digests.length; at += 2)
      members.add(digests[at + 1], digests[at], digests[at + 1], sign * current, digests.length / 2);
    digests.length = 0;
  };
  scanGroups(file, mark, ({ bytes, start, length }, group) => {
    if (group !== current) endGroup();
    current = group;
    columns.read(bytes, start, length);
    columns.digest();
    digests.push(columns.low, columns.high);
    count++;
    return true;
  });
  endGroup();
  return count;
}

/** Finds each record's twin in the other file. The old records of a pile come first. */
function link(pile: Int32Array, links: Piles): void {
  const count = pile.length / WIDTH;
  const twins = new Twins(count);
  const partners = new Int32Array(count).fill(NO_ROW);
  for (let row = 0, at = 0; row < count; row++, at += WIDTH) {
    if (pile[at + Member.Group] > 0) twins.file(pile[at + Member.Low], pile[at + Member.High], row);
    else if ((partners[row] = twins.take(pile[at + Member.Low], pile[at + Member.High])) !== NO_ROW)
      partners[partners[row]] = row;
  }
  for (let row = 0, at = 0; row < count; row++, at += WIDTH) {
    const twin = partners[row] * WIDTH;
    const other = twin < 0 ? NO_GROUP : pile[twin + Member.Group];
    const group = pile[at + Member.Group];
    links.add(group, group, other, pile[at + Member.GroupSize], twin < 0 ? 0 : pile[twin + Member.GroupSize]);
  }
}
