import { Abend } from "../diagnostics/diagnostic.js";
import { isUnicode } from "./ccsids.js";
import { CodePage, describeCharacter, isControl, NO_BYTE } from "./code-page.js";
import type { ExaminedFile, Tell } from "./examine.js";
import type { RecordBatch } from "./records.js";

/** A file's records in `page`. What that must hold is settled at once, as it may not change once work is handed out. */
export function recordsIn(page: CodePage, file: ExaminedFile, tell: Tell): Iterable<RecordBatch> {
  const { ccsid } = file.attributes;
  const { name } = file.source;
  page.admit(file.codePoints, name);
  const alike =
    ccsid === page.ccsid || (isUnicode(ccsid) && isUnicode(page.ccsid)) || (file.anyAsciiPage && !page.ebcdic);
  if (alike) return file.records(page);

  const own = new CodePage(ccsid);
  own.admit(file.codePoints, name);
  if (isUnicode(page.ccsid)) page.admit(charactersUsed(file.records(own), own), name);
  tell({ id: "DAT007I", text: `${name} is translated from CCSID ${ccsid} to the step's CCSID ${page.ccsid}` });
  return translated(file, own, page);
}

function charactersUsed(batches: Iterable<RecordBatch>, page: CodePage): number[] {
  const seen = new Uint8Array(256);
  for (const { bytes, count, starts, lengths } of batches) {
    for (let index = 0; index < count; index++) {
      for (let at = starts[index], end = at + lengths[index]; at < end; at++) seen[bytes[at]] = 1;
    }
  }
  return [...page.codePoints].filter((_, byte) => seen[byte]);
}

function* translated(file: ExaminedFile, own: CodePage, page: CodePage): Generator<RecordBatch> {
  const isBinary = (byte: number) => file.attributes.filedata === "BINARY" && isControl(own.codePoints[byte]);
  const table = own.translationTo(page).map((to, byte) => (isBinary(byte) ? NO_BYTE : to));
  let before = 0;
  for (const batch of file.records(own)) {
    const { bytes, count, starts, lengths } = batch;
    for (let index = 0; index < count; index++) {
      for (let at = starts[index], end = at + lengths[index]; at < end; at++) {
        const to = table[bytes[at]];
        if (to === NO_BYTE)
          throw untranslatable(bytes[at], `record ${before + index + 1}, column ${at - starts[index] + 1}`);
        bytes[at] = to;
      }
    }
    before += count;
    yield batch;
  }

  function untranslatable(byte: number, where: string): Abend {
    const cause = isBinary(byte)
      ? "is packed or binary data, not text"
      : `is ${describeCharacter(own.codePoints[byte])}`;
    return new Abend({
      id: "DAT004E",
      text: `${file.source.name} ${where} ${cause}, so it cannot be translated from CCSID ${own.ccsid} to the step's CCSID ${page.ccsid}`,
      hint: "The step's first input sets its code page. Put this file first, or convert the inputs to one page.",
    });
  }
}
