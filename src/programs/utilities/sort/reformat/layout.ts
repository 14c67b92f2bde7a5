import { LONGEST_RECORD, RECORD_WORD } from "../../../../datasets/attributes.js";
import type { Span } from "../../../../datasets/records.js";
import { withCommas } from "../../../../diagnostics/wording.js";
import { fillBytes } from "../../../../portable/bytes.js";
import { invalid } from "../failure.js";
import { moveBytes, Row, type Shape } from "../records.js";
import type { Scope } from "../scope.js";
import { shifted, spansWithin } from "../spans.js";
import type { Item } from "./item.js";
import type { Entry } from "./items.js";

/** A change to each record. The row that it returns is good until the next call. */
export interface Edit {
  readonly shape: Shape;
  readonly apply: (row: Row) => Row;
}

interface Placed extends Item {
  readonly offset: number;
}

function place(entries: readonly Entry[], scope: Scope, mayOverlap: boolean): Placed[] {
  let [next, reached] = [0, 0];
  return entries.flatMap(({ column, alignment = 1, plan, place }, index): Placed[] => {
    const item = plan(scope);
    const wanted = column === undefined ? next : column - 1;
    const offset = Math.ceil(wanted / alignment) * alignment;
    if (offset < next && !mayOverlap)
      throw invalid(place, `column ${offset + 1} overlaps the item before it, which ends at ${next}`);
    if (item.written && (mayOverlap || index < entries.length - 1))
      throw invalid(place, "an item of varying length must be the last of a BUILD");
    next = offset + item.length;
    if (next > LONGEST_RECORD && !item.written)
      throw invalid(place, `the record would be longer than ${withCommas(LONGEST_RECORD)} bytes`);
    scope.context.reserve(item.length + Math.max(0, offset - reached), place);
    reached = Math.max(reached, next);
    const gap = { start: 0, length: offset - wanted };
    const zeros: Placed = {
      offset: wanted,
      length: gap.length,
      binary: [gap],
      write: (_row, to, at) => {
        fillBytes(to, at, gap.length, 0);
      },
    };
    return [...(gap.length > 0 ? [zeros] : []), { ...item, offset }];
  });
}

const endOf = (items: readonly Placed[]) =>
  items.reduce((end, { offset, length }) => Math.max(end, offset + length), 0);
const binaryIn = (items: readonly Placed[]) => items.flatMap(({ binary = [], offset }) => shifted(binary, offset));

/** One record, or one line of a report, made of items. Blanks fill the gaps. */
export class Line {
  readonly length: number;
  readonly binary: readonly Span[];
  private readonly items: readonly Placed[];
  private readonly row: Row;

  constructor(
    entries: readonly Entry[],
    scope: Scope,
    private readonly variable: boolean,
  ) {
    if (variable && entries.length > 0 && (!entries[0].isRecordWord || (entries[0].column ?? 1) > 1))
      throw invalid(entries[0].place, "the records are variable, so the first item must be the record word: 1,4");
    this.items = place(entries, scope, false);
    this.length = this.items.length > 0 ? endOf(this.items) : variable ? RECORD_WORD + 1 : 0;
    this.binary = binaryIn(this.items);
    this.row = new Row(new Uint8Array(this.length).fill(scope.context.page.blank));
  }

  make(from: Row): Row {
    const { items, row } = this;
    let end = this.length;
    for (let index = 0; index < items.length; index++) {
      const { write, written, offset } = items[index];
      write(from, row.bytes, offset);
      if (written) end = offset + written();
    }
    row.number = from.number;
    return row.finish(end, this.variable);
  }
}

/** BUILD. `fill` stands for the bytes that a short record lacks. */
export function build(lines: readonly Entry[][], scope: Scope, name: string, variable: boolean, fill?: number): Edit {
  const [first, ...others] = lines.map((entries) => new Line(entries, scope, variable));
  const all = [first, ...others];
  const whole = scope.guard(fill);
  const more = others.map(() => new Row());
  return {
    shape: {
      name,
      variable,
      length: Math.max(1, ...all.map(({ length }) => length)),
      binary: all.flatMap(({ binary }) => binary),
    },
    apply(row) {
      const from = whole(row);
      const made = first.make(from);
      for (let index = 0; index < others.length; index++) more[index] = others[index].make(from);
      made.more = more;
      return made;
    },
  };
}

/** OVERLAY. Each item sees what those before it have changed. */
export function overlay(entries: readonly Entry[], scope: Scope, name: string): Edit {
  const { shape, context } = scope;
  const items = place(entries, scope, true);
  if (shape.variable && items.some(({ offset }) => offset < RECORD_WORD))
    throw invalid(entries[0].place, "columns 1-4 are the record word, which cannot be overlaid");
  const end = endOf(items);
  const needed = Math.max(end, scope.reach);
  const made = Row.ofSize(Math.max(shape.length, needed));
  const scratch = new Uint8Array(end);
  const uncovered = (spans: readonly Span[], { offset, length }: Placed) => [
    ...spansWithin(spans, 0, offset),
    ...shifted(spansWithin(spans, offset + length, LONGEST_RECORD), offset + length),
  ];
  const binary = items.reduce((spans, item) => [...uncovered(spans, item), ...binaryIn([item])], shape.binary);
  return {
    shape: { ...shape, name, length: Math.max(shape.length, end), binary },
    apply(row) {
      made.keep(row);
      fillBytes(made.bytes, row.length, needed - row.length, context.page.blank);
      for (let index = 0; index < items.length; index++) {
        const { write, offset, length } = items[index];
        write(made, scratch, 0);
        moveBytes(scratch, 0, made.bytes, offset, length);
      }
      return made.finish(Math.max(row.length, end), shape.variable);
    },
  };
}

/** Cuts records to the shape's length, and fills out fixed ones with blanks. */
export function fitter({ length, variable }: Shape, blank: number): (row: Row) => Row {
  const fitted = Row.ofSize(length);
  return (row) => {
    if (row.length === length || (variable && row.length < length)) return row;
    const kept = Math.min(row.length, length);
    moveBytes(row.bytes, row.start, fitted.bytes, 0, kept);
    fillBytes(fitted.bytes, kept, length - kept, blank);
    fitted.number = row.number;
    fitted.more = row.more;
    return fitted.finish(length, variable);
  };
}
