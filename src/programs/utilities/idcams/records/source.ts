import { collatingRanks } from "../../../../datasets/collation.js";
import type { Cluster } from "../../../../datasets/definitions.js";
import type { Input } from "../../../../datasets/input.js";
import type { Span } from "../../../../datasets/records.js";
import type { Step } from "../../../program.js";
import type { ClusterEntry } from "../entries.js";
import { failure } from "../invocation.js";
import { inAlternateOrder } from "./alternate-index.js";
import { Cursor } from "./cursor.js";
import { type End, endOfCluster, refuseUnloaded } from "./ends.js";

/** An open input of REPRO or PRINT. */
export interface Source {
  readonly name: string;
  readonly input: Input;
  readonly cursor: Cursor;
  /** Undefined if it is not a cluster. */
  readonly organization?: Cluster["organization"];
  readonly key?: Span;
  /** The order of its keys' bytes. */
  readonly ranks: Uint8Array;
}

export function sourceOf(end: End, input: Input, step: Step): Source {
  refuseUnloaded(end, input);
  const { name, entry, through } = end;
  const common = { name, input, ranks: collatingRanks(input.page, step.settings.collate) };
  const alternate = through?.cluster.alternate;
  if (!entry || !alternate) {
    const { organization, key, gaps } = entry?.cluster ?? {};
    return { ...common, organization, key, cursor: new Cursor(input, gaps) };
  }
  if (!isLoaded(through, step))
    throw failure(`${name} cannot be read, because ${through.name} has not been built`, "BLDINDEX builds it.");
  const cursor = new Cursor(inAlternateOrder({ input, base: entry.cluster, index: through, alternate }, step));
  return { ...common, organization: "INDEXED", key: alternate.key, cursor };
}

export const isLoaded = (entry: ClusterEntry, { dds }: Step): boolean => dds.hasRecords(endOfCluster(entry, dds).dd);
