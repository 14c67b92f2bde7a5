import { viewOf } from "../../../datasets/bytes.js";
import type { CodePage } from "../../../datasets/code-page.js";
import type { Span } from "../../../datasets/records.js";
import { HASH_SEED, hashStep, mix, tableSizeFor } from "../../../portable/bytes.js";
import { capitalsOf } from "../../../postal/reading/capitals.js";
import type { Input } from "../../../postal/types.js";
import type { RecordTask } from "../../group1/coding/record-task.js";
import type { Coding } from "./coding.js";

export const NO_RECORD = -1;

/** Without the bits that tell capitals from small letters, in ASCII or in EBCDIC. */
export const CASELESS = 0x9f;

/** Records are compared four bytes at a time. */
const WORD = 4;
const CASELESS_WORD = (CASELESS * 0x01010101) | 0;

const enum Compared {
  Not,
  InEitherCase,
  Exactly,
}

/** How each byte of a record is compared. A field that can change a result must be here. */
function columnsOf({ layout, codeFields, flagRule }: Coding, reach: number): Uint8Array {
  const columns = new Uint8Array(reach);
  const mark = (compared: Compared, fields: readonly (Span | "lines" | undefined)[]) => {
    for (const field of fields)
      if (typeof field === "object") columns.fill(compared, field.start, field.start + field.length);
  };
  mark(Compared.InEitherCase, [...layout.lines, layout.firm, layout.urbanization, layout.city, layout.state]);
  mark(Compared.Exactly, [codeFields.zip, codeFields.plus4, codeFields.route, ...(flagRule?.values ?? [])]);
  return columns;
}

/** Whether any of it is as it was typed, which a twin may have in another case. */
export const hasTypedText = ({ primary, secondary, extraLines, firm, urbanization }: Input): boolean =>
  firm !== "" || urbanization !== "" || extraLines.length > 0 || secondary !== undefined || Boolean(primary?.careOf);

/** Finds the records of a task that have the same address, as those of a household or of merged lists do. */
export class Twins {
  /** For each record, another that is like it, or NO_RECORD. The first of each kind leads to all the rest. */
  next = new Int32Array(0);
  /** For the first of each kind, how many there are. */
  copies = new Int32Array(0);
  private firsts = new Int32Array(0);
  private slots = new Int32Array(0);
  private hashes = new Int32Array(0);
  /** For each byte of a record. */
  private readonly columns: Uint8Array;
  private readonly capitals: Uint8Array;
  /** For each word that is compared: where it starts, and which of its bits count. */
  private readonly starts: Int32Array;
  private readonly masks: Int32Array;

  /** `reach` is how far into a record the cards read. */
  constructor(coding: Coding, reach: number, page: CodePage) {
    const columns = (this.columns = columnsOf(coding, reach));
    const starts: number[] = [];
    for (let at = 0; at < reach && reach >= WORD; at++)
      if (columns[at] !== Compared.Not && at >= (starts.at(-1) ?? -WORD) + WORD)
        starts.push(Math.min(at, reach - WORD));
    const masks = viewOf(columns.map((compared) => (compared === Compared.Not ? 0 : 0xff)));
    this.starts = Int32Array.from(starts);
    this.masks = this.starts.map((start) => masks.getInt32(start, true));
    this.capitals = capitalsOf(page);
  }

  /** The places of the first record of each kind. */
  among({ records, width, count }: RecordTask): Int32Array {
    if (this.next.length < count) this.makeRoom(count);
    const { next, copies, firsts, slots, hashes } = this;
    const view = viewOf(records);
    const last = slots.fill(NO_RECORD).length - 1;
    let kinds = 0;
    for (let index = 0; index < count; index++) {
      const hash = (hashes[index] = this.starts.length > 0 ? this.hashOf(view, index * width) : index);
      let slot = hash & last;
      let first = slots[slot];
      while (first !== NO_RECORD && !(hashes[first] === hash && this.areAlike(view, first * width, index * width)))
        first = slots[(slot = (slot + 1) & last)];
      if (first === NO_RECORD) {
        slots[slot] = firsts[kinds++] = index;
        next[index] = NO_RECORD;
        copies[index] = 1;
      } else {
        next[index] = next[first];
        next[first] = index;
        copies[first]++;
      }
    }
    return firsts.subarray(0, kinds);
  }

  private makeRoom(count: number): void {
    [this.next, this.copies, this.firsts, this.hashes] = [0, 0, 0, 0].map(() => new Int32Array(count));
    this.slots = new Int32Array(tableSizeFor(count));
  }

  private hashOf(view: DataView, at: number): number {
    const { starts, masks } = this;
    let hash = HASH_SEED;
    for (let word = 0; word < starts.length; word++)
      hash = hashStep(hash, view.getInt32(at + starts[word], true) & masks[word] & CASELESS_WORD);
    return mix(hash, 0);
  }

  private areAlike(view: DataView, one: number, other: number): boolean {
    const { starts, masks } = this;
    for (let word = 0; word < starts.length; word++) {
      const start = starts[word];
      const difference = (view.getInt32(one + start, true) ^ view.getInt32(other + start, true)) & masks[word];
      if (difference !== 0 && !this.differInCaseOnly(view, one, other, start)) return false;
    }
    return true;
  }

  private differInCaseOnly(view: DataView, one: number, other: number, start: number): boolean {
    const { columns, capitals } = this;
    for (let at = start; at < start + WORD; at++) {
      const first = view.getUint8(one + at);
      const second = view.getUint8(other + at);
      if (first === second || columns[at] === Compared.Not) continue;
      if (columns[at] === Compared.Exactly || capitals[first] !== capitals[second]) return false;
    }
    return true;
  }
}
