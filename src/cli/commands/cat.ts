import { Code } from "../../diagnostics/diagnostic.js";
import { ccsidOption, dataOption } from "../options.js";
import { showDiagnostic, writePart } from "../terminal.js";
import type { Command } from "./command.js";

export const cat: Command = (yargs, choose) =>
  yargs.command(
    "cat <file>",
    "Show the records of a data set as lines",
    (command) =>
      command
        .positional("file", {
          type: "string",
          demandOption: true,
          describe: "A data set name, or a FILESPEC with a / in it",
        })
        .option("data", dataOption)
        .option("ccsid", ccsidOption)
        .option("hex", { type: "boolean", describe: "Show each byte in hexadecimal under its character" })
        .example("$0 cat MAIL.FILE --data jcl-samples/data", "")
        .example("$0 cat ./download,RECFM=FB,LRECL=160,CCSID=37 --hex", ""),
    ({ file, data, ccsid, hex = false }) => {
      choose(async () => {
        const { locate } = await import("../locate.js");
        const { showRecords } = await import("../../datasets/show-records.js");
        for (const text of showRecords(locate(file, data), hex, ccsid, showDiagnostic)) await writePart(text);
        return Code.ok;
      });
    },
  );
