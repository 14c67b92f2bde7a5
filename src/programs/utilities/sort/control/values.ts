import { LONGEST_RECORD } from "../../../../datasets/attributes.js";
import type { Place } from "../../../../diagnostics/diagnostic.js";
import { listOf, withCommas } from "../../../../diagnostics/wording.js";
import { invalid, refused } from "../failure.js";
import { type Operand, soleValue } from "./operands.js";

export const words = (text: string): string[] => text.split(/\s+/).filter((word) => word !== "");

/** Bytes of a record, or a field that PARSE has cut from it. */
export interface Field {
  /** From 1. A variable record's record word is positions 1-4. */
  readonly position: number;
  readonly length: number;
  readonly place: Place;
  /** The nn of %nn, whose length is known only to the PARSE that defines it. */
  readonly parsed?: number;
}

export const lastPosition = ({ position, length }: Field): number => position + length - 1;

export function numberIn({ word, place, values }: Operand, what: string, least = 1, most = Infinity): number {
  const number = /^\+?\d+(\.0?)?$/.test(word) && !values ? Number(word) : -1;
  if (number >= least && number <= most) return number;
  if (/^\d+\.[1-7]$/.test(word)) throw refused(place, word, "fields are whole bytes");
  const range = most === Infinity ? `, ${least} or more` : ` from ${least} to ${withCommas(most)}`;
  throw invalid(place, `${what} "${word}" is not a number${range}`);
}

export function valueOf(operand: Operand): Operand {
  const value = soleValue(operand);
  if (!value) throw invalid(operand.place, `${operand.word} takes one value`);
  return value;
}

export function choiceOf<Choice extends string>(operand: Operand, choices: readonly Choice[]): Choice {
  const { word, place } = soleValue(operand) ?? operand;
  const choice = choices.find((candidate) => candidate === word);
  if (choice === undefined) throw invalid(place, `${operand.word} takes ${listOf(choices, "or")}`);
  return choice;
}

/** Reads the values of an operand from left to right. */
export class Values {
  private readonly list: readonly Operand[];
  private at = 0;

  constructor(readonly owner: Operand) {
    if (!owner.values) throw invalid(owner.place, `${owner.word} needs a value`);
    this.list = owner.values;
  }

  get done(): boolean {
    return this.at >= this.list.length;
  }

  peek(ahead = 0): Operand | undefined {
    return this.list.at(this.at + ahead);
  }

  word(ahead = 0): string {
    return this.peek(ahead)?.word ?? "";
  }

  isNumber(ahead = 0): boolean {
    return /^\d+(\.\d?)?$/.test(this.word(ahead));
  }

  /** p,m or %nn comes next. */
  isSource(): boolean {
    return this.isNumber() || this.word().startsWith("%");
  }

  /** A bare list in parentheses comes next. */
  isList(): boolean {
    return this.word() === "" && this.peek()?.values !== undefined;
  }

  /** What a message about the next value points at. */
  upcoming(): Operand {
    return this.peek() ?? this.owner;
  }

  take(what: string): Operand {
    if (this.done) throw invalid(this.list[this.list.length - 1].place, `${what} must follow`);
    return this.list[this.at++];
  }

  takeIf(wanted: RegExp | string): Operand | undefined {
    const fits = typeof wanted === "string" ? this.word() === wanted : wanted.test(this.word());
    return fits && !this.done ? this.list[this.at++] : undefined;
  }

  /** p,m */
  field(): Field {
    const first = this.take("a position");
    const position = numberIn(first, "position", 1, LONGEST_RECORD);
    const length = numberIn(this.take("a length"), "length", 1, LONGEST_RECORD);
    return { position, length, place: this.placeFrom(first) };
  }

  /** p,m or %nn */
  source(): Field {
    const parsed = this.takeIf(/^%\d+$/);
    return parsed
      ? { position: 1, length: 0, place: parsed.place, parsed: Number(parsed.word.slice(1)) }
      : this.field();
  }

  /** A source that takes no format, although its symbol may have one. */
  bytes(): Field {
    const field = this.source();
    this.dropImplied();
    return field;
  }

  /** n/, which starts a new line so many times. 0 if there is none. */
  newLines(): number {
    const mark = this.takeIf(/^(\d*\/|\/+)$/);
    if (!mark || mark.word.startsWith("/")) return mark?.word.length ?? 0;
    return numberIn({ ...mark, word: mark.word.slice(0, -1) }, "the number of lines", 1, 255);
  }

  dropImplied(): void {
    if (this.peek()?.implied) this.at++;
  }

  /** The c of "c:". */
  column(): number | undefined {
    const column = this.takeIf(/:$/);
    return column && numberIn({ ...column, word: column.word.slice(0, -1) }, "column", 1, LONGEST_RECORD);
  }

  /** From `first` to the value last taken on the same card. */
  placeFrom(first: Operand): Place {
    const { card, columns } = first.place;
    let last = this.at - 1;
    while (last > 0 && this.list[last].place.card !== card) last--;
    return { card, columns: [columns[0], this.list[last].place.columns[1]] };
  }

  rest(): Operand[] {
    return this.each(() => this.take("a value"));
  }

  /** Reads with `read` until no value is left. */
  each<Result>(read: (values: Values) => Result): Result[] {
    const results: Result[] = [];
    while (!this.done) results.push(read(this));
    return results;
  }

  end(): void {
    const extra = this.peek();
    if (extra) throw invalid(extra.place, `"${extra.word}" does not belong in ${this.owner.word}`);
  }
}

/** `read` must leave none of the operand's values over. */
export function parseWhole<Result>(operand: Operand, read: (values: Values) => Result): Result {
  const values = new Values(operand);
  const result = read(values);
  values.end();
  return result;
}
