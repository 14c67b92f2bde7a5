import { holdTo, LIMITS, type Limit } from "../../diagnostics/limits.js";
import { plural, withCommas } from "../../diagnostics/wording.js";
import { readPart, type ByteSource } from "../byte-source.js";
import { unreadable, type ListOptions } from "./list.js";
import { storedZip, zipEntries } from "./zip.js";

/** The reader keeps every open tag, and no workbook nests more than a few. */
const DEEPEST_TAG = 1000;

/**
 * A workbook is held whole, so a small file could claim any amount of memory. This expands its XML within the limits,
 * and returns an archive of that alone: the reader expands whatever it is given, pictures and all.
 */
export function surveyedWorkbook(source: ByteSource, { tell }: ListOptions): ArrayBuffer {
  const { name, size } = source;
  const hold = ({ most, hint }: Limit, count: number, verb: string, unit: string) => {
    const text = `${name} ${verb} ${withCommas(count)} ${unit}, and the most for a workbook is ${withCommas(most)}`;
    if (count > most) throw unreadable(text, hint);
  };
  hold(LIMITS.lists.workbookBytes, size, "has", "bytes");
  const entries = zipEntries(readPart(source, 0, size)).filter((entry) => /\.xml(\.rels)?$/.test(entry.name));
  if (!entries.some((entry) => entry.name === "xl/workbook.xml"))
    throw unreadable(`${name} is a zip archive, but no xlsx workbook`, "Unpack it, or save it as xlsx or CSV.");
  const expanded = entries.reduce((sum, entry) => sum + entry.size, 0);
  hold(LIMITS.lists.workbookBytes, expanded, "expands to", "bytes");
  let cells = 0;
  const parts = entries.map((entry) => {
    const bytes = entry.expand();
    const xml = bytes.toString("latin1");
    const { rows, columns, strings } = extentOf(xml);
    hold(LIMITS.lists.workbookCells, (cells += rows * columns), "spans", "cells");
    hold(LIMITS.lists.workbookCells, strings, "has", "shared strings");
    holdTo(LIMITS.lists.workbookRows, rows, name);
    holdTo(LIMITS.lists.columns, columns, name);
    const lost = Array.from(xml.matchAll(VALUELESS_CELL), ([cell]) => / r="(\w+)"/.exec(cell)?.[1] ?? "?");
    const text = `${name} has an error such as #N/A, or a formula never calculated, in ${plural(lost.length, "cell")} (first ${lost[0]}), taken as empty`;
    if (lost.length > 0) tell({ id: "CNV005W", text });
    return { name: entry.name, bytes };
  });
  return storedZip(parts);
}

const VALUELESS_CELL =
  /<c\b[^<>]* t="e"[^<>]*>|<c\b(?![^<>]* t="str")[^<>]*><f\b[^<>]*>[^<]*<\/f>(?:<v ?\/>|<v><\/v>)?<\/c>/g;

const TAG = /<(\/?)(?:\w+:)?([\w.-]+)(?![\w.-])([^<>]*)>/g;
const REFERENCE = /\sr\s*=\s*["']([^"'\d]*)([^"']*)/;

/** The reader fills in every cell up to the furthest row and column that are named. Throws if the XML is damaged. */
function extentOf(xml: string): { rows: number; columns: number; strings: number } {
  const isSheet = xml.includes("sheetData");
  let [rows, rowTags, columns, strings, depth] = [0, 0, 1, 0, 0];
  for (const [, slash, tag, rest] of xml.matchAll(TAG)) {
    const isEmpty = rest.endsWith("/");
    if (!isEmpty) depth += slash ? -1 : 1;
    if (depth > DEEPEST_TAG) throw new Error("the tags are nested too deeply");
    if (slash) continue;
    if (tag === "si") strings++;
    if (!isSheet || (tag !== "c" && tag !== "row")) continue;
    if (tag === "row" && ++rowTags > LIMITS.lists.workbookRows.most) break;
    const [, letters = "", digits = ""] = REFERENCE.exec(rest) ?? [];
    rows = Math.max(rows, Number(tag === "row" ? letters + digits : digits));
    if (Number.isNaN(rows)) throw new Error("a row has no number");
    if (!isEmpty && letters !== "") columns = Math.max(columns, columnNumber(letters));
  }
  return { rows: Math.max(rows, rowTags), columns, strings };
}

const columnNumber = (letters: string) =>
  Array.from(letters).reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);
