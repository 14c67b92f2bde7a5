import { hexOf } from "../../../../datasets/bytes.js";
import { fillBytes } from "../../../../portable/bytes.js";
import { copyBytes } from "../../../../portable/primitives.js";
import type { Context } from "../context.js";
import { keyWidthFor, type KeyWriter } from "../engine/sorted-batch.js";
import type { Shape } from "../records.js";
import { Scope } from "../scope.js";
import { type Encoder, encoderOf, invertBytes, type KeyField } from "./encoders.js";

/** Where a field lies in the key. */
export interface KeyPart extends Encoder {
  readonly field: KeyField;
  readonly offset: number;
}

/** The keys that a sort's statements describe. */
export class RecordKeys implements KeyWriter {
  readonly parts: KeyPart[] = [];

  readonly width: number;
  private readonly used: number = 0;
  private readonly scope: Scope;
  /** A short record, with binary zeros as far as the keys reach. */
  private readonly filled: Uint8Array;
  private hasToldOfBadDigit = false;

  constructor(
    fields: readonly KeyField[],
    readonly shape: Shape,
    readonly context: Context,
    private readonly takesShortRecords = context.settings.on.VLSHRT,
  ) {
    this.scope = new Scope(context, shape);
    for (const field of fields) {
      this.scope.locate(field);
      const { width, encode } = encoderOf(field, context);
      this.parts.push({ field, offset: this.used, width, encode });
      this.used += width;
    }
    this.width = keyWidthFor(this.used);
    this.filled = new Uint8Array(this.scope.reach);
  }

  write(bytes: Uint8Array, start: number, length: number, number: number, to: Uint8Array, at: number): void {
    const { parts, filled } = this;
    if (length < filled.length) {
      if (!this.takesShortRecords) throw this.scope.tooShort({ number, length }, "key");
      copyBytes(bytes, start, filled.fill(0), 0, length);
      this.write(filled, 0, filled.length, number, to, at);
      return;
    }
    for (let index = 0; index < parts.length; index++) {
      const { field, offset, width, encode } = parts[index];
      const origin = start + field.position - 1;
      if (!encode(bytes, origin, to, at + offset) && !this.hasToldOfBadDigit)
        this.tellOfBadDigit(number, field, hexOf(bytes, origin, field.length));
      if (field.descending) invertBytes(to, at + offset, width);
    }
    fillBytes(to, at + this.used, this.width - this.used, 0);
  }

  private tellOfBadDigit(number: number, { position, format, place }: KeyField, hex: string): void {
    this.hasToldOfBadDigit = true;
    this.context.tellOnce({
      id: "SRT005I",
      place,
      text: `${this.shape.name} record ${number}, column ${position}: the key X'${hex}' is not a ${format.title} number`,
      hint: "Such keys are ordered by their half-bytes, as DFSORT orders them. Only the first is reported.",
    });
  }
}
