import { card } from "../../../../deck/card-table.js";
import {
  isCalendarDate,
  matching,
  number,
  oneOf,
  Refusal,
  text,
  type FieldType,
} from "../../../../deck/field-types.js";
import { locationOr } from "../../../group1/coding/cards.js";
import { choice, option } from "../../../group1/coding/columns.js";
import { FLAG_FIELDS } from "../../../group1/coding/confirmation.js";
import { byCode, byLength, lengthAt, locationAt } from "../../../group1/coding/record-fields.js";
import { reads, readsSized, stores, storesSized } from "../../../group1/coding/record-fields.js";
import { BLANKS_OR_NOTHING, PLUS4_FORMATS, PLUS4_SIZES } from "./shared.js";
import { VINTAGE_FORMATS, VINTAGE_SIZES, ZIP_FORMATS, ZIP_SIZES } from "./shared.js";

/** The cards that say where things are in the input. */

const LONGEST_LINE = 99;
const LONGEST_FIRM = 40;

/** A field of its own, or U for one of the address lines. */
const fieldOrLine = (at: number, length: string, doc: string) => ({
  ...reads(at, byLength(length), doc),
  type: locationOr({ U: "among the address lines" }),
});

export const ADDRDF = card("ADDRDF", {
  doc: "Locates the street address. Required.",
  fields: {
    format: {
      cols: [8, 8],
      type: oneOf({ M: "one line", L: "lines, in the order of a label", F: "fields that together make one line" }),
      doc: "Its form.",
    },
    lines: {
      times: 6,
      every: 7,
      entry: {
        location: { ...locationAt(10), doc: "A line or field." },
        length: { ...lengthAt(14, LONGEST_LINE), doc: "Its length." },
      },
    },
    urbanization: fieldOrLine(52, "urbanizationLength", "A Puerto Rican urbanization."),
    urbanizationLength: { ...lengthAt(56), blank: undefined, doc: "Its length, unless it is among the lines." },
    ...storesSized("extractedUrbanization", 59, "Where to store the input's urbanization."),
    leftJustifies: option(65, "L", "Move the lines, the firm and the urbanization to the left of their fields."),
  },
  check(card, reject) {
    if (card.format === "M" && card.lines.length > 1)
      reject(card.lines[1].at(), "format M has one line", "For several, say L or F in column 8.");
    if ((typeof card.urbanization === "number") !== (card.urbanizationLength !== undefined))
      reject(
        card.at("urbanization", "urbanizationLength"),
        "an urbanization takes a location and a length, or U alone",
      );
  },
});

export const CS_ZIP = card("CS ZIP", {
  doc: "Locates the city, the state and the ZIP Code. Required.",
  fields: {
    format: {
      cols: [8, 8],
      type: oneOf({
        A: "all three on the last address line that is not blank",
        C: "city and state there, and the ZIP Code apart",
        M: "city and state in one field, and the ZIP Code apart",
        S: "three fields",
        X: "all three in one field",
      }),
      doc: "Their form.",
    },
    zip: reads(10, byCode("zipFormat", ZIP_SIZES), "The ZIP Code."),
    zipFormat: choice(
      14,
      { ...ZIP_FORMATS, B: "binary in 3 bytes", 9: "nine digits, binary in 4 bytes" },
      "C",
      "Its form. A packed sign is ignored.",
    ),
    ...readsSized("city", 16, "The city, with whatever shares its field."),
    ...readsSized("state", 23, "The state."),
    extractedZip: stores(30, 5, "Where to store the input's ZIP Code, or blanks if it is zeros or no number."),
    plus4: reads(34, byCode("plus4Format", PLUS4_SIZES), "The input's ZIP+4 add-on."),
    plus4Format: choice(38, { ...PLUS4_FORMATS, B: "binary in 3 bytes" }, "C", "Its form."),
    route: reads(40, 4, "The input's carrier route."),
    vintage: reads(
      44,
      byCode("vintageFormat", VINTAGE_SIZES),
      "When the record was last coded. It asks for Z4CHANGE, which is licensed.",
    ),
    vintageFormat: { cols: [48, 48], type: oneOf(VINTAGE_FORMATS), onlyWith: { field: "vintage" }, doc: "Its form." },
    vintageOfAll: {
      cols: [50, 55],
      type: matching(/^\d{4}(0[1-9]|1[0-2])$/, "YYYYMM"),
      blank: undefined,
      doc: "The same, for the whole file.",
    },
  },
  check(card, reject) {
    const { format } = card;
    const unwanted = { zip: format === "A", city: format === "A" || format === "C", state: format !== "S" };
    for (const name of ["zip", "city", "state"] as const)
      if (unwanted[name] && card[name] !== undefined)
        reject(card.at(name), `format ${format} has no separate ${name} field`);
    if ((format === "M" || format === "X") && card.city === undefined)
      reject(card.at("city"), `format ${format} needs the location of the city`);
    if (format === "S" && (card.zip ?? card.city) === undefined)
      reject(card.at("zip", "city"), "format S needs the location of the ZIP Code or of the city");
    if (card.vintage !== undefined && card.vintageOfAll !== undefined)
      reject(card.at("vintage", "vintageOfAll"), "the vintage is given by a location or by a date, not by both");
  },
});

export const FIRMNM = card("FIRMNM", {
  doc: "Locates a firm's name, which may then get the firm's own ZIP+4.",
  fields: {
    firm: fieldOrLine(8, "firmLength", "The name. Required."),
    firmLength: { ...lengthAt(12, LONGEST_FIRM), blank: undefined, doc: "Its length. Required with a location." },
    ...storesSized("standardFirm", 15, "Where to store the reference's name, or else the input's in capitals."),
    disposition: choice(
      72,
      { I: "the input's name", ...BLANKS_OR_NOTHING },
      "I",
      "What to store when the address has no match, or several.",
    ),
  },
  check(card, reject) {
    if (card.firm === undefined || (card.firm !== "U" && card.firmLength === undefined))
      reject(card.at("firm", "firmLength"), "FIRMNM needs the firm's location and length, or U");
  },
});

export const CONFRM = card("CONFRM", {
  doc: "Sends records to C1BMCOK as they are, with no match attempted.",
  most: Infinity,
  fields: {
    confirmation: stores(8, 1, "Where to store why: V for the flag, A, M or G for the ZIP Code, or blank."),
    overseas: option(12, "A", "Confirm APO, FPO and DPO ZIP Codes."),
    bases: option(14, "M", "Confirm the ZIP Codes of military bases."),
    government: option(16, "G", "Confirm those of government agencies."),
    ...FLAG_FIELDS,
  },
});

const compactDate: FieldType<string> = {
  takes: "YYYYMMDD",
  parse: (value) =>
    isCalendarDate(value.replace(/^(\d{4})(\d\d)/, "$1-$2-"))
      ? value
      : new Refusal(`must be a date as YYYYMMDD, not "${value.trim()}"`),
};

export const L_CODE = card("L CODE", {
  doc: "Locates the code by which the list code reports divide the records.",
  fields: {
    listCode: reads(8, byLength("length"), "The list code. Required unless columns 50-52 are given."),
    length: { cols: [12, 12], type: number(1, 9), onlyWith: { field: "listCode" }, doc: "Its length." },
    client: { cols: [14, 22], type: text, blank: "", doc: "A client's code, for the Control Totals." },
    received: { cols: [24, 31], type: compactDate, blank: undefined, doc: "When the file came, for the same." },
    runDate: stores(50, 8, "Where to store the run's date, as MMDDYYYY."),
  },
  check(card, reject) {
    if ((card.listCode ?? card.runDate) === undefined)
      reject(card.at("listCode"), "L CODE needs the list code's location");
  },
});
