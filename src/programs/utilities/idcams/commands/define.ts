import type { Definition, GenerationGroup } from "../../../../datasets/definitions.js";
import { type Entries, isCluster } from "../entries.js";
import { failure } from "../invocation.js";
import { flag, nested, readKeywords, required } from "../syntax/grammar.js";
import { invalid } from "../syntax/items.js";
import type { Token } from "../syntax/scanner.js";
import { entryName, number } from "../syntax/values.js";
import { CATALOG, type Command, type CommandReader } from "./command.js";
import {
  ALTERNATE_INDEX,
  CLUSTER,
  clusterFrom,
  DATA_COMPONENT,
  INDEX_COMPONENT,
  indexFrom,
  PROTECTION,
} from "./define-cluster.js";

const USUAL_LIMIT = 255;
const EXTENDED_LIMIT = 999;

/** What ALTER may change too. */
export const GROUP_KEYWORDS = {
  LIMIT: ["LIM", number(1, EXTENDED_LIMIT)],
  SCRATCH: ["SCR", flag],
  NOSCRATCH: ["NSCR", flag],
  EMPTY: ["EMP", flag],
  NOEMPTY: ["NEMP", flag],
} as const;

export const GROUP_OPPOSITES = [
  ["SCRATCH", "NOSCRATCH"],
  ["EMPTY", "NOEMPTY"],
] as const;

const GROUP = nested({
  acted: { ...GROUP_KEYWORDS, NAME: ["", entryName], EXTENDED: ["EXT", flag], NOEXTENDED: ["NEXT", flag] },
  exclusive: [...GROUP_OPPOSITES, ["EXTENDED", "NOEXTENDED"]],
  idle: "OWNER(), TO(), FOR(), PURGE PRG, NOPURGE NPRG, LIFO",
  refused: "FIFO",
});

const PATH = nested({
  acted: { NAME: ["", entryName], PATHENTRY: ["PENT", entryName] },
  idle: `${PROTECTION}, FILE(), MODEL(), UPDATE UPD, NOUPDATE NUPD, NORECATALOG NRCTLG`,
  refused: "RECATALOG RCTLG",
});

const DEFINE = {
  acted: {
    CLUSTER: ["CL", CLUSTER],
    ALTERNATEINDEX: ["AIX", ALTERNATE_INDEX],
    GENERATIONDATAGROUP: ["GDG", GROUP],
    PATH: ["", PATH],
    DATA: ["", DATA_COMPONENT],
    INDEX: ["IX", INDEX_COMPONENT],
  },
  exclusive: [["CLUSTER", "ALTERNATEINDEX", "GENERATIONDATAGROUP", "PATH"]],
  idle: CATALOG,
  refused: "ALIAS, NONVSAM NVSAM, PAGESPACE PGSPC, SPACE SPC, USERCATALOG UCAT, MASTERCATALOG MCAT",
} as const;

export const readDefine: CommandReader = (items, verb, note) => {
  const given = readKeywords(DEFINE, items, verb, note);
  const { CLUSTER: cluster, ALTERNATEINDEX: index, GENERATIONDATAGROUP: group, PATH: path } = given;
  const main = required(cluster ?? index ?? group ?? path, verb, "CLUSTER, ALTERNATEINDEX, PATH or GDG");
  const name = required(main.NAME, verb, "NAME");
  if (cluster) {
    if ((cluster.NONINDEXED ?? cluster.NUMBERED) && (given.DATA?.KEYS ?? cluster.KEYS))
      note({ id: "CRD013I", text: "KEYS is not used: only an INDEXED cluster has keys", place: verb.place });
    return defining(name, (entries) => clusterFrom(name, cluster, given, entries));
  }
  if (index) {
    const base = required(index.RELATE, verb, "RELATE");
    return defining(name, (entries) => indexFrom(name, base, index, given, entries));
  }
  if (given.DATA ?? given.INDEX) throw invalid(verb, "only a cluster or an alternate index has DATA and INDEX");
  if (group) {
    const definition = groupFrom(group, verb);
    return defining(name, () => definition);
  }
  const entry = required(path?.PATHENTRY, verb, "PATHENTRY");
  return defining(name, (entries) => {
    if (!isCluster(entries.get(entry))) throw failure(`PATHENTRY ${entry} is not a cluster or an alternate index`);
    return { type: "PATH", entry };
  });
};

function groupFrom({ LIMIT, EXTENDED, SCRATCH, EMPTY }: ReturnType<typeof GROUP>, verb: Token): GenerationGroup {
  const limit = required(LIMIT, verb, "LIMIT");
  if (limit > USUAL_LIMIT && !EXTENDED) throw invalid(verb, `a LIMIT above ${USUAL_LIMIT} needs EXTENDED`);
  return { type: "GDG", limit, scratch: SCRATCH ?? false, empty: EMPTY ?? false, rolledOff: [] };
}

function defining(name: string, definitionFrom: (entries: Entries) => Definition): Command {
  return {
    dataSets: [{ dataSet: { name }, use: "written" }],
    run(invocation) {
      invocation.operate(({ catalog }, entries) => {
        const definition = definitionFrom(entries);
        const components = definition.type === "CLUSTER" ? [definition.data, definition.index ?? []].flat() : [];
        const names = [name, ...components];
        const taken = names.find((own, index) => entries.get(own) !== undefined || names.indexOf(own) < index);
        if (taken !== undefined) {
          invocation.say("IDC3013I DUPLICATE DATA SET NAME");
          throw failure(`${name} is not defined, because the name ${taken} is taken`);
        }
        entries.define(name, definition);
        if (definition.type === "CLUSTER") catalog.create({ name }, {});
      });
    },
  };
}
