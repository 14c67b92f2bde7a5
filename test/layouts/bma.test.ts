import { at, digits } from "../support/cardrun.js";
import { asCutLines, asEbcdic, asLines, balance } from "./pershing-dtcc-bma.js";

const HEADER = at({ 1: "BMA TEST FILE", 492: "0000000" });

const piece = (presorted: string) =>
  at(
    {
      1: "0000451NORA QUIMBY",
      98: "04101",
      132: "0000278",
      140: "001422",
      146: "000722",
      477: "0002750",
      492: presorted,
    },
    498,
  );
const numbered = (...numbers: number[]) => numbers.map((number) => piece(digits(number, 7)));

const withCrlf = (records: string[]) => records.map((record) => `${record}\r\n`);
const asIssued = (records: string[]) => withCrlf(records).join("");
const asIssuedInEbcdic = (records: string[]) => asEbcdic(withCrlf(records));

describe.each([
  ["presorted, with its header", [HEADER, ...numbered(1, 2, 3)]],
  ["presorted, with no header", numbered(1, 2, 3)],
  ["with blanks for its presorted numbers", [piece(""), piece(""), piece("")]],
  ["with zeros for its presorted numbers", numbered(0, 0, 0)],
  ["with its header, and zeros for its presorted numbers", [HEADER, ...numbered(0, 0, 0)]],
])("a file %s", (_, records) => {
  test.each([asIssued, asIssuedInEbcdic, asLines, asCutLines])("balances (%p)", async (saved) => {
    const run = await balance(saved(records), "usps-bma");
    expect(run).toMatchObject({ faults: [], cc: 0, totals: { details: 3 } });
    expect(run.sums).toEqual({
      "NAME-ADDRESS.AMOUNT-OF-AFFIXED-POSTAGE": "0.834",
      "NAME-ADDRESS.PIECE-WEIGHT": "0.4266",
      "NAME-ADDRESS.QUALIFYING-PIECE-POSTAGE": "0.8250",
    });
  });
});

test("a gap in the presorted numbers is out of balance", async () => {
  const run = await balance(asIssued([HEADER, ...numbered(1, 3)]), "usps-bma");
  expect(run).toMatchObject({ cc: 8, faults: [expect.stringContaining("PRESORTED-SEQUENCE-NUMBER")] });
});

test("a zero is out of sequence once the numbers have begun", async () => {
  expect(await balance(asIssued(numbered(1, 0)), "usps-bma")).toMatchObject({ cc: 8 });
});
