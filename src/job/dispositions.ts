import type { Transaction } from "../datasets/atomic/transaction.js";
import type { Catalog } from "../datasets/catalog.js";
import { formatDataSetName } from "../datasets/data-set-name.js";
import { baseOf, groupOf, rollOff } from "../datasets/generations.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { DataSetUse } from "../jcl/job.js";

/** A DD of a step that is about to run, with the one data set that it has been found to mean. */
export type Use = DataSetUse & {
  readonly dd: string;
  readonly catalog: Catalog;
  readonly path: string;
  readonly existed: boolean;
  /** It names a member, and its library is made for it. */
  readonly makesLibrary: boolean;
};

/** A step that has failed has returned a code, but written nothing. */
export type StepEnd = "ended" | "failed" | "abended";

export const nameOf = ({ dataSet, temporary }: Pick<Use, "dataSet" | "temporary">): string =>
  (temporary ? "&&" : "") + formatDataSetName(dataSet);

/** Whether its DISP says in so many words that it outlives the job. */
export const isKept = ({ normal }: DataSetUse): boolean => normal === "CATLG" || normal === "KEEP";

/** Carries out the second and third parts of DISP. */
export class Dispositions {
  /** Data sets that this job made and passed, and that no step has kept yet. By path. */
  private readonly passed = new Map<string, Use>();

  constructor(
    private readonly tell: (diagnostic: Diagnostic) => void,
    /** Hears what became of each data set, for the job log. */
    private readonly note: (name: string, fate: string) => void,
  ) {}

  dispose(use: Use, end: StepEnd, changes: Transaction): void {
    const catalog = use.catalog.within(changes);
    const isNew = isMadeBy(use);
    const unkept = isNew ? asMade(use) : (this.passed.get(use.path) ?? this.passed.get(libraryOf(use).path));
    const stated = end === "abended" ? (use.abnormal ?? use.normal) : use.normal;
    // A temporary that was received stays for any later step that wants it.
    const disposition = stated ?? (use.temporary && !isNew ? "PASS" : unkept ? "DELETE" : "KEEP");
    // The outputs have been discarded, so deleting the input too would leave nothing to run again from.
    const isSpared = (end === "failed" || (end === "abended" && !use.abnormal)) && !unkept && !use.temporary;
    if (unkept) this.passed.delete(unkept.path);

    if (disposition === "DELETE" && isSpared) {
      const text = `${nameOf(use)} is kept, although its DISP says DELETE, so that the step can be run again`;
      this.tell({ id: "JCL009I", text });
      this.note(nameOf(use), "KEPT");
    } else if (disposition === "DELETE")
      this.delete(unkept ?? use, catalog, stated ? undefined : "its DISP does not say KEEP or CATLG");
    else {
      if (isNew && end === "ended") create(use, catalog);
      if (isNew && end !== "ended") removeEmptyLibrary(use, catalog);
      if (disposition === "PASS" && unkept) this.passed.set(unkept.path, { ...unkept, abnormal: use.abnormal });
      const fate = disposition === "PASS" || use.temporary ? "PASSED" : unkept ? "CATALOGED" : "KEPT";
      this.note(nameOf(use), catalog.has((unkept ?? use).dataSet) ? fate : "NOT MADE");
      if (fate === "CATALOGED" || (fate === "KEPT" && !use.existed)) this.rollIn(use, catalog);
    }
  }

  /** What is still passed is deleted, unless a step has abended and the third part of its DISP keeps it. */
  endJob(changes: Transaction, hasAbended: boolean): void {
    for (const use of this.passed.values()) {
      const catalog = use.catalog.within(changes);
      if (hasAbended && !use.temporary && (use.abnormal ?? "DELETE") !== "DELETE") this.rollIn(use, catalog);
      else this.delete(use, catalog, "no later step kept it");
    }
  }

  /** `why` is for a deletion that the user may not expect. */
  private delete(use: Use, catalog: Catalog, why?: string): void {
    if (why && !use.temporary && catalog.has(use.dataSet))
      this.tell({ id: "JCL006I", text: `${nameOf(use)} is deleted, as on z/OS: ${why}` });
    // DISP=(MOD,DELETE) on a group with no generations must leave the group.
    if (groupOf(catalog, use.dataSet.name)) return;
    catalog.delete(use.temporary && !why ? { name: use.dataSet.name } : use.dataSet);
    this.note(nameOf(use), "DELETED");
  }

  private rollIn({ dataSet }: Use, catalog: Catalog): void {
    const base = baseOf(dataSet.name);
    for (const name of base === undefined ? [] : rollOff(catalog, base))
      this.note(name, catalog.has({ name }) ? "ROLLED OFF" : "ROLLED OFF AND DELETED");
  }
}

/** MOD finds a library that is there, whether or not the member is. */
function isMadeBy({ existed, status, dataSet, makesLibrary }: Use): boolean {
  return !existed && (status === "NEW" || (status === "MOD" && (dataSet.member === undefined || makesLibrary)));
}

function libraryOf(use: Use): Use {
  const dataSet = { name: use.dataSet.name };
  return { ...use, dataSet, path: use.catalog.pathOf(dataSet) };
}

const asMade = (use: Use) => (use.makesLibrary ? libraryOf(use) : use);

/** A new data set exists even if the program never opened it. A new member does not. */
function create({ dataSet, stated, isLibrary, makesLibrary, cluster }: Use, catalog: Catalog): void {
  const { name } = dataSet;
  const isDescribed = Object.keys(catalog.attributes({ name })).length > 0;
  if ((isLibrary || makesLibrary) && !isDescribed) catalog.describe({ name }, stated);
  if (!catalog.has({ name }) && !catalog.definition(name)) catalog.create({ name }, stated);
  if (cluster) catalog.define(name, cluster);
}

function removeEmptyLibrary({ dataSet: { name }, isLibrary, makesLibrary }: Use, catalog: Catalog): void {
  const isEmpty = catalog.isLibrary(name) && catalog.members(name).length === 0;
  if ((isLibrary || makesLibrary) && isEmpty) catalog.delete({ name });
}
