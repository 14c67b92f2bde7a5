import { openWithAttributes, type Allocation } from "../datasets/allocation.js";
import type { Attributes, StatedAttributes } from "../datasets/attributes.js";
import { memorySource, readPart, type ByteSource } from "../datasets/byte-source.js";
import { Ccsid } from "../datasets/ccsids.js";
import type { CodePage } from "../datasets/code-page.js";
import { findRecordWords } from "../datasets/framing/variable.js";
import type { InputContext } from "../datasets/input.js";
import type { RecordBatch } from "../datasets/records.js";
import { Abend } from "../diagnostics/diagnostic.js";
import type { Form, Layout } from "./layout.js";
import { framed } from "./opening/framing.js";
import { bestReading, headOf, recognise, type Head, type Reading } from "./opening/recognise.js";
import { RecordParser } from "./record-parser.js";

const SAMPLE_SIZE = 1 << 16;

/** A file that is open under a layout. */
export interface LaidOutFile {
  readonly source: ByteSource;
  readonly layout: Layout;
  readonly form: Form;
  readonly page: CodePage;
  readonly attributes: Attributes;
  /** Give it each record, and it tells the record's type and parts. */
  readonly parser: RecordParser;
  /** Lines come with their blanks restored. A record keeps a length word that is one of its layout's fields. */
  batches(): Generator<RecordBatch>;
  /** The block words read so far. Undefined if the file has none that can be counted. */
  blocksRead(): number | undefined;
  close(): void;
}

/** Opens a file, and finds its form, code page and framing. With no layout, it finds that too among the built-in ones. */
export function openUnder(
  layout: Layout | undefined,
  dd: string,
  allocation: Allocation,
  context: InputContext,
): LaidOutFile {
  const { source, stated } = open(dd, allocation);
  try {
    const sample = readPart(source, 0, SAMPLE_SIZE);
    const head = headOf(sample, stated, context.jobCcsid);
    const reading = layout ? readingUnder(layout, source, head) : (recognise(head) ?? refuseUnknown(source));
    if (!layout || reading.form.name !== "") {
      const form = reading.form.name && `, in its ${reading.form.name} form`;
      context.tell({ id: "LAY003I", text: `${source.name} is read as ${reading.layout.name}${form}` });
    }
    const file = framed({ source, sample, stated, reading, context });
    source.position = 0;
    return {
      source,
      layout: reading.layout,
      form: reading.form,
      page: file.page,
      attributes: file.attributes,
      parser: new RecordParser(reading.form, file.page),
      batches: () => file.batches(),
      blocksRead: () => (file.blocks?.areCounted ? file.blocks.count : undefined),
      close: () => {
        source.close();
      },
    };
  } catch (error) {
    source.close();
    throw error;
  }
}

function open(dd: string, allocation: Allocation): { source: ByteSource; stated: StatedAttributes } {
  if (allocation.kind === "sysout") throw new Abend({ id: "DAT001E", text: `cannot read ${dd}: it is SYSOUT` });
  if (allocation.kind === "dummy") return { source: memorySource(new Uint8Array(0), dd), stated: allocation.stated };
  if (allocation.kind === "file") return openWithAttributes(allocation, `${dd} (${allocation.path})`);
  const bytes = Buffer.from(allocation.lines.map((line) => `${line}\n`).join(""));
  return { source: memorySource(bytes, `${dd} (in-stream)`), stated: { filedata: "TEXT", ccsid: Ccsid.utf8 } };
}

/** A header that is not quite as documented is let pass, but not one that is plainly another layout's. */
function readingUnder(layout: Layout, source: ByteSource, head: Head): Reading {
  const byLength = layout.forms.some(({ isToldByLength }) => isToldByLength) && findRecordWords(source) !== undefined;
  const reading = bestReading(
    layout,
    layout.forms.filter(({ isToldByLength }) => isToldByLength === byLength),
    head,
  );
  const other = reading.form.recognise.length > 0 && !reading.isRecognised ? recognise(head)?.layout.name : undefined;
  if (other === undefined || other === layout.name) return reading;
  throw new Abend({ id: "LAY002E", text: `${source.name} begins with the header of ${other}, not of ${layout.name}` });
}

function refuseUnknown({ name, size }: ByteSource): never {
  throw new Abend({
    id: "LAY002E",
    text: `${name} ${size === 0 ? "is empty, so it has no" : "does not begin with the"} header of any built-in layout`,
    hint: "Name its layout, or give its copybook.",
  });
}
