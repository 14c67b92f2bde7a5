import type { Parsed } from "../../../deck/card-table.js";
import type { Printer } from "../../../print/printer.js";
import { countColumn, printTable, textColumn, type Column } from "../../../print/table.js";
import type { REPORT } from "../cards/run.js";
import { attempted, type Findings, type Group } from "../figures.js";
import { Note } from "../notes.js";

/** The tables that only REPORT turns on, and the columns that the File Summary shares with them. */

export const NAME_WIDTH = 36;

export const COUNTRY_COLUMNS: readonly Column<Group>[] = [
  textColumn("ISO", 3, ({ code }) => code),
  textColumn("COUNTRY", NAME_WIDTH, ({ name }) => name.toUpperCase().slice(0, NAME_WIDTH)),
];

export const noteColumn = (heading: string, note: Note, codes: string, width?: number): Column<Group> =>
  countColumn(heading, ({ counts }) => counts.of(note, codes), width);

const ATTEMPTED = countColumn<Group>("MATCHES|ATTEMPTED", ({ counts }) => attempted(counts));

/** In the order of AM OUT's ten codes. */
const ELEMENTS = [
  ...["HOUSE|NUMBER", "STREET|NAME", "STREET|TYPE", "LEADING|DIR", "TRAILING|DIR"],
  ...["UNIT|NUMBER", "UNIT|IDENT", "BOX|NUMBER", "BOX|IDENT", "GRAMMAR"],
];

const BY_COUNTRY = {
  countrySummary: [
    "COUNTRY SUMMARY",
    ATTEMPTED,
    noteColumn("COUNTRY|CORRECTED", Note.Country, "2", 9),
    noteColumn("CITY|CORRECTED", Note.City, "2", 9),
    noteColumn("STATE|CORRECTED", Note.State, "2", 9),
    noteColumn("STATE|INDETERM", Note.State, "3", 9),
    noteColumn("POSTCODE|CORRECTED", Note.Postcode, "2", 9),
    noteColumn("POSTCODE|REFORMAT", Note.Postcode, "4", 9),
    noteColumn("POSTCODE|INDETERM", Note.Postcode, "3", 9),
    noteColumn("STREET|CORRECTED", Note.Street, "2", 9),
  ],
  unmatchedPatterns: ["UNMATCHED PATTERN DEFINITION", ATTEMPTED, noteColumn("DEFAULT|PATTERN", Note.Pattern, "d")],
  matchedPatterns: [
    "MATCHED PATTERN",
    ATTEMPTED,
    noteColumn("COUNTRY|PATTERN", Note.Pattern, "c"),
    noteColumn("GENERIC|PATTERN", Note.Pattern, "g"),
  ],
  elementDetail: [
    "ELEMENT TABLE ID DETAIL",
    ...ELEMENTS.map((heading, index) => noteColumn(heading, Note.Elements + index, "13", 8)),
  ],
} as const;

export function printOptionalTables(printer: Printer, switches: Parsed<typeof REPORT>, findings: Findings): void {
  const { countries, all } = findings;
  for (const name of Object.keys(BY_COUNTRY) as (keyof typeof BY_COUNTRY)[]) {
    const [title, ...columns] = BY_COUNTRY[name];
    if (switches[name] === "Y") printTable(printer, title, [...COUNTRY_COLUMNS, ...columns], countries, all);
  }
  if (switches.elementSummary === "N") return;
  const parsed = (heading: string, code: string) =>
    countColumn<number>(heading, (index) => all.counts.of(Note.Elements + index, code), 12);
  const columns = [
    textColumn<number>("ELEMENT", 20, (index) => ELEMENTS[index].replace("|", " ")),
    parsed("PARSED AND|VALIDATED", "1"),
    parsed("PARSED", "3"),
    parsed("NOT|PARSED", "5"),
  ];
  printTable(printer, "ELEMENT TABLE ID SUMMARY", columns, [...ELEMENTS.keys()]);
}
