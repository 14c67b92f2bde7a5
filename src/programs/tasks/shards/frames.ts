/**
 * A shard or its result is a file of frames, each of which holds one piece of plain data: the length of a JSON text,
 * the text, and then the bytes of each typed array that it mentions.
 */
import { closeSync, constants, openSync, readSync } from "node:fs";
import { endianness } from "node:os";
import { abandon, fileSink, type ByteSink } from "../../../datasets/byte-sink.js";
import { attempt } from "../../../datasets/file-errors.js";
import { Abend } from "../../../diagnostics/diagnostic.js";

/** Arrays are stored as they lie in memory, so machines of the other byte order have a format of their own. */
export const FORMAT = `1${endianness()}`;

const ARRAY_TYPES = { Uint8Array, Uint16Array, Int32Array };
const LENGTH_BYTES = 4;
/** Node reads and writes less than 2 GB in a call. */
const MOST_BYTES_A_CALL = 1 << 30;

interface ArrayMark {
  readonly typedArray: keyof typeof ARRAY_TYPES;
  readonly length: number;
}

const isMark = (value: unknown): value is ArrayMark =>
  typeof value === "object" && value !== null && "typedArray" in value;

export class FrameWriter {
  bytes = 0;
  private readonly sink: ByteSink;

  /** The file must be new, so that no link can lead the writing elsewhere. */
  constructor(path: string) {
    this.sink = fileSink(path, `the shard ${path}`, "wx");
  }

  write(data: unknown): void {
    const arrays: Uint8Array[] = [];
    const text = JSON.stringify(data, (_, value: unknown) => {
      if (!ArrayBuffer.isView(value)) return value;
      arrays.push(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
      return { typedArray: value.constructor.name, length: (value as Uint8Array).length };
    });
    const head = Buffer.alloc(LENGTH_BYTES + Buffer.byteLength(text));
    head.writeUInt32LE(head.write(text, LENGTH_BYTES));
    for (const part of [head, ...arrays]) {
      for (let at = 0; at < part.length; at += MOST_BYTES_A_CALL)
        this.sink.write(part.subarray(at, at + MOST_BYTES_A_CALL));
      this.bytes += part.length;
    }
  }

  close(): void {
    this.sink.close();
  }

  abandon(): void {
    abandon(this.sink);
  }
}

/** Reads file after file into the same buffers, so what it yields holds only until the next is asked for. */
export class FrameReader {
  private readonly buffers: ArrayBuffer[] = [];

  /** The count comes from the writer, so that a file that lost its end cannot pass for a whole one. */
  *read(path: string, frames: number): Generator {
    const doing = `read the shard ${path}`;
    const file = attempt(doing, () => openSync(path, constants.O_RDONLY | constants.O_NOFOLLOW));
    const fill = <Bytes extends Uint8Array>(bytes: Bytes): Bytes => {
      for (let at = 0; at < bytes.length;) {
        const wanted = Math.min(bytes.length - at, MOST_BYTES_A_CALL);
        const count = attempt(doing, () => readSync(file, bytes, at, wanted, null));
        if (count === 0) throw new Abend({ id: "DAT003E", text: `the shard ${path} is cut off` });
        at += count;
      }
      return bytes;
    };
    try {
      for (let frame = 0; frame < frames; frame++) yield this.readFrame(fill);
    } catch (error) {
      if (error instanceof Abend) throw error;
      throw new Abend({ id: "DAT003E", text: `the shard ${path} is damaged` });
    } finally {
      closeSync(file);
    }
  }

  private readFrame(fill: <Bytes extends Uint8Array>(bytes: Bytes) => Bytes): unknown {
    const text = fill(Buffer.alloc(fill(Buffer.alloc(LENGTH_BYTES)).readUInt32LE()));
    let arrays = 0;
    return JSON.parse(text.toString(), (_, value: unknown) => {
      if (!isMark(value)) return value;
      const type = ARRAY_TYPES[value.typedArray];
      const bytes = value.length * type.BYTES_PER_ELEMENT;
      const buffer = this.roomFor(arrays++, bytes);
      fill(new Uint8Array(buffer, 0, bytes));
      return new type(buffer, 0, value.length);
    });
  }

  private roomFor(array: number, bytes: number): ArrayBuffer {
    const known = this.buffers.at(array);
    if (known && known.byteLength >= bytes) return known;
    return (this.buffers[array] = new ArrayBuffer(bytes + (bytes >>> 3)));
  }
}
