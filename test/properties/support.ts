import fc from "fast-check";

/** PROPERTY_RUNS takes the place of `usualRuns`, which is kept low enough for every build. */
export const check = (property: fc.IRawProperty<unknown>, usualRuns: number) =>
  fc.assert(property, {
    seed: Number(process.env.PROPERTY_SEED ?? 1994),
    numRuns: Number(process.env.PROPERTY_RUNS ?? usualRuns),
  });

export const NO_TIME_LIMIT = 3_600_000;

export const oneOf = <Value>(...values: Value[]) => fc.constantFrom(...values);
export const between = (min: number, max: number) => fc.integer({ min, max });
export const sometimes = <Value>(values: fc.Arbitrary<Value>) => fc.oneof(fc.constant(undefined), values);
export const upTo = <Value>(maxLength: number, values: fc.Arbitrary<Value>) =>
  fc.array(values, { maxLength, size: "max" });

export const digits = (value: number | bigint | undefined, width: number) =>
  value === undefined ? "" : String(value).padStart(width, "0");

/** Runs of CCSID 37, by their first bytes, so that no test needs the product's own tables. */
const RUNS = {
  0x40: " ",
  0x4b: ".",
  0x5c: "*",
  0x81: "abcdefghi",
  0xc1: "ABCDEFGHI",
  0xd1: "JKLMNOPQR",
  0xe2: "STUVWXYZ",
  0xf0: "0123456789",
};
const PAIRS = Object.entries(RUNS).flatMap(([first, run]) =>
  [...run].map((character, index) => [character, String.fromCharCode(Number(first) + index)] as const),
);
const TO_EBCDIC = new Map(PAIRS);

/** Both are one character a byte. A byte that is no text, as in a binary field, stays as it is. */
export const inEbcdic = (text: string) => text.replace(/[ -~]/g, (character) => TO_EBCDIC.get(character));
