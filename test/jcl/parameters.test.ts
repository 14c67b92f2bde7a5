import { parse, parseWith, STEP } from "./support.js";

test.each([
  ["DUMMY,DCB=BLKSIZE=80", { kind: "dummy" }],
  ["DSN=NULLFILE", { kind: "dummy" }],
  ["SYSOUT=(A,,STD),COPIES=2", { kind: "sysout" }],
  ["DSNAME=A.B", { status: "NEW", normal: undefined, temporary: false }],
  ["DSN=A,DISP=(,CATLG,DELETE)", { status: "NEW", normal: "CATLG", abnormal: "DELETE" }],
  ["DSN=A,DISP=(OLD,,KEEP)", { status: "OLD", normal: undefined, abnormal: "KEEP" }],
  ["DSN=A,(DISP=OLD,PASS)", { status: "OLD", normal: "PASS" }],
  ["DSN=&&WORK(PART)", { temporary: true, dataSet: { name: "WORK", member: "PART" } }],
  ["UNIT=SYSDA,SPACE=(CYL,(5,5),RLSE)", { temporary: true, isLibrary: false }],
  ["DSN=A,SPACE=(TRK,(1,1,5))", { isLibrary: true }],
  ["DSN=A,VOL=(,RETAIN,SER=(T1,T2)),LABEL=(2,BLP)", { namesVolume: true }],
  ["DSN=A,DCB=LRECL=0080", { stated: { lrecl: 80 } }],
  ["DSN=A,DCB=(RECFM=FB,LRECL=80),LRECL=90,CCSID=1047", { stated: { recfm: "FB", lrecl: 90, ccsid: 1047 } }],
])("DD %s", (operands, expected) => {
  const { faults, dd } = parse(STEP, `//IN DD ${operands}`);
  expect([faults, dd("IN")]).toMatchObject([[], [expected]]);
});

test("parameters with no effect are named once, as information", () => {
  const { job, diagnostics } = parse(
    "//SPRING JOB (1,A),'O''HARA',CLASS=A,NOTIFY=&SYSUID",
    "/*JOBPARM LINES=5",
    "//JOBLIB DD DSN=&LIB..LOAD,DISP=SHR",
    "// DD DSN=B,DISP=SHR",
    `${STEP},REGION=0M`,
  );
  expect(job.name).toBe("SPRING");
  expect(diagnostics).toEqual([
    { id: "JCL005I", text: expect.stringContaining("/*JOBPARM, CLASS, JOBLIB, NOTIFY and REGION") },
  ]);
});

test("the vendor's database and RECFM=U have no effect, and are named", () => {
  const { job, diagnostics } = parse("//S EXEC PGM=C1BM00", "//CITYDB DD DSN=A,DISP=SHR", "//G1STAT DD DSN=B,RECFM=U");
  expect([[...job.steps[0].dds.keys()], diagnostics[0].text]).toEqual([
    ["G1STAT"],
    expect.stringContaining("CITYDB and RECFM=U"),
  ]);
});

test("a repeated DD gives a warning, and the first is used", () => {
  const { faults, dd } = parse(STEP, "//IN DD DUMMY", "//IN DD SYSOUT=*");
  expect([faults, dd("IN")]).toMatchObject([["JCL008W 3:3-7"], [{ kind: "dummy" }]]);
});

test.each([
  ["//IN DD DSN=A,DSIP=SHR", "15-22", /Did you mean DISP/],
  ["//IN DD DSN=A,DSN=B", "15-19", /given twice/],
  ["//IN DD DSN=A,DISP=(NEW,CATALOG)", "25-31", /not CATALOG/],
  ["//IN DD DSN=A,DISP=(NEW,KEEP,PASS)", "30-33", /not PASS/],
  ["//IN DD DSN=A,DCB=(LRECL=rrrr)", "20-29", /not a number/],
  ["//IN DD DSN='../OUT'", "9-20", /not a data set name/],
  ["//IN DD DSN=A(../B)", "9-19", /not a member name/],
  ["//IN DD DSN=A.DCB", "9-17", /\.dcb file/],
  ["//TOOLONGNAME DD DUMMY", "3-13", /not a name/],
  ["// DD DUMMY", "3-5", /concatenated/],
  ["//S2 EXCE PGM=SORT", "3-9", /Did you mean EXEC/],
  ["//S2 EXEC PGM=SORT,COND=(4,XX)", "20-30", /a COND test is/],
  ["//S2 EXEC PGM=SORT,COND=(4,LT,S9)", "20-33", /S9, which is not an earlier step/],
  ["//S2 EXEC PGM=SORT,COND=(EVEN,ONLY)", "31-34", /only one of/],
  ["//P PROC A=B", "3-8", /P has no PEND/],
  ["// IF RC = 0 THEN", "3-5", /IF has no ENDIF/],
  ["// ELSE", "3-7", /ELSE has no IF/],
  ["//GO.IN DD DUMMY", "3-10", /calls none/],
  ["//IN DD DSN=*.OUT", "9-17", /no earlier DD/],
  ["//IN DD DSN=A(+1000)", "9-20", /not a generation/],
])("%s is an error in columns %s", (card, columns, cause) => {
  const { faults, diagnostics } = parse(STEP, card);
  expect(faults).toEqual([`JCL001E 2:${columns}`]);
  expect(`${diagnostics[0].text} ${diagnostics[0].hint}`).toMatch(cause);
});

test.each(["//IN DD PATH='/etc/passwd'", "//IN DD SUBSYS=BLSR", "//IN DD DSN=A,LRECL=X", "// XMIT DEST=THERE"])(
  "%s is refused by name",
  (card) => {
    expect(parse(STEP, card).faults).toEqual([expect.stringMatching(/^JCL002E 2:/)]);
  },
);

test("every error comes in one reading, and a refused EXEC breeds no others", () => {
  const { faults } = parse(
    "//S1 EXEC MYPROC",
    "//IN DD DUMMY",
    "//S2 EXEC PGM=SORT,COND=(0,NE,S1)",
    "//IN DD DISP=OLDE",
  );
  expect(faults).toEqual(["JCL011E 1:11-16", "JCL001E 4:14-17"]);
});

test("a file that is not a job says so", () => {
  expect(parse().diagnostics[0].text).toBe("the job has no EXEC statement");
  expect(parse("HEADER SPRING", "TAPEIA").diagnostics.map(({ text }) => text)).toEqual([
    expect.stringMatching(/^this is not JCL/),
  ]);
});

test("INTRDR is SYSOUT, with a warning that no job is submitted", () => {
  const { dd, faults, diagnostics } = parse(STEP, "//OUT DD SYSOUT=(A,INTRDR)");
  expect([dd("OUT")?.[0].kind, faults]).toEqual(["sysout", [expect.stringMatching(/^JCL010W 2:/)]]);
  expect(diagnostics[0].text).toContain("not submitted");
});

test("JCLLIB, INCLUDE and EXPORT pass over no keyword in silence", () => {
  const { faults, diagnostics } = parseWith(
    { members: { GROUP: [STEP] } },
    "// JCLLIB PROCLIB=PROC01",
    "// EXPORT SYMLIST=A,SYMLIST=B",
    "// INCLUDE MEMBER=GROUP,DSN=A",
  );
  expect(faults).toEqual(["JCL001E 2:21-29", "JCL001E 3:25-29"]);
  expect(diagnostics.at(-1)?.text).toBe("accepted, with no effect here: PROCLIB");
});
