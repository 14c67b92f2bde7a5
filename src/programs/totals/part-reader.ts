import type { Field, Shape } from "../../layouts/fields.js";
import { Matcher } from "../../layouts/matcher.js";
import type { Part } from "../../layouts/record-parser.js";
import { allBytesAre } from "../../portable/bytes.js";
import { reportFailure, type Checking } from "./checking.js";
import { Column } from "./columns.js";
import { Counting } from "./counting.js";
import { DigitColumns } from "./digit-columns.js";
import type { Account } from "./ledger.js";

/** The numbers of one shape. Those that are only checked are looked at one by one only if the glance fails. */
interface Numbers {
  readonly shape: Shape;
  readonly all: readonly Column[];
  readonly glance: DigitColumns;
  readonly beyondGlance: readonly Column[];
}

/** Any bytes make a binary number, and a record need not follow every description of its bytes. */
const canBeWrong = ({ usage, isRedefinition, isInDoubt }: Field) => usage !== "binary" && !isRedefinition && !isInDoubt;

/** Checks, counts and adds up the records or segments of one type. */
export class PartReader {
  private readonly expected: Matcher;
  private readonly counting: Counting;
  /** Where a segment's own data begins, after what tells its type. -1 for a record. */
  private readonly dataStart: number;
  private readonly byShape = new WeakMap<Shape, Numbers>();
  private numbers?: Numbers;

  constructor(
    private readonly account: Account,
    private readonly checking: Checking,
  ) {
    const { type, page } = checking;
    this.expected = new Matcher(type.expect, page);
    this.counting = new Counting(account.counters, page);
    this.dataStart =
      type.role === "segment" ? Math.max(...type.when.map(({ field }) => field.start + field.length)) : -1;
  }

  /** `view` is of `bytes`, and `start` is where the part's record begins. */
  read(bytes: Uint8Array, view: DataView, { shape, at }: Part, start: number): void {
    const { dataStart } = this;
    if (dataStart >= 0 && allBytesAre(bytes, at + dataStart, shape.length - dataStart, this.checking.page.blank))
      return;
    this.account.count++;
    const numbers = this.numbers?.shape === shape ? this.numbers : this.turnTo(shape);
    const columns = numbers.glance.areSound(view, at) ? numbers.beyondGlance : numbers.all;
    for (let index = 0; index < columns.length; index++) columns[index].take(bytes, view, at, start);
    this.counting.take(bytes, at);
    const failure = this.expected.firstFailure(bytes, at);
    if (failure >= 0) reportFailure(this.checking, this.expected.tests[failure], bytes, at, start);
  }

  private turnTo(shape: Shape): Numbers {
    this.numbers = this.byShape.get(shape) ?? this.numbersOf(shape);
    this.byShape.set(shape, this.numbers);
    return this.numbers;
  }

  private numbersOf(shape: Shape): Numbers {
    const totals = [...this.account.totals, ...this.account.figureTotals];
    const all = shape.fields
      .filter(({ isNumeric, isFiller }) => isNumeric && !isFiller)
      .map((field) => new Column(field, shape, totals, this.checking))
      .filter(({ field, postings }) => postings.length > 0 || canBeWrong(field));
    const unsummed = all.filter(({ postings }) => postings.length === 0).map(({ field }) => field);
    const glance = new DigitColumns(unsummed, this.checking.page);
    return { shape, all, glance, beyondGlance: all.filter(({ field }) => !glance.fields.has(field)) };
  }
}
