import { formatDecimal, type Decimal } from "../../layouts/codec/decimal.js";

/** As "-1,234.50". */
export const edited = (value: Decimal): string =>
  formatDecimal(value).replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));

export const wholeDecimal = (count: number): Decimal => ({ units: BigInt(count), scale: 0 });

export const ZERO = wholeDecimal(0);
