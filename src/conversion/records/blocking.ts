import { RECORD_WORD } from "../../datasets/attributes.js";
import type { ByteSink } from "../../datasets/byte-sink.js";
import { readPart, type ByteSource } from "../../datasets/byte-source.js";
import type { CodePage } from "../../datasets/code-page.js";
import { flag, list, object, wholeNumber } from "../../layouts/description/checks.js";
import { isBinaryWord, wordAt, writeWord } from "../../layouts/opening/words.js";

const MOST_BLOCKS_LISTED = 100;
const count = wholeNumber(0xffff);

/** How records were blocked: the number in each of the first blocks, and the limits that the rest were filled to. */
export const blocking = object(
  { first: list(count), mostRecords: count, mostBytes: count, isBinary: flag },
  "first",
  "mostRecords",
  "mostBytes",
  "isBinary",
);

export type Blocking = ReturnType<typeof blocking>;

/** Undefined unless the file is `blocks` blocks from end to end, each filled by records that begin with a word. */
export function blockingOf(source: ByteSource, page: CodePage, blocks: number): Blocking | undefined {
  const first: number[] = [];
  let [mostRecords, mostBytes, found] = [0, 0, 0];
  for (let position = 0; position < source.size; found++) {
    const length = wordAt(readPart(source, position, RECORD_WORD), 0, page);
    if (length <= RECORD_WORD || position + length > source.size) return undefined;
    const block = readPart(source, position, length);
    let records = 0;
    for (let at = RECORD_WORD; at < length; records++) {
      const word = wordAt(block, at, page);
      if (word < RECORD_WORD || at + word > length) return undefined;
      at += word;
    }
    if (found < MOST_BLOCKS_LISTED) first.push(records);
    mostRecords = Math.max(mostRecords, records);
    mostBytes = Math.max(mostBytes, length);
    position += length;
  }
  const isBinary = isBinaryWord(readPart(source, 0, RECORD_WORD), 0);
  return found === blocks ? { first, mostRecords, mostBytes, isBinary } : undefined;
}

/** Takes whole records, each with its word, and passes them on in blocks. */
export function inBlocks(
  sink: ByteSink,
  { first, mostRecords, mostBytes, isBinary }: Blocking,
  page: CodePage,
): ByteSink {
  let records: Uint8Array[] = [];
  let length = RECORD_WORD;
  let blocks = 0;
  function endBlock(): void {
    if (records.length === 0) return;
    const block = Buffer.concat([new Uint8Array(RECORD_WORD), ...records]);
    writeWord(block, 0, length, isBinary ? undefined : page);
    sink.write(block);
    records = [];
    length = RECORD_WORD;
    blocks++;
  }
  return {
    name: sink.name,
    write(bytes) {
      for (let at = 0, word; at < bytes.length; at += word) {
        word = Math.max(wordAt(bytes, at, page), RECORD_WORD);
        if (records.length === (first.at(blocks) ?? mostRecords) || length + word > mostBytes) endBlock();
        records.push(new Uint8Array(bytes.subarray(at, at + word)));
        length += word;
      }
    },
    close() {
      endBlock();
      sink.close();
    },
  };
}
