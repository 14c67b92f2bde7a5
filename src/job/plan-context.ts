import { declaredAttributes } from "../datasets/allocation.js";
import type { Catalog } from "../datasets/catalog.js";
import { readCards } from "../deck/card-images.js";
import { findExit } from "../exits/library.js";
import type { PlanContext, Settings } from "../programs/program.js";
import { settledFormat } from "./output-format.js";
import { clusterIn, type Dds } from "./step-dds.js";

export function planContext(dds: Dds, parm: string, settings: Settings, catalog: Catalog): PlanContext {
  return {
    settings,
    parm,
    ddNames: [...dds.keys()],
    has: (dd) => dds.has(dd),
    isDummy: (dd) => dds.get(dd)?.at(0)?.kind === "dummy",
    isCluster: (dd) => clusterIn(dds.get(dd), catalog) !== undefined,
    hasExit: (name) => findExit(name, settings.steplib) !== undefined,
    cards: (dd) => readCards(dd, dds.get(dd) ?? [], settings.ccsid),
    inputAttributes(dd) {
      const parts = (dds.get(dd) ?? []).map(declaredAttributes);
      const lengths = parts.flatMap(({ lrecl }) => lrecl ?? []);
      return {
        ...parts.at(0),
        lrecl: parts.length > 0 && lengths.length === parts.length ? Math.max(...lengths) : undefined,
      };
    },
    outputAttributes(dd) {
      const first = dds.get(dd)?.at(0);
      return first?.kind === "file" ? settledFormat(first) : (first?.stated ?? {});
    },
  };
}
