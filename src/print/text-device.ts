import { LONGEST_RECORD } from "../datasets/attributes.js";
import { viewOf } from "../datasets/bytes.js";
import {
  linesAdvanced,
  NOT_ASCII,
  type Carriage,
  type Decoder,
  type PrintDevice,
  type PrintLine,
} from "./print-line.js";

const FLUSH_SIZE = 1 << 16;
/** More than the longest record and its spacing can take in UTF-8. */
const LINE_ROOM = 4 * LONGEST_RECORD + 8;
const LINE_FEED = 0x0a;
const FORM_FEED = 0x0c;

/** Plain text: a form feed between pages, empty lines for spacing, and an overprint merged into its line. */
export function textDevice(write: (text: string) => void): PrintDevice {
  return new Utf8Device({
    write(bytes) {
      write(bytes.toString());
    },
    close: () => undefined,
  });
}

/** Plain text as bytes. The sink gets whole lines, in a buffer that is then used again. */
export class Utf8Device implements PrintDevice {
  private readonly buffer = Buffer.allocUnsafe(FLUSH_SIZE + LINE_ROOM);
  private readonly view = viewOf(this.buffer);
  private filled = 0;
  /** The last line stays open, from `lineStart`, because the next may overprint it. */
  private isOpen = false;
  private lineStart = 0;

  constructor(private readonly sink: { write(bytes: Buffer): void; close(): void }) {}

  print({ carriage, text }: PrintLine): void {
    if (this.isOpen && carriage === "+") {
      this.setLine(overprint(this.buffer.toString("utf8", this.lineStart, this.filled), text));
      return;
    }
    this.startLine(carriage);
    this.setLine(text);
  }

  printEncoded(bytes: DataView, start: number, decoder: Decoder, carriage: Carriage): void {
    if (carriage === "+") {
      this.print({ carriage, text: decoder.toText(bytes, start) });
      return;
    }
    this.startLine(carriage);
    const length = decoder.toAscii(bytes, start, this.view, this.filled);
    if (length === NOT_ASCII) this.setLine(decoder.toText(bytes, start));
    else this.filled += length;
  }

  close(): void {
    if (this.isOpen) {
      this.buffer[this.filled++] = LINE_FEED;
      this.isOpen = false;
      this.flush();
    }
    this.sink.close();
  }

  private startLine(carriage: Carriage): void {
    const { buffer } = this;
    if (this.isOpen) {
      buffer[this.filled++] = LINE_FEED;
      if (carriage === "1") buffer[this.filled++] = FORM_FEED;
    }
    for (let skip = linesAdvanced(carriage); skip > 1; skip--) buffer[this.filled++] = LINE_FEED;
    if (this.filled >= FLUSH_SIZE) this.flush();
    this.isOpen = true;
    this.lineStart = this.filled;
  }

  private setLine(text: string): void {
    this.filled = this.lineStart + this.buffer.write(text.trimEnd(), this.lineStart);
  }

  private flush(): void {
    const bytes = this.buffer.subarray(0, this.filled);
    this.filled = this.lineStart = 0;
    this.sink.write(bytes);
  }
}

/** Text has one character a column, so the later line shows only where the earlier left a blank. */
const overprint = (under: string, over: string) =>
  under.padEnd(over.length).replace(/ /g, (blank, at: number) => over.at(at) ?? blank);
