import { alias, built, cityState, zip4 } from "../postal/support.js";
import { at, cols, deckWith } from "../support/cardrun.js";
import { exec } from "../support/step.js";

/** An invented directory. The streets outside Oregon are those of the manual's examples. */
const MAIN = "N|MAIN|ST|";
const ROWS = {
  zip4: [
    zip4("97914", MAIN, "100-198 E", "1201", { route: "C002" }),
    zip4("97914", "S|MAIN|ST|", "100-198 E", "1301", { route: "C003" }),
    zip4("97914", "|MCKEE|AVE|NW", "1-99 O", "2001"),
    zip4("97914", "|ORCHARD|LN|", "2-98 E", "2101", { lacs: "L" }),
    zip4("97914", "|ORCHARD|LN|", "500", "2102", { type: "H" }),
    zip4("97914", "|ORCHARD|LN|", "500", "2103", { type: "H", unit: "APT 1-20" }),
    zip4("97914", "|ORCHARD|LN|", "500", "2104", { type: "F", unit: "STE 30", name: "QUIMBY WIDGETS" }),
    zip4("97914", "|TWIN|RD|", "1-99 O", "2201", { route: "C004" }),
    zip4("97914", "|TWIN|RD|", "1-99 O", "2202", { route: "C005" }),
    zip4("97914", "|GHOST|RD|", "1-99 O", "2301", { route: "R777" }),
    zip4("97914", "|VACANT|RD|", "1-99 O", "24ND"),
    zip4("97914", "PO BOX", "1-99", "0001-0099", { type: "P", route: "B001" }),
    zip4("97914", "RR 2", "", "9802", { type: "R", route: "R002" }),
    zip4("97914", "GENERAL DELIVERY", "", "9999", { type: "G", route: "G001" }),
    zip4("20814", "|ROCKVILLE|PIKE|", "9600-9698 E", "3999", { state: "MD" }),
    zip4("20706", "|PARLIAMENT|PL|", "4200", "1882", { state: "MD", type: "H", unit: "STE 600" }),
    zip4("68114", "|NICHOLAS|ST|", "9900", "2259", { state: "NE", type: "H", unit: "STE 200" }),
    zip4("98003", "|PETE VON REICHBAUER|WAY|S", "31224", "5600", { state: "WA", type: "H", unit: "APT D107" }),
  ],
  cityState: [
    cityState("97914", "Z10001", "ONTARIO"),
    cityState("97914", "Z10002", "CAIRO JUNCTION", { mailing: "N", preferredKey: "Z10001", preferred: "ONTARIO" }),
    cityState("97914", "Z10003", "WEST ONTARIO HEIGHTS", {
      short: "W ONTARIO HTS",
      preferredKey: "Z10001",
      preferred: "ONTARIO",
    }),
    cityState("97902", "Z10004", "AROCK", { zipClass: "P", finance: "400002" }),
    cityState("97999", "Z10005", "MEGACORP", { zipClass: "U", finance: "400003" }),
    alias("20814", "|WISCONSIN|AVE|", "|ROCKVILLE|PIKE|", "O"),
    alias("98003", "|20TH|AVE|S", "|PETE VON REICHBAUER|WAY|S", "C"),
  ],
};

let directory: Promise<{ path: string }> | undefined;
export const postal = async () => (await (directory ??= built(ROWS))).path;

/** The input is 1-8 id, 9-48 address, 49-68 city, 69-70 state, 71-75 ZIP Code; the rest of its 400 bytes are dots. */
export const LRECL = 400;
export type Row =
  string | { address?: string; city?: string; state?: string; zip?: string; more?: Record<number, string> };

export function recordOf(row: Row, index: number) {
  const {
    address = "120 N MAIN ST",
    city = "ONTARIO",
    state = "OR",
    zip = "97914",
    more = {},
  } = typeof row === "string" ? { address: row } : row;
  const record = at({ 1: String(index + 1), 9: address, 49: city, 69: state, 71: zip }, 75).padEnd(LRECL, ".");
  return Object.entries(more).reduce(
    (text, [column, value]) => text.slice(0, +column - 1) + value + text.slice(+column - 1 + value.length),
    record,
  );
}

export const filedf = (name: string, more: Record<number, string> = {}) =>
  at({ 1: "FILEDF", 8: `C1BM${name}`, 17: "F", 19: "0400", ...more });

const FILES = ["COK", "NCO", "IZP"];
const USUAL = [
  "HEADER            TRIAL",
  "CONTRL",
  ...["NAM", ...FILES].map((name) => filedf(name)),
  "ADDRDF M 009 40",
  "CS ZIP S 071 C 049 20 069 02",
  "Z5 OUT 394 395",
  "REPORT N N N N N N N N N N",
];

const kindOf = (card: string) => card.slice(0, card.startsWith("FILEDF") ? 14 : 6);
export type Card = string | Record<number, string>;

/** A card takes the place of the usual one of its kind, and "-KIND" only takes that out. */
export function deckOf(cards: Card[]) {
  const given = cards.map((card) => (typeof card === "string" ? card : at(card)));
  return deckWith(USUAL, given, kindOf);
}

type More = { files?: Record<string, string | Uint8Array>; dds?: Record<string, string>; options?: object };

export async function code(rows: Row[], cards: Card[] = [], { files = {}, dds = {}, options = {} }: More = {}) {
  const outputs = [...FILES, "ZP4", "STA"].map((name) => [`C1BM${name}`, name]);
  const run = await exec(
    "C1BM00",
    { deck: deckOf(cards), in: Buffer.from(rows.map(recordOf).join(""), "latin1"), ...files },
    { C1BMNAM: "in", ...Object.fromEntries(outputs), ...dds },
    { postal: await postal(), ...options },
  );
  const records = (name: string, length = LRECL): string[] =>
    run.file(name)?.match(new RegExp(`[^]{${length}}`, "g")) ?? [];
  const all = FILES.flatMap((file) => records(file).map((record) => ({ file, record, id: parseInt(record) })));
  all.sort((a, b) => a.id - b.id);
  return {
    ...run,
    records,
    ids: (name: string) => records(name).map((record) => parseInt(record)),
    /** Where each record went, in the order of the input. */
    went: all.map(({ file }) => file).join(" "),
    /** Columns of each, without trailing blanks. */
    column: (first: number, length = 1) => all.map(({ record }) => cols(record, first, first + length - 1).trimEnd()),
  };
}
