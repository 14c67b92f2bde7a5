import { join } from "node:path";
import { CodePage } from "../../src/datasets/code-page.js";
import { parseCopybook, readCopybook } from "../../src/layouts/copybook.js";
import { shapeOf } from "../../src/layouts/fields.js";
import { folder } from "../support/cardrun.js";

const places = ({ records }) =>
  shapeOf(records[0])
    .fields.map(({ name, start, length }) => `${name}@${start}+${length}`)
    .join(" ");
const book = (...lines: string[]) => parseCopybook(lines, "BOOK");

test.each([
  ["05 A PIC X. 05 PIC XX. 05 B PIC 9V9.", "A@0+1 FILLER@1+2 B@3+2"],
  ["01 R. 05 T OCCURS 2 INDEXED BY I. 10 U PIC X OCCURS 2.", "U(1,1)@0+1 U(1,2)@1+1 U(2,1)@2+1 U(2,2)@3+1"],
  ["01 R. 05 A PIC X. 05 B REDEFINES A PIC XXX. 05 C REDEFINES B PIC X. 05 D PIC X.", "A@0+1 B@0+3 C@0+1 D@3+1"],
  ["01 R. 05 G. 10 Z PIC X. 05 H. 10 Z PIC X.", "G.Z@0+1 H.Z@1+1"],
  ["01 R SIGN LEADING SEPARATE. 05 A PIC S9. 05 B PIC 9. 05 G COMP-3. 10 C PIC 9(4).", "A@0+2 B@2+1 C@3+3"],
  ["01 R. 05 A PIC X. 05 B PIC 9(18) COMP SYNC. 05 C COMP-2 SYNC.", "A@0+1 B@4+8 C@16+8"],
  ["01 R. 05 T OCCURS 2. 10 N PIC 9 COMP SYNC. 10 A PIC X. 05 Z PIC X.", "N(1)@0+2 A(1)@2+1 N(2)@4+2 A(2)@6+1 Z@8+1"],
  ["01 R. 05 A PIC X. 66 B RENAMES A. 77 C PIC X.", "A@0+1"],
])("%s", (text, expected) => {
  expect(places(book(text))).toBe(expected);
});

test("level 88s and values are kept, with their case", () => {
  const [item] = book("01 A PIC X(4) VALUE 'o''k.'. 88 GOOD VALUES 'a', 'c' THRU 'e' SPACES.").records;
  expect(item.value).toBe("o'k.");
  expect(item.conditions[0].values.map(({ from, to }) => `${from}-${to}`)).toEqual(["a-a", "c-e", "-"]);
});

const CARDS = [
  "000100 01  R.",
  "000200*    05 OLD PIC X.",
  "000300     05 NA",
  "000400-       ME PIC X(9) VALUE 'ONE",
  "000500-    'TWO'.",
  "000600     05 N pic s9(5) comp-3.",
];
const numbered = CARDS.map((card) => `${card.padEnd(72)}BOOK0001`);

test.each(
  Object.entries({
    "fixed format": numbered.join("\n"),
    "EBCDIC cards": new CodePage(37).encode(numbered.join("")),
    "UTF-16 with CRLF": Buffer.from(`\ufeff${CARDS.join("\r\n")}\r\n\x1a`, "utf16le"),
    tabs: "\t01 R.\n\t\t05\tNAME\tPIC X(9).\n\t\t05 N PIC S9(5) COMP-3. *> a comment",
    "fixed format that runs past column 72": `       01 R. 05 NAME PIC X(9).\n${"       05 N PIC S9(5)".padEnd(70)}COMP-3.`,
    COPY: "01 R.\nCOPY part.\n05 N PIC S9(5) COMP-3.",
  }),
)("%s reads alike", (_, content) => {
  const dir = folder({ book: content, "part.cpy": "       05 NAME PIC X(9)." });
  expect(places(readCopybook(join(dir, "book")))).toBe("NAME@0+9 N@9+3");
});

test.each([
  ["01 R.\n05 A PIC X\n05 B PIC X.", /line 2: 05 is not a clause; is a full stop missing/],
  ["05 A PIC X. 10 B PIC X.", /A has a PICTURE/],
  ["05 A PIC X COMP-3.", /cannot be X/],
  ["05 A PIC X(0).", /not understood/],
  ["05 A PIC X PIC 9.", /repeats/],
  ["05 A PIC 9 USAGE NATIONAL.", /NATIONAL is not supported/],
  ["05 A PIC X. 05 B PIC X. 05 C REDEFINES A PIC X.", /REDEFINES must name/],
  ["05 A PIC X OCCURS 1 TO 2 DEPENDING ON N.", /N is not one/],
  ["COPY BOOK.", /limit of 200 COPY/],
  ["* nothing", /describes no field/],
])("%s is refused", (text, message) => {
  expect(() => readCopybook(join(folder({ BOOK: text }), "BOOK"))).toThrow(message);
});
