import { chmodSync, cpSync, mkdirSync, statSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { isLeftover, namesIn } from "./atomic/leftovers.js";
import { recover, recoverFolder } from "./atomic/recovery.js";
import { Transaction } from "./atomic/transaction.js";
import { formatAttributes, type StatedAttributes } from "./attributes.js";
import { isMemberName, parseQuotedName, type DataSetName } from "./data-set-name.js";
import { DEFINITION_ENDING, formatDefinition, readDefinition, type Definition } from "./definitions.js";
import { attempt } from "./file-errors.js";
import { makeFolder } from "./make-folder.js";
import { neighbourOf, readNeighbour } from "./neighbour.js";

const WHOLE = { recursive: true, dereference: true };

const definitionOf = (path: string) => path + DEFINITION_ENDING;
const filesOf = (path: string) => [path, neighbourOf(path), definitionOf(path)];

/** Data sets as files of one folder. A library is a folder of members. Changes take effect when `changes` commits. */
export class Catalog {
  constructor(
    readonly folder: string,
    private readonly changes = new Transaction(),
  ) {}

  /** The same catalog, seen and changed through a transaction. */
  within(changes: Transaction): Catalog {
    return new Catalog(this.folder, changes);
  }

  pathOf({ name, member }: DataSetName): string {
    return join(this.folder, name, member ?? "");
  }

  /** Whether it has a file or folder. A generation group has neither, only a definition. */
  has(dataSet: DataSetName): boolean {
    return this.find(this.pathOf(dataSet)) !== undefined;
  }

  isLibrary(name: string): boolean {
    const file = this.find(this.pathOf({ name }));
    return file !== undefined && statSync(file).isDirectory();
  }

  /** Every data set and definition, in order. */
  names(): string[] {
    recoverFolder(this.folder);
    const names = this.changes.namesIn(this.folder).map((file) => basename(file, DEFINITION_ENDING));
    const isDataSet = (name: string) => !/[a-z ()]/.test(name) && typeof parseQuotedName(name) !== "string";
    return [...new Set(names)].filter(isDataSet).sort();
  }

  members(name: string): string[] {
    return membersIn(this.pathOf({ name }), this.changes);
  }

  /** What its neighbour says. */
  attributes(dataSet: DataSetName): StatedAttributes {
    return readNeighbour(this.pathOf(dataSet), this.changes);
  }

  definition(name: string): Definition | undefined {
    const path = definitionOf(this.pathOf({ name }));
    const file = this.find(path);
    return file === undefined ? undefined : readDefinition(file, path);
  }

  /** Makes the folder that a data set or member is about to be written in, at once. */
  prepare({ name, member }: DataSetName, isLibrary = false): void {
    const folder = isLibrary || member !== undefined ? join(this.folder, name) : this.folder;
    attempt(`make the folder ${folder}`, () => makeFolder(folder));
  }

  /** Makes an empty data set or member. */
  create(dataSet: DataSetName, stated: StatedAttributes): void {
    this.describe(dataSet, stated);
    this.write(dataSet, (path) => path, "");
  }

  describe(dataSet: DataSetName, stated: StatedAttributes): void {
    this.write(dataSet, neighbourOf, `${formatAttributes(stated)}\n`);
  }

  /** Adds or replaces a definition. */
  define(name: string, definition: Definition): void {
    this.write({ name }, definitionOf, formatDefinition(definition));
  }

  delete(dataSet: DataSetName): void {
    const path = this.pathOf(dataSet);
    this.reserve(dataSet);
    for (const file of filesOf(path)) this.changes.delete(file);
  }

  /** Nothing may have the new name yet. */
  rename(from: DataSetName, to: DataSetName): void {
    const [sources, targets] = [filesOf(this.pathOf(from)), filesOf(this.pathOf(to))];
    this.reserve(from);
    this.reserve(to);
    attempt(`rename ${sources[0]}`, () => {
      // The data comes last, so that it is never seen without its neighbour.
      for (let index = sources.length - 1; index >= 0; index--) this.copy(sources[index], targets[index]);
    });
    this.delete(from);
  }

  /** A library is copied as it will be, with the members that have been written and without those deleted. */
  private copy(from: string, to: string): void {
    const file = this.find(from);
    if (file === undefined) return;
    const [copy, found] = [this.changes.stage(to), statSync(file)];
    if (!found.isDirectory()) {
      cpSync(file, copy, WHOLE);
      return;
    }
    recoverFolder(file);
    mkdirSync(copy);
    const hidden = namesIn(file).filter((name) => name.startsWith(".") && !isLeftover(name));
    for (const name of [...this.changes.namesIn(from), ...hidden])
      cpSync(this.changes.current(join(from, name)) ?? join(file, name), join(copy, name), WHOLE);
    chmodSync(copy, found.mode);
  }

  private reserve({ name }: DataSetName): void {
    this.changes.reserve(this.pathOf({ name }));
  }

  private find(path: string): string | undefined {
    recover(path);
    return this.changes.current(path);
  }

  private write(dataSet: DataSetName, fileOf: (path: string) => string, text: string): void {
    const path = this.pathOf(dataSet);
    this.prepare(dataSet);
    this.reserve(dataSet);
    attempt(`write ${fileOf(path)}`, () => {
      writeFileSync(this.changes.stage(fileOf(path)), text);
    });
  }
}

export function membersIn(folder: string, changes: Transaction): string[] {
  recoverFolder(folder);
  return changes.namesIn(folder).filter(isMemberName).sort();
}
