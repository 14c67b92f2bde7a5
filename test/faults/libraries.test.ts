import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { copyStep, idcamsStep, idleStep, job } from "../job/support.js";
import { contents, folder, listing } from "../support/cardrun.js";

test.each([
  ["MOD", "NEW\n"],
  ["(MOD,PASS)", "NEW\n"],
  ["(NEW,DELETE)", undefined],
])("an empty library that was made by hand outlives a member's DISP=%s", async (disposition, member) => {
  const data = folder({ IN: "NEW\n" });
  mkdirSync(join(data, "LIB"));
  const steps = [
    copyStep("FIRST", "DSN=IN,DISP=SHR", `DSN=LIB(A),DISP=${disposition}`),
    copyStep("SECOND", "DSN=IN,DISP=SHR", "DSN=LIB(B),DISP=SHR"),
  ];
  const { cc } = await job(steps, {}, { data });
  expect([cc, contents(data, "LIB/A"), contents(data, "LIB/B")]).toEqual([0, member, "NEW\n"]);
});

const reportingStep = (report: string, ...commands: string[]) => [
  ...["//REPORT EXEC PGM=IDCAMS", `//SYSPRINT DD ${report}`, "//SYSIN DD *"],
  ...commands,
];

test("a job goes on after it has deleted a library that it wrote a report to", async () => {
  const run = await job([
    reportingStep("DSN=&&LIB(REPORT),DISP=(NEW,PASS)", " SET MAXCC=0"),
    idleStep("DELETE", "DSN=&&LIB,DISP=(OLD,DELETE)"),
    idleStep("MAKE", "DSN=LATER,DISP=(NEW,CATLG)"),
  ]);
  expect([run.cc, run.names]).toEqual([0, ["LATER", "LATER.dcb"]]);
});

const LIBRARIES = { IN: "NEW\n", "LIB/GONE": "", "LIB/KEPT": "", "LIB/.notes": "", "SPARE/KEPT": "" };

test("a library is renamed as the step's earlier commands have left it", async () => {
  const commands = [" REPRO IDS(IN) ODS(LIB(ADDED))", " DELETE LIB(GONE)", " ALTER LIB NEWNAME(MOVED)"];
  const run = await job([idcamsStep("S", ...commands)], LIBRARIES);
  expect([run.cc, run.data("MOVED/ADDED")]).toEqual([0, "NEW\n"]);
  expect(listing(join(run.dir, "data/MOVED"))).toEqual([".notes", "ADDED", "ADDED.dcb", "KEPT"]);
});

test("a member for a library that the step has replaced is refused, and not dropped", async () => {
  const commands = [" DELETE LIB", " ALTER SPARE NEWNAME(LIB)", " REPRO IDS(IN) ODS(LIB(ADDED))"];
  const run = await job([idcamsStep("S", ...commands)], LIBRARIES);
  expect([run.cc, run.ids.at(-1), run.data("LIB/GONE"), run.data("SPARE/KEPT")]).toEqual([16, "DAT001E", "", ""]);
});

test("a step may delete the library of its own report", async () => {
  const run = await job([reportingStep("DSN=LIB(REPORT),DISP=SHR", " DELETE LIB")], { "LIB/A": "" });
  expect([run.cc, run.names]).toEqual([0, []]);
});
