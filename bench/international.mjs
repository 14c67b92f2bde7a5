import { createHash } from "node:crypto";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { c1bm00, prepare } from "./code1.mjs";
import { COMMAND, inWork, LRECL } from "./files.mjs";
import { chooser } from "./lists/random.mjs";
import { race, run } from "./process.mjs";

const RECORDS = 1_000_000;
const STREET = 48;
const OUTPUTS = ["COK", "NCO"];

/** A street, a city, a state, a postcode and a country. `*` is a name, `#` a digit and `@` a letter. */
const COUNTRIES = [
  "### * Road|*ton||LS# #@@|United Kingdom",
  "## rue *|*ville||45###|France",
  "*strasse ##|*heim||6####|Germany",
  "#### * Ave|* Falls|ON|K#@ #@#|Canada",
  "## * Street|*wood|VIC|3###|Australia",
  "Via * ##|*ano|TO|10###|Italia",
  "Calle * ##|*eda||28###|Spain",
  "*straat ###|*dam||1###@@|Netherlands",
  "*gade ##|*borg||8###|DK",
  "## * Road|*||5#####|India",
].map((country) => country.split("|"));

const SYLLABLES = "Al Bar Cor Dun El Fen Gar Hol Kes Lin Mor Nor Pel Ros Sal Tor Ven Wil".split(" ");

const COMMON = [
  "HEADER            BENCHMARK",
  ...["NAM", ...OUTPUTS].map((name) => `FILEDF ICPM${name}  F 0${LRECL}`),
  "AM OUT 154",
];
const IN_PLACE = ["SA OUT 049 35", "CS OUT 084 20 104 02"].map((card) => `${card.padEnd(71)}I`);

/** Each reads and stores an address as C1BM00's deck does, and no name. */
const DECKS = {
  domestic: ["ADDRDF M 049 35", "CS PCD S 106 05 084 20 104 02", "CNTRYI DEF    US", ...IN_PLACE, "PC OUT 131 10"],
  fields: ["ADDRDF M 049 35", "CS PCD S 107 10 084 20 104 03", "CNTRYI 117 20", ...IN_PLACE, "PC OUT 107 10"],
  labels: ["AB INP 049 35 084 33 117 20", "AB OUT EN 049 25 074 30 104 20 124 20"],
};

function icpm00(deck, list, ...args) {
  writeFileSync(inWork("cards"), [...COMMON, ...DECKS[deck]].join("\n"));
  const dds = [`ICPMNAM=${list},FILEDATA=BINARY`, "PRNTRPT=report", ...OUTPUTS.map((name) => `ICPM${name}=${name}`)];
  return [COMMAND, "exec", "ICPM00", "--deck", "cards", ...dds.flatMap((dd) => ["--dd", dd]), ...args];
}

/** The shuffled list, with an address in one of ten countries in place of each of its own. */
function writeWorldList() {
  const { pick, favour, below } = chooser(3);
  const fillers = {
    "*": () => favour(SYLLABLES) + (favour(SYLLABLES) + favour(SYLLABLES)).toLowerCase(),
    "#": () => 1 + below(9),
    "@": () => pick("ABEGHJLNPRTWX"),
  };
  const list = readFileSync(inWork("shuffled"));
  for (let at = 0; at < list.length; at += LRECL) {
    const parts = pick(COUNTRIES).map((part) => part.replace(/[*#@]/g, (mark) => fillers[mark]()));
    list.write([35, 20, 3, 10, 20].map((width, index) => parts[index].padEnd(width)).join(""), at + STREET, "latin1");
  }
  writeFileSync(inWork("world"), list);
}

function digestOn(threads) {
  run(icpm00("labels", "world", "--threads", String(threads)));
  const hash = createHash("sha256");
  for (const name of [...OUTPUTS, "report"]) hash.update(readFileSync(inWork(name)));
  return hash.digest("hex");
}

/** ICPM00 against C1BM00, on a million records in no order. */
export function international() {
  prepare();
  writeWorldList();
  const best = race(
    {
      C1BM00: () => c1bm00("shuffled"),
      "ICPM00, the same file": () => icpm00("domestic", "shuffled"),
      "ICPM00, ten countries in fields": () => icpm00("fields", "world"),
      "ICPM00, ten countries in labels": () => icpm00("labels", "world"),
    },
    3,
  );
  console.log("International addresses, for each of 1,000,000 shuffled records");
  for (const [name, seconds] of Object.entries(best)) {
    const figures = `${((1e6 * seconds) / RECORDS).toFixed(2).padStart(7)} µs${(seconds / best.C1BM00).toFixed(2).padStart(7)}`;
    console.log(`  ${name.padEnd(42)}${figures} x C1BM00`);
  }
  if (digestOn(1) !== digestOn(3)) throw new Error("ICPM00 wrote other bytes on three threads than on one");
  console.log("  The same bytes on one thread and on three");
  for (const name of ["sorted", "shuffled", "world", "zip4", "postal", "IZP", ...OUTPUTS])
    rmSync(inWork(name), { recursive: true });
}
