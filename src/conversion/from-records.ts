import type { Allocation } from "../datasets/allocation.js";
import type { ByteSink } from "../datasets/byte-sink.js";
import { hexOf } from "../datasets/bytes.js";
import { Ccsid } from "../datasets/ccsids.js";
import { isControl, type CodePage } from "../datasets/code-page.js";
import { openAlone } from "../datasets/input.js";
import { outputAttributes } from "../datasets/output-attributes.js";
import { Output } from "../datasets/output.js";
import type { RecordBatch } from "../datasets/records.js";
import { Abend } from "../diagnostics/diagnostic.js";
import { withCommas } from "../diagnostics/wording.js";
import { isFloat } from "../layouts/copybook/items.js";
import type { Layout } from "../layouts/layout.js";
import { openUnder, type LaidOutFile } from "../layouts/open.js";
import type { Conversion } from "./conversion.js";
import { chosenType, formNamed } from "./field-names.js";
import { jsonLine } from "./jsonl/write.js";
import { RowWriter } from "./lists/write.js";
import type { Format } from "./options.js";
import { formatOrigin, fullOriginOf, originOf, originPath } from "./records/origin.js";
import { RecordReader } from "./records/reader.js";
import { RecordOutput } from "./records/record-output.js";
import { Translator } from "./records/translator.js";

const DD = "IN";
const TEXT_HELD = 1 << 16;

function opening({ sources: [{ path, stated }], options, tell }: Conversion) {
  const allocation: Allocation = { kind: "file", path, stated };
  return [DD, allocation, { jobCcsid: options.ccsid ?? Ccsid.windows, tell }] as const;
}

/** With no layout, it must be a built-in one that the header gives away. */
function openRecords(layout: Layout | undefined, conversion: Conversion): LaidOutFile {
  const { form } = conversion.options;
  const chosen = layout && form !== undefined ? { ...layout, forms: [formNamed(layout, form)] } : layout;
  return conversion.closing(openUnder(chosen, ...opening(conversion)));
}

export function recordsToText(layout: Layout | undefined, format: Format, conversion: Conversion): void {
  const { sources, destination, options, faults, warnings } = conversion;
  const file = openRecords(layout, conversion);
  const only = chosenType(file.form, options.type);
  const reader = new RecordReader(file, warnings, { isExact: format === "jsonl", only });
  const delimiter = options.delimiter ?? (format === "tsv" ? "\t" : ",");
  const rows = format === "jsonl" ? undefined : new RowWriter(file.form, only, delimiter, destination.isTerminal);
  const text = new TextOutput(destination.openText());
  if (rows) text.add(rows.header());
  for (const record of reader) {
    const { parts, fault } = record;
    if (fault !== undefined && rows && file.parser.partCount === 0) {
      const hint = "A list cannot hold such a record. JSON Lines keep its bytes.";
      faults.add({ id: "LAY002E", text: `${reader.place()}: ${fault}`, hint });
    } else if (fault !== undefined) {
      const text = `${reader.place()}: ${fault}; those bytes are ${rows ? "left out" : "kept as they are"}`;
      warnings.add({ id: "CNV005W", text });
    }
    const lines = rows
      ? parts.map((part) => rows.row(part))
      : only
        ? parts.map((part) => jsonLine({ parts: [part] }, file.form))
        : [jsonLine(record, file.form)];
    for (const line of lines) text.add(line);
    destination.written += lines.length;
  }
  text.flush();
  sources[0].read = reader.count;
  if (rows) return;
  const { origin, isExact } = fullOriginOf(file, reader);
  if (destination.isFile) destination.writeBeside(originPath(destination.path), formatOrigin(origin));
  if (!isExact) {
    const text = `${file.source.name} has irregular line ends, blanks or block words, so its records will come back but not their framing`;
    conversion.tell({ id: "DAT006I", text });
  }
}

class TextOutput {
  private held = "";

  constructor(private readonly sink: ByteSink) {}

  add(text: string): void {
    this.held += text;
    if (this.held.length >= TEXT_HELD) this.flush();
  }

  flush(): void {
    this.sink.write(Buffer.from(this.held));
    this.held = "";
  }
}

export function recordsToRecords(layout: Layout, conversion: Conversion): void {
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
  if (form.floats ?? !form.types.some(({ shape }) => shape.fields.some(({ usage }) => isFloat(usage)))) return;
  const text = `COMP-1 and COMP-2 fields keep their bytes; read the result with --floats ${page.ebcdic ? "hexadecimal" : "ieee"}`;
  tell({ id: "DAT007I", text });
}

/** With no copybook, the framing may change freely, and the code page only if every byte is text. */
export function textToText(conversion: Conversion): void {
  const { sources, destination, closing } = conversion;
  const input = closing(openAlone(...opening(conversion)));
  const attributes = outputAttributes(destination.name, destination.stated, { length: input.length }, input.attributes);
  const output = new Output(destination.openRecords(attributes), attributes, input.page);
  const mustBeText = attributes.ccsid !== input.page.ccsid && input.attributes.filedata === "BINARY";
  for (const batch of input) {
    if (mustBeText) refuseBinary(batch, input.page, sources[0].path, output.recordsWritten);
    output.write(batch);
  }
  output.close();
  [sources[0].read, destination.written] = [input.recordsRead, output.recordsWritten];
}

function refuseBinary(batch: RecordBatch, { codePoints }: CodePage, name: string, before: number): void {
  const { bytes, count, starts, lengths } = batch;
  for (let index = 0; index < count; index++) {
    for (let at = starts[index], end = at + lengths[index]; at < end; at++) {
      if (!isControl(codePoints[bytes[at]])) continue;
      const where = `${name} record ${withCommas(before + index + 1)}, column ${at - starts[index] + 1}`;
      throw new Abend({
        id: "DAT004E",
        text: `${where} is X'${hexOf(bytes, at, 1)}', which is packed or binary data, not text`,
        hint: "Give --copybook or --layout, and such fields are left as they are.",
      });
    }
  }
}
