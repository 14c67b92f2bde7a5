import type { RecordReader } from "../../record-reader.js";
import { sameSymbols, type ColumnReader } from "./columns.js";
import { Likeness } from "./likeness.js";

/** A record that has been read ahead. */
export interface HeldRecord {
  readonly number: number;
  readonly bytes: Uint8Array;
  readonly symbols: Int32Array;
  readonly digest: number;
}

/** With both records, they stand for each other but differ. */
export type OnDifference = (old: HeldRecord | undefined, young: HeldRecord | undefined) => void;

/** How far ahead to look for an equal record, unless that would hold more than so many columns of a file. */
const MOST_AHEAD = 20_000;
const MOST_COLUMNS_AHEAD = 4_000_000;
/** The records after two equal ones that choose between several such pairs. */
const CONFIRMING = 8;

/** A file's records, with as many read ahead as have been asked for. */
export class Lookahead {
  private held: HeldRecord[] = [];
  private head = 0;

  constructor(
    readonly reader: RecordReader,
    readonly columns: ColumnReader,
  ) {}

  get count(): number {
    return this.held.length - this.head;
  }

  /** Reads the next record into `columns`, without holding it. */
  advance(): boolean {
    const { reader } = this;
    if (!reader.advance()) return false;
    this.columns.read(reader.bytes, reader.start, reader.length);
    return true;
  }

  /** Holds the record last read. */
  hold(): void {
    const { reader, columns } = this;
    columns.digest();
    const digest = columns.shortDigest;
    this.held.push({ number: reader.number, bytes: reader.copy(), symbols: columns.symbols.slice(), digest });
  }

  peek(ahead: number): HeldRecord | undefined {
    while (this.count <= ahead && this.advance()) this.hold();
    return this.held.at(this.head + ahead);
  }

  take(): HeldRecord | undefined {
    const record = this.peek(0);
    if (record && 2 * ++this.head >= this.held.length) [this.held, this.head] = [this.held.slice(this.head), 0];
    return record;
  }
}

/** Walks two files side by side, and finds its step again after a difference. Returns the count of equal records. */
export function align(old: Lookahead, young: Lookahead, onDifference: OnDifference): number {
  const likeness = new Likeness(
    (ahead) => old.peek(ahead)?.symbols,
    (ahead) => young.peek(ahead)?.symbols,
  );
  let equal = 0;
  for (;;) {
    if (old.count + young.count === 0) equal += passEqualRecords(old, young);
    const [a, b] = [old.peek(0), young.peek(0)];
    if (!a && !b) return equal;
    if (!a || !b) onDifference(old.take(), young.take());
    else if (sameSymbols(a.symbols, b.symbols)) {
      old.take();
      young.take();
      equal++;
    } else passGap(old, young, likeness, onDifference);
  }
}

/** The usual case, in which nothing is copied. */
function passEqualRecords(old: Lookahead, young: Lookahead): number {
  for (let equal = 0; ; equal++) {
    const hasOld = old.advance();
    const hasYoung = young.advance();
    if (hasOld && hasYoung && sameSymbols(old.columns.symbols, young.columns.symbols)) continue;
    if (hasOld) old.hold();
    if (hasYoung) young.hold();
    return equal;
  }
}

/** Reports the records before the next equal pair. With none in reach, it goes half as far as it has looked. */
function passGap(old: Lookahead, young: Lookahead, likeness: Likeness, onDifference: OnDifference): void {
  const reach = Math.min(MOST_AHEAD, Math.ceil(MOST_COLUMNS_AHEAD / Math.max(1, old.columns.symbols.length)));
  const anchor = nearestEqual(old, young, reach);
  let [oldLeft, youngLeft] = anchor ?? [old.count, young.count];
  const margin = anchor || Math.max(oldLeft, youngLeft) < reach ? 0 : reach;
  while (oldLeft + youngLeft > 0 && 2 * Math.max(oldLeft, youngLeft) > margin) {
    const [missing, added] =
      oldLeft === 0 || youngLeft === 0
        ? [Math.min(oldLeft, 1), Math.min(youngLeft, 1)]
        : likeness.strays(oldLeft, youngLeft);
    for (let count = 0; count < missing; count++) onDifference(old.take(), undefined);
    for (let count = 0; count < added; count++) onDifference(undefined, young.take());
    const paired = missing + added === 0 ? 1 : 0;
    if (paired) onDifference(old.take(), young.take());
    oldLeft -= missing + paired;
    youngLeft -= added + paired;
  }
}

/** How far ahead in each file the nearest two equal records are. */
function nearestEqual(old: Lookahead, young: Lookahead, reach: number): [number, number] | undefined {
  const [inOld, inYoung] = [new Map<number, number>(), new Map<number, number>()];
  const runFrom = ([a, b]: [number, number]) => {
    let run = 0;
    while (run < CONFIRMING && old.peek(a + run)?.digest === young.peek(b + run)?.digest) run++;
    return run;
  };
  for (let ahead = 0; ahead < reach; ahead++) {
    const [a, b] = [old.peek(ahead), young.peek(ahead)];
    if (!a && !b) break;
    const [partnerOfA, partnerOfB] = [a && inYoung.get(a.digest), b && inOld.get(b.digest)];
    const found: [number, number][] = [];
    if (ahead > 0 && a?.digest === b?.digest) found.push([ahead, ahead]);
    if (partnerOfA !== undefined) found.push([ahead, partnerOfA]);
    if (partnerOfB !== undefined) found.push([partnerOfB, ahead]);
    if (found.length > 0) return found.sort((x, y) => runFrom(y) - runFrom(x))[0];
    if (a && !inOld.has(a.digest)) inOld.set(a.digest, ahead);
    if (b && !inYoung.has(b.digest)) inYoung.set(b.digest, ahead);
  }
  return undefined;
}
