import { readdirSync } from "node:fs";
import { Ccsid } from "../../datasets/ccsids.js";
import { attempt } from "../../datasets/file-errors.js";
import type { Surveyed } from "../../datasets/survey.js";
import { Code } from "../../diagnostics/diagnostic.js";
import { withCommas } from "../../diagnostics/wording.js";
import { jobResult } from "../../job/results.js";
import { aligned } from "../aligned.js";
import { ccsidOption, dataOption, jsonOption } from "../options.js";
import { writeJson } from "../run-at-terminal.js";
import { shownLines } from "../terminal.js";
import type { Command } from "./command.js";

const COLUMNS = ["name", "type", "recfm", "lrecl", "filedata", "ccsid", "records", "bytes", "note"] as const;
const COUNTS = ["records", "bytes"];
const FIGURES = ["lrecl", "ccsid", ...COUNTS];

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
        .option("data", dataOption)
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
  const headings = COLUMNS.map((column) => (column === "note" ? "" : column.toUpperCase()));
  const cellsOf = (dataSet: Surveyed) =>
    COLUMNS.map((column) => {
      const value = dataSet[column] ?? "";
      return COUNTS.includes(column) && typeof value === "number" ? withCommas(value) : String(value);
    });
  return shownLines(aligned([headings, ...dataSets.map(cellsOf)], (column) => FIGURES.includes(COLUMNS[column])));
}
