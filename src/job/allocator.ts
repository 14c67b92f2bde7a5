import { existsSync } from "node:fs";
import { storedAttributes, type Allocation, type FileAllocation } from "../datasets/allocation.js";
import { namesIn } from "../datasets/atomic/leftovers.js";
import { Transaction } from "../datasets/atomic/transaction.js";
import { WorkFolder } from "../datasets/atomic/work-folder.js";
import { firstStated } from "../datasets/attributes.js";
import { Catalog } from "../datasets/catalog.js";
import { holdsCheckpoint } from "../datasets/checkpoint.js";
import { neighbourOf } from "../datasets/neighbour.js";
import { Abend, Code, type Diagnostic } from "../diagnostics/diagnostic.js";
import { dataSetsOf, type DataSetUse, type Dd, type JobStep, type Naming } from "../jcl/job.js";
import { isKept, nameOf, type Use } from "./dispositions.js";
import { GenerationView } from "./generation-view.js";
import type { Spool } from "./spool.js";
import type { Dds } from "./step-dds.js";

export interface StepAllocation {
  readonly dds: Dds;
  readonly uses: readonly Use[];
}

/** Turns DD statements into files, and holds them to the first part of DISP. */
export class Allocator {
  readonly generations: GenerationView;
  private readonly work = new WorkFolder();
  /** The files that a failed step should have written, each with the reason not to read it. */
  private readonly spoiled = new Map<string, string>();

  constructor(
    private readonly catalog: Catalog,
    private readonly spool: Spool,
  ) {
    this.generations = new GenerationView(catalog);
  }

  allocate(step: JobStep): StepAllocation {
    const refusals: Diagnostic[] = [];
    const found = [...step.dds].map(([name, parts]) => {
      const resolved = parts.flatMap<Dd | Use>((dd) => (dd.kind === "data set" ? this.usesOf(name, dd, refusals) : dd));
      return [name, resolved] as const;
    });
    if (refusals.length > 0) throw new Abend(refusals, Code.badCards);

    const uses = found.flatMap(([, parts]) => parts.filter((part) => "path" in part));
    for (const use of uses) prepare(use);
    const allocationOf = (dd: Dd | Use, name: string): Allocation => {
      if ("path" in dd)
        return { ...fileAllocation(dd, dd.path), spoiled: dd.existed ? this.spoiled.get(dd.path) : undefined };
      return dd.kind === "sysout"
        ? { kind: "sysout", path: this.spool.pathFor(step.name, name), stated: dd.stated }
        : otherAllocation(dd);
    };
    return { uses, dds: new Map(found.map(([name, parts]) => [name, parts.map((dd) => allocationOf(dd, name))])) };
  }

  spoil({ path }: Use, step: string): void {
    this.spoiled.set(path, `step ${step}, which was to write it, has failed`);
  }

  /** The data set has been written or deleted since it was spoiled. */
  renew({ path }: Use): void {
    this.spoiled.delete(path);
  }

  /** The checkpoint that an interrupted run of the step has left. */
  checkpointOf(step: JobStep): string | undefined {
    const named = dataSetsOf(step).filter(({ temporary }) => !temporary);
    return named.map(({ dataSet }) => this.catalog.pathOf(dataSet)).find(holdsCheckpoint);
  }

  endJob(): void {
    this.work.remove();
  }

  private usesOf(dd: string, given: DataSetUse, refusals: Diagnostic[]): Use[] {
    const refuse = (text: string, hint?: string) => {
      refusals.push({ id: "JCL003E", text, place: given.place, hint });
      return [];
    };
    const dataSets = this.generations.resolve(given);
    if (typeof dataSets === "string")
      return refuse(
        dataSets,
        this.generations.hasGroup(given.dataSet.name) ? undefined : "IDCAMS makes one, with DEFINE GDG.",
      );
    const model = given.model && this.locate(given.model);
    if (given.model?.isRequired && !model) return refuse(`${nameOf(given.model)}, which LIKE names, is not found`);
    const catalog = this.catalogOf(given);
    return dataSets.flatMap((dataSet) => {
      const path = catalog.pathOf(dataSet);
      const makesLibrary =
        dataSet.member !== undefined && (!catalog.has({ name: dataSet.name }) || isHalfMade(catalog, given));
      const plain = { ...given, dataSet, dd, catalog, path, makesLibrary };
      const use = { ...plain, existed: this.exists(plain) };
      const refusal = refusalOf(use);
      if (refusal) return refuse(...refusal);
      return model && !use.existed ? modelledOn(use, model) : use;
    });
  }

  private exists(use: Omit<Use, "existed">): boolean {
    const { catalog, dataSet, path, status, temporary } = use;
    if (status !== "NEW" && this.spoiled.has(path)) return true;
    if (!catalog.has(dataSet)) return dataSet.member === undefined && catalog.definition(dataSet.name) !== undefined;
    if (status !== "NEW") return !(use.isLibrary && isHalfMade(catalog, use));
    // What a killed run left of a new data set, a checkpoint or a bare folder, must not stop the step from running again.
    const isBareFolder =
      catalog.isLibrary(dataSet.name) && catalog.members(dataSet.name).length === 0 && !existsSync(neighbourOf(path));
    return !temporary && !holdsCheckpoint(path) && !isBareFolder;
  }

  private locate(naming: Naming): Pick<Use, "catalog" | "dataSet"> | undefined {
    const dataSets = this.generations.resolve(naming);
    const catalog = this.catalogOf(naming);
    return typeof dataSets !== "string" && catalog.has(dataSets[0]) ? { catalog, dataSet: dataSets[0] } : undefined;
  }

  private catalogOf({ temporary }: Naming): Catalog {
    return temporary ? new Catalog(this.work.path) : this.catalog;
  }
}

/**
 * A library's folder is made before its step commits, so a kill leaves it with nothing in it and no neighbour. One that
 * was made by hand looks the same, so it passes for new only where that cannot get it deleted.
 */
function isHalfMade(catalog: Catalog, use: DataSetUse): boolean {
  const { name } = use.dataSet;
  const mayMake = use.status === "NEW" || use.status === "MOD";
  if (use.temporary || !mayMake || !isKept(use) || !catalog.isLibrary(name)) return false;
  const folder = catalog.pathOf({ name });
  return !existsSync(neighbourOf(folder)) && catalog.members(name).length === 0 && namesIn(folder).length === 0;
}

export function fileAllocation(
  { dataSet, stated, status, temporary, namesVolume, cluster }: DataSetUse,
  path: string,
): FileAllocation {
  const isTape = status === "OLD" && namesVolume;
  return {
    kind: "file",
    path,
    stated,
    dataSet,
    temporary,
    cluster,
    append: status === "MOD",
    shared: status === "SHR",
    keepsFormat: !isTape,
  };
}

export function otherAllocation(dd: Dd): Allocation {
  const { stated, place } = dd;
  if (dd.kind !== "in-stream") return { kind: "dummy", stated };
  return { kind: "in-stream", file: place.card.file, firstLine: dd.firstLine, lines: dd.lines, stated };
}

function refusalOf(use: Use): [text: string, hint: string] | undefined {
  const { status, temporary, dataSet, existed, generation = 0 } = use;
  if (status === "NEW" && existed)
    return [
      `${nameOf(use)} already exists, and DISP=NEW never overwrites`,
      "Delete it in an earlier step, or say DISP=OLD to replace it.",
    ];
  const mayBeWritten =
    (status === "OLD" && use.namesVolume && !temporary) ||
    (dataSet.member !== undefined && use.catalog.has({ name: dataSet.name }));
  if (existed || status === "NEW" || status === "MOD" || mayBeWritten) return undefined;
  const text = `data set ${nameOf(use)} is not found`;
  if (generation > 0)
    return [text, "No earlier step made it. After a restart, what the first run made as (+1) is (0)."];
  return [text, temporary ? "No earlier step passed it." : `It would be the file ${use.path}.`];
}

function modelledOn(use: Use, { catalog, dataSet }: Pick<Use, "catalog" | "dataSet">): Use {
  const { recfm, lrecl } = storedAttributes({ kind: "file", path: catalog.pathOf(dataSet), dataSet, stated: {} });
  const stated = firstStated(use.stated, { recfm, lrecl });
  if (!use.model?.isRequired) return { ...use, stated };
  const definition = catalog.definition(dataSet.name);
  const { name } = use.dataSet;
  const cluster =
    definition?.type === "CLUSTER"
      ? { ...definition, data: `${name}.DATA`, index: definition.index && `${name}.INDEX` }
      : undefined;
  const isLibrary = use.isLibrary || (dataSet.member === undefined && catalog.isLibrary(dataSet.name));
  return { ...use, stated, isLibrary, cluster: use.cluster ?? cluster };
}

function prepare({ catalog, dataSet, existed, status, isLibrary, temporary }: Use): void {
  if (existed || status === "SHR") return;
  if (temporary && catalog.has(dataSet)) {
    const changes = new Transaction();
    catalog.within(changes).delete(dataSet);
    changes.commit();
  }
  catalog.prepare(dataSet, isLibrary);
}
