import { card, type CardTable } from "../../../deck/card-table.js";
import { tapeCard } from "../../group1/cards.js";
import { postalHeaderCard, UNUSED_CMMODS } from "../cards.js";
import { FLCREJ, FLCSEL } from "../code-filter.js";
import { HEAD, PAGE_NUMBER_POSITION } from "../print-cards/headings.js";
import { LINE_CARDS } from "../print-cards/line-cards.js";
import { RECLIM } from "../print-cards/record-limits.js";
import { nthselCard } from "../print-cards/sampling.js";

export const HEADER = postalHeaderCard("print");

export const TAPE = tapeCard({ IE: "the extract file (SYS010); the original record starts at its position 209" });

export const CONTRL = card("CONTRL", {
  doc: "Numbers the pages of the print.",
  fields: { pageNumberPosition: { cols: [8, 10], ...PAGE_NUMBER_POSITION } },
});

export const NTHSEL = nthselCard("records that the other cards leave");

export const CARDS: readonly CardTable[] = [
  ...[HEADER, TAPE, CONTRL, HEAD],
  ...LINE_CARDS,
  ...[RECLIM, FLCSEL, FLCREJ, NTHSEL, UNUSED_CMMODS],
];
