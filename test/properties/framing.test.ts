import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { CHUNK_SIZE } from "../../src/datasets/byte-source.js";
import { copy, withWords } from "../datasets/support.js";
import { latin1 } from "../support/cardrun.js";
import { between, check, NO_TIME_LIMIT, oneOf, upTo } from "./support.js";

const inGroups = (items, size) =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, index) => items.slice(index * size, (index + 1) * size));

const textOf = (characters: string, maxLength: number) =>
  upTo(maxLength, oneOf(...characters)).map((chosen) => chosen.join(""));
const anyBytes = textOf("\0\x01\x04\n\r\x15\x1a\x25 @A\xc1\xff", 12);

const worded = (records, form = {}) => withWords(records.map(latin1), form);
const ended = (lineEnd, encode) => (records) => encode(records.map((record) => record + lineEnd).join(""));
const utf8 = (text) => Buffer.from(text);
const utf16 = (text) => Buffer.from(text, "utf16le");

/** A framing is read in any of its `forms`, and is written in the first. */
const FRAMINGS = {
  "V,FILEDATA=BINARY,CCSID=37": { texts: anyBytes, forms: [worded] },
  "VB,FILEDATA=BINARY,CCSID=819": {
    texts: anyBytes,
    forms: [
      worded,
      (records) => withWords(inGroups(records, 3).map((block) => worded(block))),
      (records) => worded(records, { littleEndian: true }),
      (records) => worded(records, { countsItself: false }),
    ],
  },
  "VB,FILEDATA=TEXT,CCSID=1252": {
    texts: textOf("A \t\x81\x85é", 12),
    forms: [ended("\n", latin1), ended("\r\n", latin1)],
  },
  "VB,FILEDATA=TEXT,CCSID=37": {
    texts: textOf("\xc1\x40\x0a\x51", 12),
    forms: [ended("\x15", latin1), ended("\x25", latin1)],
  },
  "VB,FILEDATA=TEXT,CCSID=1208": { texts: textOf("A é€Ł😀", 12), forms: [ended("\n", utf8), ended("\r\n", utf8)] },
  "VB,FILEDATA=TEXT,CCSID=1202": {
    texts: textOf("A é€\u0a0a😀", 12),
    forms: [ended("\n", utf16), ended("\r\n", utf16)],
  },
};

/** Long records that fill a file to within a few bytes of `size`. */
function fillerFor(size, frame) {
  const long = Array(Math.floor(size / frame(["A".repeat(9990)]).length) - 1).fill("A".repeat(9990));
  const bytesEach = frame(["AA"]).length - frame(["A"]).length;
  const rest = Math.floor((size - frame([...long, "", ""]).length) / bytesEach);
  return [...long, "A".repeat(rest >> 1), "A".repeat(rest - (rest >> 1))];
}

async function expectCopy(input: Buffer, attributes: string, expected: Buffer, outputAttributes = "") {
  const run = await copy({ in: input }, `in,${attributes}`, `out${outputAttributes}`);
  expect(run.errors).toEqual([]);
  const output = readFileSync(join(run.dir, "out"));
  const tailOf = (bytes) => bytes.subarray(-300).toString("hex");
  expect([tailOf(output), output.equals(expected)]).toEqual([tailOf(expected), true]);
}

test.each(Object.entries(FRAMINGS))(
  "RECFM=%s gives its records back, wherever a chunk ends",
  async (attributes, { texts, forms }) => {
    const files = fc.array(texts, { minLength: 4, maxLength: 8 });
    const property = fc.asyncProperty(files, oneOf(...forms), fc.nat(40), async (own, frame, early) => {
      const records = [...fillerFor(CHUNK_SIZE - early, frame), ...own, "A"];
      await expectCopy(frame(records), `LRECL=32760,RECFM=${attributes}`, forms[0](records));
    });
    await check(property, 2);
  },
  NO_TIME_LIMIT,
);

test(
  "fixed records of any length come back, on either side of a chunk's end",
  async () => {
    const lengths = fc.oneof(between(60, 300), between(301, 32_756));
    const property = fc.asyncProperty(
      lengths,
      oneOf("F", "FB"),
      between(-1, 2),
      fc.nat(),
      async (lrecl, recfm, more, salt) => {
        const bytes = createHash("shake128", { outputLength: lrecl * (Math.floor(CHUNK_SIZE / lrecl) + more) });
        const file = bytes.update(String(salt)).digest();
        const attributes = `RECFM=${recfm},LRECL=${lrecl},FILEDATA=BINARY,CCSID=37`;
        await expectCopy(file, attributes, file);
      },
    );
    await check(property, 2);
  },
  NO_TIME_LIMIT,
);

test(
  "short lines are padded, and come back from binary records at full length",
  async () => {
    const files = upTo(9, textOf("AB é", 12)).map((records) => [...records, "Z"]);
    const property = fc.asyncProperty(files, oneOf("\n", "\r\n", "\r"), async (records, lineEnd) => {
      const full = records.map((record) => record.padEnd(12));
      const [asLines, asRecords] = ["TEXT", "BINARY"].map((form) => `RECFM=FB,LRECL=12,CCSID=819,FILEDATA=${form}`);
      await expectCopy(ended(lineEnd, latin1)(records), asLines, latin1(full.join("")), ",FILEDATA=BINARY");
      await expectCopy(latin1(full.join("")), asRecords, ended("\n", latin1)(full), ",FILEDATA=TEXT");
    });
    await check(property, 4);
  },
  NO_TIME_LIMIT,
);

test(
  "spanned records are refused, and never taken a block or a segment at a time",
  async () => {
    const files = fc.tuple(upTo(5, anyBytes), upTo(5, anyBytes), between(1, 3), oneOf("", ",RECFM=VB", ",RECFM=VBS"));
    const property = fc.asyncProperty(files, fc.boolean(), async ([before, after, perBlock, stated], isBlocked) => {
      // The third byte of a segment's word is 1 in the first of a record, 3 in the middle and 2 in the last.
      const segments = [1, 3, 2].map((place) => worded(["PART"]).fill(place, 2, 3));
      const [head, tail] = [["FIRST", ...before], after].map((records) => records.map((record) => worded([record])));
      const blocks = inGroups([...head, ...segments, ...tail], perBlock).map((block) => Buffer.concat(block));
      const run = await copy(
        { in: isBlocked ? withWords(blocks) : Buffer.concat(blocks) },
        `in,FILEDATA=BINARY${stated}`,
      );
      expect([run.errors[0]?.id, run.file("out")]).toEqual([expect.stringMatching(/^DAT00[23]E/), undefined]);
    });
    await check(property, 4);
  },
  NO_TIME_LIMIT,
);
