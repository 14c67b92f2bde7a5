import { card } from "../../../deck/card-table.js";
import { literal, oneOf } from "../../../deck/field-types.js";
import { locationOr } from "../../group1/coding/cards.js";
import { FLAG_FIELDS } from "../../group1/coding/confirmation.js";
import { byLength, lengthAt, reads, readsSized, stores } from "../../group1/coding/record-fields.js";
import { LINE_COLUMNS, lineList, required } from "./fields.js";
import { countryCode } from "./run.js";

/** The cards that say where things are in an input record. */

export const AB_INP = card("AB INP", {
  doc: "Locates the lines of a label. What ADDRDF, CS PCD and CNTRYI do not locate is sought in them.",
  fields: { lines: lineList(8, 9, "A line.") },
});

export const ADDRDF = card("ADDRDF", {
  doc: "Locates the street address. Required without AB INP.",
  fields: {
    format: {
      cols: [8, 8],
      type: oneOf({ L: "several lines", F: "fields that are joined into one line", M: "one line" }),
      doc: "How it is held.",
    },
    lines: lineList(10, 6, "A line or a field."),
  },
  check({ format, lines }, reject) {
    if (format === "M" && lines.length > 1) reject(lines[1].at(), "with format M, ADDRDF takes only one line");
  },
});

export const CS_PCD = card("CS PCD", {
  doc: "Locates the city, the state or province, and the postcode. Required without AB INP.",
  fields: {
    format: {
      cols: [8, 8],
      type: oneOf({
        S: "each has its own field",
        M: "city and state are in one string, with the postcode unless that has a field",
        X: "all three are in one string",
        P: "only the postcode has a field",
      }),
      doc: "How they are held.",
    },
    ...readsSized("postcode", 10, "The postcode. Required with S and P, and not used with X."),
    ...readsSized("city", 17, "The city, or the string. Required, but not used with P."),
    ...readsSized("state", 24, "The state or province, only with S."),
  },
  check(card, reject) {
    const { format } = card;
    if (card.postcode === undefined && (format === "S" || format === "P"))
      reject(card.at("postcode", "postcodeLength"), `format ${format} needs the postcode's location and length`);
    if (card.city === undefined && format !== "P")
      reject(card.at("city", "cityLength"), `format ${format} needs the city's location and length`);
    if (card.state !== undefined && format !== "S")
      reject(card.at("state", "stateLength"), "only with format S has the state a field of its own");
  },
});

export const CNTRYI = card("CNTRYI", {
  doc: "Locates the country, or gives one for all records. Required without AB INP.",
  fields: {
    ...required({
      country: {
        ...reads(8, byLength("countryLength"), "Its name or code."),
        type: locationOr({ DEF: "the records have no field for it" }),
      },
    }),
    countryLength: { ...lengthAt(12), blank: undefined, doc: "Its length. Blank with DEF, and otherwise required." },
    defaultCountry: {
      cols: [15, 16],
      type: countryCode,
      blank: undefined,
      doc: "The country of a record that names none. Required with DEF.",
    },
  },
  check(card, reject) {
    const isDefault = card.country === "DEF";
    if (isDefault === (card.countryLength !== undefined))
      reject(
        card.at("countryLength"),
        isDefault ? "with DEF, the length is left blank" : "the location needs a length",
      );
    if (isDefault && !card.defaultCountry) reject(card.at("defaultCountry"), "DEF needs the default country's code");
  },
});

export const FIRMNM = card("FIRMNM", {
  doc: "Locates the firm's name.",
  fields: required(readsSized("firm", 8, "The firm.", 40)),
});

const NAME_COLUMN = 10;

export const NAMEDF = card("NAMEDF", {
  keywords: ["NAMEDF", "NAME I"],
  doc: "Locates the addressee's name.",
  fields: {
    format: {
      cols: [8, 8],
      type: oneOf({
        F: "the fields are the pieces of one name",
        S: "each field is a whole name, and the first that is not blank is split",
        X: "the last name, and then the first name",
      }),
      doc: "How it is held.",
    },
    lines: lineList(NAME_COLUMN, 6, "A field."),
  },
  check({ format, lines }, reject) {
    const third = lines.find((line) => line.at("location").columns[1] >= NAME_COLUMN + 2 * LINE_COLUMNS);
    if (format === "X" && third) reject(third.at(), "with format X, NAMEDF takes only the first two fields");
  },
});

export const CONFRM = card("CONFRM", {
  keywords: ["CONFRM", "CONFIRM"],
  doc: "Passes the records that bear a flag to ICPMCOK, without a match.",
  fields: {
    confirmation: { ...stores(8, 1, "Gets V for a record that is passed so, and otherwise a blank."), cols: [8, 10] },
    ...FLAG_FIELDS,
    ...required({
      flag: { ...FLAG_FIELDS.flag, doc: "The flag." },
      test: { ...FLAG_FIELDS.test, doc: "When a record is confirmed." },
    }),
    firstValue: { cols: FLAG_FIELDS.firstValue.cols, type: literal, doc: "A value." },
  },
});

export const L_CODE = card("L CODE", {
  doc: "Locates a list code, by which the reports are broken down.",
  fields: required(readsSized("listCode", 8, "The code.")),
});
