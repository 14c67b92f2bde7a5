import { Code } from "../../../../diagnostics/diagnostic.js";
import type { RecordReader } from "../../record-reader.js";
import { refusal } from "../studied-deck.js";
import type { ComparedFile } from "./compared-file.js";

/** What the first record of each group has, and no other. */
export interface GroupMark {
  /** From 1. */
  readonly column: number;
  /** 0 by default, as DUPCTL stores it. */
  readonly character?: string;
}

function markTest({ page }: ComparedFile, { column, character = "0" }: GroupMark) {
  const [mark] = page.encode(character, 1);
  return ({ bytes, start, length }: RecordReader): boolean => column <= length && bytes[start + column - 1] === mark;
}

/** It starts with a marked record, and a second that is not. */
export function startsWithGroup(file: ComparedFile, mark: GroupMark): boolean {
  const isMarked = markTest(file, mark);
  const marks: boolean[] = [];
  file.scan((reader) => marks.push(isMarked(reader)) < 2);
  return marks.join() === "true,false";
}

/** Calls `visit` at each record of a duplicate file, with its group's number from 1, until it returns false. */
export function scanGroups(
  file: ComparedFile,
  mark: GroupMark,
  visit: (reader: RecordReader, group: number) => boolean,
): void {
  const isMarked = markTest(file, mark);
  let group = 0;
  file.scan((reader) => {
    if (isMarked(reader)) group++;
    if (group > 0) return visit(reader, group);
    const text = `${file.path} is not a duplicate file: record 1 lacks the group mark ${mark.character ?? "0"} in column ${mark.column}`;
    throw refusal(text, "Check the DUPCTL card or --mark, and the file's LRECL and CCSID.", Code.failed);
  });
}

/** Counts of pairs of records that share a group. */
export interface Agreement {
  readonly oldPairs: number;
  readonly newPairs: number;
  readonly commonPairs: number;
  /** Twice the common pairs, over the old and the new. It is 1 only if the groups are the same. */
  readonly agreement: number;
}

export const agreementOf = (oldPairs: number, newPairs: number, commonPairs: number): Agreement => ({
  oldPairs,
  newPairs,
  commonPairs,
  agreement: oldPairs + newPairs === 0 ? 1 : (2 * commonPairs) / (oldPairs + newPairs),
});

export const pairsAmong = (count: number): number => (count * (count - 1)) / 2;
