import { isVariable } from "../../../../datasets/attributes.js";
import { compareRanked, otherRanks } from "../../../../datasets/collation.js";
import type { Cluster } from "../../../../datasets/definitions.js";
import type { Input } from "../../../../datasets/input.js";
import type { Span } from "../../../../datasets/records.js";
import { copyBytes } from "../../../../portable/primitives.js";
import type { Operation } from "../../../program.js";
import { Batcher } from "../../batcher.js";
import type { ClusterEntry } from "../entries.js";
import { failure } from "../invocation.js";
import { Cursor } from "./cursor.js";
import { likelyLengthOf } from "./ends.js";
import type { Source } from "./source.js";

/** Where REPRO puts records. */
export interface Target {
  /** Takes the source's present record, or returns why it cannot. */
  put(): string | undefined;
  close(): void;
}

/** Returns a function that says what is wrong with the length of the source's record, if anything. */
function lengthCheck({ input, cursor }: Source, least: number, most: number): () => string | undefined {
  // Lines of one fixed concatenation may have lost different numbers of blanks.
  const fixedLength = isVariable(input.attributes) ? undefined : input.length;
  const allowed = least === most ? `exactly ${most}` : `at most ${most}`;
  return () => {
    const length = fixedLength ?? cursor.length;
    return length < least || length > most ? `it is ${length} bytes long, and the output takes ${allowed}` : undefined;
  };
}

/** As on z/OS, a record is neither cut nor padded to fit. */
export function sequentialTarget(dd: string, source: Source, operation: Operation): Target {
  const output = operation.write(dd, { length: source.input.length });
  const records = Batcher.into(output);
  const misfit = lengthCheck(source, isVariable(output.attributes) ? 0 : output.length, output.length);
  return {
    put() {
      const fault = misfit();
      if (fault === undefined) records.add(source.cursor);
      return fault;
    },
    close: records.flush.bind(records),
  };
}

/** What puts a cluster's records in order: their keys, or their slots. */
interface Order {
  /** Negative if the old record comes before the source's. */
  compareOld(old: Cursor): number;
  /** Negative if the source's record comes before the last that was placed. */
  compareLast(): number;
  /** Notes that the source's record has been placed. */
  advance(): void;
  /** Why the source's record cannot be placed at all. */
  fault(): string | undefined;
}

function keyOrder({ start, length }: Span, source: Source, { settings }: Operation): Order {
  const { cursor, ranks, input } = source;
  const last = new Uint8Array(length);
  const other = otherRanks(input.page, settings.collate);
  const otherName = input.page.ebcdic || settings.collate === "ebcdic" ? "ASCII" : "EBCDIC";
  const outOfOrder = "its key is lower than the one before";
  let hasLast = false;
  const compareLast = (by = ranks) =>
    hasLast ? compareRanked(cursor.bytes, cursor.start + start, last, 0, length, by) : 1;
  return {
    compareOld: (old) => compareRanked(old.bytes, old.start + start, cursor.bytes, cursor.start + start, length, ranks),
    compareLast,
    advance() {
      copyBytes(cursor.bytes, cursor.start + start, last, 0, length);
      hasLast = true;
    },
    fault() {
      if (cursor.length < start + length) return "it ends before its key does";
      if (compareLast() >= 0) return undefined;
      return compareLast(other) > 0 ? `${outOfOrder}, though not in ${otherName} order` : outOfOrder;
    },
  };
}

/** Without keys, records go to their own slots if they have any, and otherwise after the old ones. */
const slotOrder = ({ cursor }: Source, hasSlots: boolean): Order => ({
  compareOld: (old) => (hasSlots ? old.number - cursor.number : -1),
  compareLast: () => 1,
  advance: () => undefined,
  fault: () => undefined,
});

export interface Loading {
  readonly dd: string;
  readonly entry: ClusterEntry;
  /** The records that it has and is to keep. */
  readonly old?: Input;
  readonly replace: boolean;
}

/** Writes a cluster anew, merging the source's records with those that it has. */
export class ClusterTarget implements Target {
  private readonly records: Batcher;
  private readonly old: Cursor;
  private hasOld: boolean;
  private readonly order: Order;
  private readonly misfit: () => string | undefined;
  private readonly hasSlots: boolean;
  private readonly gaps: [number, number][] = [];
  private lastSlot = 0;

  constructor(
    private readonly loading: Loading,
    private readonly source: Source,
    private readonly operation: Operation,
  ) {
    const { dd, entry, old } = loading;
    const { key, organization, longestRecord, gaps } = entry.cluster;
    const isNumbered = organization === "NUMBERED";
    this.hasSlots = isNumbered && source.organization === "NUMBERED";
    if (isNumbered && old && !this.hasSlots)
      throw failure(`${entry.name} is NUMBERED and has records, so only a NUMBERED cluster can be copied into it`);
    const output = operation.write(dd, { ...shapeOf(entry.cluster, source.input, old), append: false });
    this.records = Batcher.into(output);
    this.old = new Cursor(old ?? [], gaps);
    this.hasOld = this.old.next();
    this.order = key ? keyOrder(key, source, operation) : slotOrder(source, this.hasSlots);
    const least = (isNumbered ? likelyLengthOf(entry.cluster) : undefined) ?? 0;
    this.misfit = lengthCheck(source, least, Math.min(longestRecord, output.length));
  }

  put(): string | undefined {
    const { order, old, loading } = this;
    const fault = this.misfit() ?? order.fault();
    if (fault !== undefined) return fault;
    if (order.compareLast() !== 0) {
      order.advance();
      while (this.hasOld && order.compareOld(old) < 0) this.keepOld();
      if (!this.hasOld || order.compareOld(old) > 0) {
        this.add(this.source.cursor);
        return undefined;
      }
      this.keepOld();
    }
    if (!loading.replace) return this.hasSlots ? "its slot is taken" : "its key is a duplicate";
    this.records.dropLast();
    this.records.add(this.source.cursor);
    return undefined;
  }

  close(): void {
    while (this.hasOld) this.keepOld();
    this.records.flush();
    const { name, cluster } = this.loading.entry;
    if (cluster.organization === "NUMBERED") this.operation.catalog.define(name, { ...cluster, gaps: this.gaps });
  }

  private keepOld(): void {
    this.add(this.old);
    this.hasOld = this.old.next();
  }

  private add(record: Cursor): void {
    this.records.add(record);
    if (!this.hasSlots) return;
    if (record.number > this.lastSlot + 1) this.gaps.push([this.lastSlot + 1, record.number - 1]);
    this.lastSlot = record.number;
  }
}

/** The file is fixed for as long as all its records have one length. */
function shapeOf({ longestRecord }: Cluster, source: Input, old?: Input): { length: number; recfm: string } {
  const inputs = [source, old ?? source].filter((input) => !input.isEmpty && (input === old || mayFit(input)));
  const length = Math.min(longestRecord, Math.max(1, ...inputs.map((input) => input.length)));
  const isFixed = inputs.every((input) => !isVariable(input.attributes) && input.length === length);
  return { length: inputs.length > 0 ? length : Math.min(longestRecord, source.length), recfm: isFixed ? "FB" : "VB" };

  function mayFit(input: Input): boolean {
    return isVariable(input.attributes) || input.length <= longestRecord;
  }
}
