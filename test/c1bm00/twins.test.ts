import { Ccsid } from "../../src/datasets/ccsids.js";
import { CodePage } from "../../src/datasets/code-page.js";
import { Matcher } from "../../src/postal/matcher.js";
import { Reference } from "../../src/postal/reference/reference.js";
import { CARDS } from "../../src/programs/code1/c1bm00/cards/index.js";
import { code, postal, type Row } from "./support.js";

test("records with one address share its results, and keep their other bytes", async () => {
  const run = await code(
    ["120 North Main Street", "122 N MAIN ST", "120 NORTH MAIN STREET", "120 north main street"],
    ["SA OUT 101 009 40 I", "Z4 OUT 102 103", "MOVE O 001 01 110"],
  );
  expect(run.column(9, 40)).toEqual(["120 N MAIN ST", "122 N MAIN ST", "120 N MAIN ST", "120 N MAIN ST"]);
  expect(run.column(101, 10)).toEqual(["  1201...1", "  1201...2", "  1201...3", "  1201...4"]);
  expect(run.step.totals).toMatchObject({ matched: 4, plus4Stored: 4 });
});

test("what is stored as it was typed is each record's own", async () => {
  const rows: Row[] = [
    { address: "9 Nowhere Rd", more: { 81: "Acme" } },
    { address: "9 NOWHERE RD", more: { 81: "ACME" } },
    { address: "9 Nowhere Ln", more: { 81: "    " } },
    { address: "9 nowhere ln", more: { 81: "    " } },
  ];
  const run = await code(rows, ["SA OUT 101 111 20 I", "FIRMNM 081 04 141 04"]);
  expect(run.column(111, 20)).toEqual(["9 Nowhere Rd", "9 NOWHERE RD", "9 Nowhere Ln", "9 nowhere ln"]);
  expect(run.column(141, 4)).toEqual(["Acme", "ACME", "", ""]);
});

test("one address with another flag or another add-on is coded apart", async () => {
  const fields = ["1111A", "1111a", "2222a", "1111A"];
  const run = await code(
    fields.map((text) => ({ address: "9 NOWHERE RD", more: { 86: text } })),
    ["CS ZIP S 071 C 049 20 069 02     086 C", "CONFRM 101       090 1 EQ A", { 1: "Z4 OUT", 12: "103", 72: "I" }],
  );
  expect(run.column(101, 1)).toEqual(["V", "", "", "V"]);
  expect(run.column(103, 4)).toEqual(["....", "1111", "2222", "...."]);
});

test("every field that a card reads either tells twins apart, or is known to change no result", () => {
  const compared = ["ADDRDF urbanization", "FIRMNM firm", "CONFRM flag"];
  const lastLine = ["zip", "city", "state", "plus4", "route"].map((name) => `CS ZIP ${name}`);
  const idle = ["CS ZIP vintage", "L CODE listCode"];
  const read = CARDS.flatMap(({ name, fields }) =>
    Object.keys(fields).flatMap((field) => (fields[field].side === "input" ? [`${name} ${field}`] : [])),
  );
  expect(read.sort()).toEqual([...compared, ...lastLine, ...idle].sort());
});

test("a look-up counts once for each record that it stands for", async () => {
  const reference = Reference.open(await postal());
  const layout = { lines: [{ start: 0, length: 13 }], zip: { start: 13, length: 5 } };
  const matcher = new Matcher(reference, new CodePage(Ccsid.windows), layout);
  for (const copies of [3, 0, 1, 3]) matcher.lookUp(matcher.read(Buffer.from("120 N MAIN ST97914"), 0), copies);
  expect(matcher.takeEffort()).toMatchObject({ calls: 7, streetMatches: 7, houseAttempts: 7, boxAttempts: 0 });
  expect(matcher.takeEffort().calls).toBe(0);
  reference.close();
});

test("runs of records with gaps between them are written in order", async () => {
  const unmatched = [2, 9, 10, 12, 20];
  const ids = Array.from({ length: 20 }, (_, index) => index + 1);
  const run = await code(ids.map((id) => (unmatched.includes(id) ? "9 NOWHERE RD" : "120 N MAIN ST")));
  expect(run.ids("COK")).toEqual(ids.filter((id) => !unmatched.includes(id)));
  expect(run.ids("NCO")).toEqual(unmatched);
});
