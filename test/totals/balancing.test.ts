import { ebcdic } from "../datasets/support.js";
import { digits, lines } from "../support/cardrun.js";
import { balance, word } from "./support.js";

const copybook = `
01 HEAD. 05 KIND PIC X. 05 RUN-DATE PIC 9(8). 05 SENDER PIC X(8).
01 SALE. 05 KIND PIC X. 05 SEQ PIC 99. 05 AMOUNT PIC 9(5)V99. 05 AMOUNT-SIGN PIC X.
   05 QUANTITY PIC 999. 05 SIDE PIC X. 05 ENDING PIC X. 05 REMARK PIC X(4).
01 TAIL. 05 KIND PIC X. 05 SALES PIC 999. 05 NET PIC 9(7)V99. 05 NET-SIGN PIC X. 05 DEBITS PIC 99.`;

const sale = {
  record: "SALE",
  when: { KIND: "S" },
  expect: { ENDING: "X" },
  sum: ["AMOUNT", { field: "QUANTITY", sign: "SIDE", plus: "C", minus: "D" }],
};
const figures = {
  SALES: { count: "details" },
  NET: { sum: "AMOUNT" },
  DEBITS: { count: "SALE", where: { SIDE: "D" } },
};
const description = {
  length: 20,
  sequence: "SEQ",
  records: [
    { record: "HEAD", role: "header", when: { KIND: "H" } },
    sale,
    { record: "TAIL", role: "trailer", when: { KIND: "T" }, figures },
  ],
};

// 12.50 - 100.00 + 0.25 is -87.25.
const FILE = ["H20260401BRANCH É", "S010001250+005CX", "S020010000-007DX", "S030000025 001CX", "T003000008725-01"];
const padded = FILE.map((record) => record.padEnd(20));
const run = (content, changes = {}, given = {}) =>
  balance(content, { copybook, description: { ...description, ...changes }, ...given });

test("a balanced file gives its counts, and its debits and credits apart", async () => {
  const { cc, totals, report } = await run(lines(FILE));
  expect(cc).toBe(0);
  expect(totals).toMatchObject({
    records: 5,
    "count:SALE": 3,
    "debits:SALE.AMOUNT": "100.00",
    "credits:SALE.AMOUNT": "12.75",
    "sum:SALE.AMOUNT": "-87.25",
    "debits:SALE.QUANTITY": "7",
    "credits:SALE.QUANTITY": "6",
  });
  expect(report).toMatch(/SENDER +BRANCH É/);
  expect(report).toMatch(/TRAILER NET +-87.25 +-87.25 +AGREES/);
  expect(report).toMatch(/VERDICT +IN BALANCE/);
});

test("plus may be the debit", async () => {
  expect((await run(lines(FILE), { debit: "plus" })).totals["debits:SALE.AMOUNT"]).toBe("12.75");
});

const withWords = Buffer.concat(padded.flatMap((record) => [word(24), ebcdic(record)]));

test.each(
  Object.entries({
    "a byte-order mark, CRLF, empty lines and an end mark": `\ufeff\r\n${FILE.join("\r\n  \r\n")}\r\n\r\n\x1a`,
    "UTF-16": Buffer.from(`\ufeff${lines(FILE)}`, "utf16le"),
    "Windows text": Buffer.from(FILE.join("\r\n"), "latin1"),
    "ASCII records": Buffer.from(padded.join(""), "latin1"),
    "ASCII records and one line end": Buffer.from(`${padded.join("")}\n`, "latin1"),
    "EBCDIC records": ebcdic(padded.join("")),
    "EBCDIC lines": ebcdic(FILE.map((record) => `${record}\u0085`).join("")),
    "record words": withWords,
    "block words": Buffer.concat([word(withWords.length + 4), withWords]),
  }),
)("%s give the clean file's totals", async (_, content) => {
  const { cc, totals, report } = await run(content);
  expect([cc, totals.records, totals["sum:SALE.AMOUNT"]]).toEqual([0, 5, "-87.25"]);
  expect(report).toContain("BRANCH É");
});

test.each([
  [
    FILE.with(4, "T004000008725-01"),
    /TOT001E record 5 \(TAIL\): the trailer's SALES \(columns 2-4\) is 4, but the file gives 3/,
  ],
  [FILE.with(4, "T003000008725+01"), /TOT001E .*NET .* is 87.25, but the file gives -87.25/],
  [FILE.slice(0, -1), /TOT002E the trailer is missing: the file ends with record 4/],
  [FILE.slice(1), /TOT002E the header is missing: record 1 is a detail/],
  [[...FILE, FILE[4]], /TOT002E record 6 \(TAIL\): a trailer follows the trailer/],
  [FILE.toSpliced(2, 0, FILE[0]), /TOT002E record 3 \(HEAD\): a header is out of place/],
  [FILE.toSpliced(2, 0, "WHAT"), /TOT002E record 3: it is of no known type: it begins "WHAT/],
  [
    FILE.with(3, "S050000025 001CX"),
    /TOT003E record 4 \(SALE\): .*SEQ \(columns 2-3\) is 5, not 3: a gap of 2 numbers/,
  ],
  [FILE.with(3, "S020000025 001CX"), /TOT003E .* is 2, not 3: a repeat/],
  [FILE.with(3, "S030000025 00ACX"), /TOT004E record 4 \(SALE\): QUANTITY \(columns 12-14\) holds "00A"/],
  [FILE.with(3, "S030000025    CX"), /TOT004E .*QUANTITY .* is blank/],
  [FILE.with(3, "S030000025 001?X"), /TOT004E .*SIDE \(column 15\) holds "\?", not "C" or "D"/],
  [FILE.with(3, "S030000025 001CY"), /TOT004E .*ENDING .* not "X"/],
  [FILE.with(3, `${padded[3]}MORE`), /TOT004E .*columns 21-24 lies past the end/],
  [FILE.with(0, "H2026:401"), /TOT004E record 1 \(HEAD\): RUN-DATE/],
])("fault %# is the one error, with code 8", async (records, message) => {
  const { cc, said, report } = await run(lines(records));
  expect([cc, said]).toEqual([8, [expect.stringMatching(message)]]);
  expect(report).toContain("OUT OF BALANCE: 1 ERROR");
});

test("an empty file and a cut-off one are out of balance", async () => {
  expect((await run("")).said.join()).toMatch(/header is missing.*trailer is missing/);
  const cut = await run(ebcdic(padded.join("").slice(0, -3)));
  expect([cut.cc, cut.said[0]]).toEqual([8, expect.stringMatching(/record 5 ends at column 17, but LRECL is 20/)]);
});

test("a number may be allowed to be blank, and a sequence number to repeat", async () => {
  const changes = { mayBeBlank: "QUANTITY", sequence: { field: "SEQ", repeats: true } };
  const { cc, totals } = await run(lines(FILE.with(3, "S020000025    CX")), changes);
  expect([cc, totals["credits:SALE.QUANTITY"]]).toEqual([0, "5"]);
});

test("sequence numbers start again when their field is full", async () => {
  const sales = Array.from({ length: 102 }, (_, index) => `S${digits((index + 1) % 100, 2)}0000000+000CX`);
  expect((await run(lines(FILE[0], sales, "T102000000000+00"))).said).toEqual([]);
});

test("messages are bounded, and the rest are counted", async () => {
  const { said, totals } = await run(
    lines(FILE[0], Array(5000).fill("?"), "T000000000000+00"),
    {},
    { cards: ["ERRLIM 00003"] },
  );
  expect([said.length, said[3], totals.errors]).toEqual([4, expect.stringContaining("4,997 more errors"), 5000]);
});

test("each file of a concatenation, and each batch, balances by itself", async () => {
  const both = await run([lines(FILE), ebcdic(padded.join(""))]);
  expect([both.cc, both.totals["sum:SALE.AMOUNT"], both.totals["stated:TAIL.SALES"]]).toEqual([0, "-174.50", "6"]);
  const offsetting = lines(FILE.with(4, "T004000008725-01"), FILE.with(4, "T002000008725-01"));
  expect((await run(offsetting, { batches: true })).said).toHaveLength(2);
});

test("a block's records must be as many as each says", async () => {
  const given = { copybook: "01 R. 05 N PIC 9.", description: { records: { record: "R", blockCount: "N" } } };
  expect((await balance(lines("1", "2", "2", "1"), given)).cc).toBe(0);
  expect((await balance(lines("1", "3", "3"), given)).said).toEqual([
    expect.stringMatching(/record 2 .* is 3, but its block has 2/),
  ]);
});

test("packed records may hold the bytes of the line ends that follow them", async () => {
  const { cc, totals } = await balance(Buffer.from("410a1c0a420a2d0a", "hex"), {
    copybook: "01 R. 05 A PIC XX. 05 AMOUNT PIC S9 COMP-3.",
  });
  expect([cc, totals["sum:R.AMOUNT"]]).toEqual([0, "-1"]);
});

test("a figure may state a sum's debits or its credits", async () => {
  const trailer = {
    ...description.records[2],
    figures: { SALES: { sum: "QUANTITY", side: "credits" }, DEBITS: { sum: "QUANTITY", side: "debits" } },
  };
  const records = description.records.with(2, trailer);
  expect((await run(lines(FILE.with(4, "T006000000000+07")), { records })).said).toEqual([]);
});

describe("where all numbers may be blank", () => {
  async function withSale(record: string) {
    const records = padded.with(3, record.padEnd(20)).with(4, "T003000008750-01".padEnd(20));
    return (await run(ebcdic(records.join("")), { mayBeBlank: true })).said;
  }

  test("they may be low values too", async () => {
    expect(await withSale(`S03${"\0".repeat(7)} 001CX`)).toEqual([]);
  });

  test("one that has a sign may not", async () => {
    expect(await withSale("S03       -001CX")).toEqual([expect.stringMatching(/record 4 .*AMOUNT .* is blank/)]);
  });

  test("nor may the sequence number", async () => {
    expect(await withSale("S  0000000 001CX")).toEqual([expect.stringMatching(/record 4 .*SEQ .* is blank/)]);
  });
});

/** Details with an amount, and a trailer that states their sum. */
const summed = (picture: string) => ({
  copybook: `01 D. 05 K PIC X. 05 A PIC ${picture}.\n01 T. 05 K PIC X. 05 S PIC ${picture}. 05 S-SIGN PIC X.`,
  description: {
    records: [{ record: "D" }, { record: "T", role: "trailer", when: { K: "T" }, figures: { S: { sum: "A" } } }],
  },
});

test("figures too wide for their table keep every digit, and their result", async () => {
  const { report } = await balance(lines(`D${"2".repeat(31)}`, `T${"9".repeat(31)}+`), summed("9(31)"));
  expect(report).toMatch(/TRAILER S\s+STATED 9{31}\s+COMPUTED 2{31}\s+DIFFERENCE 7{31}\s+RESULT DIFFERS/);
});

test("a figure's sign is a plus, a minus or a blank", async () => {
  expect((await balance(lines("D5", "T5 "), summed("9"))).cc).toBe(0);
  const { cc, said, report } = await balance(lines("D5", "T5?"), summed("9"));
  expect([cc, said]).toEqual([8, [expect.stringMatching(/^TOT004E record 2 \(T\): S-SIGN \(column 3\) holds "\?"/)]]);
  expect(report).toMatch(/TRAILER S +5 +INVALID/);
});
