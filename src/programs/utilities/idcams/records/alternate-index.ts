import { LONGEST_RECORD, RECORD_WORD } from "../../../../datasets/attributes.js";
import { collatingRanks, compareRanked } from "../../../../datasets/collation.js";
import type { Alternate, Cluster } from "../../../../datasets/definitions.js";
import type { Input } from "../../../../datasets/input.js";
import type { RecordBatch } from "../../../../datasets/records.js";
import { holdTo, LIMITS } from "../../../../diagnostics/limits.js";
import { copyBytes, sameBytes } from "../../../../portable/primitives.js";
import type { Step } from "../../../program.js";
import { Batcher } from "../../batcher.js";
import type { ClusterEntry } from "../entries.js";
import { Cursor } from "./cursor.js";
import { prefixSorter } from "./prefix-sorter.js";

/** An index record starts with the kind of its pointers, their length, their count in two bytes, and the key's length. */
export const INDEX_HEADER = 5;
const COUNT_AT = 2;
const ADDRESS_LENGTH = 4;

/** A pointer is the base record's key, or its address if it has none. */
export const pointerLength = ({ key }: Cluster): number => key?.length ?? ADDRESS_LENGTH;

export interface Indexing {
  /** The records of `base`. */
  readonly input: Input;
  readonly base: Cluster;
  readonly index: ClusterEntry;
  readonly alternate: Alternate;
}

const longestOf = ({ index }: Indexing) => Math.min(index.cluster.longestRecord, LONGEST_RECORD - RECORD_WORD);

/** The most pointers that one key may have. */
function capacityOf(indexing: Indexing): number {
  const { alternate, base } = indexing;
  const room = longestOf(indexing) - INDEX_HEADER - alternate.key.length;
  return alternate.unique ? 1 : Math.floor(room / pointerLength(base));
}

/** For each base record: its alternate key, its pointer and, if wanted, the record. Equal keys keep the base's order. */
function sortedPairs({ input, base, alternate: { key } }: Indexing, withRecords: boolean, step: Step) {
  const longest = key.length + pointerLength(base) + (withRecords ? input.length : 0);
  const sorter = prefixSorter(key.length, longest, input, step);
  const pairs = new Batcher((batch) => {
    sorter.add(batch, 1);
  });
  let tooShort = 0;
  for (const record = new Cursor(input); record.next();) {
    if (record.length < key.start + key.length) {
      tooShort++;
      continue;
    }
    pairs.begin();
    pairs.append(record, key.start, key.length);
    if (base.key) pairs.append(record, base.key.start, base.key.length);
    else {
      holdTo(LIMITS.utilities.address, record.address, input.dd);
      pairs.view.setUint32(pairs.grow(ADDRESS_LENGTH), record.address);
    }
    if (withRecords) pairs.append(record, 0, record.length);
  }
  pairs.flush();
  return { batches: sorter.sorted(), tooShort };
}

/** Returns a function that gives each pair its place among those of its key, from 1. */
function placeCounter(keyLength: number): (bytes: Uint8Array, start: number) => number {
  const previous = new Uint8Array(keyLength);
  let place = 0;
  return (bytes, start) => {
    if (place > 0 && sameBytes(previous, 0, bytes, start, keyLength)) return ++place;
    copyBytes(bytes, start, previous, 0, keyLength);
    return (place = 1);
  };
}

/** Writes the index, and counts the base records that it leaves out. */
export function buildIndex(indexing: Indexing, dd: string, step: Step): { tooShort: number; excess: number } {
  const { base, alternate } = indexing;
  const keyLength = alternate.key.length;
  const pointer = pointerLength(base);
  const capacity = capacityOf(indexing);
  const length = longestOf(indexing);
  const pointers = { start: INDEX_HEADER + keyLength, length };
  const binaryFields = [{ start: 0, length: INDEX_HEADER }, ...(base.key ? [] : [pointers])];
  const output = step.write(dd, { length, recfm: "VB", append: false, binaryFields });
  const records = Batcher.into(output);
  const header = Uint8Array.of(base.key ? 1 : 0, pointer, 0, 0, keyLength);
  const { batches, tooShort } = sortedPairs(indexing, false, step);
  const placeOf = placeCounter(keyLength);
  let excess = 0;
  for (const pair = new Cursor(batches); pair.next();) {
    const place = placeOf(pair.bytes, pair.start);
    if (place === 1) {
      records.begin();
      records.bytes.set(header, records.grow(INDEX_HEADER));
      records.append(pair, 0, keyLength);
    }
    if (place > capacity) excess++;
    else {
      records.append(pair, keyLength, pointer);
      records.view.setUint16(records.starts[records.count - 1] + COUNT_AT, place);
    }
  }
  records.flush();
  return { tooShort, excess };
}

/** The base's records as a path gives them. Sorting them costs less than following each pointer through the file. */
export function* inAlternateOrder(indexing: Indexing, step: Step): Generator<RecordBatch> {
  const { base, alternate } = indexing;
  const prefix = alternate.key.length + pointerLength(base);
  const [placeOf, capacity] = [placeCounter(alternate.key.length), capacityOf(indexing)];
  // Other programs change a base without its indexes, so one that is to be kept up is taken from the base as it is.
  const isIndexed = alternate.upgrade
    ? (bytes: Uint8Array, start: number) => placeOf(bytes, start) <= capacity
    : storedPairs(indexing, step);
  for (const batch of sortedPairs(indexing, true, step).batches) {
    const [starts, lengths] = [new Int32Array(batch.count), new Int32Array(batch.count)];
    let count = 0;
    for (let index = 0; index < batch.count; index++) {
      if (!isIndexed(batch.bytes, batch.starts[index])) continue;
      starts[count] = batch.starts[index] + prefix;
      lengths[count++] = batch.lengths[index] - prefix;
    }
    yield { bytes: batch.bytes, count, starts, lengths };
  }
}

/** Returns a function that says whether the index holds a pair. The pairs must come in order. */
function storedPairs({ input, base, index, alternate }: Indexing, step: Step) {
  const [keyLength, pointer] = [alternate.key.length, pointerLength(base)];
  const ranks = collatingRanks(input.page, step.settings.collate);
  const record = new Cursor(step.read([{ dd: step.dds.forDataSet({ name: index.name }) }])[0]);
  let hasRecord = record.next();
  const orderOf = (bytes: Uint8Array, start: number) =>
    compareRanked(record.bytes, record.start + INDEX_HEADER, bytes, start, keyLength, ranks);
  return (bytes: Uint8Array, start: number): boolean => {
    while (hasRecord && orderOf(bytes, start) < 0) hasRecord = record.next();
    if (!hasRecord || orderOf(bytes, start) > 0) return false;
    for (let at = INDEX_HEADER + keyLength; at < record.length; at += pointer)
      if (sameBytes(record.bytes, record.start + at, bytes, start + keyLength, pointer)) return true;
    return false;
  };
}
