import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** A file that ships with cardrun, wherever the code that asks has been built or bundled to. */
export const packageFile = (...path: string[]): string =>
  join(dirname(createRequire(import.meta.url).resolve("#package")), ...path);

export function packageVersion(): string {
  return (JSON.parse(readFileSync(packageFile("package.json"), "utf8")) as { version: string }).version;
}
