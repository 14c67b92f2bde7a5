import { Abend } from "../../diagnostics/diagnostic.js";
import { holdTo, LIMITS } from "../../diagnostics/limits.js";
import { listOf } from "../../diagnostics/wording.js";
import { readPart, type ByteSource } from "../byte-source.js";
import { listOfRows, once, unreadable, type List, type ListOptions, type Row } from "./list.js";
import { surveyedWorkbook } from "./workbook-survey.js";

export interface WorkbookOptions extends ListOptions {
  /** By default, the first that is not empty. */
  readonly sheet?: string;
}

/** All that a spreadsheet keeps of a number. */
const SIGNIFICANT_DIGITS = 15;

export const isZip = (source: ByteSource): boolean => readPart(source, 0, 4).toString("latin1") === "PK\x03\x04";

/** Opens one sheet of an xlsx workbook. Numbers come as plain decimals, and dates as YYYY-MM-DD. */
export async function openWorkbook(source: ByteSource, given: WorkbookOptions): Promise<List> {
  const options = { ...given, tell: once(given.tell) };
  const { name } = source;
  const sheets = (await sheetsOf(source, options)).filter(({ data }) => data.length > 0);
  const names = sheets.map(({ sheet }) => `"${sheet}"`);
  const wanted = options.sheet?.toUpperCase();
  const chosen = sheets.find(({ sheet }) => wanted === undefined || sheet.toUpperCase() === wanted);
  if (sheets.length === 0) throw unreadable(`${name} is empty`);
  if (!chosen) throw unreadable(`${name} has no sheet "${options.sheet ?? ""}", only ${listOf(names, "and")}`);
  if (wanted === undefined && sheets.length > 1) {
    const text = `${name} has the sheets ${listOf(names, "and")}; only the first is read, unless --sheet names another`;
    options.tell({ id: "CNV004I", text });
  }
  const rows: Row[] = chosen.data.map((cells, index) => ({ line: index + 1, cells: cells.map(cellText) }));
  holdText(rows, name);
  return listOfRows(name, () => rows, options);
}

/** One long shared string costs nothing to hold, but each cell that uses it costs its length to read. */
function holdText(rows: readonly Row[], name: string): void {
  const { row, workbookText } = LIMITS.lists;
  let characters = 0;
  for (const { line, cells } of rows) {
    const length = cells.reduce((sum, cell) => sum + cell.length, 0);
    holdTo(row, length, `${name} line ${line}`);
    holdTo(workbookText, (characters += length), name);
  }
}

async function sheetsOf(source: ByteSource, options: ListOptions) {
  const { default: readWorkbook } = await import("read-excel-file/universal");
  try {
    return await readWorkbook(surveyedWorkbook(source, options), { trim: false, parseNumber: numberText });
  } catch (error) {
    if (error instanceof Abend) throw error;
    throw unreadable(`${source.name} is a damaged or cut-off workbook`, "Open it in a spreadsheet, and save it again.");
  }
}

/** As the spreadsheet shows it: 0.30000000000000004 is 0.3. One too long to be kept whole keeps its exponent. */
function numberText(stored: string): string {
  if (/^-?\d+$/.test(stored)) return stored;
  const value = Number(Number(stored).toPrecision(SIGNIFICANT_DIGITS));
  return Math.abs(value) < 10 ** SIGNIFICANT_DIGITS ? String(value) : value.toExponential().toUpperCase();
}

function cellText(cell: unknown): string {
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  if (!(cell instanceof Date)) return typeof cell === "string" ? cell : "";
  const moment = new Date(Math.round(cell.getTime() / 1000) * 1000);
  if (Number.isNaN(moment.getTime())) return "#DATE!";
  const [day, time] = moment.toISOString().slice(0, -5).split("T");
  if (day < "1900") return time;
  return time === "00:00:00" ? day : `${day} ${time}`;
}
