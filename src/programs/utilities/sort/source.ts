import { isVariable, RECORD_WORD } from "../../../datasets/attributes.js";
import type { Input } from "../../../datasets/input.js";
import type { RecordBatch } from "../../../datasets/records.js";
import { padded } from "./padding.js";
import { Cursor, moveBytes, Packer, putRecordWord, type Stream } from "./records.js";

/** The inputs end to end. Fixed records are made as long as the longest of `peers`, and variable ones are given their record words. */
export function streamOf(
  inputs: readonly Input[],
  variable = isVariable(inputs[0].attributes),
  peers = inputs,
): Stream {
  const [{ dd, page }] = inputs;
  const length = Math.max(...peers.map((input) => input.length));
  function* records() {
    for (const input of inputs) yield* input;
  }
  return {
    shape: {
      name: dd,
      variable,
      length: length + (variable ? RECORD_WORD : 0),
      binary: variable ? [{ start: 0, length: RECORD_WORD }] : [],
    },
    batches: variable ? withRecordWords(records()) : padded(records(), length, page.blank),
  };
}

function* withRecordWords(batches: Iterable<RecordBatch>): Generator<RecordBatch> {
  const [cursor, packer] = [new Cursor(batches), new Packer()];
  while (cursor.next()) {
    const { bytes, start, length } = cursor.row;
    putRecordWord(packer.bytes, packer.filled, RECORD_WORD + length);
    moveBytes(bytes, start, packer.bytes, packer.filled + RECORD_WORD, length);
    if (packer.added(RECORD_WORD + length)) yield packer.take();
  }
  yield packer.take();
}
