import { formatAttributes } from "../../datasets/attributes.js";
import { Code } from "../../diagnostics/diagnostic.js";
import { describeColumns, underline } from "../../diagnostics/render.js";
import { plural, withCommas } from "../../diagnostics/wording.js";
import { FATES } from "../../programs/merge-purge/migration/compare/census.js";
import type { DuplicatesCompared } from "../../programs/merge-purge/migration/compare/duplicates.js";
import type { GroupDifference, ShownGroup } from "../../programs/merge-purge/migration/compare/group-examples.js";
import {
  compareFiles,
  type FileComparison,
  type FileOptions,
} from "../../programs/merge-purge/migration/compare/index.js";
import type { ShownRecord } from "../../programs/merge-purge/migration/compare/compared-file.js";
import type { RecordDifference, RecordsCompared } from "../../programs/merge-purge/migration/compare/records.js";
import type { CountsCompared, StatisticsCompared } from "../../programs/merge-purge/migration/compare/statistics.js";
import { outputOf, type Counts } from "../../programs/merge-purge/statistics-records.js";
import { Enquiry } from "./enquiry.js";
import { percent, tableLines, type Cell } from "./layout.js";
import type { DeckArguments } from "./options.js";
import { locate } from "../locate.js";
import { deckOf } from "./sources.js";

type CompareArguments = DeckArguments & Omit<FileOptions, "deck"> & { readonly old: string; readonly new: string };

export async function runCompare(args: CompareArguments): Promise<number> {
  const enquiry = new Enquiry("COMPARE", args);
  const [old, young] = [args.old, args.new].map((spec) => locate(spec, args.data));
  const found = compareFiles(old, young, { ...args, deck: await deckOf(args), onDiagnostic: enquiry.onDiagnostic });
  return enquiry.end("comparison", found, compareLines, found.agree ? Code.ok : Code.cutShort);
}

const SIDES = ["old", "new"] as const;
const KINDS = {
  records: "record by record",
  duplicates: "as duplicate files, group by group",
  statistics: "as statistics",
};

function compareLines(found: FileComparison): string[] {
  const { kind, files, agree } = found;
  const body =
    kind === "records" ? recordLines(found) : kind === "duplicates" ? groupLines(found) : statisticsLines(found);
  return [
    ...tableLines(SIDES.map((side) => [side, files[side].path, formatAttributes(files[side])])),
    `Compared ${KINDS[kind]}.`,
    "",
    ...body,
    "",
    agree ? "The files agree." : "The files differ.",
  ];
}

/** Room for a side and a record number, and for the rest of a line of 132 columns. */
const LABEL_WIDTH = 16;
const TEXT_WIDTH = 116;

const shownLine = (label: string, { number, text }: ShownRecord, from = 0) =>
  `${label}${withCommas(number).padStart(LABEL_WIDTH - 2 - label.length)}  ${text.slice(from, from + TEXT_WIDTH)}`;

function recordLines({ records, equal, changed, onlyIn, columns, examples }: RecordsCompared): string[] {
  const unshown = changed + onlyIn.old + onlyIn.new - examples.length;
  const counts = tableLines([
    ["Records", "Old", "New"],
    ["  equal", equal, equal],
    ["  changed", changed, changed],
    ["  only in this file", onlyIn.old, onlyIn.new],
    ["  in all", records.old, records.new],
  ]);
  const where = columns.map(({ columns, name = "", records }) => [`  ${describeColumns(columns)}`, records, name]);
  return [
    ...counts,
    ...(where.length > 0 ? ["", ...tableLines([["Changed in", "Records", ""], ...where])] : []),
    ...examples.flatMap((example) => ["", ...differenceLines(example)]),
    ...(unshown > 0 && examples.length > 0
      ? ["", `${plural(unshown, "more difference")} not shown; --examples sets how many are.`]
      : []),
  ];
}

const MOST_RUNS_LISTED = 6;

function differenceLines(difference: RecordDifference): string[] {
  const sides = SIDES.flatMap((side) => (difference[side] ? { side, record: difference[side] } : []));
  const { columns: runs } = difference;
  if (!runs) return sides.flatMap(({ side, record }) => [`Only in the ${side} file:`, shownLine(side, record)]);
  const [first, last] = runs[0].columns;
  // A long record is shown from far enough in for as many differences to be seen as will fit.
  const from = Math.max(0, Math.min(first - 1, runs[runs.length - 1].columns[1] - TEXT_WIDTH));
  const listed = runs.slice(0, MOST_RUNS_LISTED);
  const places = listed.map(({ columns }) => describeColumns(columns).replace(/^\D+/, "")).join(", ");
  const noun = runs.length === 1 && first === last ? "column" : "columns";
  return [
    `Changed in ${noun} ${places}${runs.length > listed.length ? " and more" : ""}${from > 0 ? ` (shown from column ${from + 1})` : ""}:`,
    ...sides.map(({ side, record }) => shownLine(side, record, from)),
    " ".repeat(LABEL_WIDTH) +
      underline(
        runs.map(({ columns }) => columns),
        "^",
      ).slice(from, from + TEXT_WIDTH),
    ...listed.flatMap(({ columns, hex }) =>
      hex
        ? `${" ".repeat(LABEL_WIDTH)}${describeColumns(columns)}: X'${hex.old.slice(0, 40)}' became X'${hex.new.slice(0, 40)}'`
        : [],
    ),
  ];
}

const FATE_NAMES = {
  same: "the same",
  split: "split",
  joined: "joined",
  regrouped: "regrouped",
  only: "only in this file",
};

function groupLines({ records, groups, oldPairs, newPairs, commonPairs, examples }: DuplicatesCompared): string[] {
  const total = (side: (typeof SIDES)[number]) => FATES.reduce((sum, fate) => sum + groups[side][fate], 0);
  return [
    ...tableLines([
      ["", "Old", "New"],
      ["Records", records.old, records.new],
      ["Groups", total("old"), total("new")],
      ...FATES.map((fate) => [`  ${FATE_NAMES[fate]}`, groups.old[fate], groups.new[fate]]),
      ["Pairs", oldPairs, newPairs],
      ["  in both files", commonPairs, commonPairs],
      ["  as a share", percent(commonPairs, oldPairs), percent(commonPairs, newPairs)],
    ]),
    "",
    `Pairwise agreement: ${percent(2 * commonPairs, oldPairs + newPairs)}`,
    ...(examples.length > 0
      ? ["", "Each group starts at old or new. A record with * is in none of the groups shown for the other file."]
      : []),
    ...examples.flatMap((example) => ["", ...groupDifferenceLines(example)]),
  ];
}

function groupDifferenceLines(difference: GroupDifference): string[] {
  const { fate, old } = difference;
  const headings = { same: "", split: "Split", joined: "Joined", regrouped: "Regrouped" };
  const membersOf = (side: string, { size, records }: ShownGroup) => [
    ...records.map((record, index) =>
      shownLine((index === 0 ? side : "").padEnd(4) + (record.shared || fate === "only" ? "" : "*"), record),
    ),
    ...(size > records.length ? [`${" ".repeat(LABEL_WIDTH)}and ${withCommas(size - records.length)} more`] : []),
  ];
  return [
    fate === "only" ? `Only in the ${old.length > 0 ? "old" : "new"} file:` : `${headings[fate]}:`,
    ...SIDES.flatMap((side) => difference[side].flatMap((group) => membersOf(side, group))),
  ];
}

const COUNTS: readonly (readonly [string, (counts: Counts) => number])[] = [
  ["Input", ({ input }) => input],
  ["Purge drops", ({ purgeDrops }) => purgeDrops],
  ["Multi drops", ({ multiDrops }) => multiDrops],
  ["Single drops", ({ singleDrops }) => singleDrops],
  ["Single out", ({ singleOut }) => singleOut],
  ["Multi out", ({ multiOut }) => multiOut],
  ["Output", outputOf],
];

function statisticsLines({ codes, total, states }: StatisticsCompared): string[] {
  const rowsOf = (name: string, { agree, old, new: young }: CountsCompared): Cell[][] => {
    const row = (first: string, side: string, counts: Counts) => [
      first,
      side,
      ...COUNTS.map(([, count]) => count(counts)),
    ];
    const changes = COUNTS.map(([, count]) => count(young) - count(old)).map((by) =>
      by === 0 ? "" : `${by > 0 ? "+" : "-"}${withCommas(Math.abs(by))}`,
    );
    return agree
      ? [row(name, "both", old)]
      : [row(name, "old", old), row("", "new", young), ["", "change", ...changes]];
  };
  const heading = (first: string) => [first, "", ...COUNTS.map(([name]) => name)];
  const byState = states.flatMap((line) => rowsOf(`${line.state ?? ""} ${line.code}`, line));
  return [
    ...tableLines([
      heading("File code"),
      ...codes.flatMap((line) => rowsOf(line.code, line)),
      ...rowsOf("Total", total),
    ]),
    ...(byState.length > 0 ? ["", ...tableLines([heading("State and code"), ...byState])] : []),
  ];
}
