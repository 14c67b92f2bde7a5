import type { CodePage } from "../../../datasets/code-page.js";
import { collatingRanks, compareRanked, type Collation } from "../../../datasets/collation.js";
import { Area } from "../extract-area.js";
import type { RecordReader } from "../record-reader.js";

/** HEADER's start and stop codes, each compared with the extract area's for its own length. */
export class PostalRange {
  private readonly ranks: Uint8Array;
  private readonly start: Uint8Array;
  private readonly stop: Uint8Array;

  constructor(codes: { startCode?: string; stopCode?: string }, page: CodePage, collate: Collation) {
    this.ranks = collatingRanks(page, collate);
    this.start = page.encode(codes.startCode ?? "");
    this.stop = page.encode(codes.stopCode ?? "");
  }

  isBeforeStart(record: RecordReader): boolean {
    return this.compare(record, this.start) < 0;
  }

  isPastStop(record: RecordReader): boolean {
    return this.compare(record, this.stop) > 0;
  }

  private compare({ bytes, start }: RecordReader, code: Uint8Array): number {
    return compareRanked(bytes, start + Area.Zip, code, 0, code.length, this.ranks);
  }
}
