import fc from "fast-check";
import { withWords } from "../datasets/support.js";
import { lines } from "../support/cardrun.js";
import { binary, sort } from "./support.js";

/** A value with its stored form, so that the reference sort compares values and never decodes. */
interface Field {
  readonly value: number | string;
  readonly hex: string;
}

const hex = (value: number, digits: number) => value.toString(16).padStart(digits, "0");
const decimal = (value: number, digits: number) => String(Math.abs(value)).padStart(digits, "0");
const sign = (value: number) => (value < 0 ? "d" : "c");
const numbers = (min: number, max: number, store: (value: number) => string) =>
  fc
    .oneof(fc.integer({ min, max }), fc.integer({ min: Math.max(min, -2), max: 2 }))
    .map((value): Field => ({ value, hex: store(value) }));

const FIELDS = {
  "1,9,CH": fc
    .array(fc.constantFrom("40", "40", "40", "c1", "f1"), { minLength: 9, maxLength: 9 })
    .map((bytes): Field => ({ value: bytes.join(""), hex: bytes.join("") })),
  "10,3,ZD": numbers(-999, 999, (value) => decimal(value, 3).replace(/(.)(.)(.)/, `f$1f$2${sign(value)}$3`)),
  "13,3,PD": numbers(-99_999, 99_999, (value) => decimal(value, 5) + sign(value)),
  "16,4,BI": numbers(0, 2 ** 31 - 1, (value) => hex(value * 2, 8)),
  "20,2,FI": numbers(-32_768, 32_767, (value) => hex(value & 0xffff, 4)),
};
const NAMES = Object.keys(FIELDS) as (keyof typeof FIELDS)[];

test.each(["FB", "VB"])("%s records come out as a plain stable sort puts them, in any memory", async (recfm) => {
  const variable = recfm === "VB";
  const keyLists = fc.array(fc.record({ name: fc.constantFrom(...NAMES), descending: fc.boolean() }), {
    minLength: 1,
    maxLength: 3,
  });
  const files = fc.array(fc.record(FIELDS), { maxLength: 200, size: "max" });
  const property = fc.asyncProperty(keyLists, files, fc.constantFrom("1K", "4K", "1M"), async (keys, rows, memory) => {
    const records = rows.map((row, index) => {
      const tail = hex(index, 2) + "00".repeat(variable ? index % 9 : 8);
      const data = Buffer.from(NAMES.map((name) => row[name].hex).join("") + tail, "hex");
      return { row, bytes: variable ? withWords([data]) : data };
    });
    const expected = records.toSorted((a, b) => {
      const key = keys.find(({ name }) => a.row[name].value !== b.row[name].value);
      if (!key) return 0;
      return a.row[key.name].value < b.row[key.name].value === key.descending ? 1 : -1;
    });
    const fields = keys.map(({ name, descending }) => {
      const placed = name.replace(/\d+/, (position) => String(Number(position) + (variable ? 4 : 0)));
      return `${placed},${descending ? "D" : "A"}`;
    });
    const fileOf = (list: typeof records) => Buffer.concat(list.map(({ bytes }) => bytes));
    const cards = [` SORT FIELDS=(${fields.join()})`, ` OPTION MAINSIZE=${memory}`];
    const run = await sort(cards, fileOf(records), binary(variable ? 34 : 30, recfm));
    expect(run.file("out")).toBe(fileOf(expected).toString("latin1"));
  });
  await fc.assert(property, { numRuns: 15 });
});

describe("20,000 records with 1,000 different keys", () => {
  const keyOf = (index: number) => String((index * 7919) % 1000).padStart(6);
  const records = Array.from({ length: 20_000 }, (_, index) => keyOf(index) + String(index).padStart(6));
  // Each record's number follows its key, so the order of whole records is the stable order of the keys.
  const expected = lines(records.toSorted());

  // A record takes 12 bytes of data, 8 of key and 24 of overhead. A merge takes one run for each 16K.
  test.each([
    { memory: "1M", runsSpilled: 0, mergePasses: 0 },
    { memory: "512K", runsSpilled: 2, mergePasses: 1 },
    { memory: "64K", runsSpilled: 14, mergePasses: 2 },
    { memory: "16K", runsSpilled: 54, mergePasses: 6 },
  ])("in $memory spill $runsSpilled runs", async ({ memory, ...totals }) => {
    const run = await sort([" SORT FIELDS=(1,6,CH,A)", ` OPTION MAINSIZE=${memory}`], lines(records));
    expect(run.file("out")).toBe(expected);
    expect(run.step.totals).toMatchObject({ recordsOut: 20_000, ...totals });
  });
});

test("records longer than the memory limit are still sorted", async () => {
  const long = (letters: string) => lines([...letters].map((letter) => letter.repeat(32_760)));
  const run = await sort([" SORT FIELDS=(1,4092,CH,A)", " OPTION MAINSIZE=1K"], long("EBDAC"), ",FILEDATA=TEXT");
  expect(run.file("out")).toBe(long("ABCDE"));
});

test("a file large enough for a second thread comes out the same", async () => {
  const record = (number: number) => String(number).padStart(4).repeat(8000);
  const numbers = Array.from({ length: 1200 }, (_, index) => index);
  const input = numbers.map((number) => record((number * 7) % 1200)).join("");
  const attributes = ",RECFM=FB,LRECL=32000,FILEDATA=BINARY,CCSID=819";
  const run = await sort([" SORT FIELDS=(1,4,CH,A)"], input, attributes, { threads: 2 });
  expect(run.file("out") === numbers.map(record).join("")).toBe(true);
});
