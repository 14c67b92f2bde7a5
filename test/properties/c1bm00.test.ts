import fc from "fast-check";
import { code, filedf, recordOf } from "../c1bm00/support.js";
import { latin1 } from "../support/cardrun.js";
import { between, check, digits, inEbcdic, NO_TIME_LIMIT, oneOf, sometimes, upTo } from "./support.js";

/** Where the invented directory sends each. */
const ADDRESSES = [
  { file: "COK", address: "120 N MAIN ST", zip: "97914", hasAddOn: true },
  { file: "COK", address: "PO BOX 7", zip: "97914", hasAddOn: true },
  { file: "COK", address: "9600 ROCKVILLE PIKE", city: "BETHESDA", state: "MD", zip: "20814", hasAddOn: true },
  { file: "COK", address: "5 VACANT RD", zip: "97914" },
  { file: "NCO", address: "1 QUIXOTIC ST", zip: "97914" },
  { file: "NCO", address: "", zip: "97914" },
  { file: "NCO", address: "PSC 2 BOX 9", city: "APO", state: "AE", zip: "09012", isOverseas: true },
  { file: "IZP", address: "1 QUIXOTIC ST", city: "XYZZYVILLE", zip: "00001" },
];
const SCALE = 10_000_000;

const selections = fc.record({
  skip: sometimes(between(1, 4)),
  fraction: sometimes(between(SCALE / 5, SCALE * 0.6)),
  limit: sometimes(between(5, 40)),
});

const runs = fc.record({
  rows: upTo(
    70,
    fc.record({ place: oneOf(...ADDRESSES), flag: oneOf(..."YNNN"), isEarly: oneOf(true, ...Array(9).fill(false)) }),
  ),
  input: selections,
  nth: sometimes(fc.record({ n: between(2, 4), choice: oneOf("INC", "EXC", "EXC") })),
  onSequenceError: oneOf(..."BC"),
  startZip: sometimes(fc.constant("09000")),
  stopZip: sometimes(fc.constant("90000")),
  confirms: sometimes(fc.record({ test: oneOf("EQ", "NE"), overseas: oneOf(..." A") })),
  files: fc.oneof(
    fc.constant(["COK", "NCO", "IZP"]),
    fc.subarray(["NCO", "IZP"]).map((others) => ["COK", ...others]),
  ),
  matched: fc.oneof(fc.constant({}), selections),
});

const selectionOf = ({ skip, fraction, limit }) => ({
  50: digits(skip, 7),
  58: digits(fraction, 7),
  66: digits(limit, 7),
});

function cardsOf({ input, nth, onSequenceError, startZip = "", stopZip = "", confirms, files, matched }) {
  return [
    { 1: "HEADER", 60: startZip, 67: stopZip },
    ...[filedf("NAM", selectionOf(input)), filedf("COK", selectionOf(matched)), filedf("ZP4")],
    ...["NCO", "IZP"].map((name) => (files.includes(name) ? filedf(name) : `-FILEDF C1BM${name}`)),
    ...[`SEQCHK ${onSequenceError} 091 03`, "Z4 OUT     381"],
    nth ? `NTHSEL ${digits(nth.n, 3)} ${nth.choice}` : "*",
    confirms ? { 1: "CONFRM", 12: confirms.overseas, 18: `090 1 ${confirms.test} Y` } : "*",
  ];
}

/** A fraction is spread evenly, so of the first n it takes n times itself, rounded. Above a half it takes all. */
function sampled(rows, { fraction = SCALE, limit }) {
  const share = (count) => Math.floor((count * fraction + SCALE / 2) / SCALE);
  return rows.filter((_, index) => fraction > SCALE / 2 || share(index + 1) > share(index)).slice(0, limit);
}

/** The ids in each file, by the order of the steps in the manual. */
function expectedOf(rows, { input, nth, onSequenceError, startZip, stopZip, confirms, files, matched }) {
  let highest = 0;
  const inOrder = rows
    .slice(input.skip)
    .filter(({ key }) => onSequenceError === "C" || key === (highest = Math.max(highest, key)));
  const everyNth = inOrder.filter((_, index) => !nth || ((index + 1) % nth.n === 0) === (nth.choice === "INC"));
  const processed = sampled(everyNth, input).filter(({ zip }) => !(zip < startZip || zip > stopZip));
  const isConfirmed = ({ flag, isOverseas }) =>
    confirms && ((flag === "Y") === (confirms.test === "EQ") || (isOverseas && confirms.overseas === "A"));
  const sentTo = (name) =>
    processed.filter(
      (row) => files.includes(name) && name === (files.length === 1 || isConfirmed(row) ? "COK" : row.file),
    );
  const contents = {
    COK: sampled(sentTo("COK").slice(matched.skip), matched),
    NCO: sentTo("NCO"),
    IZP: sentTo("IZP"),
    ZP4: processed.filter((row) => row.hasAddOn && !isConfirmed(row)),
  };
  return { contents, processed: processed.length };
}

test(
  "C1BM00 sends each record that it selects to exactly one file, alike in ASCII and EBCDIC",
  async () => {
    const filled = new Set();
    const property = fc.asyncProperty(runs, async (given) => {
      const rows = given.rows.map(({ place, flag, isEarly }, index) => {
        const key = isEarly ? 0 : index;
        return {
          ...place,
          flag,
          key,
          text: recordOf({ ...place, more: { 90: flag + digits(key, 3) } }, index).replaceAll(".", " "),
        };
      });
      const text = rows.map((row) => row.text).join("");
      const run = (ccsid, file) =>
        code([], cardsOf(given), {
          files: { in: latin1(file) },
          dds: { C1BMNAM: `in,FILEDATA=BINARY,CCSID=${ccsid}` },
        });
      const [ascii, ebcdic] = [await run(819, text), await run(37, inEbcdic(text))];
      const { contents, processed } = expectedOf(rows, given);
      expect([ascii.errors, ascii.step.totals.processed]).toEqual([[], processed]);
      expect([ebcdic.cc, ebcdic.step.totals]).toEqual([ascii.cc, ascii.step.totals]);
      // The results are stored from column 381 on.
      const own = (record) => record.slice(0, 380);
      for (const [name, expected] of Object.entries(contents)) {
        expect([name, ascii.records(name).map(own)]).toEqual([name, expected.map((row) => own(row.text))]);
        expect(ebcdic.records(name)).toEqual(ascii.records(name).map(inEbcdic));
        if (expected.length > 0) filled.add(name);
      }
    });
    await check(property, 7);
    expect(filled.size).toBe(4);
  },
  NO_TIME_LIMIT,
);
