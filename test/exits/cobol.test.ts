import { join } from "node:path";
import { CodePage } from "../../src/datasets/code-page.js";
import { at, folder, latin1, lines } from "../support/cardrun.js";
import { fileOf, flc, LRECL, records } from "../support/cm30.js";
import { compileCobol, testWithCobol } from "../support/cobol.js";
import { expectFailure, runCommand, runHere } from "./steplib.js";
import { pexits, sample } from "./support.js";

/** A folder of these files, and of a module for each COBOL source. */
function compiled(files: Record<string, string>) {
  const dir = folder(files);
  for (const name of Object.keys(files)) if (name.endsWith(".cob")) compileCobol(dir, name);
  return dir;
}

const page = new CodePage(37);
const ebcdic = (rows, hex: string[]) =>
  Buffer.concat(
    records(rows).map((text, index) => {
      const record = page.encode(text);
      record.set(Buffer.from(hex[index] ?? "", "hex"), 120);
      return record;
    }),
  );
const program = (linkage: string[], using: string, ...body: string[]) =>
  lines(
    [
      "IDENTIFICATION DIVISION.",
      "PROGRAM-ID. SITE.",
      "DATA DIVISION.",
      "WORKING-STORAGE SECTION.",
      "01 N PIC 9 VALUE 0.",
    ]
      .concat("LINKAGE SECTION.", linkage, `PROCEDURE DIVISION USING ${using}.`, body, "GOBACK.")
      .map((line) => `       ${line}`),
  );
const processing = (...body: string[]) =>
  program(
    [
      "01 RC PIC S9(9) COMP.",
      "01 FN PIC X.",
      "01 REC.",
      "COPY SITE.",
      "01 P4 PIC X.",
      "01 P5 PIC X.",
      "01 LN PIC X(133).",
      "01 CRD PIC X(80).",
    ],
    "RC FN REC P4 P5 LN CRD",
    ...body,
  );
const COPYBOOK = lines(
  "       05 TXT PIC X(120).",
  "       05 AMOUNT PIC S9(3).",
  "       05 TIMES-SEEN PIC 9(4) COMP.",
);
const PACKED = ebcdic([{}, { code: "B" }, { code: "C" }], ["00125C", "00040D", "04000C"]);

testWithCobol("the sample adds packed fields of EBCDIC records: 125 - 40 + 4000", () => {
  const { cc, mail } = runCommand(
    compiled({ "ADDUP.cob": sample("ADDUP.cob"), "ADDUP.cpy": sample("ADDUP.cpy") }),
    [pexits("D", "ADDUP")],
    PACKED,
    37,
  );
  expect([cc, latin1(mail).subarray(0, 124)]).toEqual([0, ebcdic([{}], ["04085C"]).subarray(0, 124)]);
});

testWithCobol("packed EBCDIC records without a copybook are refused", async () => {
  const source = sample("ADDUP.cob").replaceAll("COPY ADDUP.", "COPY 'fields'.");
  const result = await runHere(
    compiled({ "ADDUP.cob": source, "fields.cpy": sample("ADDUP.cpy") }),
    [pexits("D", "ADDUP")],
    PACKED,
    37,
  );
  expectFailure(result, 16, /exit ADDUP function D.*position 121 is packed[^]*ADDUP\.cpy/);
});

testWithCobol(
  "it keeps state, reads the card and the record in ASCII, and its text, signs and binary come back",
  async () => {
    const source = processing(
      "IF FN = 'X' MOVE CRD(31:5) TO LN(2:5) MOVE 8 TO RC GOBACK.",
      "ADD 1 TO N.",
      "IF TXT(11:4) = 'OTIS' MOVE 4 TO RC GOBACK.",
      "MOVE 'Nell' TO TXT(11:4).",
      "SUBTRACT 20 FROM AMOUNT. ADD N TO TIMES-SEEN.",
    );
    const input = ebcdic([{ name: "OTIS OKAFOR" }, {}], ["", "F0F1C50040"]);
    const { mail, report } = await runHere(
      compiled({ "SITE.cob": source, "SITE.cpy": COPYBOOK }),
      [pexits("AX", "SITE", "HELLO")],
      input,
      37,
    );
    expect(latin1(mail).subarray(1, 125)).toEqual(ebcdic([{ name: "Nell QUIMBY" }], ["F0F0D50042"]).subarray(1, 125));
    expect(report).toMatch(/^HELLO$/m);
  },
);

testWithCobol("a short variable record ends in blanks, and may not be written past", async () => {
  const [long, short] = records([{ extra: "999" }, { zip: "04102" }]).map((text) => text.trimEnd());
  const input = latin1([long, short].map((text) => String.fromCharCode(0, text.length + 4, 0, 0) + text).join(""));
  const runWith = (line: string) =>
    runHere(
      compiled({ "SITE.cob": processing(line), "SITE.cpy": COPYBOOK }),
      [pexits("A")],
      input,
      1252,
      "RECFM=VB,LRECL=204",
    );
  expect((await runWith("IF REC(121:3) = '999' MOVE 4 TO RC.")).mail[4]).toBe("2");
  expectFailure(await runWith("MOVE 'Z' TO REC(121:1)."), 16, /record 2, stored data past the record's 101 bytes/);
});

testWithCobol("it finds each DD's path in the environment", async () => {
  const source = processing("ACCEPT LN FROM ENVIRONMENT 'DD_SYS010'.", "MOVE 8 TO RC.");
  const { report, dir } = await runHere(
    compiled({ "SITE.cob": source, "SITE.cpy": COPYBOOK }),
    [pexits("X")],
    fileOf([{}]),
  );
  expect(report).toContain(join(dir, "ia").slice(1)); // The first character is the carriage control.
});

testWithCobol("STOP RUN fails the step by name", () => {
  const result = runCommand(
    compiled({ "SITE.cob": processing("STOP RUN."), "SITE.cpy": COPYBOOK }),
    [pexits("A")],
    fileOf([{}]),
  );
  expectFailure(result, 16, /exit SITE function A, on SYS010 record 1, ended its process/);
});

testWithCobol("a file that is no routine is named", async () => {
  expectFailure(
    await runHere(compiled({ "SITE.so": "not a library" }), [pexits("A")], fileOf([{}])),
    16,
    /exit SITE cannot be loaded/,
  );
});

testWithCobol("EXITOP gets the manual's four parameters", async () => {
  const linkage = ["01 FN PIC X.", "01 ACT PIC XX.", "01 REC PIC X(200).", "01 CRD PIC X(80)."];
  const source = program(
    linkage,
    "FN ACT REC CRD",
    "IF FN = 'W' MOVE ACT TO REC(121:2)",
    "MOVE CRD(1:6) TO REC(123:6).",
  );
  const { mail } = await runHere(compiled({ "SITE.cob": source }), ["EXITOP SITE"], ebcdic([{}], []), 37);
  expect([page.decode(latin1(mail), 120, 128), latin1(mail).readInt32BE(169)]).toEqual(["OMEXITOP", 1]);
});

testWithCobol("the copybook does not apply to a statistics file", () => {
  const source = program(
    ["01 FN PIC X.", "01 ACT PIC XX.", "01 REC PIC X(7)."],
    "FN ACT REC",
    "IF FN = 'W' AND ACT = 'OT' DISPLAY REC.",
  );
  const { said } = runCommand(
    compiled({ "SITE.cob": source, "SITE.cpy": "05 N PIC S9(7) COMP-3." }),
    ["TAPEOT", "EXITOP SITE"],
    ebcdic([{}], []),
    37,
  );
  expect(said).toContain("DE 0001");
});

testWithCobol("an I/O exit gets the manual's four parameters", () => {
  const request = ["01 REQ. 05 ACT PIC XX. 05 FN PIC X. 05 SYS PIC X."];
  const linkage = [
    ...request,
    "01 ANS. 05 LEN PIC S9(4) COMP. 05 TYP PIC X.",
    "01 REC PIC X(200).",
    "01 CRD PIC X(80).",
  ];
  const source = program(
    linkage,
    "REQ ANS REC CRD",
    "IF FN = 'O' MOVE 200 TO LEN MOVE 'F' TO TYP GOBACK.",
    "IF FN = 'C' DISPLAY 'CLOSED ' ACT GOBACK.",
    "ADD 1 TO N. IF N > 2 MOVE 0 TO LEN GOBACK.",
    "IF SYS = X'0B' MOVE N TO REC(1:1) REC(91:1).",
    "MOVE 'Z' TO REC(101:1). MOVE 200 TO LEN.",
  );
  const { mail, said } = runCommand(
    compiled({ "SITE.cob": source }),
    [at({ 1: "TAPEIB", 54: "SITE" }), flc("001", "Z")],
    new Uint8Array(0),
  );
  expect([mail[0], mail[LRECL], mail.length, said]).toEqual([
    "1",
    "2",
    2 * LRECL,
    expect.stringContaining("CLOSED IB"),
  ]);
});
