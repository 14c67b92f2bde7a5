import type { Catalog } from "../datasets/catalog.js";
import type { DataSetName } from "../datasets/data-set-name.js";
import { generationsOf, groupOf, relativeGeneration } from "../datasets/generations.js";
import { plural } from "../diagnostics/wording.js";
import type { DataSetDd, Naming } from "../jcl/job.js";

/** Generation groups as one job sees them: (+1) is the same data set in all its steps. */
export class GenerationView {
  private readonly seen = new Map<string, readonly string[]>();

  constructor(private readonly catalog: Catalog) {}

  forget(): void {
    this.seen.clear();
  }

  /** For a resumed job: its newest generations were made by the steps that are not run again. */
  lookBack(base: string, made: number): void {
    this.seen.set(base, generationsOf(this.catalog, base).slice(made));
  }

  hasGroup(base: string): boolean {
    return groupOf(this.catalog, base) !== undefined || this.generationsOf(base).length > 0;
  }

  /** The data sets that a name stands for, or why there is none. A group's own name stands for all its generations. */
  resolve(naming: Naming & Partial<Pick<DataSetDd, "status" | "oldestFirst">>): DataSetName[] | string {
    const { dataSet, generation, status, temporary } = naming;
    const { name } = dataSet;
    if (generation === undefined) {
      if (temporary || dataSet.member !== undefined || status === "NEW" || this.catalog.has(dataSet)) return [dataSet];
      const all = generationsOf(this.catalog, name).map((each) => ({ name: each }));
      if (all.length === 0)
        return groupOf(this.catalog, name) && status !== "MOD" ? `the group ${name} has no generation` : [dataSet];
      return naming.oldestFirst ? all.reverse() : all;
    }
    if (!this.hasGroup(name)) return `the generation group ${name} is not defined`;
    const generations = this.generationsOf(name);
    this.seen.set(name, generations);
    const isFirstMod = status === "MOD" && generation === 0 && generations.length === 0;
    const found = relativeGeneration(name, generations, isFirstMod ? 1 : generation);
    if (found !== undefined) return [{ name: found }];
    return `${name}(${generation}) is not found: the group has ${plural(generations.length, "generation")}`;
  }

  private generationsOf(base: string): readonly string[] {
    return this.seen.get(base) ?? generationsOf(this.catalog, base);
  }
}
