import { hexOf } from "../../../datasets/bytes.js";
import { Abend } from "../../../diagnostics/diagnostic.js";
import { describeColumns } from "../../../diagnostics/render.js";
import { fillBytes } from "../../../portable/bytes.js";
import type { Context } from "./context.js";
import { type Field, lastPosition } from "./control/values.js";
import { Failure, invalid, unsuitable } from "./failure.js";
import { Row, type Shape } from "./records.js";
import { type Exact, MOST_DIGITS, readerOf } from "./values/exact.js";
import { digitsOf, type TypedField } from "./values/formats.js";

/** Where a field is: in `own` if PARSE has cut it out, or else in the record. */
export interface Location {
  readonly own?: Row;
  readonly offset: number;
  readonly length: number;
}

export interface Quantity {
  readonly digits: number;
  readonly read: (row: Row) => Exact;
}

/** The fields that one part of a statement takes from records of one shape. */
export class Scope {
  private readonly fields: Field[] = [];

  constructor(
    readonly context: Context,
    readonly shape: Shape,
    readonly parsed = new Map<number, Row>(),
    /** OVERLAY and IFTHEN see blanks past the end of a record. */
    private readonly isOpenEnded = false,
  ) {}

  /** The last position of the fields located so far. */
  get reach(): number {
    return this.fields.reduce((reach, field) => Math.max(reach, lastPosition(field)), 0);
  }

  locate(field: Field): Location {
    const { shape, context } = this;
    if (field.parsed !== undefined) {
      const own = this.parsed.get(field.parsed);
      if (!own) throw invalid(field.place, `no PARSE before this defines %${field.parsed}`);
      return { own, offset: 0, length: own.length };
    }
    if (lastPosition(field) > shape.length && !shape.variable && !this.isOpenEnded && !context.isBoundless) {
      throw new Failure({
        id: "CRD009E",
        place: field.place,
        text: `the field ends at column ${lastPosition(field)}, but ${shape.name} records have ${shape.length}`,
        hint: context.isLengthGuessed
          ? "Lines with no LRECL are as long as the longest. State LRECL to have them padded further."
          : undefined,
      });
    }
    this.fields.push(field);
    return { offset: field.position - 1, length: field.length };
  }

  /** A bad digit abends the step, as the data exception does on the mainframe. So may a packed field that has no sign. */
  quantity(field: TypedField, needsPackedSign = false): Quantity {
    const { own, offset, length } = this.locate(field);
    const { format, place } = field;
    const read = readerOf(format, length, this.context);
    const notANumber = (row: Row, { bytes, start }: Row) => {
      const where = `${this.shape.name} record ${row.number}, ${own ? `%${field.parsed ?? 0}` : describeColumns([offset + 1, offset + length])}`;
      return new Abend({
        id: "DAT005E",
        place,
        text: `${where}: X'${hexOf(bytes, start + offset, length)}' is not a ${format.title} number`,
      });
    };
    return {
      digits: Math.min(MOST_DIGITS, digitsOf({ format, length })),
      read(row) {
        const source = own ?? row;
        const value = read(source.bytes, source.start + offset);
        const lacksSign = needsPackedSign && (source.bytes[source.start + offset + length - 1] & 0x0f) <= 9;
        if (value === undefined || lacksSign) throw notANumber(row, source);
        return value;
      },
    };
  }

  /**
   * Call once every field is located. The result gives a record whose bytes reach as far as the fields do: a short one
   * is filled out, though its length stays, or fails the sort if there is no `fill`.
   */
  guard(fill?: number): (row: Row) => Row {
    const { reach } = this;
    const filled = Row.ofSize(reach);
    return (row) => {
      if (row.length >= reach) return row;
      if (fill === undefined) throw this.tooShort(row);
      filled.keep(row);
      fillBytes(filled.bytes, row.length, reach - row.length, fill);
      return filled;
    };
  }

  tooShort({ number, length }: Pick<Row, "number" | "length">, noun = "field"): Failure {
    const field = this.fields.find((candidate) => lastPosition(candidate) > length) ?? this.fields[0];
    const columns = describeColumns([field.position, lastPosition(field)]);
    const text = `${this.shape.name} record ${number} ends at column ${length}, but the ${noun} takes ${columns}`;
    return unsuitable(field.place, text, "Columns 1-4 of a variable record are its record word.");
  }
}
