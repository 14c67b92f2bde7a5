import { FieldRule } from "../../src/matching/field-rules.js";
import { Grouper, Groups, Row } from "../../src/matching/grouping.js";
import { Verdict } from "../../src/matching/verdict.js";
import { latin1 } from "../support/cardrun.js";
import { contrl, mergePurge } from "../support/cm30.js";
import { profilesOf, settingsOf } from "../support/profiles.js";

const ROWS = 400;

const letters = (number: number) =>
  number.toString(26).replace(/./g, (digit) => (parseInt(digit, 26) + 10).toString(36));

/** Groups the rows under a card that keeps pairs apart, and counts the looks at its field as a measure of the work. */
function grouped(nameOf: (row: number) => string, valueOf: (row: number) => number, whenEqual: boolean, most?: number) {
  let looks = 0;
  const values = new Proxy(
    Array.from({ length: ROWS }, (_, row) => valueOf(row)),
    { get: (all, row) => (looks++, all[row]) },
  );
  const groups = new Groups(ROWS);
  const profiles = profilesOf(Array.from({ length: ROWS }, (_, row) => nameOf(row)));
  const grouper = new Grouper(profiles, settingsOf([]), [new FieldRule(values, whenEqual, Verdict.Field)], groups);
  if (most) grouper.crowd.most = most;
  const gaveUpAt = grouper.group(0, ROWS, new Uint8Array(ROWS).fill(1));
  return { looks, gaveUpAt, members: groups.drivers.filter((driver) => driver !== Row.None).length };
}

const same = () => "NORA QUIMBY";
const near = (row: number) => `NORA${letters(row)} QUIMBY`;

test.each([
  ["identical records with equal fields", same, () => 0, true, 0],
  ["identical records with unequal fields", same, (row: number) => row, false, 0],
  ["identical records in pairs", same, (row: number) => row >> 1, false, ROWS],
  ["nearly identical records of two lists", near, (row: number) => row % 2, true, ROWS / 2 + 1],
])("%s take linear work", (_, nameOf, valueOf, whenEqual, members) => {
  const result = grouped(nameOf, valueOf, whenEqual);
  expect(result).toMatchObject({ members, gaveUpAt: Row.None });
  // Comparing all pairs looks at least ROWS / 2 times for each row.
  expect(result.looks).toBeLessThan(40 * ROWS);
});

test("grouping gives up at the hundredth driver that leaves too many strangers", () => {
  const firm = (row: number) => `${1000 + row} INC`;
  expect(grouped(firm, () => -1, true, ROWS - 101).gaveUpAt).toBe(99);
  expect(grouped(firm, () => -1, true, ROWS - 100).gaveUpAt).toBe(Row.None);
});

test("a group's stored counts stop at their fields' maxima, each with a warning", async () => {
  const run = await mergePurge(Array(32_768).fill({}), [
    contrl({ 24: "X" }),
    "TAPEOE",
    "-TAPEOD",
    "-DUPCTL",
    "-DUPREC",
  ]);
  const mail = run.file("oe") ?? "";
  expect([latin1(mail).readInt16BE(36), mail.slice(208 + 176, 208 + 180)]).toEqual([32_767, "9999"]);
  expect(run.warnings.map(({ text }) => text)).toEqual([
    "a group has 32,768 records, but the count stored in them stops at 9999",
    "a group has 32,768 records, but the count stored in their extract areas stops at 32767",
  ]);
});
