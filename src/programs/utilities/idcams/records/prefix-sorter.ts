import { collatingRanks } from "../../../../datasets/collation.js";
import type { Input } from "../../../../datasets/input.js";
import type { Step } from "../../../program.js";
import { keyWidthFor, type KeyWriter } from "../../sort/engine/sorted-batch.js";
import { Sorter } from "../../sort/engine/sorter.js";

const MEMORY = 64 << 20;

/** SORT's engine, for records in the code page of `input` that start with their key. */
export function prefixSorter(keyLength: number, longestRecord: number, input: Input, step: Step): Sorter {
  const ranks = collatingRanks(input.page, step.settings.collate);
  const width = keyWidthFor(keyLength);
  const keys: KeyWriter = {
    width,
    write(bytes, start, _length, _number, to, at) {
      for (let i = 0; i < width; i++) to[at + i] = i < keyLength ? ranks[bytes[start + i]] : 0;
    },
  };
  return new Sorter(keys, longestRecord, MEMORY, () => step.scratchFolder());
}
