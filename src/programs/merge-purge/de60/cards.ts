import { card, type CardTable } from "../../../deck/card-table.js";
import { flag, literal, location, number } from "../../../deck/field-types.js";
import { tapeCard } from "../../group1/cards.js";
import { HEADER, UNUSED_CMMODS } from "../cards.js";
import { FLCREJ, FLCSEL } from "../code-filter.js";
import { FILE_CODE_LENGTH } from "../extract-area.js";
import { HEAD, PAGE_LIMIT, PAGE_NUMBER_POSITION } from "../print-cards/headings.js";
import { LINE_CARDS } from "../print-cards/line-cards.js";
import { RECLIM } from "../print-cards/record-limits.js";
import { nthselCard } from "../print-cards/sampling.js";

export const TAPE = tapeCard({
  IN: "the duplicates, or any other file (SYS010)",
  OP: "the print lines, as 133-byte records for DE61, instead of the print (SYS015)",
});

export const CONTRL = card("CONTRL", {
  doc: "Finds the file code and the groups in the input, and limits and numbers the pages.",
  fields: {
    codeLocation: { cols: [7, 10], type: location, doc: "Where the file code starts." },
    codeLength: { cols: [12, 12], type: number(1, FILE_CODE_LENGTH), doc: "Its length." },
    controlLocation: {
      cols: [13, 16],
      type: location,
      blank: undefined,
      doc: "The byte that marks a group's first record, which is double-spaced. Blank: the file has no groups.",
    },
    controlValue: {
      cols: [18, 18],
      type: literal,
      blank: undefined,
      doc: "The mark, which is required with its location. CM30 writes 0.",
    },
    pageLimit: { cols: [19, 22], ...PAGE_LIMIT, doc: "The most pages of records. Blank is no limit." },
    pageNumberPosition: { cols: [24, 26], ...PAGE_NUMBER_POSITION },
    printSingles: { cols: [28, 28], ...flag("X"), doc: "Also print groups of one record." },
  },
  check(card, reject) {
    if (card.controlLocation !== undefined && card.controlValue === undefined)
      reject(card.at("controlValue"), "the duplicate control location needs a value in column 18", "CM30 writes 0.");
  },
});

export const NTHSEL = nthselCard("groups that the other cards leave, or of the records if there are no groups");

export const CARDS: readonly CardTable[] = [
  ...[HEADER, TAPE, CONTRL, HEAD],
  ...LINE_CARDS,
  ...[RECLIM, FLCSEL, FLCREJ, NTHSEL, UNUSED_CMMODS],
];
