import type { ByteSink } from "../datasets/byte-sink.js";
import type { Layout } from "../layouts/layout.js";
import type { LaidOutFile } from "../layouts/open.js";
import type { Conversion } from "./conversion.js";
import { jsonLine } from "./jsonl/write.js";
import { RowWriter } from "./lists/write.js";
import { openRecords } from "./open-records.js";
import { formatOrigin, fullOriginOf, originPath } from "./records/origin.js";
import { RecordReader } from "./records/reader.js";
import { chosenType } from "./type-names.js";

const TEXT_HELD = 1 << 16;

export function recordsToList(layout: Layout | undefined, usualDelimiter: string, conversion: Conversion): void {
  const { sources, destination, options, faults, warnings } = conversion;
  const file = openRecords(layout, conversion);
  const only = chosenType(file.form, options.type);
  const reader = new RecordReader(file, warnings, { isExact: false, only });
  const rows = new RowWriter(file.form, only, options.delimiter ?? usualDelimiter, destination.isTerminal);
  const output = new TextOutput(destination.openText());
  output.add(rows.header());
  for (const { parts, fault } of reader) {
    if (fault !== undefined && file.parser.partCount === 0) {
      const hint = "A list cannot hold such a record. JSON Lines keep its bytes.";
      faults.add({ id: "LAY002E", text: `${reader.place()}: ${fault}`, hint });
    } else if (fault !== undefined)
      warnings.add({ id: "CNV005W", text: `${reader.place()}: ${fault}; those bytes are left out` });
    for (const part of parts) output.add(rows.row(part));
    destination.written += parts.length;
  }
  output.flush();
  sources[0].read = reader.count;
}

export function recordsToJson(layout: Layout | undefined, conversion: Conversion): void {
  const { sources, destination, options, warnings } = conversion;
  const file = openRecords(layout, conversion);
  const only = chosenType(file.form, options.type);
  const reader = new RecordReader(file, warnings, { isExact: true, only });
  const output = new TextOutput(destination.openText());
  for (const record of reader) {
    if (record.fault !== undefined)
      warnings.add({ id: "CNV005W", text: `${reader.place()}: ${record.fault}; those bytes are kept as they are` });
    const lines = only ? record.parts.map((part) => ({ parts: [part] })) : [record];
    for (const line of lines) output.add(jsonLine(line, file.form));
    destination.written += lines.length;
  }
  output.flush();
  sources[0].read = reader.count;
  keepOrigin(file, reader, conversion);
}

function keepOrigin(file: LaidOutFile, reader: RecordReader, { destination, tell }: Conversion): void {
  const { origin, isExact } = fullOriginOf(file, reader);
  if (destination.isFile) destination.writeBeside(originPath(destination.path), formatOrigin(origin));
  if (isExact) return;
  const text = `${file.source.name} has irregular line ends, blanks or block words, so its records will come back but not their framing`;
  tell({ id: "DAT006I", text });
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
