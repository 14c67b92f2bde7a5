import type { RecordBatch } from "../../../datasets/records.js";
import type { RunContext } from "./context.js";
import { typedField } from "./control/fields.js";
import { type Operand, soleValue } from "./control/operands.js";
import { type Field, Values } from "./control/values.js";
import { invalid } from "./failure.js";
import { KeyedCursor } from "./keys/keyed-cursor.js";
import type { RecordKeys } from "./keys/record-keys.js";
import { dataStart, Packer, Row } from "./records.js";
import { Scope } from "./scope.js";
import { binaryRange, CONVERSIONS } from "./values/convert.js";
import { add, exact, type Exact, MOST_DIGITS } from "./values/exact.js";
import { BI, digitsOf, FI, PD, type TypedField, ZD } from "./values/formats.js";

export interface Sum {
  /** None for FIELDS=NONE. */
  readonly fields: readonly TypedField[];
  /** SyncSort's XSUM: the records that are dropped go to SORTXSUM. */
  readonly keepsDropped: boolean;
}

export function parseSumFields(operand: Operand, format?: Operand): TypedField[] {
  if (soleValue(operand)?.word === "NONE") return [];
  return new Values(operand).each((values) => {
    const field = typedField(values, format);
    const isBinary = field.format === BI || field.format === FI;
    const isDecimal = field.format === ZD || field.format === PD;
    const isSummable = isBinary ? [2, 4, 8].includes(field.length) : isDecimal && digitsOf(field) <= MOST_DIGITS;
    if (!isSummable)
      throw invalid(field.place, `SUM adds ZD and PD of up to ${MOST_DIGITS} digits, and BI and FI of 2, 4 or 8 bytes`);
    return field;
  });
}

export function refuseOverlap({ fields }: Sum, keys: readonly Field[]): void {
  const positionsOf = ({ position, length }: Field) => Array.from({ length }, (_, offset) => position + offset);
  const uses = new Map<number, number>();
  for (const position of fields.length > 0 ? [...keys, ...fields].flatMap(positionsOf) : [])
    uses.set(position, (uses.get(position) ?? 0) + 1);
  const field = fields.find((summed) => positionsOf(summed).some((position) => uses.get(position) !== 1));
  if (field) throw invalid(field.place, "a summed field cannot overlap a key or another summed field");
}

function adderOf(field: TypedField, scope: Scope) {
  const { format, length, position, place } = field;
  const { page, settings } = scope.context;
  if (position <= dataStart(scope.shape))
    throw invalid(place, "columns 1-4 are the record word, which cannot be summed");
  const { read, digits } = scope.quantity(field, format === PD);
  const nines = exact(10n ** BigInt(digits) - 1n);
  const [lowest, highest] = format.spreader ? [-nines, nines] : binaryRange(length, format === FI);
  const zoned = settings.on.ZDPRINT ? "ZDF" : "ZDC";
  const { write } = CONVERSIONS[format === ZD ? zoned : (format.name as "PD" | "FI" | "BI")](digits, page, length);
  return { read, write, lowest, highest, offset: position - 1, place };
}

/** Makes one record of each run of equal keys: the first, with the totals in it. */
export class Summer {
  private readonly adders: ReturnType<typeof adderOf>[];
  private readonly scope: Scope;
  private readonly reach: number;
  private readonly held: Row;
  private totals: Exact[] = [];
  private trial: Exact[] = [];
  /** Until a second record is added, the first is left exactly as it is. */
  private isSummed = false;
  private hasOverflowed = false;

  constructor(
    { fields }: Sum,
    private readonly keys: RecordKeys,
    private readonly context: RunContext,
    private readonly drop?: (row: Row) => void,
  ) {
    this.scope = new Scope(context, keys.shape);
    this.adders = fields.map((field) => adderOf(field, this.scope));
    this.reach = this.scope.reach;
    this.held = Row.ofSize(keys.shape.length);
  }

  *sum(batches: Iterable<RecordBatch>): Generator<RecordBatch> {
    const [cursor, packer] = [new KeyedCursor(batches, this.keys), new Packer()];
    const { row } = cursor;
    try {
      while (cursor.next()) {
        if (row.length < this.reach && !this.context.settings.on.VLSHRT) throw this.scope.tooShort(row);
        if (!cursor.startsGroup && this.absorbs(row)) {
          this.drop?.(row);
          continue;
        }
        if (row.number > 1 && packer.add(this.finished())) yield packer.take();
        this.held.keep(row);
      }
    } finally {
      cursor.close();
    }
    if (row.number > 0) packer.add(this.finished());
    yield packer.take();
  }

  /** False if a total would overflow, or a field is missing: the record then starts a sum of its own. */
  private absorbs(row: Row): boolean {
    const { adders, held, totals, trial } = this;
    if (row.length < this.reach || held.length < this.reach) return false;
    for (let index = 0; index < adders.length; index++) {
      const { read, lowest, highest, place } = adders[index];
      trial[index] = add(this.isSummed ? totals[index] : read(held), read(row));
      if (trial[index] >= lowest && trial[index] <= highest) continue;
      if (!this.hasOverflowed)
        this.context.raise(
          this.context.settings.codes.OVFLO,
          `a sum overflowed at sorted record ${row.number}, so its key keeps more than one record`,
          place,
        );
      this.hasOverflowed = true;
      return false;
    }
    this.totals = trial;
    this.trial = totals;
    return (this.isSummed = true);
  }

  private finished(): Row {
    const { adders, held, totals } = this;
    for (let index = 0; index < adders.length && this.isSummed; index++)
      adders[index].write(totals[index], held.bytes, adders[index].offset);
    this.isSummed = false;
    return held;
  }
}
