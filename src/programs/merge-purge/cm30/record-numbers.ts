import { viewOf } from "../../../datasets/bytes.js";
import type { Batch } from "./batch.js";
import { Tag } from "./tag.js";

const FOUR_BYTES = 2 ** 32;

/** A row's number in its input, from 1. */
export const recordNumber = (tags: Uint8Array, row: number): number =>
  viewOf(tags).getUint32(row * Tag.Size + Tag.Number, true) + FOUR_BYTES * tags[row * Tag.Size + Tag.NumberHigh];

/** "SYS010 record 17". `inputNames` are those of IA, IB and IC. */
export const recordName = (tags: Uint8Array, row: number, inputNames: readonly string[]): string =>
  `${inputNames[tags[row * Tag.Size + Tag.Input]]} record ${recordNumber(tags, row)}`;

/** Completes a batch's numbers from how far each input has been read, which spares a smaller run any work. */
export function completeNumbers({ tags, count }: Batch, inputs: readonly { tape: number; number: number }[]): void {
  const view = viewOf(tags);
  for (const { tape, number } of inputs.filter((input) => input.number >= FOUR_BYTES)) {
    for (let at = 0; at < count * Tag.Size; at += Tag.Size) {
      if (tags[at + Tag.Input] === tape)
        tags[at + Tag.NumberHigh] = Math.floor((number - view.getUint32(at + Tag.Number, true)) / FOUR_BYTES);
    }
  }
}
