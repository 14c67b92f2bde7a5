import { packageFile } from "../../datasets/package-files.js";
import type { CardTable } from "../../deck/card-table.js";
import { cardSummary, fieldReferences, plainText, type FieldReference } from "../../deck/reference.js";
import { listOf } from "../../diagnostics/wording.js";
import { pageOf, type Reference } from "../../job/explain/reference.js";
import type { Program } from "../../programs/program.js";
import type { Cell, Sheet } from "./sheet.js";

export function writeReference(sheet: Sheet, reference: Reference): void {
  switch (reference.kind) {
    case "programs":
      writePrograms(sheet, reference.programs);
      break;
    case "program":
      writeProgram(sheet, reference.program);
      break;
    case "card":
      for (const { table, programs } of reference.entries)
        writeCard(sheet, table, `${table.name}, a card of ${listOf(programs, "and")}`);
      break;
    case "message":
      sheet.table(0, [[[reference.id, "strong"], plainText(reference.text)]]);
  }
}

export function writePageNote(sheet: Sheet, lead: string, page: string): void {
  sheet.gap();
  sheet.line(2, [`${lead} ${packageFile(page)}`, "faint"]);
}

function writePrograms(sheet: Sheet, programs: readonly Program[]): void {
  sheet.heading("Programs");
  sheet.table(
    2,
    programs.map(({ name, title }) => [[name, "strong"], title]),
  );
  sheet.gap();
  sheet.paragraph(2, "Name a program, a card or a message ID to look it up, or a job or deck to have it explained.");
}

function writeProgram(sheet: Sheet, program: Program): void {
  const { name, title, cardDd, reportDd, cards = [] } = program;
  sheet.heading(`${name}: ${title}`, "=");
  if (cardDd !== undefined)
    sheet.paragraph(2, `Its ${cards.length > 0 ? "cards" : "statements"} are read from ${cardDd}.`);
  if (reportDd !== undefined) sheet.paragraph(2, `Its report goes to ${reportDd}.`);
  sheet.gap();
  sheet.table(
    2,
    cards.map((table) => [[table.name, "strong"], plainText(table.doc)]),
  );
  for (const table of cards) writeCard(sheet, table, table.name);
  writePageNote(sheet, "Its page of the manual is", pageOf(program));
}

function writeCard(sheet: Sheet, table: CardTable, heading: string): void {
  sheet.heading(heading);
  sheet.paragraph(2, plainText(cardSummary(table)));
  sheet.gap();
  sheet.table(2, fieldReferences(table).flatMap(rowsOf), [5, 20]);
}

function rowsOf(field: FieldReference): Cell[][] {
  const { columns, recurrence, name, takes, ifBlank, doc, noEffect, codes } = field;
  const blank = ifBlank === "" ? "may be blank" : ifBlank.startsWith("required") ? ifBlank : `blank is ${ifBlank}`;
  const facts = [Object.keys(codes).length > 0 ? "one of these" : takes, blank, recurrence].filter((fact) => fact);
  return [
    [columns, [name, "strong"], plainText(doc) + (noEffect === undefined ? "" : ` No effect here: ${noEffect}.`)],
    ["", "", [`Takes ${facts.join("; ")}.`, "faint"]],
    ...Object.entries(codes).map(([code, meaning]): Cell[] => ["", [code.padStart(20), "card"], plainText(meaning)]),
  ];
}
