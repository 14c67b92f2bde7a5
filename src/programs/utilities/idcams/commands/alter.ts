import { type DataSetName, formatDataSetName, parseQuotedName } from "../../../../datasets/data-set-name.js";
import type { GenerationGroup } from "../../../../datasets/definitions.js";
import { groupOf, rollOff } from "../../../../datasets/generations.js";
import { isGeneric } from "../../patterns.js";
import { type Entries, type Entry, isCluster } from "../entries.js";
import { type Invocation, Severity } from "../invocation.js";
import { choice, flag, type Given, readKeywords, required } from "../syntax/grammar.js";
import { invalid } from "../syntax/items.js";
import type { Token } from "../syntax/scanner.js";
import { genericName, one } from "../syntax/values.js";
import { CATALOG, type CommandReader, type DataSetUses } from "./command.js";
import { GROUP_KEYWORDS, GROUP_OPPOSITES } from "./define.js";
import { TUNING } from "./define-cluster.js";

const ALTER = {
  acted: { ...GROUP_KEYWORDS, NEWNAME: ["NEWNM", one(genericName)], REUSE: ["RUS", flag], NOREUSE: ["NRUS", flag] },
  exclusive: [...GROUP_OPPOSITES, ["REUSE", "NOREUSE"]],
  idle: `${CATALOG}, ${TUNING}, ADDVOLUMES AVOL(), REMOVEVOLUMES RVOL(), NULLIFY NULL(), PURGE PRG, NOPURGE NPRG, LIFO,
    EXTENDED EXT, UNINHIBIT UNINH, UPDATE UPD, NOUPDATE NUPD, RECLAIMCA, NORECLAIMCA, EXTENDEDADDRESSABLE EXTADDR`,
  refused: `KEYS, RECORDSIZE RECSZ, INHIBIT INH, ROLLIN ROL, FIFO, TYPE, UNIQUEKEY UNQK, NONUNIQUEKEY NUNQK, UPGRADE UPG,
    NOUPGRADE NUPG, LOCK, UNLOCK, CCSID, FILEDATA, ECSHARING ECSHR, NOECSHARING NECSHR, VOLUMEENTRY VOLENTRY VOLENT,
    LIBRARYENTRY LIBENTRY LIBENT`,
} as const;

type Changes = Given<typeof ALTER.acted>;

export const readAlter: CommandReader = (items, verb, note) => {
  const target = genericName(required(items.at(0), verb, "a name"), note);
  required(items.at(1), verb, "something to change");
  const changes = readKeywords(ALTER, items.slice(1), verb, note);
  checkNames(target, changes, verb);
  const { NEWNAME } = changes;
  const dataSets: DataSetUses =
    NEWNAME && !isGeneric(target.name)
      ? [
          { dataSet: target, use: "deleted" },
          { dataSet: NEWNAME, use: "written" },
        ]
      : [];
  return {
    dataSets,
    run(invocation) {
      const names = isGeneric(target.name)
        ? invocation.operate((_, entries) => entries.matching(target.name).map(({ name }) => name))
        : [];
      // One operation for each, so that renaming a cluster and then its component sees both changes.
      for (const name of names.length > 0 ? names : [target.name]) {
        const obstacle = invocation.operate((_, entries) =>
          NEWNAME && target.member !== undefined
            ? renameMember(target, NEWNAME, entries)
            : alter(name, changes, NEWNAME && newNameOf(name, target.name, NEWNAME.name), entries, invocation),
        );
        const shown = formatDataSetName({ ...target, name });
        if (obstacle === undefined) invocation.say(`IDC0531I ENTRY ${shown} ALTERED`);
        else invocation.flag(Severity.bypassed, `${shown} is not altered: ${obstacle}`);
      }
    },
  };
};

function checkNames({ name, member }: DataSetName, changes: Changes, verb: Token): void {
  const { NEWNAME } = changes;
  if (member !== undefined || NEWNAME?.member !== undefined) {
    const isRename = NEWNAME?.name === name && Object.keys(changes).length === 1;
    if (!isRename || [member, NEWNAME.member].some((own) => own === undefined || isGeneric(own)))
      throw invalid(verb, "a member can only be given a NEWNAME, which must be one member of the same library");
  }
  if (NEWNAME && NEWNAME.name.split("*").length !== name.split("*").length)
    throw invalid(verb, "the name and NEWNAME must have as many * as each other");
}

/** Each * of the new name takes the qualifier that the same * of the pattern matched. */
function newNameOf(name: string, pattern: string, newPattern: string): string {
  const wanted = pattern.split(".");
  const matched = name.split(".").filter((_, index) => wanted[index] === "*");
  return newPattern.replaceAll("*", () => matched.shift() ?? "");
}

/** These return what is in the way, if anything is, before they change a thing. */
function renameMember(from: DataSetName, to: DataSetName, { catalog }: Entries): string | undefined {
  if (!catalog.isLibrary(from.name) || !catalog.has(from)) return "there is no such member";
  if (catalog.has(to)) return `${formatDataSetName(to)} exists`;
  catalog.rename(from, to);
  return undefined;
}

function alter(
  name: string,
  changes: Changes,
  newName: string | undefined,
  entries: Entries,
  invocation: Invocation,
): string | undefined {
  const entry = entries.get(name);
  if (!entry) return "it is not in the catalog";
  if (newName !== undefined && entries.get(newName)) return `the name ${newName} is taken`;
  if (newName !== undefined && typeof parseQuotedName(newName) === "string") return `${newName} cannot be a name`;
  const reuse = choice(changes.REUSE, changes.NOREUSE);
  if (reuse !== undefined && !isCluster(entry) && !("owner" in entry)) return "only a cluster has REUSE";
  if (entry.type === "GDG") {
    if (newName !== undefined) return "a generation group cannot be renamed";
    alterGroup(name, entry.group, changes, entries, invocation);
  } else if (Object.keys(GROUP_KEYWORDS).some((keyword) => keyword in changes)) return "it is not a generation group";
  else redefine(entry, newName ?? name, reuse, entries);
  return undefined;
}

function alterGroup(
  name: string,
  old: GenerationGroup,
  changes: Changes,
  entries: Entries,
  invocation: Invocation,
): void {
  const scratch = choice(changes.SCRATCH, changes.NOSCRATCH) ?? old.scratch;
  // A lower limit rolls off only the excess, even from an EMPTY group.
  entries.define(name, { ...old, limit: changes.LIMIT ?? old.limit, scratch, empty: false });
  for (const generation of rollOff(entries.catalog, name))
    invocation.say(`GENERATION ${generation} ROLLED OFF${scratch ? " AND DELETED" : ""}`);
  const empty = choice(changes.EMPTY, changes.NOEMPTY) ?? old.empty;
  entries.define(name, { ...(groupOf(entries.catalog, name) ?? old), empty });
}

function redefine(entry: Entry, name: string, reuse: boolean | undefined, entries: Entries): void {
  if ("owner" in entry) {
    const { cluster } = entry.owner;
    const component = entry.type === "DATA" ? { data: name } : { index: name };
    entries.define(entry.owner.name, { ...cluster, ...component, reuse: reuse ?? cluster.reuse });
    return;
  }
  if (name !== entry.name) entries.catalog.rename({ name: entry.name }, { name });
  if (entry.type === "PATH") entries.define(name, entry.path);
  if (!isCluster(entry)) return;
  entries.define(name, { ...entry.cluster, reuse: reuse ?? entry.cluster.reuse });
  for (const dependent of entries.dependentsOf(entry.name)) {
    if (dependent.type === "PATH") entries.define(dependent.name, { type: "PATH", entry: name });
    else if (isCluster(dependent) && dependent.cluster.alternate)
      entries.define(dependent.name, {
        ...dependent.cluster,
        alternate: { ...dependent.cluster.alternate, base: name },
      });
  }
}
