/** The reference keeps a range for each side of a street. The listing shows both sides on one line. */
import { grouped } from "../../../postal/grouped.js";
import { fitsParity } from "../../../postal/spans.js";
import type { Range, Span } from "../../../postal/types.js";

/** A run of numbers over which neither side's codes change. */
export interface Stretch {
  readonly low: string;
  readonly high: string;
  readonly even?: Range;
  readonly odd?: Range;
}

/** What is left to list of one side of a range. */
interface Side {
  readonly range: Range;
  low: number;
  readonly high: number;
}

export const onItsSides = (range: Range, { low, high, parity }: Span): Stretch => ({
  low,
  high,
  even: parity === "O" ? undefined : range,
  odd: parity === "E" ? undefined : range,
});

/** A range on a line of its own. A single house shows its side, whatever the record says. */
export function alone(range: Range): Stretch {
  const { low, high, parity } = range.houses;
  const digit = low === high ? /\d$/.exec(low.replace(/ \d+\/\d+$|[A-Z]$/, ""))?.[0] : undefined;
  const side = digit === undefined ? parity : fitsParity(Number(digit), "O") ? "O" : "E";
  return onItsSides(range, { low, high, parity: side });
}

/** 20W501 is numbered as 20W and three digits, and a plain number as "". Undefined where the ends differ in that. */
function numberingOf({ houses, isPoint }: Range): string | undefined {
  const [low, high] = [houses.low, houses.high].map((number) =>
    /^\d+$/.test(number) ? "" : /^.*[A-Z-](?=\d+$)/.exec(number)?.[0].padEnd(number.length, "?"),
  );
  return low === high && !isPoint ? low : undefined;
}

/** `ranges` are of one street, in order. */
export function stretchesOf(ranges: readonly Range[]): Stretch[] {
  const byNumbering = grouped(ranges, numberingOf);
  const singles = (byNumbering.get(undefined) ?? []).map(alone);
  const pairs = [...byNumbering].flatMap(([numbering, alike]) =>
    numbering === undefined ? [] : [...paired(alike, numbering)],
  );
  return [...singles, ...pairs];
}

function sidesOf(ranges: readonly Range[], parity: "E" | "O", prefix: string): Side[] {
  return ranges.flatMap((range) => {
    const [first, last] = [range.houses.low, range.houses.high].map((number) => Number(number.slice(prefix.length)));
    const [low, high] = [first + Number(!fitsParity(first, parity)), last - Number(!fitsParity(last, parity))];
    const isOnSide = range.houses.parity === parity || range.houses.parity === "B" || first === last;
    return isOnSide && low <= high ? [{ range, low, high }] : [];
  });
}

function* paired(ranges: readonly Range[], numbering: string): Generator<Stretch> {
  const prefix = numbering.replace(/\?+$/, "");
  const text = (value: number) => prefix + String(value).padStart(numbering.length - prefix.length, "0");
  // Reversed, so that the next of each side is its last.
  const [evens, odds] = [sidesOf(ranges, "E", prefix).reverse(), sidesOf(ranges, "O", prefix).reverse()];
  for (;;) {
    const [even, odd] = [evens.at(-1), odds.at(-1)];
    const [first, other] = even && (!odd || even.low < odd.low) ? [even, odd] : [odd, even];
    if (!first) return;
    const faces = other?.low === first.low + 1;
    const high = faces ? endOfBoth(first, other) : Math.min(first.high, (other?.low ?? Infinity) - 1);
    const rangeOn = (side: Side | undefined) => (side === first || faces ? side?.range : undefined);
    yield { low: text(first.low), high: text(high), even: rangeOn(even), odd: rangeOn(odd) };
    for (const sides of [evens, odds]) {
      const side = sides.at(-1);
      if (!side || side.low > high) continue;
      side.low = high + 2 - ((high - side.low) % 2);
      if (side.low > side.high) sides.pop();
    }
  }
}

/** The longer side shares the line up to the number that faces the end of the shorter. */
const endOfBoth = (a: Side, b: Side) => Math.min(a.high, b.high) + 1;
