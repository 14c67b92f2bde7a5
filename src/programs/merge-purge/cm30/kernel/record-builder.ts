import { fillBytes, putBigEndian, writeDigits } from "../../../../portable/bytes.js";
import { Ascii } from "../../../../portable/letters.js";
import { Most } from "../../../../portable/limits.js";
import { Bytes, copyBytes, Ints, max, min } from "../../../../portable/primitives.js";
import { Selection, Tag } from "../tag.js";
import { AreaWriter } from "./area-writer.js";
import { individualDegree, isDriver, writeDegree } from "./degrees.js";
import { Rows } from "./rows.js";

/** What a RecordBuilder is told of its output, as offsets in a table. Letters are ASCII, and blank for none. */
export const enum Layout {
  /** D, E or M. */
  File,
  /** The letter of CONTRL column 22 or 24. */
  Exclusion,
  Length,
  /** No record may be shorter, or a stored value would be lost. For fixed records it is the length. */
  Shortest,
  /** 208 for an extract file, else 0. */
  AreaLength,
  UsefulLength,
  FileCodeLength,
  /** The rest are where a value goes in the record proper, or Absent. */
  FileCode,
  Control,
  Driver,
  Degree,
  IndividualDegree,
  Priority,
  Uniqueness,
  Selection,
  BuyerLevel,
  GroupSize,
  Size,
  Absent = -1,
}

/** Builds the records of one output. The writer adds what depends on earlier batches. */
export class RecordBuilder {
  count: i32 = 0;

  constructor(
    private readonly rows: Rows,
    private readonly areaWriter: AreaWriter,
    private readonly layout: Ints,
    /** Empty without a MULTIB card. */
    private readonly multiBuyerCode: Bytes,
    /** Each record gets a slot of the full length. */
    private readonly bytes: Bytes,
    private readonly lengths: Ints,
  ) {}

  get isDuplicates(): boolean {
    return this.layout[Layout.File] === Ascii.D;
  }

  /** Whether CONTRL and the row's FLC card send a kept record to this mail file. */
  takes(row: i32): boolean {
    const destination = this.rows.list(row).destination;
    if (destination !== Ascii.Blank && destination !== this.layout[Layout.File]) return false;
    const selection = this.rows.tag(row, Tag.Selection);
    switch (this.layout[Layout.Exclusion]) {
      case Ascii.M:
        return selection !== Selection.MultiSurvivor;
      case Ascii.N:
        return selection === Selection.MultiSurvivor;
      case Ascii.S:
        return selection !== Selection.SingleSurvivor;
      case Ascii.I:
        return selection === Selection.SingleSurvivor;
      case Ascii.D:
        return selection === Selection.Unmatched;
      case Ascii.U:
        return selection !== Selection.Unmatched;
      default:
        return true;
    }
  }

  add(row: i32, isCompared: boolean, startsGroup: boolean): void {
    const rows = this.rows;
    const layout = this.layout;
    const bytes = this.bytes;
    const areaLength = layout[Layout.AreaLength];
    const slot = this.count * layout[Layout.Length];
    const record = slot + areaLength;
    const copied = min(layout[Layout.UsefulLength], layout[Layout.Length] - areaLength);
    if (areaLength > 0 && isCompared) this.areaWriter.writeCompared(row, bytes, slot);
    else if (areaLength > 0) this.areaWriter.writeUncompared(row, bytes, slot);
    copyBytes(rows.records, row * rows.stride + rows.areaLength, bytes, record, copied);
    fillBytes(bytes, record + copied, layout[Layout.Length] - areaLength - copied, rows.alphabet.blank);
    this.lengths[this.count++] = max(layout[Layout.Shortest], areaLength + min(copied, rows.tagPair(row, Tag.Length)));

    if (layout[Layout.FileCode] !== Layout.Absent) this.markFileCode(row, record + layout[Layout.FileCode]);
    if (layout[Layout.Control] !== Layout.Absent) this.markMember(row, record, startsGroup);
    this.markOutcome(row, record);
  }

  private markFileCode(row: i32, at: i32): void {
    const length = this.layout[Layout.FileCodeLength];
    const isRecoded =
      this.multiBuyerCode.length > 0 &&
      !this.isDuplicates &&
      this.rows.tag(row, Tag.Selection) === Selection.MultiSurvivor;
    if (isRecoded) copyBytes(this.multiBuyerCode, 0, this.bytes, at, length);
    else copyBytes(this.rows.tags, row * Tag.Size + Tag.FileCode, this.bytes, at, length);
  }

  private markMember(row: i32, record: i32, startsGroup: boolean): void {
    this.putLetter(record, Layout.Control, startsGroup ? Ascii.Zero : Ascii.Blank);
    this.putLetter(record, Layout.Driver, isDriver(this.rows, row) ? Ascii.X : Ascii.Blank);
    if (this.layout[Layout.Degree] !== Layout.Absent)
      writeDegree(this.rows, row, this.bytes, record + this.layout[Layout.Degree]);
    this.putLetter(record, Layout.IndividualDegree, individualDegree(this.rows, row));
  }

  private markOutcome(row: i32, record: i32): void {
    const rows = this.rows;
    this.putDigits(record, Layout.Priority, 4, rows.priorities[row]);
    if (this.layout[Layout.Uniqueness] !== Layout.Absent)
      putBigEndian(this.bytes, record + this.layout[Layout.Uniqueness], 4, rows.uniqueness[row]);
    this.putLetter(record, Layout.Selection, rows.tag(row, Tag.Selection));
    this.putDigits(record, Layout.BuyerLevel, 2, rows.buyerLevels[row]);
    this.putDigits(record, Layout.GroupSize, 4, min(rows.groupSizes[row], Most.GroupCount));
  }

  private putLetter(record: i32, mark: Layout, letter: i32): void {
    if (this.layout[mark] !== Layout.Absent) this.bytes[record + this.layout[mark]] = this.rows.alphabet.toPage[letter];
  }

  private putDigits(record: i32, mark: Layout, length: i32, value: i32): void {
    if (this.layout[mark] !== Layout.Absent)
      writeDigits(this.bytes, record + this.layout[mark], length, value, this.rows.alphabet.toPage[Ascii.Zero]);
  }
}
