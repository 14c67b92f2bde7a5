import { Scan } from "../../layouts/codec/scanner.js";
import { SIGN_SUFFIX, type Field, type Shape } from "../../layouts/fields.js";
import type { Test } from "../../layouts/layout.js";
import { Values } from "../../layouts/matcher.js";
import { reportFailure, type Checking } from "./checking.js";

export const ownSignOf = (number: Field, { fields }: Shape): Field | undefined =>
  fields.find(({ name }) => name === number.name + SIGN_SUFFIX);

/** A field that holds another's sign, or its debit or credit code. */
export class SignField {
  private readonly plus: Values;
  private readonly minus: Values;
  private readonly validity: Test;

  constructor(
    field: Field,
    codes: { readonly plus: readonly string[]; readonly minus: readonly string[] },
    private readonly checking: Checking,
  ) {
    this.plus = new Values(field, codes.plus, checking.page);
    this.minus = new Values(field, codes.minus, checking.page);
    this.validity = { field, values: [...codes.plus, ...codes.minus], isNegated: false };
  }

  scan(bytes: Uint8Array, at: number): Scan {
    return this.minus.areIn(bytes, at) ? Scan.Minus : this.plus.areIn(bytes, at) ? Scan.Plus : Scan.Invalid;
  }

  report(bytes: Uint8Array, at: number, start: number): void {
    reportFailure(this.checking, this.validity, bytes, at, start);
  }
}
