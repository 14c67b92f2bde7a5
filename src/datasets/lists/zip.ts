import { inflateRawSync } from "node:zlib";

const END_OF_DIRECTORY = Buffer.from("PK\x05\x06", "latin1");
const DIRECTORY_ENTRY = 0x02014b50;
const LOCAL_HEADER = 0x04034b50;
const IN_ZIP64_FIELD = 0xffffffff;
const ZIP64_TAG = 1;
const STORED = 0;
const UTF8_NAME = 0x800;

/** Where the fields of each kind of header lie. A name follows at `length`. */
const Local = { packedSize: 18, size: 22, nameLength: 26, extraLength: 28, length: 30 };
const Listed = {
  flags: 8,
  method: 10,
  packedSize: 20,
  size: 24,
  nameLength: 28,
  extraLength: 30,
  commentLength: 32,
  header: 42,
  length: 46,
};
const End = { counts: 8, directorySize: 12, directory: 16, length: 22 };
/** The place of the Zip64 end record is given just before the usual one. */
const Zip64End = { pointer: -12, directory: 48 };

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
  let at = zip.readUInt32LE(end < 0 ? zip.length : end + End.directory);
  if (at === IN_ZIP64_FIELD)
    at = Number(zip.readBigUInt64LE(Number(zip.readBigUInt64LE(end + Zip64End.pointer)) + Zip64End.directory));
  const entries: ZipEntry[] = [];
  while (zip.readUInt32LE(at) === DIRECTORY_ENTRY) {
    const extra = at + Listed.length + zip.readUInt16LE(at + Listed.nameLength);
    const comment = extra + zip.readUInt16LE(at + Listed.extraLength);
    const wide = zip64Values(zip.subarray(extra, comment));
    const [size, packedSize, header] = [Listed.size, Listed.packedSize, Listed.header]
      .map((field) => zip.readUInt32LE(at + field))
      .map((value) => (value === IN_ZIP64_FIELD ? (wide.shift() ?? value) : value));
    const start =
      header +
      Local.length +
      zip.readUInt16LE(header + Local.nameLength) +
      zip.readUInt16LE(header + Local.extraLength);
    const packed = zip.subarray(start, start + packedSize);
    const isStored = zip.readUInt16LE(at + Listed.method) === STORED;
    entries.push({
      name: zip.toString("utf8", at + Listed.length, extra),
      size: isStored ? packed.length : size,
      expand: () => (isStored ? packed : inflateRawSync(packed, { maxOutputLength: size + 1 })),
    });
    at = comment + zip.readUInt16LE(at + Listed.commentLength);
  }
  return entries;
}

/** An archive of parts that are not packed. It has no checksums, which the reader of workbooks does not test. */
export function storedZip(parts: readonly { name: string; bytes: Buffer }[]): ArrayBuffer {
  const [bodies, directory]: Buffer[][] = [[], []];
  let offset = 0;
  for (const { name: text, bytes } of parts) {
    const name = Buffer.from(text);
    const header = headerOf(LOCAL_HEADER, Local, {
      packedSize: bytes.length,
      size: bytes.length,
      nameLength: name.length,
    });
    const entry = headerOf(DIRECTORY_ENTRY, Listed, {
      flags: UTF8_NAME,
      packedSize: bytes.length,
      size: bytes.length,
      nameLength: name.length,
      header: offset,
    });
    bodies.push(header, name, bytes);
    directory.push(entry, name);
    offset += header.length + name.length + bytes.length;
  }
  const listed = Buffer.concat(directory);
  // The entries are counted twice, in two bytes each: those on this disk, and all.
  const counts = parts.length * 0x10001;
  const end = headerOf(END_OF_DIRECTORY.readUInt32LE(), End, {
    counts,
    directorySize: listed.length,
    directory: offset,
  });
  const zip = new Uint8Array(offset + listed.length + end.length);
  [...bodies, listed, end].reduce((at, piece) => at + piece.copy(zip, at), 0);
  return zip.buffer;
}

/** Each value is written as four bytes, and the rest is zeros. */
function headerOf<Name extends string>(
  signature: number,
  places: Record<Name | "length", number>,
  values: Partial<Record<Name, number>>,
): Buffer {
  const bytes = Buffer.alloc(places.length);
  bytes.writeUInt32LE(signature);
  for (const name of Object.keys(values) as Name[]) bytes.writeUInt32LE(values[name] ?? 0, places[name]);
  return bytes;
}

function zip64Values(extra: Buffer): number[] {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== ZIP64_TAG) continue;
    const length = extra.readUInt16LE(at + 2) >> 3;
    return Array.from({ length }, (_, index) => Number(extra.readBigUInt64LE(at + 4 + 8 * index)));
  }
  return [];
}
