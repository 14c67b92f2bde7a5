import { Code } from "../../diagnostics/diagnostic.js";
import { plural } from "../../diagnostics/wording.js";
import type { CheckResult } from "../../job/check/index.js";
import type { InventoryKind } from "../../job/check/inventory.js";
import { ddOption, parmOption, textOption, withJclOptions, withRunOptions } from "../options.js";
import { settingsOf, writeJson } from "../run-at-terminal.js";
import { say, showDiagnostic, shownLines } from "../terminal.js";
import type { Command } from "./command.js";

const HEADINGS: Readonly<Record<InventoryKind, string>> = {
  programs: "Programs",
  dataSets: "Data sets",
  exits: "Exits",
  missing: "JCL that is not here",
  unsupported: "Unsupported",
};

export const check: Command = (yargs, choose) =>
  yargs.command(
    "check <files..>",
    "Validate jobs and their decks, and list what they need; nothing is run or changed",
    (command) =>
      withJclOptions(withRunOptions(command.positional("files", { type: "string", array: true, demandOption: true })))
        .option("program", textOption("program", "The files are decks of this program, not jobs"))
        .option("dd", { ...ddOption, implies: "program" })
        .option("parm", { ...parmOption, implies: "program" })
        .example("$0 check jobs/*.jcl --data data --proclib procs", "")
        .example("$0 check spring.deck --program CM30", ""),
    (args) => {
      choose(async () => {
        const { checkDecks, checkJobs } = await import("../../job/check/index.js");
        const { files, program, data, set: symbols, proclib, dd: dds, parm } = args;
        const options = { ...settingsOf(args), data, onDiagnostic: showDiagnostic };
        const result = await (program === undefined
          ? checkJobs(files, { ...options, symbols, proclib })
          : checkDecks(files, program, { ...options, dds, parm }));
        const lines = [...inventoryLines(result), ...verdictLines(result)];
        if (args.json) {
          say(...lines);
          writeJson(result);
        } else process.stdout.write(shownLines(lines));
        return result.cc;
      });
    },
  );

function inventoryLines({ inventory }: CheckResult): string[] {
  return (Object.keys(HEADINGS) as InventoryKind[]).flatMap((kind) => {
    const items = inventory[kind];
    if (items.length === 0) return kind === "missing" ? [] : [`${HEADINGS[kind]}: none`, ""];
    const hasState = kind !== "missing" && kind !== "unsupported";
    const width = items.reduce((widest, { name }) => Math.max(widest, name.length), 0);
    const rows = items.map(
      ({ name, state, uses }) => `${String(uses).padStart(5)}  ${hasState ? `${name.padEnd(width)}  ${state}` : name}`,
    );
    return [`${HEADINGS[kind]}:`, ...rows, ""];
  });
}

function verdictLines({ files }: CheckResult): string[] {
  const count = (cc: number) => files.filter((file) => file.cc === cc).length;
  const wrong = files.filter(({ cc }) => cc > Code.warning);
  return [
    `${plural(files.length, "file")} checked: ${count(Code.ok)} ready, ${count(Code.warning)} with warnings, ${wrong.length} with errors`,
    ...(files.length > 1 ? wrong.map(({ file }) => `  ${file}`) : []),
  ];
}
