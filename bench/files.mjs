// The record layout and the deck that every benchmark uses.
import { closeSync, mkdirSync, openSync, readFileSync, writeFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const COMMAND = fileURLToPath(new URL("../dist/bin/cardrun.js", import.meta.url));
export const WORK = fileURLToPath(new URL(".work", import.meta.url));
export const LRECL = 160;
mkdirSync(WORK, { recursive: true });

export const inWork = (name) => join(WORK, name);

const recordOf = ({ name, address, zip, list }, id) =>
  (String(id).padEnd(8) + name.slice(0, 40).padEnd(40) + address.slice(0, 35).padEnd(57) + zip.padEnd(6) + list).padEnd(
    LRECL,
  );

/** Writes the rows with ids from 0: as fixed records, or with `lineEnd` as lines. */
export function writeList(name, rows, lineEnd = "") {
  const file = openSync(inWork(name), "w");
  let [id, text] = [0, ""];
  for (const row of rows) {
    text += recordOf(row, id++) + lineEnd;
    if (text.length < 1 << 20) continue;
    writeSync(file, text, null, "latin1");
    text = "";
  }
  writeSync(file, text, null, "latin1");
  closeSync(file);
}

const DECK = `HEADER            BENCHMARK
TAPEIA
TAPEOD
TAPEOM
TAPEOT
TAPEOX
MERGES 106 05
FLCODE C 112 4
ZPCODE M 106 05
ADDRDF M 049 35
DUPCTL 131 132 133 135
DUPREC 136 140 144 145 147
CLNREC 136 140 144 145 147
${[..."ABCDEF"].map((list, index) => `FLC00${index + 1} ${list}`).join("\n")}
`;

/** The arguments for Node to run CM30 on a list, with every output and the report. */
export function cm30(list, { cards = [], breakLength = 5, allFirms = false, args = [] } = {}) {
  const control = `CONTRL ${breakLength} ${LRECL}       N         156 4`;
  const names = "NAMEDF 009 40".padEnd(56) + (allFirms ? "F" : "");
  writeFileSync(inWork("deck"), DECK + [control, names, ...cards].join("\n"));
  const dds = [
    `SYS010=${list},RECFM=FB,LRECL=${LRECL},FILEDATA=BINARY`,
    "SYS005=report",
    "SYS015=od",
    "SYS017=om",
    "SYS018=ot",
    "SYS019=ox",
  ];
  return [COMMAND, "exec", "CM30", "--deck", "deck", ...dds.flatMap((dd) => ["--dd", dd]), ...args];
}

/** The ids of each group in file OD. */
export function cardrunGroups() {
  const duplicates = readFileSync(inWork("od"), "latin1");
  const groups = [];
  for (let at = 0; at < duplicates.length; at += LRECL) {
    if (duplicates[at + 130] === "0") groups.push([]);
    groups.at(-1).push(Number(duplicates.slice(at, at + 8)));
  }
  return groups;
}
