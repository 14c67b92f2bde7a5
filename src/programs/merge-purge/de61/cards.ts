import { card, type CardTable } from "../../../deck/card-table.js";
import { flag, number } from "../../../deck/field-types.js";
import { LINE_WIDTH } from "../../../print/print-line.js";
import { tapeCard } from "../../group1/cards.js";
import { checkWithinLine, printPosition } from "../../group1/lines/line-fields.js";
import { HEADER, UNUSED_CMMODS } from "../cards.js";
import { HEAD, PAGE_LIMIT, PAGE_NUMBER_POSITION } from "../print-cards/headings.js";
import { RECLIM } from "../print-cards/record-limits.js";
import { nthselCard } from "../print-cards/sampling.js";

export const TAPE = tapeCard({
  IA: "the DE60 print file whose groups are printed (SYS010)",
  IB: "the print file whose groups are left out; without it, all of IA is printed (SYS011)",
});

const PAIRS = [
  ["the synchronisation string", "synchronisationPosition", "synchronisationLength"],
  ["the comparison substring", "comparisonPosition", "comparisonLength"],
] as const;

export const CONTRL = card("CONTRL", {
  doc: "Says how the two files are compared. Positions are print positions: they do not count the carriage control.",
  fields: {
    synchronisationPosition: {
      cols: [8, 10],
      type: printPosition,
      blank: undefined,
      doc: "Where a string starts that both files are in the order of, such as the ZIP Code. Their order is checked.",
    },
    synchronisationLength: { cols: [12, 13], type: number(1, 99), blank: undefined, doc: "Its length." },
    comparisonPosition: {
      cols: [15, 17],
      type: printPosition,
      blank: undefined,
      doc: "Where the part of each line that is compared starts. Blank compares all of it.",
    },
    comparisonLength: { cols: [19, 21], type: number(1, LINE_WIDTH), blank: undefined, doc: "Its length." },
    pageLimit: { cols: [22, 25], ...PAGE_LIMIT, doc: "The last page on which a group may start. Blank is no limit." },
    pageNumberPosition: { cols: [27, 29], ...PAGE_NUMBER_POSITION },
    singleRecords: { cols: [31, 31], ...flag("X"), doc: "Compare single records, not groups." },
  },
  check(card, reject) {
    for (const [what, positionField, lengthField] of PAIRS) {
      const [position, length] = [card[positionField], card[lengthField]];
      const place = card.at(positionField, lengthField);
      if (position !== undefined && length !== undefined) checkWithinLine(reject, place, what, position, length);
      else if (position !== length) reject(place, `${what} needs both a position and a length`);
    }
  },
});

export const NTHSEL = nthselCard("unmatched groups");

export const CARDS: readonly CardTable[] = [HEADER, TAPE, CONTRL, HEAD, RECLIM, NTHSEL, UNUSED_CMMODS];
