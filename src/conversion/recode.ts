import { hexOf } from "../datasets/bytes.js";
import { isControl, type CodePage } from "../datasets/code-page.js";
import { outputAttributes } from "../datasets/output-attributes.js";
import { Output } from "../datasets/output.js";
import type { RecordBatch } from "../datasets/records.js";
import { Abend } from "../diagnostics/diagnostic.js";
import { isFloat } from "../layouts/copybook/items.js";
import type { Layout } from "../layouts/layout.js";
import type { LaidOutFile } from "../layouts/open.js";
import type { Conversion } from "./conversion.js";
import { recordPlace } from "./faults.js";
import { openRecords, openWithoutLayout } from "./open-records.js";
import { originOf } from "./records/origin.js";
import { RecordOutput } from "./records/record-output.js";
import { Translator } from "./records/translator.js";

/** Gives records another code page or framing. */
export function recode(layout: Layout, conversion: Conversion): void {
  const { sources, destination, faults, warnings } = conversion;
  const file = openRecords(layout, conversion);
  const output = new RecordOutput(destination, file.form, originOf(file), file.page);
  const translator = output.page === file.page ? undefined : new Translator(file, output.page, faults, warnings);
  if (output.page.ebcdic !== file.page.ebcdic) tellOfFloats(file, conversion);
  for (const batch of file.batches()) {
    sources[0].read += batch.count;
    translator?.translate(batch);
    if (faults.count === 0) output.write(batch);
  }
  output.close();
}

/** Their usual form follows the code page, which is about to mislead. */
function tellOfFloats({ form, page }: LaidOutFile, { tell }: Conversion): void {
  const hasFloats = form.types.some(({ shape }) => shape.fields.some(({ usage }) => isFloat(usage)));
  if (!hasFloats || form.floats !== undefined) return;
  const text = `COMP-1 and COMP-2 fields keep their bytes; read the result with --floats ${page.ebcdic ? "hexadecimal" : "ieee"}`;
  tell({ id: "DAT007I", text });
}

/** With no copybook, the framing may change freely, and the code page only if every byte is text. */
export function recodeText(conversion: Conversion): void {
  const { sources, destination } = conversion;
  const input = openWithoutLayout(conversion);
  const attributes = outputAttributes(destination.name, destination.stated, { length: input.length }, input.attributes);
  const output = new Output(destination.openRecords(attributes), attributes, input.page);
  const mustBeText = attributes.ccsid !== input.page.ccsid && input.attributes.filedata === "BINARY";
  for (const batch of input) {
    if (mustBeText) refuseBinary(batch, input.page, sources[0].path, output.recordsWritten);
    output.write(batch);
  }
  output.close();
  sources[0].read = input.recordsRead;
  destination.written = output.recordsWritten;
}

function refuseBinary(batch: RecordBatch, { codePoints }: CodePage, name: string, before: number): void {
  const { bytes, count, starts, lengths } = batch;
  for (let index = 0; index < count; index++) {
    for (let at = starts[index], end = at + lengths[index]; at < end; at++) {
      if (!isControl(codePoints[bytes[at]])) continue;
      const where = `${recordPlace(name, before + index + 1)}, column ${at - starts[index] + 1}`;
      throw new Abend({
        id: "DAT004E",
        text: `${where} is X'${hexOf(bytes, at, 1)}', which is packed or binary data, not text`,
        hint: "Give --copybook or --layout, and such fields are left as they are.",
      });
    }
  }
}
