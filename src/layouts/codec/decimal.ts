/** `units` divided by ten to the power `scale`. */
export interface Decimal {
  readonly units: bigint;
  readonly scale: number;
}

export const tenTo = (power: number): bigint => 10n ** BigInt(power);
export const magnitude = (units: bigint): bigint => (units < 0n ? -units : units);

/** As "-12.50": no exponent, and every place of its scale. */
export function formatDecimal({ units, scale }: Decimal): string {
  if (scale <= 0) return String(scale === 0 ? units : units * tenTo(-scale));
  const digits = String(magnitude(units)).padStart(scale + 1, "0");
  return `${units < 0n ? "-" : ""}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

/** Digits with any sign, point and exponent, as in "-1.5E3". */
export function parseDecimal(text: string): Decimal | undefined {
  const match = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:E([-+]?\d{1,3}))?$/i.exec(text.trim());
  if (!match) return undefined;
  const [, sign, whole, fraction = "", exponent = "0"] = match;
  return { units: BigInt(sign + whole + fraction), scale: fraction.length - Number(exponent) };
}

/** Its units at another scale, or undefined if a digit would be lost. */
export function unitsAt({ units, scale }: Decimal, wanted: number): bigint | undefined {
  if (wanted >= scale) return units * tenTo(wanted - scale);
  const divisor = tenTo(scale - wanted);
  return units % divisor === 0n ? units / divisor : undefined;
}

export function addDecimals(a: Decimal, b: Decimal): Decimal {
  const scale = Math.max(a.scale, b.scale);
  return { units: a.units * tenTo(scale - a.scale) + b.units * tenTo(scale - b.scale), scale };
}

export const negated = ({ units, scale }: Decimal): Decimal => ({ units: -units, scale });

export const difference = (a: Decimal, b: Decimal): Decimal => addDecimals(a, negated(b));
