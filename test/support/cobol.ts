import { execFileSync, spawnSync } from "node:child_process";

const hasCobol = spawnSync("cobc", ["--version"]).status === 0;
if (!hasCobol) console.warn("GnuCOBOL's cobc is not installed, so the tests of COBOL routines are skipped.");

export const testWithCobol = hasCobol ? test : test.skip;

/** Makes a module of the source `name` in `dir`. */
export function compileCobol(dir: string, name: string, ...options: string[]) {
  execFileSync("cobc", ["-m", ...options, name], { cwd: dir, stdio: "pipe" });
}
