import { existsSync } from "node:fs";
import { LIMITS } from "../diagnostics/limits.js";
import type { Transaction } from "./atomic/transaction.js";
import { parseAttributes, type StatedAttributes } from "./attributes.js";
import { readWhole, textLines } from "./text-file.js";

/** The one-line file that holds a data set's attributes. */
export const neighbourOf = (path: string): string => `${path}.dcb`;

/** With `changes`, as it will be when they are committed. */
export function readNeighbour(path: string, changes?: Transaction): StatedAttributes {
  const neighbour = neighbourOf(path);
  const file = changes ? changes.current(neighbour) : neighbour;
  if (file === undefined || !existsSync(file)) return {};
  const bytes = readWhole(file, neighbour, LIMITS.data.neighbour);
  return parseAttributes(textLines(bytes).join(","), neighbour);
}
