import { closeSync, openSync, rmSync, writeFileSync, writeSync } from "node:fs";
import { COMMAND, inWork } from "./files.mjs";
import { digits } from "./lists/columns.mjs";
import { race } from "./process.mjs";

const RECORDS = 1_000_000;
const RECORDS_A_WRITE = 10_000;

/** The least that any JavaScript could do with the file: read it in pieces, and look at each byte once. */
const BARE_LOOP = `
import { openSync, readSync } from "node:fs";
const [file, bytes] = [openSync(process.argv[2]), Buffer.allocUnsafe(1 << 20)];
function add(count) {
  let sum = 0;
  for (let at = 0; at < count; at++) sum = (sum + bytes[at]) | 0;
  return sum;
}
let sum = 0;
for (let count; (count = readSync(file, bytes)) > 0; ) sum ^= add(count);
console.log(sum);`;

const amount = (n, width) => digits((n * 7919) % 10_000_000, width);

const metroBase = (n) =>
  `04261${"0".repeat(15)}`.padEnd(75) +
  `01152020${amount(n, 9)}${amount(n + 1, 9)}REVM${amount(n + 2, 9)}${amount(n + 3, 9)}11`.padEnd(79) +
  `${amount(n + 4, 9)}${"0".repeat(18)}03312026${"0".repeat(16)}03012026`.padEnd(143) +
  `${100_000_000 + n * 700}011519805555550100`.padEnd(129);

/** Counts stand at columns 12, 84, and from 327 on. */
function metroTrailer() {
  const [all, none] = [digits(RECORDS, 9), digits(0, 9)];
  const people = all + all + none + none;
  return `0426TRAILER${all}${" ".repeat(9)}${none.repeat(6)}${all}${none.repeat(26)}${people}${people}${all}`.padEnd(
    426,
  );
}

const METRO = {
  head: "0426HEADER".padEnd(47) + "0331202604012026".padEnd(379),
  record: metroBase,
  tail: metroTrailer(),
};

const AMOUNTS = "01 R. 05 ACCOUNT PIC X(10). 05 AMOUNT PIC S9(16)V99 OCCURS 10. 05 FILLER PIC X(60).";

const CASES = {
  "Metro 2, records end to end": { ...METRO, lineEnd: "", args: [] },
  "Metro 2, lines": { ...METRO, lineEnd: "\n", args: [] },
  "Ten 18-digit amounts in 250 bytes": {
    record: (n) => `${digits(n, 10)}${amount(n, 18).repeat(10)}`.padEnd(250),
    lineEnd: "",
    args: ["--copybook", "amounts.cpy"],
  },
};

function write({ head, record, tail, lineEnd }) {
  const file = openSync(inWork("balance"), "w");
  const put = (records) => writeSync(file, records.join(lineEnd) + lineEnd);
  if (head) put([head]);
  for (let done = 0; done < RECORDS; done += RECORDS_A_WRITE)
    put(Array.from({ length: RECORDS_A_WRITE }, (_, index) => record(done + index + 1)));
  if (tail) put([tail]);
  closeSync(file);
}

/** `cardrun totals` against a bare loop over the same bytes. It should take at most three times as long. */
export function totals() {
  writeFileSync(inWork("bare-loop.mjs"), BARE_LOOP);
  writeFileSync(inWork("amounts.cpy"), AMOUNTS);
  console.log("Control totals of 1,000,000 records".padEnd(44) + "   totals  bare loop  ratio");
  for (const [name, file] of Object.entries(CASES)) {
    write(file);
    const best = race(
      { ours: () => [COMMAND, "totals", "balance", ...file.args], bare: () => ["bare-loop.mjs", "balance"] },
      3,
    );
    const seconds = (time) => `${time.toFixed(2).padStart(7)} s`;
    console.log(
      `  ${name.padEnd(42)}${seconds(best.ours)}  ${seconds(best.bare)}${(best.ours / best.bare).toFixed(1).padStart(7)}`,
    );
  }
  rmSync(inWork("balance"));
}
