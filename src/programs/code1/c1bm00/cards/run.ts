import { card } from "../../../../deck/card-table.js";
import { matching, number, oneOf, routineName, text } from "../../../../deck/field-types.js";
import { choice, option, yesOrNo } from "../../../group1/coding/columns.js";
import { FILE_EXIT, FILE_FIELDS } from "../../../group1/coding/file-definitions.js";
import { score } from "./shared.js";

/** The cards that set up a run. */

export const FILES = {
  C1BMNAM: "the input",
  C1BMCOK: "matched records",
  C1BMNCO: "unmatched records with a valid ZIP Code",
  C1BMIZP: "unmatched records with an invalid ZIP Code",
  C1BMZP4: "the matched records that got a ZIP+4",
  C1BMSTA: "statistics",
} as const;

const NOT_FOR_STATISTICS = ["exit", "skip", "fraction", "limit"] as const;

const { skip, fraction, limit, ...FORMAT_FIELDS } = FILE_FIELDS;

export const FILEDF = card("FILEDF", {
  doc: "Defines a file, whose DD has the same name. Required for C1BMNAM. On an output, columns 50-72 limit what is written.",
  most: Infinity,
  fields: {
    file: { cols: [8, 15], type: oneOf(FILES), doc: "The file." },
    ...FORMAT_FIELDS,
    exit: FILE_EXIT,
    skip,
    fraction,
    limit,
  },
  check(card, reject) {
    for (const name of card.file === "C1BMSTA" ? NOT_FOR_STATISTICS : [])
      if (card[name]) reject(card.at(name), `C1BMSTA takes no ${name}`);
  },
});

const zipCode = { type: matching(/^\d{5}$/, "five digits"), blank: undefined } as const;

export const HEADER = card("HEADER", {
  doc: "Heads the reports, and may keep the run to a range of ZIP Codes. Required.",
  fields: {
    date: { cols: [8, 17], type: text, blank: undefined, doc: "Printed in place of the run's date." },
    description: { cols: [19, 58], type: text, blank: "", doc: "Printed on every page." },
    startZip: { cols: [60, 64], ...zipCode, doc: "A record with a lower ZIP Code, or none, is bypassed." },
    stopZip: { cols: [67, 71], ...zipCode, doc: "One with a higher is bypassed. The input need not be in order." },
  },
  check(card, reject) {
    if ((card.startZip ?? "") > (card.stopZip ?? "99999"))
      reject(card.at("startZip", "stopZip"), "the start ZIP Code is higher than the stop ZIP Code");
  },
});

export const CONTRL = card("CONTRL", { doc: "Required. It has no fields.", fields: {} });

export const TESTIT = card("TESTIT", { doc: "Checks and lists the deck, and opens no file.", fields: {} });

export const BUILD = card("BUILD", {
  doc: "Prints cardrun's version in place of a run. Every other card is set aside.",
  fields: {
    matcher: choice(
      8,
      { B: "C1MATCHB", H: "C1MATCHH", L: "C1MATCHL", M: "C1MATCHM", S: "C1MATCHS" },
      "B",
      "The name to list the matcher under.",
    ),
  },
});

const strictness = (at: number, doc: string) =>
  choice(at, { E: "equal", T: "tight", M: "medium", L: "loose" }, "M", doc);

export const CONFIG = card("CONFIG", {
  doc: "Sets how addresses are matched, and overrides the output cards where they say the same.",
  implied: ["CONFIG"],
  fields: {
    streetStrictness: strictness(8, "How close a street's name must be."),
    firmStrictness: strictness(10, "A firm's name."),
    partStrictness: strictness(12, "Directionals and suffixes."),
    acceptsMultiples: yesOrNo(14, "N", "Store the last of several equally good matches."),
    addressLimit: score(16, undefined, "Replaces column 62 of the output cards."),
    overallLimit: score(18, undefined, "Replaces their column 64."),
    configuration: { cols: [20, 21], type: number(0, 99), blank: undefined, doc: "A number for the Control Totals." },
    requiresCass: yesOrNo(23, "N", "End with code 16 unless the run is CASS-certified, which no run of cardrun is."),
    logInterval: {
      cols: [25, 27],
      type: number(0, 999),
      blank: 10,
      doc: "Thousands of records between two lines of the Execution Log.",
    },
    casing: choice(36, { C: "mixed case", L: "lower case" }, undefined, "The case of stored text. Blank is capitals."),
    dualAddress: choice(
      38,
      { S: "the street", P: "the PO box" },
      undefined,
      "Which of two addresses to prefer. Blank goes by position.",
    ),
    keepsUniqueZip: option(40, "X", "Keep a ZIP Code of one firm although the city is not its own."),
    anyMailbox: option(42, "X", "Take a second unit written with # for a private mailbox."),
    highRiseBase: yesOrNo(44, "Y", "Turn a building's alternate address into its base address."),
    eachUnit: yesOrNo(46, "Y", "Try each of several units. With N the building's default serves."),
    vanityCity: option(49, "X", "Keep a city name that is known but is not a mailing name."),
    streetSearch: choice(
      51,
      { S: "also by sound", A: "also with a wrong first letter" },
      undefined,
      "A wider search for streets.",
    ),
    limitedLocality: option(53, "X", "Search only the ZIP Code's own post office, and not the rest of its city."),
    splitLines: yesOrNo(55, "Y", "Try two lines as one when neither is an address."),
    appendsCareOf: yesOrNo(57, "N", "Add care-of data to the stored address, where there is room."),
    reserved: { cols: [59, 59], type: text, blank: "", doc: "Reserved.", meaningless: "the manual gives it no use" },
  },
});

export const CHECKPOINT_DD = "C1BMCHK";

export const CHCKPT = card("CHCKPT", {
  doc: `Takes [checkpoints](restart.md) on ${CHECKPOINT_DD}, from which \`--resume\` goes on.`,
  fields: {
    interval: { cols: [8, 16], type: number(1, 999_999_999), doc: "Selected records between two checkpoints." },
  },
});

export const EXITOP = card("EXITOP", {
  doc: "Calls an [exit routine](exits.md) as each file of records is opened or closed, and before each is written.",
  fields: {
    shortNames: option(
      7,
      "P",
      "Tell it the file as OK, CO, ZP or P4, and not as C1BMCOK, C1BMNCO, C1BMIZP or C1BMZP4.",
    ),
    routine: { cols: [8, 17], type: routineName, doc: "The routine, in a `--steplib` folder." },
    information: { cols: [18, 80], type: text, blank: "", doc: "For the routine, which is given the card." },
  },
});

const report = (at: number, title: string) => yesOrNo(at, "Y", `${title}.`);
const licensedReport = (at: number, title: string) => ({
  ...report(at, title),
  meaningless: "it reports on licensed data",
});

export const REPORT = card("REPORT", {
  doc: "Turns reports off. The Parameter Listing, Execution Log, Control Totals and Execution Statistics always print.",
  implied: ["REPORT"],
  fields: {
    analysis: report(8, "Analysis of Matched Records"),
    plus4ByState: report(10, "ZIP+4 Coding by State"),
    routeByState: report(12, "Carrier Coding by State"),
    plus4ByList: report(14, "ZIP+4 Coding by List Code"),
    routeByList: report(16, "Carrier Coding by List Code"),
    plus4ByPrefix: report(18, "ZIP+4 Coding by 3-Digit ZIP Code"),
    routeByPrefix: report(20, "Carrier Coding by 3-Digit ZIP Code"),
    summaryByState: report(22, "Processing Summary by State"),
    summaryByList: report(24, "Processing Summary by List Code"),
    summaryByPrefix: report(26, "Processing Summary by 3-Digit ZIP Code"),
    capitals: yesOrNo(28, "Y", "Print the reports in capitals, and not in mixed case."),
    deliverability: yesOrNo(30, "N", "The National Deliverability Index. It is not printed, and Y gives a warning."),
    travelByState: licensedReport(32, "Line of Travel by State"),
    travelByList: licensedReport(34, "Line of Travel by List Code"),
    travelByPrefix: licensedReport(36, "Line of Travel by 3-Digit ZIP Code"),
    validation: licensedReport(38, "DPV Summary"),
    validationByList: licensedReport(40, "DPV by List Code"),
    residential: licensedReport(42, "RDI Summary"),
    residentialByList: licensedReport(44, "RDI by List Code"),
    separateForm: {
      ...yesOrNo(70, "N", "Print Form 3553 in a file of its own."),
      meaningless: "no Form 3553 is printed",
    },
  },
});
