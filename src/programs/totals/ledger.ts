import { difference, type Decimal } from "../../layouts/codec/decimal.js";
import { isOccurrence } from "../../layouts/fields.js";
import type { Form, RecordType, Sum, Term } from "../../layouts/layout.js";
import { Accumulator } from "./accumulator.js";
import { wholeDecimal } from "./amounts.js";

export class Total {
  readonly plus: Accumulator;
  readonly minus: Accumulator;
  readonly isSigned: boolean;

  constructor(
    readonly type: RecordType,
    readonly sum: Sum,
  ) {
    const picture = type.shape.fields.find((field) => isOccurrence(field, sum.name))?.item.picture;
    this.plus = new Accumulator(picture?.scale ?? 0);
    this.minus = new Accumulator(picture?.scale ?? 0);
    this.isSigned = sum.sign !== undefined || (picture?.isSigned ?? true);
  }

  get net(): Decimal {
    return difference(this.plus.value, this.minus.value);
  }

  get debits(): Decimal {
    return this[this.sum.debit].value;
  }

  get credits(): Decimal {
    return this[this.sum.debit === "plus" ? "minus" : "plus"].value;
  }
}

export interface Counter {
  readonly term: Term;
  count: number;
}

/** What is counted and added up for one record type. */
export class Account {
  count = 0;
  /** Those that the report shows. */
  readonly totals: readonly Total[];
  /** Those that figures are held against. */
  readonly figureTotals: readonly Total[];
  readonly counters: readonly Counter[];

  constructor(
    readonly type: RecordType,
    terms: readonly Term[],
  ) {
    this.totals = type.sums.map((sum) => new Total(type, sum));
    this.figureTotals = terms.flatMap(({ sum }) => (sum ? [new Total(type, sum)] : []));
    this.counters = terms.filter(({ sum }) => !sum).map((term) => ({ term, count: 0 }));
  }
}

/** An account for each of a form's types, in the form's order. */
export function accountsOf({ types }: Form): Account[] {
  const terms = types.flatMap(({ figures }) =>
    figures.flatMap(({ equals }) => (typeof equals === "string" ? [] : equals)),
  );
  return types.map(
    (type) =>
      new Account(
        type,
        terms.filter((term) => term.type === type.name),
      ),
  );
}

export const detailCount = (accounts: readonly Account[]): number =>
  accounts.reduce((sum, { type, count }) => sum + (type.role === "detail" ? count : 0), 0);

export function valueOfTerm(accounts: readonly Account[], term: Term): Decimal {
  const total = accounts.flatMap(({ figureTotals }) => figureTotals).find(({ sum }) => sum === term.sum);
  const counter = accounts.flatMap(({ counters }) => counters).find((candidate) => candidate.term === term);
  return total?.[term.side] ?? wholeDecimal(counter?.count ?? 0);
}
