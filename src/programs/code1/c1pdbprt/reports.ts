/** The four reports on one ZIP Code. */
import { plus4Text, SIDES, spanText, streetsOf } from "../../../postal/directory.js";
import type { Reference } from "../../../postal/reference/reference.js";
import type { Alias } from "../../../postal/reference/types.js";
import type { City, Place, Range } from "../../../postal/types.js";
import type { Group } from "../../../print/columns.js";
import { alignedLine, figureColumn, textColumn, type Column } from "../../../print/table.js";

export interface Contents {
  readonly headings: readonly string[];
  readonly groups: readonly Group[];
  /** Of cities, ZIP Codes, ranges or aliases. */
  readonly count: number;
}

const CITY_TYPES = { P: "PRIMARY", S: "MAILING", V: "NOT FOR MAIL" };
const ZIP_CLASSES = { "": "STANDARD", M: "MILITARY", P: "PO BOXES", U: "UNIQUE" };
const ALIAS_TYPES = { A: "ABBREVIATED", C: "CHANGED", O: "OTHER", P: "PREFERRED" };

const rowOf = <Row>(columns: readonly Column<Row>[], row: Row) => alignedLine(columns, ({ cell }) => cell(row));

const headingsOf = <Row>(columns: readonly Column<Row>[]) => [
  alignedLine(columns, ({ heading }) => heading[0]),
  alignedLine(columns, ({ width }) => "-".repeat(width)),
];

const tableOf = <Row>(columns: readonly Column<Row>[], rows: readonly Row[]): Contents => ({
  headings: headingsOf(columns),
  groups: [{ lines: rows.map((row) => rowOf(columns, row)) }],
  count: rows.length,
});

export function cityReport({ cities, county }: Place): Contents {
  const columns = [
    textColumn<City>("CITY", 28, ({ name }) => name),
    textColumn<City>("SHORT NAME", 13, ({ shortName }) => shortName),
    textColumn<City>("STATE", 5, ({ state }) => state),
    textColumn<City>("KIND OF NAME", 12, ({ type }) => CITY_TYPES[type]),
    textColumn<City>("CITY KEY", 8, ({ key }) => key),
    textColumn<City>("COUNTY", 29, () => `${county.number} ${county.name}`.trim()),
  ];
  return tableOf(columns, cities);
}

const RELATED_COLUMNS = [
  textColumn<Place>("ZIP CODE", 8, ({ zip }) => zip),
  textColumn<Place>("CITY", 28, ({ city }) => city.name),
  textColumn<Place>("STATE", 5, ({ city }) => city.state),
  textColumn<Place>("CLASS", 8, ({ zipClass }) => ZIP_CLASSES[zipClass]),
  textColumn<Place>("FINANCE NUMBER", 14, ({ finance }) => finance),
];

export const relatedReport = (place: Place, reference: Reference): Contents =>
  tableOf(RELATED_COLUMNS, reference.relatedPlaces(place));

const RANGE_COLUMNS = [
  figureColumn<Range>("TYP", 3, ({ type }) => type),
  figureColumn<Range>("LOW", 10, ({ houses }) => houses.low),
  figureColumn<Range>("HIGH", 10, ({ houses }) => houses.high),
  textColumn<Range>("SIDE", 4, ({ houses }) => (houses.low === houses.high ? "" : SIDES[houses.parity])),
  textColumn<Range>("UNITS", 18, ({ unitType, units }) => `${unitType} ${spanText(units)}`.trim()),
  textColumn<Range>("ZIP+4", 9, plus4Text),
  textColumn<Range>("CRRT", 4, ({ carrierRoute }) => carrierRoute),
];

/** The name of a firm or a building, and any urbanization, stand under its range. */
const rangeLines = (range: Range) => [
  rowOf(RANGE_COLUMNS, range),
  ...[range.name, range.urbanization].filter(Boolean).map((name) => `      ${name}`),
];

export function addressReport({ zip }: Place, reference: Reference): Contents {
  const streets = streetsOf(reference, zip);
  return {
    headings: headingsOf(RANGE_COLUMNS),
    groups: streets.map(({ street, ranges }) => ({ heading: street.text, lines: ranges.flatMap(rangeLines) })),
    count: streets.reduce((sum, { ranges }) => sum + ranges.length, 0),
  };
}

const ALIAS_COLUMNS = [
  textColumn<Alias>("ALIAS", 39, ({ street }) => street.text),
  textColumn<Alias>("BASE STREET", 39, ({ base }) => base.text),
  textColumn<Alias>("KIND", 11, ({ type }) => ALIAS_TYPES[type]),
  textColumn<Alias>("NUMBERS", 24, ({ houses }) => spanText(houses) || "ALL"),
  textColumn<Alias>("SIDE", 4, ({ houses }) => SIDES[houses.parity]),
];

export const aliasReport = ({ zip }: Place, reference: Reference): Contents =>
  tableOf(ALIAS_COLUMNS, reference.aliases(zip));
