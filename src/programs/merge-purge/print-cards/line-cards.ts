import { card, type Reject } from "../../../deck/card-table.js";
import { flag, location, matching, number, text } from "../../../deck/field-types.js";
import type { Place } from "../../../diagnostics/diagnostic.js";
import {
  checkFormatParts,
  checkWithinLine,
  labelAt,
  positionOrConstant,
  printPosition,
  type CardSource,
} from "../../group1/lines/line-fields.js";

/** The cards that say what a print line holds. */

const LONGEST_CONSTANT = 10;
const CONSTANTS = 9;

function checkConstantLength(reject: Reject, place: Place, source: CardSource, length: number): void {
  if (typeof source === "string" && length > LONGEST_CONSTANT)
    reject(place, `${source} is given a length of ${length}, but a constant has at most ${LONGEST_CONSTANT}`);
}

export const CONST = card("CONSTn", {
  doc: "Defines a constant, which MOVExx and FORMAT call C01 to C09 and give a length.",
  most: 9,
  fields: {
    number: { cols: [6, 6], type: number(1, 9), doc: "The constant's number." },
    value: { cols: [8, 17], type: text, blank: "", doc: "Its text, padded with blanks." },
  },
});

export const MOVE = card("MOVExx", {
  doc: "Copies a field or a constant to the print line. MOVExx, FORMAT and UNPKxx cards act in the order of the deck.",
  most: 100,
  fields: {
    label: labelAt(5),
    destination: { cols: [8, 10], type: printPosition, doc: "The first print position." },
    length: { cols: [12, 13], type: number(1, 99), doc: "The characters to copy." },
    source: {
      cols: [14, 17],
      type: positionOrConstant(location, CONSTANTS),
      doc: "Where they start in the input record.",
    },
  },
  check(card, reject) {
    checkWithinLine(reject, card.at("destination", "length"), "the moved field", card.destination, card.length);
    checkConstantLength(reject, card.at("length", "source"), card.source, card.length);
  },
});

export const UNPK = card("UNPKxx", {
  doc: "Prints a packed field as digits. A negative number ends in } or J to R, and what is no number prints as ?.",
  most: 100,
  fields: {
    label: labelAt(5),
    destination: { cols: [8, 10], type: printPosition, doc: "The first print position." },
    length: { cols: [12, 13], type: number(1, 16), doc: "How many low-order digits to print, padded with zeros." },
    source: { cols: [14, 17], type: location, doc: "Where the field starts in the input record." },
    sourceLength: { cols: [19, 20], type: number(1, 16), doc: "Its bytes." },
  },
  check(card, reject) {
    checkWithinLine(reject, card.at("destination", "length"), "the unpacked field", card.destination, card.length);
  },
});

export const FORMAT = card("FORMAT", {
  doc: "Strings two to nine fields and constants together. Fields lose their outer blanks, and are set one blank apart.",
  most: Infinity,
  fields: {
    label: labelAt(7),
    destination: { cols: [10, 12], type: printPosition, doc: "The first print position." },
    length: { cols: [14, 15], type: number(1, 99), doc: "The positions that the string is padded or cut to." },
    thousands: { cols: [16, 16], type: number(0, 9), blank: undefined, doc: "The first source's fourth digit." },
    parts: {
      times: 9,
      every: 7,
      endsAtBlank: true,
      entry: {
        source: {
          cols: [17, 19],
          type: positionOrConstant(number(0, 999), CONSTANTS),
          doc: "Where a field starts in the input record, or a constant. The first must be a field.",
        },
        treatment: {
          cols: [20, 20],
          ...flag("*"),
          doc: "Leave the constant out when the field before it is blank. Otherwise the field after it decides.",
        },
        length: { cols: [21, 22], type: number(1, 99), doc: "The length of the field or constant." },
        suppression: {
          cols: [23, 23],
          type: matching(/^[Z\d]$/, "Z or a digit"),
          blank: "",
          doc: "Z drops leading zeros. A digit is instead the fourth digit of the next source.",
        },
      },
    },
  },
  check(card, reject) {
    const { parts } = card;
    checkWithinLine(reject, card.at("destination", "length"), "the formatted string", card.destination, card.length);
    checkFormatParts(reject, parts, "MOVExx");
    parts.forEach((part, index) => {
      checkConstantLength(reject, part.at("source", "length"), part.source, part.length);
      if (formatSource(card, index) === 0) reject(part.at("source"), "FORMAT source must be from 1 to 9,999, not 0");
      if (/\d/.test(part.suppression) && typeof parts.at(index + 1)?.source !== "number")
        reject(part.at("suppression"), "this digit starts a four-digit position, but no position follows it");
    });
  },
});

interface FormatSources {
  readonly thousands?: number;
  readonly parts: readonly { readonly source: CardSource; readonly suppression: string }[];
}

/** A four-digit position starts in the column where the part before it would have its Z. */
export function formatSource({ thousands = 0, parts }: FormatSources, index: number): CardSource {
  const { source } = parts[index];
  if (typeof source === "string") return source;
  return source + 1000 * (index === 0 ? thousands : Number(parts[index - 1].suppression.replace("Z", "")));
}

export const LINE_CARDS = [CONST, MOVE, FORMAT, UNPK];
