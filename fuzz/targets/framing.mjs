// Files in each framing and code page, with and without their neighbours: inspected, shown, and copied to another form.
import { readRecords } from "../../dist/datasets/read-records.js";
import { showRecords } from "../../dist/datasets/show-records.js";
import { BYTES } from "../mutation/bytes.mjs";
import { attributes, mutating } from "../mutation/files.mjs";
import { anyText, LINES, oneOf } from "../mutation/text.mjs";
import { encoded, execute, withWord } from "./support.mjs";

const RECORDS = ["ADA QUILL 12 MAIN ST", "", "ZOË MÜLLER", "X", "BROOK VANCE BOX 7"];
const [FIRST, LAST, MIDDLE] = [1, 2, 3];

function forms() {
  const fixed = RECORDS.map((record) => record.padEnd(20)).join("");
  const lines = (end, more = "") => RECORDS.join(end) + more + end;
  const binary = [37, 1252].flatMap((ccsid) => {
    const [first, ...others] = RECORDS.map((record) => encoded(record, ccsid));
    const worded = [first, ...others].map((record) => withWord(record));
    const parts = [
      withWord(first.slice(0, 5), FIRST),
      withWord(first.slice(5, 9), MIDDLE),
      withWord(first.slice(9), LAST),
    ];
    return [
      [encoded(fixed, ccsid), `RECFM=FB,LRECL=20,CCSID=${ccsid}`],
      [worded.join(""), `RECFM=V,LRECL=40,CCSID=${ccsid}`],
      [withWord(worded.slice(0, 2).join("")) + withWord(worded.slice(2).join("")), `RECFM=VB,LRECL=40,CCSID=${ccsid}`],
      [[...parts, ...worded].map((segment) => withWord(segment)).join(""), `RECFM=VBS,LRECL=40,CCSID=${ccsid}`],
    ];
  });
  return [
    ...binary,
    ...["\n", "\r\n", "\r"].map((end) => [`${lines(end)}\x1a`, "RECFM=FB,LRECL=20,FILEDATA=TEXT"]),
    [encoded(lines("\u0085"), 1047), "RECFM=VB,LRECL=40,FILEDATA=TEXT,CCSID=1047"],
    ...[1200, 1202, 1208].flatMap((ccsid) =>
      ["", "\ufeff"].map((mark) => [encoded(mark + lines("\n", " Ł東😀"), ccsid), `LRECL=30,CCSID=${ccsid}`]),
    ),
  ];
}

const framing = {
  refusals: /^DAT00[23]/,
  seeds: () =>
    forms().flatMap(([file, stated]) =>
      [stated, ""].map((dcb) => ({
        in: file,
        "in.dcb": `${dcb}\n`,
        other: file,
        "other.dcb": `${stated}\n`,
        "out.dcb": "",
        deck: " OPTION COPY\n",
      })),
    ),
  mutate: mutating(
    [/^in$/, 10, oneOf(BYTES, BYTES, BYTES, LINES)],
    [/^other$/, 1, (text, random, donor) => donor],
    [/\.dcb$/, 6, attributes],
    [/^in\.dcb$/, 1, anyText],
  ),
  async run(files, witness) {
    Array.from(readRecords("in"));
    Array.from(showRecords({ kind: "file", path: "in", stated: {} }, true, undefined, witness.tell));
    const dds = { SORTIN: ["in", "other"], SORTOUT: `out,${files["out.dcb"] ?? ""}`.replace(/,?\s*$/, "") };
    const { cc } = await execute("SORT", files, dds, witness);
    if (cc === 0) await witness.insist("read the file that it wrote", () => Array.from(readRecords("out")));
  },
};

export const TARGETS = { framing };
