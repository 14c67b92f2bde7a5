import { collatingRanks } from "../../../../datasets/collation.js";
import type { Place } from "../../../../diagnostics/diagnostic.js";
import { fillBytes } from "../../../../portable/bytes.js";
import { everyByte } from "../../byte-tables.js";
import { typedField } from "../control/fields.js";
import type { Operand } from "../control/operands.js";
import { type Field, lastPosition, type Values } from "../control/values.js";
import { invalid } from "../failure.js";
import { decimalEncoder } from "../keys/encoders.js";
import { compareBytes } from "../keys/keyed-cursor.js";
import { Row } from "../records.js";
import type { Scope } from "../scope.js";
import { parseDateConstant } from "../values/calendar.js";
import { parseClockNumber } from "../values/clock.js";
import { type Constant, constantOf, decimalOf, parseConstant } from "../values/constants.js";
import { isDateFormat } from "../values/date-layout.js";
import { type Exact, spreadValue } from "../values/exact.js";
import { BI, CH, digitsOf, isFormatWord, type TypedField } from "../values/formats.js";
import type { Spreader } from "../values/spreaders.js";
import { parseContentTest, parseSubstringTest } from "./content-tests.js";

export type Test = (row: Row) => boolean;
/** Under VLSHRT, a comparison with a field that the record is too short for is false. */
export type Condition = (scope: Scope, shortIsFalse?: boolean) => Test;

/** Negative, zero or positive. */
type Order = (row: Row) => number;

/** Whether each holds for a field that is lower, equal and higher. */
const RELATIONS: Partial<Record<string, readonly boolean[]>> = {
  EQ: [false, true, false],
  NE: [true, false, true],
  GT: [false, false, true],
  GE: [false, true, true],
  LT: [true, false, false],
  LE: [true, true, false],
};

export function parseComparison(values: Values, common?: Operand): Condition {
  const fields: Field[] = [];
  const condition = parseTest(values, fields, common);
  const reach = Math.max(...fields.map(lastPosition));
  return (scope, shortIsFalse) => {
    const test = condition(scope);
    return shortIsFalse ? (row) => row.length >= reach && test(row) : test;
  };
}

function parseTest(values: Values, fields: Field[], common?: Operand): Condition {
  const formatAt = values.peek(2)?.implied && (common ?? isFormatWord(values.word(3))) ? 3 : 2;
  const hasFormat = isFormatWord(values.word(formatAt));
  if ((hasFormat ? values.word(formatAt) : common?.word) === "SS") {
    fields.push(values.field());
    if (formatAt === 3) values.dropImplied();
    values.takeIf("SS");
    return parseSubstringTest(fields[0], values);
  }
  const field = typedField(values, common);
  fields.push(field);
  const relation = values.take("a comparison such as EQ");
  const contentTest = parseContentTest(field, relation, values);
  if (contentTest) return contentTest;
  const outcomes = RELATIONS[relation.word];
  if (!outcomes) throw invalid(relation.place, `"${relation.word}" is not EQ, NE, GT, GE, LT or LE`);

  const other = values.isNumber() && values.isNumber(1) ? typedField(values, common) : undefined;
  if (other) fields.push(other);
  const isRanking = outcomes[0] !== outcomes[2];
  const orderIn = other
    ? againstField(field, other, isRanking)
    : againstConstant(field, values.take("a field or a constant"), isRanking);
  const [lower, equal, higher] = outcomes;
  return (scope) => {
    const orderOf = orderIn(scope);
    return (row) => {
      const order = orderOf(row);
      return order === 0 ? equal : order < 0 ? lower : higher;
    };
  };
}

const holdsCharacters = ({ format }: TypedField) => !format.digits || format === BI;

const mismatch = (place: Place, { format }: TypedField, other: string) =>
  invalid(place, `a ${format.name} field cannot be compared with ${other}`);

function againstField(field: TypedField, other: TypedField, isRanking: boolean): (scope: Scope) => Order {
  const areNumbers = field.format.digits && other.format.digits;
  if (holdsCharacters(field) && holdsCharacters(other) && (!areNumbers || field.length === other.length))
    return (scope) => characterOrder(scope, field, other, isRanking);
  if (!areNumbers) throw mismatch(other.place, field, `a ${other.format.name} field`);
  return (scope) => numberOrder(scope, field, other);
}

function againstConstant(field: TypedField, operand: Operand, isRanking: boolean): (scope: Scope) => Order {
  if (operand.word.startsWith("Y'")) {
    if (!isDateFormat(field.format.name)) throw mismatch(operand.place, field, "a date");
    const dateIn = parseDateConstant(operand, digitsOf(field));
    return (scope) => numberOrder(scope, field, dateIn(scope.context));
  }
  if (parseConstant(operand)) {
    if (!holdsCharacters(field)) throw mismatch(operand.place, field, "a string");
    return (scope) => characterOrder(scope, field, constantOf(operand), isRanking);
  }
  const date = parseClockNumber(operand);
  if (!date && !/^[+-]?\d+$/.test(operand.word))
    throw invalid(operand.place, `"${operand.word}" is not a field, a constant or a symbol`);
  if (!field.format.digits) throw mismatch(operand.place, field, "a decimal number");
  const number = date ? 0 : decimalOf(operand);
  return (scope) => numberOrder(scope, field, date ? Number(date(scope.context.now)) : number);
}

/** A constant is cut or padded to the field's length, and the shorter of two fields is padded. */
function characterOrder(scope: Scope, field: TypedField, other: TypedField | Constant, isRanking: boolean): Order {
  const { context } = scope;
  const { offset, length } = scope.locate(field);
  const isField = "format" in other;
  const isBits = field.format === BI || (isField && other.format === BI);
  const fill = (isField ? isBits : other.hex) ? 0 : context.page.blank;
  const second = isField ? scope.locate(other) : { own: Row.ofSize(length), offset: 0, length };
  if (!isField) second.own?.bytes.fill(fill).set(context.bytesOf(other, !isBits || context.isText).subarray(0, length));

  const ranks = isBits ? everyByte() : context.ranks(field.format);
  const isWatched = isRanking && context.orderMayDiffer && field.format === CH && !isBits && (isField || !other.hex);
  let ebcdic = isWatched ? collatingRanks(context.page, "ebcdic") : undefined;
  const longer = Math.max(length, second.length);
  return (row) => {
    const { bytes, start } = second.own ?? row;
    for (let i = 0; i < longer; i++) {
      const a = i < length ? row.bytes[row.start + offset + i] : fill;
      const b = i < second.length ? bytes[start + second.offset + i] : fill;
      if (ranks[a] === ranks[b]) continue;
      if (ebcdic && ebcdic[a] < ebcdic[b] !== ranks[a] < ranks[b]) {
        ebcdic = undefined;
        context.tellOnce({
          id: "SRT003W",
          place: field.place,
          text: `on the mainframe, ${scope.shape.name} record ${row.number} would compare the other way: EBCDIC orders its column ${offset + i + 1} differently`,
          hint: "The file is ASCII and was compared in its own order. --collate ebcdic gives the mainframe's.",
        });
      }
      return ranks[a] - ranks[b];
    }
    return 0;
  };
}

function numberOrder(scope: Scope, field: TypedField, other: TypedField | Exact): Order {
  const isField = typeof other === "object";
  if (field.format.spreader && (!isField || other.format.spreader)) return decimalOrder(scope, field, other);
  const a = scope.quantity(field).read;
  const b = isField ? scope.quantity(other).read : () => other;
  return (row) => {
    const first = a(row);
    const second = b(row);
    return first < second ? -1 : Number(first > second);
  };
}

/** Compares digit by digit, as keys are compared, so that a bad digit is merely unequal. */
function decimalOrder(scope: Scope, field: TypedField, other: TypedField | Exact): Order {
  const { page, settings, firstYear } = scope.context;
  const count = Math.max(digitsOf(field), typeof other === "object" ? digitsOf(other) : 0);

  function keyOf(side: TypedField | Exact): (row: Row) => Uint8Array {
    const key = new Uint8Array(count + 1);
    if (typeof side !== "object") {
      const spread: Spreader = () => (spreadValue(side, key.subarray(1)), side < 0);
      decimalEncoder(spread, count, false).encode(key, 0, key, 0);
      return () => key;
    }
    const { offset } = scope.locate(side);
    const zeros = count - digitsOf(side);
    const own = side.format.spreader?.(side.length, page, firstYear);
    const widened: Spreader = (from, start, digits, at) => {
      fillBytes(digits, at, zeros, 0);
      return own?.(from, start, digits, at + zeros) ?? false;
    };
    const { encode } = decimalEncoder(widened, count, settings.on.SZERO);
    return (row) => {
      encode(row.bytes, row.start + offset, key, 0);
      return key;
    };
  }
  const [a, b] = [keyOf(field), keyOf(other)];
  return (row) => compareBytes(a(row), b(row));
}
