import { REGIONS } from "../../../../addresses/regions.js";
import { viewOf } from "../../../../datasets/bytes.js";
import { Ccsid } from "../../../../datasets/ccsids.js";
import { CodePage } from "../../../../datasets/code-page.js";
import { collatingRanks, compareRanked, type Collation } from "../../../../datasets/collation.js";
import { Abend } from "../../../../diagnostics/diagnostic.js";
import { LIMITS } from "../../../../diagnostics/limits.js";
import { ascii } from "../../../../portable/bytes.js";
import { Area, hasCurrentMark } from "../../extract-area.js";
import { TAPE_IDS, type Plan } from "../plan.js";
import { Tag, Trait, UNKNOWN_LIST, ZIP_LENGTH } from "../tag.js";
import type { Cursor } from "./cursor.js";
import { FileCodes } from "./file-codes.js";
import { PostalCodes } from "./postal-codes.js";

export const enum Admitted {
  Yes,
  No,
  /** Neither this record nor any after it. */
  Never,
}

/** The operator's replies to an interrupt. */
export const HALTS = ["NOW", "ZIP", "SCF", "STE"];

const MOST_CODES_NAMED = 10;
const SAMPLED_RECORDS = 10_000;

const BYPASS = 255;

const TRAITS = { use: 0, resident: Trait.Resident, bypass: BYPASS };

/** Decides whether each record takes part in the run, and makes its tag. */
export class Admission {
  /** The tag of the record last admitted. */
  readonly tag = new Uint8Array(Tag.Size);
  readonly fileCodes: FileCodes;
  readonly bypassed = { byRecordLimit: 0, beforeStartCode: 0, withUnknownCode: 0, byListOption: 0 };
  /** The first few. */
  readonly unknownCodes = new Set<string>();
  readonly tagView = viewOf(this.tag);
  private readonly postalCodes: PostalCodes;
  private readonly postalRanks: Uint8Array;
  private readonly startCode?: Uint8Array;
  private readonly stopCode?: Uint8Array;
  private readonly tapeLetters: Uint8Array;
  /** For each input and list: the traits that its FLC card gives a record, or BYPASS. */
  private readonly traits: Uint8Array[];
  haltedBy?: string;
  private lastStretch?: string;
  private seen = 0;
  private unknownSeen = 0;

  constructor(
    private readonly plan: Plan,
    page: CodePage,
    collate: Collation,
  ) {
    const { zip, startCode, stopCode } = plan.reading;
    this.fileCodes = new FileCodes(plan, page);
    this.postalCodes = new PostalCodes(zip, page);
    this.postalRanks = collatingRanks(new CodePage(Ccsid.latin1), page.ebcdic ? "ebcdic" : collate);
    this.startCode = startCode === undefined ? undefined : ascii(startCode);
    this.stopCode = stopCode === undefined ? undefined : ascii(stopCode);
    this.tapeLetters = page.encode(TAPE_IDS);
    this.traits = [0, 1, 2].map((tape) => Uint8Array.from(plan.work.lists, ({ handling }) => TRAITS[handling[tape]]));
  }

  /** Ends the input at once, or where the ZIP Code, SCF or state of the last record ends. */
  halt(reply: string): void {
    this.haltedBy = reply;
    this.lastStretch = this.stretch();
  }

  /** RECLIM's count has been read, or the operator has said NOW. */
  get hasEnough(): boolean {
    return this.haltedBy === "NOW" || this.seen >= this.plan.reading.skip + this.plan.reading.limit;
  }

  admit(cursor: Cursor): Admitted {
    const { tag, tagView, bypassed } = this;
    const { reading, work } = this.plan;
    if (++this.seen <= reading.skip) {
      bypassed.byRecordLimit++;
      return Admitted.No;
    }
    tag[Tag.Input] = tag[Tag.Tape] = cursor.tape;
    tag[Tag.CodeChanged] = 0;
    if (work.areaLength > 0) this.readArea(cursor);
    this.postalCodes.read(cursor, tag);
    if (this.haltedBy && this.stretch() !== this.lastStretch) return Admitted.Never;
    if (this.stopCode && this.compareZip(this.stopCode) > 0) return Admitted.Never;
    if (this.startCode && this.compareZip(this.startCode) < 0) {
      bypassed.beforeStartCode++;
      return Admitted.No;
    }
    const list = this.fileCodes.read(cursor, tag);
    if (list === UNKNOWN_LIST && !this.admitsUnknownCode(cursor)) return Admitted.No;
    tag[Tag.Traits] = this.traits[tag[Tag.Tape]][list < work.lists.length ? list : UNKNOWN_LIST];
    if (tag[Tag.Traits] === BYPASS) {
      bypassed.byListOption++;
      return Admitted.No;
    }
    tagView.setUint32(Tag.Number, cursor.number, true);
    tagView.setUint16(Tag.List, list, true);
    tagView.setUint16(Tag.Length, cursor.length - work.areaLength, true);
    return Admitted.Yes;
  }

  private readArea({ bytes, start, length, input, number }: Cursor): void {
    const tape = this.tapeLetters.indexOf(bytes[start + Area.TapeId]);
    if (tape < 0 || length < Area.Length) {
      const cause =
        length < Area.Length
          ? `is ${length} bytes long, less than an extract area`
          : "column 1 is not the A, B or C that starts an extract area";
      throw new Abend({
        id: "MPG006E",
        text: `${input.dd} record ${number} ${cause}`,
        hint: "CONTRL column 18 is E, so the input must come from a run of type X.",
      });
    }
    // One extract made from several inputs still knows which each record came from.
    if (this.plan.inputs.length === 1 && this.tag[Tag.Input] === 0) this.tag[Tag.Tape] = tape;
    // The run that made the extract may have had the same CHANGE cards, and a code must not be changed twice.
    if (hasCurrentMark(bytes, start)) this.tag[Tag.CodeChanged] = bytes[start + Area.CodeChanged];
  }

  private stretch(): string {
    const { tag, haltedBy } = this;
    if (haltedBy === "STE") return REGIONS[tag[Tag.Region]].abbreviation;
    return String.fromCharCode(...tag.subarray(Tag.Zip, Tag.Zip + (haltedBy === "SCF" ? 3 : ZIP_LENGTH)));
  }

  private compareZip(code: Uint8Array): number {
    return compareRanked(this.tag, Tag.Zip, code, 0, code.length, this.postalRanks);
  }

  private admitsUnknownCode({ input, number }: Cursor): boolean {
    const { unknownCodes } = this.plan.reading;
    if (unknownCodes === "X") {
      const cause =
        this.plan.work.lists.length === 1
          ? `is one more than the ${LIMITS.programs.discoveredCodes.most} that a run without FLC cards can count`
          : "has no FLC card";
      throw new Abend({
        id: "MPG003E",
        text: `${input.dd} record ${number}: file code "${this.fileCodes.spell(this.tag)}" ${cause}, and CONTRL column 28 is X`,
      });
    }
    if (this.unknownSeen++ < SAMPLED_RECORDS && this.unknownCodes.size < MOST_CODES_NAMED)
      this.unknownCodes.add(this.fileCodes.spell(this.tag));
    if (unknownCodes === "I") this.bypassed.withUnknownCode++;
    return unknownCodes === undefined;
  }
}
