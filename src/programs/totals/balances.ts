import type { CodePage } from "../../datasets/code-page.js";
import { codecOf, Fault } from "../../layouts/codec.js";
import { addDecimals, difference, negated, parseDecimal, type Decimal } from "../../layouts/codec/decimal.js";
import { Scan } from "../../layouts/codec/scanner.js";
import { placeOf, type Field } from "../../layouts/fields.js";
import { USUAL_SIGNS, type Figure, type Form, type RecordType } from "../../layouts/layout.js";
import { edited, wholeDecimal, ZERO } from "./amounts.js";
import type { Checking } from "./checking.js";
import { recordName, type Faults } from "./faults.js";
import { detailCount, valueOfTerm, type Account } from "./ledger.js";
import { ownSignOf, SignField } from "./sign-field.js";

type Result = "AGREES" | "DIFFERS" | "INVALID" | "MISSING" | "UNCHECKED";

/** A figure beside the computed one. Over several batches, both are totals, and the worst result stands. */
export interface Balance {
  readonly type: RecordType;
  readonly figure: Figure;
  stated?: Decimal;
  /** Undefined if the file has nothing to compute it from. */
  computed?: Decimal;
  result?: Result;
}

interface Statement {
  readonly record: number;
  readonly value: Decimal | Fault;
}

const BEST_FIRST: readonly (Result | undefined)[] = [undefined, "UNCHECKED", "AGREES", "MISSING", "INVALID", "DIFFERS"];

/** Holds what headers and trailers state against what was counted. */
export class Balances {
  readonly all: readonly Balance[];
  private readonly statements = new Map<Balance, Statement>();

  constructor(
    private readonly form: Form,
    private readonly accounts: readonly Account[],
    private readonly faults: Faults,
  ) {
    this.all = form.types.flatMap((type) => type.figures.map((figure) => ({ type, figure })));
  }

  /** Takes the figures of a header or a trailer. Of several in a batch, the first stands. */
  note(type: RecordType, bytes: Uint8Array, at: number, page: CodePage): void {
    const checking = { form: this.form, type, page, faults: this.faults };
    for (const balance of this.all) {
      if (balance.type !== type || this.statements.has(balance)) continue;
      const value = statedIn(balance.figure.field, bytes, at, checking);
      this.statements.set(balance, { record: this.faults.record, value });
    }
  }

  /** Ends a batch. `records` counts from the start of the input, and `blocks` from that of the batch. */
  settle(records: number, blocks: number | undefined): void {
    for (const balance of this.all) {
      const computed = this.ofBatch(balance, records, blocks);
      const statement = this.statements.get(balance);
      const result = this.compare(balance, statement, computed);
      const addsUp = balance.figure.equals !== "length";
      const overBatches = (before: Decimal | undefined, value: Decimal) =>
        addsUp ? addDecimals(before ?? ZERO, value) : value;
      if (statement && "units" in statement.value) balance.stated = overBatches(balance.stated, statement.value);
      balance.computed = computed && overBatches(balance.computed, computed);
      if (BEST_FIRST.indexOf(result) > BEST_FIRST.indexOf(balance.result)) balance.result = result;
    }
    this.statements.clear();
  }

  private compare({ type, figure }: Balance, statement: Statement | undefined, computed: Decimal | undefined): Result {
    if (!statement) return type.isOptional ? "UNCHECKED" : "MISSING";
    const { record, value } = statement;
    if (value instanceof Fault)
      return value.kind === "blank" && type.mayBeBlank(figure.field) ? "UNCHECKED" : "INVALID";
    if (!computed) return "UNCHECKED";
    if (difference(value, computed).units === 0n) return "AGREES";
    if (figure.zeroIfUnused && value.units === 0n) return "UNCHECKED";
    this.faults.add(
      "TOT001E",
      () =>
        `${recordName(record, type.name)}: the ${type.role}'s ${placeOf(figure.field)} is ${edited(value)}, but the file gives ${edited(computed)}`,
    );
    return "DIFFERS";
  }

  private ofBatch(balance: Balance, records: number, blocks: number | undefined): Decimal | undefined {
    const { equals } = balance.figure;
    if (equals === "length") return wholeDecimal(this.form.length);
    if (equals === "blocks") return blocks === undefined ? undefined : wholeDecimal(blocks);
    const soFar =
      typeof equals === "string"
        ? wholeDecimal(equals === "records" ? records : detailCount(this.accounts))
        : equals.map((term) => valueOfTerm(this.accounts, term)).reduce(addDecimals, ZERO);
    return difference(soFar, balance.computed ?? ZERO);
  }
}

/** A fault of the number itself is reported with the record's other numbers. */
function statedIn(field: Field, bytes: Uint8Array, at: number, checking: Checking): Decimal | Fault {
  const { form, type, page } = checking;
  const text = codecOf(field, page, form.floats).read(bytes, at);
  if (text instanceof Fault) return text;
  const value = parseDecimal(text) ?? ZERO;
  const ownSign = ownSignOf(field, type.shape);
  if (!ownSign) return value;
  const sign = new SignField(ownSign, USUAL_SIGNS, checking);
  const scan = sign.scan(bytes, at);
  if (scan !== Scan.Invalid) return scan === Scan.Minus ? negated(value) : value;
  sign.report(bytes, at, at);
  return new Fault("damaged", "has no valid sign");
}
