import { readFileSync } from "node:fs";

/** The text of each of a page's code blocks in `language`. */
export const blocksOf = (page: string, language: string) =>
  [...readFileSync(page, "utf8").matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, "gm"))].map(
    ([, text]) => text,
  );
