import { readdirSync } from "node:fs";
import { Ccsid } from "../../datasets/ccsids.js";
import { attempt } from "../../datasets/file-errors.js";
import type { Surveyed } from "../../datasets/survey.js";
import { Code } from "../../diagnostics/diagnostic.js";
import { withCommas } from "../../diagnostics/wording.js";
import { jobResult } from "../../job/results.js";
import { ccsidOption, jsonOption, textOption } from "../options.js";
import { writeJson } from "../run-at-terminal.js";
import { shownLines } from "../terminal.js";
import type { Command } from "./command.js";

const COLUMNS = ["name", "type", "recfm", "lrecl", "filedata", "ccsid", "records", "bytes", "note"] as const;
const FIGURES: readonly string[] = ["lrecl", "ccsid", "records", "bytes"];

export const ls: Command = (yargs, choose) =>
  yargs.command(
    "ls [pattern]",
    "List data sets with their attributes and record counts",
    (command) =>
      command
        .positional("pattern", {
          type: "string",
          default: "*",
          describe: "A name or its first parts; * and % are wild",
        })
        .option("data", textOption("data", "Folder of data sets (default: data)"))
        .option("ccsid", ccsidOption)
        .option("json", jsonOption)
        .example("$0 ls LISTS --data jcl-samples/data", ""),
    ({ pattern, data = "data", ccsid = Ccsid.windows, json }) => {
      choose(async () => {
        const { Catalog } = await import("../../datasets/catalog.js");
        const { survey } = await import("../../datasets/survey.js");
        attempt(`read the data folder ${data}`, () => readdirSync(data));
        const dataSets = [...survey(new Catalog(data), pattern, ccsid)];
        if (json) writeJson({ ...jobResult("", [], []), dataSets });
        else process.stdout.write(tableOf(dataSets));
        return Code.ok;
      });
    },
  );

function tableOf(dataSets: readonly Surveyed[]): string {
  const columns = COLUMNS.map((column) => {
    const isCount = column === "records" || column === "bytes";
    const values = dataSets.map(({ [column]: value = "" }) =>
      isCount && value !== "" ? withCommas(Number(value)) : String(value),
    );
    const cells = [column === "note" ? "" : column.toUpperCase(), ...values];
    const width = cells.reduce((widest, cell) => Math.max(widest, cell.length), 0);
    return cells.map((cell) => (FIGURES.includes(column) ? cell.padStart(width) : cell.padEnd(width)));
  });
  return shownLines(columns[0].map((_, row) => columns.map((cells) => cells[row]).join("  ")));
}
