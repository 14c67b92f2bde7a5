import { launch } from "../exits/site-programs.js";
import type { Program } from "./program.js";

const STANDARD_INPUT_DD = "SYSIN";
export const STANDARD_OUTPUT_DD = "SYSOUT";

/** A site's own program, which finds its files in DD_name variables. */
export function siteProgram(name: string, path: string): Program<{ parm: string }> {
  return {
    name,
    title: name,
    path,
    plan: ({ parm }) => ({ plan: { parm }, images: [], diagnostics: [] }),
    async run({ parm }, step) {
      const loan = step.lendFiles();
      const files = loan.paths;
      const [input, output] = [files.get(STANDARD_INPUT_DD), files.get(STANDARD_OUTPUT_DD)];
      const code = await launch({ name, path, parm, files, input, output, folders: step.settings.steplib });
      loan.takeBack();
      return { code, totals: {} };
    },
  };
}
