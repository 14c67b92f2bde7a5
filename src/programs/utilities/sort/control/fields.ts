import { LIMITS } from "../../../../diagnostics/limits.js";
import { withCommas } from "../../../../diagnostics/wording.js";
import { invalid, refused } from "../failure.js";
import type { KeyField } from "../keys/encoders.js";
import { formatOf, isFormatWord, type TypedField } from "../values/formats.js";
import type { Operand } from "./operands.js";
import { Values } from "./values.js";

const MOST_KEY_BYTES = LIMITS.utilities.keyBytes.most;

/** p,m,f, where `common`, the value of FORMAT=, stands for an f that is left out or that only a symbol gives. */
export function typedField(values: Values, common?: Operand): TypedField {
  const field = values.source();
  if (common || isFormatWord(values.word(1))) values.dropImplied();
  const format = common && !isFormatWord(values.word()) ? common : values.take("a format");
  return { ...field, format: formatOf(format, field) };
}

/** The keys of FIELDS=(p,m,f,s,…). */
export function parseKeyFields(fields: Operand, common?: Operand): KeyField[] {
  if (!fields.values || fields.values.some((value) => value.values))
    throw invalid(fields.place, "FIELDS takes COPY or (position,length,format,order,...)");
  const keys = new Values(fields).each((values) => parseKey(values, common));
  const total = keys.reduce((sum, { length }) => sum + length, 0);
  if (total > MOST_KEY_BYTES)
    throw invalid(
      fields.place,
      `the keys total ${withCommas(total)} bytes, and the most is ${withCommas(MOST_KEY_BYTES)}`,
      LIMITS.utilities.keyBytes.hint,
    );
  return keys;
}

function parseKey(values: Values, common?: Operand): KeyField {
  const first = values.upcoming();
  const lacksFormat = !common && /^[ADE]$/.test(values.word(2));
  const field = lacksFormat ? { ...values.field(), format: undefined } : typedField(values, common);
  const order = values.done || values.isNumber() ? undefined : values.take("an order");
  const place = values.placeFrom(first);
  if (!order) throw invalid(place, "a key needs a position, a length, a format and an order (A or D)");
  if (!field.format) throw invalid(place, "this key has no format, and the statement has no FORMAT operand");
  if (field.parsed !== undefined) throw invalid(place, "a parsed field cannot be a key");
  if (order.word === "E") throw refused(order.place, "order E", "it needs an E61 exit");
  return { ...field, descending: isDescending(order), place };
}

export function isDescending({ word, place }: Operand): boolean {
  if (word !== "A" && word !== "D") throw invalid(place, `order "${word}" is not A or D`);
  return word === "D";
}
