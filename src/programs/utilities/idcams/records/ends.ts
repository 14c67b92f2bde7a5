import { type DataSetName, formatDataSetName } from "../../../../datasets/data-set-name.js";
import type { Cluster } from "../../../../datasets/definitions.js";
import type { Input } from "../../../../datasets/input.js";
import type { Printer } from "../../../../print/printer.js";
import type { Step } from "../../../program.js";
import type { DataSetUses } from "../commands/command.js";
import { type ClusterEntry, type Entries, isCluster } from "../entries.js";
import { failure } from "../invocation.js";
import { required } from "../syntax/grammar.js";
import type { Token } from "../syntax/scanner.js";
import { dataSetName, ddName } from "../syntax/values.js";

export const REPORT_DD = "SYSPRINT";

/** IBM's default RECORDSIZE, which says nothing of the records that are loaded. */
export const USUAL_RECORD = 4089;

/** A DD's name, or a data set's. */
export type Reference = string | DataSetName;

export const INPUT_KEYWORDS = { INFILE: ["IFILE", ddName], INDATASET: ["IDS", dataSetName] } as const;

export const INPUT_RIVALS = ["INFILE", "INDATASET"] as const;

export const inputIn = (given: { INFILE?: string; INDATASET?: DataSetName }, verb: Token): Reference =>
  required(given.INFILE ?? given.INDATASET, verb, "INFILE or INDATASET");

export const useOf = (reference: Reference, use: "read" | "written"): DataSetUses =>
  typeof reference === "string" ? [] : [{ dataSet: reference, use }];

/** One end of a copy. A path, or a cluster's data component, stands for the cluster. */
export interface End {
  /** What messages call it. */
  readonly name: string;
  readonly dd: string;
  readonly entry?: ClusterEntry;
  /** The alternate index whose order a path gives. */
  readonly through?: ClusterEntry;
}

export function endOf(reference: Reference, use: "read" | "written", { dds }: Step, entries: Entries): End {
  const isDd = typeof reference === "string";
  if (isDd && !dds.has(reference)) throw failure(`the step has no DD named ${reference}`);
  const dataSet = isDd ? dds.nameOf(reference) : reference;
  const name = dataSet ? formatDataSetName(dataSet) : (reference as string);
  const found = dataSet && entries.get(dataSet.name);
  const pathEntry = found?.type === "PATH" ? clusterNamed(found.path.entry, entries) : undefined;
  if (pathEntry?.cluster.alternate)
    return { ...endOfCluster(clusterNamed(pathEntry.cluster.alternate.base, entries), dds), name, through: pathEntry };
  const standsFor = pathEntry ?? (found?.type === "DATA" ? found.owner : undefined);
  if (standsFor) return { ...endOfCluster(standsFor, dds), name };
  if (!isDd) refuseAbsent(reference, use, entries);
  return { name, dd: isDd ? reference : dds.forDataSet(reference), entry: isCluster(found) ? found : undefined };
}

export const endOfCluster = (entry: ClusterEntry, dds: Step["dds"]): End => ({
  name: entry.name,
  dd: dds.forDataSet({ name: entry.name }),
  entry,
});

function clusterNamed(name: string, entries: Entries): ClusterEntry {
  const entry = entries.get(name);
  if (!isCluster(entry)) throw failure(`the path leads to ${name}, which is no longer a cluster`);
  return entry;
}

/** Allocation by name makes no data set, though it may add a member. */
function refuseAbsent(dataSet: DataSetName, use: "read" | "written", entries: Entries): void {
  const { name, member } = dataSet;
  const type = entries.get(name)?.type;
  if (type === undefined) {
    const hint = use === "written" ? "OUTDATASET must exist. Define it, or give OUTFILE a new one." : undefined;
    throw failure(`${name} is not in the catalog`, hint);
  }
  if (type === "GDG" || type === "INDEX") throw failure(`${name} is of type ${type}, and has no records of its own`);
  if (entries.catalog.isLibrary(name) !== (member !== undefined))
    throw failure(
      member === undefined ? `${name} is a library, so a member must be named` : `${name} is not a library`,
    );
  if (member !== undefined && use === "read" && !entries.catalog.has(dataSet))
    throw failure(`${name} has no member ${member}`);
}

/** The length of a cluster's records, if its definition fixes one. */
export function likelyLengthOf({ averageRecord, longestRecord }: Cluster): number | undefined {
  return averageRecord === longestRecord && longestRecord !== USUAL_RECORD ? longestRecord : undefined;
}

export const openEnd = ({ dd, entry }: End, step: Step, likelyLength?: number): Input =>
  step.read([{ dd, likelyLength: (entry && likelyLengthOf(entry.cluster)) ?? likelyLength }])[0];

/** As on z/OS, a cluster cannot be opened for input until it has been loaded. */
export function refuseUnloaded({ entry }: End, input: Input): void {
  if (entry && input.isEmpty) throw failure(`${entry.name} cannot be read, because it has never been loaded`);
}

export function printerFor(dd: string | undefined, title: string, step: Step): Printer {
  if (dd === undefined || dd === REPORT_DD) return step.printer;
  if (!step.dds.has(dd)) throw failure(`the step has no DD named ${dd}`);
  const printer = step.report(dd);
  printer.startReport(title);
  return printer;
}
