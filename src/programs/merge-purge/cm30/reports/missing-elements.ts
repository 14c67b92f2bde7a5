import { percent } from "../../../../print/edit.js";
import type { Printer } from "../../../../print/printer.js";
import { countColumn, printTable, textColumn } from "../../../../print/table.js";
import { Missing } from "../kernel/missing-elements.js";
import type { List } from "../plan.js";
import type { Tally } from "../tally.js";

const ELEMENTS = [
  ["NO|NAME", Missing.Name],
  ["COMPANY|NAME", Missing.Person],
  ["NO FIRST|NAME", Missing.FirstName],
  ["INITIALS|ONLY", Missing.AllButInitials],
  ["NO TITLE|OF RESPECT", Missing.Title],
  ["NO PROF.|TITLE", Missing.Profession],
  ["NO|ADDRESS", Missing.Address],
  ["NO HOUSE|OR BOX", Missing.HouseAndBox],
  ["NO|APARTMENT", Missing.Apartment],
  ["NO POSTAL|CODE", Missing.Zip],
] as const;

interface Line {
  readonly code: string;
  readonly lists: readonly number[];
}

export function printMissingElements(
  printer: Printer,
  lists: readonly List[],
  shown: readonly number[],
  tally: Tally,
): void {
  const columns = [
    textColumn("FILE CODE", 11, ({ code }: Line) => code),
    countColumn("INPUT", (line: Line) => tally.countsOf(line.lists).input),
    ...ELEMENTS.map(([heading, element]) => countColumn(heading, (line: Line) => tally.lacking(line.lists, element))),
  ];
  const lines = shown.map((list) => ({ code: lists[list].code, lists: [list] }));
  printTable(printer, "MISSING ELEMENT ANALYSIS", columns, lines, { code: "TOTAL", lists: shown });
  const { input } = tally.countsOf(shown);
  printer.line(
    "% OF INPUT".padEnd(22) +
      ELEMENTS.map(([, element]) => percent(tally.lacking(shown, element), input).padStart(11)).join(""),
  );
  printer.line(
    "A COMPANY NAME, WHICH INCLUDES ANY NAME OF ONE WORD, IS NOT COUNTED AS LACKING A FIRST NAME OR A TITLE.",
    "0",
  );
}
