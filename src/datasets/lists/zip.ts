import { inflateRawSync } from "node:zlib";

const END_OF_DIRECTORY = Buffer.from("PK\x05\x06", "latin1");
const DIRECTORY_ENTRY = 0x02014b50;
const LOCAL_HEADER = 0x04034b50;
const IN_ZIP64_FIELD = 0xffffffff;
const STORED = 0;
const UTF8_NAME = 0x800;

export interface ZipEntry {
  readonly name: string;
  /** What it claims to expand to. */
  readonly size: number;
  /** Throws rather than pass `size`. */
  expand(): Buffer;
}

/** The directory of a zip archive. Throws if that is damaged. */
export function zipEntries(zip: Buffer): ZipEntry[] {
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  let at = zip.readUInt32LE(end < 0 ? zip.length : end + 16);
  if (at === IN_ZIP64_FIELD) at = Number(zip.readBigUInt64LE(Number(zip.readBigUInt64LE(end - 12)) + 48));
  const entries: ZipEntry[] = [];
  while (zip.readUInt32LE(at) === DIRECTORY_ENTRY) {
    const extra = at + 46 + zip.readUInt16LE(at + 28);
    const comment = extra + zip.readUInt16LE(at + 30);
    const wide = zip64Values(zip.subarray(extra, comment));
    const [size, packedSize, header] = [24, 20, 42]
      .map((field) => zip.readUInt32LE(at + field))
      .map((value) => (value === IN_ZIP64_FIELD ? (wide.shift() ?? value) : value));
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    const packed = zip.subarray(start, start + packedSize);
    const isStored = zip.readUInt16LE(at + 10) === STORED;
    entries.push({
      name: zip.toString("utf8", at + 46, extra),
      size: isStored ? packed.length : size,
      expand: () => (isStored ? packed : inflateRawSync(packed, { maxOutputLength: size + 1 })),
    });
    at = comment + zip.readUInt16LE(at + 32);
  }
  return entries;
}

/** An archive of parts that are not packed. It has no checksums, which the reader of workbooks does not test. */
export function storedZip(parts: readonly { name: string; bytes: Buffer }[]): ArrayBuffer {
  const [bodies, directory]: Buffer[][] = [[], []];
  let offset = 0;
  for (const { name: text, bytes } of parts) {
    const name = Buffer.from(text);
    const [size, nameLength] = [bytes.length, name.length];
    const header = fields(30, { 0: LOCAL_HEADER, 18: size, 22: size, 26: nameLength });
    bodies.push(header, name, bytes);
    directory.push(
      fields(46, { 0: DIRECTORY_ENTRY, 8: UTF8_NAME, 20: size, 24: size, 28: nameLength, 42: offset }),
      name,
    );
    offset += header.length + nameLength + size;
  }
  const listed = Buffer.concat(directory);
  const end = fields(22, {
    0: END_OF_DIRECTORY.readUInt32LE(),
    8: parts.length * 0x10001,
    12: listed.length,
    16: offset,
  });
  const zip = new Uint8Array(offset + listed.length + end.length);
  [...bodies, listed, end].reduce((at, piece) => at + piece.copy(zip, at), 0);
  return zip.buffer;
}

/** Zeros, with four-byte numbers at these offsets. */
function fields(length: number, values: Record<number, number>): Buffer {
  const bytes = Buffer.alloc(length);
  for (const [at, value] of Object.entries(values)) bytes.writeUInt32LE(value, Number(at));
  return bytes;
}

function zip64Values(extra: Buffer): number[] {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== 1) continue;
    const length = extra.readUInt16LE(at + 2) >> 3;
    return Array.from({ length }, (_, index) => Number(extra.readBigUInt64LE(at + 4 + 8 * index)));
  }
  return [];
}
