// Names and addresses in CM30's kernel: compiled, and then as JavaScript with every index checked. The two must agree.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { CM30 } from "../../dist/programs/merge-purge/cm30/index.js";
import { scriptBackend } from "../../dist/programs/merge-purge/cm30/kernel/backend.js";
import { Kernel } from "../../dist/programs/merge-purge/cm30/kernel/kernel.js";
import { cardsOf } from "../mutation/cards.mjs";
import { mutating } from "../mutation/files.mjs";
import { phrases } from "../mutation/phrases.mjs";
import { oneOf } from "../mutation/text.mjs";
import { checkingIndexes } from "./checked-arrays.mjs";
import { execute, linesOf, projectFile, seedsIn } from "./support.mjs";

const [NAME_WIDTH, ADDRESS_WIDTH] = [198, 105];
const MOST_RECORDS = 96;
const MATCHING_CARDS = CM30.cards.filter(({ name }) => /^(ALGSEL|NAMEDF|ADDRDF|CMPFLD)$/.test(name));

/** Each line meets two of the other file's, so that records nearly match. */
function recordsOf({ names = "", addresses = "" }) {
  const [people, places] = [linesOf(names), linesOf(addresses)];
  const field = (lines, at, width) => (lines[at % lines.length] ?? "").padEnd(width).slice(0, width);
  const count = Math.min(MOST_RECORDS, 2 * Math.max(people.length, places.length));
  return Array.from(
    { length: count },
    (_, at) => `${field(people, at >> 1, NAME_WIDTH)}${field(places, (at + 1) >> 1, ADDRESS_WIDTH)}05602A`,
  ).join("");
}

async function outputsOf(files, witness) {
  const dds = { SYS010: "in,RECFM=FB,LRECL=309,FILEDATA=BINARY,CCSID=1252", SYS015: "dups", SYS017: "mail" };
  await execute("CM30", files, dds, witness);
  return ["dups", "mail"].map((name) => existsSync(name) && readFileSync(name, "latin1")).join();
}

async function scripted(work) {
  const { create } = Kernel;
  const backend = await scriptBackend();
  Kernel.create = async (setup, capacity) => new Kernel(backend, setup, capacity);
  try {
    return await checkingIndexes(work);
  } finally {
    Kernel.create = create;
  }
}

const target = (mutated) => ({
  refusals: /^CRD/,
  seeds() {
    // Setting a kernel up takes longer than many records do.
    const [names, addresses] = ["names", "addresses"].map((file) => projectFile(`fuzz/seeds/${file}.txt`).repeat(3));
    return seedsIn("kernel", "deck").map(({ deck }) => ({ deck, names, addresses }));
  },
  mutate: mutating([mutated, 6, phrases], [/^deck$/, 1, oneOf(cardsOf(MATCHING_CARDS))]),
  async run(files, witness) {
    writeFileSync("in", recordsOf(files), "latin1");
    const compiled = await outputsOf(files, witness);
    if ((await scripted(() => outputsOf(files, witness))) !== compiled && !witness.thrown)
      throw new Error("the compiled kernel and its JavaScript wrote different bytes");
  },
});

export const TARGETS = { names: target(/^names$/), "street-lines": target(/^addresses$/) };
