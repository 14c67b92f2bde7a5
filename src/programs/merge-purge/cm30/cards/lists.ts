import { card } from "../../../../deck/card-table.js";
import { flag, number, oneOf, text } from "../../../../deck/field-types.js";
import { LIMITS } from "../../../../diagnostics/limits.js";
import { fileCode } from "../../cards.js";

/** The cards that describe the lists and decide which record of a group survives. */

const TAPES = { A: "file IA", B: "file IB", C: "file IC" } as const;

export const FLC = card("FLCnnn", {
  doc: "Defines a file code.",
  most: LIMITS.programs.flcCards.most,
  fields: {
    priority: {
      cols: [4, 6],
      type: number(0, 999),
      doc: "The lowest number survives. Only a purge file may have 000.",
    },
    code: { cols: [8, 16], type: fileCode, blank: "", doc: "The code, as FLCODE and CHANGE leave it." },
    treatment: {
      cols: [18, 18],
      type: oneOf({ P: "a purge file: it and its matches are dropped", S: "it makes no group a multi-buyer" }),
      blank: undefined,
      doc: "Special treatment.",
    },
    noDriver: {
      cols: [19, 19],
      ...flag("X"),
      doc: "Its records never drive a group, so they do not match one another.",
    },
    option: {
      cols: [20, 20],
      type: oneOf({ I: "bypass its records", R: "compare its records as RESIDENT" }),
      blank: undefined,
      doc: "Applies to the file in column 21, or to all. Blank with a file there bypasses the records of the other files.",
    },
    tape: { cols: [21, 21], type: oneOf(TAPES), blank: undefined, doc: "The input that column 20 concerns." },
    description: { cols: [23, 42], type: text, blank: "", doc: "The list's name, for reports and statistics." },
    destination: {
      cols: [44, 44],
      type: oneOf({ M: "OM only", E: "OE only", X: "neither" }),
      blank: undefined,
      doc: "Where its kept records go. Blank is both.",
    },
  },
  check(card, reject) {
    if (card.priority === 0 && card.treatment !== "P")
      reject(card.at("priority"), "priority 000 is only for a purge file, which has P in column 18");
  },
});

export const CHANGE = card("CHANGE", {
  doc: "Corrects a file code on one input. The FLC card of the new code then applies.",
  most: 100,
  fields: {
    from: { cols: [8, 16], type: fileCode, blank: "", doc: "The wrong code." },
    all: { cols: [17, 17], ...flag("X"), doc: "Change every code of the input that has no CHANGE card of its own." },
    tape: { cols: [18, 18], type: oneOf(TAPES), doc: "The input." },
    to: { cols: [20, 28], type: fileCode, doc: "The right code." },
  },
  check(card, reject) {
    if (card.all && card.from !== "") reject(card.at("from"), "with X in column 17, columns 8-16 must be blank");
  },
});

export const MULTIB = card("MULTIB", {
  doc: "Gives multi-buyer survivors another file code on OM and OE, at the location that CONTRL names.",
  fields: { code: { cols: [8, 16], type: fileCode, doc: "The code." } },
});

const modification = oneOf({ "+": "add the value", "-": "subtract it", R: "replace the priority with it" });
const addend = { type: number(1, 999), blank: 0 } as const;

export const PRIORT = card("PRIORT", {
  doc: "Changes how priorities are given. A modified priority is kept within 1 to 9998. Purge files and undefined codes are never modified.",
  fields: {
    rankPurges: {
      cols: [7, 7],
      ...flag("P"),
      doc: "A purge file keeps its priority and drops only records of a higher number. Otherwise it has 0000.",
    },
    algorithm: {
      cols: [8, 8],
      type: oneOf({
        P: "by position: the last FLC card has 0001",
        R: "at random: all have 9000",
        S: "the first of each group: all have 9000",
        M: "the last FLC cards by position, and the rest at random",
      }),
      blank: undefined,
      doc: "How the survivor is chosen. Blank uses the FLC priorities, and ties fall at random.",
    },
    extent: {
      cols: [10, 12],
      type: number(1, 999),
      blank: undefined,
      doc: "With M: how many of the last FLC cards go by position.",
    },
    residentType: {
      cols: [14, 14],
      type: modification,
      blank: undefined,
      doc: "How a RESIDENT record's priority changes. Of the addends, only that for no address applies to it.",
    },
    residentValue: { cols: [15, 18], type: number(1, 9999), blank: undefined, doc: "The value." },
    missingType: {
      cols: [20, 20],
      type: modification,
      blank: undefined,
      doc: "How the priority changes, before the addends, when any addend applies.",
    },
    missingValue: { cols: [21, 24], type: number(0, 9999), blank: undefined, doc: "The value." },
    noAddress: { cols: [26, 28], ...addend, doc: "Addend for no address." },
    noName: {
      cols: [30, 32],
      ...addend,
      doc: "Addend for no name, under SURN option N. The next three are added too.",
    },
    noFirstName: { cols: [34, 36], ...addend, doc: "Addend for a person with no first name." },
    noTitle: { cols: [38, 40], ...addend, doc: "Addend for a person with no title of respect." },
    noProfession: { cols: [42, 44], ...addend, doc: "Addend for a person with no professional title." },
    initialsOnly: { cols: [46, 48], ...addend, doc: "Addend for a person with only initials." },
    noApartment: { cols: [50, 52], ...addend, doc: "Addend for no apartment." },
    company: { cols: [54, 56], ...addend, doc: "Addend for a company name, or a name of one word." },
  },
  check(card, reject) {
    if ((card.algorithm === "M") !== (card.extent !== undefined))
      reject(card.at("extent"), "columns 10-12 are needed with M in column 8, and only then");
    if ((card.residentType === undefined) !== (card.residentValue === undefined))
      reject(card.at("residentType", "residentValue"), "the modification needs both a type and a value");
    const missing = card.at("missingType", "missingValue");
    const hasAddend =
      card.noAddress +
        card.noName +
        card.noFirstName +
        card.noTitle +
        card.noProfession +
        card.initialsOnly +
        card.noApartment +
        card.company >
      0;
    if ((card.missingType === undefined) !== (card.missingValue === undefined))
      reject(missing, "the modification needs both a type and a value");
    else if (hasAddend && card.missingType === undefined)
      reject(missing, "columns 20-24 are required with any addend", "+0000 leaves the priority as it is.");
    else if (!hasAddend && card.missingType !== undefined)
      reject(missing, "columns 20-24 must be blank when columns 26-56 give no addend");
  },
});
