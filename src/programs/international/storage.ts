import type { CodePage } from "../../datasets/code-page.js";
import { trimmedEnd } from "../../portable/primitives.js";
import { Mover } from "../group1/coding/moves.js";
import { Poster, type Post } from "../group1/coding/poster.js";
import type { RecordTask } from "../group1/coding/record-task.js";
import type { Coding } from "./coding.js";
import { byteString, Delimiters, fieldMover, putByteString, type ByteString } from "./delimited.js";
import { Note } from "./notes.js";

/** The place of a file that no card defines. */
export const NO_OUTPUT = -1;

/** Stores a result in a task's record and carries out MOVE O. `output` is the file's place in the plan. */
export type Storage<Result> = (result: Result, task: RecordTask, index: number, output: number) => void;

export function storageOf<Result>(
  posts: readonly Post<Result>[],
  coding: Coding,
  page: CodePage,
  outputLengths: readonly number[],
): Storage<Result> {
  if (coding.outputs.some((card) => card.delimiterCode)) return byFieldNumber(posts, coding, page, outputLengths);
  const [poster, mover] = [new Poster(posts, page), new Mover(coding.outputMoves, page)];
  return (result, { records, width }, index) => {
    poster.post(result, records, index * width);
    mover.move(records, index * width);
  };
}

/** The record keeps the input's fields. A result replaces a whole field, or adds one. */
function byFieldNumber<Result>(
  posts: readonly Post<Result>[],
  { input, outputs, inputMoves, outputMoves }: Coding,
  page: CodePage,
  outputLengths: readonly number[],
): Storage<Result> {
  const [from, ...to] = [input ?? outputs[0], ...outputs].map((card) => new Delimiters(card, page));
  // MOVE I has changed a fixed record itself, but of a delimited one only the copies that are read.
  const moveInput = fieldMover(input?.delimiterCode ? inputMoves : [], page);
  const moveOutput = fieldMover(outputMoves, page);
  const encoders = posts.map(({ length }) => encoderOf(length, page));
  return (result, { records, width, lengths, notes }, index, output) => {
    if (output === NO_OUTPUT) return;
    const fields = from.split(records, index * width, lengths[index]);
    moveInput(fields);
    posts.forEach(({ start, value }, post) => {
      const text = value(result);
      fields.texts[start] = text === undefined ? fields.texts[start] : encoders[post](text.trimStart());
    });
    moveOutput(fields);
    const line = to[output].join(fields);
    putByteString(line, records, index * width, width, page.blank);
    lengths[index] = line.length;
    notes[index * Note.Width + Note.IsTooLong] = Number(line.length > outputLengths[output]);
  };
}

function encoderOf(length: number, page: CodePage): (text: string) => ByteString {
  const poster = new Poster<string>([{ start: 0, length, format: "text", value: (text) => text }], page);
  const bytes = new Uint8Array(length);
  return (text) => {
    poster.post(text, bytes, 0);
    return byteString(bytes, 0, trimmedEnd(bytes, 0, length, page.blank));
  };
}
