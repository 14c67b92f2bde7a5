// Builds a reference from an invented ZIP+4 file in no order, and reports the time, the memory and the size.
//   node bench/postal-build.mjs RANGES [FOLDER]     The reference is kept if a folder is named.
import { spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { mix } from "../dist/portable/bytes.js";
import { Reference, REFERENCE_FILE } from "../dist/postal/reference/reference.js";
import { digits } from "./lists/columns.mjs";

/** About the nation's: 45 million ranges in 41,000 ZIP Codes. */
const RANGES_IN_ZIP = 1100;
const RANGES_IN_STREET = 10;
const SYLLABLES = "AL BER CAR DEN EL FORD GAN HAM IN KEL LEY MOR NOR OAK PER RIV SON TON VIL WOOD".split(" ");
const SUFFIXES = ["ST", "AVE", "RD", "DR", "LN"];
/** A prime, so that stepping by it visits every range once. */
const STRIDE = 1_000_003;

const count = Number(process.argv[2]);
const work = mkdtempSync(join(tmpdir(), "postal-build-"));
const [source, folder] = [join(work, "zip4.dat"), process.argv[3] ?? join(work, "reference")];
const places = [...Reference.open().places()];

function record(number) {
  const { zip, city } = places[Math.floor(number / RANGES_IN_ZIP) % places.length];
  const street = Math.floor(number / RANGES_IN_STREET);
  const choose = (items, salt) => items[(mix(street, salt) >>> 0) % items.length];
  const name = [1, 2, 3].map((salt) => choose(SYLLABLES, salt)).join("");
  const low = 100 * ((number % RANGES_IN_STREET) >> 1) + 100 + (number % 2);
  const houses = `${digits(low, 10)}${digits(low + 98, 10)}${number % 2 ? "O" : "E"}`;
  const head = `D${zip}${digits(number, 10)}ASC${digits(1 + (street % 12), 3)}  ${name.padEnd(28)}${choose(SUFFIXES, 4).padEnd(6)}`;
  const addOn = digits(1000 + (number % RANGES_IN_ZIP), 4);
  return `${(head + houses).padEnd(140)}${addOn}${addOn}B  0${zip}${city.state}00101`.padEnd(182);
}

for (let first = 0; first < count; first += 10_000) {
  const numbers = Array.from({ length: Math.min(10_000, count - first) }, (_, at) => ((first + at) * STRIDE) % count);
  appendFileSync(source, numbers.map(record).join(""));
}

const report = `process.on("exit", () => console.log(JSON.stringify(process.resourceUsage())))`;
const command = fileURLToPath(new URL("../dist/bin/cardrun.js", import.meta.url));
const args = ["--import", `data:text/javascript,${report}`, command, "postal", "build", folder, "--zip4", source];
const { stdout } = spawnSync(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"] });
const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stdout);

const opening = process.cpuUsage();
Reference.open(folder).close();
const { user, system } = process.cpuUsage(opening);
const megabytes = (bytes) => `${(bytes / 1e6).toFixed(0)} MB`;
console.log(
  `source ${megabytes(statSync(source).size)}, reference ${megabytes(statSync(join(folder, REFERENCE_FILE)).size)}`,
);
console.log(
  `build: ${((userCPUTime + systemCPUTime) / 1e6).toFixed(1)} s of CPU, at most ${megabytes(1024 * maxRSS)} of memory`,
);
console.log(`open: ${((user + system) / 1e3).toFixed(1)} ms of CPU`);
rmSync(work, { recursive: true });
