import { card } from "../../../deck/card-table.js";
import { flag, location, number, oneOf, Refusal, type FieldType } from "../../../deck/field-types.js";
import { tapeCard } from "../../group1/cards.js";
import { CHCKPT } from "../../group1/operation-cards.js";
import { SEQCHK, SEQERR } from "../../group1/sequence-cards.js";
import { checkPart, DESCRIPTION_LENGTH, fileCode, HEADER, MLTLIM, reportOrder, UNUSED_CMMODS } from "../cards.js";
import { FLCREJ, FLCSEL } from "../code-filter.js";

export const TAPE = tapeCard({
  IT: "CM30's statistics by file code, its file OT (SYS010)",
  ID: "CM30's duplicates, its file OD (SYS011)",
  IS: "list-conversion statistics (SYS012)",
  OM: "one record for each multi-buyer (SYS015)",
  OS: "file IS, less the codes that FLCSEL or FLCREJ leaves out (SYS016)",
  OT: "file IT, less the codes that FLCSEL or FLCREJ leaves out (SYS017)",
});

const copyCount: FieldType<number> = {
  takes: "1 to 9, or X for none",
  parse(value) {
    if (value.toUpperCase() === "X") return 0;
    return /[1-9]/.test(value) ? Number(value) : new Refusal(`must be 1 to 9, X or blank, not "${value}"`);
  },
};
const copies = { type: copyCount, blank: 1 } as const;

export const CONTRL = card("CONTRL", {
  doc: "Locates the fields of file ID, and chooses the reports.",
  fields: {
    controlCharacter: { cols: [7, 10], type: location, doc: "Where CM30's DUPCTL card put the 0 that starts a group." },
    selectionIndicator: {
      cols: [11, 14],
      type: location,
      blank: undefined,
      doc: "Where CM30's DUPREC card put it. Without it, a group keeps its record of best priority, or none if it holds a purge file's.",
    },
    codeLocation: { cols: [15, 18], type: location, doc: "Where the file code is." },
    codeLength: { cols: [20, 20], type: number(1, 9), doc: "Its length." },
    dropSummaries: { cols: [22, 22], ...copies, doc: "Copies of the Drop Summary." },
    multiBuyerReports: { cols: [24, 24], ...copies, doc: "Copies of the Multi-Buyer Report." },
    matchAnalyses: { cols: [26, 26], ...copies, doc: "Copies of the Match Analysis." },
    matchMatrices: { cols: [28, 28], ...copies, doc: "Copies of the Match Matrix." },
    purgeFiles: {
      cols: [30, 30],
      type: oneOf({
        X: "no Match Analysis page of their own",
        Y: "only on the Drop Summary",
        Z: "on none of the four reports",
      }),
      blank: undefined,
      doc: "Where purge files appear. Blank is everywhere.",
    },
    reportOrder: {
      cols: [32, 32],
      type: reportOrder,
      blank: undefined,
      doc: "Order of file codes in reports. Blank is file IT's.",
    },
    printInactive: { cols: [34, 34], ...flag("X"), doc: "Also report file codes that had no records." },
    hideConversionAnomalies: { cols: [36, 36], ...flag("X"), doc: "Do not report where files IS and IT disagree." },
    hideDupeAnomalies: { cols: [38, 38], ...flag("X"), doc: "Do not report where files IT and ID disagree." },
    hideZeroLines: { cols: [40, 40], ...flag("X"), doc: "Leave codes with no matches off a Match Analysis page." },
    matrixThreshold: {
      cols: [42, 45],
      type: number(0, 9999),
      blank: 0,
      doc: "Smaller counts are left blank on the Match Matrix.",
    },
  },
});

export const MULTIB = card("MULTIB", {
  doc: "Gives every record of file OM one file code. No report changes.",
  fields: { code: { cols: [8, 16], type: fileCode, doc: "The code." } },
});

export const PRIORT = card("PRIORT", {
  doc: "Chooses anew which record of a multi-buyer group goes to file OM. Without the card it is CM30's survivor.",
  fields: {
    algorithm: {
      cols: [8, 8],
      type: oneOf({
        P: "by position: the last file code of file IT wins",
        R: "at random",
        S: "the first of the group",
        M: "the last file codes by position, and the rest at random",
      }),
      doc: "How the record is chosen.",
    },
    extent: {
      cols: [10, 12],
      type: number(1, 999),
      blank: undefined,
      doc: "With M: how many of the last file codes go by position.",
    },
  },
  check(card, reject) {
    if ((card.algorithm === "M") !== (card.extent !== undefined))
      reject(card.at("extent"), "columns 10-12 are needed with M in column 8, and only then");
  },
});

const withSource = { type: number(1, DESCRIPTION_LENGTH), onlyWith: { field: "source" } } as const;

export const ANALIM = card("ANALIM", {
  doc: "Picks out, on each page of the Match Analysis, the file codes that are related to the page's own.",
  fields: {
    function: {
      cols: [8, 8],
      type: oneOf({ S: "print them first: those of equal text, then those of the percentage", X: "print only them" }),
      doc: "What to do with the related codes.",
    },
    source: {
      cols: [10, 10],
      type: oneOf({ F: "the file code", D: "the description" }),
      blank: undefined,
      doc: "Codes are related if part of this text is equal.",
    },
    position: { cols: [11, 12], ...withSource, doc: "Where the part starts." },
    length: { cols: [13, 14], ...withSource, doc: "Its length." },
    percentage: {
      cols: [16, 17],
      type: number(0, 99),
      blank: undefined,
      doc: "A code is also related if its matches are at least this share of the page's input.",
    },
  },
  check(card, reject) {
    const { source, position = 0, length = 0 } = card;
    if (source === undefined && card.percentage === undefined)
      reject(card.at("source", "percentage"), "ANALIM needs a source in column 10, a percentage in 16-17, or both");
    if (source) checkPart(position, length, card.at("position", "length"), reject, source);
  },
});

export const CARDS = [
  HEADER,
  TAPE,
  CONTRL,
  MULTIB,
  MLTLIM,
  PRIORT,
  SEQCHK,
  SEQERR,
  ANALIM,
  FLCSEL,
  FLCREJ,
  CHCKPT,
  UNUSED_CMMODS,
];
