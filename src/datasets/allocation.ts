import { existsSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { Abend } from "../diagnostics/diagnostic.js";
import { recover } from "./atomic/recovery.js";
import type { Transaction } from "./atomic/transaction.js";
import { firstStated, type StatedAttributes } from "./attributes.js";
import { fileSource } from "./byte-source.js";
import type { DataSetName } from "./data-set-name.js";
import type { Cluster } from "./definitions.js";
import { changed, isSameFile, versionOf } from "./file-versions.js";
import { readNeighbour } from "./neighbour.js";

export interface FileAllocation {
  readonly kind: "file";
  readonly path: string;
  readonly stated: StatedAttributes;
  /** Absent when the file was named by its path. */
  readonly dataSet?: DataSetName;
  readonly append?: boolean;
  readonly temporary?: boolean;
  /** The cluster that its DD makes, which is not in the catalog until the step ends. */
  readonly cluster?: Cluster;
  /** DISP=SHR: the step is not expected to write it. */
  readonly shared?: boolean;
  /** When it is written, it keeps the record format and length that it has, as a data set on disk does. */
  readonly keepsFormat?: boolean;
  /** The step's changes, through which the file is to be seen. */
  readonly changes?: Transaction;
  /** Why it must not be read. */
  readonly spoiled?: string;
}

export interface InStreamAllocation {
  readonly kind: "in-stream";
  readonly stated: StatedAttributes;
  readonly file: string;
  readonly firstLine: number;
  readonly lines: readonly string[];
}

/** What a DD leads to. A concatenation is a list of these. */
export type Allocation =
  | FileAllocation
  | InStreamAllocation
  | { readonly kind: "sysout"; readonly stated: StatedAttributes; readonly path: string }
  | { readonly kind: "dummy"; readonly stated: StatedAttributes };

const MOST_TRIES = 10;

export const DUMMY: Allocation = { kind: "dummy", stated: {} };

/** The parts of a concatenation that are read: as on z/OS, reading ends at a DUMMY. */
export function untilDummy(allocations: readonly Allocation[]): readonly Allocation[] {
  const firstDummy = allocations.findIndex(({ kind }) => kind === "dummy");
  return firstDummy < 0 ? allocations : allocations.slice(0, Math.max(firstDummy, 1));
}

/** What a writer locks: a library is held as a whole. */
export const pathToHold = ({ path, dataSet }: FileAllocation): string => (dataSet?.member ? dirname(path) : path);

/** What a file's neighbour says, and for a member what its library's does. */
export function storedAttributes({ path, dataSet, changes }: FileAllocation): StatedAttributes {
  recover(path);
  return firstStated(readNeighbour(path, changes), dataSet?.member ? readNeighbour(dirname(path), changes) : {});
}

/** The attributes that an input has without being opened: its DD's, then those that are stored. */
export function declaredAttributes(allocation: Allocation): StatedAttributes {
  return allocation.kind === "file" ? firstStated(allocation.stated, storedAttributes(allocation)) : allocation.stated;
}

/** The file to read. It differs from the allocation's path when the step itself has written it. */
export function fileToRead({ path, changes, spoiled }: FileAllocation, name: string): string {
  const file = changes ? changes.current(path) : path;
  if (spoiled !== undefined && (file === undefined || file === path))
    throw new Abend({ id: "DAT001E", text: `cannot read ${name}: ${spoiled}` });
  if (file === undefined && existsSync(path))
    throw new Abend({ id: "DAT001E", text: `cannot read ${name}: the step has deleted it` });
  if (file === path) changes?.watch(path, name);
  return file ?? path;
}

/** Opens a file with the attributes that were stored with those very bytes, although another job may be replacing both. */
export function openWithAttributes(allocation: FileAllocation, name: string) {
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    recover(allocation.path);
    const file = fileToRead(allocation, name);
    const source = fileSource(file, name);
    try {
      const stated = declaredAttributes(allocation);
      // A commit replaces the neighbour first. If that was a new one, then after this the data is new too.
      recover(allocation.path);
      if (isSameFile(source.version, versionOf(file))) return { source, stated };
    } catch (error) {
      source.close();
      throw error;
    }
    source.close();
  }
  throw changed(name);
}

/** 0 if there is no such file. */
export function sizeOf({ path, changes }: FileAllocation): number {
  const file = changes ? changes.current(path) : path;
  return file === undefined ? 0 : (statSync(file, { throwIfNoEntry: false })?.size ?? 0);
}
