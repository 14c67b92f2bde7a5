// CSV, xlsx and JSON Lines, converted to records with a copybook and without one.
import { writeFileSync } from "node:fs";
import { crc32, deflateRawSync } from "node:zlib";
import { convert } from "../../dist/conversion/convert.js";
import { BYTES } from "../mutation/bytes.mjs";
import { mutating } from "../mutation/files.mjs";
import { jsonValue } from "../mutation/json.mjs";
import { anyText, oneOf } from "../mutation/text.mjs";
import { encoded, seedsIn } from "./support.mjs";

const little = (size, ...values) =>
  values.map((value) => Buffer.from(Uint32Array.of(value).buffer).toString("latin1", 0, size)).join("");

function zipOf(parts) {
  let [body, directory] = ["", ""];
  for (const [name, text] of parts) {
    const bytes = Buffer.from(text, "latin1");
    const packed = deflateRawSync(bytes).toString("latin1");
    const facts =
      little(2, 20, 0, 8, 0, 0) + little(4, crc32(bytes), packed.length, text.length) + little(2, name.length, 0);
    directory += `PK\x01\x02${little(2, 20)}${facts}${little(2, 0, 0, 0)}${little(4, 0, body.length)}${name}`;
    body += `PK\x03\x04${facts}${name}${packed}`;
  }
  const end = little(2, 0, 0, parts.length, parts.length) + little(4, directory.length, body.length) + little(2, 0);
  return `${body}${directory}PK\x05\x06${end}`;
}

const workbookOf = (files) => zipOf(Object.entries(files).filter(([name]) => name.startsWith("xl/")));

/** The copybook, with the seed's files whose names match. */
function seedsWith(pattern) {
  const [{ "book.cpy": copybook }, ...lists] = seedsIn("lists", "book.cpy");
  return lists
    .filter((seed) => Object.keys(seed).some((name) => pattern.test(name)))
    .map((seed) => ({ ...seed, "book.cpy": copybook }));
}

async function converted(list, witness) {
  await witness.attempt(() => convert([list], "records", { copybook: "book.cpy" }, witness));
  if (!list.endsWith("jsonl")) await convert([list], "starter.dat", {}, witness);
}

const refusals = /^(CNV001|DAT00[234]|RUN001)/;

const oneLine = (text, random, donor) =>
  text.replace(/.+/g, (line) =>
    random.chance(0.4) ? jsonValue(line, random, donor.split("\n")[0]).replaceAll("\n", "") : line,
  );

export const TARGETS = {
  csv: {
    refusals,
    seeds: () =>
      seedsWith(/csv/).flatMap((seed) => [seed, { ...seed, "in.csv": encoded(`\ufeff${seed["in.csv"]}`, 1202) }, seed]),
    mutate: mutating([/csv$/, 1, anyText]),
    run: (_, witness) => converted("in.csv", witness),
  },
  xlsx: {
    refusals,
    seeds: () =>
      seedsWith(/^xl/).flatMap((seed) => [seed, { "book.cpy": seed["book.cpy"], "in.xlsx": workbookOf(seed) }]),
    mutate: mutating([/^xl/, 1, anyText], [/sheet1/, 2, anyText], [/xlsx$/, 1, oneOf(BYTES)]),
    run(files, witness) {
      if (!("in.xlsx" in files)) writeFileSync("in.xlsx", workbookOf(files), "latin1");
      return converted("in.xlsx", witness);
    },
  },
  jsonl: {
    refusals,
    seeds: () => seedsWith(/jsonl/),
    mutate: mutating([/jsonl$/, 1, oneOf([anyText], [oneLine])]),
    run: (_, witness) => converted("in.jsonl", witness),
  },
};
