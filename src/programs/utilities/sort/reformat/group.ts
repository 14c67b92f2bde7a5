import type { Keywords } from "../control/keywords.js";
import type { Operand } from "../control/operands.js";
import { numberIn, parseWhole, valueOf, Values } from "../control/values.js";
import { invalid } from "../failure.js";
import { moveBytes, Row } from "../records.js";
import { Scope } from "../scope.js";
import { parseCondition } from "../select/condition.js";
import { CONVERSIONS } from "../values/convert.js";
import type { Action } from "./action.js";
import { changeDetector, fieldItem, type Item, type ItemPlan, numberItem } from "./item.js";
import type { Entry } from "./items.js";
import { overlay } from "./layout.js";

interface Group {
  id: number;
  /** How many of its records have come, or 0 between groups. */
  sequence: number;
  /** Good only while it is the current record. It is read as it was before any push. */
  first: Row;
}

type Push = Omit<Entry, "plan"> & { readonly plan: (group: Group) => ItemPlan };

function parsePush(values: Values): Push {
  const { place } = values.upcoming();
  const column = values.column();
  const counter = values.takeIf(/^(ID|SEQ)$/);
  if (counter) {
    const length = numberIn(valueOf(counter), counter.word, 1, 15);
    const plan =
      (group: Group): ItemPlan =>
      ({ context }) =>
        numberItem(CONVERSIONS.ZD(length, context.page), counter.word === "ID" ? () => group.id : () => group.sequence);
    return { column, place, plan };
  }
  const field = fieldItem(values.bytes());
  return { column, place, plan: (group) => (scope) => ofFirstRecord(field(scope), group) };
}

function ofFirstRecord({ length, binary, write }: Item, group: Group): Item {
  const held = new Uint8Array(length);
  return {
    length,
    binary,
    write(_row, to, at) {
      if (group.sequence === 1) write(group.first, held, 0);
      moveBytes(held, 0, to, at, length);
    },
  };
}

/** WHEN=GROUP. */
export function parseGroup(clause: Operand, keywords: Keywords): Action {
  const [begin, end] = ["BEGIN", "END"].map((name) => keywords.read(name, parseCondition));
  const key = keywords.read("KEYBEGIN", (operand) => parseWhole(operand, (values) => values.bytes()));
  const most = keywords.number("RECORDS") ?? Infinity;
  const pushes = keywords.read("PUSH", (operand) => new Values(operand).each(parsePush));
  if (!pushes || (!begin && !end && !key && most === Infinity))
    throw invalid(clause.place, "WHEN=GROUP needs PUSH, and one of BEGIN, KEYBEGIN, END and RECORDS");

  return (shape, { context, name, parsed }) => {
    const group: Group = { id: 0, sequence: 0, first: new Row() };
    const scope = new Scope(context, shape, parsed, true);
    const begins = begin?.(scope);
    const ends = end?.(scope);
    const keyChanges = key && changeDetector(scope, key);
    const entries = pushes.map((push) => ({ ...push, plan: push.plan(group) }));
    const pushed = overlay(entries, scope, name);
    const wholeOf = scope.guard(context.page.blank);
    return {
      shape: pushed.shape,
      apply(row) {
        const seen = wholeOf(row);
        const hasNewKey = keyChanges?.(seen) ?? false;
        if (hasNewKey || (begins ? begins(seen) : !key && group.sequence === 0)) {
          group.id++;
          group.sequence = 1;
          group.first = seen;
        } else if (group.sequence > 0) group.sequence++;
        else return row;
        const made = pushed.apply(row);
        if (group.sequence === most || ends?.(seen)) group.sequence = 0;
        return made;
      },
    };
  };
}
