import { hexOf } from "../../../../datasets/bytes.js";
import { fillBytes } from "../../../../portable/bytes.js";
import type { Operand } from "../control/operands.js";
import { type Field, numberIn, parseWhole, Values } from "../control/values.js";
import { invalid, unsuitable } from "../failure.js";
import { holdsAt, type Row } from "../records.js";
import type { Scope } from "../scope.js";
import { constantOf, parseBits } from "../values/constants.js";
import { constantItem, fieldItem, type Item, type ItemPlan } from "./item.js";

type Match = (bytes: Uint8Array, start: number) => boolean;

/** CHANGE=(length,find,set,…) and any NOMATCH=(set), if they come next. */
export function parseChange(field: Field, values: Values): ItemPlan | undefined {
  const change = values.takeIf("CHANGE");
  if (!change) return undefined;
  const table = new Values(change);
  const width = numberIn(table.take("a length"), "the length of the result", 1, 64);
  const pairs = table.each(() => ({ find: parseFind(table.take("a constant")), set: parseSet(table, width) }));
  if (pairs.length === 0) throw invalid(change.place, "CHANGE needs a constant to find and one to set");
  const noMatch = values.takeIf("NOMATCH");
  const otherwise = noMatch && parseWhole(noMatch, (value) => parseSet(value, width));

  return (scope) => {
    const { own, offset, length } = scope.locate(field);
    const matches = pairs.map(({ find }) => find(scope, length));
    const sets = [...pairs.map(({ set }) => set), ...(otherwise ? [otherwise] : [])].map((set) => set(scope));
    const unmatched = (row: Row, { bytes, start }: Row) =>
      unsuitable(
        change.place,
        `${scope.shape.name} record ${row.number} holds X'${hexOf(bytes, start + offset, length)}', which CHANGE does not list, and there is no NOMATCH`,
      );
    return {
      length: width,
      binary: sets.flatMap(({ binary = [] }) => binary),
      write(row, to, at) {
        const source = own ?? row;
        let index = 0;
        while (index < matches.length && !matches[index](source.bytes, source.start + offset)) index++;
        if (index === sets.length) throw unmatched(row, source);
        sets[index].write(row, to, at);
      },
    };
  };
}

function parseFind(operand: Operand): (scope: Scope, length: number) => Match {
  const pattern = parseBits(operand);
  if (pattern) return () => (bytes, start) => (bytes[start] & pattern.mask[0]) === pattern.bits[0];
  const constant = constantOf(operand);
  return ({ context }, length) => {
    const typed = context.bytesOf(constant, context.isText);
    if (typed.length > length) throw invalid(operand.place, `${operand.word} is longer than the field`);
    const wanted = new Uint8Array(length).fill(constant.hex ? 0 : context.page.blank);
    wanted.set(typed);
    return (bytes, start) => holdsAt(bytes, start, wanted);
  };
}

function parseSet(values: Values, width: number): (scope: Scope) => Item {
  const { place } = values.upcoming();
  const constant = values.isSource() ? undefined : constantOf(values.take("what to set"));
  const plan = constant ? constantItem(constant) : fieldItem(values.bytes());
  return (scope) => {
    const { length, binary, write } = plan(scope);
    if (length > width) throw invalid(place, `this is longer than the ${width} bytes that CHANGE sets`);
    const fill = constant?.hex ? 0 : scope.context.page.blank;
    return {
      length: width,
      binary: fill === 0 && length < width ? [{ start: 0, length: width }] : binary,
      write(row, to, at) {
        write(row, to, at);
        fillBytes(to, at + length, width - length, fill);
      },
    };
  };
}
