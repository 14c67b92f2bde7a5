import { statSync } from "node:fs";
import { join } from "node:path";
import { declaredAttributes, sizeOf, type Allocation, type FileAllocation } from "../datasets/allocation.js";
import type { Transaction } from "../datasets/atomic/transaction.js";
import type { StatedAttributes } from "../datasets/attributes.js";
import { membersIn, type Catalog } from "../datasets/catalog.js";
import { formatDataSetName, isMemberName, type DataSetName } from "../datasets/data-set-name.js";
import type { Cluster } from "../datasets/definitions.js";
import { Abend } from "../diagnostics/diagnostic.js";
import type { Allocations } from "../programs/program.js";

export type Dds = ReadonlyMap<string, readonly Allocation[]>;

/** The cluster that a DD names or makes. A temporary is not in the catalog, whatever there has its name. */
export function clusterIn(parts: readonly Allocation[] | undefined, catalog: Catalog): Cluster | undefined {
  const file = parts?.find((part) => part.kind === "file");
  const definition = file?.dataSet && !file.temporary ? catalog.definition(file.dataSet.name) : undefined;
  return definition?.type === "CLUSTER" ? definition : file?.cluster;
}

/** A step's DDs, with those that its program adds as it runs. */
export class StepDds implements Allocations {
  private readonly added = new Map<string, readonly Allocation[]>();

  constructor(
    private readonly given: Dds,
    private readonly catalog: Catalog,
    private readonly changes: Transaction,
  ) {}

  /** Each file as the step's earlier operations have left it. */
  get(dd: string): readonly Allocation[] | undefined {
    const parts = this.added.get(dd) ?? this.given.get(dd);
    return parts?.map((part) => (part.kind === "file" ? { ...part, changes: this.changes } : part));
  }

  has(dd: string): boolean {
    return this.get(dd) !== undefined;
  }

  nameOf(dd: string): DataSetName | undefined {
    const file = this.files(dd).at(0);
    return file?.temporary ? undefined : file?.dataSet;
  }

  clusterOf(dd: string): Cluster | undefined {
    return clusterIn(this.get(dd), this.catalog.within(this.changes));
  }

  attributesOf(dd: string): StatedAttributes {
    const first = this.get(dd)?.at(0);
    return first ? declaredAttributes(first) : {};
  }

  hasRecords(dd: string): boolean {
    return this.files(dd).some((file) => sizeOf(file) > 0);
  }

  forDataSet(dataSet: DataSetName): string {
    const path = this.catalog.pathOf(dataSet);
    const name = formatDataSetName(dataSet);
    // A name of one part may be a DD's too.
    return this.add(this.given.has(name) ? `'${name}'` : name, {
      kind: "file",
      path,
      dataSet,
      stated: {},
      keepsFormat: true,
    });
  }

  members(dd: string): string[] | undefined {
    const libraries = this.libraries(dd);
    if (libraries.length === 0) return undefined;
    return [...new Set(libraries.flatMap(({ path }) => membersIn(path, this.changes)))].sort();
  }

  forMember(dd: string, member: string): string {
    const libraries = this.libraries(dd);
    if (libraries.length === 0) throw new Abend({ id: "DAT001E", text: `${dd} is not a library` });
    if (!isMemberName(member)) throw new Abend({ id: "DAT001E", text: `${member} is not a member name` });
    const library = libraries.find(({ path }) => this.changes.current(join(path, member))) ?? libraries[0];
    const dataSet = { name: library.dataSet?.name ?? dd, member };
    const path = join(library.path, member);
    return this.add(`${dd}(${member})`, { ...library, path, dataSet, append: false, keepsFormat: true });
  }

  private add(dd: string, allocation: Allocation): string {
    this.added.set(dd, [allocation]);
    return dd;
  }

  private files(dd: string): FileAllocation[] {
    return (this.get(dd) ?? []).filter((part) => part.kind === "file");
  }

  private libraries(dd: string): FileAllocation[] {
    return this.files(dd).filter(({ path }) => {
      const file = this.changes.current(path);
      return file !== undefined && statSync(file).isDirectory();
    });
  }
}
