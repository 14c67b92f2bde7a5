import type { Catalog } from "../../datasets/catalog.js";
import { formatDataSetName, type DataSetName } from "../../datasets/data-set-name.js";
import { groupOf } from "../../datasets/generations.js";
import type { Naming } from "../../jcl/job.js";
import { nameOf } from "../dispositions.js";
import { GenerationView } from "../generation-view.js";

export function displayName(naming: Naming): string {
  const { generation } = naming;
  return generation === undefined ? nameOf(naming) : `${nameOf(naming)}(${generation > 0 ? "+" : ""}${generation})`;
}

/** The catalog as the steps checked so far would leave it, if all of them ran. */
export class Foresight {
  private readonly generations: GenerationView;

  /** `foreseen` has each name that a step makes (true) or deletes (false). */
  constructor(
    readonly catalog: Catalog,
    private readonly foreseen: Map<string, boolean>,
  ) {
    this.generations = new GenerationView(catalog);
  }

  /** Its file, if that is here and no step changes it first. */
  present(naming: Naming): DataSetName | undefined {
    if (naming.temporary || this.foreseen.has(displayName(naming))) return undefined;
    const found = this.generations.resolve(naming);
    if (typeof found === "string") return undefined;
    return this.catalog.has(found[0]) || this.catalog.definition(formatDataSetName(found[0])) ? found[0] : undefined;
  }

  isMade(naming: Naming): boolean {
    const whole = nameOf({ ...naming, dataSet: { name: naming.dataSet.name } });
    const isOfMadeGroup = (naming.generation ?? 0) <= 0 && this.foreseen.get(`${whole}(+1)`);
    const isInMadeLibrary = naming.dataSet.member !== undefined && this.foreseen.get(whole);
    return this.foreseen.get(displayName(naming)) ?? (isOfMadeGroup === true || isInMadeLibrary === true);
  }

  exists(naming: Naming): boolean {
    return this.isMade(naming) || this.present(naming) !== undefined;
  }

  hasGroup({ name }: DataSetName): boolean {
    return this.foreseen.get(name) ?? this.generations.hasGroup(name);
  }

  /** DISP=DELETE on a group takes its generations, and leaves the group. */
  dispose(naming: Naming): void {
    const isGroup = naming.generation === undefined && groupOf(this.catalog, naming.dataSet.name) !== undefined;
    if (!isGroup) this.foresee(naming, false);
  }

  foresee(naming: Naming, exists: boolean): void {
    const { dataSet } = naming;
    const library = { ...naming, dataSet: { name: dataSet.name } };
    if (exists && dataSet.member !== undefined && !this.exists(library)) this.foresee(library, true);
    this.foreseen.set(displayName(naming), exists);
  }
}
