import { ebcdic } from "../datasets/support.js";
import { at, digits, lines } from "../support/cardrun.js";
import { balance, word } from "./support.js";

const nine = (count: number) => digits(count, 9);
const zeros = (count: number) => "0".repeat(count);

const HEADER = at({ 1: "0426HEADER", 48: "0331202604012026", 80: "LANTERN CREDIT UNION" }, 426);
const base = (status: string, owed: number, ssn: string, segments = "") =>
  at(
    {
      1: digits(426 + segments.length, 4) + "1",
      76: `01152020${zeros(18)}`,
      106: zeros(18) + status,
      155: `${nine(owed)}${zeros(18)}03312026`,
      298: `${ssn}01151980${zeros(10)}1`,
    },
    426,
  ) + segments;
const J1 = at({ 1: "J1", 70: `900112222${zeros(8)}5555550100Z` }, 100);
const K4 = at({ 1: `K401${zeros(16)}${nine(700)}` }, 30);
const BASES = [base("11", 1200, "900110001", J1 + K4), base("97", 34, "999999999", "J2".padEnd(200))];

/** By the trailer's columns: bases, J1, status 11 and 97, ECOA Z, K4, SSNs, dates of birth and telephones. */
const COUNTS = { 12: 2, 39: 1, 84: 1, 255: 1, 264: 1, 309: 1, 327: 2, 336: 1, 345: 1, 363: 2, 372: 2, 399: 1 };
function trailer(changes = {}) {
  const counts = Array.from({ length: 44 }, (_, index) => nine({ ...COUNTS, ...changes }[12 + 9 * index] ?? 0));
  return `0426TRAILER${counts.join("")}`.padEnd(426);
}
const FILE = [HEADER, ...BASES, trailer()];
const binaryWorded = (record: string) => Buffer.concat([word(record.length), ebcdic(record.slice(4))]);
const block = (...records: Buffer[]) => Buffer.concat([word(Buffer.concat(records).length + 4), ...records]);

test.each(
  Object.entries({
    "lines with their blanks cut": lines(FILE.map((record) => record.trimEnd())),
    "records end to end": FILE.join(""),
    EBCDIC: ebcdic(FILE.join("")),
    "records padded to one length": FILE.map((record) => record.padEnd(700)).join(""),
    "block words in digits": [HEADER, ...BASES, trailer({ 57: 4 })]
      .map((record) => digits(record.length + 4, 4) + record)
      .join(""),
    "binary words in place of the digits": Buffer.concat([
      block(...[HEADER, ...BASES].map(binaryWorded)),
      block(binaryWorded(trailer({ 57: 2 }))),
    ]),
    "binary words before the digits": Buffer.concat(
      FILE.flatMap((record) => [word(record.length + 4), ebcdic(record)]),
    ),
  }),
)("Metro 2 is recognised and balances as %s", async (_, content) => {
  const { cc, said, totals } = await balance(content);
  expect([cc, said]).toEqual([0, []]);
  expect(totals).toMatchObject({
    "count:J1": 1,
    "count:J2": 0,
    "sum:BASE.CURRENT-BALANCE": "1234",
    "sum:K4.PAYMENT-AMOUNT": "700",
  });
});

test("each of Metro 2's 43 counts is checked", async () => {
  const wrong = Object.fromEntries(Array.from({ length: 44 }, (_, index) => [12 + 9 * index, 9]));
  const { said } = await balance(block(...FILE.with(3, trailer(wrong)).map(binaryWorded)));
  expect(said.filter((text) => text.startsWith("TOT001E record 4"))).toHaveLength(43);
});

test.each([
  [
    lines(FILE.with(2, base("97", 34, "999999999", "Q9".padEnd(9)))),
    /record 3 \(BASE\): what stands in columns 427-435 is no known segment/,
  ],
  [
    lines(FILE.with(1, `0426${BASES[0].slice(4)}`)),
    /record 2 \(BASE\): RECORD-DESCRIPTOR-WORD .* says 426, but the record takes 556/,
  ],
  [FILE.join("").slice(0, -9), /record 4 ends at column 417, but its RECORD-DESCRIPTOR-WORD says 426/],
  [FILE.map((record) => record.slice(4)).join(""), /record 1 has no valid RECORD-DESCRIPTOR-WORD/],
  [FILE.slice(1).join(""), /the header is missing/],
])("Metro 2's fault %# is named", async (content, message) => {
  const { cc, said } = await balance(content, { cards: ["LAYOUT METRO2"] });
  expect([cc, said[0]]).toEqual([8, expect.stringMatching(message)]);
});

/** A record with a binary word, EBCDIC text, and packed numbers given as `column: [bytes, value]`. */
function packedRecord(length: number, text: Record<number, string>, numbers: Record<number, number[]> = {}) {
  const record = binaryWorded(at(text, length));
  for (const [column, [bytes, value = 0]] of Object.entries(numbers))
    record.write(`${digits(value, 2 * bytes - 1)}c`, Number(column) - 1, "hex");
  return record;
}
const packedZeros = (bytes: number, columns: number[]) =>
  Object.fromEntries(columns.map((column) => [column, [bytes]]));

test("packed Metro 2 is recognised, and blanks in an amount are no number", async () => {
  const numbers = packedZeros(5, [70, 75, 80, 89, 94, 135, 140, 145, 249, 254]);
  const counts = packedZeros(
    5,
    Array.from({ length: 42 }, (_, index) => 22 + 5 * index),
  );
  const file = (owed: object) =>
    block(
      packedRecord(366, { 5: "HEADER", 48: "0331202604012026" }),
      packedRecord(396, { 99: "DA", 367: K4 }, { ...numbers, ...owed }),
      packedRecord(366, { 5: "TRAILER" }, { ...counts, 12: [5, 1], 37: [5, 1], 42: [5, 1], 177: [5, 1] }),
    );
  expect((await balance(file({ 130: [5, 4321] }))).totals).toMatchObject({
    errors: 0,
    "sum:BASE.CURRENT-BALANCE": "4321",
  });
  expect((await balance(file({}))).said).toEqual([
    "TOT004E record 2 (BASE): CURRENT-BALANCE (columns 130-134) is blank, not a number",
  ]);
});

const OLD_HEADER = { 1: "0272HEADER", 24: "03312601042681050426", 60: "040126" };
const oldTrailer = (owed: number) => ({
  1: `0272TRAILER${digits(owed, 11)}${digits(20, 11)}${nine(1)}${nine(0)}040126`,
});
const oldFile = (owed = 500) =>
  [
    OLD_HEADER,
    { 1: "0272", 31: `111${zeros(9)}M0001${zeros(25)}00005000000020${zeros(16)}`, 245: zeros(7), 254: zeros(6) },
    oldTrailer(owed),
  ].map((record) => at(record, 272));

test("the older Metro's money totals are checked", async () => {
  expect((await balance(lines(oldFile()))).totals).toMatchObject({
    errors: 0,
    "stated:TRAILER.TOTAL-DOLLARS-PAST-DUE": "20",
  });
  expect((await balance(ebcdic(oldFile(501).join("")))).said).toEqual([
    expect.stringMatching(/TOTAL-DOLLARS-BALANCE .* is 501, but the file gives 500/),
  ]);
});

test.each(["2600100", "26001000"])("counties with the sort prefix %s balance one by one", async (county) => {
  const records = [1, 2].flatMap(() => oldFile().map((record, index) => `${county}${index + 1}${record}`));
  for (const content of [lines(records), ebcdic(records.join(""))])
    expect((await balance(content)).totals).toMatchObject({ errors: 0, "sum:BASE.CURRENT-BALANCE": "1000" });
});

test("the older Metro is recognised in its packed form", async () => {
  const numbers = {
    ...packedZeros(4, [34, 42, 46, 50, 54, 66, 217, 223]),
    39: [2],
    58: [4, 500],
    62: [4, 20],
    70: [5],
  };
  const content = block(
    packedRecord(232, OLD_HEADER),
    packedRecord(232, { 31: "111", 41: "1" }, numbers),
    packedRecord(232, oldTrailer(500)),
  );
  expect((await balance(content)).totals).toMatchObject({ errors: 0, "sum:BASE.AMOUNT-PAST-DUE": "20" });
});

test("a file with no known header is not guessed at", async () => {
  expect(await balance(lines("DEAR SIR"))).toMatchObject({
    cc: 8,
    said: expect.arrayContaining([expect.stringMatching(/^LAY002E/)]),
  });
});

test("a file with another layout's header is refused by name", async () => {
  const { cc, said } = await balance(lines(FILE), { cards: ["LAYOUT PERSHING-OPTD"] });
  expect([cc, said[0]]).toEqual([8, expect.stringContaining("header of metro2, not of pershing-optd")]);
});

describe("a trailer's block count is of its own batch", () => {
  const records = [HEADER, ...BASES, trailer({ 57: 1 })];
  const oneBlock = block(...records.map(binaryWorded));

  test("in a concatenation, of which a file may have lost its block words", async () => {
    const { cc, totals } = await balance([oneBlock, oneBlock]);
    expect([cc, totals["computed:TRAILER.BLOCK-COUNT"]]).toEqual([0, "2"]);
    expect((await balance([oneBlock, lines(records)])).said).toEqual([]);
  });

  test("and is not held against the blocks of a file with several", async () => {
    const description = { include: "cardrun:metro2.json", batches: true };
    expect((await balance(Buffer.concat([oneBlock, oneBlock]), { description })).said).toEqual([]);
  });
});
