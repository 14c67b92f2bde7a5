import { LONGEST_RECORD } from "../../datasets/attributes.js";
import { card } from "../../deck/card-table.js";
import { flag, matching, number, oneOf, Refusal, routineName, text, type FieldType } from "../../deck/field-types.js";
import { withCommas } from "../../diagnostics/wording.js";
import { sideAt } from "./half-lines.js";

/** The cards that every Group 1 Merge/Purge program takes. */

/** Past 9,999 the first column is a letter: A is ten thousand, and W thirty-two. */
const recordSize: FieldType<number> = {
  takes: "1 to 9999, or A000 to W760",
  parse(value, context) {
    if (!/^[A-W]\d{3}$/i.test(value)) return number(0, 9999).parse(value, context);
    const size = 1000 * parseInt(value[0], 36) + Number(value.slice(1));
    return size <= LONGEST_RECORD ? size : new Refusal(`must be at most ${withCommas(LONGEST_RECORD)}`);
  },
};

const DEVICES = /^(TAPE|DISK|VSAM|IGNR|FBA|2311|2314|33[1-5]0|3370|3375|33[89]0)$/;
const optional = { blank: undefined, lenient: true } as const;
export const deviceType = matching(DEVICES, "TAPE, DISK, VSAM, FBA, a disk model or IGNR");
export const NO_TAPES = "a data set is a file on disk";

/** `activators` gives each file's two letters with its meaning. */
export function tapeCard<const Activators extends Record<string, string>>(activators: Activators) {
  return card("TAPExx", {
    keywords: ["TAPE", "DISK"],
    doc: "Activates a file. As on z/OS, a fault in columns 7-28 is only a warning, and the DD outranks them.",
    most: Infinity,
    blankTo: 28,
    fields: {
      file: {
        cols: [5, 6],
        type: oneOf({
          ...activators,
          IP: "more parameter cards (SYS002)",
          I9: "relocation data for old DOS systems; not read",
        }),
        doc: "The file.",
      },
      blockSize: {
        cols: [7, 11],
        type: number(0, 99_999),
        ...optional,
        doc: "Block size.",
        meaningless: "files have no blocks",
      },
      recordSize: {
        cols: [12, 15],
        type: recordSize,
        ...optional,
        doc: "LRECL, where the DD and the .dcb file give no format.",
      },
      recordForm: { cols: [16, 16], type: oneOf({ V: "variable" }), ...optional, doc: "Blank is fixed." },
      labels: {
        cols: [17, 17],
        type: oneOf({ S: "standard", N: "none" }),
        ...optional,
        doc: "Labels.",
        meaningless: NO_TAPES,
      },
      ascii: { cols: [18, 18], ...flag("A"), lenient: true, doc: "The input is ASCII. It is read as CCSID 819." },
      buffers: {
        cols: [19, 19],
        type: number(1, 2),
        ...optional,
        doc: "Buffers.",
        meaningless: "cardrun sizes its own",
      },
      device: {
        cols: [21, 24],
        type: deviceType,
        ...optional,
        doc: "IGNR makes an input empty and discards an output, with no DD needed. The others are all files here.",
      },
      reelHandling: {
        cols: [26, 26],
        type: oneOf({ U: "unload", X: "leave in place" }),
        ...optional,
        doc: "Reel handling.",
        meaningless: NO_TAPES,
      },
      multipleFiles: {
        cols: [28, 28],
        ...flag("M"),
        lenient: true,
        doc: "Several labelled files.",
        meaningless: "concatenate them under the DD",
      },
      alternative: {
        cols: [54, 61],
        type: matching(/^(\d{3}.*|[A-Z@#$]\S*)$/, "a SYS number of three digits, or a routine's name"),
        blank: undefined,
        doc: "Three digits name another DD: 020 is SYS020. A name gives the file to that [exit routine](exits.md).",
      },
      cobol: {
        cols: [63, 63],
        type: text,
        blank: "",
        doc: "C if the exit is DOS COBOL. Without an exit, anything.",
        meaningless: "it concerns DOS linkage",
      },
      reelCutOff: {
        cols: [65, 71],
        type: text,
        blank: undefined,
        doc: "Records on each output reel.",
        meaningless: NO_TAPES,
      },
    },
    check(card, reject) {
      if (/^\D/.test(card.alternative ?? "") && !/^C?$/i.test(card.cobol))
        reject(card.at("cobol"), `after an exit's name, column 63 must be C or blank, not "${card.cobol}"`);
    },
  });
}

export const PAGESZ = card("PAGESZ", {
  doc: "Sets the length and the case of report pages.",
  implied: ["PAGESZ"],
  fields: {
    pageSize: { cols: [8, 10], type: number(25, 999), blank: 60, doc: "Lines on a page, with headings and footers." },
    translation: {
      cols: [12, 12],
      type: oneOf({ Y: "print in capitals", N: "print as is" }),
      blank: "N",
      doc: "Case.",
    },
  },
});

function pageText(name: string, doc: string) {
  return card(name, {
    doc,
    most: 8,
    fields: {
      line: { cols: [4, 4], type: number(1, 4), doc: "The line." },
      side: sideAt(5),
      text: { cols: [7, 72], type: text, blank: "", doc: "What to print." },
    },
    blankTo: 72,
  });
}

export const UHD = pageText("UHDnx", "Half a line to print above the headings of every page.");
export const UFT = pageText("UFTnx", "Half a line to print at the foot of every page.");

export const IOMODS = card("IOMODS", {
  doc: "Renames the VSAM I/O routine.",
  fields: {
    routine: {
      cols: [8, 15],
      type: routineName,
      blank: undefined,
      doc: "The site's name for VSIO.",
      meaningless: "no VSAM routine is loaded",
    },
  },
});
