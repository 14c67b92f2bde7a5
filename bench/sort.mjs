import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { COMMAND, inWork, LRECL, writeList } from "./files.mjs";
import { generate } from "./lists/generate.mjs";
import { run } from "./process.mjs";

const ROUNDS = 5;
const LIMIT_MEGABYTES = 16;

function sortStep(card, options) {
  writeFileSync(inWork("sort.deck"), card);
  const dds = [`SORTIN=unsorted,LRECL=${LRECL}`, "SORTOUT=ours", "SYSOUT=report"].flatMap((dd) => ["--dd", dd]);
  return run([COMMAND, "exec", "SORT", "--deck", "sort.deck", ...dds], options);
}

/** SORT against the system's, by name on a million lines, and its memory on a file ten times its limit. */
export function sort() {
  writeList("unsorted", generate({ size: 1_000_000, seed: 1 }), "\n");
  const byName = " SORT FIELDS=(9,40,CH,A)\n";
  let [ours, theirs] = [Infinity, Infinity];
  for (let round = 0; round < ROUNDS; round++) {
    ours = Math.min(ours, sortStep(byName).seconds);
    theirs = Math.min(
      theirs,
      run(["-s", "-t|", "-k1.9,1.48", "-o", "theirs", "unsorted"], { program: "sort" }).seconds,
    );
  }
  const copy = sortStep(" OPTION COPY\n", { peak: true });
  const limited = sortStep(`${byName} OPTION MAINSIZE=${LIMIT_MEGABYTES}M\n`, { peak: true });
  if (!readFileSync(inWork("ours")).equals(readFileSync(inWork("theirs")))) throw new Error("the two sorts disagree");
  console.log(`SORT of 1,000,000 lines takes ${ours.toFixed(2)} s, and LC_ALL=C sort ${theirs.toFixed(2)} s`);
  console.log(`  ${(theirs / ours).toFixed(2)} times as fast, to the same bytes`);
  console.log(
    `  With MAINSIZE=${LIMIT_MEGABYTES}M: ${limited.seconds.toFixed(2)} s and ${limited.megabytes.toFixed(0)} MB, where a copy takes ${copy.megabytes.toFixed(0)} MB`,
  );
  for (const name of ["unsorted", "ours", "theirs"]) rmSync(inWork(name));
}
