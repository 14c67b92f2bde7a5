import { accessSync, constants, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { fileToRead, openWithAttributes, storedAttributes, type FileAllocation } from "../../../datasets/allocation.js";
import { firstStated, formatAttributes, type StatedAttributes } from "../../../datasets/attributes.js";
import { fileSink } from "../../../datasets/byte-sink.js";
import { chunksOf, fileSource } from "../../../datasets/byte-source.js";
import { examine } from "../../../datasets/examine.js";
import { attempt } from "../../../datasets/file-errors.js";
import { changed, isSameFile } from "../../../datasets/file-versions.js";
import { neighbourOf } from "../../../datasets/neighbour.js";
import type { Transaction } from "../../../datasets/atomic/transaction.js";
import { Abend } from "../../../diagnostics/diagnostic.js";
import type { Step } from "../../program.js";
import { cannot, type Fault } from "./faults.js";

/** A member as it is stored. It is never framed as records, so it may hold anything. */
export interface StoredMember {
  readonly attributes: StatedAttributes;
  readonly bytes: Iterable<Uint8Array>;
  /** How it would be read, where its attributes are silent. */
  inspect?(): StatedAttributes;
}

/** A member's name, and the means to get it if it is wanted. */
export type Entry = readonly [name: string, stored: () => StoredMember];

type StepFile = FileAllocation & { readonly changes: Transaction };

/** The library that a DD leads to, even if the DD names one of its members. */
export class Library {
  private constructor(
    private readonly step: Step,
    private readonly dd: string,
    /** The members that it had when it was opened. */
    private readonly names: readonly string[],
  ) {}

  static at(step: Step, dd: string): Library | undefined {
    const { name = "", member } = step.dds.nameOf(dd) ?? {};
    const whole = member === undefined ? dd : step.dds.forDataSet({ name });
    const members = step.dds.members(whole);
    return members && new Library(step, whole, members);
  }

  members(): Entry[] {
    return this.names.map((name) => [name, () => this.stored(name)]);
  }

  get attributes(): StatedAttributes {
    return this.step.dds.attributesOf(this.dd);
  }

  has(member: string): boolean {
    const { path, changes } = this.fileOf(this.ddOf(member));
    return changes.current(path) !== undefined;
  }

  isSameAs(other: Library): boolean {
    return resolve(this.fileOf(this.dd).path) === resolve(other.fileOf(other.dd).path);
  }

  /** To read or write its records by. */
  ddOf(member: string): string {
    return this.step.dds.forMember(this.dd, member);
  }

  stored(member: string): StoredMember {
    const file = this.fileOf(this.ddOf(member));
    const name = `${this.dd} (${file.path})`;
    const { source: described, stated: attributes } = openWithAttributes(file, name);
    described.close();
    const open = () => {
      const source = fileSource(fileToRead(file, name), name);
      if (isSameFile(described.version, source.version)) return source;
      source.close();
      throw changed(name);
    };
    function* chunks() {
      const source = open();
      try {
        yield* chunksOf(source);
      } finally {
        source.close();
      }
    }
    const inspect = () => {
      const source = open();
      try {
        const { filedata, ccsid } = examine(
          source,
          attributes,
          {},
          this.step.settings.ccsid,
          () => undefined,
        ).attributes;
        return { filedata, ccsid };
      } catch (error) {
        if (error instanceof Abend) return {}; // What cannot be read as records is still to be copied.
        throw error;
      } finally {
        source.close();
      }
    };
    return { attributes, bytes: chunks(), inspect };
  }

  /** Adds or replaces a member, when the step returns. */
  store(name: string, member: StoredMember): void {
    const { path, changes } = this.fileOf(this.ddOf(name));
    // The library's own code page and framing must not pass for those of a member that has others.
    const { filedata, ccsid } = storedAttributes(this.fileOf(this.dd));
    const attributes = firstStated(
      member.attributes,
      (filedata ?? ccsid) === undefined ? {} : (member.inspect?.() ?? {}),
    );
    const sink = attempt(`write ${path}`, () => {
      const old = changes.current(path);
      if (old !== undefined) accessSync(old, constants.W_OK);
      changes.reserve(dirname(path));
      describe(path, attributes, changes);
      return fileSink(changes.stage(path), `${this.dd} (${path})`);
    });
    try {
      for (const chunk of member.bytes) sink.write(chunk);
    } finally {
      sink.close();
    }
  }

  /** A new library takes the record format and length that it was not given. */
  inherit({ recfm, lrecl }: StatedAttributes): void {
    if (this.names.length > 0 || (recfm ?? lrecl) === undefined) return;
    const { path, changes } = this.fileOf(this.dd);
    attempt(`write ${neighbourOf(path)}`, () => {
      describe(path, firstStated(this.attributes, { recfm, lrecl }), changes);
    });
  }

  private fileOf(dd: string): StepFile {
    return this.step.dds.get(dd)?.find(({ kind }) => kind === "file") as StepFile;
  }
}

function describe(path: string, attributes: StatedAttributes, changes: Transaction): void {
  const line = formatAttributes(attributes);
  if (line === "") changes.delete(neighbourOf(path));
  else writeFileSync(changes.stage(neighbourOf(path)), `${line}\n`);
}

export const notALibrary = (code: number, dd: string): Fault =>
  cannot(
    code,
    `${dd} is not a library`,
    "A library is a folder. In JCL, give a new one directory blocks in SPACE, or DSNTYPE=LIBRARY.",
  );
