import { spawnSync } from "node:child_process";
import { truncateSync } from "node:fs";
import { join } from "node:path";
import { folder } from "../support/cardrun.js";
import { workbook } from "../support/workbook.js";

const HEAP_MEGABYTES = 400;
const MOST_MEGABYTES = 800;
const KILL_MILLISECONDS = 600_000;

/** Stands for a gigabyte with no line end, nearly all of it a hole that takes no disk. */
const HUGE = "A".repeat(1 << 16);

const times = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => `${line(index)}\n`).join("");

const jcl = (text: string, files = {}) => ({ call: ["check", "job"], files: { job: `//J JOB\n${text}`, ...files } });
const exec = (program: string, deck: string, dds = {}, files = {}) => ({
  call: ["exec", program, dds],
  files: { deck, ...files },
});
const sort = (deck: string, input = "A\n", attributes = ",LRECL=80", files = {}) =>
  exec("SORT", deck, { SORTIN: `in${attributes}`, SORTOUT: "DUMMY" }, { in: input, ...files });
const list = (name: string, content: string | Buffer, cpy = "01 R.\n05 A PIC X(9).\n05 B PIC X(9).\n", files = {}) => ({
  call: ["convert", name, { copybook: "cpy" }],
  files: { [name]: content, cpy, ...files },
});
const copybook = (text: string, files = {}) => list("a.jsonl", "{}\n", text, files);
const including = (count: number) => ({
  call: ["convert", "a.jsonl", { layout: "own.json" }],
  files: {
    ...copybook("01 R.\n05 A PIC X.\n").files,
    "own.json": JSON.stringify({ version: 1, include: Array(count).fill("part.json") }),
    "part.json": JSON.stringify({ version: 1, copybooks: "cpy", records: { record: "R" } }),
  },
});
const sheet = (rows: string[][], claim?, parts?) =>
  list("a.xlsx", workbook({ S: [["A", "B"], ...rows] }, claim, parts));

const STEP = "//S EXEC PGM=IEFBR14\n";
const COPY = " OPTION COPY\n";
const SYMBOL_OF_250 = `// SET A=${"A".repeat(50)}\n// SET A=&A&A&A&A&A\n`;

/** Procedures that each call the next `calls` times. */
const procedures = (depth: number, calls: number, last: string) =>
  times(depth - 1, (level) => `//P${level} PROC\n${times(calls, () => `// EXEC P${level + 1}`)}// PEND`) +
  `//P${depth - 1} PROC\n${last}// PEND\n// EXEC P0\n`;
const ifs = (depth: number) => STEP + times(depth, () => "// IF RC=0 THEN") + STEP + times(depth, () => "// ENDIF");
const idcamsIfs = (depth: number) =>
  exec("IDCAMS", times(depth, () => " IF MAXCC=0 THEN DO") + times(depth, () => " END"));
const sum = (terms: number) => sort(`${COPY} INREC BUILD=(+1,\n${times(terms, () => " ADD,+1,")} TO=ZD)\n`);
const letters = (count: number) => String.fromCodePoint(...Array.from({ length: count }, (_, at) => 0x4e00 + at));
const row = (columns: number) => `A,B${",".repeat(columns - 2)}\n`;
const tables = (count: number) =>
  `01 R.\n05 T OCCURS ${count}.\n10 N PIC 9.\n10 X PIC X OCCURS 0 TO 1 DEPENDING ON N.\n`;
const includes = Object.fromEntries(
  Array.from({ length: 12 }, (_, level) => [
    `data/SYS1.PROCLIB/I${level}`,
    level < 11 ? times(10, () => `// INCLUDE MEMBER=I${level + 1}`) : "",
  ]),
);

const INSIDE = {
  "a line of 32,760 bytes": sort(COPY, `${"A".repeat(32_760)}\nB\n`, ""),
  "128 characters outside ASCII": sort(COPY, `${letters(128)}\n`, ""),
  "5,000 steps": jcl(STEP.repeat(5000)),
  "procedures 15 deep": jcl(procedures(15, 1, STEP)),
  "IFs 15 deep": jcl(ifs(15)),
  "a symbol of 255 characters": jcl(`${SYMBOL_OF_250}// SET A=&A.AAAAA\n${STEP}`),
  "a constant 4,095 times": sort(`${COPY} INREC BUILD=(4095C'A')\n`),
  "500 operators": sum(500),
  "IDCAMS IFs 10 deep": idcamsIfs(10),
  "16,384 columns": list("a.csv", row(16_384)),
  "200 included descriptions": including(200),
  "49 levels": copybook(`${times(48, (level) => `${level + 1} G${level}.`)}49 A PIC X.\n`),
};

const PAST = {
  "a gigabyte of data": [sort(COPY, HUGE, ",FILEDATA=TEXT,CCSID=1252"), "DAT003E", /line 1 passes 32,760 bytes/],
  "a gigabyte of deck": [sort(HUGE), "DAT001E", /deck.*the most is 4,194,304/],
  "a gigabyte of JCL": [{ call: ["check", "job"], files: { job: HUGE } }, "DAT001E", /the most is 67,108,864/],
  "a gigabyte of copybook": [copybook(HUGE), "DAT001E", /cpy.*the most is 1,048,576/],
  "a gigabyte of CSV": [list("a.csv", HUGE), "CNV001E", /line 1 has no end within 1,048,576/],
  "a gigabyte of JSON": [list("a.jsonl", HUGE), "CNV001E", /line 1 has no end within 8,388,608/],
  "a gigabyte of attributes": [sort(COPY, "A\n", "", { "in.dcb": HUGE }), "DAT001E", /in.dcb.*the most is 4,096/],
  "a line of 32,761 bytes": [sort(COPY, `${"A".repeat(32_761)}\nB\n`, ""), "DAT003E", /record 1 runs to column 32761/],
  "129 characters outside ASCII": [sort(COPY, `${letters(129)}\n`, ""), "DAT004E", /more than 128 different/],

  "too many cards": [sort("*\n".repeat(250_001)), "DAT001E", /SYSIN .* 250,000 cards/],
  "a long card": [sort(`*\n${"A".repeat(32_761)}\n`), "CRD005E", /deck line 2 .* 32,760 characters/],
  "a deck of errors": [exec("CM30", "XYZ\n".repeat(5000)), "LIM001E", /1,000 errors/, 1001],
  "a SORT deck of errors": [sort(" XYZ\n".repeat(5000)), "LIM001E", /1,000 errors/, 1001],
  "an IDCAMS deck of errors": [exec("IDCAMS", " XYZ\n".repeat(5000)), "LIM001E", /1,000 errors/, 1001],
  "a job of errors": [jcl(`${STEP}${"//X\n".repeat(5000)}`), "LIM001E", /1,000 errors/, 1003],

  "too many lines of JCL": [jcl("\n".repeat(2_000_000)), "DAT001E", /2,000,000 lines/],
  "a long line of JCL": [jcl(`//* ${"A".repeat(32_757)}\n`), "LIM001E", /job line 2 .* 32,760 characters/],
  "too many jobs": [jcl("//J JOB\n".repeat(10_000)), "LIM001E", /10,000 jobs/],
  "5,001 steps": [jcl(STEP.repeat(5001)), "LIM001E", /5,000 steps/, 5002],
  "too many DDs": [jcl(`${STEP}//D DD DUMMY\n${"// DD DUMMY\n".repeat(10_000)}`), "LIM001E", /10,000 DD/, 10_003],
  "endless continuations": [jcl(`//S EXEC A,\n${"// B=C,\n".repeat(9000)}`), "LIM001E", /32,760 characters of/, 2],
  "too many parameters": [
    jcl(`//O OUTPUT A,\n${`// ${",".repeat(68)}\n`.repeat(400)}// A\n`.repeat(37)),
    "LIM001E",
    /1,000,000 parameters/,
    2 + 36 * 402,
  ],
  "a procedure that never ends": [jcl(`//P PROC\n${"// ENDIF\n".repeat(100_001)}`), "JCL001E", /100,000 stat/, 100_003],
  "procedures 16 deep": [jcl(procedures(16, 1, STEP)), "JCL001E", /more than 15 procedures/],
  "IFs 16 deep": [jcl(ifs(16)), "JCL001E", /more than 15 IF/, 18],
  "parentheses 9 deep": [jcl(`//S EXEC PGM=A,PARM=${"(".repeat(9)}${")".repeat(9)}\n`), "JCL001E", /most is 8/, 2],
  "a long IF": [jcl(`${STEP}// IF\n${"// RC=0 OR\n".repeat(125)}// RC=0 THEN\n// ENDIF\n`), "JCL001E", /500 words/, 3],
  "a symbol that doubles": [jcl(`// SET A=A\n${"// SET A=&A&A\n".repeat(8)}${STEP}`), "JCL001E", /255 char/, 10],
  "procedures that multiply": [jcl(procedures(14, 10, STEP)), "LIM001E", /5,000 steps/],
  "INCLUDEs that multiply": [jcl("// INCLUDE MEMBER=I0\n", includes), "JCL001E", /100000 statements/],
  "long procedures": [jcl(procedures(4, 10, `//* ${"A".repeat(30_000)}\n`.repeat(9))), "LIM001E", /67,108,864 char/],
  "data that symbols stretch": [
    jcl(`// EXPORT SYMLIST=*\n${SYMBOL_OF_250}${STEP}//D DD *,SYMBOLS=JCLONLY\n${"&A".repeat(132)}\n`),
    "LIM001E",
    /32,760 characters in a line/,
    7,
  ],

  "a long IDCAMS command": [exec("IDCAMS", `${" ".repeat(71)}-\n`.repeat(14_000)), "LIM001E", /1,000,000 char/, 13_889],
  "a long SORT statement": [
    sort(` INREC BUILD=(X,\n${` ${"1".repeat(69)},\n`.repeat(14_300)}`),
    "LIM001E",
    /1,000,000 char/,
  ],
  "SORT operands 101 deep": [sort(` OMIT COND=(,\n${" (,\n".repeat(100)} A\n`), "SRT001E", /more than 100 deep/, 101],
  "a constant 4,096 times": [sort(`${COPY} INREC BUILD=(4096C'A')\n`), "SRT001E", /1 to 4095 times/, 2],
  "501 operators": [sum(501), "LIM001E", /500 operators/, 503],
  "lines that multiply": [
    sort(`${COPY} OUTFIL BUILD=(X,\n${" 255/,\n".repeat(40)} X)\n`),
    "LIM001E",
    /10,000 lines/,
    2,
  ],
  "records that multiply": [
    sort(`${COPY} OUTFIL BUILD=(X,\n${" /,32000:X,\n".repeat(3000)} X)\n`),
    "LIM001E",
    /67,108,864 bytes/,
  ],
  "IDCAMS IFs 11 deep": [idcamsIfs(11), "AMS001E", /more than 10 deep/, 11],

  "a copybook that copies itself": [copybook("01 R.\nCOPY CPY.\n"), "LAY001E", /line 2: .* 200 COPY/],
  "too many entries": [copybook("01 R.\nCOPY B.\nCOPY B.\n", { B: "05 G.\n".repeat(25_000) }), "LAY001E", /50,000 ent/],
  "tables that are redefined": [
    copybook(`01 R.\n05 A PIC X(32760).\n${times(7, (at) => `05 B${at} REDEFINES A PIC X OCCURS 32760.`)}`),
    "LAY001E",
    /line 9: .* 200,000 fields/,
  ],
  "long pictures": [copybook(`01 R.\n${"05 A PIC 9P(1000000).\n".repeat(5)}`), "LAY001E", /line 6: .* 4,194,304 sym/],
  "1,001 varying tables": [copybook(tables(1001)), "LAY001E", /line 4: .* 1,000 tables/],
  "201 included descriptions": [including(201), "LAY002E", /own.json .* 200 included descriptions/],

  "16,385 columns": [list("a.csv", row(16_385)), "CNV001E", /line 1 .* 16,384 columns/],
  "an open quote": [list("a.csv", `A,B\n"${"ABCDEFG\n".repeat(150_000)}`), "CNV001E", /line 2 .* within 1,048,576/],
  "deep JSON": [list("a.jsonl", `{"A":${"[".repeat(64)}${"]".repeat(64)}}\n`), "CNV001E", /line 1 .* 64 brackets/],
  "a workbook that claims too much": [sheet([], () => 1e8), "CNV001E", /the most for a workbook is 200,000,000/],
  "a workbook that claims too little": [sheet([["A".repeat(1 << 22)]], () => 1000), "CNV001E", /damaged/],
  "a far cell": [sheet([['><v>1</v></c><c r = "XFD9999"><v>1</v>']]), "CNV001E", /spans 163,823,616 cells/],
  "a far row": [sheet([['><v>1</v></c><c r="A1048577"><v>1</v>']]), "CNV001E", /1,048,576 rows/],
  "a shared string in every row": [
    sheet(Array(1001).fill([' t="s"><v>0</v>']), undefined, {
      "xl/sharedStrings.xml": `<sst><si><t>${"A".repeat(1e6)}</t></si></sst>`,
    }),
    "CNV001E",
    /1,000,000,000 characters/,
  ],
};

const cases = [...Object.entries(INSIDE), ...Object.entries(PAST).map(([name, [input]]) => [name, input])];
let errorsOf: Record<string, { id: string; text: string; hint?: string; line?: number }[]>;
let megabytes: number;

beforeAll(() => {
  const dirs = cases.map(([, { call, files }]) => {
    const dir = folder({ ...files, "call.json": JSON.stringify(call) });
    for (const name of Object.keys(files)) if (files[name] === HUGE) truncateSync(join(dir, name), 2 ** 30);
    return dir;
  });
  const args = [`--max-old-space-size=${HEAP_MEGABYTES}`, "test/limits/child.mjs", ...dirs];
  const child = spawnSync(process.execPath, args, { encoding: "utf8", timeout: KILL_MILLISECONDS });
  expect([child.status, child.stderr]).toEqual([0, ""]);
  const output = JSON.parse(child.stdout);
  megabytes = output.megabytes;
  errorsOf = Object.fromEntries(cases.map(([name], index) => [name, output.results[index]]));
}, 2 * KILL_MILLISECONDS);

test.each(Object.keys(INSIDE))("accepts %s", (name) => expect(errorsOf[name]).toEqual([]));

test.each(Object.entries(PAST))("refuses %s, and says what to do", (name, [, id, text, line]) => {
  const expected = { id, text: expect.stringMatching(text), hint: expect.any(String), ...(line && { line }) };
  expect(errorsOf[name]).toContainEqual(expect.objectContaining(expected));
});

test("all of them together stay within the cap on memory", () => expect(megabytes).toBeLessThan(MOST_MEGABYTES));
