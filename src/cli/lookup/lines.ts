/** Look-ups as lines for the terminal. */
import { labelOf } from "../../deck/card-table.js";
import { plus4Text, SIDES, spanText } from "../../postal/directory.js";
import type { AliasEntry, FinalistResult, FinalistStatistics } from "../../programs/finalist/api/index.js";
import type { RangeEntry, Suggestion, ZipEntry } from "../../programs/finalist/api/index.js";
import { aligned, countLine } from "../aligned.js";

const ASSIGNED = {
  0: "ZIP+4 assigned",
  1: "ZIP Code and carrier route assigned",
  2: "ZIP Code assigned",
  9: "no code",
};
const NAME_KINDS = { P: "preferred", A: "acceptable", N: "not for mail" };

type Cells<Row> = Readonly<Record<string, (row: Row) => string>>;

/** An empty column is left out. */
function table<Row>(cells: Cells<Row>, rows: readonly Row[]): string[] {
  const columns = Object.entries(cells).filter(([, cell]) => rows.some((row) => cell(row)));
  const texts = [columns.map(([heading]) => heading), ...rows.map((row) => columns.map(([, cell]) => cell(row)))];
  return aligned(texts).map((line) => line.trimEnd());
}

const ZIP_CELLS: Cells<ZipEntry> = {
  ZIP: ({ zip }) => zip,
  CITY: ({ city }) => city,
  STATE: ({ state }) => state,
  COUNTY: ({ county }) => county,
  NAME: ({ cityIndicator }) => NAME_KINDS[cityIndicator],
  TYPE: ({ zipType }) => zipType,
};

const RANGE_CELLS: Cells<RangeEntry & Partial<AliasEntry>> = {
  STREET: ({ street }) => street.text,
  NUMBERS: ({ houses }) => spanText(houses),
  SIDE: ({ houses }) => (houses.low === houses.high ? "" : SIDES[houses.parity].toLowerCase()),
  UNITS: ({ unitType, units }) => `${unitType} ${spanText(units)}`.trim(),
  ZIP: ({ zip }) => zip,
  "+4": plus4Text,
  ROUTE: ({ carrierRoute }) => carrierRoute,
  NAME: ({ name }) => name,
  URBANIZATION: ({ urbanization }) => urbanization,
  "ALIAS OF": ({ base }) => base?.text ?? "",
};

export const zipLines = (entries: readonly ZipEntry[]): string[] => table(ZIP_CELLS, entries);
export const rangeLines = (entries: readonly RangeEntry[]): string[] => table(RANGE_CELLS, entries);

export function suggestionLines(suggestions: readonly Suggestion[]): string[] {
  const cells: Cells<Suggestion> = { ADDRESS: ({ address }) => address, ...RANGE_CELLS, CITY: ({ city }) => city };
  return suggestions.length === 0 ? [] : ["", "Suggestions:", ...table(cells, suggestions)];
}

/** Only the reasons that are not 0 are spelled out. */
export function resultLines(result: FinalistResult): string[] {
  const { returnCode, zip, plus4, city, state, meanings } = result;
  const reasons = meanings.filter(({ position, code }) => position.startsWith("reason") && code !== "0");
  const fact = (name: string, value: string) => (value === "" ? [] : [name.padEnd(19) + value]);
  return [
    ...result.label,
    "",
    ...fact("Return code", `${returnCode}  ${ASSIGNED[returnCode]}`),
    ...fact("ZIP Code", zip && `${zip}${plus4 && "-"}${plus4}  ${city} ${state}`),
    ...fact("Carrier route", result.carrierRoute),
    ...fact("County", result.county),
    ...fact("Barcode", result.deliveryPointBarcode),
    ...fact("Information codes", result.informationCodes),
    ...fact("Reason codes", result.reasonCodes),
    ...reasons.flatMap(({ position, subject, code, meaning }) =>
      fact(`  ${position}`, `${code}  ${subject}: ${meaning}`),
    ),
  ];
}

export const summaryLine = ({
  returnCode,
  reasonCodes,
  informationCodes,
  carrierRoute,
  label,
}: FinalistResult): string =>
  [returnCode, reasonCodes, informationCodes, carrierRoute.padEnd(4), label.join(" | ")].join("  ").trimEnd();

export const statisticsLines = (statistics: FinalistStatistics): string[] =>
  Object.entries(statistics)
    .filter(([, count]) => count > 0)
    .map(([name, count]) => countLine(count, labelOf(name)));
