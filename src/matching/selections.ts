import { SelectionRow } from "./settings.js";

/** The words that cards and reports use for what the portable rules hold as numbers. */

/** In the order of the Algorithm enum. */
export const ALGORITHMS = [
  "ZIPC",
  "SURN",
  "INDV",
  "HSNR",
  "STNM",
  "POBX",
  "RRBX",
  "APNR",
  "ADDR",
  "HHLD",
  "TOTL",
  "RESI",
] as const;
export type AlgorithmName = (typeof ALGORITHMS)[number];
export type Level = "E" | "T" | "M" | "L" | "X";

export interface Selection {
  readonly level: Level;
  readonly options: string;
}

/** What ALGSEL cards say. An algorithm that is not named keeps its default. */
export type Selections = Partial<Record<AlgorithmName, Selection>>;

export const defaultLevel = (algorithm: AlgorithmName): Level =>
  algorithm === "ZIPC" || algorithm === "INDV" ? "X" : "M";

export const selectionOf = (selections: Selections, algorithm: AlgorithmName): Selection =>
  selections[algorithm] ?? { level: defaultLevel(algorithm), options: "" };

/** The table that MatchSettings is made from. */
export function selectionTable(selections: Selections): Uint8Array {
  const rows = ALGORITHMS.map((algorithm) => {
    const { level, options } = selectionOf(selections, algorithm);
    return (level + options).padEnd(SelectionRow.Size);
  });
  return new Uint8Array(Buffer.from(rows.join(""), "latin1"));
}
