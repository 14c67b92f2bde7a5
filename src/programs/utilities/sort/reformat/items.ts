import { LONGEST_RECORD, RECORD_WORD } from "../../../../datasets/attributes.js";
import type { Place } from "../../../../diagnostics/diagnostic.js";
import { LIMITS } from "../../../../diagnostics/limits.js";
import { ALIGNMENTS } from "../control/symbols.js";
import { type Field, numberIn, type Values } from "../control/values.js";
import { failPast, invalid } from "../failure.js";
import { moveBytes } from "../records.js";
import { spansWithin } from "../spans.js";
import { parseConstant } from "../values/constants.js";
import { parseChange } from "./change.js";
import { parseDateItem } from "./date-items.js";
import { bytesItem, constantItem, fieldItem, type ItemPlan } from "./item.js";
import { parseJustify } from "./justify.js";
import { parseNumberItem, parseSequenceNumber } from "./number-items.js";
import { parseTranslation } from "./translate.js";

/** An item, and where it goes. */
export interface Entry {
  /** From 1. Without one, it follows the item before it. */
  readonly column?: number;
  readonly place: Place;
  readonly plan: ItemPlan;
  /** It starts at a multiple of so many bytes, with binary zeros before it. */
  readonly alignment?: number;
  /** It copies the record word. */
  readonly isRecordWord?: boolean;
}

/** The entries of each line. `special` reads the items that only some operands have. */
export function parseLines(values: Values, special?: (values: Values) => ItemPlan | undefined): Entry[][] {
  const lines: Entry[][] = [[]];
  while (!values.done) {
    const newLines = values.newLines();
    if (newLines > 0) {
      failPast(LIMITS.utilities.lines, lines.length + newLines, "the statement", values.owner.place);
      lines.push(...Array.from({ length: newLines }, () => []));
      continue;
    }
    const first = values.upcoming();
    const column = values.column();
    const isRecordWord = values.word() === "1" && (!values.isNumber(1) || Number(values.word(1)) >= RECORD_WORD);
    const plan = special?.(values) ?? parseItem(values);
    const alignment = ALIGNMENTS[values.takeIf(/^[HFD]$/)?.word ?? ""];
    lines[lines.length - 1].push({ column, plan, alignment, isRecordWord, place: values.placeFrom(first) });
  }
  return lines;
}

function parseItem(values: Values): ItemPlan {
  if (values.takeIf("SEQNUM")) return parseSequenceNumber(values);
  if (values.isNumber() && !values.isNumber(1)) return parseRest(values);
  const computed = parseDateItem(values) ?? parseNumberItem(values);
  if (computed) return computed;
  if (values.isSource()) return parseField(values.bytes(), values);

  const operand = values.take("an item");
  const filler = /^(\d*)([XZ])$/.exec(operand.word);
  if (filler) {
    const count = numberIn({ ...operand, word: filler[1] || "1" }, "the count", 1, LONGEST_RECORD);
    const isZeros = filler[2] === "Z";
    return ({ context }) => bytesItem(new Uint8Array(count).fill(isZeros ? 0 : context.page.blank), isZeros);
  }
  const constant = parseConstant(operand);
  if (!constant) throw invalid(operand.place, `"${operand.typed}" is not a field, a constant or a symbol`);
  return constantItem(constant);
}

function parseField(field: Field, values: Values): ItemPlan {
  const plan = parseChange(field, values) ?? parseJustify(field, values);
  if (plan) return plan;
  const translation = parseTranslation(values);
  if (!translation) return fieldItem(field);
  return (scope) => {
    const { own, offset, length } = scope.locate(field);
    const { lengthFor, translate, isBinary } = translation(scope.context);
    return {
      length: lengthFor(length),
      binary: isBinary ? [{ start: 0, length: lengthFor(length) }] : [],
      write(row, to, at) {
        const { bytes, start } = own ?? row;
        translate(bytes, start + offset, to, at, length);
      },
    };
  };
}

/** A position without a length: the rest of a variable record. */
function parseRest(values: Values): ItemPlan {
  const operand = values.take("a position");
  const offset = numberIn(operand, "position", 1, LONGEST_RECORD) - 1;
  const translation = parseTranslation(values);
  return ({ shape, context }) => {
    if (!shape.variable) throw invalid(operand.place, "a position needs a length, because the records are fixed");
    const { lengthFor = (length: number) => length, translate = moveBytes } = translation?.(context) ?? {};
    let length = 0;
    return {
      length: lengthFor(Math.max(0, shape.length - offset)),
      binary: translation ? [] : spansWithin(shape.binary, offset, shape.length),
      write(row, to, at) {
        length = Math.max(0, row.length - offset);
        translate(row.bytes, row.start + offset, to, at, length);
      },
      written: () => lengthFor(length),
    };
  };
}
