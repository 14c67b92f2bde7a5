import { pagesOf } from "../chain/printed.js";
import { at } from "../support/cardrun.js";
import { ids, mergePurge } from "../support/cm30.js";
import { inZips } from "./support.js";

const ROWS = inZips("04101", "05701", "05753", "05799", "05801");

describe("HEADER", () => {
  test("its date and description head every page", async () => {
    const description = "FORTY CHARACTERS OF RUN DESCRIPTION HERE";
    const pages = pagesOf((await mergePurge(ROWS, [`HEADER 12/31/1998 ${description}`])).report);
    expect(pages).toHaveLength(5);
    for (const [first, second] of pages)
      expect([first, second]).toEqual([expect.stringContaining("12/31/1998"), expect.stringContaining(description)]);
  });

  test.each(["HEADER", "-HEADER"])("with %s the date is the run's", async (card) => {
    const run = await mergePurge(ROWS, [card], { options: { date: "2004-05-06" } });
    expect(pagesOf(run.report)[0][0]).toContain("05/06/2004");
  });

  test.each([
    ["05753", "", "3 4 5", 5, 2],
    ["05754", "", "4 5", 5, 3],
    ["057", "", "2 3 4 5", 5, 1],
    ["", "05753", "1 2 3", 3, 0],
    ["", "057", "1 2 3 4", 4, 0],
    ["05701", "05799", "2 3 4", 4, 1],
  ])("start %j and stop %j keep records %s", async (start, stop, kept, read, bypassed) => {
    const run = await mergePurge(ROWS, [at({ 1: "HEADER", 60: start, 66: "-", 67: stop })]);
    expect([run.cc, ids(run.mail)]).toEqual([0, kept]);
    expect(run.step.totals).toMatchObject({ read, bypassed });
  });

  test("the first code past the stop is the end of the file, whatever follows", async () => {
    const run = await mergePurge(inZips("04101", "09000", "04102"), [
      "MERGES 001 01",
      at({ 1: "HEADER", 67: "05000" }),
    ]);
    expect(ids(run.mail)).toBe("1");
  });

  test("the codes may be Canadian", async () => {
    const rows = inZips("H2X 1Y4", "K1A 0B1", "K1A 0B2", "M5V 2T6");
    expect(ids((await mergePurge(rows, [at({ 1: "HEADER", 60: "K1A0B2-K9Z9Z9" })])).mail)).toBe("3");
  });
});

describe("RECLIM", () => {
  test.each([
    ["000000002", "", "3 4 5", 5, 2],
    ["", "000000002", "1 2", 2, 0],
    ["000000001", "000000003", "2 3 4", 4, 1],
    ["000000009", "", "", 5, 5],
    ["000000000", "000000009", "1 2 3 4 5", 5, 0],
  ])("skip %j and process %j keep records %j", async (skip, process, kept, read, bypassed) => {
    const run = await mergePurge(ROWS, [at({ 1: "RECLIM", 8: skip, 18: process })]);
    expect([run.cc, ids(run.mail)]).toEqual([0, kept]);
    expect(run.step.totals).toMatchObject({ read, bypassed });
  });
});
