import { card } from "../../../deck/card-table.js";
import { flag, literal, location, number, oneOf, Refusal, text, type FieldType } from "../../../deck/field-types.js";
import { LINE_WIDTH } from "../../../print/print-line.js";
import { FILE_EXIT, FILE_FIELDS } from "../../group1/coding/file-definitions.js";
import { locationAt } from "../../group1/coding/record-fields.js";
import { sideAt } from "../../group1/half-lines.js";
import {
  checkFormatParts,
  checkWithinLine,
  labelAt,
  positionOrConstant,
  printPosition,
} from "../../group1/lines/line-fields.js";
import { HEADER, PAGE_CARDS } from "../utility/pages.js";
import { REASON_WIDTH } from "./reasons.js";

export const INPUT_DD = "G1GNAM";
export const ALL_KEYS = "ALLKEYS";
export const NON_BLANK = "NON BLANK";
const CONSTANTS = 8;
const USUAL_POSITION_COLUMN = 24;

const { skip, fraction, limit, ...FILE_FORM } = FILE_FIELDS;

export const FILEDF = card("FILEDF", {
  doc: "Describes the input, and chooses the records that the other cards select among. Required.",
  fields: {
    file: { cols: [8, 15], type: oneOf({ [INPUT_DD]: "the input" }), doc: "The file." },
    ...FILE_FORM,
    exit: FILE_EXIT,
    skip,
    fraction: { ...fraction, doc: "`2500000` takes 0.25 of the rest, evenly spread." },
    limit,
  },
});

/** List it after HEADER, whose keyword begins with its own. */
export const HEAD = card("HEADxx", {
  doc: "Half a line of the headings over the records. MM/DD/YY and MM/DD/YYYY in it become the report's date.",
  most: 6,
  fields: {
    line: { cols: [5, 5], type: number(1, 3), doc: "The line." },
    side: sideAt(6),
    spacing: {
      cols: [7, 7],
      type: oneOf({ S: "none", D: "one", T: "two" }),
      blank: "S",
      doc: "Blank lines above it. The greater of the two halves' counts.",
    },
    text: { cols: [8, 73], type: text, blank: "", doc: "What to print." },
  },
  blankTo: 73,
});

export interface Options {
  readonly reasonLocation?: number;
  readonly reasonPosition?: number;
  readonly mixedCase?: boolean;
}

/** The manual has lost the columns of CONTRL's last three fields, so they are told apart by their order. */
const options: FieldType<Options> = {
  takes: "a location, a print position, and Y or N",
  parse(value, { firstColumn }) {
    const words = /^ *(?:(\d{1,4})(?: +(\d{1,3}))?)? *([YN])? *$/.exec(value.toUpperCase());
    if (!words)
      return new Refusal(
        `must be like "201 100 N", not "${value.trim()}"`,
        "Put the reason code's location in columns 20-22, its print position in 24-26, and Y or N in 28.",
      );
    const [reasonLocation, reasonPosition] = [words.at(1), words.at(2)].map((digits) =>
      digits ? Number(digits) : undefined,
    );
    if (reasonLocation === 0 || reasonPosition === 0) return new Refusal("count positions from 1, not 0");
    if (value.search(/\d/) >= USUAL_POSITION_COLUMN - firstColumn && reasonPosition === undefined)
      return new Refusal("give a print position, but no location of a reason code");
    return { reasonLocation, reasonPosition, mixedCase: words.at(3) === "N" };
  },
};

export const CONTRL = card("CONTRL", {
  doc: "Places the key code and the reason code, and limits and numbers the pages. Required.",
  fields: {
    keyLocation: { ...locationAt(8), doc: "Where the key code that SELECT tests starts." },
    keyLength: { cols: [12, 12], type: number(1, 9), doc: "Its length." },
    pageLimit: { cols: [14, 16], type: number(1, 999), blank: undefined, doc: "The most pages of records to print." },
    pageNumbers: { cols: [18, 18], ...flag("P"), doc: "Number the pages of records, in print positions 125-132." },
    options: {
      cols: [19, 36],
      type: options,
      blank: undefined,
      doc: `In this order, and usually in 20-22, 24-26 and 28: where the mismatch reason code is, so that only records with one print; where its ${REASON_WIDTH} characters of text go on the first line; and N for mixed case, or Y, the default, for capitals.`,
    },
  },
  check(card, reject) {
    const position = card.options?.reasonPosition;
    if (position) checkWithinLine(reject, card.at("options"), "the mismatch reason", position, REASON_WIDTH);
  },
});

export const CONSTANT = card("CONSTANT", {
  doc: `Defines a constant, which MOVE and FORMAT call C01 to C0${CONSTANTS} and give a length.`,
  most: CONSTANTS,
  fields: {
    number: { cols: [9, 10], type: number(1, CONSTANTS), doc: "The constant's number." },
    value: { cols: [12, 21], type: text, blank: "", doc: "Its text, padded with blanks." },
  },
});

const destinationAt = (column: number) =>
  ({ cols: [column, column + 2], type: printPosition, doc: "The first print position." }) as const;

const sourceAt = (column: number, doc: string) =>
  ({ ...locationAt(column), type: positionOrConstant(location, CONSTANTS), doc }) as const;

const printsAt = (column: number) =>
  ({ cols: [column, column], ...flag("P"), doc: "Print the line now. Later cards fill a new one." }) as const;

export const MOVE = card("MOVExx", {
  doc: `Copies a field or a constant to the print line. MOVE, FORMAT and UNPK act in the order of the deck. With none of them, a record's first ${LINE_WIDTH} bytes print.`,
  most: 100,
  fields: {
    label: labelAt(5),
    destination: destinationAt(8),
    length: { cols: [12, 13], type: number(1, 99), doc: "The characters to copy." },
    source: sourceAt(15, "Where they start in the input record."),
    printsLine: printsAt(19),
  },
  check(card, reject) {
    checkWithinLine(reject, card.at("destination", "length"), "the moved field", card.destination, card.length);
  },
});

export const FORMAT = card("FORMAT", {
  doc: "Strings two to eight fields and constants together. Fields lose their outer blanks, and are set one blank apart.",
  most: Infinity,
  fields: {
    label: labelAt(7),
    destination: destinationAt(10),
    length: { cols: [14, 15], type: number(1, 99), doc: "The positions that the string is padded or cut to." },
    parts: {
      times: 8,
      every: 8,
      endsAtBlank: true,
      entry: {
        source: sourceAt(17, "Where a field starts in the input record, or a constant. The first must be a field."),
        treatment: {
          cols: [20, 20],
          ...flag("*"),
          doc: "Leave the constant out when the field before it is blank. Otherwise the field after it decides.",
        },
        length: { cols: [21, 22], type: number(1, 99), doc: "The length of the field or constant." },
        suppressZeros: { cols: [23, 23], ...flag("Z"), doc: "Drop its leading zeros." },
      },
    },
    printsLine: printsAt(80),
  },
  check(card, reject) {
    checkWithinLine(reject, card.at("destination", "length"), "the formatted string", card.destination, card.length);
    checkFormatParts(reject, card.parts, "MOVE");
  },
});

export const UNPK = card("UNPKxx", {
  doc: "Prints a packed field as digits. A negative number ends in } or J to R, and what is no number prints as ?.",
  most: 100,
  fields: {
    label: labelAt(5),
    destination: destinationAt(8),
    length: { cols: [12, 13], type: number(1, 18), doc: "How many low-order digits to print, padded with zeros." },
    source: { ...locationAt(15), doc: "Where the field starts in the input record." },
    sourceLength: { cols: [19, 20], type: number(1, 10), doc: "Its bytes." },
  },
  check(card, reject) {
    checkWithinLine(reject, card.at("destination", "length"), "the unpacked field", card.destination, card.length);
  },
});

export const SELECT = card("SELECT", {
  doc: "Prints the records with this key code. At least one is required.",
  most: 200,
  fields: {
    value: {
      cols: [8, 16],
      type: literal,
      doc: `The key code. \`${ALL_KEYS}\` takes every record, and \`${NON_BLANK}\` those that have a key code; either must be the only SELECT card.`,
    },
  },
});

export const CHANGE = card("CHANGE", {
  doc: "Prints only the records in which two fields differ. With several cards, any one pair may differ.",
  most: 10,
  fields: {
    first: { ...locationAt(8), doc: "Where one field starts." },
    length: { cols: [12, 13], type: number(1, 99), doc: "The length of each." },
    second: { ...locationAt(15), doc: "Where the other starts." },
  },
});

export const TESTIT = card("TESTIT", { doc: "Checks and lists the cards, and opens no file.", fields: {} });

export const CARDS = [
  FILEDF,
  HEADER,
  HEAD,
  CONTRL,
  CONSTANT,
  MOVE,
  FORMAT,
  UNPK,
  SELECT,
  CHANGE,
  TESTIT,
  ...PAGE_CARDS,
];
