import { execFileSync, spawnSync } from "node:child_process";
import { chmodSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ownProcess } from "../../src/datasets/atomic/processes.js";
import { contents, folder, lines } from "../support/cardrun.js";
import { compileCobol, testWithCobol } from "../support/cobol.js";
import { idleStep, job } from "./support.js";

function steplibWith(script: string, mode = 0o755) {
  const dir = folder({ OWN: `#!/bin/sh\n${script}\n` });
  chmodSync(join(dir, "OWN"), mode);
  return { steplib: [dir] };
}

const FILES = [
  "//IN DD DSN=A,DISP=SHR",
  "// DD DSN=B,DISP=OLD",
  "//OUT DD DSN=OUT,DISP=OLD",
  "//LOG DD DSN=LOG,DISP=MOD",
];
const DATA = { A: "1\n", B: "2\n", OUT: "OLD\n", LOG: "ONE\n" };

test("an executable gets PARM as one argument, its files, its cards and a spool file, and returns its code", async () => {
  const script = 'cat "$DD_IN" > "$DD_OUT"; echo TWO > "$DD_LOG"; echo "$# $1"; tr -d " "; exit 7';
  const run = await job(["//S1 EXEC PGM=OWN,PARM='A; $(B)'", FILES, "//SYSIN DD *", "CARD"], DATA, steplibWith(script));
  expect([run.cc, run.data("OUT"), run.data("LOG")]).toEqual([7, "1\n2\n", "ONE\nTWO\n"]);
  expect(contents(run.dir, "spool/TRIAL/S1.SYSOUT.txt")).toBe("1 A; $(B)\nCARD\n");
});

test("PARMDD joins its cards", async () => {
  const run = await job(["//S1 EXEC PGM=OWN,PARMDD=P", "//P DD *", "ONE,  ", "TWO"], {}, steplibWith('echo "$1"'));
  expect(contents(run.dir, "spool/TRIAL/S1.SYSOUT.txt")).toBe("ONE,TWO\n");
});

test("what it only reads is left alone", async () => {
  const run = await job(["//S1 EXEC PGM=OWN", FILES], DATA, steplibWith('cat "$DD_OUT"'));
  expect([run.cc, run.names]).toEqual([0, ["A", "B", "LOG", "OUT"]]);
});

test("one that is killed abends, and replaces nothing", async () => {
  const run = await job(
    ["//S1 EXEC PGM=OWN", FILES, idleStep("S2")],
    DATA,
    steplibWith('echo HALF > "$DD_OUT"; kill -9 $$'),
  );
  expect([run.cc, run.ran, run.ids.at(-1), run.data("OUT"), run.names.length]).toEqual([
    16,
    "S1",
    "JCL013E",
    "OLD\n",
    4,
  ]);
});

test.each([
  ["OWN", 0o644, "JCL013E"],
  ["'./OWN'", 0o755, "JCL004E"],
  ["TRUE", 0o755, "JCL004E"],
])("PGM=%s with mode %o is not started", async (name, mode, id) => {
  expect((await job([`//S1 EXEC PGM=${name}`], {}, steplibWith("exit 0", mode))).ids).toEqual([id]);
});

testWithCobol("a GnuCOBOL module gets PARM as on z/OS (needs cobc)", async () => {
  const source = lines(
    "IDENTIFICATION DIVISION. PROGRAM-ID. OWN.",
    "ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL. SELECT F ASSIGN TO OUTFILE.",
    "DATA DIVISION. FILE SECTION. FD F. 01 R PIC X(8).",
    "LINKAGE SECTION. 01 PARM. 05 LEN PIC S9(4) COMP. 05 TXT PIC X(100).",
    "PROCEDURE DIVISION USING PARM.",
    "OPEN OUTPUT F. WRITE R FROM TXT(1:LEN). ACCEPT R FROM COMMAND-LINE. WRITE R. CLOSE F.",
    "MOVE LEN TO RETURN-CODE. GOBACK.",
  );
  const dir = folder({ "OWN.cob": source });
  compileCobol(dir, "OWN.cob", "-free");
  const run = await job(
    ["//S1 EXEC PGM=OWN,PARM=APRIL", "//OUTFILE DD DSN=OUT,DISP=(,CATLG),LRECL=8"],
    {},
    { steplib: [dir] },
  );
  expect([run.cc, run.data("OUT"), run.data("OUT.dcb")]).toEqual([5, "APRIL   APRIL   ", "LRECL=8\n"]);
});

test("in-stream data is fixed records if its DD says FILEDATA=BINARY", async () => {
  const run = await job(["//S1 EXEC PGM=OWN", "//SYSIN DD *,FILEDATA=BINARY", "A", "B"], {}, steplibWith("cat"));
  expect(contents(run.dir, "spool/TRIAL/S1.SYSOUT.txt")).toBe("A".padEnd(80) + "B".padEnd(80));
});

test.each([
  ["is kept if it returns", "", "NEW\n"],
  ["is discarded if it is killed", "kill -9 $$", "OLD\n"],
])("what it writes to a DISP=SHR data set %s", async (_, ending, expected) => {
  const dataSets = { OUT: "OLD\n", "OUT.dcb": "CCSID=819\n" };
  const script = `echo NEW > "$DD_OUT"; ${ending}`;
  const run = await job(["//S1 EXEC PGM=OWN", "//OUT DD DSN=OUT,DISP=SHR"], dataSets, steplibWith(script));
  expect([run.data("OUT"), run.data("OUT.dcb"), run.names]).toEqual([expected, "CCSID=819\n", ["OUT", "OUT.dcb"]]);
});

test("a DISP=SHR data set that is a pipe is lent as it is", async () => {
  const data = folder();
  execFileSync("mkfifo", [join(data, "PIPE")]);
  const options = { ...steplibWith('test -p "$DD_IN"'), data };
  expect((await job(["//S1 EXEC PGM=OWN", "//IN DD DSN=PIPE,DISP=SHR"], {}, options)).cc).toBe(0);
});

test("a commit that was cut short in a library is finished before the library is lent", async () => {
  const token = `${ownProcess().replace(/\d+$/, String(spawnSync("true").pid))}-0123abcd`;
  const data = folder({ "LIB/A": "OLD\n", [`LIB/.A.cardrun-${token}.tmp`]: "NEW\n" });
  const journal = { version: 2, targets: [join(data, "LIB/A")] };
  writeFileSync(join(data, `LIB/.cardrun-${token}.journal`), JSON.stringify(journal));
  const options = { ...steplibWith('grep -q NEW "$DD_IN/A"'), data };
  expect((await job(["//S1 EXEC PGM=OWN", "//IN DD DSN=LIB,DISP=SHR"], {}, options)).cc).toBe(0);
});

test("a DISP=SHR data set keeps its name and its neighbour, which may be rewritten too", async () => {
  const script = 'basename "$DD_IN"; cat "$DD_IN.dcb"; echo LRECL=2 > "$DD_IN.dcb"';
  const dataSets = { "LIST.A": "1\n", "LIST.A.dcb": "LRECL=1\n" };
  const run = await job(["//S1 EXEC PGM=OWN", "//IN DD DSN=LIST.A,DISP=SHR"], dataSets, steplibWith(script));
  expect(contents(run.dir, "spool/TRIAL/S1.SYSOUT.txt")).toBe("LIST.A\nLRECL=1\n");
  expect([run.data("LIST.A.dcb"), run.names]).toEqual(["LRECL=2\n", ["LIST.A", "LIST.A.dcb"]]);
});
