import fc from "fast-check";
import { CodePage } from "../../src/datasets/code-page.js";
import { binary, PACKED, zoned } from "../../src/datasets/numbers.js";
import { copy, hex } from "../datasets/support.js";
import { asHex } from "../sort/support.js";
import { latin1, lines } from "../support/cardrun.js";
import { exec } from "../support/step.js";
import { between, check, digits, NO_TIME_LIMIT, oneOf, upTo } from "./support.js";

const size = (value: bigint) => (value < 0n ? -value : value);

/** Each form in hexadecimal, from its definition. */
const STORED = {
  packed: (value, length) => digits(size(value), 2 * length - 1) + (value < 0n ? "D" : "C"),
  zoned: (value, length) =>
    digits(size(value), length).replace(/./g, (digit, at) => (at === length - 1 && value < 0n ? "D" : "F") + digit),
  signed: (value, length) =>
    (value < 0n ? value + 256n ** BigInt(length) : value)
      .toString(16)
      .toUpperCase()
      .padStart(2 * length, "0"),
};
const FORMATS = { packed: PACKED, zoned: zoned(new CodePage(37)), signed: binary(true) };

/** Of up to `most` digits, and often at the edge of a number of digits or of bits. */
const values = (most: number) => {
  const edges = fc.tuple(oneOf(2n, 10n), fc.nat(60), between(-1, 1), oneOf(1n, -1n));
  const max = 10n ** BigInt(most) - 1n;
  return fc
    .oneof(
      fc.bigInt({ min: -max, max }),
      edges.map(([base, power, off, sign]) => sign * (base ** BigInt(power) + BigInt(off))),
    )
    .map((value) => value % (max + 1n));
};

test.each(Object.keys(FORMATS))("a %s field gets the bytes of its definition, or is left alone", async (name) => {
  const property = fc.property(values(31), between(1, 16), (value, length) => {
    const half = 256n ** BigInt(length) / 2n;
    const stored = STORED[name](value, length);
    const fits = name === "signed" ? value >= -half && value < half : stored.length === 2 * length;
    const bytes = Buffer.alloc(length, 0xee);
    expect([FORMATS[name].write(bytes, 0, length, value), bytes]).toEqual([
      fits,
      hex(fits ? stored : "EE".repeat(length)),
    ]);
    if (fits) expect(FORMATS[name].read(bytes, 0, length)).toBe(value);
  });
  await check(property, 100);
});

test.each([
  ["packed", /^(?<digits>\d+)(?<sign>[A-F])$/],
  ["zoned", /^(?<digits>(F\d)*)(?<sign>[A-F])(?<last>\d)$/],
])("any bytes are read as the %s number that they spell, or as none", async (name, form) => {
  const fields = fc.array(oneOf(..."00 12 99 9A 0B 5C 7D 8E 3F A1 B2 C3 D4 F0 F9 F5 FA 40".split(" ")), {
    minLength: 1,
    maxLength: 3,
  });
  const property = fc.property(fields, (bytes) => {
    const { digits: spelled, sign, last = "" } = form.exec(bytes.join(""))?.groups ?? {};
    const value = sign && BigInt(spelled.replaceAll("F", "") + last) * ("BD".includes(sign) ? -1n : 1n);
    expect(FORMATS[name].read(hex(bytes.join("")), 0, bytes.length)).toBe(value);
  });
  await check(property, 150);
});

test(
  "SORT turns packed, zoned and binary numbers of 18 digits into one another exactly",
  async () => {
    const FIELDS = [
      { from: "1,10,PD", to: "PD,LENGTH=10", stored: (value) => STORED.packed(value, 10) },
      { from: "11,18,ZD", to: "ZD,LENGTH=18", stored: (value) => STORED.zoned(value, 18) },
      { from: "29,8,FI", to: "FI,LENGTH=8", stored: (value) => STORED.signed(value, 8) },
    ];
    const items = FIELDS.flatMap(({ from }) => FIELDS.map(({ to }) => `   ${from},TO=${to},`));
    const deck = lines(" OPTION COPY", " OUTREC BUILD=(1,36,", items, "   1,36)");
    const property = fc.asyncProperty(upTo(40, values(18)), async (numbers) => {
      const records = numbers.map((value) => FIELDS.map(({ stored }) => stored(value)).join(""));
      const dds = { SORTIN: "in,RECFM=FB,LRECL=36,FILEDATA=BINARY,CCSID=37", SORTOUT: "out" };
      const run = await exec("SORT", { deck, in: hex(records.join("")) }, dds);
      expect(asHex(run.file("out"))).toBe(records.map((record) => record.repeat(5)).join(""));
    });
    await check(property, 2);
  },
  NO_TIME_LIMIT,
);

test(
  "Latin-1 text survives any route through the code pages",
  async () => {
    // CCSID 285 has no macron, and 1140 no currency sign.
    const characters = fc
      .oneof(between(0x20, 0x7e), between(0xa0, 0xff))
      .filter((code) => code !== 0xaf && code !== 0xa4);
    const texts = upTo(150, characters).map((codes) => `<${String.fromCharCode(...codes)}>`);
    const pages = oneOf(37, 273, 285, 297, 500, 1047, 1140, 1252, 1200, 1202, 1208);
    const property = fc.asyncProperty(texts, fc.array(pages, { minLength: 2, maxLength: 3 }), async (text, route) => {
      let [file, attributes] = [latin1(text), "FILEDATA=BINARY,CCSID=819"];
      for (const ccsid of [...route, 1208]) {
        const next = `CCSID=${ccsid},FILEDATA=${ccsid > 1199 && ccsid < 1252 ? "TEXT" : "BINARY"}`;
        const run = await copy({ in: file }, `in,RECFM=FB,LRECL=${text.length},${attributes}`, `out,${next}`);
        expect(run.errors).toEqual([]);
        [file, attributes] = [latin1(run.file("out")), next];
      }
      expect(file.toString()).toBe(`${text}\n`);
    });
    await check(property, 4);
  },
  NO_TIME_LIMIT,
);
