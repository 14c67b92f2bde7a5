import { declaredAttributes, fileToRead, type FileAllocation } from "../../datasets/allocation.js";
import { chunksOf, fileSource, readPart, type ByteSource } from "../../datasets/byte-source.js";
import { Ccsid } from "../../datasets/ccsids.js";
import { openAlone, type InputContext } from "../../datasets/input.js";
import { LF, looksEbcdic, markedCcsid } from "../../datasets/inspect.js";
import { eachRecord } from "../../datasets/records.js";
import { surveyText } from "../../datasets/unicode-text.js";
import { PRINT_RECORD } from "../print-line.js";

const SAMPLE_SIZE = 1 << 12;
const NAME = "the report";

/** The lines or records of a report as text, with whatever carriage control they hold. */
export function reportLines(file: FileAllocation, context: InputContext): () => Generator<string> {
  const name = `${NAME} (${file.path})`;
  const open = () => fileSource(fileToRead(file, name), name);
  if (isUtf8Lines(open(), file)) return () => utf8Lines(open());
  let { tell } = context;
  return () => {
    const records = recordLines(file, { ...context, tell });
    tell = () => undefined; // A report is read more than once.
    return records;
  };
}

/** Such text is not read as records, which could hold only so many different characters. */
function isUtf8Lines(source: ByteSource, file: FileAllocation): boolean {
  try {
    const sample = readPart(source, 0, SAMPLE_SIZE);
    const { filedata, ccsid = markedCcsid(sample) ?? Ccsid.utf8 } = declaredAttributes(file);
    if (filedata === "BINARY" || ccsid !== Ccsid.utf8) return false;
    const hasLines = filedata === "TEXT" || (sample.includes(LF) && !sample.includes(0) && !looksEbcdic(sample));
    return hasLines && surveyText(source, ccsid).valid;
  } finally {
    source.close();
  }
}

function* utf8Lines(source: ByteSource): Generator<string> {
  const decoder = new TextDecoder();
  let open = "";
  try {
    for (const chunk of chunksOf(source)) {
      const lines = (open + decoder.decode(chunk, { stream: true })).split(/\r*\n/);
      open = lines.pop() ?? "";
      yield* lines;
    }
    if (open !== "" && open !== "\x1a") yield open;
  } finally {
    source.close();
  }
}

function* recordLines(file: FileAllocation, context: InputContext): Generator<string> {
  const input = openAlone(NAME, file, context, { likelyLength: PRINT_RECORD });
  try {
    for (const record of eachRecord(input)) yield input.page.decode(record);
  } finally {
    input.close();
  }
}
