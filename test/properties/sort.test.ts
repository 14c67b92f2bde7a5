import fc from "fast-check";
import { latin1, lines, split } from "../support/cardrun.js";
import { exec } from "../support/step.js";
import { between, check, digits, inEbcdic, NO_TIME_LIMIT, oneOf, sometimes, upTo } from "./support.js";

/** In the mainframe's order, which is not ASCII's. */
const KEYS = " abAB01";
const LRECL = 24;

/** Each record's amount is a different power of two, so a sum tells exactly which records went into it. */
const recordOf = ({ key, kind, id, amount }) => key + kind + digits(id, 2) + digits(amount, 20);

const runs = fc.record({
  inputs: fc.array(upTo(20, fc.record({ key: oneOf(...KEYS), kind: oneOf(..."WXYZ") })), {
    minLength: 1,
    maxLength: 3,
  }),
  verb: oneOf("SORT", "SORT", "MERGE"),
  order: oneOf(..."AD"),
  filter: sometimes(fc.record({ verb: oneOf("INCLUDE", "OMIT"), kinds: oneOf("W", "WX", "XYZ") })),
  skip: sometimes(between(1, 5)),
  stop: sometimes(between(20, 50)),
  sum: oneOf(undefined, "NONE,XSUM", "(5,20,ZD)"),
  /** The kinds that each OUTFIL takes. They may overlap. */
  outfils: fc.array(oneOf("W", "X", "XY"), { maxLength: 2 }),
  memory: oneOf("1K", "1K", "1M"),
});

function cardsOf({ verb, order, filter, skip, stop, sum, outfils, memory }) {
  const among = (kinds) => `(2,1,SS,EQ,C'${kinds}')`;
  const statements = [
    `${verb} FIELDS=(1,1,CH,${order})`,
    `OPTION EQUALS,MAINSIZE=${memory}`,
    verb === "SORT" && skip && `OPTION SKIPREC=${skip}`,
    verb === "SORT" && stop && `OPTION STOPAFT=${stop}`,
    filter && `${filter.verb} COND=${among(filter.kinds)}`,
    sum && `SUM FIELDS=${sum}`,
    ...outfils.map((kinds, index) => `OUTFIL FNAMES=OUT${index},INCLUDE=${among(kinds)}`),
    "OUTFIL FNAMES=REST,SAVE",
  ];
  return statements.filter(Boolean).map((statement) => ` ${statement}`);
}

const sorted = (rows, order) =>
  rows.toSorted((a, b) => (KEYS.indexOf(a.key) - KEYS.indexOf(b.key)) * (order === "A" ? 1 : -1));

function expectedOf(inputs, { verb, order, filter, skip, stop, sum, outfils }) {
  const accepted = inputs
    .flat()
    .slice(verb === "SORT" ? skip : 0)
    .filter(({ kind }) => !filter || filter.kinds.includes(kind) === (filter.verb === "INCLUDE"))
    .slice(0, verb === "SORT" ? stop : undefined);
  const ordered = sorted(accepted, order);
  const isRepeat = (row, index) => sum !== undefined && ordered[index - 1]?.key === row.key;
  const totalOf = (key) => ordered.reduce((total, row) => total + (row.key === key ? row.amount : 0n), 0n);
  const out = ordered
    .filter((row, index) => !isRepeat(row, index))
    .map((row) => (sum?.includes("ZD") ? { ...row, amount: totalOf(row.key) } : row));
  return {
    SORTOUT: out,
    ...(sum?.includes("XSUM") && { SORTXSUM: ordered.filter(isRepeat) }),
    ...Object.fromEntries(
      outfils.map((kinds, index) => [`OUT${index}`, out.filter(({ kind }) => kinds.includes(kind))]),
    ),
    REST: out.filter(({ kind }) => !outfils.join("").includes(kind)),
  };
}

function run(inputs, given, outputs, ccsid) {
  const encoded = ccsid === 37 ? inEbcdic : String;
  const files = inputs.map((rows, index) => [`in${index}`, latin1(encoded(rows.map(recordOf).join("")))]);
  const specs = files.map(([name]) => `${name},RECFM=FB,LRECL=${LRECL},FILEDATA=BINARY,CCSID=${ccsid}`);
  const read = given.verb === "SORT" ? [["SORTIN", specs]] : specs.map((spec, index) => [`SORTIN0${index + 1}`, spec]);
  const dds = Object.fromEntries([...read, ...outputs.map((dd) => [dd, dd])]);
  return exec("SORT", { deck: lines(cardsOf(given)), ...Object.fromEntries(files) }, dds, { collate: "ebcdic" });
}

test(
  "SORT and MERGE omit, sum or write each record exactly once, alike in ASCII and EBCDIC",
  async () => {
    let runsSpilled = 0;
    const property = fc.asyncProperty(runs, async (given) => {
      let id = 0;
      const inputs = given.inputs
        .map((rows) => rows.map((row) => ({ ...row, id: ++id, amount: 2n ** BigInt(id) })))
        .map((rows) => (given.verb === "MERGE" ? sorted(rows, given.order) : rows));
      const expected = expectedOf(inputs, given);
      const outputs = Object.keys(expected);
      const [ascii, ebcdic] = [await run(inputs, given, outputs, 819), await run(inputs, given, outputs, 37)];
      expect([ascii.errors, ascii.cc, ebcdic.step.totals]).toEqual([[], 0, ascii.step.totals]);
      for (const dd of outputs) {
        expect([dd, split(ascii.file(dd), LRECL)]).toEqual([dd, expected[dd].map(recordOf)]);
        expect(ebcdic.file(dd)).toBe(inEbcdic(ascii.file(dd)));
      }
      runsSpilled += ascii.step.totals.runsSpilled;
    });
    await check(property, 12);
    expect(runsSpilled).toBeGreaterThan(0);
  },
  NO_TIME_LIMIT,
);

test(
  "a sum that would overflow starts another record, and loses nothing",
  async () => {
    const files = upTo(80, fc.record({ key: oneOf(..."AB"), amount: between(0, 99) }));
    const property = fc.asyncProperty(files, oneOf("1K", "1M"), async (rows, memory) => {
      const expected = [];
      for (const { key, amount } of sorted(rows, "A")) {
        const last = expected.at(-1);
        if (last?.key === key && last.amount + amount <= 99) last.amount += amount;
        else expected.push({ key, amount });
      }
      const fileOf = (own) => lines(own.map(({ key, amount }) => key + digits(amount, 2)));
      const deck = lines(" SORT FIELDS=(1,1,CH,A)", " SUM FIELDS=(2,2,ZD)", ` OPTION EQUALS,MAINSIZE=${memory}`);
      const summed = await exec(
        "SORT",
        { deck, in: fileOf(rows) },
        { SORTIN: "in,LRECL=3,FILEDATA=TEXT", SORTOUT: "out" },
      );
      expect(summed.file("out")).toBe(fileOf(expected));
    });
    await check(property, 4);
  },
  NO_TIME_LIMIT,
);
