import { existsSync, realpathSync } from "node:fs";
import { parseFileSpec, type Attributes } from "../datasets/attributes.js";
import { bareLayout } from "../layouts/bare.js";
import { readCopybook } from "../layouts/copybook.js";
import type { Layout } from "../layouts/layout.js";
import { loadLayout } from "../layouts/library.js";
import type { Conversion, Source } from "./conversion.js";
import { Destination, STANDARD_OUTPUT } from "./destination.js";
import { Faults } from "./faults.js";
import { fieldNamesOf } from "./field-names.js";
import { checkDirection, checkOptions, formatByContents, formatByName, isList } from "./formats.js";
import { misuse, type Tell } from "./misfit.js";
import { folded } from "./names.js";
import type { ConvertOptions, Format } from "./options.js";
import { recode, recodeText } from "./recode.js";
import { roleOf } from "./starter/roles.js";
import { startFromLists, type Starter } from "./starter/starter.js";
import { jsonToRecords, listsToRecords } from "./to-records.js";
import { recordsToJson, recordsToList } from "./to-text.js";

interface Listeners {
  readonly tell: Tell;
  /** Takes the result when the output is `-`. */
  readonly print: (bytes: Uint8Array) => void;
  /** `print` shows it to a person, so it must hold no control characters. */
  readonly isTerminal?: boolean;
}

export interface Converted {
  readonly inputs: readonly Pick<Source, "path" | "read">[];
  readonly output: {
    readonly path: string;
    readonly format: Format;
    readonly written: number;
    readonly attributes?: Attributes;
  };
  readonly starter?: Starter;
}

/** Converts FILESPECs. It throws an `Abend`, with nothing replaced, unless the whole conversion succeeds. */
export async function convert(
  inputs: readonly string[],
  output: string,
  options: ConvertOptions,
  { tell, print, isTerminal = false }: Listeners,
): Promise<Converted> {
  const layout = layoutOf(options);
  const sources = inputs.map((spec) => sourceOf(spec, layout, options));
  const { path, stated } = parseFileSpec(output);
  const destination = new Destination(path, stated, print, isTerminal && path === STANDARD_OUTPUT);
  const isForReading = !destination.isFile && sources[0].format === "records" && Object.keys(stated).length === 0;
  const format = options.to ?? formatByName(path) ?? (isForReading ? "csv" : "records");
  const formats = sources.map((source) => source.format);
  checkDirection(formats, format, destination.name);
  checkOptions(formats[0], format, options, stated);
  refuseOverwriting(path, [options.copybook, ...(format === formats[0] ? [] : sources.map((source) => source.path))]);
  if (isList(formats[0]) && destination.isFile) refuseListAsOutput(destination, recogniser(layout, options));

  const open: { close(): void }[] = [];
  const closing: Conversion["closing"] = (file) => {
    open.push(file);
    return file;
  };
  const [faults, warnings] = [new Faults(tell), new Faults(tell)];
  try {
    const starter = await carryOut(layout, format, { options, sources, destination, faults, warnings, tell, closing });
    warnings.sumUp();
    faults.settle(destination.isFile ? "no file was written" : "the output is not whole");
    destination.commit();
    const { written, attributes } = destination;
    return { inputs: sources, output: { path, format, written, attributes }, starter };
  } finally {
    destination.discard();
    for (const file of open) file.close();
  }
}

async function carryOut(layout: Layout | undefined, to: Format, conversion: Conversion): Promise<Starter | undefined> {
  const from = conversion.sources[0].format;
  if (to === "jsonl") recordsToJson(layout, conversion);
  else if (to !== "records") recordsToList(layout, to === "tsv" ? "\t" : ",", conversion);
  else if (from === "records" && layout) recode(layout, conversion);
  else if (from === "records") recodeText(conversion);
  else if (from === "jsonl" && layout) jsonToRecords(layout, conversion);
  else if (from === "jsonl") throw misuse("JSON Lines need --copybook or --layout to become records");
  else if (layout) await listsToRecords(layout, conversion);
  else return startFromLists(conversion);
  return undefined;
}

function layoutOf({ copybook, layout, floats }: ConvertOptions): Layout | undefined {
  if (copybook !== undefined && layout !== undefined) throw misuse("give --copybook or --layout, not both");
  const named = layout === undefined ? undefined : loadLayout(layout);
  const given = copybook === undefined ? named : bareLayout(readCopybook(copybook));
  return given && floats ? { ...given, forms: given.forms.map((form) => ({ ...form, floats })) } : given;
}

/** Whether a cell is in --map, or is the name of a field or, with no layout, of a usual column. */
function recogniser(layout: Layout | undefined, { map = [] }: ConvertOptions): (cell: string) => boolean {
  const fields = layout && fieldNamesOf(layout);
  const mapped = new Set(map.map(([column]) => folded(column)));
  return (cell) => mapped.has(folded(cell)) || (fields ? fields.find(cell) : roleOf(cell)) !== undefined;
}

function sourceOf(spec: string, layout: Layout | undefined, options: ConvertOptions): Source {
  const { path, stated } = parseFileSpec(spec);
  const format = options.from ?? formatByName(path) ?? formatByContents(path, stated, recogniser(layout, options));
  return { path, stated, format, read: 0 };
}

function refuseOverwriting(output: string, inputs: readonly (string | undefined)[]): void {
  const isSame = (input = "") => existsSync(input) && realpathSync(input) === realpathSync(output);
  if (existsSync(output) && inputs.some(isSame)) throw misuse(`${output} is an input, so it cannot be the output`);
}

/** Someone who names several lists may forget the output, and the last list would take its place. */
function refuseListAsOutput({ path, stated }: Destination, recognises: (cell: string) => boolean): void {
  if (!existsSync(path) || !isList(formatByContents(path, stated, recognises))) return;
  const hint = "The last name is the output: add one, such as lists.dat.";
  throw misuse(`the output, ${path}, is a list, which would be lost`, hint);
}
