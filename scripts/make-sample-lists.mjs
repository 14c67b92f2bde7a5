// Writes the invented lists of the sample job. Run `npm run build` first.
import { writeFileSync } from "node:fs";
import { generate } from "../bench/lists/generate.mjs";
import { chooser } from "../bench/lists/random.mjs";
import { Ccsid, encodeText } from "../dist/datasets/ccsids.js";

const LRECL = 140;
const TOWNS = {
  "03301": "CONCORD             NH",
  "04101": "PORTLAND            ME",
  "05602": "MONTPELIER          VT",
  12866: "SARATOGA SPRINGS    NY",
  16801: "STATE COLLEGE       PA",
  48104: "ANN ARBOR           MI",
  80302: "BOULDER             CO",
  97401: "EUGENE              OR",
};
const LISTS = {
  C: ["LISTS.CATALOG", "CAT1"],
  M: ["LISTS.MAGAZINE", "MAG1"],
  D: ["LISTS.DONORS", "DON1"],
  S: ["LISTS.SUPPRESS", "STOP"],
};

const choose = chooser(7);
const rows = [
  ...generate({ size: 3200, seed: 1994, lists: "CCCCCCCCMMMMMMDDDDDS", zips: Object.keys(TOWNS), townSize: 400 }),
];
const shuffled = rows.map((row) => ({ ...row, order: choose.next() })).sort((a, b) => a.order - b.order);

for (const [letter, [name, code]] of Object.entries(LISTS)) {
  const records = shuffled
    .filter(({ list }) => list === letter)
    .map((row, index) => {
      const spent = String(letter === "S" ? 0 : 5 + choose.below(200)).padStart(5, "0");
      const id = letter + String(index + 1).padStart(7, "0");
      return (
        id +
        row.name.padEnd(40) +
        row.address.slice(0, 35).padEnd(35) +
        TOWNS[row.zip] +
        row.zip +
        code +
        spent
      ).padEnd(LRECL);
    });
  const isEbcdic = letter === "D";
  const path = new URL(`../jcl-samples/data/${name}`, import.meta.url);
  writeFileSync(
    path,
    isEbcdic ? encodeText(records.join(""), Ccsid.ebcdic) : records.map((record) => `${record.trimEnd()}\n`).join(""),
  );
  writeFileSync(
    new URL(`${path}.dcb`),
    `RECFM=FB,LRECL=${LRECL},FILEDATA=${isEbcdic ? "BINARY,CCSID=37" : "TEXT,CCSID=1252"}\n`,
  );
}
