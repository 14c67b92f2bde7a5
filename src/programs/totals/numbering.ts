import type { CodePage } from "../../datasets/code-page.js";
import { plural, withCommas } from "../../diagnostics/wording.js";
import { faultOf, isUnfilled } from "../../layouts/codec.js";
import { placeOf, type Field } from "../../layouts/fields.js";
import type { Form, RecordType } from "../../layouts/layout.js";
import { NO_NUMBER, WholeNumber } from "../../layouts/whole-number.js";
import { recordName, type Faults } from "./faults.js";

/** A run of records that each say how many they are. */
interface Block {
  firstRecord: number;
  stated: number;
  found: number;
  type?: RecordType;
}

/** Follows the numbers that records give themselves: their sequence, their block's count and their length. */
export class Numbering {
  /** The last sequence number of each type, or in the first place that of the file. */
  private readonly last: Float64Array;
  private readonly block: Block = { firstRecord: 0, stated: 0, found: 0 };
  private readers: Partial<Record<"sequence" | "blockCount" | "lengthWord", WholeNumber>>[] = [];
  /** The record before may have had a number that could not be read. */
  private isUnsure = false;

  constructor(
    private readonly form: Form,
    private page: CodePage,
    private readonly faults: Faults,
  ) {
    this.last = new Float64Array(form.types.length);
  }

  turnTo(page: CodePage): void {
    const reader = (field?: Field) => field && new WholeNumber(field, page);
    this.page = page;
    this.readers = this.form.types.map(({ sequence, blockCount, lengthWord }) => ({
      sequence: reader(sequence),
      blockCount: reader(blockCount),
      lengthWord: reader(lengthWord),
    }));
  }

  /** `used` is the length of the record with its segments. */
  take(typeIndex: number, bytes: Uint8Array, at: number, used: number): void {
    const { sequence, blockCount, lengthWord } = this.readers[typeIndex];
    const type = this.form.types[typeIndex];
    if (sequence) this.follow(sequence, typeIndex, bytes, at);
    if (blockCount) this.countInBlock(blockCount.read(bytes, at), type);
    if (!lengthWord) return;
    const word = lengthWord.read(bytes, at);
    if (word !== NO_NUMBER && lengthWord.field.start + word < used)
      this.reportShortWord(type, lengthWord.field, word, used);
  }

  skipUnreadable(): void {
    this.isUnsure = true;
  }

  endBatch(): void {
    this.last.fill(0);
    this.endBlock();
  }

  private follow(reader: WholeNumber, typeIndex: number, bytes: Uint8Array, at: number): void {
    const { perType, mayRepeat, zeroIfUnused } = this.form.sequence;
    const slot = perType ? typeIndex : 0;
    const last = this.last[slot];
    const number = reader.read(bytes, at);
    const isNext = number === last + 1 || (number === last && (last > 0 ? mayRepeat : zeroIfUnused));
    this.last[slot] = number === NO_NUMBER ? last + 1 : number;
    if (!isNext && !this.isUnsure) this.reportBreak(this.form.types[typeIndex], reader.field, number, last, bytes, at);
    this.isUnsure = false;
  }

  private reportBreak(
    type: RecordType,
    field: Field,
    number: number,
    last: number,
    bytes: Uint8Array,
    at: number,
  ): void {
    if (number === NO_NUMBER) {
      // A numeric field has been reported with the record's other numbers.
      if (field.isNumeric || (type.mayBeBlank(field) && isUnfilled(field, bytes, at, this.page))) return;
      this.faults.inRecord(
        "TOT004E",
        type.name,
        () => `${placeOf(field)} ${faultOf(field, bytes, at, this.page).cause}`,
      );
      return;
    }
    const hasWrapped = number <= 1 && last === largestIn(field);
    if (hasWrapped) return;
    this.faults.inRecord(
      "TOT003E",
      type.name,
      () =>
        `the sequence number ${placeOf(field)} is ${withCommas(number)}, not ${withCommas(last + 1)}${kindOfBreak(number, last)}`,
    );
  }

  private reportShortWord(type: RecordType, field: Field, word: number, used: number): void {
    this.faults.inRecord(
      "TOT004E",
      type.name,
      () => `${placeOf(field)} says ${word}, but the record takes ${used - field.start} bytes`,
    );
  }

  private countInBlock(stated: number, type: RecordType): void {
    const { block } = this;
    if (stated === NO_NUMBER) return;
    if (block.found > 0 && (stated !== block.stated || block.found >= block.stated)) this.endBlock();
    if (block.found++ > 0) return;
    block.firstRecord = this.faults.record;
    block.stated = stated;
    block.type = type;
  }

  private endBlock(): void {
    const { firstRecord, stated, found, type } = this.block;
    this.block.found = 0;
    if (found !== 0 && found !== stated && type?.blockCount)
      this.reportBlock(recordName(firstRecord, type.name), type.blockCount, stated, found);
  }

  private reportBlock(record: string, field: Field, stated: number, found: number): void {
    this.faults.add(
      "TOT001E",
      () => `${record}: ${placeOf(field)} is ${withCommas(stated)}, but its block has ${plural(found, "record")}`,
    );
  }
}

function largestIn({ isNumeric, item, length }: Field): number {
  const digits = isNumeric ? (item.picture?.digits ?? 0) : length;
  return 10 ** digits - 1;
}

/** A first number of zero repeats nothing. */
function kindOfBreak(number: number, last: number): string {
  if (number > last) return `: a gap of ${plural(number - last - 1, "number")}`;
  if (number < last) return ": a step back";
  return number > 0 ? ": a repeat" : "";
}
