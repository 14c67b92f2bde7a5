import { countryNamed } from "../../../countries/countries.js";
import { percent, wrap } from "../../../print/edit.js";
import { countColumn, figureColumn, printTable, textColumn } from "../../../print/table.js";
import { Sheet, type Line, type Pen } from "../../group1/coding/sheet.js";
import { FILES } from "../cards/files.js";
import type { Coding } from "../coding.js";
import { attempted, processed, type Findings, type Group } from "../figures.js";
import { Note, PASSED } from "../notes.js";
import { COUNTRY_COLUMNS, NAME_WIDTH, noteColumn } from "./tables.js";

const TITLE = "FILE SUMMARY REPORT";
const TEXT_WIDTH = 96;
const LANGUAGES = { en: "English", fr: "French", de: "German", es: "Spanish" };
const LEVELS = { A: "streets", B: "cities and postal codes", C: "formats only" };

const RESULT_COLUMNS = [
  countColumn<Group>("RECORDS", ({ counts }) => processed(counts)),
  noteColumn("QUALITY|LEVEL 1", Note.Record, "1"),
  noteColumn("QUALITY|LEVEL 2", Note.Record, "2"),
  noteColumn("NOT|VALIDATED", Note.Record, "3"),
  noteColumn("MULTIPLE|MATCH", Note.Record, "6"),
  noteColumn("NO MATCH|ATTEMPTED", Note.Record, PASSED),
  figureColumn<Group>("PERCENT|VALIDATED", 10, ({ counts }) =>
    percent(counts.of(Note.Record, "12"), attempted(counts)),
  ),
];

const levelOf = ({ code, counts }: Group) =>
  code && Object.keys(LEVELS).find((level) => counts.of(Note.Category, level));

export function printFileSummary(pen: Pen, coding: Coding, findings: Findings): void {
  const { all, countries, lists, totals, written } = findings;
  const sheet = new Sheet(pen, TITLE);
  sheet.text(
    "Parameters",
    ...parametersOf(coding).flatMap((line) => wrap(line, TEXT_WIDTH).map((part) => `  ${part}`)),
  );
  const levels = Object.entries(LEVELS).map(([level, checked]): Line => [
    `Level ${level}: ${checked}`,
    all.counts.of(Note.Category, level),
  ]);
  sheet.section("Summary by country level", levels, totals.attempted);
  const files = written.map(({ name, count }): Line => [`${name}: ${FILES[name]}`, count]);
  sheet.section("Summary by output file", files, totals.processed + totals.rejectedByExit);

  const flagged = totals.confirmedByFlag > 0 ? [findings.flagged] : [];
  const level = textColumn<Group>("LEVEL", 5, (group) => levelOf(group) ?? "");
  const columns = [...COUNTRY_COLUMNS, level, ...RESULT_COLUMNS];
  printTable(pen.printer, `${TITLE} BY COUNTRY`, columns, [...countries, ...flagged], all);
  const list = textColumn<Group>("LIST CODE", NAME_WIDTH, ({ name }) => name.slice(0, NAME_WIDTH));
  if (coding.listCode)
    printTable(pen.printer, `${TITLE} BY LIST CODE`, [list, ...RESULT_COLUMNS], lists, { ...all, name: "TOTAL" });
}

function parametersOf({ options }: Coding): string[] {
  const { selected, defaultCountry = "", language = "en" } = options;
  const yesOrNo = (isSo?: boolean) => (isSo ? "yes" : "no");
  return [
    `Countries selected: ${selected?.join(", ") ?? "all"}`,
    `Default country: ${countryNamed(defaultCountry) ?? "none"}`,
    `Return first match: ${yesOrNo(options.firstMatch)}`,
    `Search the address block: ${yesOrNo(options.searchLabel)}`,
    `Multinational characters: ${yesOrNo(options.accents)}`,
    `Mixed case: ${yesOrNo(options.mixedCase)}`,
    `Language of the address block: ${LANGUAGES[language]}`,
  ];
}
