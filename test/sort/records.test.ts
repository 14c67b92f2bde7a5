import { withWords } from "../datasets/support.js";
import { latin1, lines } from "../support/cardrun.js";
import { exec } from "../support/step.js";
import { asHex, binary, fromHex, sort, sortedLines } from "./support.js";

const variable = (...records: string[]) => withWords(records.map(latin1));
const VARIABLE = ",RECFM=VB,LRECL=20,FILEDATA=BINARY,CCSID=819";

describe("variable records", () => {
  test("data starts at position 5", async () => {
    const run = await sort([" SORT FIELDS=(5,1,CH,A)"], variable("CA", "AZZZ", "B"), VARIABLE);
    expect(run.file("out")).toBe(variable("AZZZ", "B", "CA").toString("latin1"));
  });

  test("the record word can be a key", async () => {
    const run = await sort([" SORT FIELDS=(1,2,BI,D,5,1,CH,A)"], variable("B", "CA", "AZZZ", "A"), VARIABLE);
    expect(run.file("out")).toBe(variable("AZZZ", "CA", "A", "B").toString("latin1"));
  });

  test("one that ends inside the key is an error", async () => {
    const run = await sort([" SORT FIELDS=(5,2,CH,A)"], variable("CA", "B"), VARIABLE);
    expect([run.cc, run.errors[0].id, run.file("out")]).toEqual([16, "SRT002E", undefined]);
    expect(run.errors[0].text).toBe("SORTIN record 2 ends at column 5, but the key takes columns 5-6");
  });
});

test("the shorter records of a concatenation are padded with blanks", async () => {
  const files = { deck: " SORT FIELDS=(2,3,CH,A)\n", short: lines("1B", "2A"), long: lines("3A!!", "4A  ") };
  const run = await exec("SORT", files, { SORTIN: ["short", "long,LRECL=4"], SORTOUT: "out" });
  expect(run.file("out")).toBe(lines("2A  ", "4A  ", "3A!!", "1B  "));
});

test("a column of UTF-8 is a character", async () => {
  const run = await sort([" SORT FIELDS=(2,1,CH,A)"], lines("aŁ", "Łz", "éa"), ",CCSID=1208");
  expect(Buffer.from(run.file("out") ?? "", "latin1").toString()).toBe(lines("éa", "Łz", "aŁ"));
});

test("an empty input gives an empty output", async () => {
  const run = await exec("SORT", { deck: " SORT FIELDS=(200,5,CH,A)\n" }, { SORTIN: "DUMMY", SORTOUT: "out" });
  expect([run.cc, run.file("out"), run.step.totals.recordsOut]).toEqual([0, "", 0]);
});

test("SKIPREC and STOPAFT choose the records before they are sorted, and the totals say so", async () => {
  const run = await sort([" SORT FIELDS=(1,1,CH,A),SKIPREC=2,STOPAFT=3"], lines([..."7654321"]));
  expect(run.file("out")).toBe(lines("3", "4", "5"));
  expect(run.step.totals).toMatchObject({ recordsIn: 5, recordsSkipped: 2, recordsOut: 3, runsSpilled: 0 });
  expect(run.report).toMatch(/RECORDS IN +5\n.*RECORDS SKIPPED +2\n.*RECORDS OMITTED +0\n.*RECORDS OUT +3\n/);
});

test("SKIPREC and STOPAFT count across batches", async () => {
  const numbers = Array.from({ length: 20_000 }, (_, index) => String(index).padStart(5));
  expect(await sortedLines([" OPTION COPY,SKIPREC=9000,STOPAFT=9000"], numbers)).toEqual(numbers.slice(9000, 18_000));
});

test("progress rises to 1", async () => {
  const seen: number[] = [];
  await sort([" SORT FIELDS=(1,1,CH,A)"], lines("B", "A"), "", { operator: { progress: seen.push.bind(seen) } });
  expect(seen).toEqual(seen.toSorted((a, b) => a - b));
  expect([seen[0] < 1, seen.at(-1)]).toEqual([true, 1]);
});

describe("a SORTOUT with attributes of its own", () => {
  const into = (attributes: string) =>
    exec(
      "SORT",
      { deck: " SORT FIELDS=(1,1,PD,A)\n", in: fromHex(["2CC1C2", "1CC340"]) },
      { SORTIN: `in${binary(3)}`, SORTOUT: `out,${attributes}` },
    );

  test("a shorter LRECL truncates, and counts the records that lose data", async () => {
    const run = await into("LRECL=2");
    expect([asHex(run.file("out")), run.step.totals.recordsTruncated]).toEqual(["1CC32CC1", 1]);
  });

  test("a longer LRECL pads with binary zeros", async () => {
    expect(asHex((await into("LRECL=4")).file("out"))).toBe("1CC340002CC1C200");
  });

  test("another CCSID translates all but the packed key", async () => {
    expect(asHex((await into("CCSID=819")).file("out"))).toBe("1C43202C4142");
  });
});
