import type { CodePage } from "../../../../datasets/code-page.js";
import { unpackDigits } from "../../../../datasets/numbers.js";
import { LIMITS } from "../../../../diagnostics/limits.js";
import { fillBytes, writeDigits } from "../../../../portable/bytes.js";
import { copyBytes } from "../../../../portable/primitives.js";
import { Lexicon } from "../../../../words/lexicon.js";
import { Area, FILE_CODE_LENGTH } from "../../extract-area.js";
import { TAPE_IDS, type List, type Plan, type ReadingPlan } from "../plan.js";
import { Tag, UNKNOWN_LIST } from "../tag.js";
import type { Cursor } from "./cursor.js";

const NO_CHANGE = -1;

/** Puts each record's file code into its tag, applies CHANGE, and finds the list that the code names. */
export class FileCodes {
  /** Grows in a type X run with no FLC cards. */
  readonly lists: List[];
  /** The records changed by each CHANGE card. */
  readonly changeCounts: number[];
  private readonly field: NonNullable<ReadingPlan["fileCode"]>;
  private readonly changesByTape: Lexicon<number>[];
  private readonly changedCodes: Uint8Array[];
  private readonly listCodes: Uint8Array[];
  private listsByCode: Lexicon<number>;
  private readonly discovers: boolean;
  private readonly tapeLetters: Uint8Array;
  private readonly digits = new Uint8Array(FILE_CODE_LENGTH);

  constructor(
    { reading, work }: Plan,
    private readonly page: CodePage,
  ) {
    const { changes } = reading;
    this.field = reading.fileCode ?? { format: "C", start: Area.FileCode, length: FILE_CODE_LENGTH };
    this.tapeLetters = page.encode(TAPE_IDS);
    this.lists = [...work.lists];
    this.listCodes = this.lists.map(({ code }) => page.encode(code, FILE_CODE_LENGTH));
    this.listsByCode = this.indexLists();
    this.discovers = this.lists.length === 1;
    this.changeCounts = changes.map(() => 0);
    this.changedCodes = changes.map(({ to }) => page.encode(to, FILE_CODE_LENGTH));
    this.changesByTape = (changes.length > 0 ? [0, 1, 2] : []).map((tape) => {
      const own = changes.flatMap((change, index) =>
        change.tape === tape && change.from !== undefined ? [[change.from, index] as const] : [],
      );
      return this.lexiconOf(
        own,
        changes.findIndex((change) => change.tape === tape && change.from === undefined),
      );
    });
  }

  /** Returns the record's list. */
  read(cursor: Cursor, tag: Uint8Array): number {
    this.readCode(cursor, tag);
    if (this.changesByTape.length > 0 && tag[Tag.CodeChanged] === 0) this.change(tag);
    const list = this.listsByCode.find(tag, Tag.FileCode, FILE_CODE_LENGTH);
    if (list === UNKNOWN_LIST)
      return this.discovers && this.lists.length <= LIMITS.programs.discoveredCodes.most ? this.discover(tag) : list;
    if (this.field.format !== "C") copyBytes(this.listCodes[list], 0, tag, Tag.FileCode, FILE_CODE_LENGTH); // With its card's leading zeros.
    return list;
  }

  spell(tag: Uint8Array): string {
    return this.page.decode(tag, Tag.FileCode, Tag.FileCode + FILE_CODE_LENGTH).trimEnd();
  }

  private readCode(cursor: Cursor, tag: Uint8Array): void {
    const { field, digits } = this;
    const { bytes } = cursor;
    const { zero, blank } = this.page;
    const start = cursor.start + field.start;
    let length = field.length;
    if (field.format === "F") bytes[start] = this.tapeLetters[cursor.tape];
    if (field.format === "C" || field.format === "F") copyBytes(bytes, start, tag, Tag.FileCode, length);
    else {
      const count = field.format === "P" ? 2 * length - 1 : 5;
      if (field.format === "B")
        writeDigits(digits, 0, count, length === 1 ? bytes[start] : cursor.view.getUint16(start), zero);
      else if (!unpackDigits(bytes, start, length, digits, 0, zero)) throw cursor.badPacked(field, "the file code");
      length = count;
      while (length > 1 && digits[count - length] === zero) length--;
      copyBytes(digits, count - length, tag, Tag.FileCode, length);
    }
    fillBytes(tag, Tag.FileCode + length, FILE_CODE_LENGTH - length, blank);
  }

  private change(tag: Uint8Array): void {
    const change = this.changesByTape[tag[Tag.Tape]].find(tag, Tag.FileCode, FILE_CODE_LENGTH);
    if (change === NO_CHANGE) return;
    this.changeCounts[change]++;
    tag.set(this.changedCodes[change], Tag.FileCode);
    tag[Tag.CodeChanged] = 1;
  }

  private discover(tag: Uint8Array): number {
    this.lists.push({ ...this.lists[UNKNOWN_LIST], code: this.spell(tag), description: "" });
    this.listCodes.push(tag.slice(Tag.FileCode, Tag.FileCode + FILE_CODE_LENGTH));
    this.listsByCode = this.indexLists();
    return this.lists.length - 1;
  }

  private indexLists(): Lexicon<number> {
    return this.lexiconOf(this.lists.map(({ code }, index) => [code, index] as const).slice(1), UNKNOWN_LIST);
  }

  /** A packed or binary code also answers to a card that writes it with leading zeros. */
  private lexiconOf(entries: readonly (readonly [string, number])[], otherwise: number): Lexicon<number> {
    const isNumber = this.field.format === "P" || this.field.format === "B";
    const bare = isNumber ? entries.map(([code, value]) => [code.replace(/^0+(?=\d+$)/, ""), value] as const) : [];
    const lexicon = new Lexicon(bare.length + entries.length, otherwise);
    for (const [code, value] of [...bare, ...entries]) lexicon.set(this.page.encode(code, FILE_CODE_LENGTH), value);
    return lexicon;
  }
}
