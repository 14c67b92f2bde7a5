/**
 * A reference is one file, so that a rename replaces it: a header, numbered sections, then a table of the sections and
 * a manifest in JSON. Every part has a checksum. Numbers are little-endian.
 */
import { closeSync, fsyncSync, openSync, writeFileSync, writeSync } from "node:fs";
import { crc32 } from "node:zlib";
import { readPart, type ByteSource } from "../../datasets/byte-source.js";
import { Abend } from "../../diagnostics/diagnostic.js";
import { firstAtLeast } from "../lists.js";
import type { Shape } from "./shapes.js";

export const FORMAT_VERSION = 1;
const SIGNATURE = "CARDRUN POSTAL\r\n";

const enum Header {
  Version = 16,
  Sections = 20,
  TableStart = 24,
  Size = 32,
  TableSum = 40,
  OwnSum = 44,
  Length = 48,
}

/** A row of the table. Sections start at multiples of four, so a start counts fours. */
const enum Row {
  Key,
  Start,
  Length,
  Sum,
  Size,
}

export const intsIn = (bytes: Uint8Array, start: number, count: number): Int32Array =>
  new Int32Array(bytes.buffer, bytes.byteOffset + start, count);

export class ContainerWriter {
  private readonly file: number;
  private readonly rows: number[][] = [];
  private size: number = Header.Length;

  constructor(path: string) {
    this.file = openSync(path, "w");
    writeFileSync(this.file, Buffer.alloc(Header.Length));
  }

  /** Returns the bytes that it takes. */
  add(key: number, section: Uint8Array): number {
    const padded = Buffer.concat([section], (section.length + 3) & ~3);
    this.rows.push([key, this.size / 4, padded.length, crc32(padded)]);
    writeFileSync(this.file, padded);
    this.size += padded.length;
    return padded.length;
  }

  finish(manifest: object): void {
    const table = Uint32Array.from(this.rows.sort((a, b) => a[Row.Key] - b[Row.Key]).flat());
    const tail = Buffer.concat([new Uint8Array(table.buffer), Buffer.from(JSON.stringify(manifest))]);
    writeFileSync(this.file, tail);
    const header = Buffer.alloc(Header.Length);
    header.write(SIGNATURE);
    header.writeUInt32LE(FORMAT_VERSION, Header.Version);
    header.writeUInt32LE(this.rows.length, Header.Sections);
    header.writeDoubleLE(this.size, Header.TableStart);
    header.writeDoubleLE(this.size + tail.length, Header.Size);
    header.writeUInt32LE(crc32(tail), Header.TableSum);
    header.writeUInt32LE(crc32(header.subarray(0, Header.OwnSum)), Header.OwnSum);
    writeSync(this.file, header, 0, header.length, 0);
    fsyncSync(this.file);
  }

  close(): void {
    closeSync(this.file);
  }
}

/** The refusal of a reference that a later cardrun built. */
export class NewerReference extends Abend {}

const freshRoom = (length: number): Buffer => Buffer.allocUnsafe(length);

/** Whether the keys ascend, and every section lies before `end`. */
function isInOrder(table: Uint32Array, end: number): boolean {
  for (let row = 0; row < table.length; row += Row.Size) {
    const length = table[row + Row.Length];
    if (length % 4 !== 0 || 4 * table[row + Row.Start] + length > end) return false;
    if (row > 0 && table[row + Row.Key] <= table[row - Row.Size + Row.Key]) return false;
  }
  return true;
}

export class Container {
  readonly manifest: unknown;
  readonly identity: string;
  private readonly table: Uint32Array;
  private isClosed = false;

  /** `remedy` is the hint of its refusals. */
  constructor(
    private readonly source: ByteSource,
    private readonly remedy: string,
    manifestShape: Shape,
  ) {
    const header = this.readHeader();
    const start = header.readDoubleLE(Header.TableStart);
    const cells = Row.Size * header.readUInt32LE(Header.Sections);
    if (start % 4 !== 0 || start < Header.Length || start + 4 * cells > source.size) throw this.malformed("its header");
    const tail = readPart(source, start, source.size - start);
    const sum = header.readUInt32LE(Header.TableSum);
    if (crc32(tail) !== sum) throw this.refusal("is damaged: its table of contents fails its checksum");
    this.table = new Uint32Array(tail.buffer, tail.byteOffset, cells);
    if (!isInOrder(this.table, start)) throw this.malformed("its table of contents");
    this.manifest = this.json("its manifest", manifestShape, tail.toString("utf8", this.table.byteLength));
    this.identity = sum.toString(16).padStart(8, "0").toUpperCase();
  }

  get size(): number {
    return this.source.size;
  }

  /** `room` supplies the memory. */
  section(key: number, room = freshRoom): Buffer | undefined {
    const row = this.rowFrom(key);
    return this.table[row] === key ? this.read(row, room) : undefined;
  }

  /** Whether it has a section with a key from `low` to `high`. */
  has(low: number, high = low): boolean {
    return (this.table.at(this.rowFrom(low)) ?? Infinity) <= high;
  }

  /** `decode` throws only if the part cannot be inflated or parsed. */
  decoded<Value>(part: string, decode: () => Value): Value {
    try {
      return decode();
    } catch {
      throw this.malformed(part);
    }
  }

  json(part: string, shape: Shape, text: string): unknown {
    const value = this.decoded(part, (): unknown => JSON.parse(text));
    if (!shape(value)) throw this.malformed(part);
    return value;
  }

  /** The refusal of a part whose checksum holds. */
  malformed(part: string): Abend {
    return this.refusal(`is damaged: ${part} is not as cardrun writes it`);
  }

  /** Tests every checksum. */
  verify(): void {
    for (let row = 0; row < this.table.length; row += Row.Size) this.read(row, freshRoom);
  }

  close(): void {
    if (!this.isClosed) this.source.close();
    this.isClosed = true;
  }

  private rowFrom(key: number): number {
    const table = this.table;
    return Row.Size * firstAtLeast(key, 0, table.length / Row.Size, (place) => table[place * Row.Size]);
  }

  private read(row: number, room: typeof freshRoom): Buffer {
    if (this.isClosed) throw this.refusal("has been closed");
    const start = 4 * this.table[row + Row.Start];
    const bytes = room(this.table[row + Row.Length]);
    this.source.read(bytes, start);
    if (crc32(bytes) !== this.table[row + Row.Sum])
      throw this.refusal(`is damaged: the section at byte ${start} fails its checksum`);
    return bytes;
  }

  private readHeader(): Buffer {
    const header = readPart(this.source, 0, Header.Length);
    if (header.length < Header.Length || header.toString("latin1", 0, SIGNATURE.length) !== SIGNATURE)
      throw this.refusal("is damaged, or is no postal reference: it does not start as one");
    const version = header.readUInt32LE(Header.Version);
    if (version > FORMAT_VERSION)
      throw this.refusal(
        `is of version ${version}, newer than the version ${FORMAT_VERSION} that this cardrun reads`,
        NewerReference,
      );
    if (crc32(header.subarray(0, Header.OwnSum)) !== header.readUInt32LE(Header.OwnSum))
      throw this.refusal("is damaged: its header fails its checksum");
    const size = header.readDoubleLE(Header.Size);
    if (size !== this.size) throw this.refusal(`is damaged: it has ${this.size} bytes, and was written with ${size}`);
    return header;
  }

  private refusal(fault: string, Cause = Abend): Abend {
    return new Cause({ id: "PST001E", text: `${this.source.name} ${fault}`, hint: this.remedy });
  }
}
