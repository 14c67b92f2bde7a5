import { copyFileSync, existsSync, mkdirSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { attempt } from "../../datasets/file-errors.js";
import { Abend, Code } from "../../diagnostics/diagnostic.js";
import { packageFile } from "../../datasets/package-files.js";
import { say } from "../terminal.js";
import type { Command } from "./command.js";

const SAMPLE_FOLDERS = ["cards", "jcl-samples"];

/** What running the samples in a clone leaves among them. */
const SAMPLE_OUTPUT = /^(SPRING\.|spool$|\.)/;

export const init: Command = (yargs, choose) =>
  yargs.command(
    "init <folder>",
    "Copy the sample decks, jobs and lists into a folder",
    (command) => command.positional("folder", { type: "string", demandOption: true }).example("$0 init trial", ""),
    ({ folder }) => {
      choose(() => {
        const root = packageFile();
        const files = SAMPLE_FOLDERS.flatMap((samples) => filesUnder(root, samples));
        const taken = files.map((file) => join(folder, file)).find((path) => existsSync(path));
        if (taken !== undefined)
          throw new Abend(
            { id: "DAT001E", text: `${taken} already exists, so nothing was copied`, hint: "Name another folder." },
            Code.badCards,
          );
        attempt(`copy the samples to ${folder}`, () => {
          for (const file of files) {
            mkdirSync(dirname(join(folder, file)), { recursive: true });
            copyFileSync(join(root, file), join(folder, file));
          }
        });
        say(`Copied ${files.length} files. Try: cardrun run ${join(folder, "jcl-samples", "merge-purge.jcl")}`);
        return Code.ok;
      });
    },
  );

function filesUnder(root: string, folder: string): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter(({ name }) => !SAMPLE_OUTPUT.test(name))
    .flatMap((entry) =>
      entry.isDirectory() ? filesUnder(root, join(folder, entry.name)) : [join(folder, entry.name)],
    );
}
