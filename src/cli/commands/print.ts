import { CONTROLS, formatOf } from "../../print/documents/formats.js";
import { ccsidOption, choice, dataOption, dateOption, jsonOption, single, textOption } from "../options.js";
import type { Command } from "./command.js";

const fileOf = (path: string) => {
  const format = formatOf(path);
  return format && { path, format };
};

export const print: Command = (yargs, choose) =>
  yargs.command(
    "print <reports..>",
    "Bind reports into a green-bar PDF or one HTML page",
    (command) =>
      command
        .positional("reports", {
          type: "string",
          array: true,
          demandOption: true,
          describe: "Spool files, a job's spool folder, or print data sets by name or FILESPEC",
        })
        .options({
          out: {
            ...single("out", "The file to write: FILE.pdf or FILE.html", "a file that ends in .pdf or .html", fileOf),
            demandOption: true,
          },
          title: textOption("title", "The document's title (default: the first report's name)"),
          control: choice("control", "Carriage control in column 1, if RECFM does not say", CONTROLS),
          data: dataOption,
          ccsid: ccsidOption,
          date: { ...dateOption, describe: "The document's date (default: today)" },
          json: jsonOption,
        })
        .example("$0 print spool/SPRING --out spring.pdf", "")
        .example("$0 print ./download,RECFM=FBA,LRECL=133,CCSID=37 --out old-run.html", ""),
    (args) => {
      choose(async () => (await import("../print-at-terminal.js")).printAtTerminal(args));
    },
  );
