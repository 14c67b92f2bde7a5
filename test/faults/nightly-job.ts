import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { recoverFolder } from "../../src/datasets/atomic/recovery.js";
import { copyStep, idcamsStep, idleStep } from "../job/support.js";
import { contents, folder } from "../support/cardrun.js";
import { deck, fileOf } from "../support/cm30.js";
import { DATE, hidden, jcl, runHere, tree, visible, withoutFolders } from "./support.js";

/** A job that changes data sets in every way there is, and what must hold wherever it is cut short. */

const generate = (name: string, report: string, to: string) => [
  ...[`//${name} EXEC PGM=IEBGENER`, `//SYSPRINT DD ${report}`, "//SYSIN DD DUMMY"],
  ...["//SYSUT1 DD DSN=IN,DISP=SHR", `//SYSUT2 DD ${to}`],
];

const STEPS = {
  TEMP: copyStep("TEMP", "DSN=IN,DISP=SHR", "DSN=&&SORTED,DISP=(,PASS)", " SORT FIELDS=(1,4,CH,A)"),
  ROLL: copyStep("ROLL", "DSN=&&SORTED,DISP=(OLD,DELETE)", "DSN=GROUP(+1),DISP=(,CATLG)"),
  APPEND: generate("APPEND", "DSN=REPORTS,DISP=MOD", "DSN=HISTORY,DISP=MOD"),
  MEMBER: [...generate("MEMBER", "DUMMY", "DSN=LIB(A),DISP=SHR"), "//NEW DD DSN=FRESH(B),DISP=(MOD,CATLG),LRECL=4"],
  MERGE: [
    ...["//MERGE EXEC PGM=CM30", "//SYS001 DD DSN=CKPT,DISP=(NEW,DELETE,KEEP)", "//SYS005 DD SYSOUT=*"],
    ...["//SYS010 DD DSN=LISTS,DISP=(OLD,DELETE,KEEP)", "//SYS015 DD DSN=DUPES,DISP=(,CATLG,DELETE)"],
    ...["//SYS017 DD DSN=MAIL,DISP=OLD,RECFM=FB,LRECL=200", "//SYS004 DD *", deck(["CHCKPT 0000002"]).trimEnd()],
  ],
  TIDY: idcamsStep("TIDY", " DELETE STALE", " DELETE SWAP", " ALTER SPARE NEWNAME(SWAP)"),
};
const NAMES = Object.keys(STEPS);

const TEXT = "RECFM=FB,LRECL=4,FILEDATA=TEXT,CCSID=1252\n";
const DATA = {
  IN: "PEAR\nFIGS\n",
  "GROUP.definition": '{"version":1,"type":"GDG","limit":1,"scratch":true,"empty":false,"rolledOff":[]}\n',
  ...{ "GROUP.G0001V00": "LAST\n", "GROUP.G0001V00.dcb": TEXT, HISTORY: "PAST\n", "HISTORY.dcb": TEXT },
  ...{ REPORTS: "EARLIER\n", "LIB/A": "OLDA\n", "LIB/A.dcb": TEXT, MAIL: "SENT\n", "MAIL.dcb": TEXT },
  LISTS: fileOf([{}, {}, { zip: "04102" }, { zip: "04103" }]),
  "LISTS.dcb": "RECFM=FB,LRECL=200,FILEDATA=BINARY\n",
  ...{ "STALE/A": "A\n", "STALE/B": "B\n", "SWAP/OLD": "OLD\n", "SPARE/NEW": "NEW\n", "SPARE.dcb": TEXT },
};

export const RUN = ["run", "job", "--date", DATE];

export const nightly = (steps = NAMES.length) =>
  folder({
    job: jcl(...Object.values(STEPS).slice(0, steps)),
    ...Object.fromEntries(Object.entries(DATA).map(([name, bytes]) => [`data/${name}`, bytes])),
  });

/** The data folder before the job, and after each step. */
export async function cleanStates() {
  const states = [tree(join(nightly(), "data"))];
  for (let steps = 1; steps <= NAMES.length; steps++) {
    const dir = nightly(steps);
    expect((await runHere(dir, "job")).cc).toBe(0);
    states.push(tree(join(dir, "data")));
  }
  return states;
}

function stepsDone(dir: string) {
  const log = contents(dir, "spool/TRIAL/JOBLOG.txt") ?? "";
  return (log.match(/^\w+ +\w+ +CC 0000$/gm) ?? []).length + Number(log.includes("The work is done"));
}

const dataSetsIn = (dir: string) => {
  const { CKPT, ...files } = visible(join(dir, "data"));
  expect(CKPT ?? "{}\n").toMatch(/}\n$/);
  return files;
};

/** Before anything has cleared up, each plain file is whole, and as some step left it. */
export function expectWholeFiles(dir: string, states: Record<string, string>[]) {
  const files = dataSetsIn(dir);
  const names = new Set([...Object.keys(files), ...Object.keys(DATA)]);
  for (const name of names) expect(states.map((state) => state[name])).toContain(files[name]);
  expect(Object.keys(files).filter((name) => /^GROUP.G\d+V00$/.test(name))).not.toEqual([]);
  for (const name of ["DUPES", "GROUP.G0002V00"]) if (name in files) expect(files).toHaveProperty([`${name}.dcb`]);
}

/** Whoever looks next finds the folder as it was after the steps that the job log names. The rest can then be run. */
export async function expectRecovery(
  dir: string,
  states: Record<string, string>[],
  rerun = (restart: string): Promise<object> => runHere(dir, "job", { restart }),
) {
  recoverFolder(join(dir, "data"));
  recoverFolder(join(dir, "data/LIB"));
  const done = stepsDone(dir);
  expect(dataSetsIn(dir)).toEqual(withoutFolders(states[done]));

  if (done === NAMES.length) writeFileSync(join(dir, "job"), jcl(idleStep("IDLE")));
  // The temporary is lost, so its step runs again.
  expect(await rerun(NAMES.at(done === 1 ? 0 : done) ?? "IDLE")).toMatchObject({ cc: 0 });
  expect(tree(join(dir, "data"))).toEqual(states.at(-1));
  expect([...hidden(join(dir, "data")), ...hidden(join(dir, "spool"))]).toEqual([]);
}
