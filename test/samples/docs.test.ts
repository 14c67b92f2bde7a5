import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseCommandLine } from "../../src/cli/command-line.js";
import { blocksOf } from "../support/markdown.js";

const pages = ["README.md", ...readdirSync("docs").map((name) => join("docs", name))];
const textOf = (page: string) => readFileSync(page, "utf8");

const commands = pages.flatMap((page) =>
  blocksOf(page, "sh").flatMap((block) => block.replaceAll("\\\n", " ").match(/^cardrun .*/gm) ?? []),
);

test.each([...new Set(commands)])("the command line takes %s", async (command) => {
  const words = command.replace(/ +(#|>|\|) .*/, "").match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  const args = words.slice(1).map((word) => word.replace(/["']/g, ""));
  expect(typeof (await parseCommandLine(args))).toBe("function");
});

test("every link leads to a file, and to a heading in it", () => {
  const anchorsOf = (page: string) =>
    (textOf(page).match(/(?<=^#+ ).*/gm) ?? []).map((heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = pages.flatMap((page) =>
    [...textOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].flatMap(([link, file, anchor]) => {
      const target = file === "" ? page : join(dirname(page), file);
      return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor)) ? [] : [`${page}: ${link}`];
    }),
  );
  expect(broken).toEqual([]);
});
