import type { Catalog } from "../../../datasets/catalog.js";
import {
  type Cluster,
  type Definition,
  DEFINITION_ENDING,
  type GenerationGroup,
  type Path,
} from "../../../datasets/definitions.js";
import { namesIn } from "../../../datasets/atomic/leftovers.js";
import { isGeneric, matches } from "../patterns.js";

export interface ClusterEntry {
  readonly type: "CLUSTER" | "AIX";
  readonly name: string;
  readonly cluster: Cluster;
}

export type Entry =
  | ClusterEntry
  | { readonly type: "NONVSAM"; readonly name: string }
  | { readonly type: "GDG"; readonly name: string; readonly group: GenerationGroup }
  | { readonly type: "PATH"; readonly name: string; readonly path: Path }
  | { readonly type: "DATA" | "INDEX"; readonly name: string; readonly owner: ClusterEntry };

export type EntryType = Entry["type"];

export const isCluster = (entry?: Entry): entry is ClusterEntry => entry !== undefined && "cluster" in entry;

/** The catalog as IDCAMS shows it, in which a cluster's components are entries too. It is as the command found it. */
export class Entries {
  private loaded?: Map<string, Entry>;

  /** `defined` holds every name that may have a definition, which saves seeking one for each file of the folder. */
  constructor(
    readonly catalog: Catalog,
    private readonly defined: Set<string>,
  ) {}

  static definedOnDisk(catalog: Catalog): Set<string> {
    const names = catalog.names();
    const files = new Set(namesIn(catalog.folder));
    return new Set(names.filter((name) => files.has(name + DEFINITION_ENDING)));
  }

  get(name: string): Entry | undefined {
    return this.byName().get(name);
  }

  /** In EBCDIC's order, where digits follow letters. */
  all(): Entry[] {
    const weight = ({ name }: Entry) => name.replace(/\d/g, "~$&").replaceAll(".", " ");
    return [...this.byName().values()].sort((a, b) => (weight(a) < weight(b) ? -1 : 1));
  }

  matching(pattern: string): Entry[] {
    if (!isGeneric(pattern)) return [this.get(pattern) ?? []].flat();
    return this.all().filter(({ name }) => matches(pattern, name));
  }

  componentsOf({ cluster: { data, index } }: ClusterEntry): Entry[] {
    return [data, index].flatMap((name) => this.get(name ?? "") ?? []);
  }

  /** The alternate indexes and paths that are defined directly over `name`. */
  dependentsOf(name: string): Entry[] {
    return [...this.byName().values()].filter((entry) => relativeOf(entry) === name);
  }

  define(name: string, definition: Definition): void {
    this.defined.add(name);
    this.catalog.define(name, definition);
  }

  private byName(): Map<string, Entry> {
    if (this.loaded) return this.loaded;
    const entries = this.catalog
      .names()
      .flatMap((name) => entriesFor(name, this.defined.has(name) ? this.catalog.definition(name) : undefined));
    // A file that was put under a component's name afterwards must stay within reach.
    const componentsFirst = entries.sort((a, b) => Number("owner" in b) - Number("owner" in a));
    return (this.loaded = new Map(componentsFirst.map((entry) => [entry.name, entry])));
  }
}

/** The base of an alternate index, or the entry of a path. */
export function relativeOf(entry: Entry): string | undefined {
  if (entry.type === "PATH") return entry.path.entry;
  return isCluster(entry) ? entry.cluster.alternate?.base : undefined;
}

function entriesFor(name: string, definition?: Definition): Entry[] {
  if (!definition) return [{ type: "NONVSAM", name }];
  if (definition.type === "GDG") return [{ type: "GDG", name, group: definition }];
  if (definition.type === "PATH") return [{ type: "PATH", name, path: definition }];
  const owner: ClusterEntry = { type: definition.alternate ? "AIX" : "CLUSTER", name, cluster: definition };
  const index: Entry[] = definition.index === undefined ? [] : [{ type: "INDEX", name: definition.index, owner }];
  return [owner, { type: "DATA", name: definition.data, owner }, ...index];
}
