import { join } from "node:path";
import { compareFiles } from "../../src/programs/merge-purge/migration/compare/index.js";
import { folder } from "../support/cardrun.js";

/** Compares two files of these contents. `specs` are their attributes. */
export function compare(old, young, options = {}, specs = ["", ""]) {
  const dir = folder({ old, young });
  const heard = [];
  const onDiagnostic = (diagnostic) => heard.push(diagnostic);
  return {
    ...compareFiles(join(dir, "old") + specs[0], join(dir, "young") + specs[1], { ...options, onDiagnostic }),
    heard,
  };
}
