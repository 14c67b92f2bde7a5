import { card } from "../../../../deck/card-table.js";
import { flag, literal, location, matching, number, oneOf } from "../../../../deck/field-types.js";
import { listOf } from "../../../../diagnostics/wording.js";
import { defaultLevel, type AlgorithmName } from "../../../../matching/selections.js";
import { checkPart, codePartAt } from "../../cards.js";

/** The cards that decide which pairs are duplicates. */

export const CMPFLD = card("CMPFLD", {
  doc: "Settles a pair by one field, before names and addresses are compared. The first effective card decides.",
  most: 20,
  fields: {
    location: { cols: [7, 10], type: location, doc: "Where the field starts." },
    length: { cols: [12, 13], type: number(1, 99), doc: "Its bytes." },
    result: {
      cols: [15, 16],
      type: oneOf({ EQ: "the fields are equal", NE: "they are not" }),
      doc: "When the card is effective.",
    },
    effect: { cols: [18, 18], type: oneOf({ D: "duplicates", U: "unique" }), doc: "What the pair then is." },
    nullCheck: {
      cols: [20, 20],
      type: oneOf({ X: "skip a blank field", 0: "skip a blank or zero-filled field" }),
      blank: undefined,
      doc: "Blank compares every pair.",
    },
    inExtractArea: { cols: [22, 22], ...flag("X"), doc: "The location is in the 208-byte extract area." },
  },
});

export const ALGORITHM_TABLE: Readonly<
  Record<AlgorithmName, { of: string; levels: string; options: Readonly<Record<string, string>> }>
> = {
  ZIPC: {
    of: "postal codes",
    levels: "ETMLX",
    options: { 3: "the first three characters must be equal", N: "equal name and code are enough" },
  },
  SURN: {
    of: "surnames or company names",
    levels: "ETML",
    options: { I: "initials must be equal", N: "blank, RESIDENT and OCCUPANT are names", X: "every name is RESIDENT" },
  },
  INDV: {
    of: "individuals",
    levels: "TMLX",
    options: { G: "MRS A B may match A B", M: "MISS does not match MRS", C: "a company does not match a person" },
  },
  HSNR: { of: "house numbers", levels: "ETML", options: { L: "lengths must be equal" } },
  STNM: {
    of: "street names",
    levels: "ETML",
    options: {
      H: "highway, street and avenue numbers must be equal",
      I: "initials must be equal",
      4: "the first four characters must be equal",
      D: "directionals must not differ",
    },
  },
  POBX: { of: "post office boxes", levels: "ETML", options: { P: "do not compare one with a route's box" } },
  RRBX: { of: "rural routes and their boxes", levels: "ETML", options: {} },
  APNR: { of: "apartments", levels: "ETMLX", options: { A: "both or neither must have one" } },
  ADDR: {
    of: "the whole address",
    levels: "TML",
    options: {
      U: "similar names need no element in common",
      X: "even equal names need one",
      Y: "equal names must pass the street comparison",
    },
  },
  HHLD: { of: "names, when no number of the address is equal", levels: "TMLX", options: {} },
  TOTL: { of: "the whole record", levels: "TML", options: {} },
  RESI: {
    of: "addresses, when either name is RESIDENT",
    levels: "ETML",
    options: { A: "ignore apartments", R: "a route alone is not enough", 4: "as STNM option 4" },
  },
};

function describe(algorithm: AlgorithmName): string {
  const { of, levels, options } = ALGORITHM_TABLE[algorithm];
  const choices = Object.entries(options).map(([letter, meaning]) => ` ${letter}: ${meaning}.`);
  return `compares ${of}. Levels ${levels}, by default ${defaultLevel(algorithm)}.${choices.join("")}`;
}

const ALGORITHM_CODES = Object.fromEntries(
  Object.keys(ALGORITHM_TABLE).map((name) => [name, describe(name as AlgorithmName)]),
) as Record<AlgorithmName, string>;

export const ALGSEL = card("ALGSEL", {
  doc: "Tightens or loosens one algorithm, for the whole run or for the memory loads whose first record has a given code.",
  most: Infinity,
  implied: Object.keys(ALGORITHM_TABLE).map((name) => `ALGSEL ${name} ${defaultLevel(name as AlgorithmName)}`),
  displaces: (given, implied) => !given.override && given.algorithm === implied.algorithm,
  fields: {
    algorithm: { cols: [8, 11], type: oneOf(ALGORITHM_CODES), doc: "The algorithm, with its levels and options." },
    level: {
      cols: [13, 13],
      type: oneOf({ E: "equal", T: "tight", M: "medium", L: "loose", X: "not compared" }),
      doc: "How alike two records must be.",
    },
    options: {
      cols: [15, 22],
      type: matching(/^[A-Z0-9]+$/, "options side by side from column 15"),
      blank: "",
      doc: "Each at most once, in any order.",
    },
    override: { cols: [24, 24], ...flag("X"), doc: "The card applies only to some loads. Such cards come last." },
    codeLocation: {
      cols: [25, 28],
      type: location,
      blank: undefined,
      doc: "On the first override card only: where the record's code is.",
    },
    codeLength: {
      cols: [30, 30],
      type: number(1, 9),
      blank: undefined,
      doc: "On the first override card only: its length.",
    },
    codeValue: { cols: [32, 40], type: literal, blank: "", doc: "On an override card: the code that makes it apply." },
  },
  check(card, reject) {
    const { levels, options } = ALGORITHM_TABLE[card.algorithm];
    if (!levels.includes(card.level))
      reject(
        card.at("level"),
        `the level of ${card.algorithm} must be ${listOf(levels.split(""), "or")}, not ${card.level}`,
      );
    card.options.split("").forEach((letter, index) => {
      const place = { card: card.image, columns: [15 + index, 15 + index] } as const;
      const allowed = listOf(Object.keys(options), "and");
      if (!(letter in options))
        reject(
          place,
          `${card.algorithm} has no option ${letter}`,
          allowed === "" ? "It has no options." : `It has ${allowed}.`,
        );
      else if (card.options.indexOf(letter) < index) reject(place, `option ${letter} is given twice`);
    });
    if (!card.override && (card.codeLocation !== undefined || card.codeLength !== undefined || card.codeValue !== "")) {
      reject(card.at("codeLocation", "codeValue"), "these columns belong to an override card, but column 24 is not X");
    }
  },
});

export const CMPLIM = card("CMPLIM", {
  doc: "Compares two records only if part of their file codes is equal, or only if it is not.",
  fields: {
    relation: { cols: [8, 9], type: oneOf({ EQ: "equal", NE: "not equal" }), doc: "What the parts must be." },
    ...codePartAt(11),
  },
  check(card, reject) {
    checkPart(card.position, card.length, card.at("position", "length"), reject);
  },
});
