import type { Cluster } from "../../../../datasets/definitions.js";
import type { Span } from "../../../../datasets/records.js";
import { isCluster, type Entries } from "../entries.js";
import { INDEX_HEADER, pointerLength } from "../records/alternate-index.js";
import { USUAL_RECORD } from "../records/ends.js";
import { failure } from "../invocation.js";
import { choice, flag, nested, valuesOf } from "../syntax/grammar.js";
import { invalid, type Item, type Note } from "../syntax/items.js";
import { entryName, keySpan, LARGEST_NUMBER, numberIn } from "../syntax/values.js";

const USUAL_KEY: Span = { start: 0, length: 64 };
const USUAL_SIZES = { averageRecord: USUAL_RECORD, longestRecord: USUAL_RECORD };
const SPANNED_SIZES = { averageRecord: 4086, longestRecord: 32_600 };
/** The longest cluster name that leaves room for ".INDEX" in 44 characters. */
const LONGEST_STEM = 38;

export const PROTECTION = `OWNER(), TO(), FOR(), ATTEMPTS ATT(), AUTHORIZATION AUTH(), CODE(), CONTROLPW CTLPW(),
  MASTERPW MRPW(), READPW RDPW(), UPDATEPW UPDPW()`;

/** What ALTER accepts too. */
export const TUNING = `${PROTECTION}, ACCOUNT ACCT(), BUFFERSPACE BUFSP BUFSPC(), BUFND(), BUFNI(), BWO(), ERASE ERAS,
  NOERASE NERAS, EXCEPTIONEXIT EEXT(), FILE(), FREESPACE FSPC(), FRLOG(), LOG(), LOGSTREAMID LSID(), LOGREPLICATE,
  NOLOGREPLICATE, MANAGEMENTCLASS MGMTCLAS MGMTCLASS(), STORAGECLASS STORCLAS STORCLASS(), SHAREOPTIONS SHR(), STRNO(),
  WRITECHECK WCK, NOWRITECHECK NWCK`;

const LAYOUT = `${TUNING}, CYLINDERS CYL(), TRACKS TRK(), RECORDS REC(), KILOBYTES KB(), MEGABYTES MB(), BLOCKS BLK(),
  VOLUMES VOL(), CONTROLINTERVALSIZE CISZ CNVSZ CISIZE(), DATACLASS DATACLAS(), EATTR(), KEYLABEL(), KEYRANGES KRNG(),
  SPEED, RECOVERY RCVY, UNIQUE UNQ, SUBALLOCATION SUBAL, IMBED IMBD, NOIMBED NIMBD, REPLICATE REPL, NOREPLICATE NREPL,
  ORDERED ORD, UNORDERED UNORD, NORECATALOG NRCTLG, RLSENABLE RLSE, RLSQUIESCE RLSQ, DEFAULTVOLUMES DFVOL`;

function recordSizes(item: Item) {
  const [averageRecord, longestRecord] = valuesOf(item, 2).map((size) => numberIn(size, 1, LARGEST_NUMBER));
  if (averageRecord > longestRecord) throw invalid(item.token, "RECORDSIZE gives the average and then the longest");
  return { averageRecord, longestRecord };
}

/** A second value names the model's catalog. */
const modelName = (item: Item, note: Note) => entryName({ ...item, list: valuesOf(item, 1, 2).slice(0, 1) }, note);

const SHARED = {
  acted: {
    NAME: ["", entryName],
    KEYS: ["", keySpan],
    RECORDSIZE: ["RECSZ", recordSizes],
    MODEL: ["", modelName],
    REUSE: ["RUS", flag],
    NOREUSE: ["NRUS", flag],
    SPANNED: ["SPND", flag],
    NONSPANNED: ["NSPND", flag],
  },
  exclusive: [
    ["REUSE", "NOREUSE"],
    ["SPANNED", "NONSPANNED"],
  ],
  idle: LAYOUT,
  refused: "RECATALOG RCTLG, LINEAR LIN, ZFS, DATABASE",
} as const;

const UNIQUENESS = { UNIQUEKEY: ["UNQK", flag], NONUNIQUEKEY: ["NUNQK", flag] } as const;

export const DATA_COMPONENT = nested({
  ...SHARED,
  acted: { ...SHARED.acted, ...UNIQUENESS },
  exclusive: [...SHARED.exclusive, ["UNIQUEKEY", "NONUNIQUEKEY"]],
});

/** No index is stored, so only its name counts. */
export const INDEX_COMPONENT = nested({
  acted: { NAME: SHARED.acted.NAME },
  idle: `${LAYOUT}, KEYS(), RECORDSIZE RECSZ(), MODEL(), REUSE RUS, NOREUSE NRUS, SPANNED SPND, NONSPANNED NSPND,
    UNIQUEKEY UNQK, NONUNIQUEKEY NUNQK`,
  refused: SHARED.refused,
});

export const CLUSTER = nested({
  ...SHARED,
  acted: { ...SHARED.acted, INDEXED: ["IXD", flag], NONINDEXED: ["NIXD", flag], NUMBERED: ["NUMD", flag] },
  exclusive: [...SHARED.exclusive, ["INDEXED", "NONINDEXED", "NUMBERED"]],
});

export const ALTERNATE_INDEX = nested({
  ...SHARED,
  acted: {
    ...SHARED.acted,
    ...UNIQUENESS,
    RELATE: ["REL", entryName],
    UPGRADE: ["UPG", flag],
    NOUPGRADE: ["NUPG", flag],
  },
  exclusive: [...SHARED.exclusive, ["UNIQUEKEY", "NONUNIQUEKEY"], ["UPGRADE", "NOUPGRADE"]],
});

type Component = ReturnType<typeof DATA_COMPONENT>;

interface Components {
  readonly DATA?: Component;
  readonly INDEX?: ReturnType<typeof INDEX_COMPONENT>;
}

/** Each attribute is that of DATA, else of the cluster, else of the model, else IBM's default. */
export function clusterFrom(
  name: string,
  own: ReturnType<typeof CLUSTER>,
  parts: Components,
  entries: Entries,
): Cluster {
  const model = modelOf(own, parts, entries);
  const stated = (["INDEXED", "NONINDEXED", "NUMBERED"] as const).find((keyword) => own[keyword]);
  const organization = stated ?? model?.organization ?? "INDEXED";
  const isSpanned = choice(parts.DATA?.SPANNED, parts.DATA?.NONSPANNED) ?? own.SPANNED;
  const { index, ...common } = commonTo(name, own, parts, model, isSpanned ? SPANNED_SIZES : USUAL_SIZES);
  if (organization !== "INDEXED") return { ...common, organization };
  const key = parts.DATA?.KEYS ?? own.KEYS ?? model?.key ?? USUAL_KEY;
  refuseKeyOutside(key, common.longestRecord, name);
  return { ...common, organization, key, index };
}

export function indexFrom(
  name: string,
  base: string,
  own: ReturnType<typeof ALTERNATE_INDEX>,
  parts: Components,
  entries: Entries,
): Cluster {
  const related = entries.get(base);
  if (related?.type !== "CLUSTER" || related.cluster.organization === "NUMBERED")
    throw failure(`RELATE ${base} is not an INDEXED or NONINDEXED cluster`);
  const model = modelOf(own, parts, entries);
  const key = parts.DATA?.KEYS ?? own.KEYS ?? model?.alternate?.key ?? USUAL_KEY;
  refuseKeyOutside(key, related.cluster.longestRecord, base);
  const common = commonTo(name, own, parts, model, SPANNED_SIZES);
  const least = INDEX_HEADER + key.length + pointerLength(related.cluster);
  if (common.longestRecord < least) throw failure(`RECORDSIZE must allow ${least} bytes, for a key and one pointer`);

  const uniqueness = [parts.DATA, own].map((part) => choice(part?.UNIQUEKEY, part?.NONUNIQUEKEY));
  const unique = uniqueness[0] ?? uniqueness[1] ?? model?.alternate?.unique ?? false;
  const upgrade = choice(own.UPGRADE, own.NOUPGRADE) ?? model?.alternate?.upgrade ?? true;
  const alternate = { base, key, unique, upgrade };
  return { ...common, organization: "INDEXED", key: { start: INDEX_HEADER, length: key.length }, alternate };
}

function commonTo(
  name: string,
  own: Component,
  parts: Components,
  model: Cluster | undefined,
  usual: typeof USUAL_SIZES,
) {
  const { DATA = {}, INDEX = {} } = parts;
  const { averageRecord, longestRecord } = DATA.RECORDSIZE ?? own.RECORDSIZE ?? model ?? usual;
  return {
    type: "CLUSTER",
    averageRecord,
    longestRecord,
    reuse: choice(DATA.REUSE, DATA.NOREUSE) ?? choice(own.REUSE, own.NOREUSE) ?? model?.reuse ?? false,
    data: DATA.NAME ?? componentName(name, "DATA"),
    index: INDEX.NAME ?? componentName(name, "INDEX"),
  } as const;
}

function componentName(cluster: string, kind: "DATA" | "INDEX"): string {
  if (cluster.endsWith(".CLUSTER")) return cluster.replace(/CLUSTER$/, kind);
  return `${cluster}.${cluster.length <= LONGEST_STEM ? kind : kind[0]}`;
}

function modelOf(own: Component, { DATA }: Components, entries: Entries): Cluster | undefined {
  const name = DATA?.MODEL ?? own.MODEL;
  if (name === undefined) return undefined;
  const entry = entries.get(name);
  const model = entry && "owner" in entry ? entry.owner : entry;
  if (!isCluster(model)) throw failure(`MODEL ${name} is not a cluster in the catalog`);
  return model.cluster;
}

function refuseKeyOutside({ start, length }: Span, longestRecord: number, name: string): void {
  if (start + length <= longestRecord) return;
  const text = `the key ends at byte ${start + length}, but a record of ${name} has at most ${longestRecord}`;
  throw failure(text, `KEYS gives the length and then the offset. The default is KEYS(${USUAL_KEY.length} 0).`);
}
