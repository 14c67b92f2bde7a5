import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { folder } from "../support/cardrun.js";
import { blocksOf } from "../support/markdown.js";

const { bin, imports, dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
const dir = folder({ "package.json": "{}" });
const installed = join(dir, "node_modules/cardrun");
const run = (command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd: dir, encoding: "utf8", stdio: "pipe" });
let paths: string[];

/** With CARDRUN_INSTALL, npm installs the tarball. Otherwise no registry is needed: its dependencies are linked. */
beforeAll(() => {
  const [{ filename, files }] = JSON.parse(run("npm", "pack", resolve("."), "--json", "--ignore-scripts"));
  paths = files.map(({ path }) => path);
  if (process.env.CARDRUN_INSTALL) run("npm", "install", "--prefer-offline", "--no-audit", "--no-fund", filename);
  else {
    mkdirSync(installed, { recursive: true });
    run("tar", "-xzf", filename, "-C", installed, "--strip-components=1");
    for (const name of Object.keys(dependencies))
      symlinkSync(resolve("node_modules", name), join(dir, "node_modules", name));
  }
  run(process.execPath, join(installed, bin.cardrun), "init", ".");
}, 120_000);

test("the package holds the command and what it loads, and no test or sample's output", () => {
  expect(paths).toEqual(
    expect.arrayContaining([bin.cardrun, ...Object.values(imports)].map((path) => path.replace("./", ""))),
  );
  expect(paths.filter((path) => /SPRING\.|^test\//.test(path))).toEqual([]);
});

test("every command of the README works once the package is installed", () => {
  const commands = blocksOf("README.md", "sh").flatMap((block) => block.match(/^cardrun (?!init).*/gm) ?? []);
  expect(commands.length).toBeGreaterThan(3);
  // Each must end with 0.
  run(
    "bash",
    "-ec",
    `cardrun() { "$0" "${join(installed, bin.cardrun)}" "$@"; }\n${commands.join("\n")}`,
    process.execPath,
  );
}, 120_000);

test("the library's example prints what its comments say", () => {
  const [example] = blocksOf("docs/library.md", "js");
  writeFileSync(join(dir, "example.mjs"), example);
  expect(run(process.execPath, "example.mjs").trimEnd().split("\n")).toEqual(example.match(/(?<=; \/\/ ).*/g));
});
