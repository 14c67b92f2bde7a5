import { streetLine } from "../../../postal/format.js";
import type { Assignment } from "./assignment.js";
import { NOT_DETERMINED, type CodeTable } from "./code-table.js";

/** Letters and digits, in capitals. */
const bare = (text = "") =>
  text
    .toUpperCase()
    .replace(/[^A-Z0-9#/]+/g, " ")
    .trim();

/** The address lines hold these words just as the reference spells them. */
const wasTyped = ({ address }: Assignment, words: string) =>
  ` ${bare(address.lines.join(" "))} `.includes(` ${bare(words)} `);

const givenRoute = ({ address }: Assignment) => bare(address.carrierRoute);

export const ZIP: CodeTable = {
  subject: "ZIP Code",
  rules: [
    ["2", "unique to one firm, and not of this city", ({ place, match }) => !place && match.zipStatus === "U"],
    [...NOT_DETERMINED, ({ place }) => !place],
    ["1", "supplied", ({ match }) => match.input.zip === ""],
    ["4", "the same for every choice", ({ isMultiple, match }) => isMultiple && match.zipStatus === "C"],
    ["0", "verified", ({ place, match }) => place?.zip === match.input.zip],
    ["5", "changed to a unique one", ({ place }) => place?.zipClass === "U"],
    ["6", "last two digits changed", ({ place, match }) => place?.zip.startsWith(match.input.zip.slice(0, 3))],
  ],
  otherwise: ["7", "first three digits changed"],
};

export const CITY: CodeTable = {
  subject: "city",
  rules: [
    [...NOT_DETERMINED, ({ city }) => !city],
    ["1", "supplied", ({ match }) => match.input.city === ""],
    ["7", "not a mailing name", ({ match }) => match.inputCity?.type === "V"],
    [
      "5",
      "city or state changed",
      ({ city, match: { input, inputCity, cityCode } }) =>
        cityCode === "S" || inputCity?.name !== city?.name || (input.state !== "" && input.state !== city?.state),
    ],
    ["2", "standardised", ({ city, match }) => match.input.city !== bare(city?.name)],
  ],
  otherwise: ["0", "verified"],
};

const CARRIER_ROUTE: CodeTable = {
  subject: "carrier route",
  rules: [
    ["7", "not deliverable", ({ isUndeliverable }) => isUndeliverable],
    [...NOT_DETERMINED, ({ carrierRoute }) => carrierRoute === ""],
    ["2", "the same for every choice", ({ isMultiple }) => isMultiple],
    ["0", "verified", (each) => givenRoute(each) === each.carrierRoute],
    ["3", "changed", (each) => givenRoute(each) !== ""],
    ["6", "a default", ({ found }) => found && (found.range.type === "G" || /[RMS]/.test(found.defaulted))],
  ],
  otherwise: ["1", "supplied"],
};

const PLUS_4: CodeTable = {
  subject: "ZIP+4",
  rules: [
    ["7", "not deliverable", ({ isUndeliverable }) => isUndeliverable],
    [
      "8",
      "the reference's ranges overlap",
      ({ match: { disagreement: differs } }) => differs?.plus4 && !differs.address && !differs.zip,
    ],
    [...NOT_DETERMINED, ({ plus4 }) => plus4 === ""],
    ["2", "the same for every choice", ({ isMultiple }) => isMultiple],
    ["6", "a default", ({ found }) => found?.defaulted],
    ["0", "verified", ({ plus4, match }) => plus4 === match.input.plus4],
    ["3", "changed", ({ match }) => match.input.plus4 !== ""],
  ],
  otherwise: ["1", "supplied"],
};

/** The street is in the reference, although the address may not be. */
const knowsStreet = ({ match }: Assignment) => ["", "A", "H", "M"].includes(match.reason);

const STREET: CodeTable = {
  subject: "street",
  rules: [
    ["9", "not matched", (each) => !knowsStreet(each)],
    ["7", "one of a dual address", ({ found }) => found?.droppedCode === "A" || found?.droppedCode === "R"],
    ["3", "found by a near spelling", ({ match }) => match.found?.streetScore],
    [
      "1",
      "standardised",
      (each) => each.found?.elements.street.name && !wasTyped(each, each.found.elements.street.name),
    ],
  ],
  otherwise: ["0", "verified"],
};

const RANGE: CodeTable = {
  subject: "range",
  rules: [
    ["1", "the number's letter is not in the reference", ({ found }) => found?.ignoredHouseLetter],
    ["2", "no number was given", ({ match, line }) => match.reason === "B" && line],
    ["3", "out of range", ({ match }) => match.reason === "H"],
    ["0", "correct", knowsStreet],
  ],
  otherwise: NOT_DETERMINED,
};

export const SUFFIX_AND_DIRECTIONAL: CodeTable = {
  subject: "suffix and directional",
  rules: [
    ["4", "several suffixes fit", ({ match }) => match.disagreement?.suffix],
    ["5", "several directionals fit", ({ match }) => match.disagreement?.directional],
    [...NOT_DETERMINED, ({ match }) => !match.found],
    ["3", "both missing or wrong", ({ match }) => match.found?.suffixCode && match.found.directionalCode],
    ["2", "directional missing or wrong", ({ match }) => match.found?.directionalCode],
    ["1", "suffix missing or wrong", ({ match }) => match.found?.suffixCode],
  ],
  otherwise: ["0", "correct"],
};

const ALIAS: CodeTable = {
  subject: "alias",
  rules: [
    ["9", "street not matched", (each) => !knowsStreet(each)],
    ["4", "one of several choices is an alias", ({ match }) => match.candidates.some(({ aliasType }) => aliasType)],
    ["1", "a preferred alias", ({ found }) => found?.aliasType === "P"],
    ["2", "a nickname", ({ found }) => found?.aliasType],
    ["5", "an alternate address", ({ found }) => found?.alternateScheme === "E" || found?.range.isAlternate],
  ],
  otherwise: ["0", "not an alias"],
};

const isFirmRespelled = ({ found, match }: Assignment) =>
  found !== undefined && found.firm !== "" && bare(found.firm) !== bare(match.input.firm);

const FIRM: CodeTable = {
  subject: "firm",
  rules: [
    [
      "3",
      "a firm's record matched, with no firm given",
      ({ found, match }) => found?.range.type === "F" && !match.input.firm,
    ],
    ["9", "not matched", ({ found, match, setup }) => setup.processFirms !== false && match.input.firm && !found?.firm],
    ["2", "matched under another spelling", (each) => isFirmRespelled(each) && each.setup.returnInputFirm],
    ["1", "respelled", isFirmRespelled],
  ],
  otherwise: ["0", "as given, or none"],
};

const givenUnit = ({ line, match: { input } }: Assignment) =>
  [line, input.secondary].find((each) => each?.elements.unitType || each?.elements.unit)?.elements;

const designatorOf = ({ found }: Assignment) => found?.elements.unitType ?? "";
const lacksUnit = (each: Assignment) => each.found?.unitCode === "N" || (each.match.reason === "A" && !givenUnit(each));
const hasWrongUnit = ({ found, match }: Assignment) => found?.unitCode === "A" || match.reason === "A";

const UNIT_DESIGNATOR: CodeTable = {
  subject: "unit designator",
  rules: [
    ["3", "missing", lacksUnit],
    ["9", "the unit is not in the reference", hasWrongUnit],
    ["0", "none", ({ found }) => !found?.elements.unitType],
    ["1", "changed or added", (each) => each.found?.elements.unitType !== givenUnit(each)?.unitType],
    ["2", "abbreviated", (each) => designatorOf(each) !== "#" && !wasTyped(each, designatorOf(each))],
  ],
  otherwise: ["0", "correct"],
};

export const UNIT_NUMBER: CodeTable = {
  subject: "unit number",
  rules: [
    ["3", "missing", lacksUnit],
    ["4", "not in the reference", hasWrongUnit],
    ["2", "valid in one of several choices", (each) => each.isMultiple && givenUnit(each)],
    [...NOT_DETERMINED, (each) => !each.found && givenUnit(each)],
  ],
  otherwise: ["0", "correct, or none"],
};

const NON_CONVENTIONAL: CodeTable = {
  subject: "box, route or general delivery",
  rules: [
    [
      ...NOT_DETERMINED,
      ({ found, line }) => !found && line && ["box", "route", "general delivery"].includes(line.kind),
    ],
    ["0", "none", ({ found }) => !found || !"RPG".includes(found.range.type)],
    ["0", "correct", (each) => each.found && wasTyped(each, streetLine(each.found.elements))],
    ["1", "route corrected", ({ found }) => found?.range.type === "R"],
    ["2", "box corrected", ({ found }) => found?.range.type === "P"],
  ],
  otherwise: ["3", "general delivery corrected"],
};

export const REASON_CODES: readonly CodeTable[] = [
  ...[ZIP, CITY, CARRIER_ROUTE, PLUS_4],
  ...[STREET, RANGE, SUFFIX_AND_DIRECTIONAL, ALIAS],
  ...[FIRM, UNIT_DESIGNATOR, UNIT_NUMBER, NON_CONVENTIONAL],
];
