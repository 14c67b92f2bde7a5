import type { CardTable } from "../../../../deck/card-table.js";
import { CHCKPT } from "../../../group1/operation-cards.js";
import { SEQERR } from "../../../group1/sequence-cards.js";
import { CMMODS, MLTLIM } from "../../cards.js";
import { ALGSEL, CMPFLD, CMPLIM } from "./comparison.js";
import { ADDRDF, FLCODE, NAMEDF, ZPCODE } from "./extraction.js";
import { CHANGE, FLC, MULTIB, PRIORT } from "./lists.js";
import { INTRPT, PEXITS } from "./operations.js";
import { CLNREC, DUPCTL, DUPREC, POST, SEQUN } from "./output.js";
import { BRKFLD, CONTRL, HEADER, MERGES, RECLIM, TAPE } from "./run.js";

/** Not used by a type E run. */
export const EXTRACTION_CARDS: readonly CardTable[] = [FLCODE, ZPCODE, ADDRDF, NAMEDF];

/** Not used by a type X run. */
export const ELIMINATION_CARDS: readonly CardTable[] = [
  BRKFLD,
  CMPFLD,
  ALGSEL,
  CMPLIM,
  DUPCTL,
  DUPREC,
  CLNREC,
  PRIORT,
  MULTIB,
  MLTLIM,
  POST,
  SEQUN,
];

/** FLCODE comes before FLCnnn, whose keyword it begins with. */
export const CARDS: readonly CardTable[] = [
  ...[HEADER, TAPE, MERGES, SEQERR, RECLIM, CONTRL],
  ...EXTRACTION_CARDS,
  ...[FLC, CHANGE],
  ...ELIMINATION_CARDS,
  ...[CMMODS, PEXITS, CHCKPT, INTRPT],
];
