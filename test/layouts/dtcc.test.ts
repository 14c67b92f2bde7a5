import { ebcdic, hex, joined } from "../datasets/support.js";
import { at, digits, latin1 } from "../support/cardrun.js";
import { asCutLines, asEbcdic, asLines, balance } from "./pershing-dtcc-bma.js";

const cash = (name: string) => ({
  length: 450,
  details: [
    { 1: `*P${name}0101`, 81: "001", 84: "00000000012345{", 99: digits(700, 15), 114: "000025", 120: digits(5, 15) },
    { 1: `*P${name}0101`, 84: "00000000000345J", 99: digits(50, 15) },
    { 3: name, 84: digits(1, 15) },
  ],
  sums: { "DOLLAR-AMOUNT": "1200.00", "SHARE-QUANTITY": "750", "FRACTIONAL-SHARE-QUANTITY": "25" },
});

const SAMPLES = {
  APIBAL: {
    length: 120,
    details: [
      { 1: "99999AAA1", 33: "010", 47: "000000000150{", 75: "005250000" },
      { 1: "99999BBB2", 33: "014", 47: "000000000002N" },
    ],
    sums: { "SHARE-QUANTITY": "1475" },
  },
  CSHDIP: cash("CSHDIP"),
  CSHDAL: cash("CSHDAL"),
  FFSBST: {
    length: 158,
    details: [
      { 1: "*PFFSBST0101", 43: digits(90_000, 17), 60: digits(25_050, 17), 77: digits(64_950, 17), 111: "D" },
      { 1: "*PFFSBST0101", 43: digits(1, 17), 60: digits(501, 17), 94: digits(500, 17), 111: "N" },
    ],
    sums: { "GROSS-DEBIT": "900.01", "GROSS-CREDIT": "255.51", "NET-DEBIT": "649.50", "NET-CREDIT": "5.00" },
  },
};

const STAMPS = "12/18/2612/19/2601:02:03";

function cf2(style: string, name: string, length: number, details: string[], count = details.length) {
  const rest = `${style === "NDM" ? "AB12" : "AB123456"}${name}${name}${STAMPS}${digits(length, 4)}${digits(count, 8)}0001`;
  return [`HDR${rest}`.padEnd(length), ...details, `TRL${rest}`.padEnd(length)];
}

function ccfHeader(names: string, length: number, count: number, encode: (text: string) => Uint8Array = ebcdic) {
  const numbers = hex(length.toString(16).padStart(4, "0") + "00000001" + count.toString(16).padStart(8, "0"));
  return joined(encode(names + STAMPS), numbers, encode("".padEnd(length - 46)));
}

describe.each(Object.entries(SAMPLES))("%s", (name, sample) => {
  const { length } = sample;
  const layout = `dtcc-${name.toLowerCase()}`;
  const details = sample.details.map((columns) => at(columns, length));
  const sums = Object.fromEntries(Object.entries(sample.sums).map(([field, sum]) => [`DETAIL-RECORD.${field}`, sum]));
  const cf2File = (style: string, saved: typeof asLines | typeof asEbcdic) => (count: number) =>
    saved(cf2(style, name, length, details, count));
  const ccfCutLines = (count: number) =>
    latin1(asCutLines([ccfHeader(name + name, length, count, latin1).toString("latin1"), ...details]));

  describe.each([
    ["CCF", "EBCDIC", (count: number) => joined(ccfHeader(name + name, length, count), asEbcdic(details))],
    ["CCF", "cut lines", ccfCutLines],
    ["NDM", "lines", cf2File("NDM", asLines)],
    ["FTP", "EBCDIC", cf2File("FTP", asEbcdic)],
  ])("under the %s header, as %s", (style, _, fileCounting) => {
    test("is recognised, and balances", async () => {
      const run = await balance(fileCounting(details.length));
      expect(run).toMatchObject({ faults: [], cc: 0, readAs: `${layout}, in its ${style} form` });
      expect(run.sums).toEqual(sums);
    });

    test("is out of balance when its count is wrong", async () => {
      const { cc, faults } = await balance(fileCounting(details.length + 1), layout);
      expect(cc).toBe(8);
      expect(faults).toEqual(Array(style === "CCF" ? 1 : 2).fill(expect.stringContaining("RECORD-COUNT")));
    });
  });
});

test.each(["CSHDPJ", "CSHDUN", "CSHRAL", "CSHRPJ", "CSHRUN"])("%s is read as CSHDAL, reloaded or not", async (name) => {
  const details = cash(name).details.map((columns) => at(columns, 450));
  expect(await balance(joined(ccfHeader(`SPEC1 ${name}`, 450, 3), asEbcdic(details)))).toMatchObject({
    cc: 0,
    readAs: "dtcc-cshdal, in its CCF form",
    totals: { "debits:DETAIL-RECORD.DOLLAR-AMOUNT": "34.51", "credits:DETAIL-RECORD.DOLLAR-AMOUNT": "1234.51" },
  });
});

test("APIBAL takes binary and packed fields, and low values where a field does not apply", async () => {
  const detail = (type: string, tradeDate: string) =>
    joined(
      ebcdic("99999AAA1"),
      hex(type + "00".repeat(8)),
      ebcdic("0000000"),
      hex(`${tradeDate} 00161F`),
      ebcdic(at({ 1: "010", 15: "000000000010{" }, 73)),
      hex("00".repeat(8)),
      ebcdic("".padEnd(7)),
    );
  const details = [detail("0A", "00000000"), detail("12", "0261218C"), detail("FF", "0000000F")];
  expect(await balance(joined(ccfHeader("APIBALAPIBAL", 120, 3), ...details))).toMatchObject({
    faults: [],
    sums: { "DETAIL-RECORD.SHARE-QUANTITY": "300" },
  });
});

test("an NDM file needs its trailer", async () => {
  const records = cf2("NDM", "FFSBST", 158, [at({ 3: "FFSBST" }, 158)]);
  expect(await balance(asLines(records.slice(0, -1)))).toMatchObject({
    cc: 8,
    faults: [expect.stringMatching(/trailer/)],
  });
});

describe("ID Net", () => {
  const order = (inBlock: string, cents: number, shares: number) =>
    at({ 1: "08", 63: inBlock, 71: "0724", 95: "D4", 169: digits(cents, 13), 520: digits(shares, 9) }, 794);

  test.each([asEbcdic, asCutLines])("is recognised, and balances (%p)", async (saved) => {
    const run = await balance(saved([order("0002", 100_050, 10), order("0002", 25, 300), order("0001", 1, 4)]));
    expect(run).toMatchObject({ faults: [], cc: 0, readAs: "dtcc-idnet" });
    expect(run.sums).toEqual({ "DELIVER-ORDER.MONEY-VALUE": "1000.76", "DELIVER-ORDER.SHARE-QUANTITY-NEW": "314" });
  });

  test("is out of balance when a block lacks an order", async () => {
    const run = await balance(asLines([order("0003", 1, 1), order("0003", 1, 1)]), "dtcc-idnet");
    expect(run).toMatchObject({ cc: 8, faults: [expect.stringContaining("TRANSACTIONS-IN-BLOCK")] });
  });
});

test.each(["0158", "    "])(
  "an FTP header with only a count and the length %j is not taken for NDM",
  async (length) => {
    const edge = (id: string) => at({ 1: `${id}AB123456FFSBST`, 48: length + digits(1, 8) }, 158);
    const run = await balance(asLines([edge("HDR"), at({ 3: "FFSBST" }, 158), edge("TRL")]), "dtcc-ffsbst");
    expect(run).toMatchObject({ faults: [], readAs: "dtcc-ffsbst, in its FTP form" });
  },
);
