import { encodeText } from "../../src/datasets/ccsids.js";
import type { Diagnostic } from "../../src/index.js";
import { isRule, pagesOf } from "../chain/printed.js";
import { at, latin1 } from "../support/cardrun.js";
import { fileOf, fixed, flc, mergePurge, type Row } from "../support/cm30.js";

export type Run = Awaited<ReturnType<typeof mergePurge>>;

/** People who have nothing in common but their ZIP Code. */
export const [ADA, BRUNO, CLARA, DMITRI, EDITH, FELIX]: Row[] = [
  { name: "ADA PEMBERTON", address: "7 QUARRY RD" },
  { name: "BRUNO KOWALCZYK", address: "2250 HARBOR AVE" },
  { name: "CLARA INGLEWOOD", address: "318 TAMARACK LN" },
  { name: "DMITRI VOLKONSKY", address: "96 FOUNDRY ST" },
  { name: "EDITH ASHGROVE", address: "5841 WINDMILL DR" },
  { name: "FELIX OYELARAN", address: "473 CINDER CT" },
];

/** One person on each of these lists, given as "A B B". */
export const onLists = (codes: string, person: Row = {}): Row[] =>
  codes.split(" ").map((code) => ({ ...person, code }));

export const inZips = (...zips: string[]): Row[] => zips.map((zip) => ({ zip }));

/** `count` copies of a group, each in a ZIP Code of its own. */
export const repeated = (count: number, group: Row[]): Row[] =>
  Array.from({ length: count }, (_, index) => group.map((row) => ({ ...row, zip: String(10_000 + index) }))).flat();

export const purgeFlc = (priority: string, code: string) => flc(priority, code, { 18: "P" });

/** Runs with files IB and IC too. Their ids start at 101 and 201. */
export const threeInputs = (a: Row[], b: Row[], c: Row[], cards: string[] = [], options = {}) =>
  mergePurge(a, ["TAPEIB", "TAPEIC", ...cards], {
    files: { ib: fileOf(b, 101), ic: fileOf(c, 201) },
    dds: { SYS011: fixed("ib"), SYS012: fixed("ic") },
    options,
  });

/** Runs on a file IA that the test has made itself. */
export const onFile = (ia: string, spec: string, cards: string[] = [], dds = {}) =>
  mergePurge([], cards, { files: { ia: latin1(ia) }, dds: { SYS010: spec, ...dds } });

/** Bytes as one character each, from hexadecimal. */
export const bytes = (hex: string) => Buffer.from(hex, "hex").toString("latin1");

export const ebcdic = (text: string) => encodeText(text, 37).toString("latin1");

export const withRecordWord = (text: string) => bytes((text.length + 4).toString(16).padStart(4, "0") + "0000") + text;

/** The groups of file OD, as "1 2 | 3 4 5", each in order of id. */
export function groupsOf({ duplicates, errors }: Run) {
  expect(errors).toEqual([]);
  const groups: number[][] = [];
  for (const { control, id } of duplicates) {
    if (control === "0") groups.push([]);
    groups[groups.length - 1].push(Number(id));
  }
  return groups.map((group) => group.sort((a, b) => a - b).join(" ")).join(" | ");
}

/** The degree of match of the second record with the first, or undefined if they are not duplicates. */
export async function degreeOf(first: Row, second: Row, cards: string[] = []) {
  const run = await mergePurge([first, second], cards);
  expect(run.errors).toEqual([]);
  return run.duplicates.find(({ id }) => id === "2")?.degree;
}

export const areDuplicates = async (first: Row, second: Row, cards: string[] = []) =>
  (await degreeOf(first, second, cards)) !== undefined;

/** Each diagnostic as "CRD002E CONTRL 18-18". */
export const placesOf = (diagnostics: readonly Diagnostic[]) =>
  diagnostics.map(({ id, place }) =>
    place ? `${id} ${place.card.text.slice(0, 6).trim()} ${place.columns.join("-")}` : id,
  );

/** The words of each line under a table's headings, down to its total. */
export function tableOf({ report }: Run, title: string) {
  const lines = pagesOf(report)
    .filter((page) => page[1].includes(title))
    .flatMap((page) => page.slice(page.findIndex(isRule) + 1));
  const total = lines.findIndex((line) => line.startsWith("TOTAL"));
  return lines
    .slice(0, total + 1)
    .filter((line) => !isRule(line))
    .map((line) => line.trim().replace(/ +/g, " "));
}

/** A card that posts positions 121-124 to themselves, unless `columns` say otherwise. */
export const post = (type: string, columns: Record<number, string> = {}) =>
  at({ 1: "POST", 8: type, 24: "121", 28: "04", 47: "121", 51: "04", ...columns });
