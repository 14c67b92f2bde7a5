import { cardrun, contents, folder, lines } from "../support/cardrun.js";
import { compileCobol, testWithCobol } from "../support/cobol.js";
import { deckOf, filedf } from "./support.js";

const SOURCE = lines(
  [
    "IDENTIFICATION DIVISION. PROGRAM-ID. SITE.",
    "DATA DIVISION. WORKING-STORAGE SECTION. 01 DONE PIC 9 VALUE 0.",
    "LINKAGE SECTION. 01 ASKED PIC X(9). 01 LEN PIC S9(5) COMP-3.",
    "01 REC PIC X(400). 01 CARD PIC X(80).",
    "PROCEDURE DIVISION USING ASKED LEN REC CARD.",
    "EVALUATE ASKED ALSO DONE",
    "WHEN 'C1BMNAM O' ALSO ANY MOVE 400 TO LEN",
    "WHEN 'C1BMNAM R' ALSO 0 MOVE 400 TO LEN MOVE 1 TO DONE",
    "  MOVE CARD(1:6) TO REC(1:6)",
    "WHEN 'C1BMNAM R' ALSO 1 MOVE 0 TO LEN",
    "WHEN 'C1BMNCO W' ALSO ANY DISPLAY 'WROTE ' LEN ' ' REC(1:6)",
    "END-EVALUATE. GOBACK.",
  ].map((line) => " ".repeat(7) + line),
);

testWithCobol("a COBOL exit on FILEDF gets the manual's parameters", () => {
  const deck = deckOf([filedf("NAM", { 39: "SITE" }), filedf("NCO", { 39: "SITE" }), "-FILEDF C1BMIZP"]);
  const dir = folder({ "SITE.cob": SOURCE, deck });
  compileCobol(dir, "SITE.cob");
  const { cc, stderr } = cardrun(dir, "exec", "C1BM00", "--deck", "deck", "--steplib", ".", "--dd", "C1BMCOK=coded");
  expect([cc, contents(dir, "coded"), stderr.match(/WROTE.*/g)]).toEqual([0, "", ["WROTE +00400 FILEDF"]]);
});
