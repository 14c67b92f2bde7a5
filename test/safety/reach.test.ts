import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { runJob } from "../../src/index.js";
import { copyStep, idcamsStep, idleStep } from "../job/support.js";
import { at, contents, folder, lines } from "../support/cardrun.js";
import { deck } from "../support/cm30.js";

const step = (program: string, ...dds: string[]) => [`//S EXEC PGM=${program}`, "//SYSPRINT DD SYSOUT=*", ...dds];
const LIBRARY = "DD DSN=LIB,DISP=OLD";
const NEW = "DISP=(NEW,CATLG)";
const totals = (dd: string, text: string) =>
  step("CTLTOTAL", "//SYSUT1 DD DSN=A,DISP=SHR", `//${dd} DD DSN=LIB(${text}),DISP=SHR`);

/** The job's folders are side by side with the files X, X.mjs and X.cpy, so "../X" would name one of those. */
const JOBS = {
  "a data set to read": copyStep("S", "DSN=../X,DISP=SHR", "SYSOUT=*"),
  "a quoted one to delete": idleStep("S", "DSN='../X',DISP=(OLD,DELETE)"),
  "a member to write": copyStep("S", "DSN=A,DISP=SHR", "DSN=LIB(../../X),DISP=OLD"),
  "a temporary data set": copyStep("S", "DSN=A,DISP=SHR", `DSN=&&/../X,${NEW}`),
  "a symbol": ["// SET UP='..'", ...copyStep("S", "DSN=A,DISP=SHR", `DSN=&UP/Y,${NEW}`)],
  "a UNIX path": copyStep("S", "PATH='../X'", "SYSOUT=*"),
  "a model": idleStep("S", `DSN=B,${NEW},LIKE=../X`),
  "a job": ["//../Y JOB", ...copyStep("S", "DSN=A,DISP=SHR", "SYSOUT=*")],
  "a step": copyStep("../../Y", "DSN=A,DISP=SHR", "SYSOUT=*"),
  "a DD": idleStep("S").concat("///../../Y DD SYSOUT=*"),
  "a program": step("../X"),
  "a procedure": ["//S EXEC PROC=../X"],
  "an INCLUDE group": ["// INCLUDE MEMBER=../X"],
  "a JCLLIB": ["// JCLLIB ORDER=('..')", "//S EXEC X"],
  "an exit": step(
    "CM30",
    "//SYS010 DD DUMMY",
    "//SYS015 DD DUMMY",
    "//SYS017 DD DUMMY",
    "//SYS004 DD *",
    deck([at({ 1: "PEXITS", 8: "../X", 19: "A" })]),
  ),
  "a DOS label": ["// JOB T", "// DLBL SORTIN1,'../X'", "// EXEC SORT", " OPTION COPY", "/*"],
  "a DOS program": ["// JOB T", "// EXEC ../X"],
  "IDCAMS DELETE": idcamsStep("S", " DELETE '../X'"),
  "IDCAMS ALTER": idcamsStep("S", " ALTER A NEWNAME(../Y)"),
  "IDCAMS REPRO": idcamsStep("S", " REPRO INDATASET(A) OUTDATASET(LIB(../../X))"),
  "IDCAMS DEFINE": idcamsStep("S", " DEFINE CLUSTER(NAME(C) NONINDEXED) DATA(NAME(../Y))"),
  "IEBCOPY SELECT": step(
    "IEBCOPY",
    `//SYSUT1 ${LIBRARY}`,
    `//SYSUT2 DD DSN=B,${NEW},DSORG=PO`,
    "//SYSIN DD *",
    " COPY I=SYSUT1,O=SYSUT2",
    " S M=((COPY,../../X,R))",
  ),
  "IEBUPDTE ADD": step("IEBUPDTE,PARM=NEW", `//SYSUT2 ${LIBRARY}`, "//SYSIN DD *", "./ ADD NAME=../../X", "A"),
  "IEBGENER MEMBER": step(
    "IEBGENER",
    "//SYSUT1 DD DSN=A,DISP=SHR",
    `//SYSUT2 ${LIBRARY}`,
    "//SYSIN DD *",
    " GENERATE MAXNAME=1",
    " MEMBER NAME=../../X",
  ),
  "a copybook's COPY": totals("COPYBOOK", "COPY"),
  "a layout's copybook": totals("LAYOUT", "LAYOUT"),
  "a layout's built-in file": totals("LAYOUT", "BUILTIN"),
  "a layout in PARM": step("CTLTOTAL,PARM='LAYOUT=../X'", "//SYSUT1 DD DSN=A,DISP=SHR"),
};

const FILES = {
  X: lines("//SECRET EXEC PGM=IEFBR14"),
  "X.mjs": 'throw new Error("SECRET");',
  "X.cpy": lines("       01 R.", "         05 SECRET PIC 9."),
  "data/A": "1\n",
  "data/LIB/COPY": lines("       COPY '../../X'."),
  "data/LIB/LAYOUT": lines('{ "version": 1, "copybooks": ["../../X.cpy"] }'),
  "data/LIB/BUILTIN": lines('{ "version": 1, "include": ["cardrun:../package.json"] }'),
  "procs/.keep": "",
  "exits/.keep": "",
};

/** Everything that is not in the data or spool folder. */
const outside = (dir: string) =>
  readdirSync(dir, { recursive: true, encoding: "utf8" })
    .filter((path) => !/^(data|spool)(\/|$)/.test(path))
    .map((path) => [path, statSync(join(dir, path)).isFile() && contents(dir, path)]);

test.each(Object.entries(JOBS))("the name of %s cannot lead out of its folder", async (_, jcl) => {
  const dir = folder({ ...FILES, jcl: lines(jcl) });
  const before = outside(dir);
  const run = await runJob(join(dir, "jcl"), { proclib: [join(dir, "procs")], steplib: [join(dir, "exits")] });
  const errors = run.diagnostics.filter(({ id }) => id.endsWith("E"));
  // The refusal is of the name itself, and not of something else in the job.
  expect(errors.map(({ text, place }) => `${text} ${place?.card.text}`).join()).toContain("..");
  expect(JSON.stringify(run)).not.toMatch(/SECRET|RUN002E/);
  expect(outside(dir)).toEqual(before);
});
