import { describeCharacter, isControl, NO_BYTE, type CodePage } from "../../datasets/code-page.js";
import { overlap, type RecordBatch } from "../../datasets/records.js";
import { Abend } from "../../diagnostics/diagnostic.js";
import { NEGATIVE, NO_DIGIT, overpunched, signedDigits } from "../../layouts/codec/zoned.js";
import { placeOf, type Field, type Shape } from "../../layouts/fields.js";
import type { RecordType } from "../../layouts/layout.js";
import type { LaidOutFile } from "../../layouts/open.js";
import type { Part } from "../../layouts/record-parser.js";
import { allBytesAre } from "../../portable/bytes.js";
import { recordPlace, type Faults } from "../faults.js";
import { isBinary } from "./areas.js";
import { HIGH_VALUE } from "./constants.js";

/** Changes the code page of records in place: their text and zoned signs, and never a packed or binary field. */
export class Translator {
  /** What each byte becomes as text, and as a digit that carries a sign. */
  private readonly characters: Int16Array;
  private readonly signs: Int16Array;
  /** Control bytes, which suggest packed or binary data that the copybook calls text. */
  private readonly isSuspect: Uint8Array;
  private readonly textFields = new WeakMap<Shape, readonly Field[]>();
  private readonly warnedOf = new Set<string>();
  private count = 0;

  constructor(
    private readonly file: LaidOutFile,
    private readonly target: CodePage,
    private readonly faults: Faults,
    private readonly warnings: Faults,
  ) {
    const { page } = file;
    target.admit(page.codePoints, file.source.name);
    this.characters = page.translationTo(target);
    this.isSuspect = Uint8Array.from(page.codePoints, (character) => Number(character !== 0 && isControl(character)));
    this.signs = Int16Array.from(signedDigits(page), (digit, byte) => {
      if (digit === NO_DIGIT || byte === page.zero + digit) return this.characters[byte];
      return page.ebcdic === target.ebcdic ? byte : overpunched(digit % NEGATIVE, digit >= NEGATIVE, target);
    });
  }

  translate({ bytes, count, starts, lengths }: RecordBatch): void {
    const { parser } = this.file;
    for (let index = 0; index < count; index++) {
      this.count++;
      const start = starts[index];
      parser.parse(bytes, start, lengths[index]);
      let end = start;
      for (let part = 0; part < parser.partCount; part++) end = this.translatePart(parser.parts[part], bytes, start);
      if (parser.fault !== undefined) this.faults.add({ id: "LAY002E", text: `${this.place()}: ${parser.fault}` });
      for (; end < start + lengths[index]; end++)
        if (this.characters[bytes[end]] !== NO_BYTE) bytes[end] = this.characters[bytes[end]];
    }
  }

  private translatePart({ type, shape, at }: Part, bytes: Uint8Array, start: number): number {
    const fields = this.textFields.get(shape) ?? this.textFieldsOf(type, shape);
    for (const field of fields) {
      const { length, signAt = -1 } = field;
      const first = at + field.start;
      if (bytes[first] === HIGH_VALUE && this.isSuspect[HIGH_VALUE] && allBytesAre(bytes, first, length, HIGH_VALUE))
        continue;
      for (let column = field.start; column < field.start + length; column++) {
        const byte = bytes[at + column];
        const to = (column === signAt ? this.signs : this.characters)[byte];
        if (to === NO_BYTE || this.isSuspect[byte]) this.complain(field, at - start, byte, to);
        if (to === NO_BYTE) break;
        bytes[at + column] = to;
      }
    }
    return at + shape.length;
  }

  private textFieldsOf(type: RecordType, shape: Shape): readonly Field[] {
    const standing = shape.fields.filter(({ isRedefinition }) => !isRedefinition);
    if (type.chosen.length === 0) this.refuseDoubt(standing, shape);
    const fields = standing.filter((field) => !isBinary(field));
    // A variable record may end inside its last filler.
    const covered = Math.max(0, ...standing.map(({ start, length }) => start + length));
    const filler = type.shape.fields.find(({ isFiller, start }) => isFiller && start === covered);
    if (filler && covered < shape.length) fields.push({ ...filler, length: shape.length - covered });
    this.textFields.set(shape, fields);
    return fields;
  }

  private refuseDoubt(standing: readonly Field[], { fields }: Shape): void {
    for (const rival of fields.filter(({ isRedefinition, isFiller }) => isRedefinition && !isFiller)) {
      const other = standing.find((field) => overlap(field, rival) && isBinary(field) !== isBinary(rival));
      if (!other || (isBinary(other) && !other.isInDoubt)) continue;
      throw new Abend({
        id: "LAY002E",
        text: `${this.file.source.name} cannot be translated: ${other.name} and ${rival.name} share bytes, and only one of them is text`,
        hint: 'Say which records follow which, with "when" and "using" in a layout description.',
      });
    }
  }

  private complain(field: Field, offset: number, byte: number, to: number): void {
    if (to !== NO_BYTE && this.warnedOf.has(field.name)) return;
    const where = `${this.place()}: ${placeOf(field, offset)}`;
    if (to === NO_BYTE) {
      const character = describeCharacter(this.file.page.codePoints[byte]);
      this.faults.add({ id: "DAT004E", text: `${where} holds ${character}, which CCSID ${this.target.ccsid} lacks` });
      return;
    }
    this.warnedOf.add(field.name);
    const hint = "If those bytes are packed or binary, say so in the copybook.";
    this.warnings.add({ id: "CNV005W", text: `${where} holds control bytes, which are translated as text`, hint });
  }

  private place(): string {
    return recordPlace(this.file.source.name, this.count);
  }
}
