import { closeSync, fstatSync, openSync, readSync, statSync } from "node:fs";
import { Abend } from "../diagnostics/diagnostic.js";
import { renewLeases } from "./atomic/leases.js";
import { attempt } from "./file-errors.js";
import { changed, isRewritten, type FileVersion } from "./file-versions.js";

/** Bytes that can be read more than once: first to inspect them, then for their records. */
export interface ByteSource {
  /** What a message calls it: "SYS010 (data/LIST.A)". */
  readonly name: string;
  readonly size: number;
  /** Where the last read ended. */
  position: number;
  /** Fills `into` from `position`, and returns less than its length only at the end. */
  read(into: Uint8Array, position: number): number;
  close(): void;
}

export const CHUNK_SIZE = 1 << 20;

export interface FileSource extends ByteSource {
  readonly version: FileVersion;
}

/** It gives the bytes of the file as it was opened, or abends. */
export function fileSource(path: string, name: string): FileSource {
  const found = attempt(`read ${name}`, () => statSync(path));
  if (!found.isFile()) {
    const kind = found.isDirectory()
      ? "a folder; name one of its members"
      : "a pipe or a device; save it as a file first";
    throw new Abend({ id: "DAT001E", text: `cannot read ${name}: it is ${kind}` });
  }
  const file = attempt(`read ${name}`, () => openSync(path, "r"));
  const look = () => attempt(`read ${name}`, () => fstatSync(file));
  const version = look();
  return {
    name,
    version,
    size: version.size,
    position: 0,
    read(into, position) {
      const wanted = Math.max(0, Math.min(into.length, version.size - position));
      for (let filled = 0; filled < wanted;) {
        const count = attempt(`read ${name}`, () => readSync(file, into, filled, wanted - filled, position + filled));
        if (count === 0) throw changed(name);
        filled += count;
      }
      if (isRewritten(version, look())) throw changed(name);
      renewLeases();
      this.position = position + wanted;
      return wanted;
    },
    close: () => {
      closeSync(file);
    },
  };
}

export function memorySource(bytes: Uint8Array, name: string): ByteSource {
  return {
    name,
    size: bytes.length,
    position: 0,
    read(into, position) {
      const part = bytes.subarray(position, position + into.length);
      into.set(part);
      this.position = position + part.length;
      return part.length;
    },
    close: () => undefined,
  };
}

export function readPart(source: ByteSource, position: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  return bytes.subarray(0, source.read(bytes, position));
}

/** The whole source, in pieces that share one buffer. */
export function* chunksOf(source: ByteSource): Generator<Buffer> {
  const buffer = Buffer.allocUnsafe(Math.min(CHUNK_SIZE, source.size));
  for (let position = 0; position < source.size; position += buffer.length) {
    yield buffer.subarray(0, source.read(buffer, position));
  }
}
