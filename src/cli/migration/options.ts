import type { Argv } from "yargs";
import { LONGEST_RECORD } from "../../datasets/attributes.js";
import type { Collation } from "../../datasets/collation.js";
import { ccsidOption, collateOption, dataOption, ddOption, jsonOption, repeated, textOption } from "../options.js";

/** Options that `why`, `compare` and `tune` share. This file is loaded by every command, so it imports little. */

export function withDeckOptions<Given>(yargs: Argv<Given>, deck: string) {
  return yargs.options({
    deck: repeated(`${deck}, or a job that has it in-stream; repeat to join several`, (decks) => decks),
    step: { ...textOption("step", "Which CM30 step, if the job has several"), implies: "deck" },
    data: dataOption,
    ccsid: ccsidOption,
    json: jsonOption,
  });
}

export function withInputOptions<Given>(yargs: Argv<Given>) {
  return yargs.options({
    input: repeated("CM30's sorted input, as a FILESPEC or a data set name; repeat for IB and IC", (files) => files),
    dd: { ...ddOption, describe: "An input by its DD, as for exec" },
    collate: collateOption,
    steplib: repeated("Folder of exit routines; repeat for several", (folders) => folders),
  });
}

export function withColumnOptions<Given>(yargs: Argv<Given>) {
  return yargs.options({
    copybook: textOption("copybook", "A COBOL copybook, which names the fields and says which are packed or binary"),
    binary: columnsOption("binary", "Columns that are packed or binary"),
    ignore: columnsOption("ignore", "Columns that do not count"),
    key: columnsOption("key", "The columns that identify a record; no others count"),
  });
}

const columnsOption = (name: string, describe: string) =>
  repeated(`${describe}, as 1-8,20`, (texts) =>
    texts.flatMap((text) => text.split(",")).map((range) => parseColumns(name, range)),
  );

function parseColumns(name: string, range: string): readonly [number, number] {
  const [, from = "0", to = from] = /^\s*(\d+)(?:-(\d+))?\s*$/.exec(range) ?? [];
  const [first, last] = [Number(from), Number(to)];
  if (first >= 1 && first <= last && last <= LONGEST_RECORD) return [first, last];
  throw new Error(`--${name} takes columns as FIRST-LAST, from 1 to ${LONGEST_RECORD}, not "${range}"`);
}

export interface DeckArguments {
  readonly deck?: readonly string[];
  readonly step?: string;
  readonly data?: string;
  readonly ccsid?: number;
  readonly json?: boolean;
}

export interface InputArguments {
  readonly input?: readonly string[];
  readonly dd?: Readonly<Record<string, readonly string[]>>;
  readonly collate?: Collation;
  readonly steplib?: readonly string[];
}
