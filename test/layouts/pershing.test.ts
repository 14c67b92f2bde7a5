import { at, digits } from "../support/cardrun.js";
import { asCutLines, asEbcdic, asLines, balance } from "./pershing-dtcc-bma.js";

type Columns = Record<number, string>;

interface Sample {
  title: string;
  length: number;
  /** The first position and the width of the sequence number. */
  sequence: [number, number];
  details: Columns[];
  sums: Record<string, string>;
}

/** An amount and the sign that follows it. */
const signed = (units: number, width = 18) => digits(Math.abs(units), width) + (units < 0 ? "-" : "+");

const FT10_SUMS = {
  36: ["TOTAL-POSITION", "0.00036"],
  56: ["BOOK-COST", "0.56"],
  95: ["MARKET-VALUE", "0.95"],
  134: ["ACCRUED-INTEREST-DIVIDENDS", "1.34"],
  153: ["DAILY-SALES-CREDIT", "1.53"],
  172: ["PREVIOUS-DAY-TOTAL-TICKETS", "172"],
  183: ["CUMULATIVE-PROFIT-LOSS-DAILY", "1.83"],
  202: ["CUMULATIVE-PROFIT-LOSS-MTD-TD", "2.02"],
  221: ["MTD-TOTAL-TICKETS-TD", "221"],
  232: ["TRADE-INTEREST-TD", "2.32"],
  251: ["MTD-CHANGE-IN-UNREALIZED", "2.51"],
  270: ["MTD-REALIZED-PROFIT-LOSS-TD", "2.70"],
  289: ["MTD-SALES-CREDIT-TD", "2.89"],
  308: ["MTD-PERSHING-CHARGE", "3.08"],
  327: ["CUMULATIVE-PROFIT-LOSS-MTD", "3.27"],
  346: ["MTD-TOTAL-TICKETS", "346"],
  357: ["TRADE-INTEREST", "3.57"],
  376: ["UNREALIZED-PROFIT-LOSS", "3.76"],
  395: ["MTD-REALIZED-PROFIT-LOSS", "3.95"],
  414: ["MTD-SALES-CREDIT", "4.14"],
  433: ["BOOKKEEPING-BALANCE", "4.33"],
};

/** Each amount of an FT10 record A holds its own position. */
const ft10Amounts = Object.fromEntries(
  Object.entries(FT10_SUMS).map(([position, [name]]) => [
    position,
    signed(Number(position), name.includes("TICKETS") ? 10 : 18),
  ]),
);

const SAMPLES: Record<string, Sample> = {
  "pershing-acat": {
    title: "ACAT TRANSFERS",
    length: 132,
    sequence: [4, 6],
    details: [
      { 1: "OAA", 31: "00004711", 70: "NORA QUIMBY" },
      { 1: "OAB", 44: "0312", 49: "W" },
      { 1: "OAC", 48: "0", 68: digits(1_050_000, 18), 88: digits(123_456, 11) },
      { 1: "OAC", 48: "2", 68: digits(25, 18), 88: digits(44, 11) },
      { 1: "OAC", 48: "1", 67: "0012", 77: "PABC", 85: "126045" },
      { 1: "OAD", 31: "COMMON STOCK" },
    ],
    sums: {
      "DETAIL-C.QUANTITY": "10.50025",
      "DETAIL-C.MARKET-VALUE": "1235.00",
      "DETAIL-C-OPTION.OPTION-QUANTITY": "12",
    },
  },
  "pershing-acmm": {
    title: "ACAM MASTER",
    length: 132,
    sequence: [1, 7],
    details: [{ 8: "123456789A20260105" }, { 8: "123456790P" }],
    sums: {},
  },
  "pershing-cash-due": {
    title: "CASH DUE MARG INT",
    length: 250,
    sequence: [4, 8],
    details: [
      {
        1: "CMA",
        12: "C",
        31: signed(100_000),
        50: signed(700),
        69: "005250000+031+",
        83: signed(11),
        102: signed(22),
      },
      { 1: "CMA", 12: "M", 31: signed(-25_050), 83: digits(0, 18), 132: signed(-33) },
      { 1: "CMB", 12: "F", 31: signed(-100), 50: signed(-200), 69: signed(-300), 88: "001000000-", 98: signed(-4) },
    ],
    sums: {
      "DETAIL-A.CURRENT-BALANCE": "749.50",
      "DETAIL-A.WEIGHTED-AVERAGE-BALANCE": "7.00",
      "DETAIL-A.IBD-INTEREST-REVENUE": "0.11",
      "DETAIL-A.CUSTOMER-INTEREST-REVENUE": "0.22",
      "DETAIL-A.WEIGHTED-NET-BALANCE": "-0.33",
      "DETAIL-B.AVERAGE-DAILY-CREDIT-BALANCE": "-1.00",
      "DETAIL-B.SPOT-BALANCE": "-2.00",
      "DETAIL-B.CREDIT-PAYABLE-AVERAGE-BALANCE": "-3.00",
      "DETAIL-B.CREDIT-INTEREST-REVENUE": "-0.04",
    },
  },
  "pershing-ckff": {
    title: "CHECK & FUND DTL",
    length: 500,
    sequence: [4, 6],
    details: [
      ...[..."ABCDFGHIJ"].map((type) => ({ 1: `CF${type}`, 20: signed(50_000, 15) })),
      { 1: "CFA", 20: signed(-12_525, 15) },
      { 1: "CFB", 20: `${digits(0, 15)}0` },
      { 1: "CFC", 20: digits(1, 15) },
      { 1: "CFE", 20: digits(0, 15), 59: signed(9000, 11) },
      { 1: "CFE", 59: `${digits(1001, 11)}_` },
    ],
    sums: {
      ...Object.fromEntries([..."BDFGHIJ"].map((type) => [`DETAIL-${type}.TRANSACTION-AMOUNT`, "500.00"])),
      "DETAIL-A.TRANSACTION-AMOUNT": "374.75",
      "DETAIL-C.TRANSACTION-AMOUNT": "500.01",
      "DETAIL-E.CHECK-AMOUNT": "79.99",
    },
  },
  "pershing-ft10": {
    title: "FIRM TRADING FT10",
    length: 500,
    sequence: [4, 8],
    details: [
      { 1: "TDA", ...ft10Amounts, 76: signed(5), 114: signed(6), 492: "20261218" },
      { 1: "TDA" },
      { 1: "TDB", 21: "999999999", 36: signed(-7525) },
      { 1: "TDC", 33: "EUR", 36: "00000000108500000{M" },
    ],
    sums: {
      ...Object.fromEntries(Object.values(FT10_SUMS).map(([name, sum]) => [`DETAIL-A.${name}`, sum])),
      "DETAIL-B.TRADE-DATE-BOOKKEEPING-BALANCE": "-75.25",
    },
  },
  "pershing-isrc": {
    title: "SRC CODES FULL",
    length: 250,
    sequence: [4, 6],
    details: [
      { 1: "SRA", 10: "RDIVCASH DIVIDEND" },
      { 1: "SRA", 10: "RFEE" },
    ],
    sums: {},
  },
  "pershing-maat": {
    title: "MNGD ACCT AUTO TRN",
    length: 2000,
    sequence: [4, 8],
    details: [
      { 1: "A6A", 21: "001", 537: "014", 1088: signed(2_500_000), 1116: signed(2_600_075), 1135: signed(150_000) },
      { 1: "A6A", 1116: signed(-75) },
    ],
    sums: {
      "DETAIL-A.INITIAL-ASSETS": "25000.00",
      "DETAIL-A.MARKET-VALUE": "26000.00",
      "DETAIL-A.MINIMUM-SIZE": "1.50000",
    },
  },
  "pershing-optd": {
    title: "ODOPT EXER ASGN",
    length: 150,
    sequence: [4, 6],
    details: [
      { 1: "ODA", 12: "C", 23: "00000250", 95: "261218", 102: "00182500" },
      { 1: "ODA", 12: "D", 23: "00000040" },
    ],
    sums: { "DETAIL-A.QUANTITY": "290", "DETAIL-A.QUANTITY BY CREDIT/DEBIT": "210" },
  },
  "pershing-subd": {
    title: "SUB ACCOUNT UPDATE",
    length: 500,
    sequence: [4, 8],
    details: [{ 1: "SUA" }, { 1: "SUB", 71: "O20260105" }, { 1: "SFB" }],
    sums: {},
  },
};

function recordsOf(name: string, changes: Partial<Sample> & { count?: number; numbers?: number[] } = {}) {
  const { title, length, sequence, details, count = details.length, numbers } = { ...SAMPLES[name], ...changes };
  const edge = (mark: string, rest: Columns) => at({ 1: mark, 10: "PERSHING", 19: title, 47: "12/18/2026", ...rest });
  const numbered = (columns: Columns, index: number) =>
    at({ [sequence[0]]: digits(numbers?.[index] ?? index + 1, sequence[1]), [length]: "X", ...columns });
  return [
    edge("BOF", { [length]: "A" }),
    ...details.map(numbered),
    edge("EOF", { 106: digits(count, 10), [length]: "Z" }),
  ];
}

describe.each(Object.entries(SAMPLES))("%s", (name, { details, sums }) => {
  test("is recognised, and balances", async () => {
    const run = await balance(asEbcdic(recordsOf(name)));
    expect(run).toMatchObject({ faults: [], cc: 0, readAs: name, totals: { details: details.length } });
    expect(run.sums).toEqual(sums);
  });

  test("is out of balance when the trailer's count is wrong", async () => {
    const run = await balance(asCutLines(recordsOf(name, { count: details.length + 1 })), name);
    expect(run).toMatchObject({ cc: 8, faults: [expect.stringContaining("DETAIL-RECORD-COUNT")] });
  });

  test("is out of balance when a sequence number is skipped", async () => {
    const numbers = details.map((_, index) => (index === 0 ? 1 : index + 2));
    const run = await balance(asLines(recordsOf(name, { numbers })), name);
    expect(run).toMatchObject({ cc: 8, faults: [expect.stringContaining("a gap of 1 number")] });
  });
});

test.each([
  ["pershing-isrc", "SRC CODES UPDATE"],
  ["pershing-subd", "SUB ACCOUNT FULL"],
  ["pershing-cash-due", "CASH DUE MARC INT"],
])("%s is also recognised as %s", async (name, title) => {
  expect(await balance(asLines(recordsOf(name, { title })))).toMatchObject({ cc: 0, readAs: name });
});

test("plus is a debit in the cash due file, and a credit in the others", async () => {
  expect((await balance(asLines(recordsOf("pershing-cash-due")), "pershing-cash-due")).totals).toMatchObject({
    "debits:DETAIL-A.CURRENT-BALANCE": "1000.00",
    "credits:DETAIL-A.CURRENT-BALANCE": "250.50",
  });
  expect((await balance(asLines(recordsOf("pershing-ckff")), "pershing-ckff")).totals).toMatchObject({
    "debits:DETAIL-A.TRANSACTION-AMOUNT": "125.25",
    "credits:DETAIL-A.TRANSACTION-AMOUNT": "500.00",
  });
});

test("the records of one transfer may share a sequence number, but two options may not", async () => {
  expect(
    (await balance(asLines(recordsOf("pershing-acat", { numbers: [1, 1, 2, 3, 4, 4] })), "pershing-acat")).cc,
  ).toBe(0);
  expect((await balance(asLines(recordsOf("pershing-optd", { numbers: [1, 1] })), "pershing-optd")).faults).toEqual([
    expect.stringContaining("a repeat"),
  ]);
});

test("an ACMM sequence number may be six digits and a blank", async () => {
  const details = [{ 1: "000001 123456789" }, { 1: "000002 123456790" }];
  expect(await balance(asLines(recordsOf("pershing-acmm", { details })), "pershing-acmm")).toMatchObject({
    faults: [],
    cc: 0,
  });
});

test.each([
  ["pershing-optd", { 1: "ODA" }, "QUANTITY"],
  ["pershing-optd", { 1: "ODA", 23: "00000001", 150: " " }, "END-OF-RECORD"],
  ["pershing-isrc", { 1: "SUA" }, "TRANSACTION-CODE"],
  ["pershing-ckff", { 1: "CFA", 20: `${digits(1, 15)}?` }, "TRANSACTION-AMOUNT-SIGN"],
])("%s names the field at fault in %j", async (name, detail, field) => {
  const run = await balance(asLines(recordsOf(name, { details: [detail] })), name);
  expect(run).toMatchObject({ cc: 8, faults: [expect.stringContaining(field)] });
});
