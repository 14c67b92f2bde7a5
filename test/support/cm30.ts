import { at, cols, deckWith, latin1, split } from "./cardrun.js";
import { exec } from "./step.js";

/** One record layout and one deck for the CM30 tests. Positions 121-160 are free for a test's own fields. */
export const LRECL = 200;

export interface Row {
  id?: string | number;
  name?: string;
  address?: string;
  zip?: string;
  code?: string;
  /** Positions 121-160. */
  extra?: string;
}

export function record({
  id = "",
  name = "NORA QUIMBY",
  address = "41 LARCH ST",
  zip = "04101",
  code = "A",
  extra = "",
}: Row) {
  return at({ 1: String(id), 11: name, 56: address, 91: zip, 101: code, 121: extra }, LRECL);
}

/** The records of `rows`, with ids from `first`. */
export const records = (rows: Row[], first = 1) => rows.map((row, index) => record({ id: first + index, ...row }));

export const fileOf = (rows: Row[], first = 1) =>
  Buffer.concat(rows.map((row, index) => latin1(record({ id: first + index, ...row }))));

/** An output record under the usual deck. */
export const fieldsOf = (text: string) => ({
  text,
  id: cols(text, 1, 10).trim(),
  extra: cols(text, 121, 160).trimEnd(),
  control: cols(text, 161),
  driver: cols(text, 162),
  degree: cols(text, 163, 164),
  individual: cols(text, 165),
  priority: cols(text, 166, 169),
  uniqueness: latin1(cols(text, 170, 173)).readUInt32BE(),
  selection: cols(text, 174),
  level: cols(text, 175, 176),
  count: cols(text, 177, 180),
  code: cols(text, 181, 189).trimEnd(),
});

export const contrl = (columns: Record<number, string> = {}) =>
  at({ 1: "CONTRL", 8: "5", 10: "200", 20: "N", 30: "181", 34: "9", ...columns });

export const flc = (priority: string, code: string, columns: Record<number, string> = {}) =>
  at({ 1: `FLC${priority}`, 8: code, 23: `LIST ${code}`, ...columns });

const USUAL_CARDS = [
  ...["HEADER 02/03/2001 TRIAL RUN", "TAPEIA", "TAPEOD", "TAPEOM", "MERGES 091 05", contrl()],
  ...["FLCODE C 101 9", "ZPCODE M 091 10", "ADDRDF M 056 35", "NAMEDF 011 45"],
  ...["DUPCTL 161 162 163 165", "DUPREC 166 170 174 175 177", "CLNREC 166 170 174 175 177"],
  ...["A", "B", "C", "D"].map((code, index) => flc(`00${index + 1}`, code)),
];

/** The usual deck. Any of `cards` replaces those of its keyword, and "-KEYWORD" only takes them out. */
export const deck = (cards: string[] = []) =>
  deckWith(USUAL_CARDS, cards, (card) => card.replace(/^FLC(\d|$).*/, "FLC").slice(0, 6));

export const fixed = (path: string, lrecl = LRECL) => `${path},RECFM=FB,LRECL=${lrecl},FILEDATA=BINARY`;

export const USUAL_DDS = { SYS010: fixed("ia"), SYS015: "od", SYS016: "oe", SYS017: "om", SYS018: "ot", SYS019: "ox" };

/** Runs CM30 on `rows` as file IA. They get the ids 1, 2 and so on. */
export async function mergePurge(rows: Row[], cards: string[] = [], { files = {}, dds = {}, options = {} } = {}) {
  const run = await exec("CM30", { ia: fileOf(rows), deck: deck(cards), ...files }, { ...USUAL_DDS, ...dds }, options);
  const read = (name: string) => split(run.file(name) ?? "", LRECL).map(fieldsOf);
  return {
    ...run,
    read,
    get mail() {
      return read("om");
    },
    get duplicates() {
      return read("od");
    },
  };
}

export const ids = (rows: { id: string }[]) => rows.map(({ id }) => id).join(" ");
