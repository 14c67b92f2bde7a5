import { formatAttributes } from "../../../../datasets/attributes.js";
import { generationsOf } from "../../../../datasets/generations.js";
import { type ClusterEntry, type Entries, type Entry, isCluster, relativeOf } from "../entries.js";
import { type Invocation, Severity } from "../invocation.js";
import { endOfCluster, openEnd, printerFor } from "../records/ends.js";
import { flag, readKeywords, valuesOf } from "../syntax/grammar.js";
import { invalid, type Item, type Note } from "../syntax/items.js";
import { ddName, genericName, one, withoutMember } from "../syntax/values.js";
import { CATALOG, type CommandReader } from "./command.js";
import { ENTRY_TYPES, MOST_NAMES, TYPE_KEYWORDS, typesIn } from "./entry-types.js";

const FIELD_WIDTH = 24;

const pattern = (item: Item, note: Note) => withoutMember(genericName(item, note), item);
const patterns = (item: Item, note: Note) => valuesOf(item, 1, MOST_NAMES).map((name) => pattern(name, note));

const LISTCAT = {
  acted: {
    ...TYPE_KEYWORDS,
    DATA: ["", flag],
    INDEX: ["IX", flag],
    ENTRIES: ["ENT ENTRY", patterns],
    LEVEL: ["LVL", one(pattern)],
    NAME: ["", flag],
    ALL: ["", flag],
    OUTFILE: ["OFILE", ddName],
  },
  exclusive: [
    ["ENTRIES", "LEVEL"],
    ["NAME", "ALL"],
  ],
  idle: `${CATALOG}, FILE(), HISTORY HIST, VOLUME VOL VOLUMES, ALLOCATION ALLOC`,
  refused: `ALIAS, USERCATALOG UCAT, PAGESPACE PGSPC, SPACE SPC, CREATION CREAT, EXPIRATION EXPIR, NOTUSABLE NUS,
    LIBRARY LIB, LIBRARYENTRIES LIBENTRIES LIBENT, VOLUMEENTRIES VOLENTRIES VOLENT, CDILVL, NOCDILVL, PREFIX`,
} as const;

export const readListcat: CommandReader = (items, verb, note) => {
  const given = readKeywords(LISTCAT, items, verb, note);
  const { ENTRIES, LEVEL, ALL, OUTFILE } = given;
  if (LEVEL?.endsWith("*")) throw invalid(verb, "LEVEL cannot end in *", "It already takes in all that is below it.");
  const types = typesIn(given);
  return {
    run(invocation) {
      const printer = printerFor(OUTFILE, "CATALOG", invocation.step);
      invocation.operate((_, entries) => {
        const wanted = (name: string | undefined, found: readonly Entry[]) => {
          const ofType = [...new Set(found)].filter(({ type }) => types.includes(type));
          if (ofType.length === 0 && name !== undefined) missing(name, found.length > 0, invocation);
          return ofType;
        };
        const withParts = (name: string) => entries.matching(name).flatMap((own) => [own, ...partsOf(own, entries)]);
        const listed =
          ENTRIES?.flatMap((name) => wanted(name, withParts(name))) ??
          wanted(LEVEL, LEVEL === undefined ? entries.all() : entries.matching(`${LEVEL}.**`));
        for (const entry of listed)
          printer.block([headingOf(entry), ...(ALL ? detailsOf(entry, entries, invocation) : [])], ALL ? "0" : " ");
        printer.block(summaryOf(listed), "0");
      });
    },
  };
};

function missing(name: string, isOfOtherType: boolean, invocation: Invocation): void {
  if (!isOfOtherType) invocation.say(`IDC3012I ENTRY ${name} NOT FOUND`);
  const cause = isOfOtherType ? "it is not of a type that was asked for" : "it is not in the catalog";
  invocation.flag(Severity.warning, `${name} is not listed: ${cause}`);
}

/** What is listed with an entry that is asked for by name. */
function partsOf(entry: Entry, entries: Entries): Entry[] {
  if (isCluster(entry)) return entries.componentsOf(entry);
  const generations = entry.type === "GDG" ? generationsOf(entries.catalog, entry.name).toReversed() : [];
  return generations.flatMap((name) => entries.get(name) ?? []);
}

const headingOf = ({ type, name }: Entry) => `${`${type === "GDG" ? "GDG BASE" : type} `.padEnd(15, "-")} ${name}`;
const field = (name: string, value: number) => name + String(value).padStart(FIELD_WIDTH - name.length, "-");
const either = (isSo: boolean, word: string) => (isSo ? word : `NO${word}`);

function section(title: string, rows: readonly (readonly string[])[]): string[] {
  return rows.length === 0 ? [] : [`     ${title}`, ...rows.map((row) => `       ${row.join("     ")}`)];
}

function detailsOf(entry: Entry, entries: Entries, invocation: Invocation): string[] {
  const above = "owner" in entry ? [entry.owner] : entries.matching(relativeOf(entry) ?? "");
  const related = [...above, ...partsOf(entry, entries), ...entries.dependentsOf(entry.name)];
  const associations = related.map(({ type, name }) => [type.padEnd(9, "-") + name]);
  return [
    ...section("ATTRIBUTES", attributesOf(entry, entries)),
    ...section(
      "STATISTICS",
      entry.type === "DATA" ? [[field("REC-TOTAL", countRecords(entry.owner, invocation))]] : [],
    ),
    ...section("ASSOCIATIONS", associations),
  ];
}

function attributesOf(entry: Entry, { catalog }: Entries): string[][] {
  if (entry.type === "GDG") {
    const { limit, scratch, empty } = entry.group;
    return [[field("LIMIT", limit), either(scratch, "SCRATCH"), either(empty, "EMPTY")]];
  }
  if (entry.type === "NONVSAM") {
    const stored = formatAttributes(catalog.attributes({ name: entry.name }));
    return stored === "" ? [] : [[stored]];
  }
  if (entry.type === "AIX") return [[either(entry.cluster.alternate?.upgrade ?? false, "UPGRADE")]];
  if (entry.type !== "DATA") return [];
  const { key, longestRecord, averageRecord = longestRecord, organization, reuse, alternate } = entry.owner.cluster;
  return [
    [field("KEYLEN", key?.length ?? 0), field("AVGLRECL", averageRecord)],
    [field("RKP", key?.start ?? 0), field("MAXLRECL", longestRecord)],
    ...(alternate ? [[field("AXRKP", alternate.key.start), alternate.unique ? "UNIQKEY" : "NONUNIQKEY"]] : []),
    [organization, either(reuse, "REUSE")],
  ];
}

function countRecords(entry: ClusterEntry, invocation: Invocation): number {
  return invocation.operate((operation) => {
    const input = openEnd(endOfCluster(entry, operation.dds), operation);
    while (input.next());
    return input.recordsRead;
  });
}

function summaryOf(listed: readonly Entry[]): string[] {
  const line = (label: string, count: number) => " ".repeat(19) + field(`${label} `, count);
  const counts = ENTRY_TYPES.map((type) => line(type, listed.filter((entry) => entry.type === type).length));
  return ["         THE NUMBER OF ENTRIES PROCESSED WAS:", ...counts, line("TOTAL", listed.length)];
}
