// Limits that only gigabytes of input would reach. Each is lowered, and the real program is run up to it and past it.
import { jest } from "@jest/globals";
import { LIMITS } from "../../src/diagnostics/limits.js";
import { inZips } from "../cm30/support.js";
import { refusal } from "../datasets/support.js";
import { compare } from "../migration/support.js";
import { lines } from "../support/cardrun.js";
import { LRECL, mergePurge } from "../support/cm30.js";
import { stateCount, summary } from "../support/statistics.js";
import { exec } from "../support/step.js";

const lower = (name: keyof typeof LIMITS.programs, most: number) =>
  jest.replaceProperty(LIMITS.programs[name], "most", most);

afterEach(() => jest.restoreAllMocks());

describe("a memory load", () => {
  const load = (count: number, zip = "04101") => inZips(...Array(count).fill(zip));

  test.each([
    ["loadRecords", 10, "10 records"],
    ["loadBytes", 10 * LRECL, "2,000 bytes of records"],
  ] as const)("is refused at the record that passes %s", async (name, most, words) => {
    lower(name, most);
    expect((await mergePurge(load(10))).duplicates).toHaveLength(10);
    const refused = await mergePurge(load(11));
    expect(refused.errors).toMatchObject([
      { id: "MPG010E", text: `the input, at SYS010 record 11, passes the limit of ${words} in a memory load` },
    ]);
    expect(refused.file("om")).toBeUndefined();
  });

  test("does not count the records of the loads before it", async () => {
    lower("loadRecords", 10);
    expect((await mergePurge([...load(7), ...load(10, "04102")])).duplicates).toHaveLength(17);
  });
});

test("compare refuses either file for one group too many", () => {
  lower("comparedGroups", 2);
  const [two, three] = [lines("A0", "B", "C0", "D"), lines("A0", "B", "C0", "D", "E0", "F")];
  const options = { mark: { column: 2 }, key: [[1, 1]] };
  expect(compare(two, two, options).agree).toBe(true);
  expect(refusal(() => compare(three, two, options))).toMatch(/^LIM001E .*old passes the limit of 2 groups/);
  expect(refusal(() => compare(two, three, options))).toMatch(/^LIM001E .*young passes the limit of 2 groups/);
});

test.each([
  ["DE40", "TAPEIT", (codes: string[]) => lines(codes.map((code) => summary(code)))],
  ["DE41", "TAPEIX", (codes: string[]) => Buffer.concat(codes.map((code) => stateCount("050059VTVERMONT", code, 1)))],
])("%s counts each file code once, and refuses one too many", async (program, deck, statistics) => {
  lower("statisticsCodes", 2);
  const run = (codes: string) => exec(program, { deck, in: statistics([...codes]) }, { SYS010: "in" });
  expect((await run("AABB")).step.totals.fileCodes).toBe(2);
  expect((await run("ABC")).errors).toMatchObject([
    { id: "LIM001E", text: expect.stringContaining("limit of 2 file codes") },
  ]);
});
