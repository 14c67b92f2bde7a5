import { card } from "../../../../deck/card-table.js";
import { flag, location, number, oneOf } from "../../../../deck/field-types.js";
import { tapeCard } from "../../../group1/cards.js";
import { LONGEST_KEY, sortKeyCard } from "../../../group1/sequence-cards.js";
import { postalHeaderCard, reclimCard, reportOrder } from "../../cards.js";

/** The cards that shape the run as a whole: its files, their order, and how much of them is read. */

export const HEADER = postalHeaderCard("run");

export const TAPE = tapeCard({
  IA: "input A (SYS010)",
  IB: "input B (SYS011)",
  IC: "input C (SYS012)",
  OD: "duplicates (SYS015)",
  OE: "extra mail file (SYS016)",
  OM: "mail file (SYS017)",
  OT: "statistics by file code (SYS018)",
  OX: "statistics by state and file code (SYS019)",
});

export const MERGES = sortKeyCard(
  "MERGES",
  "Describes the key that the inputs are sorted on. In a type E run its positions count the extract area.",
);

export const BRKFLD = card("BRKFLD", {
  doc: "Cuts the MERGES key into segments, of which some count toward the break length only when they are not blank.",
  fields: {
    segments: {
      times: 20,
      every: 3,
      endsAtBlank: true,
      entry: {
        length: {
          cols: [8, 9],
          type: number(1, 99),
          doc: `A segment's length. Together they are at most ${LONGEST_KEY}.`,
        },
        skipIfBlank: { cols: [10, 10], ...flag("X"), doc: "Leave the segment out when it is blank." },
      },
    },
  },
  check(card, reject) {
    const total = card.segments.reduce((sum, { length }) => sum + length, 0);
    if (total > LONGEST_KEY)
      reject(card.at("segments"), `the BRKFLD lengths add up to ${total}, and the most is ${LONGEST_KEY}`);
  },
});

export const RECLIM = reclimCard("Limits the records that are processed. Several inputs are counted as merged.");

const EXCLUSIONS = {
  M: "multi-buyer survivors",
  N: "all but multi-buyer survivors",
  S: "single-buyer survivors",
  I: "all but single-buyer survivors",
  D: "all survivors of groups",
  U: "records that matched nothing",
} as const;

export const CONTRL = card("CONTRL", {
  doc: "Controls memory loads, the type of run and what reaches the mail files.",
  fields: {
    breakLength: {
      cols: [7, 8],
      type: number(0, 99),
      doc: "Records are compared only if this many characters of the MERGES key are equal.",
    },
    usefulLength: { cols: [9, 12], type: number(1, 9999), doc: "The bytes of each record that reach the outputs." },
    loadLimit: {
      cols: [13, 16],
      type: number(1, 9999),
      blank: undefined,
      doc: "The most records in a memory load. Blank is no limit.",
    },
    runType: {
      cols: [18, 18],
      type: oneOf({ X: "only extract, to OM and OE", E: "the input is extracted already" }),
      blank: undefined,
      doc: "Blank extracts and compares.",
    },
    duplicateTreatment: {
      cols: [20, 20],
      type: oneOf({ N: "keep one of each group", E: "keep none of any group", M: "keep none of a multi-buyer group" }),
      blank: undefined,
      doc: "Required unless the run type is X.",
    },
    mailExclusion: {
      cols: [22, 22],
      type: oneOf(EXCLUSIONS),
      blank: undefined,
      doc: "Kept records to leave off file OM.",
    },
    extraExclusion: {
      cols: [24, 24],
      type: oneOf({ ...EXCLUSIONS, X: "none, and write OE in extract format" }),
      blank: undefined,
      doc: "Kept records to leave off file OE.",
    },
    reportOrder: {
      cols: [26, 26],
      type: reportOrder,
      blank: undefined,
      doc: "Order of file codes in reports. Blank is the FLC cards' order.",
    },
    unknownCodes: {
      cols: [28, 28],
      type: oneOf({ I: "bypass the record", X: "abend" }),
      blank: undefined,
      doc: "A file code with no FLC card. Blank puts all such in one class, of priority 9999.",
    },
    codeLocation: {
      cols: [29, 32],
      type: location,
      blank: undefined,
      doc: "Where to store the file code in OD, OE and OM.",
    },
    codeLength: { cols: [34, 34], type: number(1, 9), blank: undefined, doc: "Its length there." },
    printInactive: { cols: [36, 36], ...flag("X"), doc: "Also report file codes that had no records." },
  },
  check(card, reject) {
    if (card.duplicateTreatment === undefined && card.runType !== "X")
      reject(card.at("duplicateTreatment"), "CONTRL duplicate treatment is required (N, E or M)");
    if (card.codeLocation !== undefined && card.codeLength === undefined)
      reject(card.at("codeLocation", "codeLength"), "the output file code needs both a location and a length");
  },
});
