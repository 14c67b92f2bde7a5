// A jest transformer. It replaces a module of src/ with the built one, which Node loads outside the sandbox and so only
// once for each worker. Otherwise every test file would compile, link and warm up a copy of its own.
import { hash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, relative } from "node:path";

export const loadOutside = createRequire(import.meta.url);

/** The build leaves a `const enum` only in the declarations, with each value worked out. */
function constEnums(declarations) {
  return [...declarations.matchAll(/^export declare const enum (\w+) (\{[^]*?^\})/gm)].map(
    ([, name, members]) => `export const ${name} = ${members.replaceAll(" = ", ": ")};`,
  );
}

function standIn(path, enums = []) {
  const names = Object.keys(loadOutside(path)).filter((name) => name !== "__esModule");
  return [
    `const loaded = loadOutside(${JSON.stringify(path)});`,
    ...names.map((name, index) => `const $${index} = loaded.${name}; export { $${index} as ${name} };`),
    ...enums,
  ].join("\n");
}

function standInFor(path, { config: { rootDir } }) {
  if (!path.endsWith(".ts")) return standIn(path);
  const built = join(rootDir, "dist", relative(join(rootDir, "src"), path)).replace(/\.ts$/, "");
  return standIn(`${built}.js`, constEnums(readFileSync(`${built}.d.ts`, "utf8")));
}

export default {
  process: (_, path, options) => ({ code: standInFor(path, options) }),
  getCacheKey: (_, path, options) => hash("sha1", standInFor(path, options)),
};
