import { card } from "../../../../deck/card-table.js";
import { location, number, text, type FieldType } from "../../../../deck/field-types.js";
import { locationOr } from "../../../group1/coding/cards.js";
import { choice, option, yesOrNo } from "../../../group1/coding/columns.js";
import { byLength, stores, storesSized } from "../../../group1/coding/record-fields.js";
import { BLANKS_OR_NOTHING, OTHERWISE, STORAGE_CONDITIONS } from "./shared.js";

/** The cards that store the street address and its parts. */

/** The manual's four columns take three digits at either end. */
const looseLocation: FieldType<number> = {
  takes: location.takes,
  parse: (value, context) => location.parse(value.trimEnd(), context),
};

export const SA_OUT = card("SA OUT", {
  doc: "Stores the standardized street address.",
  fields: {
    returnCode: stores(8, 1, "Blank, or why it is not stored: A, B, C, D, H, L, M, S, T or Z."),
    address: {
      ...stores(
        12,
        byLength("addressLength"),
        "The address with its unit and private mailbox. Required without columns 21-23.",
      ),
      cols: [11, 15],
      type: locationOr({ INP: "on the input line that held it", INPA: "on the last input line" }, looseLocation),
    },
    addressLength: {
      cols: [16, 17],
      type: number(1, 99),
      blank: undefined,
      doc: "Its length. Required with a location.",
    },
    blanksLines: option(18, "X", "With INP or INPA, blank the other address lines."),
    keepsInput: option(19, "I", "Store the input's address when there is no match, or no room."),
    ...storesSized("street", 21, "The address without its unit, if the whole is not stored."),
    streetAlways: option(28, "X", "Store it in any case, cut if need be."),
    ...storesSized("unit", 30, "The unit, if the whole is not stored, or a private mailbox from a line of its own."),
    unitAlso: choice(
      37,
      { P: "a private mailbox that did not fit the address", X: "the unit in any case" },
      undefined,
      "What else to store there.",
    ),
    source: stores(39, 1, "The line that matched: P primary, S secondary, M both."),
    dropped: stores(43, 1, "What was dropped: A a street, R a box or route, W other words."),
    converted: stores(47, 1, "L if the ZIP+4 file marks the address as converted by LACS."),
    baseStreet: yesOrNo(51, "N", "Store the base street for an alias of type O or A."),
    alias: stores(53, 1, "A if an alias matched."),
    aliasType: stores(57, 1, "Its type: A abbreviated, C changed, O other, P preferred."),
    ...STORAGE_CONDITIONS,
    mailboxCode: stores(66, 1, "A private mailbox was A appended, S on a line of its own, or L too long."),
    despiteAddresses: option(69, "M", "Store although the candidates are different addresses."),
    disposition: choice(72, BLANKS_OR_NOTHING, "B", OTHERWISE),
  },
  check(card, reject) {
    if ((card.address ?? card.street) === undefined)
      reject(card.at("address"), "SA OUT needs the address's location, INP or INPA");
    if (typeof card.address === "number" && card.addressLength === undefined)
      reject(card.at("addressLength"), "SA OUT needs the address's length in columns 16-17");
    if (card.blanksLines && typeof card.address !== "string")
      reject(card.at("blanksLines"), "column 18 applies only with INP or INPA");
  },
});

export const SA2OUT = card("SA2OUT", {
  doc: "Continues SA OUT.",
  fields: {
    ...storesSized("mailbox", 8, "A private mailbox from a line of its own."),
    preferredAlias: yesOrNo(15, "N", "Store a street's preferred alias."),
    preferredCode: stores(17, 1, "A the input was an alias, N there is none, Y it is used."),
    abbreviatedAlias: yesOrNo(21, "N", "Store an abbreviated alias for an address of more than 30 characters."),
    abbreviatedCode: stores(23, 1, "B the base is used, L short enough, N there is none, Y it is used."),
    wantsKey: yesOrNo(27, "N", "Look up the PreciselyID, which is licensed."),
    key: stores(29, 12, "The PreciselyID: blanks."),
    keyCode: stores(33, 1, "Its return code: blank."),
    highRise: choice(
      50,
      { B: "the base address", A: "the alternate" },
      "B",
      "What to store for a building's alternate address.",
    ),
    seasons: stores(52, 12, "Y or N for delivery in each month, if the City State file says."),
  },
});

export const AE_OUT = card("AE OUT", {
  doc: "Stores the elements of the standardized address. It needs SA OUT.",
  fields: {
    house: stores(8, 10, "The house number."),
    preDirectional: stores(12, 2, "The leading directional."),
    ...storesSized("streetName", 16, "The street's name.", 40),
    suffix: stores(23, 4, "The suffix."),
    postDirectional: stores(27, 2, "The trailing directional."),
    unitType: stores(31, 4, "The unit's designator."),
    unit: stores(35, 8, "Its number."),
    routeType: stores(39, 2, "RR or HC."),
    route: stores(43, 3, "The route's number."),
    box: stores(47, 10, "The box number."),
    disposition: choice(
      51,
      { ...BLANKS_OR_NOTHING, N: "the primary line's own elements", M: "those, completed from the secondary line" },
      "B",
      OTHERWISE,
    ),
    mailboxType: stores(53, 4, "PMB or #."),
    ...storesSized("mailbox", 57, "The private mailbox's number.", 16),
    anyMailbox: option(64, "X", "As CONFIG column 42."),
  },
  check(card, reject) {
    if (card.mailboxType !== undefined && card.mailbox === undefined)
      reject(card.at("mailboxType", "mailbox"), "a private mailbox's designator is stored only with its number");
  },
});

export const EXTRA_FIELD = 100;
/** Six lines, and five parts of them. */
const FIXED_LENGTHS = { additionalLength: 6 * EXTRA_FIELD, unmatchedLength: 5 * EXTRA_FIELD };
const WHEN_STORED = { A: "always", X: "when the standardized address is not stored" } as const;

const listLength = (cols: readonly [number, number], fixed: number) => ({
  cols,
  type: number(1, 999),
  blank: fixed,
  doc: `Its length, which is ${fixed} in format F.`,
});

export const AP_OUT = card("AP OUT", {
  doc: "Stores what the match did not use, and the address lines as they read without a reference.",
  fields: {
    format: choice(
      8,
      { F: `${EXTRA_FIELD} bytes for each item`, C: "each item and then the separator" },
      "F",
      "The form of the next two.",
    ),
    additional: stores(10, byLength("additionalLength"), "Each of the six lines that was put to no use."),
    additionalLength: listLength([14, 16], FIXED_LENGTHS.additionalLength),
    unmatched: stores(18, byLength("unmatchedLength"), "Up to five parts of the address lines that the match dropped."),
    unmatchedLength: listLength([22, 24], FIXED_LENGTHS.unmatchedLength),
    separator: { cols: [26, 26], type: text, blank: ";", doc: "For format C." },
    primaryWhen: choice(30, WHEN_STORED, "X", "When to store the next."),
    ...storesSized("primary", 32, "The primary line, normalized."),
    secondaryWhen: choice(
      39,
      { ...WHEN_STORED, D: "always, but the dropped half of a dual address" },
      "X",
      "When to store the next.",
    ),
    ...storesSized("secondary", 41, "The secondary line, normalized."),
    ...storesSized("primaryCareOf", 48, "Care-of data from the primary line."),
    ...storesSized("secondaryCareOf", 55, "From the secondary line."),
    onlyBoxes: option(
      70,
      "X",
      "With no match, normalize only boxes, routes and general delivery. It needs SA OUT column 19.",
    ),
  },
  check(card, reject) {
    for (const name of ["additionalLength", "unmatchedLength"] as const)
      if (card.format === "F" && card[name] !== FIXED_LENGTHS[name])
        reject(card.at(name), `in format F this length is ${FIXED_LENGTHS[name]}`, "For another, say C in column 8.");
  },
});
