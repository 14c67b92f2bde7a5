import { card, type CardTable, type Reject } from "../../deck/card-table.js";
import {
  date,
  flag,
  leftJustified,
  literal,
  matching,
  number,
  oneOf,
  routineName,
  text,
} from "../../deck/field-types.js";
import type { Place } from "../../diagnostics/diagnostic.js";
import { FILE_CODE_LENGTH } from "./extract-area.js";

export const fileCode = leftJustified(literal);

export const HEADER_FIELDS = {
  date: { cols: [8, 17], type: date, blank: undefined, doc: "The date on the reports. Blank is the run's date." },
  description: { cols: [19, 58], type: text, blank: "", doc: "Printed on every page." },
} as const;

/** For the programs whose HEADER has no postal codes. */
export const HEADER = card("HEADER", { doc: "Gives the reports their date and description.", fields: HEADER_FIELDS });

const postalCode = matching(/^[A-Z0-9]+$/, "a postal code, left-justified");

/** `limited` names what the postal codes limit. */
export const postalHeaderCard = (limited: string) =>
  card("HEADER", {
    doc: `Gives the reports their date and description, and limits the ${limited} to a range of postal codes.`,
    blankTo: 72,
    fields: {
      ...HEADER_FIELDS,
      startCode: { cols: [60, 65], type: postalCode, blank: undefined, doc: "Records with a lower code are bypassed." },
      dash: {
        cols: [66, 66],
        ...flag("-"),
        doc: "Keeps the two codes apart.",
        meaningless: "it only guards against a slipped stop code",
      },
      stopCode: {
        cols: [67, 72],
        type: postalCode,
        blank: undefined,
        doc: "The first higher code ends the input. It is compared for its own length, so 057 includes 05799.",
      },
    },
  });

export const reclimCard = (doc: string) =>
  card("RECLIM", {
    doc,
    fields: {
      skip: { cols: [8, 16], type: number(0, 999_999_999), blank: 0, doc: "Records to bypass first." },
      process: {
        cols: [18, 26],
        type: number(0, 999_999_999),
        blank: undefined,
        doc: "Records to read after those. Blank is all.",
      },
    },
  });

export const reportOrder = oneOf({ A: "by code", P: "by priority, then code", D: "by description, priority and code" });

export const DESCRIPTION_LENGTH = 20;

const WHOLES = { F: ["a file code", FILE_CODE_LENGTH], D: ["a description", DESCRIPTION_LENGTH] } as const;

/** Refuses a part that does not lie within a file code, or with D within a description. */
export function checkPart(
  position: number,
  length: number,
  place: Place,
  reject: Reject,
  whole: "F" | "D" = "F",
): void {
  const [name, room] = WHOLES[whole];
  if (position + length > room + 1)
    reject(place, `${length} characters from position ${position} run past the ${room} of ${name}`);
}

/** The fields that pick out part of a file code. */
export const codePartAt = (column: number) =>
  ({
    position: {
      cols: [column, column],
      type: number(1, FILE_CODE_LENGTH),
      doc: "Where the part starts in the file code.",
    },
    length: { cols: [column + 2, column + 2], type: number(1, FILE_CODE_LENGTH), doc: "Its length." },
  }) as const;

export const MLTLIM = card("MLTLIM", {
  doc: "Counts two file codes as one buyer when part of them is equal. CM30 and DE50 need the same card.",
  fields: codePartAt(8),
  check(card, reject) {
    checkPart(card.position, card.length, card.at("position", "length"), reject);
  },
});

const SITE_ROUTINE = "Any other name gives a warning, and cardrun's own parser is used.";

export const CMMODS = card("CMMODS", {
  doc: "Names the routines that parse names and addresses.",
  fields: {
    streetRoutine: {
      cols: [8, 15],
      type: routineName,
      blank: "AMSTP",
      doc: `CANSTRS reads every address as Canadian. ${SITE_ROUTINE}`,
    },
    lineRoutine: {
      cols: [17, 24],
      type: routineName,
      blank: "ISAP",
      doc: `Finds the address among several lines. ${SITE_ROUTINE}`,
    },
    nameRoutine: { cols: [26, 33], type: routineName, blank: "ISFN", doc: `Parses names. ${SITE_ROUTINE}` },
    suffixRoutine: {
      cols: [35, 42],
      type: routineName,
      blank: "USACODR",
      doc: `Must be CANCODR with CANSTRS. ${SITE_ROUTINE}`,
    },
    canadian: { cols: [44, 44], ...flag("X"), doc: "Read every address as Canadian." },
  },
  check(card, reject) {
    if (card.streetRoutine === "CANSTRS" && card.suffixRoutine === "USACODR")
      reject(card.at("suffixRoutine"), "CANSTRS needs CANCODR as its suffix routine");
  },
});

const UNUSED = { doc: "As for CM30.", meaningless: "this program parses no name or address" };

/** Every program accepts the card, and checks it, but only CM30 has a use for it. */
export const UNUSED_CMMODS: CardTable = {
  ...CMMODS,
  fields: Object.fromEntries(Object.entries(CMMODS.fields).map(([name, field]) => [name, { ...field, ...UNUSED }])),
};
