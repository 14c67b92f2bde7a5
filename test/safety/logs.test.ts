import { join } from "node:path";
import { inspect } from "node:util";
import { whereThrown } from "../../src/diagnostics/discretion.js";
import { runJob } from "../../src/index.js";
import { code } from "../c1bm00/support.js";
import { job } from "../job/support.js";
import { at, cardrun, contents, folder, lines } from "../support/cardrun.js";
import { contrl, deck, fileOf, fixed } from "../support/cm30.js";

/** Every name and street is marked, and one holds the quotation mark that a message would close with. */
const ROWS = [
  { name: 'QZX" QZXMORE', address: "9 QZX ST" },
  { name: "QZX QZXAMES", address: "1 QZX ST" },
];
/** Also as a message would give it in hexadecimal. */
const MARK = /QZX|515A58/i;

const steplib = [folder({ "THROWS.mjs": "export const A = (record) => { throw new Error(record.text(11, 45)); };" })];
const THROWS = at({ 1: "PEXITS", 8: "THROWS", 19: "A" });

const DATA = { "data/LIST": fileOf(ROWS), "data/LIST.dcb": fixed("").slice(1) };
const LIST = "DD DSN=LIST,DISP=SHR";
const cm30 = (...cards: string[]) => [
  ...["//S EXEC PGM=CM30", "//SYS005 DD SYSOUT=*", `//SYS010 ${LIST}`, "//SYS015 DD DUMMY", "//SYS017 DD DUMMY"],
  ...["//SYS004 DD *", deck(cards).trimEnd()],
];
const sort = (...cards: string[]) => [
  ...["//S EXEC PGM=SORT", `//SORTIN ${LIST}`, "//SORTOUT DD DUMMY", "//SYSIN DD *", ...cards],
];

test.each([
  ["a key out of sequence", cm30("MERGES 011 20"), 'MPG001E SYS010 record 2 is out of sequence: its key "..."; '],
  ["an exit that throws", cm30(THROWS), "EXT002E exit THROWS function A, on SYS010 record 1, failed: ...\n"],
  ["a misplaced file code", cm30("FLCODE C 011 9", contrl({ 28: "X" })), 'record 1: file code "..." has no FLC card'],
  ["a sum of names", sort(" SORT FIELDS=(1,1,CH,A),EQUALS", " OUTREC BUILD=(11,5,PD,M1)"), "columns 11-15: X'...'"],
  ["a name not in a table", sort(" OPTION COPY", " OUTREC BUILD=(11,9,CHANGE=(1,C'A',C'B'))"), "record 1 holds X'...'"],
  ["statistics that are a list", ["//S EXEC PGM=DE40", `//SYS010 ${LIST}`, "//SYS004 DD *", "TAPEIT"], "MPG011E"],
])("after %s, the job log says where and not what", async (_, jcl, logged) => {
  const dataSets = { LIST: fileOf(ROWS), "LIST.dcb": fixed("").slice(1) };
  const run = await job(jcl, dataSets, { steplib });
  const log = contents(run.dir, "spool/TRIAL/JOBLOG.txt");
  expect(log).toContain(logged);
  expect(log).not.toMatch(MARK);
});

test("the job log leaves out in-stream records, and still quotes a bad card", async () => {
  const run = await job(["//S EXEC PGM=SORT", "//SORTIN DD *", "QZX", "//SYSIN DD *", " SORT FIELDS=(1,1,CX,A)"]);
  const log = contents(run.dir, "spool/TRIAL/JOBLOG.txt");
  expect([log.includes('"CX"'), MARK.test(log)]).toEqual([true, false]);
});

test("the Execution Log names a record by number, and the user is told its key", async () => {
  const run = await code(["9 QZX ST", "1 QZX ST"], ["SEQCHK B 009 20"], { dds: { PRNTXLG: "log" } });
  expect(run.file("log")).toContain('record 2 is out of sequence: its key "..."');
  expect(run.file("log")).not.toMatch(MARK);
  expect(run.warnings[0].text).toContain('"1 QZX ST" follows "9 QZX ST"');
});

test("--log-level trace holds no name, whether the step ends or abends", () => {
  const jcl = lines("//TRIAL JOB", cm30(), cm30("MERGES 011 20"), cm30(THROWS));
  const dir = folder({ jcl, ...DATA });
  const run = cardrun(dir, "run", "jcl", "--steplib", steplib[0], "--log-level", "trace", "--log-file", "log");
  expect(run.stderr).toMatch(MARK);
  expect(contents(dir, "log").match(/"cc":\d+/g)).toEqual(['"cc":0', '"cc":8', '"cc":16']);
  expect(contents(dir, "log")).not.toMatch(MARK);
});

test("an internal failure is logged by its stack, without its message", async () => {
  const logged = [];
  const note = (facts: object) => logged.push(facts);
  // The operator is called from inside the step, so what it throws counts as cardrun's own failure.
  const ask = (question: string) => Promise.reject(Object.assign(new Error(question), { question }));
  const options = { log: { debug: note, info: note }, operator: { ask, progress: () => undefined } };
  const files = folder({ jcl: lines("//TRIAL JOB", cm30("MERGES 011 20", "SEQERR O")), ...DATA });
  const run = await runJob(join(files, "jcl"), options);
  expect([run.diagnostics.at(-1).id, run.diagnostics.at(-1).text]).toEqual(["RUN002E", expect.stringMatching(MARK)]);
  expect(logged.some((facts) => "failure" in facts)).toBe(true);
  expect(inspect(logged, { depth: 9 }) + contents(files, "spool/TRIAL/JOBLOG.txt")).not.toMatch(MARK);
});

test("a message cannot pass for a line of the stack", () => {
  const { type, stack } = whereThrown(new RangeError("bad\n    at QZX ST:1:2"));
  expect([type, stack[0], MARK.test(stack.join())]).toEqual([
    "RangeError",
    expect.stringContaining("logs.test"),
    false,
  ]);
});
