import {
  accessSync,
  chmodSync,
  constants,
  existsSync,
  readdirSync,
  realpathSync,
  rmdirSync,
  statSync,
  writeFileSync,
} from "node:fs";
import type { Attributes, StatedAttributes } from "../datasets/attributes.js";
import { abandon, fileSink, stagedSink, type ByteSink } from "../datasets/byte-sink.js";
import { attempt } from "../datasets/file-errors.js";
import { Locks } from "../datasets/atomic/locks.js";
import { makeFolder } from "../datasets/make-folder.js";
import { neighbourOf } from "../datasets/neighbour.js";
import { Transaction } from "../datasets/atomic/transaction.js";
import { Abend } from "../diagnostics/diagnostic.js";
import { linesForReading } from "./for-reading.js";

export const STANDARD_OUTPUT = "-";

/** Where a conversion's result goes. Nothing is replaced until `commit`. */
export class Destination {
  readonly name: string;
  /** Records, rows or lines. */
  written = 0;
  attributes?: Attributes;
  /** Further paths for the same records. */
  copies: readonly string[] = [];
  private readonly locks = new Locks();
  private readonly changes = new Transaction(this.locks);
  private folders: string[] = [];
  private readonly sinks: ByteSink[] = [];

  constructor(
    readonly path: string,
    readonly stated: StatedAttributes,
    private readonly print: (bytes: Uint8Array) => void,
    readonly isTerminal: boolean,
  ) {
    this.name = this.isFile ? path : "standard output";
  }

  get isFile(): boolean {
    return this.path !== STANDARD_OUTPUT;
  }

  openRecords(attributes: Attributes): ByteSink {
    this.attributes = attributes;
    if (!this.isFile) return this.isTerminal ? linesForReading(this.printer(), attributes) : this.printer();
    const sinks = [this.path, ...this.copies].map((path) =>
      this.kept(stagedSink(this.changes, path, path, attributes, false)),
    );
    return {
      name: this.name,
      write: (bytes) => {
        for (const sink of sinks) sink.write(bytes);
      },
      close: () => undefined,
    };
  }

  openText(): ByteSink {
    if (!this.isFile) return this.printer();
    const temporary = this.stage(this.path);
    this.changes.delete(neighbourOf(this.path));
    const sink = this.kept(fileSink(temporary, this.name));
    if (existsSync(this.path)) chmodSync(temporary, statSync(this.path).mode);
    return sink;
  }

  /** A small file that goes with the result. */
  writeBeside(path: string, text: string): void {
    attempt(`write ${path}`, () => {
      writeFileSync(this.stage(path), text);
    });
  }

  /** It is taken away again if the conversion fails. */
  makeFolder(path: string): void {
    if (attempt(`make the folder ${path}`, () => makeFolder(path))) this.folders.push(path);
  }

  commit(): void {
    for (const sink of this.sinks) sink.close();
    this.changes.commit();
    this.folders = [];
  }

  /** Harmless after `commit`. */
  discard(): void {
    for (const sink of this.sinks) abandon(sink);
    this.changes.discard();
    this.locks.release();
    for (const folder of this.folders) if (readdirSync(folder).length === 0) rmdirSync(folder);
  }

  private stage(path: string): string {
    return attempt(`write ${path}`, () => {
      this.changes.reserve(path);
      if (!existsSync(path)) return this.changes.stage(path);
      if (!statSync(path).isFile()) throw new Abend({ id: "DAT001E", text: `cannot write ${path}: it is not a file` });
      accessSync(path, constants.W_OK);
      return this.changes.stage(path, realpathSync(path));
    });
  }

  private kept(sink: ByteSink): ByteSink {
    this.sinks.push(sink);
    return sink;
  }

  private printer(): ByteSink {
    return { name: this.name, write: this.print, close: () => undefined };
  }
}
