import { CARD_WIDTH } from "../../datasets/attributes.js";
import type { ExplainedCard, ExplainedField } from "../../deck/explain-cards.js";
import { range } from "../../deck/reference.js";
import { severityOf, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { describeColumns, printable, headline, ruler, underline } from "../../diagnostics/render.js";
import type { Cell, Sheet } from "./sheet.js";

/** Cards stand to the right of their line numbers. */
const MARGIN = 7;
const LONGEST_VALUE = 9;
/** Of the columns, the name and the value. They keep one card's table in line with the next one's. */
const FIELD_WIDTHS = [5, 20, LONGEST_VALUE];

export function writeCards(sheet: Sheet, cards: readonly ExplainedCard[]): void {
  const told = new Set<string>();
  const hasSeveralFiles = cards.some(({ image }) => image.file !== cards[0].image.file);
  cards.forEach((card, index) => {
    const { file, line, text } = card.image;
    const before = index > 0 ? cards[index - 1] : undefined;
    if (!before || card.name !== undefined || before.name !== undefined) sheet.gap();
    if (hasSeveralFiles && file !== before?.image.file) sheet.line(MARGIN, [`From ${file}`, "faint"]);
    if (!before) sheet.line(MARGIN, [ruler(CARD_WIDTH), "faint"]);
    sheet.line(0, [`${line}  `.padStart(MARGIN), "faint"], [text.trimEnd(), "card"]);
    writeFaults(sheet, card.diagnostics);
    if (card.doc !== undefined && !told.has(card.doc)) sheet.paragraph(MARGIN, [card.doc, "strong"]);
    writeFields(sheet, card, told);
    if (card.doc !== undefined) told.add(card.doc);
  });
}

/** Cards of one kind, as the twelve ALGSEL cards are, take a line each. */
export function writeImplied(sheet: Sheet, cards: readonly ExplainedCard[]): void {
  for (const name of new Set(cards.map((card) => card.name))) {
    const alike = cards.filter((card) => card.name === name);
    sheet.gap();
    if (alike.length === 1) {
      sheet.line(MARGIN, [alike[0].image.text, "card"]);
      sheet.paragraph(MARGIN, [alike[0].doc ?? "", "strong"]);
      sheet.table(MARGIN, alike[0].fields.filter(isWorthTelling).map(fieldRow), FIELD_WIDTHS);
    } else
      sheet.table(
        MARGIN,
        alike.map(({ image, fields }) => [
          [image.text, "card"],
          fields.flatMap(({ meaning }) => meaning?.split(". ")[0] ?? []).join(": "),
        ]),
      );
  }
}

/** A message that is not under its card shows the card itself. */
export function writeMessages(sheet: Sheet, diagnostics: readonly Diagnostic[]): void {
  for (const diagnostic of diagnostics) {
    const { place } = diagnostic;
    const ink = severityOf(diagnostic);
    sheet.gap();
    sheet.paragraph(2, [headline(diagnostic), ink]);
    if (place && ink !== "information") {
      sheet.line(MARGIN, [place.card.text.trimEnd(), "card"]);
      sheet.line(MARGIN, [underline([place.columns], "^"), ink]);
    }
    writeHint(sheet, diagnostic);
  }
}

function writeFaults(sheet: Sheet, diagnostics: readonly Diagnostic[]): void {
  for (const diagnostic of diagnostics) {
    const { id, text, place } = diagnostic;
    const ink = severityOf(diagnostic);
    if (place && ink !== "information") sheet.line(MARGIN, [underline([place.columns], "^"), ink]);
    sheet.paragraph(MARGIN, [`${id} ${place ? describeColumns(place.columns) : ""}: ${text}`, ink]);
    writeHint(sheet, diagnostic);
  }
}

function writeHint(sheet: Sheet, { hint }: Diagnostic): void {
  // A line that fits is left alone, because it may be a card whose blanks count.
  for (const text of hint?.split("\n") ?? [])
    if (text.length <= CARD_WIDTH) sheet.line(MARGIN, text);
    else sheet.paragraph(MARGIN, text);
}

/** A field that is blank and has no effect either way would only be clutter. */
const isWorthTelling = ({ text, state, noEffect }: ExplainedField) =>
  text !== "" || state === "wrong" || (state !== "unused" && noEffect === undefined);

/** What a blank field means is told once for each kind of card, and `told` remembers it. */
function writeFields(sheet: Sheet, { name, fields }: ExplainedCard, told: Set<string>): void {
  const rows = fields.filter(isWorthTelling).flatMap((field) => {
    const key = `${name ?? ""} ${field.name}`;
    if (field.state === "blank" && told.has(key)) return [];
    if (field.state === "blank") told.add(key);
    return [fieldRow(field)];
  });
  sheet.table(MARGIN, rows, FIELD_WIDTHS);
}

function fieldRow(field: ExplainedField): Cell[] {
  const { columns, name, entry = 1, state, noEffect } = field;
  const value = shownValue(field);
  const isLong = value.length > LONGEST_VALUE;
  const words = [
    ...(isLong ? [`"${printable(value)}"\n`] : []),
    inWords(field),
    ...(noEffect === undefined ? [] : [`No effect here: ${noEffect}.`]),
  ];
  const ink = state === "wrong" ? "error" : state === "given" || state === "default" ? "plain" : "faint";
  return [
    [range(columns), "faint"],
    [entry > 1 ? `${name} ${entry}` : name, ink],
    [isLong ? "" : value, ink === "plain" ? "strong" : ink],
    [words.join(" "), ink === "error" ? "plain" : ink],
  ];
}

/** A table describes a field as it is when filled in, which must not be read as true of a blank one. */
function inWords({ state, value, doc, meaning, takes }: ExplainedField): string {
  if (state === "unused") return "Not used, because of an earlier field.";
  if (state === "wrong") return `${doc} It takes ${takes}.`;
  if (meaning !== undefined) {
    const sentence = meaning.replace(/\.?$/, ".");
    const isLabel = /^(\S+ ){0,4}\S+\.$/.test(doc);
    return isLabel ? `${doc.slice(0, -1)}: ${sentence}` : `${doc}\n${printable(String(value))}: ${sentence}`;
  }
  if (state !== "blank" || /(^|\. )Blank\b/.test(doc)) return doc;
  return `${value === false ? `If ${takes}` : "If given"}: ${doc}`;
}

function shownValue({ state, text, value }: ExplainedField): string {
  if (state === "default") return `(${String(value)})`;
  if (text === "" || state === "blank") return "(blank)";
  return typeof value === "number" ? String(value) : text.trim();
}
