import { type DataSetName, formatDataSetName } from "../../../../datasets/data-set-name.js";
import { generationsOf } from "../../../../datasets/generations.js";
import { plural } from "../../../../diagnostics/wording.js";
import { isGeneric, matches } from "../../patterns.js";
import { type Entries, type Entry, type EntryType, isCluster } from "../entries.js";
import { type Invocation, Severity } from "../invocation.js";
import { flag, readKeywords, required, valuesOf } from "../syntax/grammar.js";
import { invalid } from "../syntax/items.js";
import { genericName, namePattern } from "../syntax/values.js";
import { CATALOG, type CommandReader } from "./command.js";
import { MOST_NAMES, TYPE_KEYWORDS, typesIn } from "./entry-types.js";

const LETTERS = { NONVSAM: "A", GDG: "B", CLUSTER: "C", DATA: "D", AIX: "G", INDEX: "I", PATH: "R" } as const;

const DELETE = {
  acted: { ...TYPE_KEYWORDS, FORCE: ["FRC", flag], NOFORCE: ["NFRC", flag], MASK: ["", flag], NOMASK: ["", flag] },
  exclusive: [
    ["FORCE", "NOFORCE"],
    ["MASK", "NOMASK"],
  ],
  idle: `${CATALOG}, FILE(), PURGE PRG, NOPURGE NPRG, ERASE ERAS, NOERASE NERAS, SCRATCH SCR, NORECOVERY NRCVRY`,
  refused: `NOSCRATCH NSCR, RECOVERY RCVRY, EXCLUDE, TEST, ALIAS, USERCATALOG UCAT, MASTERCATALOG MCAT, SPACE SPC,
    PAGESPACE PGSPC, NVR, VVR, TRUENAME TNAME, LIBRARYENTRY LIBENTRY LIBENT, VOLUMEENTRY VOLENTRY VOLENT`,
} as const;

export const readDelete: CommandReader = (items, verb, note) => {
  const first = required(items.at(0), verb, "a name, or a list of names in parentheses");
  const given = readKeywords(DELETE, items.slice(1), verb, note);
  const list = first.token.kind === "(" ? valuesOf({ ...first, token: verb }, 1, MOST_NAMES) : [first];
  if (given.MASK && list.length > 1) throw invalid(list[1].token, "MASK takes only one name");
  const names = list.map((item) => (given.MASK && !item.list ? namePattern : genericName)(item, note));
  const options = { types: typesIn(given), force: given.FORCE ?? false };
  const plainNames = names.filter(({ name, member }) => !isGeneric(name) && !isGeneric(member));
  return {
    dataSets: plainNames.map((dataSet) => ({ dataSet, use: "deleted" })),
    run(invocation) {
      for (const name of names) {
        invocation.operate((_, entries) => {
          new Deletion(invocation, entries, options).delete(name);
        });
      }
    },
  };
};

class Deletion {
  private readonly gone = new Set<string>();

  constructor(
    private readonly invocation: Invocation,
    private readonly entries: Entries,
    private readonly options: { readonly types: readonly EntryType[]; readonly force: boolean },
  ) {}

  delete({ name, member }: DataSetName): void {
    if (member !== undefined) {
      this.deleteMembers(name, member);
      return;
    }
    const { types } = this.options;
    const found = this.entries.matching(name);
    const wanted = found.filter((entry) => !("owner" in entry) && types.includes(entry.type));
    // Groups go last, because the same pattern may have emptied them.
    for (const entry of wanted) if (entry.type !== "GDG") this.remove(entry);
    for (const entry of wanted) if (entry.type === "GDG") this.removeGroup(entry);
    if (wanted.length > 0) return;
    if (found.length === 0 || isGeneric(name)) {
      this.invocation.say(`IDC3012I ENTRY ${name} NOT FOUND`);
      this.spare(name, "it is not in the catalog");
    } else if ("owner" in found[0]) this.spare(name, `it is a component of ${found[0].owner.name}`);
    else this.spare(name, `its type is ${found[0].type}`);
  }

  private deleteMembers(name: string, pattern: string): void {
    const { catalog } = this.entries;
    const isLibrary = catalog.isLibrary(name);
    const members = isLibrary ? catalog.members(name).filter((member) => matches(pattern, member)) : [];
    for (const member of members) {
      catalog.delete({ name, member });
      this.invocation.say(`IDC0549I MEMBER ${member} DELETED`);
      this.invocation.totals.entriesDeleted++;
    }
    if (members.length > 0 || (isLibrary && pattern === "*")) return;
    const cause = isLibrary ? "the library has no such member" : `there is no library ${name}`;
    this.spare(formatDataSetName({ name, member: pattern }), cause);
  }

  private removeGroup(entry: Entry): void {
    const generations = generationsOf(this.entries.catalog, entry.name);
    if (generations.length > 0 && !this.options.force) {
      this.spare(entry.name, `it has ${plural(generations.length, "generation")}`, "FORCE deletes them with it.");
      return;
    }
    for (const name of generations.toReversed()) this.remove({ type: "NONVSAM", name });
    this.remove(entry);
  }

  /** A cluster takes its alternate indexes, paths and components with it. */
  private remove(entry: Entry): void {
    const { entries, invocation } = this;
    if (this.gone.has(entry.name)) return;
    this.gone.add(entry.name);
    if (isCluster(entry))
      for (const part of [...entries.dependentsOf(entry.name), ...entries.componentsOf(entry)])
        if (part.type !== "NONVSAM") this.remove(part);
    if (!("owner" in entry)) entries.catalog.delete({ name: entry.name });
    invocation.say(`IDC0550I ENTRY (${LETTERS[entry.type]}) ${entry.name} DELETED`);
    invocation.totals.entriesDeleted++;
  }

  private spare(name: string, cause: string, hint?: string): void {
    this.invocation.flag(Severity.bypassed, `${name} is not deleted: ${cause}`, hint);
  }
}
