import type { Region } from "../../addresses/regions.js";
import type { CodePage } from "../../datasets/code-page.js";
import type { OutputShape } from "../../datasets/output-attributes.js";
import { LIMITS, storable } from "../../diagnostics/limits.js";

/** The records of files OT and OX, which CM30 writes and the report programs read. */

/** What became of some records. A purge file's own records count among its purge drops. */
export interface Counts {
  readonly input: number;
  readonly purgeDrops: number;
  readonly multiDrops: number;
  readonly singleDrops: number;
  /** Includes the records that matched nothing. */
  readonly singleOut: number;
  readonly multiOut: number;
}

export const outputOf = ({ singleOut, multiOut }: Counts): number => singleOut + multiOut;

export const NO_COUNTS: Counts = { input: 0, purgeDrops: 0, multiDrops: 0, singleDrops: 0, singleOut: 0, multiOut: 0 };

export const addCounts = (a: Counts, b: Counts): Counts => ({
  input: a.input + b.input,
  purgeDrops: a.purgeDrops + b.purgeDrops,
  multiDrops: a.multiDrops + b.multiDrops,
  singleDrops: a.singleDrops + b.singleDrops,
  singleOut: a.singleOut + b.singleOut,
  multiOut: a.multiOut + b.multiOut,
});

export const sumCounts = (all: Iterable<Counts>): Counts => [...all].reduce(addCounts, NO_COUNTS);

export interface ListFacts {
  readonly code: string;
  readonly priority: number;
  /** FLC columns 18-21. */
  readonly flags: string;
  readonly description: string;
}

/** The list under which CM30 counts all the codes that have no FLC card. */
export const UNKNOWN_CLASS = { code: "*UNKNOWN*", priority: 9999, flags: "" };

export const isPurgeFile = ({ flags }: ListFacts): boolean => flags.startsWith("P");

export const SUMMARY_SHAPE: OutputShape = { recfm: "FB", length: 80 };
export const STATE_SHAPE: OutputShape = { recfm: "FB", length: 92, binaryFields: [{ start: 64, length: 28 }] };

const digits = (value: number, width: number) => String(value).padStart(width, "0");

export const countDigits = (count: number, code: string, file: "OT" | "OS"): string =>
  digits(storable(count, LIMITS.counts.summary, `file code ${code}`, file), 8);

export function summaryRecord(list: ListFacts, counts: Counts, page: CodePage): Uint8Array {
  const figures = [counts.input, counts.purgeDrops, counts.multiDrops, counts.singleDrops, counts.multiOut];
  const name = `DE ${digits(list.priority, 4)}${list.code.padEnd(9)}${list.flags.padEnd(4)}${list.description}`;
  return Buffer.concat([
    page.encode(name, 40),
    ...figures.map((count) => page.encode(countDigits(count, list.code, "OT"))),
  ]);
}

export function stateRecord(region: Region, list: ListFacts, counts: Counts, page: CodePage): Uint8Array {
  const where = region.low.padEnd(3) + region.high.padEnd(3) + region.abbreviation.padEnd(2) + region.name.padEnd(19);
  const record = Buffer.alloc(STATE_SHAPE.length);
  record.set(
    page.encode(where + list.code.padEnd(9) + digits(list.priority, 4) + list.flags.padEnd(4) + list.description, 64),
  );
  [
    counts.input,
    counts.purgeDrops,
    counts.multiDrops,
    counts.singleDrops,
    counts.singleOut,
    counts.multiOut,
    outputOf(counts),
  ].forEach((count, index) => {
    record.writeInt32BE(storable(count, LIMITS.counts.state, `file code ${list.code}`, "OX"), 64 + 4 * index);
  });
  return record;
}
