import type { CodePage } from "../../../datasets/code-page.js";
import type { Span } from "../../../datasets/records.js";
import { HASH_SEED, hashStep } from "../../../portable/bytes.js";
import type { Reference } from "../../../postal/reference/reference.js";
import { MOST_RECORDS_A_TASK, type RecordTask } from "../../group1/coding/record-task.js";
import type { Coding } from "./coding.js";
import { numberIn } from "./input-record.js";
import { Note } from "./notes.js";
import { CASELESS } from "./twins.js";

/** Keys are sorted by this many bits at a time. Each has two such digits. */
const DIGIT_BITS = 10;
const LAST_DIGIT = (1 << DIGIT_BITS) - 1;
const ZIP_GROUPS = 100_000;
const STREET_LETTERS = 6;
const CACHE_LINE = 64;

/** How many records to put in order at a time: the most, if each of their ZIP Codes may have to be read again. */
export const recordsToOrder = ({ fitsCache }: Reference): number => MOST_RECORDS_A_TASK / (fitsCache ? 8 : 1);

/** Puts the places of `from` into `to`, in order of one digit of their keys. Equals keep their order. */
function sortByDigit(from: Int32Array, to: Int32Array, keys: Int32Array, shift: number): void {
  const starts = new Int32Array(LAST_DIGIT + 2);
  for (let at = 0; at < from.length; at++) starts[((keys[from[at]] >> shift) & LAST_DIGIT) + 1]++;
  for (let digit = 1; digit <= LAST_DIGIT; digit++) starts[digit] += starts[digit - 1];
  for (let at = 0; at < from.length; at++) to[starts[(keys[from[at]] >> shift) & LAST_DIGIT]++] = from[at];
}

/**
 * The order in which a task's records are coded: by ZIP Code, street and house. It changes no result, but neighbours
 * then need the same data, which is read once and stays in the processor's cache.
 */
export class CodingOrder {
  /** Kept only so that the engine does not leave the reading out. */
  fetched = 0;
  private zips = new Int32Array(0);
  private addresses = new Int32Array(0);
  private spare = new Int32Array(0);

  constructor(
    private readonly coding: Coding,
    private readonly page: CodePage,
  ) {}

  /** Sorts the places of some of the task's records. */
  sort(places: Int32Array, { records, width, count }: RecordTask): Int32Array {
    if (this.zips.length < count) [this.zips, this.addresses, this.spare] = [0, 0, 0].map(() => new Int32Array(count));
    const { zips, addresses } = this;
    for (let at = 0; at < places.length; at++) {
      const index = places[at];
      zips[index] = this.zipGroup(records, index * width);
      addresses[index] = this.addressGroup(records, index * width);
    }
    const spare = this.spare.subarray(0, places.length);
    for (const keys of [addresses, zips]) {
      sortByDigit(places, spare, keys, 0);
      sortByDigit(spare, places, keys, DIGIT_BITS);
    }
    return places;
  }

  /** Brings records into the processor's cache. It can wait for many at once here, as it cannot while they are coded. */
  fetch(places: Int32Array, { records, width, notes }: RecordTask): void {
    let bits = 0;
    for (let at = 0; at < places.length; at++) {
      const start = places[at] * width;
      for (let column = 0; column < width; column += CACHE_LINE) bits |= records[start + column];
      bits |= records[start + width - 1] | notes[places[at] * Note.Width];
    }
    this.fetched = bits;
  }

  private zipGroup(records: Uint8Array, at: number): number {
    const { zip } = this.coding.codeFields;
    const number = zip ? numberIn(zip, records, at, this.page.zero) || 0 : 0;
    return number < ZIP_GROUPS ? number : Math.floor(number / 10_000) % ZIP_GROUPS;
  }

  /** By the last line that starts with a number: by the letters after it, and then by the number. */
  private addressGroup(records: Uint8Array, record: number): number {
    const { lines } = this.coding.layout;
    for (let line = lines.length - 1; line >= 0; line--) {
      const group = this.lineGroup(lines[line], records, record);
      if (group > 0) return group;
    }
    return 0;
  }

  private lineGroup({ start, length }: Span, records: Uint8Array, record: number): number {
    const { zero } = this.page;
    const end = record + start + length;
    let at = record + start;
    let house = 0;
    for (; at < end && records[at] >= zero && records[at] < zero + 10; at++)
      house = (10 * house + records[at] - zero) & LAST_DIGIT;
    if (at === record + start) return 0;
    let hash = HASH_SEED;
    for (const last = Math.min(end, at + STREET_LETTERS); at < last; at++)
      hash = hashStep(hash, records[at] & CASELESS);
    return ((hash >>> (32 - DIGIT_BITS)) << DIGIT_BITS) | house;
  }
}
