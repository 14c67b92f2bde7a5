import { REGIONS } from "../../src/addresses/regions.js";
import { CodePage } from "../../src/datasets/code-page.js";
import { Effort } from "../../src/postal/effort.js";
import { countColumn, printTable } from "../../src/print/table.js";
import { totalsOf } from "../../src/programs/code1/c1bm00/figures.js";
import { Note } from "../../src/programs/code1/c1bm00/notes.js";
import { writeStatistics } from "../../src/programs/code1/c1bm00/statistics/write.js";
import { Counts } from "../../src/programs/group1/coding/counts.js";
import { completeNumbers, recordName } from "../../src/programs/merge-purge/cm30/record-numbers.js";
import { Tag } from "../../src/programs/merge-purge/cm30/tag.js";
import { Writer } from "../../src/programs/merge-purge/cm30/writer.js";
import { writeConversions } from "../../src/programs/merge-purge/de50/statistics-files.js";
import { NO_COUNTS, stateRecord, summaryRecord } from "../../src/programs/merge-purge/statistics-records.js";

const page = new CodePage(1252);
const LIST = { code: "A", priority: 1, flags: "", description: "" };

/** A step whose one output keeps what is written to it. */
function sink(length = 80) {
  const written: Buffer[] = [];
  const output = { page, length, attributes: { recfm: "FB" }, write: ({ bytes }) => written.push(Buffer.from(bytes)) };
  return { written, output, step: { write: () => output } };
}

function writtenBy(write: (to: ReturnType<typeof sink>) => unknown) {
  const to = sink();
  write(to);
  return to.written[0].toString("latin1");
}

const STORED = {
  OT: (input: number) => page.decode(summaryRecord(LIST, { ...NO_COUNTS, input }, page), 40, 48),
  OX: (input: number) =>
    String(Buffer.from(stateRecord(REGIONS[0], LIST, { ...NO_COUNTS, input }, page)).readInt32BE(64)),
  OS: (input: number) =>
    writtenBy(({ step }) => writeConversions(step, {}, [{ ...LIST, input, rejects: 0, output: 0 }], page)).slice(
      32,
      40,
    ),
  C1BMSTA(read: number) {
    const counts = new Counts(Note.Width);
    const totals = totalsOf(counts, { read, sequenceErrors: 0, written: new Map() });
    const findings = { totals, counts, effort: new Effort(), states: [], lists: [], prefixes: [] };
    const { output, written } = sink();
    writeStatistics(output, findings, "02/03/2001");
    return /9{9}/.exec(Buffer.concat(written).toString())?.[0];
  },
};

test.each([
  ["OT", 99_999_999],
  ["OS", 99_999_999],
  ["OX", 2_147_483_647],
  ["C1BMSTA", 999_999_999],
])("file %s stores a count of %d, and refuses one more", (file, most) => {
  expect(STORED[file](most)).toBe(String(most));
  expect(() => STORED[file](most + 1)).toThrow(`file ${file} holds at most ${most.toLocaleString("en-US")}`);
});

test("address coding counts on past four bytes", () => {
  const counts = new Counts(1, [[65, 2 ** 32 - 1]]);
  counts.add(Uint8Array.of(65), 0);
  expect(counts.of(0, "A")).toBe(2 ** 32);
});

test("uniqueness numbers use all four bytes, and never start again", () => {
  const { step, written } = sink(4);
  const output = { file: {}, layout: { activator: "OM", marks: { uniqueness: 0 } }, fields: [] };
  const writer = new Writer(output, { work: { posts: [], usefulLength: 4 }, reading: { key: [] } }, page, step);
  const first = () => ({ bytes: Uint8Array.of(0, 0, 0, 1), lengths: Int32Array.of(4), count: 1 });
  writer.write(first(), 2 ** 32 - 2);
  expect(written[0].toString("hex")).toBe("ffffffff");
  expect(() => writer.write(first(), 2 ** 32 - 1)).toThrow("file OM passes the limit of 4,294,967,295 uniqueness");
});

test("a message names the right record on either side of four bytes", () => {
  const tags = Buffer.alloc(2 * Tag.Size);
  tags.writeUInt32LE(2 ** 32 - 1, Tag.Number);
  tags.writeUInt32LE(1, Tag.Size + Tag.Number);
  completeNumbers({ tags, count: 2 }, [{ tape: 0, number: 2 ** 32 + 2 }]);
  expect([0, 1].map((row) => recordName(tags, row, ["IN"]))).toEqual(["IN record 4294967295", "IN record 4294967297"]);
});

test("a table prints every digit of counts that would run off the page", () => {
  const lines: string[] = [];
  const printer = { startReport() {}, line: (text: string) => lines.push(text.slice(0, 132)) };
  const columns = Array.from({ length: 12 }, () => countColumn("COUNT", (count: number) => count));
  printTable(printer, "", columns, [123_456_789_012]);
  expect(lines.join(" ").trim().split(/ +/)).toEqual(Array(12).fill("123456789012"));
});
