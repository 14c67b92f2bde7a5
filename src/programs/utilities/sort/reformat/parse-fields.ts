import { LONGEST_RECORD } from "../../../../datasets/attributes.js";
import { fillBytes } from "../../../../portable/bytes.js";
import type { Context } from "../context.js";
import { Keywords } from "../control/keywords.js";
import type { Operand } from "../control/operands.js";
import { valueOf, Values } from "../control/values.js";
import { invalid } from "../failure.js";
import { dataStart, holdsAt, moveBytes, Row } from "../records.js";
import type { Scope } from "../scope.js";
import { characterClass, isCharacterClass } from "../select/content-tests.js";
import { constantOf } from "../values/constants.js";
import { pairIn } from "./justify.js";

/** What starts or ends a field. */
interface Delimiter {
  /** STARTAT and ENDAT keep it in the field. */
  readonly isKept: boolean;
  /** The length of its match at `at`, or -1. */
  readonly match: (bytes: Uint8Array, at: number, end: number) => number;
}

function parseDelimiter(operand: Operand): (context: Context) => Delimiter {
  const value = valueOf(operand);
  const isKept = operand.word.endsWith("AT");
  if (isCharacterClass(value.word)) {
    return ({ page }) => {
      const members = characterClass(value.word, page);
      return { isKept, match: (bytes, at) => (members[bytes[at]] ? 1 : -1) };
    };
  }
  if (value.word === "NONBLANK")
    return ({ page }) => ({ isKept, match: (bytes, at) => (bytes[at] === page.blank ? -1 : 0) });
  if (value.word === "BLANKS") {
    return ({ page }) => ({
      isKept,
      match(bytes, at, end) {
        let after = at;
        while (after < end && bytes[after] === page.blank) after++;
        return after > at ? after - at : -1;
      },
    });
  }
  const constant = constantOf(value);
  return (context) => {
    const text = context.bytesOf(constant);
    return {
      isKept,
      match: (bytes, at, end) => (at + text.length <= end && holdsAt(bytes, at, text) ? text.length : -1),
    };
  };
}

/** Finds the first of some delimiters that lies outside any quotation. */
class Search {
  length = 0;
  isKept = false;

  constructor(
    readonly delimiters: readonly Delimiter[],
    private readonly quote?: number,
  ) {}

  /** Where it is, or `end`. */
  find(bytes: Uint8Array, from: number, end: number): number {
    for (let at = from, isQuoted = false; at < end; at++) {
      for (let index = 0; index < this.delimiters.length && !isQuoted; index++) {
        this.length = this.delimiters[index].match(bytes, at, end);
        this.isKept = this.delimiters[index].isKept;
        if (this.length >= 0) return at;
      }
      if (bytes[at] === this.quote) isQuoted = !isQuoted;
    }
    this.length = 0;
    return end;
  }
}

/** Takes one field from `pointer` on, and returns where the next starts. */
type Cut = (row: Row, pointer: number) => number;

function parseCut(operand: Operand): (scope: Scope) => Cut[] {
  if (!/^%\d{0,3}$/.test(operand.word)) throw invalid(operand.place, "PARSE takes %nn=(…) and %=(…)");
  const keywords = Keywords.of(operand, {
    valued: "ABSPOS ADDPOS SUBPOS PAIR FIXLEN REPEAT",
    repeated: "STARTAFT STARTAT ENDBEFR ENDAT",
  });
  keywords.oneOf("ABSPOS ADDPOS SUBPOS");
  const [position, forward = 0, back = 0, length = 0] = ["ABSPOS", "ADDPOS", "SUBPOS", "FIXLEN"].map((name) =>
    keywords.number(name, 1, LONGEST_RECORD),
  );
  const number = operand.word === "%" ? undefined : Number(operand.word.slice(1));
  if (number !== undefined && length === 0) throw invalid(operand.place, `${operand.word} needs FIXLEN`);
  const delimiters = [keywords.all("STARTAFT", "STARTAT"), keywords.all("ENDBEFR", "ENDAT")].map((given) =>
    given.map(parseDelimiter),
  );
  const [pair, repeats] = [pairIn(keywords), keywords.number("REPEAT", 1, 1000) ?? 1];

  return ({ context, shape, parsed }) =>
    Array.from({ length: repeats }, (_, repeat): Cut => {
      const [opening, closing] = delimiters.map(
        (plans) =>
          new Search(
            plans.map((plan) => plan(context)),
            context.page.encode(pair).at(0),
          ),
      );
      const field = Row.ofSize(length).finish(length, false);
      if (number !== undefined && parsed.has(number + repeat))
        throw invalid(operand.place, `%${number + repeat} is already defined`);
      if (number !== undefined) parsed.set(number + repeat, field);
      return ({ bytes, start, length: recordLength }, pointer) => {
        const end = start + recordLength;
        let next = Math.max(start + dataStart(shape), position ? start + position - 1 : pointer + forward - back);
        let first = next;
        if (opening.delimiters.length > 0) {
          first = opening.find(bytes, next, end);
          next = first + opening.length;
          if (!opening.isKept) first = next;
        }
        let after = first + length;
        if (closing.delimiters.length > 0) {
          after = closing.find(bytes, next, end);
          next = after + closing.length;
          if (closing.isKept) after = next;
        } else if (length > 0) next = after;
        moveBytes(bytes, first, field.bytes, 0, Math.min(length, Math.min(after, end) - first));
        return next;
      };
    });
}

/** PARSE. Binding it defines its fields in the scope; they must be blanked before each record. */
export function parseParse(operand: Operand): (scope: Scope) => (row: Row) => void {
  const plans = new Values(operand).each((values) => parseCut(values.take("a field")));
  return (scope) => {
    const cuts = plans.flatMap((plan) => plan(scope));
    return (row) => {
      let pointer = row.start + dataStart(scope.shape);
      for (let index = 0; index < cuts.length; index++) pointer = cuts[index](row, pointer);
    };
  };
}

export function blankFields(fields: readonly Row[], blank: number): void {
  for (let index = 0; index < fields.length; index++) fillBytes(fields[index].bytes, 0, fields[index].length, blank);
}
